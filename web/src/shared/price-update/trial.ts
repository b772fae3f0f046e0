// Tries an entry in an engine of its own: a model bill before and after, and the other plans that it moves.
import type { BillTotals, Contract, Engine, IsoMonth } from "denkidai/core";
import { idOf, keyOf, type ListedPlan } from "../quote-request.js";
import { periodOfMonth } from "../dates.js";
import { attempt } from "../outcome.js";
import type { FormContext } from "./context.js";
import { priceFile, type Entry, type PriceRecords } from "./entry.js";
import { knownOf, type Known } from "./fields.js";
import { warningsOf, type Warning } from "./warnings.js";

const HOUSEHOLD_KWH = 260;
/** A month's hours at contract power, for a business. */
const LOAD_HOURS = 200;

export interface Model {
  contract: Pick<Contract, "amperes" | "kva" | "kw">;
  kwh: number;
}

export interface State {
  known: Known | undefined;
  bill: BillTotals | undefined;
}

export interface Trial {
  entry: Entry;
  file: PriceRecords;
  model: Model;
  before: State;
  after: State;
  others: ListedPlan[];
  warnings: Warning[];
}

function modelOf({ plan }: ListedPlan): Model {
  const isLow = (plan.voltageClass ?? "low") === "low";
  const size = Math.max(isLow ? 6 : 100, Math.ceil(Number(plan.sizeFrom ?? 0)));
  const need = plan.needs.find(({ field, level }) => /^contract\.(amperes|kva|kw)$/.test(field) && level !== "further");
  const sizes = need?.choices?.map(({ value }) => value) ?? [];
  const amperes = sizes.find((each) => Number(each) >= 30) ?? sizes.at(-1) ?? 30;
  const key = need?.field.replace("contract.", "");
  return {
    contract: key ? { [key]: key === "amperes" ? amperes : size } : {},
    kwh: isLow ? HOUSEHOLD_KWH : size * LOAD_HOURS,
  };
}

function stateOf(engine: Engine, listed: ListedPlan, month: IsoMonth): State {
  const { contract, kwh } = modelOf(listed);
  const periods = [{ period: periodOfMonth(month, listed.plan.byMonthOfUse), usage: { kwh } }];
  const profile = (listed.plan.voltageClass ?? "low") === "low" ? "home" : "office";
  const year = attempt(() => engine.year({ ...idOf(listed), contract, profile, periods, detail: "totals" }));
  return { known: knownOf(engine, listed, month), bill: year.value?.bills[0] };
}

/** Whether a unit filed under the company as a whole would be the one that the chosen plan is billed on. */
function reaches(engine: Engine, entry: Entry, today: string): boolean {
  const mark = "trial";
  const { units = [], ...file } = priceFile(entry, today);
  engine.addPrices({ ...file, units: units.map((record) => ({ ...record, source: mark })) });
  return knownOf(engine, entry.listed, entry.month)?.published?.source.en === mark;
}

/** A company's notice is for all its plans on one formula. A file for several areas has a unit for each. */
async function placed(context: FormContext, entry: Entry): Promise<Entry> {
  if (entry.unit === undefined || entry.planOnly) return entry;
  const common = entry.listed.tariff.areas.length === 1 && reaches(await context.scratch(), entry, context.today);
  return { ...entry, planOnly: !common };
}

/** Rejects with the core's refusal of a figure. */
export async function tryEntry(context: FormContext, typed: Entry): Promise<Trial> {
  const entry = await placed(context, typed);
  const { listed, month } = entry;
  const file = priceFile(entry, context.today, context.engine.priceStatus().reliefKnownUntil);
  const engine = await context.scratch();
  engine.addPrices(file);
  const figures = (known: Known | undefined) => [known?.unit, known?.firstBlock, known?.levy, known?.source].join();
  const moves = (each: ListedPlan) =>
    figures(knownOf(context.engine, each, month)) !== figures(knownOf(engine, each, month));
  return {
    entry,
    file,
    model: modelOf(listed),
    before: stateOf(context.engine, listed, month),
    after: stateOf(engine, listed, month),
    others: context.plans.filter((each) => keyOf(each) !== keyOf(listed) && moves(each)),
    warnings: warningsOf(context, entry, file),
  };
}
