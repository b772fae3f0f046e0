// A tool is one operation around the bill: its form, its opening example, and what of its result to put first.
import type { ContractTerms, Label, PlanId, PlanInfo, Working } from "denkidai/core";
import type { App } from "../../view.js";
import { day, number } from "../../../shared/fields.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";

export interface Context {
  app: App;
  id: PlanId;
  plan: PlanInfo;
  terms: ContractTerms;
  /** Whether the plan has a rule, or has it with a setting. */
  has: (rule: string, setting?: string) => boolean;
}

export function contextOf(app: App, plan: PlanInfo): Context {
  const id = { tariff: app.tariff.id, plan: plan.id };
  const terms = app.engine.contractTerms(id);
  const has = (rule: string, setting?: string) => {
    const settings = terms.rules[rule];
    return settings !== undefined && (setting === undefined || settings.includes(setting));
  };
  return { app, id, plan, terms, has };
}

/** A figure with its unit, which may also be `yen`, `date` or `text`. */
export type Figure = readonly [name: Label, value: string | number | undefined, unit: string];

export interface Result {
  /** The first that has a value is the headline. */
  figures: readonly Figure[];
  working?: Working;
  /** What the lines add up to. */
  sum?: number | undefined;
  content?: unknown;
}

export interface Tool {
  id: string;
  name: Label;
  intro: Label;
  /** It is offered where the plan has any of these, or everywhere when there are none. */
  rules: readonly string[];
  fields: (context: Context) => readonly Field[];
  /** Under further options. */
  further?: (context: Context) => readonly Field[];
  /** Made-up figures to open on. Each is marked until the user changes it. */
  example: (context: Context) => FormValues;
  /** Figures that follow from what the user entered for the bill. They replace the example's. */
  own?: (context: Context) => FormValues;
  /** For a tool about the bill itself: the bill's figures. When they change, the tool takes them up again. */
  ofBill?: (context: Context) => FormValues;
  /** The request is as the form gives it, and the core checks it. */
  run: (context: Context, request: never, values: FormValues) => Result;
}

/** Fields under this key steer the form, and are no part of the request. */
export const FORM_ONLY = "form";

export const DAYS = label("日", "days");
export const MONTHS = label("か月", "months");

/** Shows the fields only while the one at `path` holds one of the values. */
export function whenAt(path: string, values: readonly string[], ...fields: Field[]): Field[] {
  return fields.map((field) => ({
    ...field,
    when: (get) => values.includes(get(path)) && (field.when?.(get) ?? true),
  }));
}

export const COUNT = number("/count", label("台数", "How many"), "", { placeholder: "1" });

export const DISASTER_FIELDS: readonly Field[] = [
  day("/disaster/date", label("災害の発生日", "Day of the disaster"), {
    hint: label("災害救助法などの対象の場合", "If relief was declared"),
  }),
  day("/disaster/declaredOn", label("公示・指定の日", "Day relief was declared")),
  day("/disaster/appliedOn", label("申し出た日", "Day you applied")),
];
