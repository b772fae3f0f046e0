// Panels, a battery and new appliances, as a scenario asks about them.
import type { Area, Decimal, DecimalIn, IsoMonth, IsoTime, Range } from "./common.js";

/** A range of hours in each day. It can cross midnight, as 22:00 to 06:00 does. */
export interface Hours {
  /** The start, as `HH:MM` on the hour or half-hour. */
  from: string;
  /** The end, as `HH:MM` on the hour or half-hour. */
  to: string;
}

/** New solar panels, in addition to any that the usage already reflects. */
export interface Solar {
  /** The panels' capacity, in kW. 0 means no panels. */
  kw: DecimalIn;
  /** The direction that the panels face. The default is `south`. */
  facing?: "south" | "east" | "west";
  /** The yearly output of all the new panels, in kWh. The default is the area's normal yield. */
  yearlyKwh?: DecimalIn;
  /** The area whose sunshine is used. The default is the area of the customer's plan. */
  area?: Area;
  /**
   * The capacity of the panels that the home already has, in kW. They count with the new ones towards the 10 kW
   * limit of the feed-in prices. The default is the smallest capacity that could generate the energy sold.
   */
  existingKw?: DecimalIn;
}

/** A new home battery. */
export interface Battery {
  /** The energy that a full battery delivers, in kWh. 0 means no battery. */
  kwh: DecimalIn;
  /** The greatest power of charging and discharging, in kW. The default is half of `kwh`. */
  kw?: DecimalIn;
  /** The round-trip efficiency, as a share (0.9) or in percent (90). The default is 0.9. */
  efficiency?: DecimalIn;
}

/** A new appliance that uses the same kWh every day. */
export interface AddedLoad {
  /** The energy that it uses in a year, in kWh. */
  yearlyKwh: DecimalIn;
  /** The hours in which it runs. Each day's use is spread evenly over them. */
  hours: Hours;
}

/** Takes the price of energy sold from the price files, when `contract.exportPrice` gives none. */
export interface FeedIn {
  /**
   * The month in which the panels began to sell, which starts the feed-in term. Without this and `certified`, the
   * panels are new.
   */
  installed?: IsoMonth;
  /** The month in which the panels were certified (認定), which sets the price. The default is `installed`. */
  certified?: IsoMonth;
  /**
   * Whether the panels had to have output control equipment (出力制御対応機器), which affected the price from April
   * 2015 to March 2020. The default is `true`, except in the Tokyo, Chubu and Kansai areas.
   */
  outputControl?: boolean;
  /**
   * The price after the feed-in term has ended (卒FIT), in yen per kWh. The default is the price of the area's
   * incumbent utility.
   */
  afterPrice?: DecimalIn;
}

/** What the equipment costs, for computing when it pays for itself. */
export interface PaybackRequest {
  /** What the panels and the battery cost the customer after subsidies, in yen. */
  price: DecimalIn;
  /** The number of years to compute, from 1 to 40. The default is 20. */
  years?: number;
}

/**
 * The savings compared with the same plan without `solar` and `battery`. Only the price of energy sold differs from
 * year to year.
 */
export interface Payback {
  /** The first year by whose end the savings cover the price. It is absent if no computed year does. */
  year?: number;
  /** The same year at the upper end of `balanceRange`. */
  earliest?: number;
  /** The same year at the lower end of `balanceRange`. */
  latest?: number;
  /** The figures of each year. */
  years: {
    /** The year's number, from 1. */
    year: number;
    /** The price of energy sold in the first month of that year, in yen per kWh. */
    exportPrice?: Decimal;
    /** That year's saving, in yen. */
    saving: number;
    /** The savings so far minus the price, in yen. */
    balance: number;
    /** The likely values of `balance`. */
    balanceRange?: Range;
  }[];
}

/** The energy of each half-hour. In each, `use` + `charged` + `sold` = `generated` + `discharged` + `bought`. */
export interface Flows {
  /**
   * The home's use, in kWh. It excludes what existing panels of unknown output supply; their surplus counts as
   * `generated`.
   */
  use: Decimal[];
  /** The panels' output, in kWh. */
  generated: Decimal[];
  /** The energy put into the battery, in kWh. */
  charged: Decimal[];
  /** The energy taken from the battery, in kWh. */
  discharged: Decimal[];
  /** The energy bought from the grid, in kWh. */
  bought: Decimal[];
  /** The energy sold to the grid, in kWh. */
  sold: Decimal[];
}

/** How energy flows in a home with new equipment. */
export interface HomeResult {
  /** An average day in summer and in winter. It is present when the what-if adds equipment. */
  typicalDays?: {
    /** The average day of August, if the periods include it. */
    summer?: Flows;
    /** The average day of January, if the periods include it. */
    winter?: Flows;
  };
  /** Every half-hour of each period. It is present with `flows: true`. */
  flows?: (Flows & {
    /** The start of the period's first half-hour. */
    start: IsoTime;
  })[];
}
