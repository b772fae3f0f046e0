// A form is a list of fields. Its state is the text as typed, under each field's JSON Pointer into the request,
// so it can be saved or linked as it is, and a refusal's path leads straight back to its field.
import { addMonths, tidyDate, tidyMonth, tidyNumber, todayInJapan, type Label } from "denkidai/core";

export type FormValues = Readonly<Record<string, string>>;

export interface Choice {
  value: string;
  label: Label | string;
  /** A heading in a `select`. */
  group?: string;
  /** Goes into the request in place of `value`. */
  sent?: boolean;
}

interface Common {
  /** Such as `/contract/kw`. Inside `rows` it is relative to the row. */
  path: string;
  label: Label | string;
  hint?: Label | string | undefined;
  /** Hides the field, and leaves it out of the request, unless true. `get` takes a path like `path`. */
  when?: (get: (path: string) => string) => boolean;
  /** The field only shows or hides others, and is no part of the request. */
  unsent?: boolean;
}

export interface TextField extends Common {
  /** `number` gives a decimal string; `numbers` a list of them, typed with spaces between. */
  kind: "number" | "numbers" | "date" | "month" | "time" | "text";
  unit?: Label | string;
  placeholder?: Label | string | undefined;
  /** Asks a phone for a keyboard with a minus sign. */
  signed?: boolean;
}

export interface ChoiceField extends Common {
  /** `select` and `radios` hold their first choice until another is made; `checks` gives a list. */
  kind: "select" | "radios" | "checks";
  choices: readonly Choice[];
  /** `checks` with nothing ticked gives an empty list, instead of being left out. */
  sendsNone?: boolean;
}

export interface CheckboxField extends Common {
  kind: "checkbox";
}

/** A list of objects. The value under its own path is the number of rows. */
export interface RowsField extends Common {
  kind: "rows";
  fields: readonly Field[];
  max?: number;
}

export type Field = TextField | ChoiceField | CheckboxField | RowsField;

const MAX_ROWS = 100;

export const maxRows = (field: RowsField): number => field.max ?? MAX_ROWS;

export function rowCount(field: RowsField, values: FormValues): number {
  return Math.min(Math.max(Number.parseInt(values[field.path] ?? "") || 0, 0), maxRows(field));
}

/** The fields that apply now, with their full paths. */
export function shownFields(fields: readonly Field[], values: FormValues, base = ""): Field[] {
  return fields
    .filter((field) => field.when?.((path) => textAt(fields, values, base, path)) ?? true)
    .map((field) => ({ ...field, path: base + field.path }));
}

function textAt(fields: readonly Field[], values: FormValues, base: string, path: string): string {
  const field = fields.find((each) => each.path === path);
  const text = values[base + path];
  return field?.kind === "select" || field?.kind === "radios" ? chosen(field, text) : (text ?? "");
}

export function rowFields(field: RowsField, values: FormValues, row: number): Field[] {
  return shownFields(field.fields, values, `${field.path}/${String(row)}`);
}

export function chosen(field: ChoiceField, text: string | undefined): string {
  return (field.choices.find((choice) => choice.value === text) ?? field.choices[0])?.value ?? "";
}

export function checked(field: ChoiceField, text = ""): string[] {
  const ticked = text.split("\n");
  return field.choices.map((choice) => choice.value).filter((value) => ticked.includes(value));
}

export const without = <Value extends object>(value: Value | undefined, keys: RegExp): Value =>
  Object.fromEntries(Object.entries(value ?? {}).filter(([key]) => !keys.test(key))) as Value;

export function withoutRow(field: RowsField, values: FormValues, row: number): FormValues {
  const prefix = `${field.path}/`;
  const kept = Object.entries(values).flatMap(([path, text]): [string, string][] => {
    if (!path.startsWith(prefix)) return [[path, text]];
    const index = Number.parseInt(path.slice(prefix.length));
    if (index === row) return [];
    return [[index < row ? path : prefix + path.slice(prefix.length).replace(/^\d+/, String(index - 1)), text]];
  });
  return { ...Object.fromEntries(kept), [field.path]: String(rowCount(field, values) - 1) };
}

function readRows(field: RowsField, values: FormValues): object[] {
  const touched = (row: number) => rowFields(field, values, row).some(({ path }) => values[path]?.trim());
  let count = rowCount(field, values);
  // A row that has just been added is no fault. Blank rows before a filled one stay, so that indexes match.
  while (count > 0 && !touched(count - 1)) count--;
  return Array.from({ length: count }, (_, row) => readForm(field.fields, values, `${field.path}/${String(row)}`));
}

