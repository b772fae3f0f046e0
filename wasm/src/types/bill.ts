import type {
  Assumption,
  Basis,
  Decimal,
  DecimalIn,
  IsoDate,
  IsoMonth,
  IsoTime,
  Label,
  Line,
  LineGroup,
  PlanId,
  Range,
  Span,
} from "./common.js";

export interface Period extends Span {
  /** The whole meter-reading period, when supply starts or ends inside it. */
  cycle?: Span;
  /** The 「○月分」, where the default is not right. */
  billingMonth?: IsoMonth;
}

/** A plan takes the size that it is priced by and passes over the others. */
export interface Contract {
  amperes?: DecimalIn;
  kva?: DecimalIn;
  /** Leave it out on a demand-based plan to have it worked out from demand. */
  kw?: DecimalIn;
  voltage?: DecimalIn;
  /** Such as `paper-notice` or `direct-debit`. */
  options?: string[];
  /** 予備電力. */
  reserve?: { kind: "line" | "source"; kw?: DecimalIn; voltage?: DecimalIn }[];
  /** 自家発補給電力 beside the main plan. */
  standby?: { kw: DecimalIn };
  /** The share of the levy that is waived, such as `"0.8"`. */
  levyExemption?: DecimalIn;
  meteredAtOtherVoltage?: boolean;
  /** Lamps and appliances on a flat-rate plan; `watts` is the input of one, in W or VA. */
  equipment?: { kind: string; watts: DecimalIn; count?: number }[];
  /** Yen for each kWh sold (売電単価). */
  exportPrice?: DecimalIn;
}

export interface Intervals {
  start: IsoTime;
  minutes: 30 | 60;
  /** `null` or NaN is a gap. */
  kwh: (DecimalIn | null)[] | Float64Array;
  /** Energy sold and generated in the same slots. */
  exportKwh?: (DecimalIn | null)[] | Float64Array;
  generatedKwh?: (DecimalIn | null)[] | Float64Array;
  /** How to fill gaps. Without it, a gap inside the period is refused. */
  fill?: "zero" | "interpolate" | "same-time";
}

export interface Usage {
  kwh?: DecimalIn;
  bands?: Record<string, DecimalIn>;
  intervals?: Intervals;
  /** Energy sold (売電). It is paid apart from the bill, at `contract.exportPrice`. */
  exportKwh?: DecimalIn;
  maxDemandKw?: DecimalIn;
  /** Earlier months, oldest first. */
  pastDemandKw?: DecimalIn[];
  powerFactor?: DecimalIn;
  powerFactorMeter?: { kwh: DecimalIn; kvarh: DecimalIn };
  /** On top of `kwh`. */
  reserveKwh?: DecimalIn;
  reserveDemandKw?: DecimalIn;
  standbyUsed?: boolean;
  /** The standby supply's own highest demand, where it is known. */
  standbyDemandKw?: DecimalIn;
  /** The shared meter's highest demand while standby supply was not drawn. */
  demandOutsideStandbyKw?: DecimalIn;
  /** Give it when the month's only standby use ran on from last month. */
  standbyRunOn?: { hours: DecimalIn; idleHoursLastMonth: DecimalIn };
}

export interface Change {
  date: IsoDate;
  plan?: string;
  /** Only what changes. */
  contract?: Contract;
  powerFactor?: DecimalIn;
  /** A power factor changed by agreement, without new equipment, holds for the whole period. */
  powerFactorByAgreement?: boolean;
  /** On a demand-based plan. `removed` needs the agreed `contract.kw`. */
  transformers?: "added" | "removed";
  /** The demand meter on either side of the change. Needed with `transformers`, unless half-hours give them. */
  maxDemandBeforeKw?: DecimalIn;
  maxDemandAfterKw?: DecimalIn;
  /** The kWh from the period's start to the change, where the meter was read on that date. */
  kwhBefore?: DecimalIn;
}

export interface Curtailment {
  date: IsoDate;
  /** `HH:MM`, which says where midnight falls in it; 00:00 by default. */
  start?: string;
  minutes: DecimalIn;
  demandKw?: DecimalIn;
  kwh?: DecimalIn;
  usualKwh?: DecimalIn;
  plannedNotice?: boolean;
  /** Which supply was cut; `all` by default. */
  supply?: "all" | "main" | "reserve";
}

export interface Disaster {
  date: IsoDate;
  /** When relief was declared for the area; the disaster's day by default. */
  declaredOn?: IsoDate;
  /** When the customer asked for the measures. */
  appliedOn?: IsoDate;
}

