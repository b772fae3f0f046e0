// The bill, laid out like a 検針票.
import type { Bill, BillRequest, FuelCap, Label } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import { caveats, foldedCaveats } from "../../../shared/caveats.js";
import { dayCount } from "../../../shared/dates.js";
import { date, month, quantity, span, yen } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { facts, isProRated, itemisedLines } from "../../../shared/lines.js";
import { sourceLink } from "../../../shared/notices.js";
import { button } from "../../../shared/widgets.js";
import { folds } from "./later.js";
import { besideTheBill } from "./beside-the-bill.js";

const CAPS: Partial<Record<FuelCap, Label>> = {
  uncapped: label("なし", "None"),
  unknown: label("未確認", "Not known"),
};

function contractSize({ t }: Store, { contract = {} }: BillRequest, bill: Bill): string | undefined {
  if (bill.contractKw !== undefined) return quantity(t, bill.contractKw, "kW");
  if (contract.kva !== undefined) return quantity(t, contract.kva, "kVA");
  return contract.amperes === undefined ? undefined : quantity(t, contract.amperes, "A");
}

function particulars(store: Store, bill: Bill): TemplateResult {
  const { t, tariff, plan } = store;
  const optional = (value: number | undefined, unit: string) => (value === undefined ? "" : quantity(t, value, unit));
  const days = dayCount(bill.period);
  const shared = isProRated(bill.lines) ? t("・日割計算", ", pro-rated") : "";
  return facts([
    [t("ご契約種別", "Plan"), `${t(tariff.company)} ${t(plan.name)}`],
    [t("ご契約", "Contract"), contractSize(store, store.request(), bill)],
    [t("ご使用期間", "Period"), span(t, bill.period) + t(`（${days}日間${shared}）`, ` (${days} days${shared})`)],
    [t("ご使用量", "Usage"), quantity(t, bill.kwh, "kWh")],
    [t("最大需要電力", "Maximum demand"), optional(bill.maxDemandKw, "kW")],
    [t("力率", "Power factor"), optional(bill.powerFactor, "%")],
  ]);
}

function terms({ t, plan }: Store): unknown {
  const fee = plan.cancellationFee;
  const when = fee?.when ? t(`（${t(fee.when)}）`, ` (${t(fee.when)})`) : "";
  const cap = plan.fuelCap && CAPS[plan.fuelCap];
  if (!plan.condition && !plan.closed && !fee && !cap) return nothing;
  return facts([
    [t("ご加入の条件", "Condition"), plan.condition && t(plan.condition)],
    [t("新規のお申込み", "New customers"), plan.closed && t("受付を終了しています", "No longer accepted")],
    [t("燃料費調整の上限", "Cap on the fuel adjustment"), cap && t(cap)],
    [t("解約金", "Cancellation fee"), fee && (fee.amount === 0 ? t("なし", "None") : yen(t, fee.amount) + when)],
  ]);
}

function provenance({ t, tariff, plan }: Store): TemplateResult {
  const day = date(t, plan.confirmed ?? tariff.checked);
  return html`<details class="more source">
    <summary>${t(`単価の出典（${day}に確認）`, `Source of the prices (checked on ${day})`)}</summary>
    <p class="hint">${sourceLink(t, plan.source ?? tariff.source)} ${tariff.credit && t(tariff.credit)}</p>
  </details>`;
}

/** With `leadShown`, the leading caveat already stands elsewhere on the screen. */
export function statement(store: Store, bill: Bill, { leadShown = false } = {}): TemplateResult {
  const { t, tariff } = store;
  const billed = month(t, bill.billingMonth);
  const own = html`<span class="badge warning">${t("登録した料金表で計算", "On a tariff that was loaded here")}</span>`;
  return html`<section class="card statement" aria-labelledby="statement-title">
    <div class="actions">
      <h2 id="statement-title">${t(`${billed}分 料金の内訳`, `Itemised bill, ${billed}`)}</h2>
      ${store.library.isOwn(tariff.id) ? own : nothing}
    </div>
    ${particulars(store, bill)} ${folds?.composition(t, bill)}
    <div>
      ${itemisedLines(t, bill.lines, bill.total)}
      <p class="hint tax">${t("うち消費税等相当額", "Consumption tax included:")} ${yen(t, bill.tax)}</p>
    </div>
    ${besideTheBill(store, bill)} ${terms(store)} ${(leadShown ? foldedCaveats : caveats)(t, bill.assumptions)}
    ${button(t("安いプランを探す・1年分を見る", "Find a cheaper plan, or see a year"), () => store.navigate("scenarios"), { hidden: !store.shows("scenarios") })}
    <div>${folds?.glossary(t)} ${provenance(store)}</div>
  </section>`;
}
