// Due dates, late interest, deposits, penalties and fees.
import type { Disaster } from "./bill.js";
import type { DecimalIn, IsoDate, IsoMonth } from "./common.js";
import type { TermsId, Working } from "./working.js";

/** A bill, and when it was paid. */
export interface PaymentRequest extends TermsId {
  /** The day on which the obligation to pay arose (支払義務発生日), which is usually the reading day. */
  obligationDate: IsoDate;
  /** The nominal reading day (検針の基準となる日). Some terms count from it when the meter was read earlier. */
  referenceDate?: IsoDate;
  /** The day of payment. It requires `charge` and `levy`. Leave it out to get only the dates. */
  paidOn?: IsoDate;
  /** The bill's charge including the levy, in whole yen. */
  charge?: DecimalIn;
  /** The renewable energy levy inside `charge`, in whole yen. It bears no interest. */
  levy?: DecimalIn;
  /** The bill's excess charge (契約超過金), in whole yen. Its interest is a line of its own. The default is 0. */
  excessCharge?: DecimalIn;
  /** The customer's insolvency, which brings the due date forward. */
  insolvency?: {
    /** The day on which the customer became insolvent. */
    date: IsoDate;
    /** The day on which the insolvency ended. By default it has not ended. */
    resolvedOn?: IsoDate;
  };
  /** A declared disaster, which defers the due date. */
  disaster?: Disaster;
  /**
   * The billing month (○月分), which decides whether a disaster defers this bill. The default is the month of the
   * day before `obligationDate`.
   */
  billingMonth?: IsoMonth;
  /** The day on which the contract ended. Some terms stop the interest on an overdue bill on that day. */
  contractEndedOn?: IsoDate;
  /**
   * Whether the supplier made the direct debit late, in which case some terms waive the interest. The default is
   * `false`.
   */
  debitDelayedBySupplier?: boolean;
  /**
   * Whether the site is in one of the tariff's `remotePlaces`, where supply is stopped later. The default is
   * `false`.
   */
  remotePlace?: boolean;
}

/** When a bill is due, and what paying it late costs. */
export interface Payment extends Working {
  /** The last day for payment (支払期日). */
  dueDate: IsoDate;
  /** The number of days from the due date to `paidOn`. It is present with `paidOn`. */
  daysLate?: number;
  /**
   * The late interest (延滞利息) on the charge and the excess charge together, in yen. It is present with `paidOn`.
   */
  lateInterest?: number;
  /** The first day on which an unpaid bill lets the supplier stop supply or end the contract. */
  stopFrom?: IsoDate;
  /** Whether the supplier may end the contract from `stopFrom`, rather than only stop supply. */
  stopEndsContract?: boolean;
}

/** A security deposit (保証金). */
export interface DepositRequest extends TermsId {
  /** The expected charge for one month, in yen. It gives `ceiling`. */
  monthlyCharge?: DecimalIn;
  /** The amount deposited, in whole yen. */
  amount?: DecimalIn;
  /** The day on which it was deposited. */
  depositedOn?: IsoDate;
  /** The day on which it is returned. It requires `amount` and `depositedOn`, and gives `interest` and `total`. */
  returnedOn?: IsoDate;
  /** The announced day of return, if the customer let it pass. Interest stops on that day. */
  offeredOn?: IsoDate;
  /** The day on which the contract ends, where the terms count the holding period from it. */
  contractEndsOn?: IsoDate;
  /** Unpaid charges that are deducted from the deposit, in whole yen. The default is 0. */
  unpaid?: DecimalIn;
}

/** The limits on a security deposit, and what is returned. */
export interface Deposit extends Working {
  /** The largest deposit that the supplier may ask for, in yen. */
  ceiling?: number;
  /** The last day on which the supplier may hold the deposit. */
  heldUntil?: IsoDate;
  /** The interest on the deposit, in yen. */
  interest?: number;
  /** The amount that is returned, in yen. It is negative when the customer still owes something. */
  total?: number;
}

/** An advance payment (予納金 or 前受金). */
export interface AdvancePaymentRequest extends TermsId {
  /** The expected charge for one month, in yen. It gives `ceiling`. */
  monthlyCharge?: DecimalIn;
  /** The amount paid in advance, in whole yen. */
  amount?: DecimalIn;
  /** The bills that the payment is applied to, in order and in whole yen. There are none by default. */
  charges?: DecimalIn[];
}

/** The limit on an advance payment, and what is left of it. */
export interface AdvancePayment extends Working {
  /** The largest advance payment that the supplier may ask for, in yen. */
  ceiling?: number;
  /** The part of `charges` that the payment did not cover, in yen. */
  stillDue?: number;
  /** The amount that is returned, in yen. */
  total?: number;
}

/** The charges that a customer evaded. */
export interface PenaltyRequest extends TermsId {
  /** The months of improper use, oldest first. It is required where the terms multiply the evaded charge. */
  months?: {
    /** What the month should have cost, in whole yen. */
    properCharge: DecimalIn;
    /** What was billed for the month, in whole yen. */
    billedCharge: DecimalIn;
  }[];
  /**
   * `true` when the period of improper use is unknown. Only as many recent months as the terms allow then count.
   * The default is `false`.
   */
  periodUnknown?: boolean;
  /** The network operator's claim, in yen. It is required where the terms pass that claim on. */
  networkCharge?: DecimalIn;
}

/** The payments that a certificate (支払証明書) is to cover. */
export interface CertificateFeeRequest extends TermsId {
  /** The first month. Give both `from` and `to`, or neither for one certificate for each contract. */
  from?: IsoMonth;
  /** The last month, which is included. */
  to?: IsoMonth;
  /** The number of contracts. The default is 1. */
  contracts?: DecimalIn;
}
