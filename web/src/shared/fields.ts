// Short ways to write the fields of a form.
import type { Label } from "denkidai/core";
import type { CheckboxField, Choice, ChoiceField, Field, RowsField, TextField } from "./form-model.js";
import { clock } from "./format.js";
import { label } from "./language.js";

type Name = Label | string;
type Options<Of extends Field> = Omit<Of, "kind" | "path" | "label" | "choices" | "fields">;

export const YEN = label("円", "yen");
export const PER_KWH = label("円/kWh", "yen/kWh");

export function number(path: string, name: Name, unit: Name = "", options?: Options<TextField>): TextField {
  return { kind: "number", path, label: name, unit, ...options };
}

function typed(kind: TextField["kind"]) {
  return (path: string, name: Name, options?: Options<TextField>): TextField => ({
    kind,
    path,
    label: name,
    ...options,
  });
}
export const numbers = typed("numbers");
export const day = typed("date");
export const yearMonth = typed("month");
export const timeOfDay = typed("time");
export const textLine = typed("text");

function picked(kind: ChoiceField["kind"]) {
  return (path: string, name: Name, choices: readonly Choice[], options?: Options<ChoiceField>): ChoiceField => {
    return { kind, path, label: name, choices, ...options };
  };
}
export const select = picked("select");
export const radios = picked("radios");
export const checks = picked("checks");

export const choice = (value: string, ja: string, en: string): Choice => ({ value, label: label(ja, en) });

/** Each key of a table is a value, and its entry is the label. */
export const choicesOf = (table: Readonly<Record<string, Name>>): Choice[] =>
  Object.entries(table).map(([value, name]) => ({ value, label: name }));

export const DAYS_OF_MONTH = Array.from({ length: 31 }, (_, n) => choice(`${n + 1}`, `毎月${n + 1}日`, `Day ${n + 1}`));

/** From 00:00 to 24:00. */
export const HALF_HOURS = Array.from({ length: 49 }, (_, slot) => ({ value: clock(slot), label: clock(slot) }));

export function tick(path: string, name: Name, options?: Options<CheckboxField>): CheckboxField {
  return { kind: "checkbox", path, label: name, ...options };
}

export function list(path: string, name: Name, fields: readonly Field[], options?: Options<RowsField>): RowsField {
  return { kind: "rows", path, label: name, fields, ...options };
}

export const only = (wanted: unknown, ...fields: Field[]): Field[] => (wanted ? fields : []);
