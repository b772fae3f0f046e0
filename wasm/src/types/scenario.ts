import type { Bill, BillTotals, Contract, Events, Export, Period, Prices, Usage } from "./bill.js";
import type {
  Assumption,
  Basis,
  Decimal,
  DecimalIn,
  Groups,
  IsoDate,
  IsoMonth,
  Label,
  PlanId,
  Range,
  Span,
} from "./common.js";
import type { AddedLoad, Battery, FeedIn, Hours, Payback, PaybackRequest, Solar } from "./home.js";

/** A plan with its names. */
export interface NamedPlan extends PlanId {
  /** The plan's name. */
  name: Label;
  /** The retailer's name. */
  company: Label;
}

/** One of the four built-in profiles, or the id of one that a price file adds. */
export type ProfileId = "home" | "all-electric-home" | "office" | "factory" | (string & NonNullable<unknown>);

/** An assumed pattern of use. Its weights are relative, from 0 to 10,000, with up to two decimals. */
export interface ProfileShape {
  /** Twelve weights: the use of one day in January to December. */
  months: DecimalIn[];
  /** The weights of the 24 hours or 48 half-hours of a working day, from midnight. */
  workday: DecimalIn[];
  /** The weights for weekends and national holidays, on the same scale as `workday`. */
  dayOff: DecimalIn[];
  /**
   * How far each estimated month may differ from the profile, in percent either way. It sets the result's `range`.
   */
  spreadPercent: DecimalIn;
}

/** A pattern of use that a request can name. */
export interface ProfileInfo extends ProfileShape {
  /** The value for a request's `profile`. */
  id: ProfileId;
  /** The profile's name. */
  name: Label;
  /** One sentence on when the use falls. */
  description: Label;
  /** How reliable its hours and months are. */
  basis: Basis;
  /**
   * How far a month may differ from the profile when it is three months or more from any known bill. Nearer months
   * differ less. When present it sets `range`, and `spreadPercent` is only the mean of its two figures.
   */
  spread?: {
    /** How far the month may be below the profile, in percent. */
    belowPercent: Decimal;
    /** How far the month may be above the profile, in percent. */
    abovePercent: Decimal;
  };
}

/** A pattern of use: the id of a profile, or an object that changes parts of one. */
export type Profile =
  | ProfileId
  | ({
      /** The profile that supplies whatever the object leaves out. The default is `home`. */
      base?: ProfileId;
    } & Partial<ProfileShape>);

/** Another bill that the customer knows. Give `period` or `billingMonth`, and one of `kwh`, `bands` and `total`. */
export interface KnownMonth {
  /** The days of the bill. */
  period?: Span;
  /**
   * The billing month (○月分). Its period starts in the month before, on the day of the month of `estimate.period`,
   * or else of `date` or `estimate.from`, or else on the 1st.
   */
  billingMonth?: IsoMonth;
  /** The bill's usage, in kWh. */
  kwh?: DecimalIn;
  /** The kWh of each time band of the current plan. */
  bands?: Record<string, DecimalIn>;
  /** The bill's total, in yen. */
  total?: DecimalIn;
}

/**
 * What the customer knows, from which `profile` estimates a year: one bill, several bills, or only the household's
 * size.
 */
export interface Estimate {
  /**
   * The days of the known bill. Its first day sets the reading day of the whole year. With `months` or `household`
   * it can be left out, or given without usage only to set the dates. With `date`, the default is the month before
   * that day.
   */
  period?: Span;
  /**
   * Up to 24 more bills. Each is used for its month of the year, and all of them together set the level of the
   * other months.
   */
  months?: KnownMonth[];
  /**
   * The number of people, from 1 to 20, in place of any usage. It requires `period`, `from`, `date` or
   * `prices.asOf`.
   */
  household?: number;
  /** The energy sold in `period`, in kWh. The other months follow the area's sunshine. */
  exportKwh?: DecimalIn;
  /** The usage in `period`, in kWh. */
  kwh?: DecimalIn;
  /**
   * The bill's total in yen, in place of `kwh`. It is converted to kWh on the plan (in `compare`, on `current`) at
   * the prices of `period`.
   */
  total?: DecimalIn;
  /** The kWh of each time band in `period`, in place of `kwh`. Every month keeps the same proportions. */
  bands?: Record<string, DecimalIn>;
  /**
   * The maximum demand of up to twelve months in kW, oldest first and ending with `period`. Any other month takes
   * the last value, scaled by its daily use.
   */
  demandKw?: DecimalIn[];
  /** The year's first day. By default the year ends with `period`, or starts with it when `prices.asOf` is given. */
  from?: IsoDate;
}

