// The element's form, made from what its plans need.
import type { IsoDate, Quote, QuoteRequest } from "denkidai/core";
import { examples } from "../shared/examples.js";
import { checks, choice, number, radios, select, YEN } from "../shared/fields.js";
import { sizeFields } from "../shared/plan-fields.js";
import { chosen, readForm, shownFields, type ChoiceField, type Field, type FormValues } from "../shared/form-model.js";
import { month } from "../shared/format.js";
import { label, type Translate } from "../shared/language.js";
import { attempt, type Outcome } from "../shared/outcome.js";
import type { QuotedPlans } from "./offer.js";
import {
  keyOf,
  optionChoices,
  quoteRequest,
  recentMonths,
  type Answers,
  type ListedPlan,
} from "../shared/quote-request.js";
import { typedUnits, type TypedUnits } from "./units.js";

export const IMPLAUSIBLE = "implausible-tariff";

export interface Calculation {
  fields: Field[];
  /** The printed unit prices that would make an estimate exact. */
  unitQuestions: TypedUnits["questions"];
  engine: QuotedPlans["engine"];
  values: FormValues;
  /** The plan on offer, and the present one if there is one. */
  plans: ListedPlan[];
  request: QuoteRequest;
  quote: Outcome<Quote>;
}

const BY = radios(
  "/by",
  label("検針票・請求書のどちらの数字を入力しますか", "Which figure from your bill will you type?"),
  [choice("kwh", "使用量（kWh）", "Usage (kWh)"), choice("yen", "請求額（円）", "Amount (yen)")],
);

/** A company's name would fill a phone's list box, so it heads its plans in the list, and stands under the box. */
function presentField(t: Translate, { present }: QuotedPlans, value: string | undefined): ChoiceField {
  const choices = present.map((each) => ({ value: keyOf(each), label: each.plan.name, group: t(each.tariff.company) }));
  const hint = value === "" ? undefined : (choices.find((each) => each.value === value) ?? choices[0])?.group;
  const name = label("現在のご契約プラン", "Your present plan");
  const other = choice("", "その他・わからない", "Another, or not sure");
  return select("/present", name, [...choices, other], { hint });
}

/** Each size once. Where both plans list sizes, the offered plan's list holds. */
function contractFields(plans: readonly ListedPlan[]): Field[] {
  const all = plans.flatMap(({ plan }) => sizeFields(plan));
  return all.filter((field, index) => all.findIndex(({ path }) => path === field.path) === index);
}

function optionFields(t: Translate, offered: ListedPlan, present: ListedPlan | undefined): Field[] {
  const choices = optionChoices(t, offered, present);
  const name = label("あてはまる割引・オプション", "Discounts and options that apply to you");
  return choices.length > 0 ? [checks("/contract/options", name, choices)] : [];
}

/** Yen can be read only on the plan that they were billed on. */
function usageFields(t: Translate, offered: ListedPlan, present: ListedPlan | undefined, today: IsoDate): Field[] {
  const months = recentMonths(today, present ?? offered).map((value) => ({
    value,
    label: month(t, value) + t("分", ""),
  }));
  const inYen = (get: (path: string) => string) => present !== undefined && get("/by") === "yen";
  return [
    { ...number("/kwh", label("1か月のご使用量", "Usage in a month"), "kWh"), when: (get) => !inYen(get) },
    { ...number("/total", label("1か月のご請求額", "Amount for a month"), YEN), when: inYen },
    select("/month", label("何月分", "Month of that bill"), months),
  ];
}

/** The core's word for an empty field names its key, which a customer has never seen. */
function refuseBlank(t: Translate, fields: readonly Field[], values: FormValues): void {
  const blank = shownFields(fields, values).find(({ kind, path }) => kind === "number" && !values[path]?.trim());
  if (!blank) return;
  const message = t(`${t(blank.label)}を入力してください。`, `Fill in “${t(blank.label)}”.`);
  throw Object.assign(new Error(message), { code: "invalid-request", path: blank.path });
}

function quoteOn(t: Translate, { engine }: QuotedPlans, request: QuoteRequest): Quote {
  engine.language = t.language;
  const quote = engine.quote(request);
  if ([quote.plan, quote.compareWith].every((plan) => plan?.plausible !== false)) return quote;
  const message = t(
    "料金表を確認中のため、この試算は表示できません。お手続きは、試算なしでこのまま続けられます。",
    "The price list needs checking, so this estimate cannot be shown. You can carry on without it.",
  );
  throw Object.assign(new Error(message), { code: IMPLAUSIBLE, path: "" });
}

/** `given` lies over an example household. */
export function calculate(t: Translate, offer: QuotedPlans, given: FormValues, today: IsoDate): Calculation {
  const picker = presentField(t, offer, given["/present"]);
  const present = offer.present.find((each) => keyOf(each) === chosen(picker, given["/present"]));
  const plans = present ? [offer.plan, present] : [offer.plan];
  const fields = [
    ...(offer.present.length > 1 ? [picker] : []),
    ...(present ? [BY] : []),
    ...contractFields(plans),
    ...usageFields(t, offer.plan, present, today),
    ...optionFields(t, offer.plan, present),
  ];
  const example = { ...(present && examples(present.plan, today)), ...examples(offer.plan.plan, today) };
  const values = { ...example, "/kwh": example["/usage/kwh"] ?? "", ...given };
  const { contract, kwh, total, month: billed } = readForm(fields, values) as unknown as Answers;
  const request = quoteRequest(offer.plan, present, { contract, kwh, total, month: billed }, today);
  const estimate = attempt(() => {
    refuseBlank(t, fields, values);
    return quoteOn(t, offer, request);
  });
  const typed = typedUnits(plans, estimate, today.slice(0, 7), values);
  const calculation = {
    fields,
    unitQuestions: typed.questions,
    engine: offer.engine,
    values,
    plans,
    request,
    quote: estimate,
  };
  if (!typed.units.length) return calculation;
  const exact = { ...request, units: typed.units };
  const quote = attempt(() => quoteOn(t, offer, exact));
  return { ...calculation, request: exact, quote: quote.problem ? { problem: typed.placed(quote.problem) } : quote };
}
