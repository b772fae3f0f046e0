// The value that <denkidai-quote> submits, and a server's check of it.
import { todayInJapan } from "./dates.js";
import type { Engine } from "./engine.js";
import { DenkidaiError } from "./error.js";
import type { Language, Span } from "./types/common.js";
import type { Quote, QuotedPlan, QuoteRequest } from "./types/quote.js";

/** The figures of one plan that the customer saw. */
export interface SubmittedFigures extends Pick<QuotedPlan, "monthly" | "yearly" | "pricesCurrent" | "pricesFrom"> {
  /** The range of `monthly`. It is present when `monthly` was shown as an estimate. */
  monthlyRange?: QuotedPlan["range"];
}

/** The figures that the customer saw, and all that is needed to compute them again. */
export interface QuoteSubmission {
  /** Identifies the value as a quote. */
  format: "denkidai-quote";
  /** The version of this format. */
  formatVersion: 1;
  /** The language in which the quote was shown. */
  language: Language;
  /** `false` if the customer left the starting values as they were. */
  edited: boolean;
  /** The request that the element sent to the operation `quote`. */
  request: QuoteRequest;
  /** The figures that were shown. */
  result: Pick<Quote, "kwh" | "yearlyKwh" | "saving"> & {
    /** The figures of the quoted plan. */
    plan: SubmittedFigures;
    /** The figures of the present plan, if one was compared. */
    compareWith?: SubmittedFigures;
    /** The codes of the quote's assumptions. */
    assumptions: string[];
  };
  /** What the quote was computed with. */
  versions: {
    /** The package's version. */
    engine: string;
    /** A fingerprint of all the price data. */
    prices: string;
    /** A fingerprint of each tariff that was used or built on, by its id. */
    tariffs: Record<string, string>;
  };
  /** The addresses of the retailer's files that were loaded. `verifyQuote` never fetches them. */
  files: string[];
}

/** What the request must say. A field that is left out may have any value. */
export interface ExpectedQuote extends Partial<QuoteRequest> {
  /** The id of the tariff that must have been quoted. */
  tariff: string;
  /** The days on which the quote may be dated. By default `date`, or else from a week ago to tomorrow in Japan. */
  dated?: Span;
}

/** One way in which a submitted quote differs from what the server expects or computes. */
export interface QuoteDifference {
  /**
   * What differs. `inputs` means that the request is not the expected one, is out of date, or cannot be quoted.
   * `figures` means that the amounts are not those that the request gives here. `tariff`, `prices` and `engine`
   * mean that another version was used, which alone does not affect `holds`.
   */
  what: "inputs" | "tariff" | "prices" | "engine" | "figures";
  /** A JSON Pointer into the submitted value. */
  path: string;
}

/** The result of `verifyQuote`. */
export interface QuoteCheck {
  /** Whether the inputs are as expected and give the submitted figures here. */
  holds: boolean;
  /** Everything that differs. It is empty when the submission matches in every respect. */
  differences: QuoteDifference[];
  /** The quote as computed here. Keep its figures, not the submitted ones. */
  quote?: Quote;
  /** Whether the figures depend on an adjustment unit price that the customer typed. */
  typedUnit: boolean;
}

/** The element sends no others. `prices`, above all, would let the sender choose the answer. */
const REQUEST_KEYS = "tariff plan compareWith contract kwh total date period profile units".split(" ");

type Fields = Record<string, unknown>;
const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value !== null ? (value as Fields) : {});

/** The places at which `whole` lacks a value of `part`. The element sends numbers as text. */
function unmatched(part: unknown, whole: unknown, path: string): string[] {
  if (part === undefined) return [];
  if (typeof part !== "object" || part === null) {
    return typeof whole !== "object" && String(part) === String(whole) ? [] : [path];
  }
  if (typeof whole !== "object" || whole === null) return [path];
  if (Array.isArray(part) && part.length !== fieldsOf(whole).length) return [path];
  return Object.entries(part).flatMap(([key, value]) => unmatched(value, fieldsOf(whole)[key], `${path}/${key}`));
}

