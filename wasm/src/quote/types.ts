// <denkidai-quote>, as a page's script sees it. docs/embedding.md describes each attribute.
import type { Quote } from "../types/quote.js";
import type { QuoteSubmission } from "../verify-quote.js";

/** The attributes of `<denkidai-quote>`. All can be changed at any time, and what the customer has typed stays. */
export interface QuoteAttributes {
  /**
   * A bundled tariff's id, or the address of a tariff file. An address has a `.` or a `/`, and is relative to the
   * page. It is required, except in a script that `denkidai site` wrote, where the default is the retailer's
   * tariff.
   */
  tariff?: string;
  /** The id of the plan on offer. The default is the tariff's first plan. */
  plan?: string;
  /**
   * The customer's present plan, as `tariff/plan` or as the id of another plan of the same tariff. With several,
   * separated by spaces, the customer chooses. By default there is no comparison.
   */
  "compare-with"?: string;
  /** The addresses of more tariff, price and JEPX files, separated by spaces. There are none by default. */
  files?: string;
  /**
   * `ja` for Japanese, or any other language for English. The default is the nearest `lang` around the element, or
   * else `ja`.
   */
  lang?: string;
  /** The name of the form field. Two elements in one form need different names. The default is `quote`. */
  name?: string;
  /** The starting contract current, in amperes. A form's reset returns to it. For a home the default is 30. */
  amperes?: number | string;
  /** The starting contract capacity, in kVA, on a plan that is priced by it. */
  kva?: number | string;
  /** The starting contract power, in kW, on a plan that is priced by it. */
  kw?: number | string;
  /** The starting usage of one month, in kWh. For a home the default is 260. */
  kwh?: number | string;
  /**
   * Stops the form from being submitted while one of the element's fields is invalid. A failure to load never stops
   * it. It is off by default.
   */
  required?: boolean;
  /** Disables the element like any form control. A disabled `fieldset` does the same. It is off by default. */
  disabled?: boolean;
  /**
   * Shows a box into which the text of a bill can be pasted. With a bundler, also import `denkidai/quote/paste`. It is
   * off by default.
   */
  paste?: "";
  /** `auto` follows the device's dark mode. By default the element is light. */
  theme?: "auto";
}

/** The event `denkidai-quote`, which is fired for each new quote. It bubbles and crosses shadow roots. */
export type QuoteEvent = CustomEvent<{
  /** The whole result of the operation `quote`. */
  quote: Quote;
  /** The form's value, as an object. */
  submission: QuoteSubmission;
}>;
/**
 * The event `denkidai-error`, which is fired when an input is invalid or loading fails. It bubbles and crosses
 * shadow roots.
 */
export type QuoteErrorEvent = CustomEvent<{
  /**
   * One of the engine's error codes, `load-failure` for a file that did not arrive, `implausible-tariff` or
   * `old-browser`.
   */
  code: string;
  /** Where the fault is. */
  path: string;
  /** The cause and the remedy. */
  message: string;
}>;

/** The element `<denkidai-quote>`, as a page's script sees it. */
export interface DenkidaiQuoteElement extends HTMLElement {
  /** The JSON that the form submits. It is empty while loading, after a failure, and while an input is invalid. */
  readonly value: string;
  /** The quote on the screen, or `null` when there is none. */
  readonly quote: Quote | null;
  /** The form that the element belongs to, or `null`. */
  readonly form: HTMLFormElement | null;
  /** The element's validity, as on any form control. */
  readonly validity: ValidityState;
  /** Reflects the attribute `required`. */
  required: boolean;
  /** Reflects the attribute `disabled`. */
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
