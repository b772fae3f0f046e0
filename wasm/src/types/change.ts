import type { Bill, BillRequest, Usage } from "./bill.js";
import type { Assumption, Decimal, DecimalIn, IsoDate, Label, Range } from "./common.js";
import type { Profile } from "./scenario.js";

/** A bill, and what was really paid for it. */
export interface PaidBillRequest extends BillRequest {
  /** The yen that were really paid. By default the computed total. */
  paid?: DecimalIn;
}

/** Two bills to compare. */
export interface ChangeRequest {
  /** The earlier bill. */
  before: PaidBillRequest;
  /** The later bill. */
  after: PaidBillRequest;
}

/**
 * `days` is pro-rating, `prices` the plan's own unit prices, `adjustment` the fuel, market and island adjustments
 * before relief, `plan` a change of plan, and `events` outages, suspensions and disasters. `other` is the part of the
 * change in the yen `paid` that the computed bills do not have.
 */
export type Cause =
  "usage" | "contract" | "days" | "prices" | "adjustment" | "relief" | "levy" | "plan" | "events" | "other";

/** One cause of the change between two bills. */
export interface CauseOfChange {
  /** What changed. */
  cause: Cause;
  /** The cause's name, for a customer. */
  label: Label;
  /** Its effect in whole yen: positive when it raised the bill, and 0 when it did not change. */
  amount: number;
}

/** The difference between two bills, split into its causes. */
export interface BillChange {
  /** The later total less the earlier one, in yen. A bill's `paid` takes the place of its total. */
  change: number;
  /** `change` without its sign, in yen. */
  amount: number;
  /** Whether the later bill is cheaper or dearer than the earlier one. */
  direction: "cheaper" | "dearer" | "same";
  /** Every cause, in the order of attribution. The amounts add up to exactly `change`. */
  causes: CauseOfChange[];
  /** The largest cause in the direction of the change. Absent where the totals are equal. */
  mainCause?: Cause;
  /** The earlier bill, with its own assumptions. */
  before: Bill;
  /** The later bill, with its own assumptions. */
  after: Bill;
  /** What the split into causes assumes. */
  assumptions: Assumption[];
}

/** The usage in the first days of a period. */
export interface UsageSoFar {
  /** The last day that the usage includes. */
  through: IsoDate;
  /** The kWh from the first day of the period to the end of that day. */
  kwh?: DecimalIn;
  /** The kWh so far in each time band, by the band's id, in place of `kwh`. */
  bands?: Record<string, DecimalIn>;
}

/** A period in progress, and its usage so far. */
export interface ForecastRequest extends Omit<BillRequest, "usage"> {
  /** The usage so far. It is required unless `usage.intervals` gives the half-hours so far. */
  soFar?: UsageSoFar;
  /** The other facts about the usage, as in a bill. `intervals` must start with the period, and may stop early. */
  usage?: Omit<Usage, "kwh" | "bands">;
  /**
   * The assumed pattern of use, which gives the seasons and, where the plan needs them, the hours. On a low-voltage
   * plan the default is `home`.
   */
  profile?: Profile;
}

/** The bill of the whole period at the expected usage. */
export interface Forecast extends Bill {
  /** The likely totals in yen, given the remaining days and any price that is not yet known. */
  range: Range;
  /** The whole period's kWh at the two ends of `range`. */
  kwhRange: {
    /** The usage at the lower end, in kWh. */
    low: number;
    /** The usage at the upper end, in kWh. */
    high: number;
  };
  /** The whole days that the forecast is based on. */
  soFar: {
    /** The last of those days. */
    through: IsoDate;
    /** The number of those days. */
    days: number;
    /** Their usage, in kWh. */
    kwh: Decimal;
  };
  /** The number of days in the period after `soFar.through`. */
  daysLeft: number;
}

/** A bill's request. A contract size in another unit than the plan's is converted, counting 10 A as 1 kVA and as 1 kW. */
export interface RepriceRequest extends BillRequest {
  /** The day whose tariff prices the whole period. By default the period keeps its own. */
  date?: IsoDate;
}
