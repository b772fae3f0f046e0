// From the bill form, the record, the user's files and this view's conditions to the scenario that every screen asks about.
import type { BillRequest, DecimalIn, Estimate, Intervals, IsoDate, PlanInfo, Scenario, Span } from "denkidai/core";
import { isBusiness, needOf } from "../../../shared/examples.js";
import { DEMAND_FIELDS } from "../../bill-form/further-usage.js";
import { fieldsFor } from "../../bill-form/field-table.js";
import { dayOf } from "../../../shared/dates.js";
import { number, PER_KWH } from "../../../shared/fields.js";
import { readForm, type Field } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import type { Problem } from "../../../shared/outcome.js";
import type { RecordedMonth } from "../../customer/model.js";
import { paidMonths, readingDayOf } from "../../customer/record.js";
import { householdOf, knownMonths, knownUsage } from "./known-usage.js";
import type { Page } from "./page.js";
import { readProfile } from "./profile.js";
import { unitsFor } from "./units.js";

export const YEAR = 12;

export interface Basis {
  scenario: Scenario;
  /** Whether it rests on the user's files, and not on one month. */
  fromFile: boolean;
  /** Today's prices throughout, and not those of each month. */
  ahead: boolean;
  /** Absent where the files state their own periods. */
  readingDay?: number | undefined;
  /** How many whole periods the files hold. */
  fileMonths: number;
  /** The bills whose yen the plans are compared with, in place of the current plan. */
  paid?: RecordedMonth[];
  /** A fault in the bill form that leaves nothing to start from. */
  problem?: Problem | undefined;
}

const MARKET_PRICE = number(
  "/prices/marketAverage",
  label("市場連動プランの市場価格", "Market price, for plans that follow it"),
  PER_KWH,
  {
    hint: label(
      "JEPX の価格を読み込んでいない場合の、想定の平均値（税抜）",
      "An assumed average before tax, in place of JEPX's prices",
    ),
  },
);

/** The market price is asked for only where some plan is priced from the spot market. */
export function priceFields(page: Page): Field[] {
  return page.plansInArea().some(({ info }) => needOf(info, "usage.intervals")) ? [MARKET_PRICE] : [];
}

const OTHER_SIZE = number(
  "/contract/kva",
  label("ほかのプランでの契約の大きさ", "Contract size on other plans"),
  "kVA・kW",
  {
    hint: label("基本料金のあるプランと比べるときに使います（60A なら 6）", "For plans with a basic charge; 60 A is 6"),
  },
);

/** A plan with a minimum charge has no contract size, which its rivals may need. */
export function otherSizeFields(page: Page): Field[] {
  const sized = ({ needs }: PlanInfo) => needs.some(({ field }) => /^contract\.(amperes|kva|kw)$/.test(field));
  const rival = (plan: PlanInfo) => sized(plan) && !isBusiness(plan);
  return !sized(page.store.plan) && page.plansInArea().some(({ info }) => rival(info)) ? [OTHER_SIZE] : [];
}

/** A year needs earlier months' demand even on a plan whose single bill does not. */
export function pastDemandFields({ store }: Page): Field[] {
  if (!needOf(store.plan, "usage.maxDemandKw")) return [];
  return fieldsFor(DEMAND_FIELDS, [{ field: "usage.pastDemandKw", level: "usual" }]);
}

/** For the months before the user's files begin. */
export function earlierDemandFields(page: Page): Field[] {
  const name = label("ファイルより前の月の最大需要電力", "Maximum demand of the months before the files");
  const fields = needOf(page.store.plan, "usage.pastDemandKw") ? pastDemandFields(page) : [];
  return fields.map((field) => ({ ...field, path: "/pastDemandKw", label: name }));
}

/** Oldest first, and ending with the month of the bill form. */
function typedDemand(page: Page, { usage }: BillRequest): DecimalIn[] {
  const typed = readForm(pastDemandFields(page), page.store.values("bill")) as Partial<BillRequest>;
  const latest =
    needOf(page.store.plan, "usage.maxDemandKw") &&
    (usage?.maxDemandKw ?? (usage?.intervals && page.store.bill().value?.maxDemandKw));
  return latest === undefined ? [] : [...(typed.usage?.pastDemandKw ?? []), latest].slice(-YEAR);
}

/** The latest day numbered `day` that is not after `limit`. A month that is too short for it is passed over. */
function readingBy(limit: IsoDate, day: number): IsoDate {
  const days = [0, -1, -2].map((months) => dayOf(limit, months, day));
  return days.find((each) => each <= limit && Number(each.slice(8)) === day) ?? limit;
}

const dayOfMonth = (day: IsoDate | undefined) => Number(day?.slice(8)) || 1;

function fromBills(page: Page, request: BillRequest, ahead: boolean, readingDay: number): Scenario {
  const { from, to } = request.period;
  const { kwh, bands, exportKwh } = request.usage ?? {};
  const demandKw = typedDemand(page, request);
  const usage = bands ? { bands } : { kwh: kwh ?? page.store.bill().value?.kwh };
  const estimate: Estimate = {
    ...knownUsage(page, { period: { from, to }, exportKwh, ...usage }),
    ...(demandKw.length > 0 && { demandKw }),
  };
  // The demand that is known still sets the contract power of the months to come.
  if (ahead) return { estimate, pastDemandKw: demandKw.slice(1 - YEAR) };
  const last = estimate.period?.from ?? from;
  if (page.store.values("scenarios")["/readingDay"] && readingDay !== dayOfMonth(last))
    estimate.from = readingBy(dayOf(last, 2 - YEAR, 0), readingDay);
  return { estimate };
}

