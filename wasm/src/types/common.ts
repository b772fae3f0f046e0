import type { AssumptionCode } from "../assumption-codes.js";

/**
 * A number or a decimal string, which is read exactly: `0.1` means one tenth. It can be as large as
 * 1,000,000,000,000, with up to 20 decimals.
 */
export type DecimalIn = number | string;
/** An exact decimal as a string, such as `"-7.32"`. */
export type Decimal = string;
/** A day in Japan time, written `YYYY-MM-DD`. */
export type IsoDate = string;
/** A month, written `YYYY-MM`. */
export type IsoMonth = string;
/** A time of day in Japan time, written `YYYY-MM-DDTHH:MM`. */
export type IsoTime = string;

/** The language of messages: Japanese or English. */
export type Language = "ja" | "en";
/** A text in both Japanese and English. */
export type Label = {
  /** The text in Japanese. */
  ja: string;
  /** The text in English. */
  en: string;
};

/** A range of days. Both ends are included, as on a printed bill. */
export interface Span {
  /** The first day. */
  from: IsoDate;
  /** The last day, which is included. */
  to: IsoDate;
}

/** The amounts between which an estimate is expected to lie. */
export interface Range {
  /** The lower end, in yen. */
  low: number;
  /** The upper end, in yen. */
  high: number;
}

/** One of Japan's ten grid areas (供給エリア). */
export type Area =
  "hokkaido" | "tohoku" | "tokyo" | "chubu" | "hokuriku" | "kansai" | "chugoku" | "shikoku" | "kyushu" | "okinawa";

/**
 * How reliable a figure is. A result that depends on a `one-source`, `reconstructed` or `unverified` figure says so
 * in its assumptions.
 */
export type Basis =
  "published" | "transcribed" | "computed" | "user-supplied" | "one-source" | "reconstructed" | "unverified";

/**
 * Why a call failed.
 *
 * - `invalid-json`: The text is not JSON.
 * - `invalid-request`: A value in the request is missing, unknown or impossible.
 * - `invalid-tariff`: A value in a tariff file is missing, unknown or impossible.
 * - `unknown-tariff`: No tariff with that id is loaded.
 * - `unknown-plan`: The tariff has no plan with that id.
 * - `not-in-force`: The plan has no prices for those dates.
 * - `missing-price`: A fuel price, market price, levy or adjustment unit price is not loaded, or `strict` forbade
 *   carrying one forward.
 * - `incomplete-usage`: The usage has a gap, or is not detailed enough for the plan.
 * - `unreadable-usage`: A usage file cannot be read without guessing.
 * - `unreadable-bill`: The text or file is not an electricity bill that can be read.
 * - `limit-exceeded`: An input is larger than the engine accepts.
 */
export type ErrorCode =
  | "invalid-json"
  | "invalid-request"
  | "invalid-tariff"
  | "unknown-tariff"
  | "unknown-plan"
  | "not-in-force"
  | "missing-price"
  | "incomplete-usage"
  | "unreadable-usage"
  | "unreadable-bill"
  | "limit-exceeded";

/** Identifies one plan of one tariff. */
export interface PlanId {
  /** The tariff's id, as the operation `tariffs` lists it. */
  tariff: string;
  /** The plan's id within that tariff. */
  plan: string;
}

/** Something that was guessed, carried forward or less than certain. */
export interface Assumption {
  /** The kind of assumption. `ASSUMPTION_CODES` gives the meaning of each code. */
  code: AssumptionCode;
  /** The explanation for the customer, in the engine's language. `detail: "totals"` leaves it out. */
  message?: string;
}

/** The part of the bill that a line belongs to. */
export type LineGroup = keyof Groups;

/** The exact sum of each group of lines. Together they make the total beside them. */
export type Groups = {
  /** The basic charge (基本料金) or minimum charge, and any top-up to the monthly minimum, in yen. */
  basic: Decimal;
  /** The energy charge (電力量料金), in yen. */
  energy: Decimal;
  /** The fuel, market and island adjustments and government relief, in yen. */
  adjustment: Decimal;
  /** The discounts, in yen. They are negative. */
  discount: Decimal;
  /** The fractions of a yen that were dropped. */
  rounding: Decimal;
  /** The renewable energy levy (再エネ賦課金), in yen. */
  levy: Decimal;
  /** The charge for exceeding the contract power (契約超過金), in yen. */
  excess: Decimal;
  /** The fees, in yen. */
  fee: Decimal;
};

/**
 * One line of a bill. Its `amount` is `quantity` × `unitPrice` × each factor, after `rounding`. A repeating decimal
 * is shown to six places.
 */
export interface Line {
  /** A name for the line that programs can rely on. */
  id: string;
  /** The part of the bill that the line belongs to. */
  group: LineGroup;
  /** The line's name, as a bill would print it. */
  label: Label;
  /** How much is charged for, in `unit`. */
  quantity: Decimal;
  /** The unit of `quantity`: `kWh`, `kW`, `kVA`, `10A`, `m`, `day`, `hour` or `item`. It is empty for a lump sum. */
  unit: string;
  /** The price of one unit, in yen. */
  unitPrice: Decimal;
  /** Multipliers of the amount, such as pro-rating or the power factor. */
  factors: {
    /** What the multiplier is for. */
    label: Label;
    /** The multiplier: a decimal, or a fraction such as `15/30`. */
    value: string;
  }[];
  /** The amount in yen. It is negative for a discount. */
  amount: Decimal;
  /** How the amount was rounded: not at all, by dropping fractions of a yen, or to the nearest 0.01 yen. */
  rounding: "none" | "cut-to-yen" | "nearest-sen";
  /** The clause of the supply terms that this comes from. */
  clause: string;
  /** The days that the line covers. It is present only when they are a part of the period. */
  days?: Span;
}
