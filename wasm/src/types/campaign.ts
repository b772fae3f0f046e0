import type { IsoDate, Label } from "./common.js";

/** The cost of one year on a plan with a campaign. */
export interface CampaignCost {
  /** In yen, for twelve months. */
  total: number;
  /** Its cost less that of the customer's plan, in yen. Absent unless both plans' prices are known. */
  difference?: number;
  /** What may be said of `difference`: `cheaper` and `dearer` hold over its whole range, and `level` is rounding. */
  outcome?: "cheaper" | "dearer" | "level" | "unsure";
}

/** One campaign that is open. */
export interface CampaignOffer {
  /** Its id in the tariff. */
  id: string;
  /** Its name for a customer. */
  name: Label;
  /** What it gives, by when one must apply, and any condition, in sentences. */
  terms: Label;
  /** The last day on which one can apply. Absent if there is none. */
  applyTo?: IsoDate;
}

/** A plan's cost for a new customer. No other total, rank or verdict counts a campaign. */
export interface Campaign {
  /** With the discounts of the first twelve bills, and any cashback. */
  firstYear: CampaignCost;
  /** Without any campaign, and after the last known change of prices. */
  followingYears: CampaignCost;
  /** The yen that the campaigns take off the first year. */
  worth: number;
  /** The points that they give once. They are in no total. */
  points: number;
  /** The campaigns that are open on the request's date. */
  offers: CampaignOffer[];
}

/** What a new customer of a plan should know beside its total. */
export interface SignUpFacts {
  /** Present when a campaign is open on the request's date, and the plan is not the customer's own. */
  campaign?: Campaign;
  /** The plan's first day, where that is after the request's `date`. Its twelve months are counted from then. */
  startsOn?: IsoDate;
}
