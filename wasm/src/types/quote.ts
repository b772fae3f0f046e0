import type { Bill, Contract, Prices } from "./bill.js";
import type { SignUpFacts } from "./campaign.js";
import type { Assumption, DecimalIn, IsoDate, PlanId, Range, Span } from "./common.js";
import type { SwitchVerdict } from "./compare.js";
import type { Difference, NamedPlan, PrintedUnit, Profile } from "./scenario.js";

/** The plan on offer, and what a customer knows about one month. */
export interface QuoteRequest extends PlanId {
  /** The customer's present plan. Without it, no saving is computed. */
  compareWith?: PlanId;
  /** The customer's contract, which is used for both plans. */
  contract?: Contract;
  /** One month's usage, in kWh. Give this or `total`. */
  kwh?: DecimalIn;
  /** One month's bill, in yen. It is converted to kWh on `compareWith`, or else on the quoted plan. */
  total?: DecimalIn;
  /** The day of the quote. Its prices are used throughout, without government relief. */
  date: IsoDate;
  /** The days that `kwh` or `total` was for. The default is the month that ends on the day before `date`. */
  period?: Span;
  /** The assumed pattern of use, which extends the month to a year. The default is `home`. */
  profile?: Profile;
  /** Prices to use in place of the loaded ones. By default the loaded prices apply. */
  prices?: Prices;
  /** Adjustment unit prices as printed on bills, at most one for each plan. */
  units?: PrintedUnit[];
}

/** What one plan costs in a quote. */
export interface QuotedPlan extends NamedPlan, SignUpFacts {
  /** The cost of a month with the quote's `kwh`, in yen. `bill` itemises it. */
  monthly: number;
  /** The cost of the twelve months from `date`, or from `startsOn`, in yen. It leaves out any campaign. */
  yearly: number;
  /** `yearly` divided by twelve, to the nearest yen. */
  monthlyAverage: number;
  /** The likely values of `yearly`. */
  range: Range;
  /** Present when a charge is left out because its price is unknown. The amounts and `range` are then too low. */
  incomplete?: true;
  /** Present when the plan's adjustment rule could not be found, so that an assumed one is used. */
  adjustmentAssumed?: true;
  /** The points that the twelve months earn. No total includes them. */
  rewardPoints?: number;
  /** Whether the prices are known to hold for the month from `date`. */
  pricesCurrent: boolean;
  /** The last day on which the plan's prices count as current. */
  pricesKnownUntil: IsoDate;
  /** The fingerprint of the tariff file. */
  tariffVersion: string;
  /** The first day of the prices that were used. */
  pricesFrom: IsoDate;
  /** The day of a known change of prices within the year. `yearly` includes its effect. */
  pricesChangeOn?: IsoDate;
  /**
   * `false` when the tariff has figures that no real plan has. Show none of the quote then; `checkTariff` says why.
   */
  plausible: boolean;
  /** The bill behind `monthly`. */
  bill: Bill;
}

/** How the quoted plan compares with the present one. */
export interface QuoteSaving {
  /** Whether the quoted plan is cheaper or dearer. */
  direction: Difference["direction"];
  /** The saving or the extra cost, in yen. It is never negative. */
  amount: number;
  /** Present on `monthly` when the yearly result is sure, but an unknown unit price could reverse this one month. */
  uncertain?: true;
}

/** A quote for signing up. The same request with the same tariffs and prices always gives the same quote. */
export interface Quote {
  /** The day of the quote. */
  date: IsoDate;
  /** The month's usage, in whole kWh. */
  kwh: number;
  /** The estimated usage of the twelve months, in kWh. */
  yearlyKwh: number;
  /** The costs on the quoted plan. */
  plan: QuotedPlan;
  /** The costs on the present plan. It is present when the request names one. */
  compareWith?: QuotedPlan;
  /**
   * The comparison with the present plan. It is absent without `compareWith`, when either plan's prices are not
   * known to hold for the coming month, or when an unknown price could reverse it. The assumption
   * `saving-not-claimed` then says why.
   */
  saving?: {
    /** The difference for the month. */
    monthly: QuoteSaving;
    /**
     * The difference for the year. It is absent when either plan's prices end within the year, or an unknown could
     * reverse it.
     */
    yearly?: QuoteSaving;
  };
  /**
   * Whether to switch, as `compare` decides it for the two plans with the same `date`. It is present with
   * `compareWith`.
   */
  verdict?: SwitchVerdict;
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}
