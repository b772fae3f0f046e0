// The form's text, read as the parts of a plan: its seasons, its time bands, and the prices of each.
import { tidyNumber } from "denkidai/core";
import { dayOf } from "../../../shared/dates.js";
import type { FormValues } from "../../../shared/form-model.js";

export const BLOCKS = "/energy/blocks";
export const BANDS = "/timeBands/list";
export const SEASONS = "/seasons/list";
export const CHARGES = "/charges";
export const OTHER_SEASON = "other";
export const AMPERES = ["10", "15", "20", "30", "40", "50", "60"];
export const MOST_ROWS = { [BLOCKS]: 9, [BANDS]: 16, [SEASONS]: 5, [CHARGES]: 8 };

export const textAt = (values: FormValues, path: string): string => values[path]?.trim() ?? "";

/** An answer that remembers its field, so that a refusal of the file leads back to it. An empty one is left out. */
export class Answer {
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  toJSON(): string | undefined {
    return this.text || undefined;
  }
}

/** Figures are copied as text. Text that is not understood goes on for the core to refuse. */
export function figure(values: FormValues, path: string): Answer {
  const text = textAt(values, path);
  return new Answer(path, tidyNumber(text) ?? text);
}

/** Moves the decimal point; text that is no plain number goes on for the core to refuse. */
export function shareOf({ path, text }: Answer): Answer {
  const [, whole, fraction = ""] = /^(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  return new Answer(path, whole === undefined ? text : whole.padStart(3, "0").replace(/\d\d$/, ".$&") + fraction);
}

/** A short id that the same words always give. */
export function hashOf(words: string): string {
  let hash = 0;
  for (const letter of words) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) >>> 0;
  return hash.toString(36);
}

/** The paths of a list's rows. One that has just been added, and is still blank, is no fault. */
export function rowsOf(values: FormValues, list: string): string[] {
  const count = Math.min(Number.parseInt(values[list] ?? "") || 0, MOST_ROWS[BANDS]);
  const filled = Object.keys(values).filter((path) => textAt(values, path));
  const rows = Array.from({ length: Math.max(count, 0) }, (_, row) => `${list}/${row}`);
  return rows.filter((row) => filled.some((path) => path.startsWith(`${row}/`)));
}

/** `7/1`, `7月1日` or `07-01` as `MM-DD`. A month alone is its first or its last day, and February ends on the 29th. */
export function dayOfYear(text: string, end = false): string {
  const [, month, day] = /^(\d{1,2})(?:[-/.月ー](?:(\d{1,2})日?)?)?$/.exec(text.normalize("NFKC").trim()) ?? [];
  if (!month || Number(month) < 1 || Number(month) > 12) return text;
  const whole = end ? dayOf("2000-01", Number(month), 0).slice(8) : "1";
  const written = `${month.padStart(2, "0")}-${(day ?? whole).padStart(2, "0")}`;
  return end && written === "02-28" ? "02-29" : written;
}

/** Rows of the same name: they share the prices of the first, whose id is the group's. */
export interface Group {
  id: string;
  name: string;
  rows: [string, ...string[]];
}

export function groupsOf(values: FormValues, list: string): Group[] {
  const groups: Group[] = [];
  for (const row of rowsOf(values, list)) {
    const name = textAt(values, `${row}/name`);
    const namesake = groups.find((group) => name && group.name === name);
    // A row that is renamed leaves its group, and needs an id of its own.
    const id = idOfRow(values, row);
    if (namesake) namesake.rows.push(row);
    else
      groups.push({ id: groups.some((group) => group.id === id) ? `${id}-${groups.length}` : id, name, rows: [row] });
  }
  return groups;
}

export const idOfRow = (values: FormValues, row: string): string =>
  textAt(values, `${row}/id`) || String(Number(row.slice(row.lastIndexOf("/") + 1)) + 1);

/** Where the prices of a band, or of a plan without bands, stand: any blocks, then the price above them. */
export interface Priced {
  blocks: string;
  price: string;
}

export const WHOLE: Priced = { blocks: BLOCKS, price: "/rest" };
export const REST_BAND: Priced = { blocks: "/restBlocks", price: "/rest" };
export const pricedAt = (row: string): Priced => ({ blocks: `${row}/blocks`, price: `${row}/price` });
export const inSeason = (price: string, season: string): string => `${price}-${season}`;

export const hasBands = (values: FormValues): boolean => values["/shape"] === "bands" && values["/kind"] !== "minimum";

/** Whether the blocks' limits can be for each kW of the contract. */
export const hasLimitsByKw = (values: FormValues): boolean =>
  values["/kind"] === "kW" && !hasBands(values) && rowsOf(values, BLOCKS).length > 0;

const USUAL_SEASONS = [
  { id: "summer", name: ["夏季", "Summer"], from: "7/1", to: "9/30" },
  { id: "winter", name: ["冬季", "Winter"], from: "12/1", to: "2/29" },
];

/** A new season gets an id for its prices to stand under, and starts as the usual summer or winter. */
function withSeasonIds(values: FormValues, english: boolean): FormValues {
  const next = { ...values };
  const count = Math.min(Number.parseInt(values[SEASONS] ?? "") || 0, MOST_ROWS[SEASONS]);
  const rows = Array.from({ length: Math.max(count, 0) }, (_, row) => `${SEASONS}/${row}`);
  const isFree = (id: string) => rows.every((row) => next[`${row}/id`] !== id);
  for (const row of rows.filter((each) => !next[`${each}/id`])) {
    const usual = USUAL_SEASONS.find(
      ({ id, from }) => isFree(id) && rows.every((each) => next[`${each}/from`] !== from),
    );
    next[`${row}/id`] = usual?.id ?? rows.map((_, index) => `season${index + 1}`).find(isFree) ?? "";
    // The prices of a season that was removed are not the new one's.
    for (const path of Object.keys(next)) if (path.endsWith(inSeason("", next[`${row}/id`] ?? ""))) next[path] = "";
    if (!usual) continue;
    next[`${row}/name`] = usual.name[Number(english)] ?? "";
    Object.assign(next, { [`${row}/from`]: usual.from, [`${row}/to`]: usual.to });
  }
  return next;
}

/** The values with what follows from them: a band's later row is marked, since it only adds hours and has no prices. */
export function tidied(values: FormValues, english: boolean): FormValues {
  const own = Object.entries(withSeasonIds(values, english)).filter(([path]) => !path.endsWith("/later"));
  const later = groupsOf(values, BANDS).flatMap(({ rows }) => rows.slice(1));
  return Object.fromEntries([...own, ...later.map((row) => [`${row}/later`, "true"] as const)]);
}

/** The first form had no seasons, only a summer price in each band. */
export function migrated(values: FormValues, english: boolean): FormValues {
  const old = /^(\/timeBands\/list\/\d+)\/summer$/;
  const entries = Object.entries(values);
  if (!entries.some(([path, text]) => old.test(path) && text.trim())) return values;
  const renamed = Object.fromEntries(entries.map(([path, text]) => [path.replace(old, "$1/price-summer"), text]));
  return { ...withSeasonIds({ [SEASONS]: "1" }, english), ...renamed };
}