export interface Events {
  changes?: Change[];
  suspensions?: Span[];
  curtailments?: Curtailment[];
  /** Yen, where the discount is what the network operator pays in damages. */
  curtailmentDiscount?: DecimalIn;
  /** Limits `disasterDays` and `unusableKw` to the time of the measures. */
  disaster?: Disaster;
  /** The period's days without any use, running on from the disaster. */
  disasterDays?: DecimalIn;
  /** The contract power of equipment that a disaster has put out of use. */
  unusableKw?: DecimalIn;
}

export interface Prices {
  fuel?: { crude?: DecimalIn; lng?: DecimalIn; coal?: DecimalIn };
  /** Moves each fuel price by this many percent. */
  fuelPercent?: DecimalIn;
  marketAverage?: DecimalIn;
  /** Moves the market average and spot prices by this many percent. */
  marketPercent?: DecimalIn;
  relief?: DecimalIn;
  levy?: DecimalIn;
  /** The net unit printed on a bill. It replaces fuel, market, island and relief together. */
  adjustmentUnit?: DecimalIn;
  adjustmentFirstBlock?: DecimalIn;
  /** By the id of one of the plan's further charges: its printed unit price, or the printed amount of its line. */
  charges?: Record<string, DecimalIn | { amount: DecimalIn }>;
  /** Bills at the tariff of this day and the adjustments and levy of its month, without relief. */
  asOf?: IsoDate;
}

export interface BillRequest extends PlanId {
  period: Period;
  contract?: Contract;
  usage?: Usage;
  events?: Events;
  prices?: Prices;
  /** Refuses to carry a price forward. */
  strict?: boolean;
}

/**
 * What an adjustment unit rests on, from the most trusted: the request's figure, a published unit, the formula on the
 * month's own prices, or the latest known month. `none` is for a plan without an adjustment.
 */
export type AdjustmentSource = "request" | "published" | "formula" | "carried-forward" | "none";

/** Energy sold, in whole kWh, and the yen paid for it. */
export interface Export {
  kwh: number;
  amount: number;
}

/** Points that the retailer gives beside the bill. They are in no total. */
export interface Reward {
  id: string;
  label: Label;
  points: number;
}

/** A bill without its lines. */
export interface BillTotals {
  period: Span;
  billingMonth: IsoMonth;
  total: number;
  charge: number;
  levy: number;
  excessCharge: number;
  /** The consumption tax inside `total`. */
  tax: number;
  kwh: number;
  /** A whole number, or `"0.5"`. */
  contractKw?: number | Decimal;
  maxDemandKw?: number;
  powerFactor?: number;
  adjustmentUnit: Decimal;
  adjustmentSource: AdjustmentSource;
  /** Present when `total` is an estimate: a price was carried forward, or the plan's adjustment is assumed. */
  range?: Range;
  /** A charge is left out because its price is not known. `total` and `range` are then too low. */
  incomplete?: true;
  /** With `usage.exportKwh`. `net` is `total` less the amount sold, and may be negative. */
  export?: Export;
  net?: number;
  rewards?: Reward[];
  fuelCapped: boolean;
  /** Whether the tariff's prices are known to hold for the whole period. */
  pricesCurrent: boolean;
  assumptions: Assumption[];
}

export interface Bill extends BillTotals {
  /** The sum of each group of lines. */
  groups: Record<LineGroup, Decimal>;
  lines: Line[];
}

export interface AdjustmentRequest extends PlanId {
  billingMonth: IsoMonth;
  prices?: Prices;
  strict?: boolean;
}

export interface AdjustmentStep {
  id: string;
  label: Label;
  /** The arithmetic, in figures and signs. */
  formula: string;
  value: Decimal;
  unit: "yen/kl" | "yen/kWh" | "yen";
  clause: string;
}

export interface Adjustment {
  billingMonth: IsoMonth;
  source: AdjustmentSource;
  /** With `carried-forward`: the billing month whose unit or prices stand in. */
  carriedFrom?: IsoMonth;
  /** The published unit that was used, for this month or carried forward. */
  published?: { billingMonth: IsoMonth; basis: Basis; source: Label };
  /** How far `unit` may lie off, where it is an estimate. */
  unitRange?: { low: Decimal; high: Decimal };
  fuelWindow?: { from: IsoMonth; to: IsoMonth };
  marketWindow?: Span;
  /** Before the cap. */
  averageFuelPrice?: number;
  fuelCapped: boolean;
  marketAverage?: Decimal;
  fuel: Decimal;
  market: Decimal;
  island: Decimal;
  /** Positive; it is subtracted. */
  relief: Decimal;
  /** The net, per kWh. */
  unit: Decimal;
  /** The net, per contract, on a plan with a minimum charge. */
  firstBlock?: Decimal;
  steps: AdjustmentStep[];
  assumptions: Assumption[];
}

export interface BillOperations {
  bill(request: BillRequest): Bill;
  adjustment(request: AdjustmentRequest): Adjustment;
}
