import type { AssumptionCode } from "../assumption-codes.js";

/** A number or a decimal string. `0.1` means exactly one tenth. */
export type DecimalIn = number | string;
/** An exact decimal, such as `"-7.32"`. */
export type Decimal = string;
/** `YYYY-MM-DD`, Japan time. */
export type IsoDate = string;
/** `YYYY-MM`. */
export type IsoMonth = string;
/** `YYYY-MM-DDTHH:MM`, Japan time. */
export type IsoTime = string;

export type Language = "ja" | "en";
export type Label = Record<Language, string>;

/** Both ends are included. */
export interface Span {
  from: IsoDate;
  to: IsoDate;
}

/** The yen between which an estimate is expected to lie. */
export interface Range {
  low: number;
  high: number;
}

export type Area =
  "hokkaido" | "tohoku" | "tokyo" | "chubu" | "hokuriku" | "kansai" | "chugoku" | "shikoku" | "kyushu" | "okinawa";

export type Basis =
  "published" | "transcribed" | "computed" | "user-supplied" | "one-source" | "reconstructed" | "unverified";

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

export interface PlanId {
  tariff: string;
  plan: string;
}

/** Something guessed, carried forward or less than certain. `detail: "totals"` leaves the message out. */
export interface Assumption {
  code: AssumptionCode;
  message?: string;
}

export type LineGroup = "basic" | "energy" | "adjustment" | "discount" | "rounding" | "levy" | "excess" | "fee";

/** `amount` is `quantity` × `unitPrice` × each factor, then `rounding`. A repeating decimal shows six places. */
export interface Line {
  id: string;
  group: LineGroup;
  label: Label;
  quantity: Decimal;
  /** Of the quantity: `kWh`, `kW`, `kVA`, `10A`, `m`, `day`, `hour`, `item`, or empty for a lump sum. */
  unit: string;
  unitPrice: Decimal;
  /** A value is a decimal, or a fraction such as `15/30`. */
  factors: { label: Label; value: string }[];
  amount: Decimal;
  rounding: "none" | "cut-to-yen" | "nearest-sen";
  clause: string;
  /** Present when the line is for part of the period. */
  days?: Span;
}
