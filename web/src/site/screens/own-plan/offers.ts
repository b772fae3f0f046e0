// What a retailer sells a plan with: discounts that a customer can choose, and campaigns for new customers.
import { tidyDate } from "denkidai/core";
import { choice, day, list, number, select, textLine } from "../../../shared/fields.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { Answer, figure, hashOf, rowsOf, shareOf, textAt } from "./answers.js";

const OPTIONS = "/options";
const CAMPAIGNS = "/campaigns";
const MAX_ROWS = 8;
const MONTHLY = [
  choice("amount", "毎月の割引（円）", "Yen off a month"),
  choice("share", "毎月の割引（%）", "Percent off"),
];
const ONCE = [choice("cashback", "キャッシュバック（円）", "Cashback, in yen"), choice("points", "ポイント", "Points")];

const NAME = textLine("/name", label("名前", "Name"));
const SIZE = number("/size", label("額・率", "How much"));
const kindField = (choices: typeof MONTHLY): Field => select("/kind", label("種類", "Kind"), choices);
const isMonthly = (kind: string) => MONTHLY.some(({ value }) => value === kind);

export const OFFER_FIELDS: Field[] = [
  list(OPTIONS, label("選べる割引", "Optional discount"), [NAME, kindField(MONTHLY), SIZE], {
    hint: label("ガスセット割など、あてはまる方だけの割引", "One that only some customers get, such as a gas bundle"),
    max: MAX_ROWS,
  }),
  list(
    CAMPAIGNS,
    label("キャンペーン", "Campaign"),
    [
      NAME,
      kindField([...MONTHLY, ...ONCE]),
      SIZE,
      number("/months", label("割引の期間", "For the first"), label("か月", "months"), {
        when: (get) => isMonthly(get("/kind")),
      }),
      day("/applyFrom", label("申込の開始日", "Apply from")),
      day("/applyTo", label("申込の締切日", "Apply by")),
    ],
    {
      hint: label(
        "新しく申し込む方だけの特典。1年目と2年目以降を分けて表示します。",
        "For new customers. The first year is shown apart.",
      ),
      max: MAX_ROWS,
    },
  ),
];

function offerAt(values: FormValues, row: string) {
  const kind = textAt(values, `${row}/kind`) || "amount";
  const size = figure(values, `${row}/size`);
  const name = new Answer(`${row}/name`, textAt(values, `${row}/name`));
  // An empty figure in a list is refused at its own field, where one that is left out would be refused at the name.
  return { kind, rule: { name, [kind]: size.text ? (kind === "share" ? shareOf(size) : size) : [size] } };
}

export const offerNames = (values: FormValues): string[] =>
  [OPTIONS, CAMPAIGNS]
    .flatMap((path) => rowsOf(values, path).map((row) => textAt(values, `${row}/name`)))
    .filter(Boolean);

export function optionalDiscounts(values: FormValues): object {
  // Options of two plans count as one where their ids are equal, so the id follows the name.
  const entry = (row: string) => [`option-${hashOf(textAt(values, `${row}/name`))}`, offerAt(values, row).rule];
  return Object.fromEntries(rowsOf(values, OPTIONS).map(entry)) as object;
}

export function campaigns(values: FormValues): object {
  const day = (path: string) => new Answer(path, tidyDate(textAt(values, path)) ?? textAt(values, path));
  const entry = (row: string, index: number) => {
    const { kind, rule } = offerAt(values, row);
    const months = isMonthly(kind) ? figure(values, `${row}/months`) : undefined;
    const dates = { applyFrom: day(`${row}/applyFrom`), applyTo: day(`${row}/applyTo`) };
    return [`campaign-${index + 1}`, { ...rule, months, ...dates }];
  };
  return Object.fromEntries(rowsOf(values, CAMPAIGNS).map(entry)) as object;
}
