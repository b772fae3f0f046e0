// The filled-in example that the form opens on, and what survives a change of plan.
import type { IsoDate, NeedField, PlanInfo, Span } from "denkidai/core";
import type { UsageData } from "./usage-data.js";
import { addMonths, dayOf, usualPeriod } from "../shared/dates.js";
import { pathKey, type FormValues } from "../shared/form-model.js";

const HOUSEHOLD_KWH = 260;
/** A month's hours at contract power, for a business. */
const LOAD_HOURS = 200;

export const needOf = (plan: PlanInfo, field: NeedField) => plan.needs.find((need) => need.field === field);

export const isBusiness = ({ voltageClass = "low" }: Pick<PlanInfo, "voltageClass">): boolean => voltageClass !== "low";

/** The month of the latest bill that can have arrived by `day`. */
export function latestMonth(day: IsoDate, byMonthOfUse = false): string {
  const month = day.slice(0, 7);
  return usualPeriod(month, byMonthOfUse).to < day ? month : addMonths(month, -1);
}

function exampleSize(plan: PlanInfo): number {
  const usual = isBusiness(plan) ? 100 : 6;
  const size = Math.max(usual, Math.ceil(Number(plan.sizeFrom ?? 0)));
  return size < Number(plan.sizeBelow ?? Infinity) ? size : Math.max(1, Number(plan.sizeFrom ?? 1));
}

export function examples(plan: PlanInfo, today: IsoDate): FormValues {
  const period = usualPeriod(latestMonth(today, plan.byMonthOfUse), plan.byMonthOfUse);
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

/** Set once a usage has been typed, which may happen to be the example's. */
const TYPED = "/typed";
const isUsage = (path: string) => path === "/usage/kwh" || path.startsWith("/usage/bands/");

export function markTyped(before: FormValues, values: FormValues): FormValues {
  const typed = Object.keys(values).some((path) => isUsage(path) && values[path] !== before[path]);
  return typed ? { ...values, [TYPED]: "1" } : values;
}

export function isExampleUsage(values: FormValues, mode: string, plan: PlanInfo, today: IsoDate): boolean {
  const shown = Object.entries(examples(plan, today)).filter(
    ([path]) => isUsage(path) && path.startsWith(`/usage/${mode}`),
  );
  return mode !== "" && !values[TYPED] && shown.length > 0 && shown.every(([path, text]) => values[path] === text);
}

/** What the user has typed stays; what was only the old plan's example gives way to the new one's. */
export function carriedOver(values: FormValues, from: PlanInfo, to: PlanInfo, today: IsoDate): FormValues {
  const old = examples(from, today);
  const amperes = needOf(to, "contract.amperes")?.choices;
  const ownPeriod = ["/period/from", "/period/to"].some((path) => values[path] !== old[path]);
  const stays = ([path, text]: [string, string]) => {
    if (path === "/period/from" || path === "/period/to") return ownPeriod;
    if (path === "/contract/amperes" && amperes?.every(({ value }) => value !== text)) return false;
    return path !== TYPED && text !== old[path];
  };
  // A total that was typed is not dropped for the example's time bands.
  const by: FormValues = values["/usage/kwh"] === old["/usage/kwh"] ? {} : { "/by": "kwh" };
  return { ...examples(to, today), ...by, ...Object.fromEntries(Object.entries(values).filter(stays)) };
}

/** The last month's worth of days in the data. */
export function periodFor({ intervals, periods }: UsageData, plan: PlanInfo): Span | undefined {
  if (!intervals) return periods?.at(-1)?.period;
  const start = Date.parse(`${intervals.start}Z`);
  const dayAt = (time: number) => new Date(time).toISOString().slice(0, 10);
  const from = dayAt(start + 86_399_999);
  const after = dayAt(start + intervals.kwh.length * intervals.minutes * 60_000);
  const usual = usualPeriod(latestMonth(after, plan.byMonthOfUse), plan.byMonthOfUse);
  return usual.from >= from ? usual : { from, to: dayOf(after, 0, Number(after.slice(8)) - 1) };
}
