import type {
  Assumption,
  Decimal,
  DecimalIn,
  Groups,
  IsoDate,
  IsoMonth,
  IsoTime,
  Label,
  Line,
  PlanId,
  Range,
  Span,
} from "./common.js";

/** The days that a bill is for. `from` and `to` are the days supplied, and span at most 366 days. */
export interface Period extends Span {
  /** The whole meter-reading period, when supply starts or ends inside it. The bill is then pro-rated (日割). */
  cycle?: Span;
  /**
   * The billing month (○月分). By default it is the month after the one in which the reading period starts, or the
   * month of use on a plan that bills by it.
   */
  billingMonth?: IsoMonth;
}

/** The customer's contract. A plan uses the size that it is priced by, and its `needs` say which that is. */
export interface Contract {
  /** The contract current (契約電流), in amperes. */
  amperes?: DecimalIn;
  /** The contract capacity (契約容量), in kVA. */
  kva?: DecimalIn;
  /**
   * The contract power (契約電力), in kW. On a demand-based plan (実量制), leave it out to have it computed from
   * demand.
   */
  kw?: DecimalIn;
  /** The supply voltage, in volts. It is needed where prices depend on it. */
  voltage?: DecimalIn;
  /**
   * The ids of the discounts, fees and other options that the customer has, such as `paper-notice` or
   * `direct-debit`. There are none by default.
   */
  options?: string[];
  /** Reserve supply (予備電力): at most one reserve line and one reserve source. There is none by default. */
  reserve?: {
    /** A reserve line (予備線) or a reserve source (予備電源). */
    kind: "line" | "source";
    /** The reserve's contract power, in kW. The default is that of the main supply. */
    kw?: DecimalIn;
    /** The reserve's voltage, in volts. The default is that of the main supply. */
    voltage?: DecimalIn;
  }[];
  /**
   * Standby supply for the customer's own generators (自家発補給電力), beside the main plan. There is none by
   * default.
   */
  standby?: {
    /** The standby contract power, in kW. In a change of contract, 0 ends it. */
    kw: DecimalIn;
  };
  /** The share of the renewable energy levy that is waived, from 0 to 1, such as `"0.8"`. The default is 0. */
  levyExemption?: DecimalIn;
  /**
   * Whether the meter is at another voltage than the supply, so that the loss correction applies. The default is
   * `false`.
   */
  meteredAtOtherVoltage?: boolean;
  /** The lamps and appliances on a flat-rate plan (定額制), up to 1,000 entries. */
  equipment?: {
    /** The kind of equipment, from the `choices` in the plan's `needs`. */
    kind: string;
    /** The input of one item, in W or VA. */
    watts: DecimalIn;
    /** The number of such items. The default is 1. */
    count?: number;
  }[];
  /** The price of energy sold (売電単価), in yen per kWh. */
  exportPrice?: DecimalIn;
}

/** Usage in consecutive half-hours or hours. It may reach beyond the period, and holds at most 360,000 values. */
export interface Intervals {
  /** The start of the first interval, on a boundary of `minutes`. */
  start: IsoTime;
  /** The length of each interval, in minutes. */
  minutes: 30 | 60;
  /**
   * The energy bought in each interval, read to the nearest 0.0001 kWh. `null` or NaN marks a gap. A `Float64Array`
   * is the fastest form.
   */
  kwh: (DecimalIn | null)[] | Float64Array;
  /** The energy sold (売電) in the same intervals, in kWh. */
  exportKwh?: (DecimalIn | null)[] | Float64Array;
  /** The energy generated (発電) in the same intervals, in kWh. */
  generatedKwh?: (DecimalIn | null)[] | Float64Array;
  /**
   * How to fill gaps: with zero, by interpolation, or from the same time on other days. By default a gap inside the
   * period is an error.
   */
  fill?: "zero" | "interpolate" | "same-time";
}

/** What the customer used. Give only one of `kwh`, `bands` and `intervals`. */
export interface Usage {
  /** The period's total usage, in kWh. */
  kwh?: DecimalIn;
  /** The kWh of each time band, by the band's id. */
  bands?: Record<string, DecimalIn>;
  /** Half-hourly or hourly usage. It also gives the time bands and the maximum demand. */
  intervals?: Intervals;
  /** The energy sold (売電), in kWh. It is paid apart from the bill, at `contract.exportPrice`. */
  exportKwh?: DecimalIn;
  /** This month's maximum demand (最大需要電力), in kW. By default it comes from `intervals`. */
  maxDemandKw?: DecimalIn;
  /** The maximum demand of each earlier month, in kW, oldest first. */
  pastDemandKw?: DecimalIn[];
  /** The power factor (力率), in percent. The default is the tariff's base, which is usually 85. */
  powerFactor?: DecimalIn;
  /** The meter values that give the power factor, in place of `powerFactor`. */
  powerFactorMeter?: {
    /** The active energy during the tariff's metering hours, in kWh. */
    kwh: DecimalIn;
    /** The reactive energy during the same hours, in kvarh. */
    kvarh: DecimalIn;
  };
  /** The energy drawn from the reserve supply, in kWh, in addition to `kwh`. The default is 0. */
  reserveKwh?: DecimalIn;
  /** The maximum demand on the reserve supply, in kW. */
  reserveDemandKw?: DecimalIn;
  /**
   * Whether standby supply was drawn. The default is `true` with `standbyDemandKw` or `standbyRunOn`, and otherwise
   * `false`.
   */
  standbyUsed?: boolean;
  /** The standby supply's own maximum demand, in kW, where it is known. */
  standbyDemandKw?: DecimalIn;
  /** The shared meter's maximum demand while standby supply was not drawn, in kW. */
  demandOutsideStandbyKw?: DecimalIn;
  /** Give this when the month's only use of standby supply continued from last month. */
  standbyRunOn?: {
    /** The hours of standby use in this month. */
    hours: DecimalIn;
    /** The hours of last month in which standby supply was not used. */
    idleHoursLastMonth: DecimalIn;
  };
}

