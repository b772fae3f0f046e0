// The record as the core sees it: which months it has, and the request and the bill of each.
import type { Bill, BillRequest, PlanId, PlanInfo, Usage } from "denkidai/core";
import { addMonths } from "../../shared/dates.js";
import { isBusiness, needOf } from "../../shared/examples.js";
import { pathKey, type FormValues } from "../../shared/form-model.js";
import { attempt, type Outcome } from "../../shared/outcome.js";
import { profileOf } from "../bill-form/calculation.js";
import type { Store } from "../store.js";
import { inPeriod, markedTyped } from "./bill-edits.js";
import { isSameMonth, overlaps, withMonths, type RecordedMonth } from "./model.js";

/** A month that comes from the usage files. It is billed on the current plan until it is edited and kept. */
export interface Month extends RecordedMonth {
  fromFile?: "totals" | "half-hours";
}

export const planOf = ({ tariffs }: Store, id: PlanId | undefined): PlanInfo | undefined =>
  tariffs.find((tariff) => tariff.id === id?.tariff)?.plans.find((plan) => plan.id === id?.plan);

export const isSamePlan = (first: PlanId | undefined, second: PlanId | undefined): boolean =>
  first?.tariff === second?.tariff && first?.plan === second?.plan;

/** The plan and the contract of the bill form. */
function supplyOf(store: Store): Pick<RecordedMonth, "plan" | "area" | "business" | "contract"> {
  const { tariff, plan } = store;
  const business = isBusiness(plan) || undefined;
  return { plan: { tariff: tariff.id, plan: plan.id }, area: plan.area, business, contract: store.request().contract };
}

/** The bill on the bill form, as the record would hold it. */
export function monthOnForm(store: Store): RecordedMonth | undefined {
  const { request, bill, form } = store.calculation();
  if (!bill.value) return undefined;
  const { period, prices, events } = request;
  const { intervals, ...typed } = request.usage ?? {};
  const usage = intervals ? { ...typed, kwh: bill.value.kwh, maxDemandKw: bill.value.maxDemandKw } : typed;
  const paid = form.mode === "yen" ? store.calculation().typedTotal : undefined;
  return { billingMonth: bill.value.billingMonth, period, ...supplyOf(store), usage, paid, prices, events };
}

export const readingDayOf = (store: Store): number =>
  store.usageData?.readingDay ?? (Number(store.request().period.from?.slice(8)) || 1);

function fileMonths(store: Store): Month[] {
  const { usageData, engine, today } = store;
  const supply = supplyOf(store);
  if (!usageData?.intervals) {
    const lag = store.plan.byMonthOfUse ? 0 : 1;
    return (usageData?.periods ?? []).map(({ period, usage, paid }) => {
      const billingMonth = period.billingMonth ?? addMonths(period.from, lag);
      return { billingMonth, period, ...supply, usage, paid, fromFile: "totals" };
    });
  }
  // The core cuts the half-hours at the reading day. Today's prices keep the plan's own dates out of it.
  const cut = { usage: { intervals: usageData.intervals }, readingDay: readingDayOf(store) };
  const prices = { asOf: today, marketAverage: 0 };
  const { plan, contract } = supply;
  const year = plan && attempt(() => engine.year({ ...plan, contract, ...cut, prices, detail: "totals" })).value;
  return (year?.bills ?? []).map(({ billingMonth, period, kwh }) => ({
    billingMonth,
    period,
    ...supply,
    usage: { kwh },
    fromFile: "half-hours",
  }));
}

let latest: { key: string; months: Month[] } | undefined;

/** The months of the current side, home or business: those that were kept, and those that only the usage files have. */
export function monthsOf(store: Store, kept: readonly RecordedMonth[]): Month[] {
  const key = JSON.stringify([store.revision, supplyOf(store), readingDayOf(store)]);
  if (latest?.key !== key) latest = { key, months: fileMonths(store) };
  const own = kept.filter(({ business }) => !business === !isBusiness(store.plan));
  const isNew = (month: Month) => !own.some((each) => isSameMonth(each, month) || overlaps(each.period, month.period));
  // Under a link, the visitor's files count only where the link asks for them.
  const withFiles = kept !== store.session.link?.months || store.values("bill")["/by"] === "file";
  return withMonths(own, withFiles ? latest.months.filter(isNew) : []);
}

