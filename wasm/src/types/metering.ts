// Usage from meter readings, after a missed reading, and by agreement.
import type { DecimalIn } from "./common.js";
import type { TermsId, Working } from "./working.js";

/** The meter readings of one period. */
export interface MeterUsageRequest extends TermsId {
  /** The meters. Enter an exchanged meter as two: their kWh are added, and the higher demand counts. */
  meters: {
    /** The reading at the start of the period. */
    previous: DecimalIn;
    /** The reading at the end of the period. One below `previous` needs `digits`. */
    current: DecimalIn;
    /** The meter's multiplier (乗率). By default there is none, and the meter is read to the whole number. */
    multiplier?: DecimalIn;
    /**
     * The number of digits before the dial's decimal point, from 1 to 12. It is needed when the dial has rolled
     * over.
     */
    digits?: DecimalIn;
    /** The reading of the demand meter, in kW before the multiplier. */
    demand?: DecimalIn;
    /**
     * Whether it is a recording meter (記録型計量器), which some terms read to its last decimal. The default is
     * `false`.
     */
    recording?: boolean;
  }[];
}

/** The usage to bill. */
export interface MeteredUsage extends Working {
  /** The usage, in whole kWh. */
  kwh: number;
  /** The maximum demand, in whole kW. It is absent when the request gives none. */
  maxDemandKw?: number;
}

/** A run of days with one contract size. */
export interface SizedDays {
  /** The number of days. */
  days: DecimalIn;
  /** The contract's size during those days, in its own unit. Give it in every entry or in none. */
  size?: DecimalIn;
}

/** The readings before and after one that was missed. */
export interface MissedReadingRequest extends TermsId {
  /** The usage that the last reading showed, in kWh. It gives `provisionalKwh`. */
  previousKwh?: DecimalIn;
  /** The number of months that `previousKwh` covered. The default is 1. */
  previousMonths?: DecimalIn;
  /** The usage that the next reading showed, in kWh. It needs `months` or `periods`, and gives `settledKwh`. */
  kwh?: DecimalIn;
  /** The number of months over which `kwh` is divided equally, from 1 to 120. */
  months?: DecimalIn;
  /** The periods over which `kwh` is divided in proportion to days × size. Give this or `months`. */
  periods?: SizedDays[];
}

/** The usage to bill around a missed reading. */
export interface MissedReading extends Working {
  /** The kWh that are billed for each month until the next reading. */
  provisionalKwh?: number;
  /** Each month's share of the next reading, in kWh. Earlier shares are rounded, and the last takes the remainder. */
  settledKwh?: number[];
}

/** What is known about the usage of a period in which the meter was faulty. */
export interface AgreedUsageRequest extends TermsId {
  /**
   * How the usage is agreed. The three methods that name earlier months, and `new-meter`, scale `kwh` by days.
   * `reference-meter` takes `kwh` as it is. `meter-error` divides it by 100% plus the error. `equipment` adds up
   * `loads`.
   */
  method:
    | "previous-month"
    | "same-month-last-year"
    | "previous-three-months"
    | "equipment"
    | "new-meter"
    | "reference-meter"
    | "meter-error";
  /** The usage that was measured, in kWh. Every method but `equipment` requires it. */
  kwh?: DecimalIn;
  /** The maximum demand that was measured, in kW. `meter-error` corrects it, and the other methods keep it. */
  maxDemandKw?: DecimalIn;
  /** The number of days over which `kwh` was measured. The terms set a minimum for `new-meter`. */
  measuredDays?: DecimalIn;
  /** The number of days whose usage is to be agreed. */
  days?: DecimalIn;
  /** Replaces `measuredDays` when the contract's size changed. Each entry needs its `size`. */
  measuredParts?: SizedDays[];
  /** Replaces `days` when the contract's size changed. Each entry needs its `size`. */
  parts?: SizedDays[];
  /** The equipment that was used, for the method `equipment`. */
  loads?: {
    /** The input of one machine, in kW. */
    kw: DecimalIn;
    /** The hours for which it ran. */
    hours: DecimalIn;
    /** The number of such machines. The default is 1. */
    count?: DecimalIn;
  }[];
  /** The meter's error in percent, for the method `meter-error`. It is positive when the meter runs fast. */
  errorPercent?: DecimalIn;
}
