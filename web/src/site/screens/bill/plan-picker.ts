// Choosing between home and business, and among one company's plans.
import { AREAS, type Area } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { sideKey } from "../../customer/bill-edits.js";
import { paidMonths } from "../../customer/record.js";
import type { Store } from "../../store.js";
import { choice, radios, select } from "../../../shared/fields.js";
import type { Field } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { label } from "../../../shared/language.js";
import { notice } from "../../../shared/notices.js";
import { isBusiness } from "../../../shared/examples.js";
import { action } from "../../../shared/widgets.js";
import { inUsualOrder, isEveryday, isOutdated } from "./plan-order.js";
import { openSearch, planSearch } from "./plan-search.js";

/** The area in which the other kind of supply was asked for, and not found. */
let lacking: Area | undefined;

function picker(store: Store, field: Field, value: string, choose: (value: string) => void): TemplateResult {
  const onChange = (values: Record<string, string>) => choose(values[field.path] ?? "");
  return form(store.t, { id: "bill", fields: [field], values: { [field.path]: value }, onChange });
}

/** Back to the plan that this side had. The first time, the area stays, and so does the company if it can. */
function switchKind(store: Store, business: boolean): void {
  const { "/tariff": tariff, "/plan": plan } = store.values(sideKey(business));
  if (store.listings.some((each) => each.tariff.id === tariff && each.plan.id === plan))
    return store.selectPlan({ tariff, plan });
  const { area } = store.plan;
  const fitting = store.listings.filter(({ plan }) => plan.area === area && isBusiness(plan) === business);
  const ordered = inUsualOrder(store, fitting);
  const next = ordered.find(({ tariff }) => tariff.id === store.tariff.id) ?? ordered[0];
  lacking = next ? undefined : area;
  if (next) store.selectPlan({ tariff: next.tariff.id, plan: next.plan.id });
  else store.refresh();
}

function lackingNotice(store: Store): unknown {
  const { t, plan } = store;
  const other = ({ plan: each }: (typeof store.listings)[number]) => isBusiness(each) !== isBusiness(plan);
  if (lacking !== plan.area || store.listings.some((each) => each.plan.area === lacking && other(each))) return nothing;
  const area = t(AREAS[plan.area]);
  const kind = isBusiness(plan) ? t("ご家庭向け", "household") : t("法人（高圧以上）", "high-voltage");
  const text = t(`${area}エリアの${kind}のプランは収録していません。`, `No ${kind} plan of ${area} is listed.`);
  const search = () => openSearch(store, isBusiness(plan) ? "" : t("法人", "high voltage"));
  return notice("warning", html`${text}${action(t("ほかのエリアから探す", "Search other areas"), search)}`);
}

export function customerPicker(store: Store): unknown {
  if (new Set(store.listings.map(({ plan }) => isBusiness(plan))).size < 2) return nothing;
  const choices = [
    choice("home", "ご家庭・商店", "Home or shop"),
    choice("business", "法人（高圧以上）", "Business (high voltage)"),
  ];
  const field = radios("/customer", label("ご契約の種類", "Kind of supply"), choices);
  const choose = (value: string) => switchKind(store, value === "business");
  return html`${picker(store, field, isBusiness(store.plan) ? "business" : "home", choose)}
    <div aria-live="polite">${lackingNotice(store)}</div>`;
}

export function planPicker(store: Store): TemplateResult {
  const { t, tariff, plan } = store;
  const choices = tariff.plans
    .filter((each) => each.priced && each.area === plan.area && isEveryday(store, { tariff, plan: each }))
    .map((each) => ({
      value: each.id,
      label: t(each.name) + (isOutdated(store, each) ? t("［旧単価］", " [old prices]") : ""),
    }));
  const name = label("料金プラン（ご契約種別）", "Plan");
  const field = select("/plan", name, choices, { hint: plan.condition });
  return picker(store, field, plan.id, (id) => store.selectPlan({ tariff: tariff.id, plan: id }));
}

/** The current plan, above a view that is about it. */
export function planStrip(store: Store): unknown {
  if (store.view === "scenarios" && paidMonths(store).length > 0) return nothing;
  const { t, tariff, plan } = store;
  return html`<details class="plan-strip">
    <summary>
      <span>${t(tariff.company)} <strong>${t(plan.name)}</strong></span>
      <span class="change no-print">${t("変更", "Change")}</span>
    </summary>
    <div class="stack">${planSearch(store)}${customerPicker(store)}${planPicker(store)}</div>
  </details>`;
}
