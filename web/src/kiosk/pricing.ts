// From a visit's answers to the core's bill and quotes.
import {
  pricesAreOutdated,
  SIZE_UNITS,
  type Bill,
  type CompareRequest,
  type Engine,
  type IsoDate,
  type Need,
  type PlanId,
  type Quote,
  type Ranked,
  type SwitchVerdict,
} from "denkidai/core";
import { idOf, keyOf, quoteRequest, recentMonths, type Answers, type ListedPlan } from "../shared/quote-request.js";
import { attempt } from "../shared/outcome.js";
import type { Kiosk } from "./kiosk.js";
import { remembered, type Library } from "./library.js";
import { isPlausible } from "./review.js";

const MAX_OFFERS = 5;
export const sizeUnitOf = (need: Need | undefined): string | undefined =>
  need && SIZE_UNITS[need.field.replace("contract.", "")];

export interface Offer extends ListedPlan {
  quote: Quote;
  ranked: Ranked | undefined;
}

export interface Offers {
  /** The cheapest, cheapest first; then `leader` if it is not among them; then the present plan. */
  list: Offer[];
  /** Every plan on offer, cheapest first; then the present plan. */
  all: Offer[];
  verdict: SwitchVerdict | undefined;
  /** The plan that the verdict names. */
  leader: Offer | undefined;
  compared: Ranked[];
}

export const isStandard = ({ tariff, plan }: ListedPlan): boolean => tariff.incumbent === plan.id;

export const isOutdated = ({ plan }: ListedPlan, day: IsoDate): boolean => pricesAreOutdated(plan, day);

export function sizeNeed({ plan }: ListedPlan): Need | undefined {
  return plan.needs.find((need) => sizeUnitOf(need) && need.level !== "further");
}

export function answersOf({ visit, today }: Kiosk, present: ListedPlan): Answers {
  const size = sizeNeed(present)?.field.replace("contract.", "");
  return {
    contract: size ? { [size]: visit.size.replace(/\.$/, "") } : {},
    [visit.by]: visit.amount,
    month: visit.month ?? recentMonths(today, present)[0] ?? "",
  };
}

/** The customer's own bill, at the prices of its month or at the unit that they typed for it. */
export function presentBill(kiosk: Kiosk, engine: Engine, present: ListedPlan): Bill | undefined {
  const request = quoteRequest(present, undefined, answersOf(kiosk, present), kiosk.today);
  const { tariff, plan, contract, period, profile, kwh, total } = request;
  const { adjustmentUnit, adjustmentFirstBlock } = kiosk.visit.units[keyOf(present)] ?? {};
  const common = { tariff, plan, contract, profile, prices: { adjustmentUnit, adjustmentFirstBlock } };
  if (total !== undefined) return engine.usageForTotal({ ...common, period, total });
  const year = engine.year({ ...common, periods: [{ period, usage: { kwh } }] });
  return year.bills.map((bill) => ({ ...bill, assumptions: [...year.assumptions, ...bill.assumptions] }))[0];
}

const isPlan = (id: PlanId) => (listed: ListedPlan) => listed.tariff.id === id.tariff && listed.plan.id === id.plan;

function unitsFor({ visit }: Kiosk, plans: readonly ListedPlan[]): Pick<CompareRequest, "units"> {
  const units = plans.flatMap((each) => visit.units[keyOf(each)] ?? []);
  return units.length > 0 ? { units } : {};
}

/** The plans on offer that the customer can take, and whose prices are current and plausible. */
function rivals(
  { settings, today }: Kiosk,
  library: Library,
  present: ListedPlan,
  request: CompareRequest,
): ListedPlan[] {
  const { ranking, excluded } = library.engine.compare({ ...request, area: present.plan.area, detail: "totals" });
  // The core ranks no made-up prices, but staff who load some want to see them.
  const ids = [...ranking, ...excluded.filter(({ reason }) => reason === "example-tariff")];
  return ids
    .flatMap((id) => library.plans.filter(isPlan(id)))
    .filter(({ tariff, plan }) => tariff.id === (settings.offer || tariff.id) && !plan.closed)
    .filter((each) => keyOf(each) !== keyOf(present) && !isOutdated(each, today) && isPlausible(library, each));
}

function compare(kiosk: Kiosk, library: Library, present: ListedPlan): Offers {
  const { engine } = library;
  const { today } = kiosk;
  const given = answersOf(kiosk, present);
  const quoteOf = (listed: ListedPlan, other: ListedPlan | undefined, answers: Answers) =>
    engine.quote({
      ...quoteRequest(listed, other, answers, today),
      ...unitsFor(kiosk, other ? [listed, other] : [listed]),
    });
  // An amount stands for the kWh that the usage step showed.
  const kwh = given.kwh ?? presentBill(kiosk, engine, present)?.kwh;
  const answers = { contract: given.contract, month: given.month, kwh };
  const own = quoteOf(present, undefined, answers);
  const { contract, period, profile } = quoteRequest(present, undefined, answers, today);
  const request = {
    current: idOf(present),
    contract,
    profile,
    estimate: { period, kwh, from: today },
    prices: { asOf: today },
  };
  const quoted = rivals(kiosk, library, present, request).flatMap((rival) => {
    const { value: quote, problem } = attempt(() => quoteOf(rival, present, answers));
    if (problem?.code === "engine-failure") throw Object.assign(new Error(), problem);
    return quote?.plan.pricesCurrent && quote.plan.plausible ? [{ ...rival, quote }] : [];
  });
  quoted.sort((first, second) => first.quote.plan.yearly - second.quote.plan.yearly);
  const all = [...quoted, { ...present, quote: own }];
  const { ranking, verdict } = engine.compare({ ...request, candidates: all.map(idOf), ...unitsFor(kiosk, all) });
  const offers = all.map((offer) => ({ ...offer, ranked: ranking.find((id) => isPlan(id)(offer)) }));
  const best = ranking[verdict?.index ?? -1];
  const leader = best && offers.find(isPlan(best));
  const listed = (offer: Offer, index: number) => index < MAX_OFFERS || offer === leader || offer.quote === own;
  return { list: offers.filter(listed), all: offers, verdict, leader, compared: ranking };
}

export function offersFor(kiosk: Kiosk, library: Library, present: ListedPlan): Offers {
  const question = [keyOf(present), answersOf(kiosk, present), kiosk.visit.units, kiosk.today, kiosk.settings.offer];
  return remembered(library, question, () => compare(kiosk, library, present));
}
