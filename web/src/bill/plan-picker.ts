// Choosing the company and the plan.
import type { Area, PlanInfo, TariffInfo } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../app/store.js";
import { AREAS } from "../shared/areas.js";
import { form, type Choice, type Field } from "../shared/form.js";
import { label } from "../shared/language.js";
import { isBusiness } from "./examples.js";

const areaOrder = ({ area }: TariffInfo) => (Object.keys(AREAS) as Area[]).indexOf(area);
const pricedPlans = ({ plans }: TariffInfo) => plans.filter(({ priced }) => priced);
const serves = (tariff: TariffInfo, business: boolean) => pricedPlans(tariff).some((p) => isBusiness(p) === business);
const isOutdated = ({ pricesKnownUntil }: PlanInfo, day: string) => (pricesKnownUntil ?? day) < day;

function outdatedMark(store: Store, plans: readonly PlanInfo[]): string {
  const lastDay = store.bill().value?.period.to ?? store.today;
  return plans.every((plan) => isOutdated(plan, lastDay)) ? store.t("［旧単価］", " [old prices]") : "";
}

function companyChoices(store: Store): Choice[] {
  const { t, library } = store;
  const listed = store.tariffs.filter((each) => library.isOwn(each.id) || serves(each, isBusiness(store.plan)));
  const choices = listed.map((tariff) => {
    const own = library.isOwn(tariff.id);
    const [title, company] = [t(tariff.name), t(tariff.company)];
    const name = title.includes(company) ? title : t(`${title}（${company}）`, `${title} (${company})`);
    const mark = outdatedMark(store, pricedPlans(tariff));
    return {
      value: tariff.id,
      label: name + mark,
      group: own ? t("登録した料金表", "Your own tariffs") : t(`${t(AREAS[tariff.area])}エリア`, t(AREAS[tariff.area])),
      order: own ? -1 : areaOrder(tariff) + (mark ? 0.5 : 0),
    };
  });
  return choices.sort((first, second) => first.order - second.order);
}

function picker(store: Store, field: Field, value: string, choose: (value: string) => void): TemplateResult {
  const onChange = (values: Record<string, string>) => choose(values[field.path] ?? "");
  return form(store.t, { id: "bill", fields: [field], values: { [field.path]: value }, onChange });
}

function selectTariff(store: Store, tariff: TariffInfo | undefined, business: boolean): void {
  const plan = tariff && pricedPlans(tariff).find((each) => isBusiness(each) === business);
  store.selectPlan({ tariff: tariff?.id, plan: plan?.id });
}

export function companyPicker(store: Store): TemplateResult {
  const name = label("エリア・電力会社", "Area and company");
  const field: Field = { kind: "select", path: "/tariff", label: name, choices: companyChoices(store) };
  return picker(store, field, store.tariff.id, (id) => {
    const tariff = store.tariffs.find((each) => each.id === id);
    selectTariff(store, tariff, isBusiness(store.plan));
  });
}

export function customerPicker(store: Store): unknown {
  if (![true, false].every((business) => store.tariffs.some((tariff) => serves(tariff, business)))) return nothing;
  const choices = [
    { value: "home", label: label("ご家庭・商店", "Home or shop") },
    { value: "business", label: label("法人（高圧以上）", "Business (high voltage)") },
  ];
  const field: Field = { kind: "radios", path: "/customer", label: label("ご契約の種類", "Kind of supply"), choices };
  return picker(store, field, isBusiness(store.plan) ? "business" : "home", (value) => {
    const business = value === "business";
    const usual = store.tariffs.filter(({ id }) => id === store.config.defaultPlan?.tariff);
    const tariff = [store.tariff, ...usual, ...store.tariffs].find((each) => serves(each, business));
    selectTariff(store, tariff, business);
  });
}

export function planPicker(store: Store): TemplateResult {
  const { t, tariff, plan } = store;
  const choices = pricedPlans(tariff).map((each) => ({
    value: each.id,
    label: t(each.name) + outdatedMark(store, [each]),
  }));
  const name = label("料金プラン（ご契約種別）", "Plan");
  const field: Field = { kind: "select", path: "/plan", label: name, choices, hint: plan.condition };
  return picker(store, field, plan.id, (id) => store.selectPlan({ tariff: tariff.id, plan: id }));
}

/** The current plan, above a view that is about it. */
export function planStrip(store: Store): TemplateResult {
  const { t, tariff, plan } = store;
  return html`<details class="plan-strip">
    <summary>
      <span>${t(tariff.company)} <strong>${t(plan.name)}</strong></span>
      <span class="change no-print">${t("変更", "Change")}</span>
    </summary>
    <div class="stack">${customerPicker(store)}${companyPicker(store)}${planPicker(store)}</div>
  </details>`;
}
