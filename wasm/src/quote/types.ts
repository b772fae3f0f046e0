// <denkidai-quote>, as a page's script sees it. docs/embedding.md describes each attribute.
import type { Quote } from "../types/quote.js";
import type { QuoteSubmission } from "../verify-quote.js";

export interface QuoteAttributes {
  /** A bundled id, or the address of a tariff file. A script that `denkidai site` wrote has the retailer's by default. */
  tariff?: string;
  plan?: string;
  /** The present plan as `tariff/plan`, or several with spaces between. */
  "compare-with"?: string;
  /** Addresses of further tariff, price and JEPX files, with spaces between. */
  files?: string;
  lang?: string;
  /** The form field's name, `quote` by default. */
  name?: string;
  amperes?: number | string;
  kva?: number | string;
  kw?: number | string;
  kwh?: number | string;
  required?: boolean;
  disabled?: boolean;
  theme?: "auto";
}

export type QuoteEvent = CustomEvent<{ quote: Quote; submission: QuoteSubmission }>;
/** The code is one of the API's, `load-failure`, `implausible-tariff` or `old-browser`. */
export type QuoteErrorEvent = CustomEvent<{ code: string; path: string; message: string }>;

export interface DenkidaiQuoteElement extends HTMLElement {
  /** The JSON that the form submits, or `""`. */
  readonly value: string;
  readonly quote: Quote | null;
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;
  required: boolean;
  disabled: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    "denkidai-quote": DenkidaiQuoteElement;
  }
  interface GlobalEventHandlersEventMap {
    "denkidai-quote": QuoteEvent;
    "denkidai-error": QuoteErrorEvent;
  }
}
