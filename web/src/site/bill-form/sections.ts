// Sorts the plan's needs into the simple form and the sections of further options.
import type { PlanInfo, TariffInfo } from "denkidai/core";
import type { App, UsageData } from "../view.js";
import { checks } from "../../shared/fields.js";
import type { Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import { modeOf, PERIOD_FIELDS, sizeFields, usageFields, type UsageMode } from "../../shared/plan-fields.js";
import { fieldsFor, type FieldTable, type Section } from "./field-table.js";
import { DEMAND_FIELDS } from "./further-usage.js";
import { printedChargeFields, printedUnitFields } from "./printed-prices.js";

export interface BillForm {
  mode: UsageMode | "";
  simple: readonly Field[];
  /** Shown with the choice of plan. */
  withPlan: readonly Field[];
  printedUnit: readonly Field[];
  /** Empty until `loadFurtherSections` is done. Saved and linked inputs wait for that, so no value is passed over. */
  further: Section[];
}

const DISCOUNT_FIELDS: FieldTable = {
  "contract.options": ({ choices = [] }) =>
    checks("/contract/options", label("割引・手数料", "Discounts and fees"), choices),
};

let further: typeof import("./further-sections.js") | undefined;

/** The further options are not part of the first download. */
export async function loadFurtherSections(): Promise<void> {
  further ??= await import("./further-sections.js");
}

let latest: { basis: unknown[]; form: BillForm } | undefined;

/** A keystroke changes no field, so the form is kept until something that it rests on changes. */
export function billForm(app: App): BillForm {
  const { tariff, plan, usageData } = app;
  const mode = modeOf(plan, usageData, app.values("bill"));
  const basis = [tariff, plan, usageData, mode, further];
  if (!latest?.basis.every((each, index) => each === basis[index]))
    latest = { basis, form: formOf(tariff, plan, usageData, mode) };
  return latest.form;
}

function formOf(
  tariff: TariffInfo,
  plan: PlanInfo,
  usageData: UsageData | undefined,
  mode: BillForm["mode"],
): BillForm {
  const measured = mode === "file" && usageData?.intervals !== undefined;
  const sold = [usageData?.intervals, ...(usageData?.periods ?? []).map(({ usage }) => usage)];
  const inFile = [
    measured && "usage.maxDemandKw",
    mode === "file" && sold.some((each) => each && "exportKwh" in each) && "usage.exportKwh",
  ];
  const needs = plan.needs.filter(({ field }) => !inFile.includes(field));
  const usual = needs.filter(({ level }) => level !== "further");
  return {
    mode,
    simple: [...sizeFields(plan), ...usageFields(plan, mode), ...fieldsFor(DEMAND_FIELDS, usual)],
    withPlan: [...PERIOD_FIELDS, ...fieldsFor(DISCOUNT_FIELDS, needs)],
    printedUnit: [...printedUnitFields(plan), ...printedChargeFields(plan)],
    further: further?.furtherSections(tariff, plan, needs) ?? [],
  };
}

export function allFields(form: BillForm): Field[] {
  return [...form.simple, ...form.withPlan, ...form.printedUnit, ...form.further.flatMap(({ fields }) => fields)];
}