function parsed(value: unknown): Fields {
  try {
    return fieldsOf(typeof value === "string" ? JSON.parse(value) : value);
  } catch {
    return {};
  }
}

function unexpected(request: Fields, { dated, ...expected }: ExpectedQuote): string[] {
  const { from, to } = dated ?? { from: expected.date ?? todayInJapan(-7), to: expected.date ?? todayInJapan(1) };
  const inTime = typeof request.date === "string" && request.date >= from && request.date <= to;
  const foreign = Object.keys(request).filter((key) => !REQUEST_KEYS.includes(key) && !Object.hasOwn(expected, key));
  const keys = inTime ? foreign : [...foreign, "date"];
  return [...new Set([...unmatched(expected, request, "/request"), ...keys.map((key) => `/request/${key}`)])];
}

function otherVersions(engine: Engine, versions: Fields, quoted: string[]): QuoteDifference[] {
  const theirs = fieldsOf(versions.tariffs);
  const ours = new Map(engine.tariffs().tariffs.map(({ id, version }) => [id, version]));
  const tariffs = [...new Set([...quoted, ...Object.keys(theirs)])].filter((id) => theirs[id] !== ours.get(id));
  const own = { prices: engine.priceStatus().version, engine: engine.version };
  const others = (["prices", "engine"] as const).filter((what) => versions[what] !== own[what]);
  return [
    ...tariffs.map((id) => ({ what: "tariff" as const, path: `/versions/tariffs/${id}` })),
    ...others.map((what) => ({ what, path: `/versions/${what}` })),
  ];
}

/** The amounts must be there and be the same. A saving may be left out, but not made up. */
function otherFigures(result: Fields, { kwh, yearlyKwh, plan, compareWith, saving }: Quote): string[] {
  const amounts = (of?: QuotedPlan) => of && { monthly: of.monthly, yearly: of.yearly };
  const ours = { kwh, yearlyKwh, plan: amounts(plan), compareWith: amounts(compareWith) };
  return [
    ...unmatched(ours, result, "/result"),
    ...(result.compareWith && !compareWith ? ["/result/compareWith"] : []),
    ...unmatched(result.saving, saving, "/result/saving"),
  ];
}

/** Computes a submitted quote again, on the engine's own files. `value` is the form's field, as text or parsed. */
export function verifyQuote(engine: Engine, value: unknown, expected: ExpectedQuote): QuoteCheck {
  const { format, formatVersion, ...sent } = parsed(value);
  const request = fieldsOf(sent.request);
  const differences: QuoteDifference[] = [];
  const note = (what: QuoteDifference["what"], paths: string[]) => {
    for (const path of paths) differences.push({ what, path });
  };
  let quote: Quote | undefined;
  if (format === "denkidai-quote" && formatVersion === 1) {
    note("inputs", unexpected(request, expected));
    try {
      quote = engine.quote(request as unknown as QuoteRequest);
    } catch (error) {
      if (!(error instanceof DenkidaiError) || error.code === "engine-failure") throw error;
      note("inputs", [`/request${error.path}`]);
    }
    const quoted = [quote?.plan, quote?.compareWith].flatMap((plan) => plan?.tariff ?? []);
    differences.push(...otherVersions(engine, fieldsOf(sent.versions), quoted));
  } else note("inputs", [""]);
  if (quote) note("figures", otherFigures(fieldsOf(sent.result), quote));
  for (const side of ["plan", "compareWith"] as const) {
    if (quote?.[side]?.plausible === false) note("inputs", [`/request/${side}`]);
  }
  const holds = differences.every(({ what }) => what !== "inputs" && what !== "figures");
  return { holds, differences, quote, typedUnit: Array.isArray(request.units) && request.units.length > 0 };
}