/** One bill in a series. */
export interface PeriodInput {
  /** The days of the bill. */
  period: Period;
  /** The usage in those days. */
  usage?: Usage;
  /** Prices that override the request's `prices` for this bill. */
  prices?: Prices;
  /** What happened in those days. Only `year` accepts it. */
  events?: Events;
  /** The yen paid for this period. In `compare` without `current`, the plans are compared with their sum. */
  paid?: DecimalIn;
}

/**
 * Changes to try, in any combination. Usage is scaled first, then shifted, then limited by `peak`, and equipment is
 * added last.
 */
export interface WhatIf {
  /** Fuel prices, market prices, the levy or relief, which override those of every period. */
  prices?: Prices;
  /**
   * The first billing month without government relief, or `true` for no relief at all. By default relief is
   * unchanged.
   */
  reliefEnds?: IsoMonth | boolean;
  /** Changes usage and demand by this percentage, from −100 to 1,000. The default is 0. */
  usagePercent?: DecimalIn;
  /** Moves part of each day's use to other hours. It requires half-hourly usage or a profile. */
  shift?: {
    /** The hours that use is taken from. */
    from: Hours;
    /** The hours that it is spread over evenly. */
    to: Hours;
    /** The share of the use in `from` that moves, from 0 to 100 percent. */
    percent: DecimalIn;
  };
  /**
   * Limits demand to `kw` or by `percent`. The kWh stay the same, because the energy is used in other hours of the
   * same day.
   */
  peak?: {
    /** The highest demand that is allowed, in kW. */
    kw?: DecimalIn;
    /** How far below the highest demand the limit is, from 0 to 99 percent. */
    percent?: DecimalIn;
    /** Applies the limit only in this billing month. By default it applies in every period. */
    month?: IsoMonth;
  };
  /** A new power factor for every period, in percent. */
  powerFactor?: DecimalIn;
  /** The fields of the contract that change. */
  contract?: Contract;
  /** Adds solar panels. */
  solar?: Solar;
  /** Adds a home battery. */
  battery?: Battery;
  /** Adds the charging of an electric car. */
  electricCar?: AddedLoad;
  /** Adds an electric water heater. */
  waterHeater?: AddedLoad;
  /** Computes when `solar` and `battery` pay for themselves. It requires twelve periods or more. */
  payback?: PaybackRequest;
}

/**
 * One plan's adjustment unit price as a bill prints it for one month. That month becomes exact. The plan's other
 * months are estimated from it, and keep their ranges.
 */
export interface PrintedUnit extends PlanId {
  /** The net adjustment unit price after relief, in yen per kWh. */
  adjustmentUnit: DecimalIn;
  /** The net adjustment for the kWh that a minimum charge covers, in yen per contract. */
  adjustmentFirstBlock?: DecimalIn;
  /**
   * The billing month (○月分). The default is the month of `prices.asOf` or of `date`, or else that of the last
   * bill.
   */
  billingMonth?: IsoMonth;
}

/**
 * A customer over a series of periods. Give one of `periods`, `usage.intervals` with `readingDay`, and `estimate`.
 */
export interface Scenario {
  /**
   * Bills the twelve months from this day, exactly as `quote` does: with this day's adjustments and levy, without
   * relief, and with each known change of the tariff's prices. Given periods or half-hours repeat in those months.
   * By default the periods keep their own dates.
   */
  date?: IsoDate;
  /** The customer's contract, which is used for every period. */
  contract?: Contract;
  /** The bills in date order, at most 240. */
  periods?: PeriodInput[];
  /** Half-hourly usage for the whole series, and the power factor of every period. */
  usage?: Pick<Usage, "intervals" | "powerFactor">;
  /**
   * The day of the month on which the meter is read, from 1 to 31. A shorter month is read on its last day. Only
   * whole periods of `usage.intervals` are billed.
   */
  readingDay?: number;
  /** What the customer knows, from which a year is estimated. */
  estimate?: Estimate;
  /**
   * The assumed pattern of use. It turns totals into half-hours for the plans that need them. With `estimate`, the
   * default is `home`.
   */
  profile?: Profile;
  /** The maximum demand of each month before the first period, in kW, oldest first. */
  pastDemandKw?: DecimalIn[];
  /**
   * Prices to use in place of the loaded ones. By default each month has the prices of its own time, and `asOf`
   * uses those of one day for all.
   */
  prices?: Prices;
  /**
   * `true` returns the error `missing-price` instead of carrying an earlier month's price forward. The default is
   * `false`.
   */
  strict?: boolean;
  /** Adjustment unit prices as printed on bills, at most one for each plan and 500 in all. */
  units?: PrintedUnit[];
  /** Takes the price of energy sold from the feed-in tariff (FIT), when `contract.exportPrice` gives none. */
  feedIn?: FeedIn;
  /** Changes to the usage, contract, prices or equipment. There are none by default. */
  whatIf?: WhatIf;
}