/** Where a plan is priced by the hour and only a total is known, an assumed pattern of use spreads it over the day. */
export function spreadOverDay(store: Store, plan: PlanInfo, { period, usage = {} }: BillRequest): Usage {
  const { kwh, ...rest } = usage;
  if (kwh === undefined || needOf(plan, "usage.kwh")) return usage;
  const profile = profileOf(plan);
  const { intervals } = store.engine.halfHours({ period: { from: period.from, to: period.to }, kwh, profile });
  return { ...rest, intervals };
}

export interface Billed {
  request: BillRequest;
  bill: Bill;
  /** The time of day of the usage is assumed, or the kWh were worked out from the yen. */
  estimated: boolean;
}

/** Undefined for a retailer that is not listed. */
export function billed(store: Store, month: Month): Outcome<Billed> | undefined {
  const { engine, usageData } = store;
  const { plan: id, period, contract, usage, prices, events, paid } = month;
  const plan = planOf(store, id);
  if (!id || !plan) return undefined;
  const known: BillRequest = { ...id, period, contract, usage, prices, events };
  const outcome = (request: BillRequest, estimated: boolean) => ({ request, bill: engine.bill(request), estimated });
  const measured =
    usageData?.intervals && attempt(() => outcome({ ...known, usage: { intervals: usageData.intervals } }, false));
  if (measured?.value?.bill.kwh === Number(usage?.kwh)) return measured;
  return attempt(() => {
    const fromYen = usage?.kwh === undefined && !usage?.bands && paid !== undefined;
    const profile = needOf(plan, "usage.kwh") ? undefined : profileOf(plan);
    const total = fromYen ? { ...usage, kwh: engine.usageForTotal({ ...known, total: paid, profile }).kwh } : usage;
    const spread = spreadOverDay(store, plan, { ...known, usage: total });
    return outcome({ ...known, usage: spread }, fromYen || spread.intervals !== undefined);
  });
}

/** A part of a request as the text of its form fields. */
export function asValues(value: unknown, path: string): FormValues {
  if (value === undefined) return {};
  if (typeof value !== "object" || value === null) return { [path]: String(value) };
  const isList = Array.isArray(value);
  if (isList && typeof value[0] !== "object") return { [path]: value.join(path.endsWith("/options") ? "\n" : " ") };
  const members = Object.entries(value).map(([key, member]) => asValues(member, `${path}/${pathKey(key)}`));
  return Object.assign(isList ? { [path]: String(value.length) } : {}, ...members);
}

/** Puts a recorded bill on the bill form. */
export function showOnForm(store: Store, month: RecordedMonth): void {
  const { plan, period, contract, usage, prices, events, paid } = month;
  if (!plan) return;
  const by = usage?.bands ? "bands" : usage?.kwh === undefined ? "yen" : "kwh";
  const typed = { ...asValues({ period, contract, usage, prices, events, total: paid }, ""), "/by": by };
  store.selectPlan(plan, () => {
    store.setValues("bill", inPeriod(store.values("bill"), period.from, period.to));
    store.setValues("bill", markedTyped({ ...store.values("bill"), ...typed }, Object.keys(typed)));
  });
}

/** The name of the form that adds a bill to the record. */
export const ENTRY_FORM = "record";

/** Opens the record with its form on this month. */
export function askForMonth(store: Store, billingMonth: string): void {
  store.setValues(ENTRY_FORM, { "/month": billingMonth });
  store.navigate("record");
}

/** The latest year of bills from an unlisted retailer, if the customer is still with one. */
export function unlistedMonths(store: Store): RecordedMonth[] {
  const months = store.session.months.filter(({ business }) => !business === !isBusiness(store.plan));
  const since = months.slice(months.findLastIndex(({ plan }) => plan) + 1);
  return since.filter(({ area, paid, usage }) => area === store.plan.area && paid !== undefined && usage).slice(-12);
}

/** The bills that the ranking is against. There are none if the customer has asked to compare with a listed plan. */
export function paidMonths(store: Store): RecordedMonth[] {
  const { "/against": against, "/screen": screen = "plans" } = store.values("scenarios");
  return against === "plan" || screen !== "plans" ? [] : unlistedMonths(store);
}
