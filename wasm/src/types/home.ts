// Panels, a battery and new appliances, as a scenario asks about them.
import type { Area, Decimal, DecimalIn, IsoMonth, IsoTime, Range } from "./common.js";

/** `HH:MM` on the half-hour. `to` is the end, and may lie past midnight: 22:00 to 06:00. */
export interface Hours {
  from: string;
  to: string;
}

/** New panels, beside any that the usage already shows. */
export interface Solar {
  /** 0 is none. */
  kw: DecimalIn;
  /** `south` by default. */
  facing?: "south" | "east" | "west";
  /** The customer's own figure for all the panels, in place of the area's normal yield. */
  yearlyKwh?: DecimalIn;
  /** Whose sunshine; by default the area of the customer's plan. */
  area?: Area;
  /**
   * The kW of the panels that the home has already, which count with the new ones towards the feed-in prices' limit of
   * 10 kW. By default the least that could generate the energy sold.
   */
  existingKw?: DecimalIn;
}

export interface Battery {
  /** What a full battery delivers. 0 is none. */
  kwh: DecimalIn;
  /** For charging and discharging; by default half of `kwh`. */
  kw?: DecimalIn;
  /** Round trip, as a share (0.9) or in percent (90). 0.9 by default. */
  efficiency?: DecimalIn;
}

/** The same kWh every day, spread evenly over `hours`. */
export interface AddedLoad {
  yearlyKwh: DecimalIn;
  hours: Hours;
}

/** Takes the price of energy sold from the price files, where `contract.exportPrice` gives none. */
export interface FeedIn {
  /** When the panels began to sell, which starts the term. Without it and `certified` they are new. */
  installed?: IsoMonth;
  /** When the panels were certified (認定), which sets the price. By default `installed`. */
  certified?: IsoMonth;
  /**
   * 出力制御対応機器の設置義務, which set the price from April 2015 to March 2020. By default true, except in the areas
   * of Tokyo, Chubu and Kansai.
   */
  outputControl?: boolean;
  /** The price once the feed-in term has ended (卒FIT); by default that of the area's incumbent. */
  afterPrice?: DecimalIn;
}

export interface PaybackRequest {
  /** What the panels and the battery cost the customer, after subsidies. */
  price: DecimalIn;
  /** 1 to 40; 20 by default. */
  years?: number;
}

/** Against the same plan without `solar` and `battery`. Only the price of energy sold differs from year to year. */
export interface Payback {
  /** The first year at whose end the price is made good; absent if none is. */
  year?: number;
  /** The same at the two ends of `balanceRange`. */
  earliest?: number;
  latest?: number;
  years: {
    year: number;
    /** In the first month of that year. */
    exportPrice?: Decimal;
    saving: number;
    /** The savings so far, less the price. */
    balance: number;
    balanceRange?: Range;
  }[];
}

/** Half-hours in which `use` + `charged` + `sold` = `generated` + `discharged` + `bought`, all in kWh. */
export interface Flows {
  /** Less what panels of unknown output already supply, whose surplus counts as `generated`. */
  use: Decimal[];
  generated: Decimal[];
  charged: Decimal[];
  discharged: Decimal[];
  bought: Decimal[];
  sold: Decimal[];
}

export interface HomeResult {
  /** With equipment: the mean day of August and of January, where the run has them. */
  typicalDays?: { summer?: Flows; winter?: Flows };
  /** With `flows: true`: every half-hour of each period. */
  flows?: (Flows & { start: IsoTime })[];
}