/** 9:30, ９：３０, 9時30分 and 9時 as `HH:MM`. */
function tidyTime(text: string): string | undefined {
  const [, hour, minute = "0"] = /^(\d\d?)(?:[:時](\d\d?)分?|時)$/.exec(text.normalize("NFKC")) ?? [];
  return hour && `${hour.padStart(2, "0")}:${minute.padStart(2, "0")}`;
}

/** 250万円, 1.5万 and 1万2000円 as plain figures. */
function tidyMan(text: string): string | undefined {
  const [, whole, fraction = "", rest = ""] =
    /^¥?([\d,]+)(?:\.(\d{1,4}))?万([\d,]{0,5})円?$/.exec(text.normalize("NFKC")) ?? [];
  const below = rest.replace(",", "");
  const high = whole && tidyNumber(whole);
  if (!high || (fraction && below) || below.length > 4) return undefined;
  return tidyNumber(high + (below ? below.padStart(4, "0") : fraction.padEnd(4, "0")));
}

/** As `tidyDate`, but 11/20 and 11月20日 are the latest such day that is at most two months ahead. */
export function typedDate(text: string): string | undefined {
  const [, month, day] = /^(\d\d?)[/月](\d\d?)日?$/.exec(text.normalize("NFKC").trim()) ?? [];
  if (!month || !day) return tidyDate(text);
  const limit = addMonths(todayInJapan(), 2);
  const year = Number(limit.slice(0, 4)) - Number(Number(month) > Number(limit.slice(5)));
  return tidyDate(`${year}/${month}/${day}`);
}

/** Text that is not understood goes on as typed, for the core to refuse. */
function readField(field: Field, values: FormValues): string | boolean | unknown[] {
  const text = values[field.path];
  const typed = text?.trim() ?? "";
  switch (field.kind) {
    case "rows":
      return readRows(field, values);
    case "checkbox":
      return typed === "true" || "";
    case "checks":
      return checked(field, text);
    case "select":
    case "radios":
      return field.choices.find(({ value }) => value === text)?.sent ?? chosen(field, text);
    case "numbers":
      return typed
        .normalize("NFKC")
        .split(/[\s、;]+|,(?!\d{3}(?!\d))/)
        .filter(Boolean)
        .map((each) => tidyNumber(each) ?? each);
    case "number":
      return tidyNumber(typed) ?? tidyMan(typed) ?? typed;
    case "date":
      return typedDate(typed) ?? typed;
    case "month":
      return tidyMonth(typed) ?? typed;
    case "time":
      return tidyTime(typed) ?? typed;
    case "text":
      return typed;
  }
}

/** Escapes a key for use in a path. */
export const pathKey = (key: string): string => key.replaceAll("~", "~0").replaceAll("/", "~1");

/** The request that the form describes. Empty fields are left out. */
export function readForm(fields: readonly Field[], values: FormValues, base = ""): Record<string, unknown> {
  const request: Record<string, unknown> = {};
  for (const field of shownFields(fields, values, base)) {
    const value = readField(field, values);
    const empty = typeof value !== "boolean" && value.length === 0;
    if (field.unsent || (empty && !(field.kind === "checks" && field.sendsNone))) continue;
    const keys = field.path.slice(base.length + 1).split("/");
    let parent = request;
    keys.forEach((escaped, depth) => {
      const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
      if (!Object.hasOwn(parent, key)) parent[key] = depth === keys.length - 1 ? value : {};
      parent = parent[key] as Record<string, unknown>;
    });
  }
  return request;
}

function allPaths(fields: readonly Field[], values: FormValues): string[] {
  return fields.flatMap((field) => {
    if (field.kind !== "rows") return [field.path];
    const rows = Array.from({ length: rowCount(field, values) }, (_, row) => rowFields(field, values, row));
    return [field.path, ...allPaths(rows.flat(), values)];
  });
}

/** The path of the field at which a refusal belongs: its own, else the first inside it, else the nearest around it. */
export function placeOf(path: string, fields: readonly Field[], values: FormValues): string | undefined {
  if (!path.startsWith("/")) return undefined;
  const paths = allPaths(shownFields(fields, values), values);
  return (
    paths.find((each) => each === path) ??
    paths.find((each) => each.startsWith(`${path}/`)) ??
    paths.filter((each) => path.startsWith(`${each}/`)).at(-1)
  );
}
