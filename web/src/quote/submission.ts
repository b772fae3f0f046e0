// What goes with the host's form: the figures that the customer saw, and all that is needed to compute them again.
import type { Quote, QuotedPlan, QuoteRequest, QuoteSubmission, SubmittedFigures } from "denkidai/core";
import type { QuotedPlans } from "./offer.js";

function figures({ monthly, yearly, pricesCurrent, pricesFrom, bill }: QuotedPlan): SubmittedFigures {
  return { monthly, yearly, pricesCurrent, pricesFrom, ...(bill.range && { monthlyRange: bill.range }) };
}

export function submission(offer: QuotedPlans, request: QuoteRequest, quote: Quote, edited: boolean): QuoteSubmission {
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
