// The form that adds a bill to the record, or corrects one.
import {
  AREAS,
  type Area,
  type BillRequest,
  type DecimalIn,
  type IsoMonth,
  type PlanId,
  type PlanInfo,
} from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { addDays, addMonths, periodOfMonth } from "../../../shared/dates.js";
import { isBusiness, needOf } from "../../../shared/examples.js";
import { choice, choicesOf, number, select, textLine, YEN } from "../../../shared/fields.js";
import { type Field, type FormValues, placeOf, readForm, without } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { month, span } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { notice } from "../../../shared/notices.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import { PERIOD_FIELDS, sizeFields, usageFields } from "../../../shared/plan-fields.js";
import { typoWarnings } from "../../../shared/printed-unit.js";
import { fieldsFor } from "../../bill-form/field-table.js";
import { DEMAND_FIELDS } from "../../bill-form/further-usage.js";
import { printedUnitFields } from "../../bill-form/printed-prices.js";
import { overlaps, type RecordedMonth } from "../../customer/model.js";
import { asValues, billed, ENTRY_FORM, isSamePlan, planOf, showOnForm, type Month } from "../../customer/record.js";
import type { Store } from "../../store.js";
import { reveal } from "../bill/cautions.js";
import { inUsualOrder, isStandard } from "../bill/plan-order.js";

const UNLISTED = "unlisted";
const MONTHS_LISTED = 37;
const PAID = number("/paid", label("ご請求額", "Amount billed"), YEN);
const RETAILER = textLine("/retailer", label("電力会社名（任意）", "Company (optional)"));

const keyOf = (id: PlanId | undefined) => (id ? `${id.tariff}/${id.plan}` : UNLISTED);

/** The form as it stands. What has not been typed follows the nearest bill, or else the bill form. */
interface Entry {
  values: FormValues;
  billingMonth: IsoMonth;
  area: Area;
  id: PlanId | undefined;
  /** For a retailer that is not listed, the area's standard plan, whose contract sizes it will have. */
  plan: PlanInfo | undefined;
  standIn: PlanId | undefined;
  near: Month | undefined;
}

function entryOf(store: Store, months: readonly Month[]): Entry {
  const typed = store.values(ENTRY_FORM);
  const last = months.at(-1);
  const anchor = last?.period ?? store.bill().value?.period;
  const readingDay = anchor && Number(addDays(anchor.to, 1).slice(8));
  const recent = Array.from({ length: MONTHS_LISTED }, (_, back) => addMonths(store.today, -back));
  const isMissing = (each: IsoMonth) =>
    periodOfMonth(each, store.plan.byMonthOfUse, readingDay).to < store.today &&
    !months.some(({ billingMonth }) => billingMonth === each);
  const billingMonth = /^\d{4}-\d\d$/.exec(typed["/month"] ?? "")?.[0] ?? recent.find(isMissing) ?? recent[0] ?? "";
  const near = months.find((each) => each.billingMonth >= billingMonth) ?? last;
  const supply = near ?? { ...store.request(), plan: { tariff: store.tariff.id, plan: store.plan.id } };
  const area = (Object.hasOwn(AREAS, typed["/area"] ?? "") ? typed["/area"] : (near ?? store.plan).area) as Area;
  const listed = store.listings.filter(({ plan }) => plan.area === area && isBusiness(plan) === isBusiness(store.plan));
  const ids = listed.map(({ tariff, plan }) => ({ tariff: tariff.id, plan: plan.id }));
  const standIn = ids[Math.max(0, listed.findIndex(isStandard))];
  const wanted = typed["/plan"] ?? keyOf(supply.plan);
  const id = wanted === UNLISTED ? undefined : (ids.find((each) => keyOf(each) === wanted) ?? standIn);
  const plan = planOf(store, id ?? standIn);
  // A bill starts where its neighbours leave off.
  const beside = (step: number) => months.find((each) => each.billingMonth === addMonths(billingMonth, step))?.period;
  const [before, after, usual] = [beside(-1), beside(1), periodOfMonth(billingMonth, plan?.byMonthOfUse, readingDay)];
  const period = { from: before ? addDays(before.to, 1) : usual.from, to: after ? addDays(after.from, -1) : usual.to };
  const defaults = asValues({ contract: supply.contract, period, retailer: near?.retailer }, "");
  const values = {
    "/contract/amperes": "30",
    ...defaults,
    ...typed,
    "/month": billingMonth,
    "/area": area,
    "/plan": keyOf(id),
  };
  return { values, billingMonth, area, id, plan, standIn, near };
}

