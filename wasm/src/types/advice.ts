import type { Adjustment } from "./adjustment.js";
import type { Bill, BillRequest, Contract, Period, Prices, Usage } from "./bill.js";
import type { Assumption, Decimal, DecimalIn, IsoMonth, PlanId } from "./common.js";
import type { NamedPlan, PrintedUnit, Profile } from "./scenario.js";

/** A bill whose total is known, but not its usage. */
export interface UsageForTotalRequest extends Omit<BillRequest, "usage"> {
  /** The bill's total, in yen. */
  total: DecimalIn;
  /** The other facts about the usage, such as the power factor. It cannot hold kWh. */
  usage?: Omit<Usage, "kwh" | "bands" | "intervals">;
  /** The assumed pattern of use, for a plan that needs half-hourly usage. */
  profile?: Profile;
}

/** The bill for the largest whole `kwh` that costs no more than the requested total. */
export interface UsageForTotal extends Bill {
  /** Whether this bill's total equals the requested one. */
  exact: boolean;
  /** The requested total minus this bill's `total`, in yen. */
  remainder: number;
  /** The lowest kWh that gives the same total. It is below `kwh` under a minimum charge. */
  kwhFrom: number;
}

/** Plans to compare over a range of usage in one period. */
export interface CurveRequest {
  /** The plans: 1 to 20 for `costCurve`, and exactly 2 for `breakEven`. */
  plans: PlanId[];
  /** The days of the bill. */
  period: Period;
  /** The customer's contract, which is used for every plan. */
  contract?: Contract;
  /** The other facts about the usage, such as the power factor. It cannot hold kWh. */
  usage?: Omit<Usage, "kwh" | "bands" | "intervals">;
  /** Prices to use in place of the loaded ones. By default the loaded prices apply. */
  prices?: Prices;
  /** The assumed pattern of use, for a plan that needs half-hourly usage. */
  profile?: Profile;
  /** Adjustment unit prices as printed on bills, at most one for each plan. */
  units?: PrintedUnit[];
  /** The highest usage to compute, in kWh. The default is 1,000. */
  maxKwh?: number;
}

/** Each plan's total at a series of usages. */
export interface CostCurve {
  /** Notes on fields of the request that had no effect. It is absent when there are none. */
  assumptions?: Assumption[];
  /** The usages that were billed, from 0 to `maxKwh`, in kWh. */
  kwh: number[];
  /** The curve of each plan, in the order of the request. */
  plans: (NamedPlan & {
    /** The total at each of the usages in `kwh`, in yen. */
    totals: number[];
    /** Each total minus that of the first plan, in yen. It is empty when either plan is `incomplete`. */
    differences: number[];
    /** Present when a charge is left out because its price is unknown. The totals are then too low. */
    incomplete?: true;
    /** Whether the tariff's prices are known to hold for the period. */
    pricesCurrent: boolean;
    /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
    assumptions: Assumption[];
  })[];
}

/** The usages at which one of two plans becomes cheaper than the other. */
export interface BreakEven {
  /**
   * The index in `plans` of the plan that is cheaper before the first crossing. It is absent when they never
   * differ.
   */
  cheaperAtFirst?: 0 | 1;
  /** The points at which the cheaper plan changes. Differences that come only from rounding do not count. */
  crossings: {
    /** The usage from which `cheaper` costs less, in kWh. */
    kwh: number;
    /** The index in `plans` of the plan that costs less up to the next crossing. */
    cheaper: 0 | 1;
    /** The totals of the two plans at that usage, in yen. */
    totals: [number, number];
  }[];
  /**
   * The ranges of usage in which one plan is cheaper whatever the uncertain prices turn out to be, in steps of
   * `maxKwh` ÷ 50.
   */
  sure: {
    /** The lowest usage of the range, in kWh. */
    fromKwh: number;
    /** The highest usage of the range, in kWh. */
    toKwh: number;
    /** The index in `plans` of the cheaper plan. */
    cheaper: 0 | 1;
  }[];
  /** Present when one plan has a charge whose price is unknown. Neither plan is then called cheaper. */
  incomplete?: true;
  /** Whether the prices of both plans are known to hold for the period. */
  pricesCurrent: boolean;
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}

/** What one contract power would cost over all the periods. */
export interface ContractPowerPoint {
  /** The contract power, in kW. */
  kw: number;
  /** The sum of the bills including excess charges, in yen. */
  total: number;
  /** The excess charges (契約超過金) inside `total`, in yen. */
  excessCharge: number;
  /** The number of months in which demand exceeds the contract power. */
  monthsExceeded: number;
}

/** The contract power with the lowest total. */
export interface BestContractPower extends ContractPowerPoint {
  /** The highest demand in any of the periods, in kW. */
  maxDemandKw: number;
  /** What the present contract power costs. It is present with `contract.kw`. */
  current?: ContractPowerPoint;
  /** What the best contract power saves on `current`, in yen. */
  saving?: number;
  /** The costs of sizes around the best one, for a chart. */
  points: ContractPowerPoint[];
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}

/** One possible reason why a printed total differs from the computed one. */
export interface BillExplanation {
  /** The kind of reason. */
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
  /** The explanation, in the engine's language. */
  message: string;
  /**
   * A JSON Pointer to the one input to change. It is `/total` for `usual-discount` and `points`, which have no
   * input to change.
   */
  path: string;
  /** The input's new value. For `charge-price-unknown`, `usual-discount` and `points` it is the gap, in yen. */
  value: string | string[];
}

/** A printed total compared with the computed bill. */
export interface BillCheck {
  /** Notes on fields of the request that had no effect. It is absent when there are none. */
  assumptions?: Assumption[];
  /** Whether the two totals are equal. */
  matches: boolean;
  /** The printed total minus `bill.total`, in yen. */
  gap: number;
  /** The changes that would each give exactly the printed total, likeliest first. */
  explanations: BillExplanation[];
  /** The bill that the request gives. */
  bill: Bill;
}

/** A plan's adjustment unit price, month by month. */
export interface AdjustmentHistory {
  /** Notes on fields of the request that had no effect. It is absent when there are none. */
  assumptions?: Assumption[];
  /** The adjustment of each billing month that could be computed, oldest first. */
  months: (Adjustment & {
    /** The plan's cap on the average fuel price, in yen per kl. It is absent when there is none. */
    fuelCap?: number;
    /** That month's renewable energy levy, in yen per kWh. */
    levy: Decimal;
  })[];
  /** The months in which the tariff was not in force or prices are missing. */
  missing: {
    /** The billing month (○月分). */
    billingMonth: IsoMonth;
    /** The error code, such as `not-in-force` or `missing-price`. */
    reason: string;
    /** The explanation, in the engine's language. */
    message: string;
  }[];
}
