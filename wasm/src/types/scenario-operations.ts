import type {
  AdjustmentHistory,
  BestContractPower,
  BillCheck,
  BreakEven,
  CostCurve,
  CurveRequest,
  UsageForTotal,
  UsageForTotalRequest,
} from "./advice.js";
import type { Bill, BillRequest, Intervals, Prices } from "./bill.js";
import type { BillChange, ChangeRequest, Forecast, ForecastRequest, RepriceRequest } from "./change.js";
import type { Area, Assumption, Decimal, DecimalIn, IsoMonth, PlanId, Span } from "./common.js";
import type {
  PaidRanked,
  PaidRankedTotals,
  CompareRequest,
  Comparison,
  PaidCompareRequest,
  RankedTotals,
} from "./compare.js";
import type { Quote, QuoteRequest } from "./quote.js";
import type { Profile, ProfileInfo, Scenario, WhatIf, Year, YearRequest, YearTotals } from "./scenario.js";
import type { WhatIfResult } from "./what-if.js";

/** The operations for years, rankings and advice. */
export interface ScenarioOperations {
  /** Bills one plan over a series of periods, or over a year that is estimated from what the customer knows. */
  year(
    request: YearRequest & {
      /** Leaves out bill lines and messages. */
      detail: "totals";
    },
  ): YearTotals;
  /** Bills one plan over a series of periods, or over a year that is estimated from what the customer knows. */
  year(request: YearRequest): Year;
  /** Ranks plans by their cost for one customer, and says whether switching would save money. */
  compare(
    request: PaidCompareRequest & {
      /** Leaves out bills, names and messages. */
      detail: "totals";
    },
  ): Comparison<PaidRankedTotals>;
  /** Ranks plans by their cost for one customer, and says whether switching would save money. */
  compare(request: PaidCompareRequest): Comparison<PaidRanked>;
  /** Ranks plans by their cost for one customer, and says whether switching would save money. */
  compare(
    request: CompareRequest & {
      /** Leaves out bills, names and messages. */
      detail: "totals";
    },
  ): Comparison<RankedTotals>;
  /** Ranks plans by their cost for one customer, and says whether switching would save money. */
  compare(request: CompareRequest): Comparison;
  /** Bills the same periods without and with a change of usage, contract, prices or equipment. */
  whatIf(
    request: PlanId &
      Scenario & {
        /** The changes to try. */
        whatIf: WhatIf;
        /** `true` adds the energy flows of every half-hour to the result. The default is `false`. */
        flows?: boolean;
      },
  ): WhatIfResult;
  /** Finds the usage that gives a bill's total. */
  usageForTotal(request: UsageForTotalRequest): UsageForTotal;
  /** Finds the agreed contract power with the lowest cost, including excess charges. */
  bestContractPower(request: PlanId & Scenario): BestContractPower;
  /** Computes each plan's total for one period over a range of usages. */
  costCurve(
    request: CurveRequest & {
      /** The number of equal steps from 0 to `maxKwh`, at most 500. The default is 50. */
      steps?: number;
    },
  ): CostCurve;
  /** Finds the usages at which one of two plans becomes cheaper than the other. */
  breakEven(request: CurveRequest): BreakEven;
  /** Compares a printed total with the computed bill, and finds single inputs that would explain a gap. */
  checkBill(
    request: BillRequest & {
      /** The total that the bill prints, in yen. */
      total: DecimalIn;
    },
  ): BillCheck;
  /** Splits the difference between two bills into its causes. */
  explainChange(request: ChangeRequest): BillChange;
  /** Predicts the bill of the period in progress from its first days. */
  forecast(request: ForecastRequest): Forecast;
  /** Bills a period at the tariff of another day. Fuel and market prices, relief and the levy stay those of its month. */
  reprice(request: RepriceRequest): Bill;
  /** Lists a plan's adjustment unit price and its parts, for up to 240 billing months. */
  adjustmentHistory(
    request: PlanId & {
      /** The first billing month. */
      from: IsoMonth;
      /** The last billing month, which is included. */
      to: IsoMonth;
      /** Prices to use in place of the loaded ones. By default the loaded prices apply. */
      prices?: Prices;
    },
  ): AdjustmentHistory;
  /** Lists the patterns of use that a request can name. */
  profiles(request?: {
    /**
     * Gives each profile the monthly weights that a scenario in this area uses. By default the profile's own are
     * listed.
     */
    area?: Area;
  }): {
    /** The built-in profiles, and those that price files added. */
    profiles: ProfileInfo[];
  };
  /** Spreads a period's usage over half-hours by a profile, so that they add up to it exactly. */
  halfHours(request: {
    /** The days to fill. */
    period: Span;
    /** The usage, in kWh. */
    kwh: DecimalIn;
    /** The assumed pattern of use. The default is `home`. */
    profile?: Profile;
  }): {
    /** The half-hours, ready for `usage.intervals`. */
    intervals: Intervals & {
      /** The usage of each half-hour, in kWh. */
      kwh: Decimal[];
    };
    /** The highest demand in any half-hour, in kW. */
    maxDemandKw: Decimal;
    /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
    assumptions: Assumption[];
  };
  /** Quotes a plan's monthly and yearly cost for a sign-up, with the saving on the customer's present plan. */
  quote(request: QuoteRequest): Quote;
}