function fieldsOf(store: Store, { billingMonth, area, id, plan, values }: Entry) {
  const { t } = store;
  const recent = Array.from({ length: MONTHS_LISTED }, (_, back) => addMonths(store.today, -back));
  const months = [...new Set([...recent, billingMonth])].map((value) => ({
    value,
    label: month(t, value) + t("分", ""),
  }));
  const listed = store.listings.filter(({ plan }) => plan.area === area && isBusiness(plan) === isBusiness(store.plan));
  const plans = inUsualOrder(store, listed).map(({ tariff, plan }) => ({
    value: keyOf({ tariff: tariff.id, plan: plan.id }),
    label: `${t(tariff.company)} ${t(plan.name)}`,
  }));
  const unlisted = choice(UNLISTED, "一覧にない会社・プラン", "A company or plan that is not listed");
  const bands = id && plan && needOf(plan, "usage.bands") && !values["/usage/kwh"] ? usageFields(plan, "bands") : [];
  const byBands = bands.some(({ path }) => values[path]);
  const demand = id && plan ? plan.needs.filter(({ level }) => level !== "further") : [];
  const main: Field[] = [
    select("/month", label("何月分", "Month"), months),
    ...(byBands ? [] : [number("/usage/kwh", label("ご使用量", "Usage"), "kWh")]),
    ...bands,
    ...fieldsFor(DEMAND_FIELDS, demand),
    PAID,
  ];
  const supply: Field[] = [
    select("/area", label("エリア", "Area"), choicesOf(AREAS)),
    select("/plan", label("電力会社・プラン", "Company and plan"), [unlisted, ...plans]),
    ...(id ? [] : [RETAILER]),
    ...(plan ? sizeFields(plan) : []),
  ];
  return { main, supply, details: [...PERIOD_FIELDS, ...(id && plan ? printedUnitFields(plan) : [])] };
}

/** What the form does not show, such as discounts and energy sold, is kept from the bill that it corrects. */
function monthOf(store: Store, entry: Entry, fields: readonly Field[]): RecordedMonth {
  const { billingMonth, area, id, near } = entry;
  const typed = readForm(fields, entry.values) as Partial<BillRequest> & { paid?: DecimalIn; retailer?: string };
  const like = isSamePlan(near?.plan, id) ? near : undefined;
  const old = like?.billingMonth === billingMonth ? like : undefined;
  const prices = { ...without(old?.prices, /^adjustment/), ...typed.prices };
  const usage = { ...without(old?.usage, /^(kwh|bands)$/), ...typed.usage };
  const { from = "", to = "" } = typed.period ?? {};
  const period = { ...(old?.period.from === from && old.period.to === to && old.period), from, to };
  const usualMonth = addMonths(period.cycle?.from ?? from, entry.plan?.byMonthOfUse ? 0 : 1);
  return {
    billingMonth,
    period: /^\d{4}-/.test(from) && usualMonth !== billingMonth ? { ...period, billingMonth } : period,
    area,
    business: isBusiness(store.plan) || undefined,
    plan: id,
    retailer: typed.retailer,
    contract: { ...without(like?.contract, /^(amperes|kva|kw)$/), ...typed.contract },
    usage: Object.keys(usage).length > 0 ? usage : undefined,
    paid: typed.paid,
    prices: Object.keys(prices).length > 0 ? prices : undefined,
    events: old?.events,
  };
}

function faultIn(store: Store, added: RecordedMonth, others: readonly Month[]): Problem | undefined {
  const { t } = store;
  const { usage, paid, period, plan } = added;
  const fault = (path: string, message: string) => ({ code: "invalid-request", path, message });
  const hasUsage = usage?.kwh !== undefined || usage?.bands !== undefined;
  if (!hasUsage && (!plan || paid === undefined))
    return fault("/usage/kwh", t("検針票のご使用量を入力してください。", "Type the kWh on your bill."));
  if (!plan && paid === undefined)
    return fault(
      "/paid",
      t("一覧にない会社は、ご請求額も入力してください。", "For an unlisted company, type the amount too."),
    );
  if (paid !== undefined && !/^\d{1,12}$/.test(String(paid)))
    return fault("/paid", t("ご請求額は、8275 のように円単位で入力してください。", "Type whole yen, such as 8275."));
  const clash = others.find(
    (each) => !each.fromFile && each.billingMonth !== added.billingMonth && overlaps(each.period, period),
  );
  if (clash) {
    const [name, days] = [month(t, clash.billingMonth), span(t, clash.period)];
    return fault("/period/from", t(`${name}分（${days}）と重なっています。`, `It overlaps ${name} (${days}).`));
  }
  const { problem } = billed(store, added) ?? attempt(() => store.engine.halfHours({ period, kwh: usage?.kwh ?? "" }));
  // The yen paid are worth keeping even where the prices of that month are not known.
  const unpriced = problem?.code === "missing-price" || problem?.code === "not-in-force";
  if (!problem || (unpriced && hasUsage && paid !== undefined)) return undefined;
  const remedy = t(
    "ご使用量とご請求額の両方を入力すれば、記録できます。",
    " With both its kWh and its amount, it can still be kept.",
  );
  if (unpriced) return fault(PAID.path, problem.message + remedy);
  return { ...problem, path: problem.path.replace(/^\/kwh/, "/usage/kwh").replace(/^\/total/, PAID.path) };
}