/** As a typed array, half-hours cross into the core without being written out on each move of a slider. */
function halfHoursOf(page: Page, intervals: Intervals): Intervals {
  const pack = () => Float64Array.from(intervals.kwh as ArrayLike<DecimalIn | null>, (kwh) => Number(kwh ?? NaN));
  return { ...intervals, kwh: page.ask("half-hours", "", pack).value ?? intervals.kwh };
}

type FilePeriod = { period: Span; usage?: BillRequest["usage"]; demandKw?: DecimalIn | undefined };

function filePeriods(page: Page, shared: Scenario, request: BillRequest, readingDay: number) {
  const { usageData, engine, today } = page.store;
  if (!usageData?.intervals) {
    const demand = typedDemand(page, request);
    const periods = usageData?.periods ?? [];
    const billed = periods.findIndex(({ period }) => period.from === request.period.from);
    const last = billed < 0 ? periods.length - 1 : billed;
    const withDemand = ({ period, usage }: FilePeriod, index: number): FilePeriod => {
      const demandKw = usage?.maxDemandKw ?? demand[demand.length - 1 - last + index];
      return { period, usage: { ...usage, maxDemandKw: demandKw }, demandKw };
    };
    return { value: periods.map(withDemand), problem: undefined };
  }
  // The core cuts the half-hours at the reading day; today's prices keep the plan's own dates out of it.
  const cut = { ...page.current, ...shared, date: undefined, readingDay, prices: { asOf: today, marketAverage: 0 } };
  return page.ask("periods", cut, (each): FilePeriod[] =>
    engine
      .year({ ...each, detail: "totals" })
      .bills.map((bill) => ({ period: bill.period, demandKw: bill.maxDemandKw })),
  );
}

function sharedPart(page: Page, request: BillRequest, ahead: boolean): Scenario {
  const { store } = page;
  const { prices } = readForm(priceFields(page), store.values("bill")) as Scenario;
  const { contract } = readForm(otherSizeFields(page), store.values("scenarios")) as Scenario;
  const powerFactor = store.bill().value?.powerFactor;
  const metered = request.usage?.powerFactorMeter && powerFactor;
  return {
    contract: { ...contract, ...request.contract },
    usage: { powerFactor: metered ?? request.usage?.powerFactor },
    profile: readProfile(page),
    ...unitsFor(page, [page.current]),
    prices,
    date: ahead ? store.today : undefined,
  };
}

export function basisOf(page: Page): Basis {
  const { store } = page;
  const { usageData } = store;
  const values = store.values("scenarios");
  const request = store.request();
  const ahead = values["/when"] !== "past";
  const chosenDay = Number(values["/readingDay"]);
  const readingDay = chosenDay >= 1 && chosenDay <= 31 ? Math.trunc(chosenDay) : readingDayOf(store);
  const shared = sharedPart(page, request, ahead);
  const intervals = usageData?.intervals && halfHoursOf(page, usageData.intervals);
  const measured = { ...shared, usage: { ...shared.usage, intervals } };
  const { value: periods = [], problem } = filePeriods(page, measured, request, readingDay);
  const common = { ahead, readingDay, fileMonths: periods.length };
  const source = values["/source"] ?? (store.calculation().form.mode === "file" ? "file" : "month");
  // Files that hold less than two whole periods say no more than the one month on the bill form.
  const enough = values["/source"] === "file" || periods.length > 1 || (problem && problem.path !== "/usage/intervals");
  if (!usageData || source === "month" || !enough) {
    const refusal = store.bill().problem;
    // Someone who has a record, or gives the size of their household, has no usage to type.
    const needsNone = householdOf(page) ?? knownMonths(page).length > 0;
    const fault = needsNone && /^\/(total|usage(\/kwh|\/bands.*)?)$/.test(refusal?.path ?? "") ? undefined : refusal;
    const scenario = { ...shared, ...(!fault && fromBills(page, request, ahead, readingDay)) };
    return { ...common, scenario, fromFile: false, readingDay: ahead ? undefined : readingDay, problem: fault };
  }
  if (problem) return { ...common, scenario: { ...measured, readingDay }, fromFile: true };
  const first = source === "all" && !ahead ? 0 : Math.max(0, periods.length - YEAR);
  const { pastDemandKw: typed = [] } = readForm(earlierDemandFields(page), values) as Scenario;
  const earlier = [...typed, ...periods.slice(0, first).flatMap(({ demandKw }) => demandKw ?? [])];
  const scenario: Scenario = {
    ...measured,
    periods: periods.slice(first).map(({ period, usage }) => ({ period, usage })),
    pastDemandKw: earlier.slice(1 - YEAR),
  };
  return { ...common, scenario, fromFile: true, readingDay: intervals && readingDay };
}

/** For a customer of an unlisted retailer: the months that they paid for, each at the prices of its time. */
export function paidBasis(page: Page): Basis | undefined {
  const months = paidMonths(page.store);
  if (months.length === 0) return undefined;
  const { contract, ...shared } = sharedPart(page, page.store.request(), false);
  const periods = months.map(({ period, usage, paid }) => ({ period, usage, paid }));
  const scenario = { ...shared, contract: { ...contract, ...months.at(-1)?.contract }, periods };
  return { scenario, fromFile: false, ahead: false, fileMonths: 0, paid: months };
}

/** 1年 for twelve bills, else their number. */
export function lengthOf({ t }: Page, { scenario }: Basis): string {
  const months = scenario.date ? YEAR : (scenario.periods?.length ?? YEAR);
  return months === YEAR ? t("1年間", "a year") : t(`${months}か月間`, `${months} month${months === 1 ? "" : "s"}`);
}
