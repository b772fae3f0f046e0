import type { AdjustmentSource, Prices } from "./bill.js";
import type { Assumption, Basis, Decimal, IsoMonth, Label, PlanId, Span } from "./common.js";

/** A plan and a month. */
export interface AdjustmentRequest extends PlanId {
  /** The billing month (○月分). */
  billingMonth: IsoMonth;
  /** Prices to use in place of the loaded ones. By default the loaded prices apply. */
  prices?: Prices;
  /**
   * `true` returns the error `missing-price` instead of carrying an earlier month's price forward. The default is
   * `false`.
   */
  strict?: boolean;
}

/** One step in computing an adjustment unit price. */
export interface AdjustmentStep {
  /** A name for the step that programs can rely on. */
  id: string;
  /** What the step computes. */
  label: Label;
  /** The arithmetic, in figures and signs. */
  formula: string;
  /** The outcome, in `unit`. */
  value: Decimal;
  /** The unit of `value`. */
  unit: "yen/kl" | "yen/kWh" | "yen";
  /** The clause of the supply terms that this comes from. */
  clause: string;
}

/** One month's adjustment unit price (燃料費等調整単価) and its parts. */
export interface Adjustment {
  /** The billing month (○月分). */
  billingMonth: IsoMonth;
  /** Where the unit price comes from. */
  source: AdjustmentSource;
  /** The billing month whose figures were used instead. It is present when `source` is `carried-forward`. */
  carriedFrom?: IsoMonth;
  /** The company's published unit price that was used, for this month or carried forward. */
  published?: {
    /** The billing month that it was published for. */
    billingMonth: IsoMonth;
    /** How reliable the figure is. */
    basis: Basis;
    /** The title or address of the announcement. */
    source: Label;
  };
  /** The likely values of `unit`. It is present when `unit` is an estimate. */
  unitRange?: {
    /** The lower end, in yen per kWh. */
    low: Decimal;
    /** The upper end, in yen per kWh. */
    high: Decimal;
  };
  /** The three months whose fuel prices are averaged. */
  fuelWindow?: {
    /** The first month. */
    from: IsoMonth;
    /** The last month. */
    to: IsoMonth;
  };
  /** The days whose spot prices are averaged. */
  marketWindow?: Span;
  /** The average fuel price (平均燃料価格) before any cap, in yen per kl. */
  averageFuelPrice?: number;
  /** Whether the cap on the average fuel price lowered the fuel adjustment. */
  fuelCapped: boolean;
  /** The average spot price, in yen per kWh. */
  marketAverage?: Decimal;
  /** The fuel adjustment (燃料費調整), in yen per kWh. */
  fuel: Decimal;
  /** The market price adjustment (市場価格調整), in yen per kWh. */
  market: Decimal;
  /** The remote island adjustment (離島ユニバーサルサービス調整), in yen per kWh. */
  island: Decimal;
  /** Government relief, in yen per kWh. It is positive, and is subtracted. */
  relief: Decimal;
  /** The net unit price after relief, in yen per kWh. */
  unit: Decimal;
  /** The net adjustment for the kWh that a minimum charge covers, in yen per contract. */
  firstBlock?: Decimal;
  /** The calculation, step by step. */
  steps: AdjustmentStep[];
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}