/** A change of plan or contract inside the period. The bill is pro-rated (日割) around it. */
export interface Change {
  /** The first day on which the change applies. It must be inside the period. */
  date: IsoDate;
  /** The id of the new plan, in the same tariff. By default the plan stays the same. */
  plan?: string;
  /** The fields of the contract that change. The `options` after the last change apply to the whole period. */
  contract?: Contract;
  /** The power factor from that day, in percent, after a change of equipment. */
  powerFactor?: DecimalIn;
  /**
   * `true` when `powerFactor` was agreed without new equipment, so that it applies to the whole period. The default
   * is `false`.
   */
  powerFactorByAgreement?: boolean;
  /**
   * Whether transformers were added or removed, on a demand-based plan (実量制). `removed` requires the agreed
   * `contract.kw`.
   */
  transformers?: "added" | "removed";
  /** The maximum demand before the change, in kW. `transformers` requires it, unless half-hours give it. */
  maxDemandBeforeKw?: DecimalIn;
  /** The maximum demand from the change on, in kW. `transformers` requires it, unless half-hours give it. */
  maxDemandAfterKw?: DecimalIn;
  /**
   * The kWh from the start of the period to the change, if the meter was read then. By default usage is divided by
   * half-hours, or by days × contract size.
   */
  kwhBefore?: DecimalIn;
}

/** An outage or a restriction of supply (制限・中止). */
export interface Curtailment {
  /** The day on which it began. It must be inside the period. */
  date: IsoDate;
  /** The time at which it began, as `HH:MM`. This decides how it is divided at midnight. The default is 00:00. */
  start?: string;
  /** How long it lasted, in minutes. */
  minutes: DecimalIn;
  /** The maximum demand while demand was restricted, in kW. It is compared with the contract power of each supply. */
  demandKw?: DecimalIn;
  /** The energy used while usage was restricted, in kWh. It requires `usualKwh`. */
  kwh?: DecimalIn;
  /** The energy that is usually used in those hours, in kWh. It requires `kwh`. */
  usualKwh?: DecimalIn;
  /**
   * Whether it was planned work with due notice. The terms may exclude the first such day of a month from the
   * discount. The default is `false`.
   */
  plannedNotice?: boolean;
  /** Which supply was cut. The default is `all`. */
  supply?: "all" | "main" | "reserve";
}

/** A disaster for which the terms offer relief. */
export interface Disaster {
  /** The day of the disaster. */
  date: IsoDate;
  /** The day on which relief was declared for the area. The default is `date`. */
  declaredOn?: IsoDate;
  /** The day on which the customer applied for relief. By default the application is taken to be in time. */
  appliedOn?: IsoDate;
}

/** What happened between two meter readings. Any of these can be combined. */
export interface Events {
  /** Changes of plan or contract, at most 31. */
  changes?: Change[];
  /** Suspensions of supply (供給停止), each from the day of stopping to the day before supply resumed. */
  suspensions?: Span[];
  /** Outages and restrictions (制限・中止), at most 1,000. */
  curtailments?: Curtailment[];
  /** The discount for outages in yen, where the terms have no rate and pass on the network operator's damages. */
  curtailmentDiscount?: DecimalIn;
  /**
   * Limits `disasterDays` and `unusableKw` to the time of the relief measures. By default they apply to the whole
   * period.
   */
  disaster?: Disaster;
  /** The number of days in the period without any use, in an unbroken run from the disaster. The default is 0. */
  disasterDays?: DecimalIn;
  /** The contract power of equipment that a disaster has put out of use, in kW. The default is 0. */
  unusableKw?: DecimalIn;
}

/**
 * Prices that replace the loaded ones for the whole period. Whatever is left out comes from the loaded price files.
 */
