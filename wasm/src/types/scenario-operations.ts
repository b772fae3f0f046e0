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
import type { BillRequest, Intervals, Prices } from "./bill.js";
import type { BillChange, ChangeRequest, Forecast, ForecastRequest } from "./change.js";
import type { Area, Assumption, Decimal, DecimalIn, IsoMonth, PlanId, Span } from "./common.js";
import type {
  PaidRanked,
  PaidRankedTotals,
  CompareRequest,
  Comparison,
  PaidCompareRequest,
  Ranked,
  RankedTotals,
} from "./compare.js";
import type { Quote, QuoteRequest } from "./quote.js";
import type {
  Profile,
  ProfileInfo,
  Scenario,
  WhatIf,
  WhatIfResult,
  Year,
  YearRequest,
  YearTotals,
} from "./scenario.js";

export interface ScenarioOperations {
  year(request: YearRequest & { detail: "totals" }): YearTotals;
  year(request: YearRequest): Year;
  compare(request: PaidCompareRequest & { detail: "totals" }): Comparison<PaidRankedTotals>;
  compare(request: PaidCompareRequest): Comparison<PaidRanked>;
  compare(request: CompareRequest & { detail: "totals" }): Comparison<RankedTotals>;
  compare(request: CompareRequest): Comparison;
  /** A year without and with `whatIf`. */
  whatIf(request: PlanId & Scenario & { whatIf: WhatIf; flows?: boolean }): WhatIfResult;
  usageForTotal(request: UsageForTotalRequest): UsageForTotal;
  /** The cheapest agreed contract power once excess charges are counted. */
  bestContractPower(request: PlanId & Scenario): BestContractPower;
  /** One period's total against its kWh, in `steps` (50 by default, at most 500). */
  costCurve(request: CurveRequest & { steps?: number }): CostCurve;
  /** The kWh at which two plans cross. */
  breakEven(request: CurveRequest): BreakEven;
  /** Whether a printed total matches, or which one input would explain the gap. */
  checkBill(request: BillRequest & { total: DecimalIn }): BillCheck;
  /** Splits the difference between two bills into its causes. */
  explainChange(request: ChangeRequest): BillChange;
  /** Predicts the bill of the period in progress from its first days. */
  forecast(request: ForecastRequest): Forecast;
  /** The adjustment unit and its parts, for up to 240 billing months. */
  adjustmentHistory(request: PlanId & { from: IsoMonth; to: IsoMonth; prices?: Prices }): AdjustmentHistory;
  /** With `area`, the months are those that a scenario in that area uses. */
  profiles(request?: { area?: Area }): { profiles: ProfileInfo[] };
  /** A total as half-hours that add up to it exactly. */
  halfHours(request: { period: Span; kwh: DecimalIn; profile?: Profile }): {
    intervals: Intervals & { kwh: Decimal[] };
    maxDemandKw: Decimal;
    assumptions: Assumption[];
  };
  quote(request: QuoteRequest): Quote;
}
