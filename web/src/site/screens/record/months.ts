// The months of the record, as bars and as a list.
import type { DecimalIn } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { chart } from "../../../shared/chart.js";
import { addMonths } from "../../../shared/dates.js";
import { month, quantity, span, yen } from "../../../shared/format.js";
import { label, translator } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";
import type { Outcome } from "../../../shared/outcome.js";
import { button } from "../../../shared/widgets.js";
import { withMonths, withoutMonths } from "../../customer/model.js";
import { planOf, showOnForm, type Billed, type Month } from "../../customer/record.js";
import type { Store } from "../../store.js";

const MONTHS_DRAWN = 14;

export interface Row {
  month: Month;
  /** Absent for a retailer that is not listed. */
  billed: Outcome<Billed> | undefined;
}

/** The yen paid, or else the core's. */
export const amountOf = ({ month: { paid }, billed }: Row): DecimalIn | undefined => paid ?? billed?.value?.bill.total;

export const kwhOf = ({ month: { usage }, billed }: Row): DecimalIn | undefined =>
  billed?.value?.bill.kwh ?? usage?.kwh;

export function bars(store: Store, rows: readonly Row[], forecast?: { billingMonth: string; total: number }): unknown {
  const { t } = store;
  const last = forecast?.billingMonth ?? rows.at(-1)?.month.billingMonth;
  if (!last || rows.length + Number(Boolean(forecast)) < 2) return nothing;
  const axis = Array.from({ length: MONTHS_DRAWN }, (_, index) => addMonths(last, index + 1 - MONTHS_DRAWN));
  const drawn = axis.filter((each) => each >= (rows[0]?.month.billingMonth ?? last));
  const values = (pick: (row: Row) => DecimalIn | undefined) =>
    drawn.map((each) => rows.filter((row) => row.month.billingMonth === each).map(pick)[0] ?? null);
  const series = [
    { label: t("ご請求額", "Billed"), colour: 0, values: values((row) => row.month.paid) },
    {
      label: t("試算", "Worked out"),
      colour: 2,
      values: values((row) => (row.month.paid === undefined ? amountOf(row) : undefined)),
    },
    {
      label: t("予測", "Forecast"),
      colour: 1,
      values: drawn.map((each) => (each === forecast?.billingMonth ? forecast.total : null)),
    },
  ];
  const name = (each: string) => t(`${Number(each.slice(5))}月`, month(t, each).slice(0, 3));
  return chart(t, {
    title: t("月ごとの電気代", "Each month's bill"),
    xLabel: t("請求月", "Month"),
    x: drawn.map((each) => (drawn.length > 12 ? `${each.slice(2, 4)}/${Number(each.slice(5))}` : name(each))),
    unit: t("円", "yen"),
    series: series.filter((each) => each.values.some((value) => value !== null)),
  });
}

function remove(store: Store, gone: Month): void {
  const name = (language: "ja" | "en") => month(translator(language), gone.billingMonth);
  void store.update("months", (old) => withoutMonths(old, [gone]));
  const undo = () => void store.update("months", (old) => withMonths(old, [gone]));
  store.messages.offerUndo(label(`${name("ja")}分の記録を削除しました。`, `${name("en")} was deleted.`), undo);
}

function item(store: Store, row: Row, edit: (month: Month) => void): TemplateResult {
  const { t } = store;
  const { month: kept, billed } = row;
  const [amount, kwh, plan] = [amountOf(row), kwhOf(row), planOf(store, kept.plan)];
  const company = store.tariffs.find(({ id }) => id === kept.plan?.tariff)?.company;
  const unlisted = kept.plan
    ? t("料金表がありません", "Its tariff is not here")
    : t("一覧にない会社", "Unlisted company");
  const { amperes, kva, kw } = kept.contract ?? {};
  const size =
    (amperes && quantity(t, amperes, "A")) ?? (kva && quantity(t, kva, "kVA")) ?? (kw && quantity(t, kw, "kW"));
  const bill = billed?.value?.bill;
  const about =
    kept.paid === undefined && (billed?.value?.estimated || (bill?.range && bill.range.low < bill.range.high));
  const unit = kept.prices?.adjustmentUnit;
  const open = () => {
    showOnForm(store, kept);
    store.navigate("bill");
  };
  return html`<details class="line" data-month=${kept.billingMonth}>
    <summary>
      <span class="line-label"
        >${month(t, kept.billingMonth)}${t("分", "")}<small
          >${kwh === undefined ? nothing : quantity(t, kwh, "kWh")}</small
        ></span
      >
      <span class="line-amount"
        >${about ? t("約", "about ") : nothing}${amount === undefined ? "—" : yen(t, amount)}</span
      >
    </summary>
    ${facts([
      [t("プラン", "Plan"), plan && company ? `${t(company)} ${t(plan.name)}` : (kept.retailer ?? unlisted)],
      [t("ご契約", "Contract"), size],
      [t("ご使用期間", "Period"), span(t, kept.period)],
      [t("燃料費調整単価", "Adjustment unit price"), unit === undefined ? "" : quantity(t, unit, "yen/kWh", 2)],
      [t("ご請求額", "Amount billed"), kept.paid === undefined ? "" : yen(t, kept.paid)],
      [t("試算", "Worked out"), bill ? yen(t, bill.total) : billed?.problem?.message],
      [
        t("入力元", "Source"),
        kept.fromFile && t("使用量データ（今のプランで試算）", "Usage files, on your current plan"),
      ],
    ])}
    <div class="actions no-print">
      ${bill && !kept.fromFile ? button(t("明細を見る", "Itemise"), open) : nothing}
      ${button(t("修正", "Edit"), () => edit(kept))}
      ${kept.fromFile ? nothing : button(t("削除", "Delete"), () => remove(store, kept))}
    </div>
  </details>`;
}

export function monthList(store: Store, rows: readonly Row[], edit: (month: Month) => void): TemplateResult {
  return html`<div class="record-list">
    ${repeat(
      rows.toReversed(),
      (row) => row.month.billingMonth,
      (row) => item(store, row, edit),
    )}
  </div>`;
}
