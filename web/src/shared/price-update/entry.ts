// One month's figures from a utility's notice, and the price file that says the same.
import { levyYear, type Decimal, type IsoDate, type IsoMonth } from "denkidai/core";
import type { ListedPlan } from "../quote-request.js";
import { addMonths } from "../dates.js";

export interface Months {
  from: IsoMonth;
  to: IsoMonth;
}

/** Figures are as typed, for the core to check. What is absent stays as it was. */
export interface Entry {
  month: IsoMonth;
  /** The plan that the notice is for. The model bill is on it too. */
  listed: ListedPlan;
  unit?: Decimal;
  firstBlock?: Decimal;
  includesRelief: boolean;
  /** The island and market adjustments are printed apart from the unit. */
  fuelOnly: boolean;
  /** The unit is not for the company's other plans. */
  planOnly: boolean;
  fuel?: { window: Months; crude: Decimal; lng: Decimal; coal: Decimal };
  levy?: Decimal;
  relief?: { lowVoltage: Decimal; highVoltage: Decimal };
  /** The low-voltage relief as it was typed, where it looks more like an adjustment unit price. */
  strayUnit?: Decimal;
}

/** A parsed price file. Only the months of its records are read here. */
export interface PriceRecords extends Record<string, unknown> {
  units?: { billingMonth: IsoMonth }[];
  fuel?: { window: Months }[];
  levy?: { billingMonths: Months }[];
  relief?: { billingMonths: Months }[];
}

export function priceFile(entry: Entry, today: IsoDate, reliefKnownUntil?: IsoMonth): PriceRecords {
  const { month, listed, unit, firstBlock, includesRelief, fuel, levy, relief } = entry;
  const origin = {
    basis: "user-supplied",
    source: { ja: `お知らせから入力（${today}）`, en: `typed from the notice on ${today}` },
  };
  const series = { tariff: listed.tariff.id, ...(entry.planOnly && { plan: listed.plan.id }) };
  const published = {
    billingMonth: month,
    unit,
    firstBlock,
    includesRelief,
    covers: entry.fuelOnly ? ["fuel"] : undefined,
  };
  return {
    format: "denkidai-prices",
    formatVersion: 1,
    checked: today,
    ...(unit !== undefined && { units: [{ ...series, ...published, ...origin }] }),
    ...(fuel && { fuel: [{ ...fuel, ...origin }] }),
    ...(levy !== undefined && { levy: [{ billingMonths: levyYear(month), ...{ unit: levy, ...origin } }] }),
    ...(relief && { relief: [{ billingMonths: { from: month, to: month }, ...relief, ...origin }] }),
    // After a gap, nothing is known of the months between.
    ...(relief && reliefKnownUntil === addMonths(month, -1) && { reliefKnownUntil: month }),
  };
}
