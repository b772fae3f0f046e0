import type { Bill } from "./bill.js";
import type { CancellationFee, FuelCap } from "./catalog.js";
import type { Area, Assumption, Basis, DecimalIn, IsoDate, Label, PlanId, Range, Span } from "./common.js";
import type { Difference, Groups, NamedPlan, NextBill, PeriodInput, Scenario, YearSummary } from "./scenario.js";

export interface CompareRequest extends Scenario {
  /** At most 20,000. Give these or `area`. */
  candidates?: PlanId[];
  area?: Area;
  /** With `area`: only the plans of these tariffs, and `current`. All loaded tariffs by default. */
  tariffs?: string[];
  /** `true` ranks tariffs that are marked as examples too. They are left out by default. */
  examples?: boolean;
  /** The customer's plan. It is always ranked, and `usage.bands` are taken to be its bands. */
  current?: PlanId;
  /** In an area: by default that of `current`, else `lighting` unless the contract is in kW. */
  use?: "lighting" | "power";
  /** Plans whose prices are not known to hold are ranked with `pricesCurrent: false` (`mark`), or left out. */
  outdated?: "mark" | "exclude";
  detail?: "lines" | "totals";
}

export interface RankedTotals extends PlanId, YearSummary {
  /** From 1. Equal totals share a rank. */
  rank: number;
  current?: true;
  /** From `current`, or from the yen paid. */
  difference?: Difference;
  /** How far the difference may move with the usage, with unknown prices and with known changes. Absent if not at all. */
  differenceRange?: Range;
  /** What may be said of the difference: `cheaper` and `dearer` hold over its whole range, and `level` is rounding. */
  outcome?: "cheaper" | "dearer" | "level" | "unsure";
  /** The plan needs this option, such as `gas-bundle`, and `contract.options` lacks it. */
  requires?: string;
  /** The plan takes no new customers. */
  closed?: true;
  /**
   * Why the customer cannot take the plan as things stand: it is closed, needs an option, has a condition that is not
   * known to be met, is of another area than `current`, or does not fit the contract. Such a plan is never `best`.
   */
  unavailable?: "closed" | "option" | "condition" | "area" | "eligibility";
}

export interface Ranked extends RankedTotals, NamedPlan {
  groups: Groups;
  pricesKnownUntil: IsoDate;
  /** How sure the prices are, and the day on which they were last checked. */
  basis: Basis;
  confirmed: IsoDate;
  fuelCap: FuelCap;
  /** The total with every fuel price half as high again; for the first 50 and the current plan, if it has a formula. */
  totalIfFuelRises?: number;
  cancellationFee?: CancellationFee;
  /** Anything else that a customer must meet. */
  condition?: Label;
  /** For the first 50 and the current plan; `year` gives those of any other. */
  bills?: Bill[];
}

export interface Excluded extends PlanId {
  /** Left out at `detail: "totals"`, as is `message`. */
  name?: Label;
  company?: Label;
  /** Such as `example-tariff`, `purpose`, `size`, `prices-outdated`, `needs-half-hours`, or the plan's own error code. */
  reason: string;
  /** The input that would bring the plan into the ranking, where the customer could take it. */
  needs?: MissingInput;
  message?: string;
}

/** `time-of-day` is met by half-hours or by a `profile`. */
export type MissingInput = "contract-size" | "voltage" | "time-of-day";

/**
 * What would settle whether a plan is cheaper: its printed unit price, the current plan's, the current plan's prices,
 * its own prices for the whole year, the day of a known change, prices that are not out yet, real usage, or an input.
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

/** A plan that a verdict speaks of. */
export interface Contender extends NamedPlan {
  /** In yen, over the verdict's `months`. */
  total: number;
  /** Its cost less the customer's, in yen. A saving is negative. */
  difference: number;
  /** How far `difference` may move. Absent when it cannot. */
  differenceRange?: Range;
}

/** The answer to "Should I switch?", among plans with current prices that the customer can take. */
export interface SwitchVerdict {
  /**
   * `saving`: `rival` is cheaper over the whole of its `differenceRange`, by at least `atLeast` yen.
   * `check`: there is no sure answer yet; `check` says what would give one.
   * `level`: no such plan is cheaper by more than rounding; `standing` says where that leaves the customer.
   */
  kind: "saving" | "check" | "level";
  /** The position of `rival` in `ranking`, with `saving` and `check`. A quote has none. */
  index?: number;
  /** With `saving`: the least saving, in yen. */
  atLeast?: number;
  /** With `check`: what would settle it. */
  check?: VerdictCheck;
  /**
   * With `level`. `cheapest`: `rival` costs more. `tied`: it costs the same but for rounding, or is likely to.
   * `cheapest-available`: a cheaper plan exists, but the customer cannot take it. `alone`: there is nothing to compare.
   */
  standing?: "cheapest" | "tied" | "cheapest-available" | "alone";
  /** The number of bills that the amounts cover. */
  months: number;
  /** Whether the plans are compared with the current plan, or with the yen paid. */
  against: "current" | "paid";
  /** The plan that is cheaper or looks so. With `level`, the cheapest other plan that the customer can take. */
  rival?: Contender;
  /** With `level`: a plan that could yet turn out cheaper, and what would settle that. */
  doubt?: Contender & { check: VerdictCheck };
  /** A cheaper plan that would be a sure saving for a customer who meets its condition. */
  conditional?: Contender & { condition: Label };
  /** How many plans are not ranked for want of an input. The verdict is then never `level`. */
  leftOut?: { plans: number; needs: MissingInput };
  /** With `saving`: what the saving does not count, and the customer should know. */
  catches: {
    code: "condition" | "dearer-later" | "fuel-rise" | "cancellation-fee" | "points" | "paid-may-include";
    text: Label;
  }[];
}

/** An itemised entry of a ranking against the yen paid. */
export interface PaidRanked extends Omit<Ranked, "difference"> {
  /** The plan's total against the yen paid, which are not split by group of charges. */
  difference: Omit<Difference, "groups">;
}

/** An entry of a ranking against the yen paid, with totals only. */
export interface PaidRankedTotals extends Omit<RankedTotals, "difference">, Pick<PaidRanked, "difference"> {}

/** A comparison with the yen paid: every period has `paid`, and there is no `current`. */
export interface PaidCompareRequest extends Omit<CompareRequest, "periods"> {
  periods: (PeriodInput & { paid: DecimalIn })[];
}

export interface Comparison<R = Ranked> {
  period: Span;
  /** Cheapest first. */
  ranking: R[];
  /** The index in `ranking` of the cheapest plan that the customer can take, and whose prices are current. */
  best?: number;
  /** With `current`, or with the yen paid. */
  verdict?: SwitchVerdict;
  /** The sum of the periods' `paid`, in yen. */
  paid?: number;
  /** For an estimate that one more bill would narrow by a tenth or more. */
  nextBill?: NextBill;
  excluded: Excluded[];
  assumptions: Assumption[];
}
