// What the updates of `denkidai prices` share.
import type { Engine } from "../../engine.js";
import { DenkidaiError } from "../../error.js";
import type { Decimal, IsoMonth, Label } from "../../types/common.js";
import type { FindTyposRequest } from "../../types/prices.js";
import { tidyMonth } from "../../usage/typed.js";
import { type Arguments, Refusal, tidied } from "../arguments.js";
import { emptyFile, type Origin, type PriceRecords } from "./records.js";

export interface Context {
  args: Arguments;
  /** The arguments that are no flag: a month, or files. */
  values: string[];
  /** The series' file, to be changed in place. */
  file: PriceRecords;
  /** With the folder's prices alone. */
  alone: Engine;
  /** With the folder's prices over the bundled ones, as a bill meets them. */
  combined: Engine;
  /** The bundled price files; none when the folder is theirs. */
  bundled: PriceRecords[];
}

export interface Change {
  said: Label[];
  /** What to compare with the notice, from an engine that has the change. */
  preview?(after: Engine): Label[];
}

export type Update = (context: Context) => Change | Promise<Change>;

export const inBoth = (text: string): Label => ({ ja: text, en: text });

export function required(args: Arguments, flag: string): string {
  const text = args.one(flag);
  if (text !== undefined) return text;
  throw new Refusal({
    ja: `--${flag} がありません。denkidai prices --help で確かめてください。`,
    en: `--${flag} is missing. See denkidai prices --help --lang en.`,
  });
}

export const figure = (args: Arguments, flag: string): Decimal => tidied(flag, required(args, flag), "number");

export const origin = (args: Arguments): Origin => ({
  basis: required(args, "basis"),
  source: required(args, "source"),
});

export function billingMonth(text = ""): IsoMonth {
  const month = tidyMonth(text);
  if (month) return month;
  throw new Refusal({
    ja: "何月分かを 2026-11 のように書いてください。",
    en: "Give the billing month as a month, such as 2026-11.",
  });
}

export function refuseUnlessReplacing(args: Arguments, what: Label): void {
  if (args.has("replace")) return;
  throw new Refusal({
    ja: `${what.ja}はすでにあります。訂正するには --replace を付けてください。`,
    en: `The file already has ${what.en}. Add --replace to correct it.`,
  });
}

export function refuseUnlessForced(args: Arguments, reason: Label): void {
  if (args.has("force")) return;
  throw new Refusal({
    ja: `${reason.ja}このままでよければ --force を付けてください。`,
    en: `${reason.en} If it is right as it is, add --force.`,
  });
}

const FLAGS: Partial<Record<string, string>> = {
  lowVoltage: "low",
  highVoltage: "high",
  adjustmentUnit: "unit",
  levy: "unit",
  relief: "low",
  firstBlock: "first-block",
  adjustmentFirstBlock: "first-block",
  includesRelief: "includes-relief",
  billingMonths: "to",
};

const atFlag = (field: string | undefined, message: string): Label =>
  inBoth(field ? `--${FLAGS[field] ?? field}: ${message}` : message);

/** Puts records into the file, and returns those that they override. Throws the core's error. */
export function merge<Item>({ alone, file }: Context, series: keyof PriceRecords, records: Item[]): Item[] {
  const merged = alone.mergePrices({ base: { ...file }, update: { ...emptyFile(file.checked), [series]: records } });
  Object.assign(file, merged.file);
  return merged.replaced.map(({ record }) => record as Item);
}

/** As `merge`, for one record that was typed as flags: an error names the flag at fault. */
export function addRecord<Item>(context: Context, series: keyof PriceRecords, record: Item): Item[] {
  try {
    return merge(context, series, [record]);
  } catch (error) {
    if (!(error instanceof DenkidaiError)) throw error;
    throw new Refusal(atFlag(error.path.split("/")[4], error.message));
  }
}

/** Stops at a likely typo unless `--force` is given, and returns a warning for each other one. */
export function typoWarnings({ args, combined }: Context, figures: FindTyposRequest): Label[] {
  return combined.findTypos(figures).typos.map(({ path, level, message }) => {
    const warning = atFlag(path.split("/").at(-1), message);
    if (level === "likely") refuseUnlessForced(args, warning);
    return { ja: `注意: ${warning.ja}`, en: `Warning: ${warning.en}` };
  });
}
