// What an entry would change, to hold against the notice.
import { SIZE_UNITS, type AdjustmentSource, type Label } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../quote-request.js";
import { decimal, month, quantity, yen } from "../format.js";
import { label, type Translate } from "../language.js";
import { notice } from "../notices.js";
import { dataTable } from "../table.js";
import { fold } from "../widgets.js";
import type { Entry } from "./entry.js";
import type { State, Trial } from "./trial.js";

const SOURCES: Partial<Record<AdjustmentSource, Label>> = {
  published: label("公表単価", "published"),
  formula: label("燃料価格から計算", "by the formula"),
  "carried-forward": label("未登録のため見込み", "carried forward"),
};

/** One line for a list of updates. */
export function summaryOf(t: Translate, { month: billed, listed, unit, fuel, levy, relief }: Entry): string {
  const parts = [
    unit !== undefined && `${t(listed.tariff.company)} ${yen(t, unit, 2)}`,
    fuel && `${t("燃料価格", "fuel")} ${[fuel.crude, fuel.lng, fuel.coal].map((price) => decimal(price)).join(" / ")}`,
    levy !== undefined && `${t("再エネ賦課金", "levy")} ${yen(t, levy, 2)}`,
    relief && `${t("国の値引き", "relief")} ${yen(t, relief.lowVoltage, 2)}`,
  ];
  return month(t, billed) + t("分：", ": ") + parts.filter(Boolean).join(t("、", ", "));
}

function column(t: Translate, { known, bill }: State): unknown[] {
  const sen = (figure: string | undefined) => figure && yen(t, figure, 2);
  const about = bill?.range ? t("約", "about ") : "";
  return [
    bill && html`<strong data-model-bill=${bill.total}>${about}${yen(t, bill.total)}</strong>`,
    known && html`${sen(known.unit)}<small>${t(SOURCES[known.source] ?? "")}</small>`,
    sen(known?.firstBlock),
    known?.averageFuelPrice && yen(t, known.averageFuelPrice),
    sen(known?.relief),
    sen(known?.levy),
  ];
}

function otherPlans(t: Translate, { others }: Trial): unknown {
  if (others.length === 0) return nothing;
  const names = [...new Set(others.map((each) => nameOf(t, each)))].join(t("、", ", "));
  const title = t(`ほかの${others.length}プランにも反映されます`, `It also reaches ${others.length} other plans`);
  return fold(title, html`<p class="hint">${names}</p>`);
}

export function preview(t: Translate, trial: Trial): TemplateResult {
  const { entry, model } = trial;
  const names = [
    t("モデル料金", "Model bill"),
    t("調整単価（値引き後）", "Unit price, after relief"),
    t("最低料金分（値引き後）", "First block, after relief"),
    t("平均燃料価格", "Average fuel price"),
    t("国の値引き", "Relief"),
    t("再エネ賦課金", "Renewable levy"),
  ];
  const [before, after] = [column(t, trial.before), column(t, trial.after)];
  const sizes = Object.entries(model.contract).map(([key, size]) => quantity(t, size, SIZE_UNITS[key] ?? ""));
  const outranked = t(
    "このプランは、この月分の公表単価が登録済みです。燃料価格より公表単価を優先します。",
    "This plan has a published unit price for the month, which comes before the formula.",
  );
  return html`${dataTable({
    caption: [nameOf(t, entry.listed), ...sizes, quantity(t, model.kwh, "kWh")].join(t("・", " · ")),
    columns: [
      { label: month(t, entry.month) + t("分", "") },
      { label: t("更新前", "Before"), numeric: true },
      { label: t("更新後", "After"), numeric: true },
    ],
    rows: names.flatMap((name, row) => (after[row] ? [[name, before[row] || "—", after[row]]] : [])),
  })}
  ${entry.fuel && trial.after.known?.source === "published" ? notice("info", outranked) : nothing}
  ${otherPlans(t, trial)}`;
}
