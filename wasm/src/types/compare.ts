import type { Bill } from "./bill.js";
import type { SignUpFacts } from "./campaign.js";
import type { CancellationFee, FuelCap } from "./catalog.js";
import type { Area, Assumption, Basis, DecimalIn, Groups, IsoDate, Label, PlanId, Range, Span } from "./common.js";
import type { Difference, NamedPlan, NextBill, PeriodInput, Scenario, YearSummary } from "./scenario.js";

/** A customer, and the plans to rank. */
export interface CompareRequest extends Scenario {
  /** The plans to rank, at most 20,000. Give this or `area`. */
  candidates?: PlanId[];
  /** Ranks the loaded plans of this grid area. */
  area?: Area;
  /** With `area`, ranks only the plans of these tariffs and `current`. By default all loaded tariffs are ranked. */
  tariffs?: string[];
  /** `true` also ranks tariffs that are marked as examples. The default is `false`. */
  examples?: boolean;
  /** The customer's present plan. It is always ranked, and `usage.bands` are taken to be its time bands. */
  current?: PlanId;
  /**
   * With `area`, ranks plans for lighting (電灯) or for power (動力). The default is the use of `current`, or else
   * `lighting` unless the contract is in kW.
   */
  use?: "lighting" | "power";
  /**
   * What happens to plans whose prices are not known to hold: `mark` ranks them with `pricesCurrent: false`, and
   * `exclude` leaves them out. The default is `mark`.
   */
  outdated?: "mark" | "exclude";
  /** `totals` leaves out bill lines, names and messages, and is faster. The default is `lines`. */
  detail?: "lines" | "totals";
}

/** One plan in a ranking, without its names and bills. */
export interface RankedTotals extends PlanId, YearSummary, SignUpFacts {
  /** The plan's rank, from 1. Equal totals share a rank. */
  rank: number;
  /** Present on the customer's present plan. */
  current?: true;
  /** The plan's cost minus that of `current`, or minus the yen paid. */
  difference?: Difference;
  /**
   * How far the difference may move with the usage, unknown prices and known changes. It is absent when it cannot
   * move.
   */
  differenceRange?: Range;
  /**
   * What can be claimed about the difference. `cheaper` and `dearer` hold over its whole range, `level` is within
   * rounding, and `unsure` could go either way.
   */
  outcome?: "cheaper" | "dearer" | "level" | "unsure";
  /** An option that the plan requires and `contract.options` lacks, such as `gas-bundle`. */
  requires?: string;
  /** Present when the plan takes no new customers. */
  closed?: true;
  /**
   * Why the customer cannot take the plan as things stand: it is closed, needs an option, has a condition that is not
   * known to be met, is of another area than `current`, or does not fit the contract. Such a plan is never `best`.
   */
  unavailable?: "closed" | "option" | "condition" | "area" | "eligibility";
}

/** One plan in a ranking. */
export interface Ranked extends RankedTotals, NamedPlan {
  /** The sum of each group of lines over all the bills. */
  groups: Groups;
  /** The last day on which the plan's prices count as current. */
  pricesKnownUntil: IsoDate;
  /** How reliable the plan's prices are. */
  basis: Basis;
  /** The last day on which the prices were checked. */
  confirmed: IsoDate;
  /** Whether the plan's fuel adjustment has a cap. */
  fuelCap: FuelCap;
  /**
   * The total in yen if every fuel price were 50% higher. It is given for the first 50 plans and the current one,
   * if the plan has a formula.
   */
  totalIfFuelRises?: number;
  /** The fee for leaving the plan, if it has one. */
  cancellationFee?: CancellationFee;
  /** Any other condition that a customer must meet. */
  condition?: Label;
  /** The plan's bills. They are given for the first 50 plans and the current one; `year` gives those of any other. */
  bills?: Bill[];
}

/** A plan that could not be ranked. */
export interface Excluded extends PlanId {
  /** The plan's name. `detail: "totals"` leaves it out. */
  name?: Label;
  /** The retailer's name. `detail: "totals"` leaves it out. */
  company?: Label;
  /**
   * Why it is not ranked, such as `example-tariff`, `purpose`, `size`, `prices-outdated`, `needs-half-hours`, or
   * the code of the error that billing it gave.
   */
  reason: string;
  /** The input that would bring the plan into the ranking, where the customer could take it. */
  needs?: MissingInput;
  /** The explanation, in the engine's language. `detail: "totals"` leaves it out. */
  message?: string;
}

/** An input that a plan needs to be ranked. Half-hourly usage or a `profile` supplies `time-of-day`. */
export type MissingInput = "contract-size" | "voltage" | "time-of-day";

