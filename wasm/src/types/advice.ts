import type { Adjustment, Bill, BillRequest, Contract, Period, Prices, Usage } from "./bill.js";
import type { Assumption, Decimal, DecimalIn, IsoMonth, PlanId } from "./common.js";
import type { NamedPlan, PrintedUnit, Profile } from "./scenario.js";

export interface UsageForTotalRequest extends Omit<BillRequest, "usage"> {
  total: DecimalIn;
  /** All but the kWh. */
  usage?: Omit<Usage, "kwh" | "bands" | "intervals">;
  /** For a plan that needs half-hours. */
  profile?: Profile;
}

/** The bill of the largest whole `kwh` that costs at most the total asked for. */
export interface UsageForTotal extends Bill {
  exact: boolean;
  /** The total asked for, less `total`. */
  remainder: number;
  /** The least kWh with the same bill, lower than `kwh` under a minimum charge. */
  kwhFrom: number;
}

export interface CurveRequest {
  /** 1 to 20 for `costCurve`, 2 for `breakEven`. */
  plans: PlanId[];
  period: Period;
  contract?: Contract;
  usage?: Omit<Usage, "kwh" | "bands" | "intervals">;
  prices?: Prices;
  profile?: Profile;
  /** Printed adjustment unit prices, at most one for each plan. */
  units?: PrintedUnit[];
  /** 1,000 by default. */
  maxKwh?: number;
}

export interface CostCurve {
  /** Present when a field of the request had no effect. */
  assumptions?: Assumption[];
  /** From 0 to `maxKwh`. */
  kwh: number[];
  plans: (NamedPlan & {
    /** In yen, one for each of `kwh`. */
    totals: number[];
    /** The `totals` less those of the first plan. Empty where either plan is `incomplete`. */
    differences: number[];
    /** A charge is left out because its price is not known, so the totals are too low. */
    incomplete?: true;
    pricesCurrent: boolean;
    assumptions: Assumption[];
  })[];
}

export interface BreakEven {
  /** The index in `plans` of the cheaper one before the first crossing; absent when they never differ. */
  cheaperAtFirst?: 0 | 1;
  /** From `kwh` on, plan `cheaper` costs less, up to the next crossing. Gaps that rounding alone makes do not count. */
  crossings: { kwh: number; cheaper: 0 | 1; totals: [number, number] }[];
  /** The stretches of usage over which one plan is cheaper whatever the uncertain prices are, in steps of `maxKwh` ÷ 50. */
  sure: { fromKwh: number; toKwh: number; cheaper: 0 | 1 }[];
  /** One plan has a charge whose price is not known, so neither is called cheaper. */
  incomplete?: true;
  pricesCurrent: boolean;
  assumptions: Assumption[];
}

export interface ContractPowerPoint {
  kw: number;
  total: number;
  excessCharge: number;
  monthsExceeded: number;
}

export interface BestContractPower extends ContractPowerPoint {
  maxDemandKw: number;
  /** With `contract.kw`: that contract, and what the best one saves on it. */
  current?: ContractPowerPoint;
  saving?: number;
  /** Sizes around the best, for a chart. */
  points: ContractPowerPoint[];
  assumptions: Assumption[];
}

export interface BillExplanation {
  code:
    | "neighbouring-month"
    | "relief"
    | "option"
    | "contract-size"
    | "levy"
    | "usage"
    | "power-factor"
    | "adjustment-unit"
    | "charge-price-unknown"
    | "usual-discount"
    | "points";
  message: string;
  /**
   * The one input to change, as a JSON Pointer into the request, and its new value. For an unknown charge, the value is
   * the gap. `usual-discount` and `points` have no input to change: their path is `/total` and their value the gap.
   */
  path: string;
  value: string | string[];
}

export interface BillCheck {
  /** Present when a field of the request had no effect. */
  assumptions?: Assumption[];
  matches: boolean;
  /** The printed total less `bill.total`. */
  gap: number;
  /** Each gives exactly the printed total. The likeliest come first. */
  explanations: BillExplanation[];
  bill: Bill;
}

export interface AdjustmentHistory {
  /** Present when a field of the request had no effect. */
  assumptions?: Assumption[];
  months: (Adjustment & { fuelCap?: number; levy: Decimal })[];
  /** Months with no tariff in force or no prices. */
  missing: { billingMonth: IsoMonth; reason: string; message: string }[];
}
