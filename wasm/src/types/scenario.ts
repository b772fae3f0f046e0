import type { Bill, BillTotals, Contract, Events, Export, Period, Prices, Usage } from "./bill.js";
import type {
  Assumption,
  Basis,
  Decimal,
  DecimalIn,
  IsoDate,
  IsoMonth,
  Label,
  LineGroup,
  PlanId,
  Range,
  Span,
} from "./common.js";
import type { AddedLoad, Battery, FeedIn, HomeResult, Hours, Payback, PaybackRequest, Solar } from "./home.js";

/** The exact sum of each group of lines. Together they make the total beside them. */
export type Groups = Record<LineGroup, Decimal>;

export interface NamedPlan extends PlanId {
  name: Label;
  company: Label;
}

/** One of the four built-in profiles, or the id of one that a price file adds. */
export type ProfileId = "home" | "all-electric-home" | "office" | "factory" | (string & NonNullable<unknown>);

/** An assumed pattern of use. Weights are relative, from 0 to 10,000, with up to two decimals. */
export interface ProfileShape {
  /** A day's use in January to December. */
  months: DecimalIn[];
  /** 24 hours or 48 half-hours from midnight. */
  workday: DecimalIn[];
  /** The same for weekends and national holidays, on the scale of `workday`. */
  dayOff: DecimalIn[];
  /** How far each estimated month may lie from the profile, in percent either way. It sets `range`. */
  spreadPercent: DecimalIn;
}

export interface ProfileInfo extends ProfileShape {
  id: ProfileId;
  name: Label;
  description: Label;
  /** How sure the hours and the stated months are. */
  basis: Basis;
  /**
   * How far a month may lie below and above the profile, in percent, when it is three months or more from any known one.
   * Nearer months stray less. Where it is present it sets `range`, and `spreadPercent` is only the mean of the two.
   */
  spread?: { belowPercent: Decimal; abovePercent: Decimal };
}

/** A stated profile, or one with edits: what is left out comes from `base` (`home` by default). */
export type Profile = ProfileId | ({ base?: ProfileId } & Partial<ProfileShape>);

/** A further bill that the customer knows. Give `period` or `billingMonth`, and one of `kwh`, `bands` and `total`. */
export interface KnownMonth {
  period?: Span;
  /** ○月分: the month that starts on the year's reading day in the month before. */
  billingMonth?: IsoMonth;
  kwh?: DecimalIn;
  /** The kWh of each time band of the current plan. */
  bands?: Record<string, DecimalIn>;
  total?: DecimalIn;
}

/** What the customer knows, from which `profile` makes a year: one month, several, or only the household's size. */
export interface Estimate {
  /**
   * The days of the known bill. The year's reading day is the day on which it starts. With `months` or `household` it
   * may be left out, or come without usage and only place the year. Beside `date` it is by default the month before.
   */
  period?: Span;
  /** Up to 24 more bills. Each stands for its month of the year; the other months follow them all together. */
  months?: KnownMonth[];
  /** The number of people, in place of any usage. It needs `period`, `from` or `prices.asOf`. */
  household?: number;
  /** Sold in `period`. The other months follow the area's sunshine. */
  exportKwh?: DecimalIn;
  kwh?: DecimalIn;
  /** The bill's yen, in place of `kwh`. It is read on the plan (in `compare`, on `current`) at the prices of `period`. */
  total?: DecimalIn;
  /** In place of `kwh`: the customer's own split by time band, kept in each month. */
  bands?: Record<string, DecimalIn>;
  /**
   * The maximum demand of up to twelve months, oldest first, ending with `period`. A month of the year that is not
   * among them takes the last, scaled by its daily use.
   */
  demandKw?: DecimalIn[];
  /** The year's first day. By default the year ends with `period`, or starts with it when `prices.asOf` is given. */
  from?: IsoDate;
}

export interface PeriodInput {
  period: Period;
  usage?: Usage;
  /** Laid over the request's own. */
  prices?: Prices;
  /** In `year` only. */
  events?: Events;
  /** The yen paid for this period. In `compare` without `current`, the plans are compared with their sum. */
  paid?: DecimalIn;
}

/** Any of these may be combined. Usage is scaled first, then moved, then shaved; the equipment comes last. */
export interface WhatIf {
  /** Fuel by percent or value, market price, levy, relief. Laid over every period's prices. */
  prices?: Prices;
  /** No government relief from this billing month on; `true` for none at all. */
  reliefEnds?: IsoMonth | boolean;
  /** From −100 to 1,000. Demand moves with it. */
  usagePercent?: DecimalIn;
  /** Moves `percent` of each day's use in the hours `from` evenly into the hours `to`. Needs half-hours or a profile. */
  shift?: { from: Hours; to: Hours; percent: DecimalIn };
  /**
   * Holds demand to `kw`, or to `percent` below the highest; in every period, or only in the one billed as `month`.
   * The kWh stay the same: what is shaved is used in other hours of that day.
   */
  peak?: { kw?: DecimalIn; percent?: DecimalIn; month?: IsoMonth };
  powerFactor?: DecimalIn;
  /** Only what changes. */
  contract?: Contract;
  solar?: Solar;
  battery?: Battery;
  electricCar?: AddedLoad;
  waterHeater?: AddedLoad;
  /** Of `solar` and `battery`. It needs twelve periods or more. */
  payback?: PaybackRequest;
}

/**
 * One plan's net adjustment unit price as printed for one month, relief included. It settles that month. The plan's
 * other months are estimated from it, and keep their ranges.
 */
