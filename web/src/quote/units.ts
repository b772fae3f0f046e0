// Where a month's adjustment is only an estimate, the customer can type the unit price as it is printed.
import type { AssumptionCode, IsoMonth, PrintedUnit, Quote, QuotedPlan } from "denkidai/core";
import { pathKey, type FormValues } from "../shared/form-model.js";
import type { Outcome, Problem } from "../shared/outcome.js";
import { readPrintedUnit, type UnitQuestion } from "../shared/printed-unit.js";
import { idOf, keyOf, type ListedPlan } from "../shared/quote-request.js";

export interface TypedUnits {
  questions: (UnitQuestion & { listed: ListedPlan })[];
  units: PrintedUnit[];
  /** Moves a refusal of `units` to the field that it came from. */
  placed(problem: Problem): Problem;
}

const UNSEEN: readonly AssumptionCode[] = ["adjustment-assumed", "fuel-cap-unknown"];

function wantsUnit({ bill, startsOn }: QuotedPlan): boolean {
  // A plan that has not started is on no bill yet.
  if (startsOn) return false;
  const unseen = bill.assumptions.some(({ code }) => UNSEEN.includes(code));
  return bill.range !== undefined && (bill.adjustmentSource === "carried-forward" || unseen);
}

/** A unit price belongs to one plan and month, so it never passes to another. The month follows this path. */
export const unitPath = (plan: string): string => `/unit/${pathKey(plan)}/`;

/** The refusal of a plan that has neither a formula nor any published unit price. */
export const lacksUnit = (problem?: Problem): boolean =>
  problem?.code === "missing-price" && problem.path === "/prices/adjustmentUnit";

/** `estimate` is the quote without any typed unit price, and `plans` are its two plans in order. */
export function typedUnits(
  plans: ListedPlan[],
  estimate: Outcome<Quote>,
  billingMonth: IsoMonth,
  values: FormValues,
): TypedUnits {
  const quoted = [estimate.value?.plan, estimate.value?.compareWith];
  const questions = plans.flatMap((listed, index) => {
    const repeated = plans.findIndex((other) => keyOf(other) === keyOf(listed)) < index;
    const wanted = quoted[index] ? wantsUnit(quoted[index]) : lacksUnit(estimate.problem);
    const path = unitPath(keyOf(listed));
    // A link from the kiosk may bring a unit price for any month.
    const given = Object.keys(values).flatMap(
      (key) => (key.startsWith(path) && /^\d{4}-\d\d/.exec(key.slice(path.length))) || [],
    );
    const months = repeated ? [] : [...new Set([...given, ...(wanted ? [billingMonth] : [])])];
    return months.map((month) => ({
      listed,
      id: idOf(listed),
      plan: listed.plan,
      billingMonth: month,
      base: path + month,
    }));
  });
  const given = questions.filter((question) => readPrintedUnit(question, values));
  return {
    questions,
    units: given.flatMap((question) => readPrintedUnit(question, values) ?? []),
    placed: (problem) => ({
      ...problem,
      path: problem.path.replace(/^\/units\/(\d+)/, (path, index: string) => given[Number(index)]?.base ?? path),
    }),
  };
}