/** A plan, and a customer over a series of periods. */
export interface YearRequest extends PlanId, Scenario {
  /** `totals` leaves out bill lines, names and messages, and is faster. The default is `lines`. */
  detail?: "lines" | "totals";
}

/** The totals of a series of bills. */
export interface YearSummary {
  /** The sum of the bills, in yen. */
  total: number;
  /** `total` divided by the number of bills, to the nearest yen. */
  monthlyAverage: number;
  /**
   * The likely totals. It covers the ranges of the bills and, when a profile was used, usage that differs from it
   * by its spread.
   */
  range?: Range;
  /** Present when a charge is left out because its price is unknown. `total` and `range` are then too low. */
  incomplete?: true;
  /**
   * The first known change of prices in the twelve months from `date` or `prices.asOf`. The totals include it only
   * with `date`.
   */
  pricesChangeOn?: IsoDate;
  /** The energy sold and the payment for it. It is present when energy is sold at a known price. */
  export?: Export;
  /** `total` minus the payment for energy sold, in yen. When it is present, plans are ranked by it. */
  net?: number;
  /** The likely values of `net`. */
  netRange?: Range;
  /** The energy sold, in kWh, whether or not its price is known. */
  exportKwh?: number;
  /** The energy from `whatIf.solar` and `intervals.generatedKwh`, in kWh. */
  generatedKwh?: number;
  /** The generated energy that is not sold, in kWh. It includes a battery's losses. */
  selfUseKwh?: number;
  /**
   * When the equipment pays for itself. It is present with `whatIf.payback`; in `compare`, only for entries that
   * have `bills`.
   */
  payback?: Payback;
  /** Present when the plan's adjustment rule could not be found, so that an assumed one is used. */
  adjustmentAssumed?: true;
  /** The points that all the bills earn. No total includes them. */
  rewardPoints?: number;
  /** Whether the tariff's prices are known to hold for every period. */
  pricesCurrent: boolean;
  /**
   * What the scenario assumes, followed by one assumption of each kind from its bills. Show each message to the
   * customer.
   */
  assumptions: Assumption[];
}

/** The additional bill that would narrow the range of an estimated year the most. */
export interface NextBill {
  /** The billing month (○月分) to ask the customer for. */
  billingMonth: IsoMonth;
  /** Its days, if the meter is read on the same day as for the last known bill. */
  period: Span;
  /** How much it would narrow the part of the range that comes from the usage, in percent. */
  narrowsPercent: number;
}

/** A series of bills and their totals. */
export interface YearTotals<B = BillTotals> extends YearSummary {
  /** The bill to ask for next. `year` gives it when one more bill would narrow an estimate by a tenth or more. */
  nextBill?: NextBill;
  /** The days from the start of the first bill to the end of the last. */
  period: Span;
  /** The usage of all the bills, in kWh. */
  kwh: number;
  /** `total` divided by `kwh`, to the nearest 0.01 yen. It is absent when nothing was used. */
  yenPerKwh?: Decimal;
  /** The sum of each group of lines over all the bills. */
  groups: Groups;
  /** The bills, in date order. */
  bills: B[];
}

/** A series of bills with all their lines, and their totals. */
export type Year = YearTotals<Bill>;

/** One cost minus the cost that it is compared with. A negative difference is a saving. */
export interface Difference {
  /** The difference in the totals, in yen. */
  total: number;
  /** The difference for an average month, in yen. */
  monthlyAverage: number;
  /** The difference after the payments for energy sold, in yen. It is present when either side sells energy. */
  net?: number;
  /** How far `net` may move with the weather. `whatIf` gives it with `solar`. */
  netRange?: Range;
  /** `net`, or else `total`, without its sign, in yen. */
  amount: number;
  /** Whether `amount` is a saving or an extra cost. */
  direction: "cheaper" | "dearer" | "same";
  /** The difference in each group of lines. */
  groups: Groups;
}
