// From a visit's answers to the core's bill and quotes.
import type { Bill, Engine, IsoDate, Need, Quote } from "denkidai/core";
import { idOf, keyOf, quoteRequest, recentMonths, type Answers, type ListedPlan } from "../quote/request.js";
import { attempt } from "../shared/outcome.js";
import type { Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";

const MAX_OFFERS = 5;
export const SIZE_UNITS = new Map([
  ["contract.amperes", "A"],
  ["contract.kva", "kVA"],
  ["contract.kw", "kW"],
]);

export interface Offer extends ListedPlan {
  quote: Quote;
}

export const isOutdated = ({ plan }: ListedPlan, day: IsoDate): boolean => (plan.pricesKnownUntil ?? day) < day;

export function sizeNeed({ plan }: ListedPlan): Need | undefined {
  return plan.needs.find(({ field, level }) => SIZE_UNITS.has(field) && level !== "further");
}

export function answersOf({ visit, today }: Kiosk, present: ListedPlan): Answers {
  const size = sizeNeed(present)?.field.replace("contract.", "");
  return {
    contract: size ? { [size]: visit.size.replace(/\.$/, "") } : {},
    [visit.by]: visit.amount,
    month: visit.month ?? recentMonths(today, present)[0] ?? "",
  };
}

/** The customer's own bill, at the prices of its month. */
export function presentBill(engine: Engine, present: ListedPlan, answers: Answers, today: IsoDate): Bill | undefined {
  const { tariff, plan, contract, period, profile, kwh, total } = quoteRequest(present, undefined, answers, today);
  if (total !== undefined) return engine.usageForTotal({ tariff, plan, contract, period, profile, total });
  const year = engine.year({ tariff, plan, contract, profile, periods: [{ period, usage: { kwh } }] });
  return year.bills.map((bill) => ({ ...bill, assumptions: [...year.assumptions, ...bill.assumptions] }))[0];
}

/** The plans of the area that the customer is eligible for and whose prices are current, cheapest first. */
function rivals({ settings, today }: Kiosk, library: Library, present: ListedPlan, answers: Answers): ListedPlan[] {
  const { contract, period, profile, kwh } = quoteRequest(present, undefined, answers, today);
  const { ranking, excluded } = library.engine.compare({
    area: present.tariff.area,
    current: idOf(present),
    contract,
    profile,
    estimate: { period, kwh, from: today },
    prices: { asOf: today },
    detail: "totals",
  });
  // The core ranks no made-up prices, but staff who load some want to see them.
  const ids = [...ranking, ...excluded.filter(({ reason }) => reason === "example-tariff")];
  const only = library.plans.some(({ tariff }) => tariff.id === settings.offer) ? settings.offer : undefined;
  return ids
    .flatMap((id) => library.plans.filter(({ tariff, plan }) => tariff.id === id.tariff && plan.id === id.plan))
    .filter((each) => keyOf(each) !== keyOf(present) && !isOutdated(each, today))
    .filter(({ tariff }) => tariff.id === (only ?? tariff.id));
}

/** Cheapest first, then the present plan. */
export function offersFor(kiosk: Kiosk, library: Library, present: ListedPlan): Offer[] {
  const { engine } = library;
  const given = answersOf(kiosk, present);
  const own = engine.quote(quoteRequest(present, undefined, given, kiosk.today));
  const answers = { contract: given.contract, month: given.month, kwh: own.kwh };
  const quoted = rivals(kiosk, library, present, answers).flatMap((rival) => {
    const { value: quote, problem } = attempt(() => engine.quote(quoteRequest(rival, present, given, kiosk.today)));
    if (problem?.code === "engine-failure") throw Object.assign(new Error(), problem);
    return quote?.plan.pricesCurrent ? [{ ...rival, quote }] : [];
  });
  quoted.sort((first, second) => first.quote.plan.yearly - second.quote.plan.yearly);
  return [...quoted.slice(0, MAX_OFFERS), { ...present, quote: own }];
}
