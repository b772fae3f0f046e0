// What is shown of one bill: the verdict, the figures read, and the bill itself.
import type { BillFields, BillReading } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Field } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { month, quantity, span, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts, itemisedLines } from "../../../shared/lines.js";
import { assumptionList, notice } from "../../../shared/notices.js";
import { needOf } from "../../../shared/examples.js";
import { fold } from "../../../shared/widgets.js";
import { planOf } from "../../customer/record.js";
import type { Store } from "../../store.js";
import type { ReadBill } from "./read-bill.js";

function difference(t: Translate, { gap = 0, differences = [], explanations = [] }: BillReading): TemplateResult {
  const size = yen(t, Math.abs(gap));
  const heading =
    gap > 0
      ? t(`請求書のほうが${size}高くなっています`, `The bill is ${size} more than computed`)
      : t(`請求書のほうが${size}安くなっています`, `The bill is ${size} less than computed`);
  const amount = (value?: string) => (value === undefined ? t("なし", "none") : yen(t, value));
  const lines = differences.map(({ label, printed, computed }) =>
    t(
      `${t(label)}：請求書は${amount(printed)}、計算では${amount(computed)}`,
      `${t(label)}: printed ${amount(printed)}, computed ${amount(computed)}`,
    ),
  );
  const none = t("金額の違う明細行は見つかりませんでした。", "No printed line was found to differ.");
  return html`<strong>${heading}</strong>
    <ul>
      ${[...(lines.length > 0 ? lines : [none]), ...explanations.map(({ message }) => message)].map(
        (text) => html`<li>${text}</li>`,
      )}
    </ul>`;
}

function verdict(t: Translate, { reading, recognised }: ReadBill): TemplateResult {
  if (reading.status === "matched")
    return notice("good", html`<strong>${t("請求書と1円まで一致", "Matches your bill to the yen")}</strong>`);
  const caution = t(
    "画像の数字は読み違えることがあります。請求書と見比べてください。",
    "Figures in a picture can be misread. Compare them with your bill.",
  );
  const text = reading.reason ? reading.reason.message : difference(t, reading);
  return notice(reading.reason ? "info" : "warning", [text, recognised ? html`<p>${caution}</p>` : nothing]);
}

function figures(store: Store, bill: ReadBill): TemplateResult {
  const { t } = store;
  const { tariff = "", plan: id = "", contract, period, kwh, bands = {}, total, fields, computed } = bill.reading;
  const company = store.tariffs.find((each) => each.id === tariff);
  const plan = planOf(store, { tariff, plan: id });
  const marked = (field: keyof BillFields, text: string | false | undefined) => {
    if (!text) return fields[field] === "missing" && field !== "period" ? t("読み取れませんでした", "Not found") : "";
    const note = bill.isCorrected(`/${field}`)
      ? t("入力", "typed")
      : fields[field] === "inferred" && t("推定", "inferred");
    return note ? html`${text} <span class="badge">${note}</span>` : text;
  };
  const { amperes, kva, kw } = contract;
  const bandNames = (plan && needOf(plan, "usage.bands")?.choices) ?? [];
  const names = [company, plan].flatMap((each) => (each ? t(each.name) : [])).join(" ");
  const unit = fields.adjustment === "read" && computed && `${yen(t, computed.adjustmentUnit)}/kWh`;
  return facts([
    [t("プラン", "Plan"), names ? marked("plan", names) : t("一覧にない会社・プラン", "Not listed")],
    [t("ご契約", "Contract"), marked("contract", amperes ? `${amperes}A` : kva ? `${kva}kVA` : kw && `${kw}kW`)],
    [t("ご使用期間", "Period"), marked("period", period && span(t, period))],
    [t("ご使用量", "Usage"), marked("kwh", kwh !== undefined && quantity(t, kwh, "kWh"))],
    ...bandNames.map(
      ({ value, label }) => [t(label), marked("bands", bands[value] && quantity(t, bands[value], "kWh"))] as const,
    ),
    [t("燃料費等調整単価", "Adjustment unit price"), marked("adjustment", unit)],
    [t("ご請求金額", "Amount billed"), marked("total", total !== undefined && yen(t, total))],
  ]);
}

/** The computed bill where it says something of the printed one, and else the lines as they were read. */
function statement(t: Translate, { status, computed, lines }: BillReading): unknown {
  if (computed && status !== "unchecked") {
    return html`<h3>${t("計算した明細", "The bill as computed")}</h3>
      ${itemisedLines(t, computed.lines, computed.total)}
      ${status === "differs" ? assumptionList(t, computed.assumptions) : nothing}`;
  }
  if (lines.length === 0) return nothing;
  return html`<h3>${t("読み取った明細", "The lines as read")}</h3>
    <div class="printed-lines">${facts(lines.map(({ label, amount }) => [t(label), yen(t, amount)]))}</div>`;
}

export function billResult(store: Store, bill: ReadBill, id: string, actions: unknown): TemplateResult {
  const { t } = store;
  const { billingMonth, status, fields: sources } = bill.reading;
  const isAsked = ({ path }: Field) => [...bill.asked].some((start) => path.startsWith(start));
  const fields = (list: Field[]) =>
    form(t, {
      id,
      fields: list,
      values: bill.values,
      problem: list.some(({ path }) => path.startsWith(bill.problem?.path || "/total")) ? bill.problem : undefined,
      onChange(values) {
        bill.correct(values);
        store.refresh();
      },
    });
  const asked = bill.fields.filter(isAsked);
  const name = billingMonth && month(t, billingMonth);
  return html`<article class="card read-result" data-status=${status}>
    <div class="stack">
      <h2>
        ${name ? t(`${name}分の請求書`, `Your bill for ${name}`) : t("読み取った請求書", "Your bill")}
        ${sources.billingMonth === "inferred" ? html`<span class="badge">${t("月は推定", "month inferred")}</span>` : nothing}
      </h2>
      <div role="status">${verdict(t, bill)}</div>
      ${figures(store, bill)} ${asked.length > 0 ? fields(asked) : nothing}
      <div class="actions">${actions}</div>
      ${fold(t("読み取った内容を直す", "Correct what was read"), fields(bill.fields.filter((field) => !isAsked(field))))}
    </div>
    <div class="stack">${statement(t, bill.reading)}</div>
  </article>`;
}
