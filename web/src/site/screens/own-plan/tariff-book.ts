// A retailer's tariff file, collected from the form one plan at a time. Each entry is one dated version of one plan.
import type { Area, IsoDate, Label } from "denkidai/core";
import type { FormValues } from "../../../shared/form-model.js";
import { attempt } from "../../../shared/outcome.js";
import { hashOf, textAt } from "./answers.js";
import { toKeep, type Draft } from "./draft.js";
import { OWN_PREFIX } from "./followed-plans.js";
import type { Rules } from "./rule-types.js";
import { PLAN_ID } from "./tariff-file.js";

/** A plan's `$comment` holds this line, and then the answers of each version, so that the form can open the file again. */
const ANSWERS_FOLLOW = "以下は入力画面が使います。The lines below are for the tariff form.";

export interface Entry {
  id: string;
  name: Label | string;
  area: Area;
  /** With all the plan's rules, so that no version depends on another. */
  version: { from: IsoDate } & Record<string, unknown>;
  answers: FormValues;
}

export interface Book {
  id: string;
  company: string;
  source: string;
  entries: Entry[];
  /** Unusual figures that the retailer has said are right. */
  confirmed: string[];
  /** The credits of the listed plans that were started from. */
  credits: Label[];
}

export const EMPTY_BOOK: Book = { id: "my-denki", company: "", source: "", entries: [], confirmed: [], credits: [] };

/** The form's plan, under the id that the book already has for its name and area. */
export function entryOf({ entries }: Book, draft: Draft): Entry {
  const file = JSON.parse(JSON.stringify(draft.file)) as {
    area: Area;
    plans: Record<string, { name: Entry["name"]; versions: [Entry["version"]] }>;
  };
  const { area, plans } = file;
  const { name = "", versions, ...rules } = plans[PLAN_ID] ?? {};
  const namesake = entries.find((each) => each.area === area && each.name === name);
  return {
    id: namesake?.id ?? `${area}-${hashOf(textAt(draft.values, "/name"))}`,
    name,
    area,
    // The form's notes are for a household that reads its own estimate.
    version: { from: "", ...versions?.[0], note: undefined, ...rules },
    answers: toKeep(draft, draft.values),
  };
}

export const isSameVersion = (first: Entry, second: Entry): boolean =>
  first.id === second.id && first.version.from === second.version.from;

/** A plan's versions stand together, oldest first. */
export function withEntry(entries: Entry[], added: Entry): Entry[] {
  const ids = [...entries, added].map(({ id }) => id);
  return [...entries.filter((each) => !isSameVersion(each, added)), added].sort(
    (first, second) =>
      ids.indexOf(first.id) - ids.indexOf(second.id) || first.version.from.localeCompare(second.version.from),
  );
}

const seriesOf = (version: Entry["version"]) => (version as Rules).adjustment?.unitsOf;

function planOf(entries: Entry[], tariffId: string): object {
  const versions = entries.map(({ version }, index) => {
    const isAnnounced = seriesOf(version)?.startsWith(OWN_PREFIX);
    return {
      ...version,
      to: entries[index + 1] ? undefined : version.to,
      ...(isAnnounced && { adjustment: { unitsOf: tariffId } }),
    };
  });
  const $comment = [ANSWERS_FOLLOW, ...entries.map(({ answers }) => JSON.stringify(answers))];
  return { name: entries[0]?.name, area: entries[0]?.area, versions, $comment };
}

export function fileOf({ id, company, source, entries, confirmed, credits }: Book, today: IsoDate): object {
  const ids = [...new Set(entries.map((entry) => entry.id))];
  const joined = (language: keyof Label) => [...new Set(credits.map((credit) => credit[language]))].join(" / ");
  return {
    format: "denkidai-tariff",
    formatVersion: 1,
    id: id.trim(),
    name: company.trim(),
    source: { title: source.trim() || { ja: `${company.trim()}の料金表`, en: `The price list of ${company.trim()}` } },
    credit: credits.length > 0 ? { ja: joined("ja"), en: joined("en") } : undefined,
    checked: today,
    confirmedFigures: confirmed.length > 0 ? confirmed : undefined,
    plans: Object.fromEntries(
      ids.map((plan) => [
        plan,
        planOf(
          entries.filter((each) => each.id === plan),
          id.trim(),
        ),
      ]),
    ),
  };
}

interface WrittenFile {
  id: string;
  name: unknown;
  source: { title: unknown };
  credit?: Label;
  confirmedFigures?: string[];
  plans: Record<string, Omit<Entry, "version"> & { versions: Entry["version"][]; $comment?: string[] }>;
}

/** Undefined for a sound tariff file that holds anything which this form would not write back. */
export function bookOf(text: string, today: IsoDate): Book | undefined {
  return attempt(() => {
    const file = JSON.parse(text) as WrittenFile;
    // The tariff's id can be changed, and unit prices that are filed under it follow.
    const opened = (version: Entry["version"]) =>
      seriesOf(version) === file.id ? { ...version, adjustment: { unitsOf: OWN_PREFIX } } : version;
    const entries = Object.entries(file.plans).flatMap(([id, { name, area, versions, $comment }]) =>
      versions.map((version, index) => ({
        id,
        name,
        area,
        version: opened(version),
        answers: JSON.parse($comment?.[index + 1] ?? "") as FormValues,
      })),
    );
    const book = {
      id: file.id,
      company: String(file.name),
      source: typeof file.source.title === "string" ? file.source.title : "",
      entries,
      confirmed: file.confirmedFigures ?? [],
      credits: file.credit ? [file.credit] : [],
    };
    // `denkidai site --confirm` puts its key last.
    const sorted = (each: object) =>
      JSON.stringify(
        Object.entries(each)
          .filter(([, value]) => value !== undefined)
          .sort(),
      );
    return sorted(fileOf(book, today)) === sorted({ ...file, checked: today }) ? book : undefined;
  }).value;
}
