// What an edit of the bill form, or a change of plan, does to the rest of the forms. Each function returns the forms
// that it changes. What belongs to another plan, month or kind of supply waits in a form whose name starts with ASIDE.
import { tidyNumber, type IsoDate, type PlanId, type PlanInfo } from "denkidai/core";
import { examples, isBusiness, needOf } from "../../shared/examples.js";
import { pathKey, typedDate, type FormValues } from "../../shared/form-model.js";
import { modeOf } from "../../shared/plan-fields.js";
import type { Forms } from "./model.js";

export const ASIDE = "aside/";
/** The paths that still hold an example, with commas between them. */
const EXAMPLES = "/examples";
/** The month in which the period started when it was last a valid date. */
const MONTH = "/pricesMonth";
const KWH = "/usage/kwh";
const AMPERES = "/contract/amperes";
const PERIOD = ["/period/from", "/period/to"];

const isBand = (path: string) => path.startsWith("/usage/bands/");
const isUsage = (path: string) => path === KWH || isBand(path);
const isPrinted = (path: string) => /^\/prices\/(adjustment|charges\/|fuel\/|relief|levy)/.test(path);

const only = (values: FormValues, wanted: (path: string) => boolean): FormValues =>
  Object.fromEntries(Object.entries(values).filter(([path]) => wanted(path)));

export const examplePaths = (values: FormValues): string[] => values[EXAMPLES]?.split(",").filter(Boolean) ?? [];

export function markedTyped(values: FormValues, typed: readonly string[]): FormValues {
  const left = examplePaths(values).filter((path) => !typed.includes(path));
  return { ...values, [EXAMPLES]: left.join() };
}

/** Fills what is missing with the plan's example, and marks it. Earlier releases had no marks but one, `/typed`. */
export function withExamples(saved: FormValues, id: PlanId, plan: PlanInfo, today: IsoDate): FormValues {
  const { "/typed": usageTyped, ...values } = saved;
  const example = examples(plan, today);
  const looksLikeExample = (path: string) =>
    values[path] === example[path] && !(usageTyped && (isUsage(path) || path === AMPERES));
  const isExample = (path: string) =>
    !(path in values) || (EXAMPLES in values ? examplePaths(values).includes(path) : looksLikeExample(path));
  const marks = Object.keys(example).filter((path) => !PERIOD.includes(path) && isExample(path));
  return { ...example, ...values, "/tariff": id.tariff, "/plan": id.plan, [EXAMPLES]: marks.join() };
}

export function isExampleUsage(values: FormValues, mode: string): boolean {
  return mode !== "" && examplePaths(values).some((path) => isUsage(path) && path.startsWith(`/usage/${mode}`));
}

const monthOf = (values: FormValues) => typedDate(values["/period/from"] ?? "")?.slice(0, 7) ?? values[MONTH] ?? "";
const pricesKey = (values: FormValues) => `${ASIDE}${values["/tariff"]}/${values["/plan"]}/${monthOf(values)}`;

/** Printed prices stay with their plan and month, and come back with them. Prices set in the same edit are the new one's. */
function withOwnPrices(forms: Forms, before: FormValues, edited: FormValues): Forms {
  const after = typedDate(edited["/period/from"] ?? "") ? edited : { ...edited, [MONTH]: monthOf(before) };
  const [left, entered] = [pricesKey(before), pricesKey(after)];
  if (left === entered) return { bill: after };
  const prices = only(before, isPrinted);
  const rest = only(after, (path) => !isPrinted(path) || after[path] !== before[path]);
  const worthKeeping = left in forms || Object.keys(prices).length > 0;
  return { ...(worthKeeping && { [left]: prices }), bill: { ...forms[entered], ...rest } };
}

