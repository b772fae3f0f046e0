// The plans whose fuel adjustment a typed plan can follow.
import type { PlanInfo, TariffInfo } from "denkidai/core";
import type { App } from "../../view.js";

export const OWN_PREFIX = "my-plan-";
export const NO_ADJUSTMENT = "none";
/** That of the plan which the form started from. */
export const SAME_ADJUSTMENT = "same";

export interface FollowedPlan {
  /** `tariff/plan`, as `follows` takes it. */
  reference: string;
  tariff: TariffInfo;
  plan: PlanInfo;
}

const DAY_MS = 86_400_000;

/** Where a plan's versions have a gap, the day after the last one. Before that it had another formula. */
export function afterLastGap({ versions }: PlanInfo): string | undefined {
  return versions.findLast(({ from }, index) => Date.parse(from) - Date.parse(versions[index - 1]?.to ?? from) > DAY_MS)
    ?.from;
}

const adjusts = (plan: PlanInfo) =>
  plan.voltageClass === "low" && !plan.adjustmentAssumed && (plan.publishedOnly ?? plan.adjustments?.includes("fuel"));

/** One for each company of `area` whose adjustment was seen, the incumbent first; and the one already `chosen`. */
export function plansToFollow({ engine }: App, area: string, chosen: string): FollowedPlan[] {
  const followable = engine.tariffs().tariffs.flatMap((tariff) => {
    const plans = tariff.plans.filter((plan) => plan.area === area && adjusts(plan));
    const plan =
      tariff.plans.find(({ id }) => `${tariff.id}/${id}` === chosen) ??
      plans.find(({ id }) => id === tariff.incumbent) ??
      plans[0];
    if (!plan || tariff.example || tariff.id.startsWith(OWN_PREFIX)) return [];
    return [{ reference: `${tariff.id}/${plan.id}`, tariff, plan }];
  });
  const rank = ({ tariff, plan }: FollowedPlan) => Number(!(tariff.incumbent && plan.area === area));
  return followable.sort((first, second) => rank(first) - rank(second));
}
