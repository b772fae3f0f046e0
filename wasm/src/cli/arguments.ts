import { parseArgs } from "node:util";
import type { Label, Language } from "../types/common.js";
import { tidyDate, tidyMonth, tidyNumber } from "../usage/typed.js";

/** A refusal of the command's own, such as an unknown flag or a missing file. */
export class Refusal extends Error {
  constructor(readonly text: Label) {
    super(text.en);
  }
}

const SWITCHES = [
  "json",
  "strict",
  "cumulative",
  "no-cumulative",
  "totals",
  "no-totals",
  "replace",
  "force",
  "dry-run",
  "serve",
  "help",
  "version",
];
const COMMON = ["lang", "json", "help", "version", "tariff-file", "price-file", "price-dir", "spot-file"];

const FORMS = {
  text: { tidy: (text: string) => text, example: "" },
  number: { tidy: tidyNumber, example: "1234.5" },
  date: { tidy: tidyDate, example: "2026-04-01" },
  month: { tidy: tidyMonth, example: "2026-04" },
};
export type Form = keyof typeof FORMS;

/** The flags of a subcommand: each one's form, and its dotted place in the request. */
export type Fields = Record<string, [Form, string]>;

export function tidied(flag: string, text: string, form: Form): string {
  const { tidy, example } = FORMS[form];
  const value = tidy(text);
  if (value !== undefined) return value;
  throw new Refusal({
    ja: `--${flag} の「${text}」が読めません。値を確かめて、${example} のように書いてください。`,
    en: `Cannot read "${text}" for --${flag}. Check the value, and write it like ${example}.`,
  });
}

export class Arguments {
  readonly positionals: string[];
  private readonly flags = new Map<string, (string | undefined)[]>();

  constructor(
    args: string[],
    valueFlags: string[],
    private readonly usualLanguage: Language = "ja",
  ) {
    const named = [...COMMON, ...valueFlags].filter((name) => !SWITCHES.includes(name));
    const options = Object.fromEntries(named.map((name) => [name, { type: "string" as const }]));
    // Not strict, so that a negative number can follow its flag, and faults are told in the user's language.
    const { positionals, tokens } = parseArgs({
      args,
      options: { ...options, help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } },
      strict: false,
      tokens: true,
    });
    this.positionals = positionals;
    for (const token of tokens) {
      if (token.kind === "option") this.flags.set(token.name, [...(this.flags.get(token.name) ?? []), token.value]);
    }
  }

  get language(): Language {
    const asked = this.flags.get("lang")?.at(-1);
    return asked === "en" || asked === "ja" ? asked : this.usualLanguage;
  }

  /** Refuses a flag that is neither common nor among `known`, and one whose value is missing or uncalled for. */
  allow(known: string[]): void {
    const allowed = [...known, ...COMMON];
    for (const [name, values] of this.flags) {
      if (!allowed.includes(name)) throw unknownFlag(name, allowed);
      if (SWITCHES.includes(name)) {
        if (values.every((value) => value === undefined)) continue;
        throw new Refusal({ ja: `--${name} に値は付けないでください。`, en: `--${name} takes no value.` });
      }
      if (values.some((value) => value === undefined || value.startsWith("--"))) {
        throw new Refusal({ ja: `--${name} の後に値を書いてください。`, en: `Give a value after --${name}.` });
      }
    }
    if (!["ja", "en"].includes(this.one("lang") ?? "ja")) {
      throw new Refusal({ ja: "--lang は ja か en にしてください。", en: "Give --lang ja or --lang en." });
    }
  }

  has(flag: string): boolean {
    return this.flags.has(flag);
  }

  all(flag: string): string[] {
    return (this.flags.get(flag) ?? []).map(String);
  }

  one(flag: string): string | undefined {
    const [first, ...others] = this.all(flag);
    if (others.length === 0) return first;
    throw new Refusal({ ja: `--${flag} は1回だけ指定してください。`, en: `Give --${flag} only once.` });
  }

  /** The part of a request that the flags among `fields` make. */
  request(fields: Fields): Record<string, unknown> {
    const request = {};
    for (const [flag, [form, place]] of Object.entries(fields)) {
      const text = this.one(flag);
      if (text !== undefined) put(request, place, tidied(flag, text, form));
    }
    return request;
  }
}

export function put(request: Record<string, unknown>, place: string, value: unknown): void {
  const [key = "", ...rest] = place.split(".");
  if (rest.length === 0) request[key] = value;
  else put((request[key] ??= {}) as Record<string, unknown>, rest.join("."), value);
}

function unknownFlag(name: string, allowed: string[]): Refusal {
  const similar = allowed.filter((flag) => flag.startsWith(name.slice(0, 2).toLowerCase())).map((flag) => `--${flag}`);
  const hint = similar.length ? ` (${similar.join(", ")}?)` : "";
  return new Refusal({
    ja: `--${name} はここでは使えません${hint}。denkidai --help で確かめてください。`,
    en: `--${name} cannot be used here${hint}. See denkidai --help --lang en.`,
  });
}
