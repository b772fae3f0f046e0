import type { Bill, BillRequest, Usage } from "./bill.js";
import type { Assumption, Decimal, DecimalIn, IsoDate, Label, Range } from "./common.js";
import type { Profile } from "./scenario.js";

export interface PaidBillRequest extends BillRequest {
  /** The yen that were really paid. By default the computed total. */
  paid?: DecimalIn;
}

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

export interface CauseOfChange {
  /** What changed. */
  cause: Cause;
  /** Its name for a customer. */
  label: Label;
  /** In whole yen: positive where it raised the bill, and 0 where it did not change. */
  amount: number;
}

export interface BillChange {
  /** The later total less the earlier one, in yen. A bill's `paid` takes the place of its total. */
  change: number;
  /** `change` without its sign. */
  amount: number;
  /** What the later bill is against the earlier one. */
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

export interface UsageSoFar {
  /** The last day that the usage includes. */
  through: IsoDate;
  /** The kWh from the first day of the period to the end of that day. */
  kwh?: DecimalIn;
  /** The same by the id of each time band, in place of `kwh`. */
  bands?: Record<string, DecimalIn>;
}

export interface ForecastRequest extends Omit<BillRequest, "usage"> {
  /** Required, unless `usage.intervals` gives the half-hours so far. */
  soFar?: UsageSoFar;
  /** As in a bill. `intervals` start with the period, and may stop early. */
  usage?: Omit<Usage, "kwh" | "bands">;
  /** Gives the seasons, and the hours where the plan needs them. `home` by default on a low-voltage plan. */
  profile?: Profile;
}

/** The bill of the whole period at the expected usage. */
export interface Forecast extends Bill {
  /** The likely totals in yen, given the remaining days and any price that is not yet known. */
  range: Range;
  /** The whole period's kWh at the two ends of `range`. */
  kwhRange: { low: number; high: number };
  /** The whole days that the forecast rests on: the last one, their number and their kWh. */
  soFar: { through: IsoDate; days: number; kwh: Decimal };
  /** The days of the period after `soFar.through`. */
  daysLeft: number;
}
