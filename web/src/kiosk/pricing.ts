// From a visit's answers to the core's bill and quotes.
import {
  pricesAreOutdated,
  SIZE_UNITS,
  type Bill,
  type Engine,
  type IsoDate,
  type Need,
  type PlanId,
  type PrintedUnit,
  type Quote,
  type Ranked,
  type SwitchVerdict,
} from "denkidai/core";
import {
  idOf,
  keyOf,
  optionsOf,
  quoteRequest,
  recentMonths,
  type Answers,
  type ListedPlan,
} from "../shared/quote-request.js";
import type { Kiosk } from "./kiosk.js";
import { offeredTariffs, remembered, type Library } from "./library.js";
import { isPlausible } from "./review.js";

const MAX_OFFERS = 5;
export const sizeUnitOf = (need: Need | undefined): string | undefined =>
  need && SIZE_UNITS[need.field.replace("contract.", "")];

export interface Offer extends ListedPlan {
  ranked: Ranked;
}

export interface Offers {
  /** The cheapest, cheapest first; then `leader` if it is not among them; then the present plan. */
  list: Offer[];
  /** Every plan on offer, cheapest first; then the present plan. */
  all: Offer[];
  verdict: SwitchVerdict | undefined;
  /** The plan that the verdict finds cheaper, or that looks so. */
  leader: Offer | undefined;
}

export const isStandard = ({ tariff, plan }: ListedPlan): boolean => tariff.incumbent === plan.id;

export const isOutdated = ({ plan }: ListedPlan, day: IsoDate): boolean => pricesAreOutdated(plan, day);

export function sizeNeed({ plan }: ListedPlan): Need | undefined {
  return plan.needs.find((need) => sizeUnitOf(need) && need.level !== "further");
}

export function answersOf({ visit, today }: Kiosk, present: ListedPlan): Answers {
  const size = sizeNeed(present)?.field.replace("contract.", "");
  return {
    contract: {
      ...(size ? { [size]: visit.size.replace(/\.$/, "") } : { amperes: visit.otherAmperes }),
      ...(visit.options.length > 0 && { options: visit.options }),
    },
    [visit.by]: visit.amount,
    month: visit.month ?? recentMonths(today, present)[0] ?? "",
  };
}

function onlyOptionsOf(plans: ListedPlan[], answers: Answers): Answers {
  const known = plans.flatMap(optionsOf).map(({ value }) => value);
  const options = answers.contract?.options?.filter((option) => known.includes(option));
  return { ...answers, contract: { ...answers.contract, options: options?.length ? options : undefined } };
}

/** The customer's own bill, at the prices of its month or at the unit that they typed for it. */
export function presentBill(kiosk: Kiosk, engine: Engine, present: ListedPlan): Bill | undefined {
  const request = quoteRequest(present, undefined, onlyOptionsOf([present], answersOf(kiosk, present)), kiosk.today);
  const { tariff, plan, contract, period, profile, kwh, total } = request;
  const { adjustmentUnit, adjustmentFirstBlock } = kiosk.visit.units[keyOf(present)] ?? {};
  const common = { tariff, plan, contract, profile, prices: { adjustmentUnit, adjustmentFirstBlock } };
  if (total !== undefined) return engine.usageForTotal({ ...common, period, total });
  const year = engine.year({ ...common, periods: [{ period, usage: { kwh } }] });
  return year.bills.map((bill) => ({ ...bill, assumptions: [...year.assumptions, ...bill.assumptions] }))[0];
}

const isPlan = (id: PlanId) => (listed: ListedPlan) => listed.tariff.id === id.tariff && listed.plan.id === id.plan;

/** The answers with the usage in kWh. An amount stands for the kWh that the usage step showed. */
function answersInKwh(kiosk: Kiosk, { engine }: Library, present: ListedPlan): Answers {
  const { contract, month, kwh } = answersOf(kiosk, present);
  return { contract, month, kwh: kwh ?? presentBill(kiosk, engine, present)?.kwh };
}

function compare(kiosk: Kiosk, library: Library, present: ListedPlan): Offers {
  const { today, settings, visit } = kiosk;
  const answers = answersInKwh(kiosk, library, present);
  const { contract, period, profile, kwh } = quoteRequest(present, undefined, answers, today);
  const { ranking, verdict, excluded } = library.engine.compare({
    area: present.plan.area,
    tariffs: offeredTariffs(library, settings),
    // Staff who load made-up prices want to see them.
    examples: true,
    outdated: "exclude",
    current: idOf(present),
    date: today,
    contract,
    profile,
    estimate: { period, kwh },
    units: Object.values(visit.units),
  });
  const refusal = excluded.find((id) => isPlan(id)(present));
  if (refusal) throw Object.assign(new Error(refusal.message), { code: refusal.reason });
  const offers = ranking.flatMap((ranked) => library.plans.filter(isPlan(ranked)).map((each) => ({ ...each, ranked })));
  const others = offers.filter((each) => !each.ranked.current && !each.ranked.closed && isPlausible(library, each));
  const all = [...others, ...offers.filter(({ ranked }) => ranked.current)];
  const leader = all.find(({ ranked }) => ranked === ranking[verdict?.index ?? -1]);
  const list = all.filter((offer, index) => index < MAX_OFFERS || offer === leader || offer.ranked.current);
  return { list, all, verdict, leader };
}

export function offersFor(kiosk: Kiosk, library: Library, present: ListedPlan): Offers {
  const question = [keyOf(present), answersOf(kiosk, present), kiosk.visit.units, kiosk.today, kiosk.settings.offer];
  return remembered(library, question, () => compare(kiosk, library, present));
}

/** The answers and typed unit prices that bear on one plan and the present one. */
export function quotedAnswers(
  kiosk: Kiosk,
  library: Library,
  present: ListedPlan,
  offer: Offer,
): { answers: Answers; units: PrintedUnit[] } {
  const plans = offer.ranked.current ? [offer] : [offer, present];
  return {
    answers: onlyOptionsOf(plans, answersInKwh(kiosk, library, present)),
    units: plans.flatMap((each) => kiosk.visit.units[keyOf(each)] ?? []),
  };
}

/** The quote of one plan on offer, on the same answers as the ranking. */
export function quoteFor(kiosk: Kiosk, library: Library, present: ListedPlan, offer: Offer): Quote {
  const other = offer.ranked.current ? undefined : present;
  const { answers, units } = quotedAnswers(kiosk, library, present, offer);
  return library.engine.quote({ ...quoteRequest(offer, other, answers, kiosk.today), units });
}