/** `typed` names a field that was typed in even if its text is the same, as when the example happens to be right. */
export function editBill(forms: Forms, values: FormValues, typed?: string): Forms {
  const { bill: before = {}, scenarios = {} } = forms;
  const changed = Object.keys(values).filter((path) => path === typed || values[path] !== before[path]);
  const gaveUsage = changed.some((path) => isUsage(path) || path === "/total");
  // A list cannot be set to what it shows, so the amperes count as seen once the usage is given.
  const marked = markedTyped(values, gaveUsage ? [...changed, AMPERES] : changed);
  const isOlderUsage = (path: string) => path === "/household" || path === "/source";
  const outdated = gaveUsage && Object.keys(scenarios).some(isOlderUsage);
  return {
    ...withOwnPrices(forms, before, marked),
    ...(outdated && { scenarios: only(scenarios, (path) => !isOlderUsage(path)) }),
  };
}

const bandPaths = (plan: PlanInfo) =>
  (needOf(plan, "usage.bands")?.choices ?? []).map(({ value }) => `/usage/bands/${pathKey(value)}`);

/** The sum of the time bands that have been typed, if any have. */
export function typedBandTotal(values: FormValues, plan: PlanInfo): string | undefined {
  const typed = bandPaths(plan).filter((path) => !examplePaths(values).includes(path));
  const figures = typed.flatMap((path) => tidyNumber(values[path] ?? "") ?? []);
  const sum = figures.reduce((total, each) => total + Number(each), 0);
  return figures.length > 0 ? String(Number(sum.toFixed(3))) : undefined;
}

/** What was typed, without the examples. Usage is given in the way that holds the newest figures. */
function carriedOver(values: FormValues, from: PlanInfo, to: PlanInfo, today: IsoDate): FormValues {
  const [example, marks] = [examples(from, today), examplePaths(values)];
  const ownPeriod = PERIOD.some((path) => values[path] !== example[path]);
  const amperes = needOf(to, "contract.amperes")?.choices;
  const typed = only(values, (path) => {
    if (PERIOD.includes(path)) return ownPeriod;
    if (path === AMPERES && amperes?.every(({ value }) => value !== values[path])) return false;
    return !marks.includes(path);
  });
  const mode = values["/by"] === "file" ? "file" : modeOf(from, undefined, values);
  if (mode === "kwh" && KWH in typed) return { ...typed, "/by": "kwh" };
  const total = mode === "bands" && typedBandTotal(values, from);
  if (!total) return typed;
  const sameBands = bandPaths(from).join() === bandPaths(to).join();
  return { ...typed, [KWH]: total, "/by": sameBands ? "bands" : "kwh" };
}

export const sideKey = (business: boolean): string => ASIDE + (business ? "business" : "home");

/** The bill form on another plan. A home and a business each keep their own inputs. */
export function switchPlan(forms: Forms, id: PlanId, from: PlanInfo, to: PlanInfo, today: IsoDate): Forms {
  const { bill: before = {} } = forms;
  const carried = carriedOver(before, from, to, today);
  if (isBusiness(from) === isBusiness(to))
    return withOwnPrices(forms, before, withExamples({ ...carried, [EXAMPLES]: "" }, id, to, today));
  const kept = forms[sideKey(isBusiness(to))];
  // A usage file is often loaded before its plan is chosen.
  const shared = only(carried, (path) => PERIOD.includes(path) || (path === "/by" && carried[path] === "file"));
  const typed = kept ? only(kept, (path) => !examplePaths(kept).includes(path)) : shared;
  const bill = withExamples({ ...typed, [EXAMPLES]: "" }, id, to, today);
  return { [sideKey(isBusiness(from))]: before, ...withOwnPrices(forms, kept ?? bill, bill) };
}

/** The bill form on another month, without what was said of the old month's days. */
export function inPeriod(values: FormValues, from: IsoDate, to: IsoDate): FormValues {
  const rest = only(values, (path) => !/^\/(period\/|events\/|moved$)/.test(path));
  return { ...rest, "/period/from": from, "/period/to": to };
}
