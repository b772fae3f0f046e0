// The filled-in example that the form opens on.
import type { IsoDate, NeedField, PlanInfo, Span } from "denkidai/core";
import type { UsageData } from "./usage-data.js";
import { addMonths, dayOf, periodOfMonth } from "../shared/dates.js";
import { pathKey, type FormValues } from "../shared/form-model.js";

const HOUSEHOLD_KWH = 260;
/** A month's hours at contract power, for a business. */
const LOAD_HOURS = 200;

export const needOf = (plan: PlanInfo, field: NeedField) => plan.needs.find((need) => need.field === field);

export const isBusiness = ({ voltageClass = "low" }: Pick<PlanInfo, "voltageClass">): boolean => voltageClass !== "low";

/** The month of the latest bill that can have arrived by `day`. */
export function latestMonth(day: IsoDate, byMonthOfUse = false): string {
  const month = day.slice(0, 7);
  return periodOfMonth(month, byMonthOfUse).to < day ? month : addMonths(month, -1);
}

function exampleSize(plan: PlanInfo): number {
  const usual = isBusiness(plan) ? 100 : 6;
  const size = Math.max(usual, Math.ceil(Number(plan.sizeFrom ?? 0)));
  return size < Number(plan.sizeBelow ?? Infinity) ? size : Math.max(1, Number(plan.sizeFrom ?? 1));
}

export function examples(plan: PlanInfo, today: IsoDate): FormValues {
  const period = periodOfMonth(latestMonth(today, plan.byMonthOfUse), plan.byMonthOfUse);
  const size = exampleSize(plan);
  const kwh = isBusiness(plan) ? size * LOAD_HOURS : HOUSEHOLD_KWH;
  const values: Record<string, string> = { "/period/from": period.from, "/period/to": period.to };
  values["/usage/kwh"] = String(kwh);
  for (const { field, level, choices = [] } of plan.needs) {
    const path = `/${field.replace(".", "/")}`;
    if (level === "further") continue;
    if (field === "contract.amperes")
      values[path] = (choices.find(({ value }) => value === "30") ?? choices[0])?.value ?? "30";
    if (field === "contract.kva" || field === "contract.kw") values[path] = String(size);
    if (field === "usage.maxDemandKw" && level === "required") values[path] = String(size);
    if (field === "usage.bands") {
      for (const { value } of choices)
        values[`${path}/${pathKey(value)}`] = String(Math.round(kwh / choices.length / 10) * 10);
    }
    if (field === "contract.equipment") Object.assign(values, { [path]: "1", [`${path}/0/watts`]: "40" });
  }
  return values;
}

/** The last month's worth of days in the data. */
export function periodFor({ intervals, periods }: UsageData, plan: PlanInfo): Span | undefined {
  if (!intervals) return periods?.at(-1)?.period;
  const start = Date.parse(`${intervals.start}Z`);
  const dayAt = (time: number) => new Date(time).toISOString().slice(0, 10);
  const from = dayAt(start + 86_399_999);
  const after = dayAt(start + intervals.kwh.length * intervals.minutes * 60_000);
  const usual = periodOfMonth(latestMonth(after, plan.byMonthOfUse), plan.byMonthOfUse);
  return usual.from >= from ? usual : { from, to: dayOf(after, 0, Number(after.slice(8)) - 1) };
}
