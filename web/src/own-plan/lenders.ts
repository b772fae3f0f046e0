// The plans whose fuel adjustment a typed plan can follow.
import type { PlanInfo, TariffInfo } from "denkidai/core";
import type { App } from "../app/view.js";

export const OWN_PREFIX = "my-plan-";

export interface Lender {
  /** `tariff/plan`, as `sameAs` takes it. */
  reference: string;
  tariff: TariffInfo;
  plan: PlanInfo;
  /** It has an island adjustment (離島ユニバーサルサービス調整) too, which comes with the fuel adjustment. */
  island: boolean;
  /** Where its versions have a gap, the day after the last one. Before that it had another formula. */
  since: string | undefined;
}

const DAY_MS = 86_400_000;

function afterLastGap({ versions }: PlanInfo): string | undefined {
  return versions.findLast(({ from }, index) => Date.parse(from) - Date.parse(versions[index - 1]?.to ?? from) > DAY_MS)
    ?.from;
}

const adjusts = (plan: PlanInfo) =>
  plan.voltageClass === "low" && plan.needs.some(({ field }) => field === "prices.fuel");

/** One for each tariff. Those of `area` come first, and of those the longest-standing that is current: its incumbent. */
export function lendersFor({ engine, today }: App, area: string): Lender[] {
  const lenders = engine.tariffs().tariffs.flatMap((tariff) => {
    const plan = tariff.plans.find(adjusts);
    if (!plan || tariff.example || tariff.id.startsWith(OWN_PREFIX)) return [];
    return [
      {
        reference: `${tariff.id}/${plan.id}`,
        tariff,
        plan,
        island: plan.adjustments?.includes("island") ?? false,
        since: afterLastGap(plan),
      },
    ];
  });
  const rank = ({ tariff, plan }: Lender) =>
    [tariff.area !== area, (plan.pricesKnownUntil ?? "") < today, plan.versions[0]?.from].join();
  return lenders.sort((first, second) => rank(first).localeCompare(rank(second), "en"));
}
