// Where a month's adjustment is only an estimate, the customer can type the unit (燃料費調整単価) as it is printed.
import type { IsoMonth, PrintedUnit, Quote, QuotedPlan } from "denkidai/core";
import { pathKey, readForm, type Field, type FormValues } from "../shared/form-model.js";
import { month } from "../shared/format.js";
import { label, type Translate } from "../shared/language.js";
import type { Outcome, Problem } from "../shared/outcome.js";
import { idOf, keyOf, nameOf, type ListedPlan } from "../shared/quote-request.js";

export interface TypedUnits {
  fields: Field[];
  units: PrintedUnit[];
  /** Moves a refusal of `units` to the field that it came from. */
  placed(problem: Problem): Problem;
}

const UNSEEN = ["adjustment-assumed", "fuel-cap-unknown"];

function wantsUnit({ bill }: QuotedPlan): boolean {
  const unseen = bill.assumptions.some(({ code }) => UNSEEN.includes(code));
  return bill.range !== undefined && (bill.adjustmentSource === "carried-forward" || unseen);
}

function fieldsFor(t: Translate, listed: ListedPlan, billingMonth: string): Field[] {
  const [name, when] = [nameOf(t, listed), month(t, billingMonth)];
  const unit: Field = {
    kind: "number",
    path: "/adjustmentUnit",
    label: t(`${name}：${when}分の燃料費調整単価`, `${name}: adjustment unit for ${when}`),
    hint: label("国の支援を含めた単価。マイナスは「-」か「▲」", "Net of any relief, with its minus sign"),
    unit: label("円/kWh", "yen/kWh"),
    signed: true,
  };
  const first: Field = {
    kind: "number",
    path: "/adjustmentFirstBlock",
    label: t(`最初の${listed.plan.coversKwh}kWhまでの調整額`, `Adjustment for the first ${listed.plan.coversKwh} kWh`),
    unit: label("円", "yen"),
    signed: true,
  };
  return listed.plan.coversKwh ? [unit, first] : [unit];
}

/** The refusal of a plan that has neither a formula nor any published unit. */
export const lacksUnit = (problem?: Problem): boolean =>
  problem?.code === "missing-price" && problem.path === "/prices/adjustmentUnit";

/** `estimate` is the quote without any typed unit, and `plans` are its two plans in order. */
export function typedUnits(
  t: Translate,
  plans: ListedPlan[],
  estimate: Outcome<Quote>,
  billingMonth: IsoMonth,
  values: FormValues,
): TypedUnits {
  const quoted = [estimate.value?.plan, estimate.value?.compareWith];
  const asked = plans.flatMap((listed, index) => {
    const repeated = plans.findIndex((other) => keyOf(other) === keyOf(listed)) < index;
    const wanted = quoted[index] ? wantsUnit(quoted[index]) : lacksUnit(estimate.problem);
    if (repeated || !wanted) return [];
    // A unit belongs to one plan and month, so it never passes to another.
    const base = `/unit/${pathKey(keyOf(listed))}/${billingMonth}`;
    const fields = fieldsFor(t, listed, billingMonth);
    return [{ listed, base, fields, typed: readForm(fields, values, base) }];
  });
  const given = asked.filter(({ typed }) => Object.keys(typed).length > 0);
  return {
    fields: asked.flatMap(({ base, fields }) => fields.map((field) => ({ ...field, path: base + field.path }))),
    units: given.map(({ listed, typed }) => ({ ...idOf(listed), ...typed }) as PrintedUnit),
    placed: (problem) => ({
      ...problem,
      path: problem.path.replace(/^\/units\/(\d+)/, (path, index: string) => given[Number(index)]?.base ?? path),
    }),
  };
}
