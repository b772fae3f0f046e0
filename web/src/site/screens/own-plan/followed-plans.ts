// The plans whose fuel adjustment a typed plan can follow.
import type { Engine, IsoDate, Label, PlanId, PlanInfo } from "denkidai/core";
import { label } from "../../../shared/language.js";
import type { App } from "../../view.js";
import type { Rules } from "./rule-types.js";

export const OWN_PREFIX = "my-plan-";
export const NO_ADJUSTMENT = "none";
/** The company announces a unit price of its own each month. */
export const ANNOUNCED = "announced";
/** That of the plan which the form started from. */
export const SAME_ADJUSTMENT = "same";

export interface FollowedPlan {
  /** `tariff/plan`, as `follows` takes it; or the name of a series of published unit prices. */
  reference: string;
  /** Absent on the plan that the form started from. */
  name?: Label;
  /** Absent for a series. */
  plan?: PlanInfo;
  /** The rules to copy, and the first day on which they are known to hold. */
  rules?: Rules;
  since?: IsoDate;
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
      tariff.plans.find(({ id, voltageClass }) => `${tariff.id}/${id}` === chosen && voltageClass === "low") ??
      plans.find(({ id }) => id === tariff.incumbent) ??
      plans[0];
    if (!plan || tariff.example || tariff.id.startsWith(OWN_PREFIX)) return [];
    return [{ reference: `${tariff.id}/${plan.id}`, name: tariff.name, tariff, plan }];
  });
  const rank = ({ tariff, plan }: (typeof followable)[number]) => Number(!(tariff.incumbent && plan.area === area));
  return followable.sort((first, second) => rank(first) - rank(second));
}

/** A plan's rules on a day. Where unit prices are filed under that one plan, they are named so, for a copy to find them. */
export function rulesToCopy(engine: Engine, id: PlanId, date: IsoDate): Rules {
  const rules: Rules = engine.planRules({ ...id, date }).rules;
  const series = rules.adjustment?.unitsOf;
  const hasOwn =
    series && engine.priceStatus().units?.some(({ tariff, plan }) => tariff === series && plan === id.plan);
  return hasOwn ? { ...rules, adjustment: { ...rules.adjustment, unitsOf: `${series}/${id.plan}` } } : rules;
}

const PARTS_LEFT_OUT = label(
  "大手電力会社が公表した高圧の調整単価を使っています。市場価格調整などが別に加わる場合は含まれていないことがあり、請求書の調整単価を入力すると確定します。",
  "The incumbent's published high-voltage unit price is used. It may lack a market price adjustment that is charged apart; the unit price on your bill settles it.",
);

/** Above low voltage a company's plans have adjustments of their own. Where none is listed, its published unit prices stand in. */
export function highVoltageAdjustments({ engine }: App, area: string, voltage: string): FollowedPlan[] {
  const series = `${area}-${voltage}-voltage`;
  const plans = engine.tariffs().tariffs.flatMap((tariff) => {
    const fits = ({ area: own, voltageClass, purpose }: PlanInfo) =>
      own === area && voltageClass === voltage && purpose === "general";
    if (tariff.example || tariff.id.startsWith(OWN_PREFIX)) return [];
    return tariff.plans.filter(fits).map((plan) => {
      const date = plan.versions.at(-1)?.from ?? "";
      const rules = rulesToCopy(engine, { tariff: tariff.id, plan: plan.id }, date);
      const name = label(`${plan.name.ja}（${tariff.company.ja}）`, `${plan.name.en} (${tariff.company.en})`);
      return { reference: `${tariff.id}/${plan.id}`, name, plan, rules, since: rules.marketAdjustment && date };
    });
  });
  const standard = plans.filter(({ rules }) => rules.adjustment?.unitsOf?.startsWith(series));
  if (standard.length > 0 || !engine.priceStatus().units?.some(({ tariff }) => tariff === series)) {
    return [...new Set([...standard, ...plans])];
  }
  const name = label("エリアの大手電力会社の標準メニュー", "The standard menu of the area's incumbent");
  return [{ reference: series, name, rules: { adjustment: { unitsOf: series, note: PARTS_LEFT_OUT } } }, ...plans];
}
