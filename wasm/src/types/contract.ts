// The operations around the bill, and what a plan's terms offer them.
import type { Assumption, Decimal, Label } from "./common.js";
import type { ConstructionRequest } from "./construction.js";
import type {
  AgreedUsageRequest,
  MeterUsageRequest,
  MeteredUsage,
  MissedReading,
  MissedReadingRequest,
} from "./metering.js";
import type {
  AdvancePayment,
  AdvancePaymentRequest,
  CertificateFeeRequest,
  Deposit,
  DepositRequest,
  Payment,
  PaymentRequest,
  PenaltyRequest,
} from "./payment.js";
import type {
  CapacitorRequest,
  ContractSize,
  ContractSizeRequest,
  EligibilityRequest,
  Measure,
  Verdict,
} from "./sizing.js";
import type { ContractPeriod, ContractPeriodRequest, EarlyTerminationRequest } from "./termination.js";
import type { TermsId, Total, Working } from "./working.js";

/** A kind of machine in one of the tariff's tables. */
export interface EquipmentKind {
  /** The value for a load's `kind`. */
  id: string;
  /** The kind's name. */
  name: Label;
  /** The figures of the rating plate that a load of this kind needs. */
  measures: Measure[];
  /** `true` when exactly one of the `measures` is needed, and `false` when all are. */
  oneMeasure: boolean;
  /** Whether the input depends on the load's `powerFactor`. */
  byPowerFactor: boolean;
}

/** A kind of construction work that is charged by its cost. */
export interface WorkKind {
  /** The value for `kind` in an entry of `works`. */
  id: string;
  /** The kind's name. */
  name: Label;
  /** The amounts that make up its cost. The first is required. */
  items: {
    /** The key under which an entry of `works` gives the amount. */
    id: string;
    /** The amount's name. */
    name: Label;
  }[];
  /** Whether it is charged in proportion to the circuits or ducts `used` out of those `built`. */
  byUse: boolean;
  /** The condition on which it is waived after a disaster. It is absent when there is no waiver. */
  waiverCondition?: Label;
}

/** What a form needs to know about a plan's rules. */
export interface ContractTerms {
  /** Each rule that the terms have, by name, with the keys that are set in it. */
  rules: Partial<Record<string, string[]>>;
  /** The kinds of load that `contractSize` accepts from the tariff's table. */
  loadKinds: EquipmentKind[];
  /** The kinds of load that `capacitor` accepts. */
  capacitorKinds: EquipmentKind[];
  /** The kinds of work that `construction` accepts. */
  workKinds: WorkKind[];
  /** The voltages that `construction` has prices for, in volts. */
  voltages: number[];
  /** The places where the supplier waits longer before it stops supply. */
  remotePlaces?: Label;
}

/** The operations for what the supply terms price or date outside the monthly bill. */
export interface ContractOperations {
  /** Lists a plan's contract rules and the kinds of equipment and work that they know, for building a form. */
  contractTerms(request: TermsId): ContractTerms;
  /** Says which plans a customer may take, and why not the others. */
  eligibility(request: EligibilityRequest): {
    /** The answer for each plan that was tested. */
    plans: Verdict[];
    /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
    assumptions: Assumption[];
  };
  /** Computes usage from meter readings. */
  meterUsage(request: MeterUsageRequest): MeteredUsage;
  /** Computes the provisional and the settled usage when a meter reading was missed. */
  missedReading(request: MissedReadingRequest): MissedReading;
  /** Computes the usage by agreement (協定) after a meter fault. */
  agreedUsage(request: AgreedUsageRequest): MeteredUsage;
  /** Computes a contract's size from its main breaker or from its equipment. */
  contractSize(request: ContractSizeRequest): ContractSize;
  /** Computes the capacitor that motors and welders need. */
  capacitor(request: CapacitorRequest): Working & {
    /** The total capacitance, in µF. */
    microfarads: Decimal;
  };
  /** Computes a bill's due date, its late interest, and the day from which supply can be stopped. */
  payment(request: PaymentRequest): Payment;
  /** Computes the largest security deposit, how long it can be held, and what is returned. */
  deposit(request: DepositRequest): Deposit;
  /** Computes the largest advance payment, and applies one to bills. */
  advancePayment(request: AdvancePaymentRequest): AdvancePayment;
  /** Computes the penalty (違約金) for improper use. */
  penalty(request: PenaltyRequest): Total & {
    /** The charges that were evaded, in yen. It is absent where the terms pass on the network operator's claim. */
    evaded?: number;
  };
  /** Computes the fee for certificates of payment. */
  certificateFee(request: CertificateFeeRequest): Total & {
    /** The number of certificates: one for each contract and year. */
    copies: number;
  };
  /** Computes the customer's contribution to construction (工事費負担金) and the cost of temporary work. */
  construction(request: ConstructionRequest): Total & {
    /** The line's cost before the supplier's share, in yen, where the terms charge per kW and length. */
    lineCost?: Decimal;
  };
  /** Computes the settlement (精算) and any fee for ending or reducing a contract early. */
  earlyTermination(request: EarlyTerminationRequest): Total;
  /** Computes the day on which a contract period ends, and whether the contract renews. */
  contractPeriod(request: ContractPeriodRequest): ContractPeriod;
}
