import type { Assumption, Decimal, IsoMonth } from "./common.js";
import type { HomeResult } from "./home.js";
import type { Difference, Year } from "./scenario.js";

/** One month without and with the change. */
export interface WhatIfMonth {
  /** The billing month (○月分). */
  billingMonth: IsoMonth;
  /** The bill without the change, in yen. */
  before: number;
  /** The bill with the change, in yen. */
  after: number;
  /** `after` minus `before`, in yen. */
  difference: number;
  /** The contract power without the change, in kW. */
  contractKwBefore?: Decimal;
  /** The contract power with the change, in kW. */
  contractKwAfter?: Decimal;
  /** The average fuel price with the change, in yen per kl. */
  averageFuelPrice?: number;
  /** The plan's cap on the average fuel price, in yen per kl. It is absent when there is none. */
  fuelCap?: number;
  /** Whether the cap lowers this month's bill with the change. */
  fuelCapped: boolean;
}

/** The same periods without and with a change. */
export interface WhatIfResult extends HomeResult {
  /** Notes on fields of the request that had no effect. It is absent when there are none. */
  assumptions?: Assumption[];
  /** The bills without the change. */
  before: Year;
  /** The bills with the change. */
  after: Year;
  /** `after` minus `before`. */
  difference: Difference;
  /** The comparison for each month. */
  months: WhatIfMonth[];
  /** What the cap on the fuel adjustment does with the change. It is present on a plan with a cap. */
  fuelCap?: {
    /** The number of months in which the cap applies. */
    months: number;
    /** How much more the bills would cost without the cap, in yen. */
    saved: number;
  };
  /** What `whatIf.peak` alone does to the month with the highest demand and to as many as 11 months after it. */
  peak?: {
    /** The billing month with the highest demand. */
    billingMonth: IsoMonth;
    /** That month's maximum demand without the limit, in kW. */
    demandKwBefore: Decimal;
    /** That month's maximum demand with the limit, in kW. */
    demandKwAfter: Decimal;
    /** The change in the sum of those bills, in yen. A saving is negative. */
    difference: number;
    /** The comparison for each of those months. */
    months: (Omit<WhatIfMonth, "fuelCapped"> & {
      /** Whether the month lies after the given usage, and so repeats the month of a year before. */
      projected: boolean;
    })[];
  };
}
