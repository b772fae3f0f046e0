// The customer's share of works (工事費負担金).
import type { Disaster } from "./bill.js";
import type { DecimalIn, Span } from "./common.js";
import type { TermsId } from "./working.js";

/** The lengths of a new power line. Each is rounded to the metre. */
export interface Lengths {
  /** The length of overhead line, in metres. The default is 0. */
  overheadM?: DecimalIn;
  /** The length of underground line, in metres. The default is 0. */
  undergroundM?: DecimalIn;
}

/**
 * Construction work that is charged by its cost. Its other keys are the ids of its kind's items, each with an
 * amount in yen.
 */
export interface Work {
  /** The id of the kind of work, as `contractTerms` lists it under `workKinds`. */
  kind: string;
  /** How many circuits or ducts the customer uses. It is required for a kind that is charged `byUse`. */
  used?: DecimalIn;
  /** How many circuits or ducts are built. It is required for a kind that is charged `byUse`. */
  built?: DecimalIn;
  /** How many of those built are spares, which are not counted. The default is 0. */
  spare?: DecimalIn;
  /** Whether the work meets the kind's condition for a waiver after a disaster. The default is `false`. */
  asBefore?: boolean;
  [item: string]: DecimalIn | boolean | undefined;
}

/** The work that a new or larger supply needs. No length is included in another. */
export interface ConstructionRequest extends TermsId, Lengths {
  /** The length of underground line that is restrung, in metres. The default is 0. */
  restrungM?: DecimalIn;
  /**
   * `true` charges without the free length or the supplier's share, as for a reserve line. The default is `false`.
   */
  fullCost?: boolean;
  /** The supply voltage, in volts. It is required where the terms charge per kW and length. */
  voltage?: DecimalIn;
  /** The new or added contract power, in kW. It is required where the terms charge per kW and length. */
  addedKw?: DecimalIn;
  /** The length of overhead line on poles, in metres, where the terms charge per kW and length. The default is 0. */
  poleM?: DecimalIn;
  /**
   * The length of a reserve line that is strung on another line's supports, in metres. It needs `fullCost`. The
   * default is 0.
   */
  sharedSupportM?: DecimalIn;
  /**
   * The length of overhead line that is restrung, in metres, where the terms charge beyond a free length. The
   * default is 0.
   */
  restrungOverheadM?: DecimalIn;
  /** The number of customers who apply jointly, each of whom has a free length. The default is 1. */
  customers?: DecimalIn;
  /**
   * Whether the line serves a housing estate, where only a share of the `customers` counts. The default is `false`.
   */
  estate?: boolean;
  /** Stretches of line that are shared with other customers who apply separately at the same time. */
  shared?: (Lengths & {
    /** The number of customers who share the stretch. */
    customers: DecimalIn;
  })[];
  /** The lengths of a design that the customer asks for in place of the standard one. */
  wishedDesign?: Lengths;
  /** The work that is charged by its cost. Temporary work (臨時工事費) replaces the contributions. */
  works?: Work[];
  /** A declared disaster. The terms' waivers then apply to work that is marked `asBefore`. */
  disaster?: Disaster;
  /** Settles an earlier payment, so that `total` is what is still owed, or negative for a refund. */
  settlement?: {
    /** What was paid before the work, in yen. */
    paid: DecimalIn;
    /** The lengths in the design that the payment was based on. */
    designed?: Lengths;
    /** The days from the building of a dedicated facility until it passed into general use. */
    dedicated?: Span;
  };
}
