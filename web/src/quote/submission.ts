// What goes with the host's form: the figures that the customer saw, and all that is needed to compute them again.
import type { Language, Quote, QuotedPlan, QuoteRequest } from "denkidai/core";
import type { Offer } from "./offer.js";

type Figures = Pick<QuotedPlan, "monthly" | "yearly" | "pricesCurrent" | "pricesFrom">;

export interface Submission {
  format: "denkidai-quote";
  formatVersion: 1;
  language: Language;
  /** False while the inputs are those that the element opened with. */
  edited: boolean;
  request: QuoteRequest;
  result: Pick<Quote, "kwh" | "yearlyKwh" | "saving"> & { plan: Figures; compareWith?: Figures; assumptions: string[] };
  versions: { engine: string; prices: string; tariffs: Record<string, string> };
  files: string[];
}

function figures({ monthly, yearly, pricesCurrent, pricesFrom }: QuotedPlan): Figures {
  return { monthly, yearly, pricesCurrent, pricesFrom };
}

export function submission(offer: Offer, request: QuoteRequest, quote: Quote, edited: boolean): Submission {
  const { engine, files } = offer;
  const { kwh, yearlyKwh, plan, compareWith, saving } = quote;
  const assumptions = [...new Set(quote.assumptions.map(({ code }) => code))];
  return {
    format: "denkidai-quote",
    formatVersion: 1,
    language: engine.language,
    edited,
    request,
    result: {
      kwh,
      yearlyKwh,
      plan: figures(plan),
      compareWith: compareWith && figures(compareWith),
      saving,
      assumptions,
    },
    versions: {
      engine: engine.version,
      prices: offer.pricesVersion,
      tariffs: offer.versionsOf(compareWith ? [plan.tariff, compareWith.tariff] : [plan.tariff]),
    },
    files,
  };
}
