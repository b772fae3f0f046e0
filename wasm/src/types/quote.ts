import type { Bill, Contract, Prices } from "./bill.js";
import type { Assumption, DecimalIn, IsoDate, PlanId, Range, Span } from "./common.js";
import type { SwitchVerdict } from "./compare.js";
import type { Difference, NamedPlan, PrintedUnit, Profile } from "./scenario.js";

export interface QuoteRequest extends PlanId {
  /** The customer's present plan. */
  compareWith?: PlanId;
  contract?: Contract;
  /** One month's use, or its yen (`total`), read on `compareWith` if given. */
  kwh?: DecimalIn;
  total?: DecimalIn;
  /** The day of the quote. Its prices are used throughout, without government relief. */
  date: IsoDate;
  /** The days that `kwh` or `total` was for; by default the month that ends the day before `date`. */
  period?: Span;
  /** `home` by default. */
  profile?: Profile;
  prices?: Prices;
  units?: PrintedUnit[];
}

export interface QuotedPlan extends NamedPlan {
  /** The month of `kwh`, itemised in `bill`. */
  monthly: number;
  /** Twelve months from `date`. */
  yearly: number;
  monthlyAverage: number;
  range: Range;
  /** A charge is left out because its price is not known, so the amounts and `range` are too low. */
  incomplete?: true;
  adjustmentAssumed?: true;
  rewardPoints?: number;
  /** Whether the prices are known to hold for the month from `date`. */
  pricesCurrent: boolean;
  pricesKnownUntil: IsoDate;
  /** The fingerprint of the tariff file, and the first day of the prices used. */
  tariffVersion: string;
  pricesFrom: IsoDate;
  /** A known change of prices inside the year. `yearly` takes it in. */
  pricesChangeOn?: IsoDate;
  /** False when the tariff has figures that no real plan has. Show none of the quote then; `checkTariff` says why. */
  plausible: boolean;
  bill: Bill;
}

export interface QuoteSaving {
  direction: Difference["direction"];
  /** Never negative: a saving when `cheaper`, an extra cost when `dearer`. */
  amount: number;
  /** On `monthly`, beside a sure `yearly`: an unknown unit price could reverse this one month. */
  uncertain?: true;
}

/** The same request on the same tariffs and prices always gives the same quote. */
export interface Quote {
  date: IsoDate;
  kwh: number;
  yearlyKwh: number;
  plan: QuotedPlan;
  compareWith?: QuotedPlan;
  /**
   * Absent without `compareWith`, and where either plan's prices are not known to hold for the coming month. `yearly`
   * is absent where either's end within the year. Either is absent where an unknown could reverse it. Each case is
   * named as `saving-not-claimed`.
   */
  saving?: { monthly: QuoteSaving; yearly?: QuoteSaving };
  /** With `compareWith`: the verdict of a `compare` of the two plans with the same `date`. */
  verdict?: SwitchVerdict;
  assumptions: Assumption[];
}
