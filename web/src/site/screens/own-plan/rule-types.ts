// The rules that `planRules` gives, as far as the form reads them.
import type { Label } from "denkidai/core";

type Figure = string | number;
export type Words = Label | string;
export type Price = Figure | { yen?: Figure; season?: string; voltage?: Figure; sizeBelow?: Figure }[];
export interface Block {
  upTo?: Figure;
  price?: Price;
  amount?: Figure;
}
export interface Time {
  from?: string;
  to?: string;
  days?: string;
  season?: string;
}
export interface Charge {
  name: Words;
  per: string;
  price?: Figure;
  prices?: { price: Figure }[];
}
export type Extras = Record<string, { name: Words; optional?: boolean }>;

export interface Rules {
  basic?: {
    per: string;
    price: Figure | Record<string, Figure>;
    flat?: { upTo?: Figure; price: Figure; smaller?: { upTo: Figure; price: Figure } };
    pricePerKva?: Figure;
    every?: string;
    noUseShare?: Figure;
    coversKwh?: Figure;
  };
  energy?: {
    limitsPerKw?: boolean;
    price?: Price;
    blocks?: Block[];
    bands?: Record<string, Price | { blocks: Block[] }>;
  };
  seasons?: { list: { id: string; name: Words; from?: string; to?: string }[] };
  timeBands?: { daysOff?: string[]; list: { id: string; name: Words; times: "rest" | Time[] }[]; note?: Words };
  minimum?: { amount: Figure };
  charges?: Record<string, Charge>;
  discounts?: Extras;
  fees?: Extras;
  rewards?: Extras;
  scope?: { use?: string };
  supply?: { class?: string };
  adjustment?: { unitsOf?: string; note?: Words };
  marketAdjustment?: object;
  contract?: { demandMonths?: Figure };
  billing?: object;
  proration?: object;
  powerFactor?: { base?: Figure };
}