export class EntryForm {
  private problem: Problem | undefined;
  private kept: IsoMonth | undefined;

  constructor(private readonly store: Store) {}

  edit({ billingMonth, plan, area, period, contract, usage, prices, paid, retailer }: Month): void {
    const values = asValues(
      { month: billingMonth, plan: keyOf(plan), area, period, contract, usage, prices, paid, retailer },
      "",
    );
    this.change(values);
    queueMicrotask(() => reveal("/month"));
  }

  render(months: readonly Month[]): TemplateResult {
    const { store, problem } = this;
    const { t } = store;
    const entry = entryOf(store, months);
    const { main, supply, details } = fieldsOf(store, entry);
    const all = [...main, ...supply, ...details];
    const part = (fields: Field[]) =>
      form(t, {
        id: ENTRY_FORM,
        fields,
        values: entry.values,
        problem: problem && placeOf(problem.path, fields, entry.values) ? problem : undefined,
        onChange: (values, path = "") => this.type(entry, path, values[path] ?? ""),
      });
    const submit = (event: Event) => {
      event.preventDefault();
      this.keep(entry, all, months);
    };
    const exists = months.some(({ billingMonth, fromFile }) => billingMonth === entry.billingMonth && !fromFile);
    const name = entry.id && entry.plan ? t(entry.plan.name) : t("一覧にない会社", "Unlisted company");
    const kept = this.kept && month(t, this.kept);
    const unplaced = problem && !placeOf(problem.path, all, entry.values);
    return html`<form class="stack" @submit=${submit}>
      ${part(main)}
      <div>
        <details class="more" data-section="supply" .open=${store.session.customer.months.length === 0}>
          <summary>${t("プラン：", "Plan: ")}${name}</summary>
          ${part(supply)}
        </details>
        <details class="more">
          <summary>${t("ご使用期間・燃料費調整単価", "Dates and adjustment unit price")}</summary>
          ${part(details)}
        </details>
      </div>
      ${this.typos(entry)}
      <button class="button primary" id="add-month">
        ${exists ? t("この月の記録を更新する", "Update this month") : t("記録する", "Keep this bill")}
      </button>
      <div aria-live="polite">
        ${unplaced ? notice("error", problem.message) : nothing}
        ${kept ? notice("good", t(`${kept}分を記録しました。`, `${kept} is kept.`)) : nothing}
      </div>
    </form>`;
  }

  private typos({ id, plan, billingMonth, values }: Entry): unknown {
    const { store } = this;
    if (!id || !plan) return nothing;
    const correct = (next: FormValues) => this.change(next);
    return typoWarnings(store.t, () => store.engine, { id, plan, billingMonth, base: "/prices" }, values, correct);
  }

  private change(values: FormValues): void {
    this.problem = this.kept = undefined;
    this.store.setValues(ENTRY_FORM, values);
  }

  /** The dates belong to the month, and the printed prices to the month and the plan. */
  private type({ billingMonth }: Entry, path: string, text: string): void {
    const outdated = { "/month": /^\/(period|prices)\//, "/plan": /^\/prices\//, "/area": /^\/prices\// }[path];
    const typed = this.store.values(ENTRY_FORM);
    this.change({ ...(outdated ? without(typed, outdated) : typed), "/month": billingMonth, [path]: text });
    if (path === "/area") void this.store.loadArea(text as Area);
  }

  private keep(entry: Entry, fields: readonly Field[], months: readonly Month[]): void {
    const { store } = this;
    // The second tap of a double tap finds the form empty.
    if (this.kept) return;
    const added = monthOf(store, entry, fields);
    this.problem = faultIn(store, added, months);
    if (this.problem) {
      const place = placeOf(this.problem.path, fields, entry.values);
      if (place) reveal(place);
      return store.refresh();
    }
    this.change({});
    // The newest bill says which plan the customer is on, so the other screens follow it.
    const onForm = store.usageIsExample ? "" : (store.bill().value?.billingMonth ?? "");
    const isNewest = [onForm, ...months.map((each) => each.billingMonth)].every((each) => each <= added.billingMonth);
    if (isNewest && !store.session.link) showOnForm(store, { ...added, plan: added.plan ?? entry.standIn });
    store.keepMonths([added]);
    this.kept = added.billingMonth;
  }
}
