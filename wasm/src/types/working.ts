// What the operations around the bill share: whose terms apply, and how a result was reached.
import type { Assumption, Label, Line } from "./common.js";

/** Identifies the supply terms whose rules apply. */
export interface TermsId {
  /** The tariff's id, as the operation `tariffs` lists it. */
  tariff: string;
  /** The plan's id. By default the rules common to the tariff's plans apply, or those of its only plan. */
  plan?: string;
}

/** One figure or date that was computed on the way to a result. */
export interface Step {
  /** A name for the step that programs can rely on. */
  id: string;
  /** What the step computes. */
  label: Label;
  /** The arithmetic, in figures and signs. It is empty for a value that was looked up. */
  formula: string;
  /** The outcome: a decimal, or a date when `unit` is `date`. */
  value: string;
  /** The unit of `value`. */
  unit: "yen" | "date" | "day" | "item" | "m" | "kWh" | "kW" | "kVA" | "W" | "VA" | "µF";
  /** The clause of the supply terms that this comes from. */
  clause: string;
}

/** How a result was reached. */
export interface Working {
  /** The figures and dates that were computed, in order. */
  steps: Step[];
  /** The amounts of money. Where the result is a sum of money, they add up to it. */
  lines: Line[];
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}

/** A sum of money, and how it was reached. */
export interface Total extends Working {
  /** The sum, in whole yen. It is negative for a refund. */
  total: number;
}
