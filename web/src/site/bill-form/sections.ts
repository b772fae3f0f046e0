// Sorts the plan's needs into the simple form and the sections of further options.
import type { Label, Need, PlanInfo, TariffInfo } from "denkidai/core";
import type { App, UsageData } from "../view.js";
import type { Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import { modeOf, PERIOD_FIELDS, sizeFields, usageFields, type UsageMode } from "../../shared/plan-fields.js";
import { DEMAND_FIELDS, type FieldTable } from "./further-usage.js";
import { folds } from "../screens/bill/later.js";
import { printedChargeFields, printedUnitFields } from "./printed-prices.js";

export interface Section {
  id: string;
  title: Label;
  fields: readonly Field[];
}

export interface BillForm {
  mode: UsageMode | "";
  simple: readonly Field[];
  /** Shown with the choice of plan. */
  withPlan: readonly Field[];
  printedUnit: readonly Field[];
  /** Empty until the folds are here. Saved and linked inputs wait for them, so no value is passed over. */
  further: Section[];
}

const DISCOUNT_FIELDS: FieldTable = {
  "contract.options": ({ choices = [] }) => ({
    kind: "checks",
    path: "/contract/options",
    label: label("割引・手数料", "Discounts and fees"),
    choices,
  }),
};

/** In the table's order. */
export function fieldsFor(table: FieldTable, needs: readonly Need[]): Field[] {
  return Object.entries(table).flatMap(([field, make]) => needs.filter((need) => need.field === field).flatMap(make));
}

let latest: { basis: unknown[]; form: BillForm } | undefined;

/** A keystroke changes no field, so the form is kept until something that it rests on changes. */
export function billForm(app: App): BillForm {
  const { tariff, plan, usageData } = app;
  const mode = modeOf(plan, usageData, app.values("bill"));
  const basis = [tariff, plan, usageData, mode, folds];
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
    further: folds?.furtherSections(tariff, plan, needs) ?? [],
  };
}

export function allFields({ simple, withPlan, printedUnit, further }: BillForm): Field[] {
  return [...simple, ...withPlan, ...printedUnit, ...further.flatMap(({ fields }) => fields)];
}