/**
 * What would settle whether a plan is cheaper. `unit` is its printed adjustment unit price, and `current-unit` that
 * of the present plan. `current-prices` are the present plan's prices, and `plan-prices` the other plan's for the
 * whole year. `price-change` is a known change of prices, `future-prices` are prices that are not yet published,
 * and `usage` is real usage. The rest are missing inputs.
 */
export type VerdictCheck =
  | "unit"
  | "current-unit"
  | "current-prices"
  | "plan-prices"
  | "price-change"
  | "future-prices"
  | "usage"
  | MissingInput;

/** A plan that a verdict refers to. */
export interface Contender extends NamedPlan, SignUpFacts {
  /** The plan's cost over the verdict's `months`, in yen. */
  total: number;
  /** Its cost less the customer's, in yen. A saving is negative. */
  difference: number;
  /** How far `difference` may move. Absent when it cannot. */
  differenceRange?: Range;
}

/** The answer to "Should I switch?", among plans with current prices that the customer can take. */
export interface SwitchVerdict {
  /**
   * The answer. With `saving`, `rival` is cheaper over its whole `differenceRange`, by at least `atLeast` yen. With
   * `check`, there is no sure answer yet, and `check` says what would give one. With `level`, no plan is cheaper by
   * more than rounding, and `standing` says where that leaves the customer.
   */
  kind: "saving" | "check" | "level";
  /** The position of `rival` in `ranking`, with `saving` and `check`. A quote has none. */
  index?: number;
  /** The smallest saving, in yen. It is present when `kind` is `saving`. */
  atLeast?: number;
  /** What would settle the question. It is present when `kind` is `check`. */
  check?: VerdictCheck;
  /**
   * Where the customer stands when `kind` is `level`. `cheapest` means that `rival` costs more, and `tied` that it
   * costs the same or is likely to. `cheapest-available` means that a cheaper plan exists but the customer cannot
   * take it, and `alone` that there is nothing to compare.
   */
  standing?: "cheapest" | "tied" | "cheapest-available" | "alone";
  /** The number of bills that the amounts cover. */
  months: number;
  /** Whether the plans are compared with the current plan, or with the yen paid. */
  against: "current" | "paid";
  /** The plan that is cheaper or looks so. With `level`, the cheapest other plan that the customer can take. */
  rival?: Contender;
  /** When `kind` is `level`, a plan that could still turn out to be cheaper. */
  doubt?: Contender & {
    /** What would settle whether it is. */
    check: VerdictCheck;
  };
  /** A cheaper plan that would be a sure saving for a customer who meets its condition. */
  conditional?: Contender & {
    /** The condition that the customer would have to meet. */
    condition: Label;
  };
  /** The plans that are not ranked because an input is missing. When there are any, `kind` is never `level`. */
  leftOut?: {
    /** The number of such plans. */
    plans: number;
    /** The input that would bring them in. */
    needs: MissingInput;
  };
  /**
   * What the saving does not count and the customer should know. With another `kind` it holds only `dearer-later`, where
   * a campaign makes a dearer plan look cheaper.
   */
  catches: {
    /** The kind of caveat. */
    code: "condition" | "dearer-later" | "fuel-rise" | "cancellation-fee" | "points" | "paid-may-include";
    /** The caveat, in words for the customer. */
    text: Label;
  }[];
}

/** An itemised entry of a ranking against the yen paid. */
export interface PaidRanked extends Omit<Ranked, "difference"> {
  /** The plan's cost minus the yen paid. It is not split by group of lines. */
  difference: Omit<Difference, "groups">;
}

/** An entry of a ranking against the yen paid, with totals only. */
export interface PaidRankedTotals extends Omit<RankedTotals, "difference">, Pick<PaidRanked, "difference"> {}

/** A comparison with the yen paid: every period has `paid`, and there is no `current`. */
export interface PaidCompareRequest extends Omit<CompareRequest, "periods"> {
  /** The bills in date order, at most 240, each with the yen paid. */
  periods: (PeriodInput & {
    /** The yen paid for this period. */
    paid: DecimalIn;
  })[];
}

/** A ranking of plans for one customer. */
export interface Comparison<R = Ranked> {
  /** The days from the start of the first bill to the end of the last. */
  period: Span;
  /** The plans, cheapest first. */
  ranking: R[];
  /** The index in `ranking` of the cheapest plan that the customer can take, and whose prices are current. */
  best?: number;
  /** Whether the customer should switch. It is present with `current`, or with the yen paid. */
  verdict?: SwitchVerdict;
  /** The sum of the periods' `paid`, in yen. */
  paid?: number;
  /** The bill to ask for next, when one more bill would narrow an estimate by a tenth or more. */
  nextBill?: NextBill;
  /** The plans that could not be ranked, each with its reason. */
  excluded: Excluded[];
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}
