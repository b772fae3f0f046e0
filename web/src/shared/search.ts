// Finds plans by area, company or plan, as people type them: in either kana, either width, and with or without spaces.
import { AREAS, type Area, type PlanInfo, type TariffInfo } from "denkidai/core";
import { PLACES, READINGS } from "./search-words.js";

/** What it takes to find and name a plan. A `TariffInfo` and one of its plans will do. */
export interface Listing {
  tariff: Pick<TariffInfo, "id" | "name" | "company" | "aliases" | "incumbent">;
  plan: Pick<
    PlanInfo,
    "id" | "name" | "area" | "aliases" | "voltageClass" | "purpose" | "pricesKnownUntil" | "closed" | "terms"
  >;
}

interface Names {
  own: string[];
  /** Matched from their start only, so that 京都 does not find 東京都. */
  places: string[];
}

const MAX_QUERY = 60;
const KANA_OFFSET = "ア".charCodeAt(0) - "あ".charCodeAt(0);
const READABLE = new RegExp([...READINGS.keys()].join("|"), "g");

/** Drops what people type in several ways: case, width, the kind and size of kana, voicing marks and punctuation. */
function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_OFFSET))
    .replace(/[ぁぃぅぇぉっゃゅょゎ]/g, (small) => String.fromCharCode(small.charCodeAt(0) + 1))
    .replace(/[^\p{L}\p{N}]|ー/gu, "");
}

/** A text as written, and with its common words in kana. */
function spellings(text: string): string[] {
  return [...new Set([text, text.replace(READABLE, (word) => READINGS.get(word) ?? word)].map(fold))];
}

const placeNames = (area: Area) =>
  [AREAS[area].ja, `${AREAS[area].ja}エリア`, AREAS[area].en, area, ...PLACES[area].split(" ")].flatMap(spellings);

const known = new WeakMap<Listing["plan"], Names>();

function namesOf({ tariff, plan }: Listing): Names {
  let names = known.get(plan);
  if (!names) {
    const labels = [tariff.name, tariff.company, plan.name].flatMap(({ ja, en }) => [ja, en]);
    const kind = (plan.voltageClass ?? "low") === "low" ? [] : ["法人", "高圧", "high voltage"];
    const own = [...labels, ...(tariff.aliases ?? []), ...(plan.aliases ?? []), ...kind, tariff.id];
    names = { own: own.flatMap(spellings), places: placeNames(plan.area) };
    known.set(plan, names);
  }
  return names;
}

/** 2 for a whole name or either end of one, 1 for a part inside it, else 0. */
function fit(word: string, { own, places }: Names): number {
  const atEnd = own.some((name) => name.startsWith(word) || name.endsWith(word));
  if (atEnd || places.some((name) => name.startsWith(word))) return 2;
  return own.some((name) => name.includes(word)) ? 1 : 0;
}

/** Whether a word is several names run together, as 東電従量電灯B is. Only its last piece may be one letter. */
function runTogether(word: string, names: Names): boolean {
  const shortest = /^[a-z]/.test(word) ? 3 : 2;
  for (let length = word.length; length >= Math.min(shortest, word.length); length--) {
    if (fit(word.slice(0, length), names)) return length === word.length || runTogether(word.slice(length), names);
  }
  return false;
}

/** The listings that match every word of the query, the closest first and otherwise in their given order. */
export function searchPlans<Item extends Listing>(query: string, listings: readonly Item[]): Item[] {
  const words = query.slice(0, MAX_QUERY).split(/\s+/).filter(fold).map(spellings);
  const ranked = (scoreOf: (word: string, names: Names) => number) =>
    listings
      .map((item) => ({ item, fits: words.map((word) => Math.max(...word.map((w) => scoreOf(w, namesOf(item))))) }))
      .filter(({ fits }) => !fits.includes(0))
      .map(({ item, fits }) => ({ item, score: fits.reduce((sum, each) => sum + each, 0) }))
      .sort((first, second) => second.score - first.score)
      .map(({ item }) => item);
  const found = ranked(fit);
  return found.length > 0 ? found : ranked((word, names) => Number(runTogether(word, names)));
}