export interface Prices {
  /** The three-month average import prices of fuel. */
  fuel?: {
    /** The price of crude oil, in yen per kl. */
    crude?: DecimalIn;
    /** The price of LNG, in yen per tonne. */
    lng?: DecimalIn;
    /** The price of coal, in yen per tonne. */
    coal?: DecimalIn;
  };
  /** Changes each fuel price by this percentage, from −100 to 10,000. The default is 0. */
  fuelPercent?: DecimalIn;
  /** The average spot market price, in yen per kWh. */
  marketAverage?: DecimalIn;
  /** Changes the market average and the spot prices by this percentage, from −100 to 10,000. The default is 0. */
  marketPercent?: DecimalIn;
  /** Government relief, in yen per kWh. Write it as a positive number; it is subtracted. */
  relief?: DecimalIn;
  /** The renewable energy levy (再エネ賦課金), in yen per kWh. */
  levy?: DecimalIn;
  /**
   * The net adjustment unit price that a bill prints, in yen per kWh. It replaces the fuel, market and island
   * adjustments and relief together.
   */
  adjustmentUnit?: DecimalIn;
  /** The printed net adjustment for the kWh that a minimum charge (最低料金) covers, in yen per contract. */
  adjustmentFirstBlock?: DecimalIn;
  /**
   * The plan's further charges as a bill prints them, by id. Each is a unit price in yen, or an object with the
   * line's `amount`.
   */
  charges?: Record<
    string,
    | DecimalIn
    | {
        /** The printed amount of the charge's line, in yen. */
        amount: DecimalIn;
      }
  >;
  /**
   * Bills at the tariff's prices on this day, with the adjustments and levy of its month and without relief. By
   * default each period has the prices of its own time.
   */
  asOf?: IsoDate;
}

/** Everything that one bill depends on. */
export interface BillRequest extends PlanId {
  /** The days that the bill is for. */
  period: Period;
  /** The contract's size and options. The plan's `needs` say which fields it requires. */
  contract?: Contract;
  /** What was used. Only a flat-rate plan needs none. */
  usage?: Usage;
  /** Changes, suspensions, outages and disasters inside the period. There are none by default. */
  events?: Events;
  /** Prices to use in place of the loaded ones. By default the loaded prices apply. */
  prices?: Prices;
  /**
   * `true` returns the error `missing-price` instead of carrying an earlier month's price forward. The default is
   * `false`.
   */
  strict?: boolean;
}

/**
 * Where an adjustment unit price comes from, most reliable first: the request, the company's published figure, the
 * formula with the month's own prices, or the latest known month. `none` is for a plan without an adjustment.
 */
export type AdjustmentSource = "request" | "published" | "formula" | "carried-forward" | "none";

/** Energy sold (売電), which is paid apart from the bill. */
export interface Export {
  /** The energy sold, in whole kWh. */
  kwh: number;
  /** The payment for it, in yen. */
  amount: number;
}

/** Points that the retailer gives beside the bill. No total includes them. */
export interface Reward {
  /** The reward's id in the tariff. */
  id: string;
  /** The reward's name. */
  label: Label;
  /** The number of points. */
  points: number;
}

/** A bill without its lines. */
export interface BillTotals {
  /** The days that the bill is for. */
  period: Span;
  /** The billing month (○月分). */
  billingMonth: IsoMonth;
  /** The amount to pay, in yen: `charge`, `excessCharge` and any fees. */
  total: number;
  /** The electricity charge (料金) including the levy, in yen. */
  charge: number;
  /** The renewable energy levy after any exemption, in yen. */
  levy: number;
  /** The charge for exceeding the contract power (契約超過金), in yen. */
  excessCharge: number;
  /** The consumption tax included in `total`, in yen. */
  tax: number;
  /** The usage that was billed, in whole kWh. */
  kwh: number;
  /** The contract power that was billed, in kW: a whole number, or `"0.5"`. */
  contractKw?: number | Decimal;
  /** The month's maximum demand, in whole kW. */
  maxDemandKw?: number;
  /** The power factor that was billed, in percent. */
  powerFactor?: number;
  /** The net adjustment unit price after relief, in yen per kWh. */
  adjustmentUnit: Decimal;
  /** Where `adjustmentUnit` comes from. */
  adjustmentSource: AdjustmentSource;
  /**
   * The likely totals. It is present when `total` is an estimate, because a price was carried forward or the plan's
   * adjustment is assumed.
   */
  range?: Range;
  /** Present when a charge is left out because its price is unknown. `total` and `range` are then too low. */
  incomplete?: true;
  /** The id of the first charge that is left out for want of a figure. Give that figure in `prices.charges`. */
  omittedCharge?: string;
  /** The id of the first charge whose last known price is carried forward. `prices.charges` can replace it. */
  carriedCharge?: string;
  /** The energy sold and the payment for it. It is present when energy was sold at a known price. */
  export?: Export;
  /** `total` minus the payment for energy sold, in yen. It is present with `export`, and can be negative. */
  net?: number;
  /** The points that the bill earns. It is absent when there are none. */
  rewards?: Reward[];
  /** Whether the cap on the average fuel price lowered the fuel adjustment. */
  fuelCapped: boolean;
  /** Whether the tariff's prices are known to hold for the whole period. */
  pricesCurrent: boolean;
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}

/** A bill with all its lines. */
export interface Bill extends BillTotals {
  /** The sum of each group of lines, in yen. */
  groups: Groups;
  /** The lines of the bill. With the rounding line, their amounts add up to exactly `total`. */
  lines: Line[];
}