export interface PrintedUnit extends PlanId {
  adjustmentUnit: DecimalIn;
  adjustmentFirstBlock?: DecimalIn;
  /** By default the month of `prices.asOf` or of the quote's day, or else that of the last bill. */
  billingMonth?: IsoMonth;
}

/** A customer over a run of periods. Give one of `periods`, `usage.intervals` with `readingDay`, and `estimate`. */
export interface Scenario {
  /**
   * Bills the twelve months from this day, exactly as `quote` counts them: at this day's adjustments and levy, without
   * relief, and with each known change of the tariff's prices. Given periods or half-hours repeat in those months.
   */
  date?: IsoDate;
  contract?: Contract;
  /** In date order, at most 240. */
  periods?: PeriodInput[];
  /** Half-hours, and what holds for every period, such as `powerFactor`. */
  usage?: Pick<Usage, "intervals" | "powerFactor">;
  /** 1 to 31; a shorter month is read on its last day. Only whole periods are billed. */
  readingDay?: number;
  estimate?: Estimate;
  /** Turns totals into half-hours for the plans that need them. With `estimate` it is `home` by default. */
  profile?: Profile;
  /** The months before the first period, oldest first. */
  pastDemandKw?: DecimalIn[];
  /** Each month has the prices of its time; `asOf` looks ahead at those of one day instead. */
  prices?: Prices;
  strict?: boolean;
  /** At most one for each plan. */
  units?: PrintedUnit[];
  feedIn?: FeedIn;
  whatIf?: WhatIf;
}

export interface YearRequest extends PlanId, Scenario {
  /** `totals` leaves out lines and messages. */
  detail?: "lines" | "totals";
}

export interface YearSummary {
  total: number;
  /** `total` over the number of bills, to the nearest yen. */
  monthlyAverage: number;
  /** Takes in the ranges of the bills and, where a profile was used, usage that is off by its spread. */
  range?: Range;
  /** A charge is left out because its price is not known. `total` and `range` are then too low. */
  incomplete?: true;
  /** The first known change of prices in the twelve months from `date` or `prices.asOf`. Only `date` counts it in. */
  pricesChangeOn?: IsoDate;
  /** Where energy is sold at a known price. `net` is `total` less the amount, and is what plans are ranked by. */
  export?: Export;
  net?: number;
  netRange?: Range;
  /** Sold, with or without a price. */
  exportKwh?: number;
  /** From `whatIf.solar` and `intervals.generatedKwh`. What is not sold is `selfUseKwh`, a battery's losses included. */
  generatedKwh?: number;
  selfUseKwh?: number;
  /** With `whatIf.payback`; in `compare`, for the entries that have `bills`. */
  payback?: Payback;
  /** The plan's adjustment was not seen, so it is billed on an assumption. Its unit in `units` settles that. */
  adjustmentAssumed?: true;
  /** Points for the whole run. They are in no total. */
  rewardPoints?: number;
  /** Whether the tariff's prices are known to hold for every period. */
  pricesCurrent: boolean;
  /** Those of the scenario, then one of each kind from its bills. */
  assumptions: Assumption[];
}

/** The further bill that would narrow the range of an estimated year most. */
export interface NextBill {
  /** Its ○月分. */
  billingMonth: IsoMonth;
  /** Its days, if the meter is read on the same day as for the last known bill. */
  period: Span;
  /** By how many percent it would narrow the part of the range that comes from the usage. */
  narrowsPercent: number;
}

export interface YearTotals<B = BillTotals> extends YearSummary {
  /** In `year`, for an estimate that one more bill would narrow by a tenth or more. */
  nextBill?: NextBill;
  period: Span;
  kwh: number;
  /** `total` over `kwh`, to the sen; absent with no use. */
  yenPerKwh?: Decimal;
  groups: Groups;
  bills: B[];
}

/** Each bill has its `groups`, for stacked bars. */
export type Year = YearTotals<Bill>;

/** This less that: a negative amount is a saving. */
export interface Difference {
  total: number;
  monthlyAverage: number;
  /** Where either side sells energy: the difference in what is paid in the end. */
  net?: number;
  /** In `whatIf`, with `solar`: how far `net` may move with the weather. */
  netRange?: Range;
  /** `net`, or else `total`, without its sign, and which way it goes. */
  amount: number;
  direction: "cheaper" | "dearer" | "same";
  groups: Groups;
}

export interface WhatIfMonth {
  billingMonth: IsoMonth;
  before: number;
  after: number;
  difference: number;
  contractKwBefore?: Decimal;
  contractKwAfter?: Decimal;
  /** After the change: the average fuel price, the plan's cap on it, and whether the cap bites. */
  averageFuelPrice?: number;
  fuelCap?: number;
  fuelCapped: boolean;
}

export interface WhatIfResult extends HomeResult {
  /** Present when a field of the request had no effect. */
  assumptions?: Assumption[];
  before: Year;
  after: Year;
  difference: Difference;
  months: WhatIfMonth[];
  /** On a plan with a cap: in how many months it bites, and how much more the run would cost without it. */
  fuelCap?: { months: number; saved: number };
  /** With `whatIf.peak`: what the shaving alone does to the month of the highest peak and up to 11 after it. */
  peak?: {
    billingMonth: IsoMonth;
    demandKwBefore: Decimal;
    demandKwAfter: Decimal;
    difference: number;
    /** A `projected` month lies past the usage given, and repeats that of a year before. */
    months: (Omit<WhatIfMonth, "fuelCapped"> & { projected: boolean })[];
  };
}
