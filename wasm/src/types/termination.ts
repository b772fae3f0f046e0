// When a contract ends, and what is settled if it ends early.
import type { Contract, Events, Period, Prices, Usage } from "./bill.js";
import type { DecimalIn, IsoDate, PlanId } from "./common.js";
import type { Site } from "./sizing.js";
import type { TermsId, Working } from "./working.js";

/** A contract that is ended or reduced soon after its size was set or raised. */
export interface EarlyTerminationRequest extends PlanId, Site {
  /** The day on which the size was set or raised. */
  startDate: IsoDate;
  /** The day on which the contract ends or is reduced, which is the first day without that size. */
  endDate: IsoDate;
  /**
   * The day on which supply began, from which a minimum term runs. The default is `startDate`, but terms with a
   * cancellation fee require it beside `increasedFrom`.
   */
  supplyStartDate?: IsoDate;
  /** The size before the increase, in the contract's own unit. Leave it out for a new contract. */
  increasedFrom?: DecimalIn;
  /**
   * The size after the reduction, in the contract's own unit. Leave it out when the contract ends. With
   * `increasedFrom`, the smaller of the two changes is settled.
   */
  reducedTo?: DecimalIn;
  /** The contract between the two dates, where the terms bill those months again. */
  contract?: Contract;
  /**
   * The bills between the two dates, in order. Days without usage are named in the assumption `periods-incomplete`.
   */
  periods?: {
    /** The days of the bill. */
    period: Period;
    /** The usage in those days. */
    usage?: Usage;
    /**
     * What happened in those days. The increase or the reduction counts as a change of contract even if it is not
     * listed.
     */
    events?: Events;
    /** Prices that override the request's `prices` for this bill. */
    prices?: Prices;
  }[];
  /** Half-hourly usage and the power factor for all periods. Only `intervals` and `powerFactor` are allowed here. */
  usage?: Usage;
  /** The day of the month on which the meter is read, from 1 to 31. It divides `usage.intervals` into periods. */
  readingDay?: DecimalIn;
  /** The maximum demand of each month before the first period, in kW, oldest first. */
  pastDemandKw?: DecimalIn[];
  /** Prices to use in place of the loaded ones. By default the loaded prices apply. */
  prices?: Prices;
  /**
   * `true` returns the error `missing-price` instead of carrying an earlier month's price forward. The default is
   * `false`.
   */
  strict?: boolean;
  /**
   * Whether the cause was unavoidable, such as a disaster. Only a cancellation fee is then due. The default is
   * `false`.
   */
  unavoidable?: boolean;
  /**
   * Whether the supply facilities stay in use, in which case some terms waive the settlement. The default is
   * `false`.
   */
  facilitiesKept?: boolean;
  /**
   * Whether the facilities were paid for as temporary work (臨時工事費), in which case some terms waive the
   * settlement. The default is `false`.
   */
  temporaryWorksPaid?: boolean;
  /**
   * Which of the site's contracts is ended or reduced. The sizes in the request are that contract's. The default is
   * `all`.
   */
  supply?: "all" | "main" | "reserve" | "standby";
  /**
   * The wheeling charge (託送料金) for those months, in yen. A share of it is waived where the facilities stay in
   * use.
   */
  wheelingCharge?: DecimalIn;
  /** The network operator's claim, in yen. It is added where the terms pass it on. */
  networkCharge?: DecimalIn;
  /** What has been settled already, in yen. It is subtracted. */
  alreadySettled?: DecimalIn;
  /** The costs of the facilities that were built for the size that is given up. */
  works?: {
    /** What the facilities would have cost as temporary work, in yen. */
    temporaryCost?: DecimalIn;
    /**
     * Replaces `temporaryCost` on a reduction: the line's cost in yen before the supplier's share, as
     * `construction` returns it.
     */
    lineCost?: DecimalIn;
    /** The contribution for new facilities at another voltage, in yen. The default is 0. */
    newContribution?: DecimalIn;
    /** The construction contribution (工事費負担金) that was paid, in yen. */
    contributionPaid: DecimalIn;
    /** The share of the facilities that stays in use for a full year, from 0 to 1. The default is 0. */
    continuingShare?: DecimalIn;
  };
}

/** The dates of a contract. */
export interface ContractPeriodRequest extends TermsId {
  /** The day from which charges apply (料金適用開始の日). */
  startDate: IsoDate;
  /** A day in the contract period that you ask about. The default is `startDate`, which gives the first period. */
  on?: IsoDate;
  /** The agreed last day of use. Temporary and last-resort supply require it. */
  useEndsOn?: IsoDate;
}

/** The end of a contract period (契約期間). */
export interface ContractPeriod extends Working {
  /** The last day of the period. */
  endsOn: IsoDate;
  /** Whether the contract continues after that day unless one side ends it. */
  renews: boolean;
}
