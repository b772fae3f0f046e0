// The core's comparison, narrowed to the plans that this site offers.
import type { CompareRequest, PlanId, RankedTotals } from "denkidai/core";
import type { Basis } from "./basis.js";
import type { Page } from "./page.js";

export const keyOf = ({ tariff, plan }: PlanId): string => `${tariff}/${plan}`;

export function compareRequest(page: Page, { scenario }: Basis): CompareRequest {
  return { ...scenario, area: page.store.tariff.area, current: page.current };
}

export function offered<Plan extends PlanId>({ store }: Page, plans: readonly Plan[]): Plan[] {
  const ids = new Set(store.tariffs.map(({ id }) => id));
  return plans.filter(({ tariff }) => ids.has(tariff));
}

export interface Standings<Plan> {
  /** Those whose prices are known to hold, numbered among themselves. */
  ranked: Plan[];
  /** An old price is often a lower one, so these get no place. */
  outdated: Plan[];
  own: Plan | undefined;
}

export function standings<Plan extends RankedTotals>(page: Page, ranking: readonly Plan[]): Standings<Plan> {
  const plans = offered(page, ranking);
  const current = plans.filter(({ pricesCurrent }) => pricesCurrent);
  const places = new Map<number, number>();
  current.forEach(({ rank }, index) => places.set(rank, places.get(rank) ?? index + 1));
  return {
    ranked: current.map((plan) => ({ ...plan, rank: places.get(plan.rank) ?? plan.rank })),
    outdated: plans.filter(({ pricesCurrent }) => !pricesCurrent),
    own: plans.find((plan) => plan.current),
  };
}

/** The first `count`, and the current plan wherever it stands. */
export const leading = <Plan extends RankedTotals>(plans: readonly Plan[], count: number): Plan[] =>
  plans.filter(({ current }, index) => index < count || current);
