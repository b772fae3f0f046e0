// The core's comparison, narrowed to the plans that this site offers.
import type { CompareRequest, Comparison, PlanId, Ranked, RankedTotals } from "denkidai/core";
import type { Outcome } from "../../../shared/outcome.js";
import type { Basis } from "./basis.js";
import { keyOf, type Page } from "./page.js";
import { unitsFor } from "./units.js";

/** The options, such as a gas bundle, that the customer would take on another plan. */
export const takenBundles = ({ store }: Page): string[] =>
  (store.values("scenarios")["/bundles"] ?? "").split("\n").filter(Boolean);

export function compareRequest(page: Page, { scenario }: Basis): CompareRequest {
  const options = [...new Set([...(scenario.contract?.options ?? []), ...takenBundles(page)])];
  const contract = { ...scenario.contract, ...(options.length > 0 && { options }) };
  // The engine may hold plans that the operator does not offer, and the verdict must not rest on one of them.
  const tariffs = page.store.tariffs.map(({ id }) => id).filter((id) => page.store.library.ranks(id));
  const current = scenario.periods?.[0]?.paid === undefined ? page.current : undefined;
  return { ...scenario, ...unitsFor(page), contract, area: page.area, tariffs, current };
}

export const comparison = (page: Page, basis: Basis): Outcome<Comparison> =>
  page.ask("compare", compareRequest(page, basis), (request) => page.store.engine.compare(request));

export interface Standings<Plan> {
  /** Those whose prices are known to hold, numbered among themselves. */
  ranked: Plan[];
  /** An old price is often a lower one, so these get no place. */
  outdated: Plan[];
  own: Plan | undefined;
}

export function standings<Plan extends RankedTotals>(plans: readonly Plan[]): Standings<Plan> {
  const current = plans.filter(({ pricesCurrent }) => pricesCurrent);
  const places = new Map<number, number>();
  current.forEach(({ rank }, index) => places.set(rank, places.get(rank) ?? index + 1));
  return {
    ranked: current.map((plan) => ({ ...plan, rank: places.get(plan.rank) ?? plan.rank })),
    outdated: plans.filter(({ pricesCurrent }) => !pricesCurrent),
    own: plans.find((plan) => plan.current),
  };
}

/** The plan that the verdict is about. */
export const namedIn = ({ verdict, ranking }: Comparison): Ranked | undefined => ranking[verdict?.index ?? -1];

/** The first `count`, and wherever they stand, the current plan and `also`. */
export const leading = <Plan extends RankedTotals>(plans: readonly Plan[], count: number, also?: PlanId): Plan[] =>
  plans.filter((plan, index) => index < count || plan.current === true || (also && keyOf(plan) === keyOf(also)));
