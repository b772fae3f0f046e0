// What a customer is asked for a quote, and the request that the answers make. The kiosk asks the same.
import type { IsoDate, IsoMonth, PlanId, PlanInfo, QuoteRequest, TariffInfo } from "denkidai/core";
import { isBusiness, latestMonth, needOf } from "./examples.js";
import { addMonths, periodOfMonth } from "../shared/dates.js";
import type { Translate } from "../shared/language.js";

export interface ListedPlan {
  tariff: TariffInfo;
  plan: PlanInfo;
}

export interface Answers extends Pick<QuoteRequest, "contract" | "kwh" | "total"> {
  /** The 「○月分」 that `kwh` or `total` was for. */
  month: IsoMonth;
}

export const idOf = ({ tariff, plan }: ListedPlan): PlanId => ({ tariff: tariff.id, plan: plan.id });
export const keyOf = ({ tariff, plan }: ListedPlan): string => `${tariff.id}/${plan.id}`;
export const nameOf = (t: Translate, { tariff, plan }: ListedPlan): string => `${t(tariff.company)} ${t(plan.name)}`;

export const optionsOf = (listed?: ListedPlan) => (listed && needOf(listed.plan, "contract.options")?.choices) ?? [];

/** An option that only the present plan has says so, lest it be taken for part of the offer. */
export function optionChoices(
  t: Translate,
  offered: ListedPlan,
  present?: ListedPlan,
): { value: string; label: string }[] {
  const own = optionsOf(offered).map(({ value, label }) => ({ value, label: t(label) }));
  const others = optionsOf(present)
    .filter(({ value }) => !own.some((each) => each.value === value))
    .map(({ value, label }) => ({ value, label: t(label) + t("（現在のプラン）", " (on your present plan)") }));
  return [...own, ...others];
}

/** The last twelve bills that a customer can hold, newest first. */
export function recentMonths(today: IsoDate, { plan }: ListedPlan): IsoMonth[] {
  const latest = latestMonth(today, plan.byMonthOfUse);
  return Array.from({ length: 12 }, (_, back) => addMonths(latest, -back));
}

export function quoteRequest(
  offered: ListedPlan,
  present: ListedPlan | undefined,
  { month, ...answers }: Answers,
  date: IsoDate,
): QuoteRequest & Required<Pick<QuoteRequest, "period">> {
  const { plan } = present ?? offered;
  return {
    ...idOf(offered),
    ...(present && { compareWith: idOf(present) }),
    ...answers,
    period: periodOfMonth(month, plan.byMonthOfUse),
    profile: isBusiness(plan) ? "office" : "home",
    date,
  };
}
