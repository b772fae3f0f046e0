// The printed adjustment units that make a plan's total exact, where its adjustment could only be assumed.
import type { PlanId, PrintedUnit, YearSummary } from "denkidai/core";
import { html, nothing } from "lit";
import { reveal } from "../bill/cautions.js";
import { addMonths } from "../../../shared/dates.js";
import { select } from "../../../shared/fields.js";
import { chosen, pathKey, type Field } from "../../../shared/form-model.js";
import { month } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import { printedUnitForm, readPrintedUnit, type UnitQuestion } from "../../../shared/printed-unit.js";
import { fold } from "../../../shared/widgets.js";
import { keyOf, type Page } from "./page.js";

const WHOSE = "/unitOf";

export const unitPath = (plan: PlanId): string => `/units/${pathKey(keyOf(plan))}`;

/** The bills that can have arrived or been announced, and the one that a unit was typed for. */
function monthField({ t, store }: Page, typed: string): Field {
  const months = new Set([...[1, 0, -1, -2, -3].map((count) => addMonths(store.today, count)), typed]);
  const choices = [...months].map((value) => ({ value, label: month(t, value) + t("分", "") }));
  return select("/billingMonth", label("何月分の単価", "Its billing month"), choices);
}

const monthOf = ({ store }: Page, plan: PlanId) =>
  store.values("scenarios")[`${unitPath(plan)}/billingMonth`] ?? store.today.slice(0, 7);

const questionOf = (page: Page, { tariff, plan }: PlanId): UnitQuestion => {
  const id = { tariff, plan };
  return { id, plan: page.infoOf(id) ?? {}, billingMonth: monthOf(page, id), base: unitPath(id) };
};

/** The unit on the bill form settles the customer's own plan too, where that plan's is assumed or has no formula. */
export function unitOnBill({ store, current }: Page): PrintedUnit | undefined {
  const { adjustmentUnit, adjustmentFirstBlock } = store.request().prices ?? {};
  const billingMonth = store.bill().value?.billingMonth;
  const wanted = store.plan.adjustmentAssumed ?? store.plan.publishedOnly;
  if (!wanted || adjustmentUnit === undefined || !billingMonth) return undefined;
  return { ...current, adjustmentUnit, adjustmentFirstBlock, billingMonth };
}

function typedUnits(page: Page): PrintedUnit[] {
  const values = page.store.values("scenarios");
  return page.plansInArea().flatMap(({ id }) => {
    const path = unitPath(id);
    if (!values[`${path}/adjustmentUnit`]?.trim()) return (keyOf(id) === keyOf(page.current) && unitOnBill(page)) || [];
    return readPrintedUnit(questionOf(page, id), values) ?? [];
  });
}

/** A unit that the core refuses is shown at its field, and the figures go on without it. */
function checkedUnits(page: Page): { sound: PrintedUnit[]; refused: Problem[] } {
  const faultOf = (unit: PrintedUnit): Problem | undefined => {
    const { tariff, plan, billingMonth = "", ...prices } = unit;
    const { problem } = attempt(() => page.store.engine.adjustment({ tariff, plan, billingMonth, prices }));
    return problem && { ...problem, path: unitPath(unit) + problem.path.replace(/^\/prices/, "") };
  };
  const units = typedUnits(page);
  const faults = page.ask("units", units, (all) => all.map(faultOf)).value ?? [];
  return { sound: units.filter((_, index) => !faults[index]), refused: faults.filter((fault) => fault !== undefined) };
}

/** The `units` of a request about these plans. */
export function unitsFor(page: Page, plans?: readonly PlanId[]): { units?: PrintedUnit[] | undefined } {
  const units = checkedUnits(page).sound.filter((unit) => plans?.some((plan) => keyOf(plan) === keyOf(unit)) ?? true);
  return { units: units[0] && units };
}

export const hasUnit = (page: Page, plan: PlanId): boolean =>
  typedUnits(page).some((unit) => keyOf(unit) === keyOf(plan));

/** Opens the form on one plan. */
export function askForUnit(page: Page, plan: PlanId): void {
  page.set("scenarios", { [WHOSE]: keyOf(plan) });
  queueMicrotask(() => reveal(`${unitPath(plan)}/adjustmentUnit`));
}

/** It stands apart from the list, whose rows change places while a unit is typed. */
export function unitForm(page: Page, plans: readonly (PlanId & Pick<YearSummary, "adjustmentAssumed">)[]): unknown {
  const { t, store } = page;
  const values = store.values("scenarios");
  const open = plans.filter((plan) => plan.adjustmentAssumed ?? (keyOf(plan) === values[WHOSE] || hasUnit(page, plan)));
  // The order of the ranking would change which plan is the first choice, under the hand that types.
  const choices = open
    .map((plan) => ({ value: keyOf(plan), label: page.nameOf(plan).full }))
    .sort((first, second) => first.value.localeCompare(second.value, "en"));
  const whose = select(WHOSE, label("プラン", "Plan"), choices);
  const plan = open.find((each) => keyOf(each) === chosen(whose, values[WHOSE]));
  if (!plan) return nothing;
  const path = unitPath(plan);
  const billingMonth = monthOf(page, plan);
  const when = { ...monthField(page, billingMonth), path: `${path}/billingMonth` };
  const picker = choices.length > 1 || keyOf(plan) !== keyOf(page.current) ? [whose] : [];
  const problem = checkedUnits(page).refused.find((each) => each.path.startsWith(`${path}/`));
  const defaults = { [`${path}/billingMonth`]: billingMonth };
  // The month is saved with the unit, or next month would take it for its own.
  const pin = ({ target }: Event) => {
    if (target instanceof HTMLInputElement) page.set("scenarios", { ...defaults, [WHOSE]: keyOf(plan) });
  };
  const form = printedUnitForm(t, {
    ...questionOf(page, plan),
    engine: () => store.engine,
    values,
    onChange: (next) => page.set("scenarios", next),
    draw: (fields) => page.form("scenarios", [...picker, ...fields, when], problem, defaults),
  });
  const content = html`<div class="stack" @input=${pin}>${form}</div>`;
  return fold(t("調整単価を入力して確かめる", "Settle a plan by its adjustment unit price"), content, "units");
}
