// The form's questions, which follow the plan and what is already known of the month.
import { AREAS, type AdjustmentHistory, type Area, type Engine, type IsoMonth } from "denkidai/core";
import { choicesOf, number, PER_KWH, radios, select, tick } from "../fields.js";
import { idOf, keyOf, type ListedPlan } from "../quote-request.js";
import { addMonths } from "../dates.js";
import { readForm, type Field, type FormValues } from "../form-model.js";
import { month as monthName, yen } from "../format.js";
import { label } from "../language.js";
import { attempt, type Outcome } from "../outcome.js";
import type { FormContext } from "./context.js";
import type { Entry, Months } from "./entry.js";

const MONTHS_AHEAD = 4;
const MONTHS_BACK = 12;
const FUELS = ["crude", "lng", "coal"] as const;

export type Known = AdjustmentHistory["months"][number];

/** The plan and month that are chosen, and what the prices in use say of them. */
export interface Subject {
  listed: ListedPlan;
  month: IsoMonth;
  known: Known | undefined;
}

export function knownOf(engine: Engine, listed: ListedPlan, month: IsoMonth): Known | undefined {
  return attempt(() => engine.adjustmentHistory({ ...idOf(listed), from: month, to: month })).value?.months[0];
}

export const lacks = (known: Known | undefined, code: "relief-unknown" | "levy-carried-forward"): boolean =>
  known?.assumptions.some((each) => each.code === code) ?? false;

export const isSettled = (known: Known | undefined): boolean =>
  known?.source === "published" || known?.source === "formula";

const adjusted = ({ plans }: FormContext) => plans.filter(({ plan }) => plan.publishedOnly ?? plan.adjustments?.length);

export function subjectOf(context: FormContext, values: FormValues): Subject | undefined {
  const all = adjusted(context);
  const area = values["/area"] ?? (context.usual ?? all[0])?.plan.area;
  const local = all.filter(({ plan }) => plan.area === area);
  const withKey = (key?: string) => local.find((each) => keyOf(each) === key);
  const listed =
    withKey(values["/plan"]) ??
    withKey(context.usual && keyOf(context.usual)) ??
    local.find(({ tariff, plan }) => tariff.incumbent === plan.id) ??
    local[0] ??
    all[0];
  if (!listed) return undefined;
  const coming = Array.from({ length: MONTHS_AHEAD + 1 }, (_, ahead) => addMonths(context.today, ahead));
  const month =
    values["/month"] ??
    coming.find((each) => !isSettled(knownOf(context.engine, listed, each))) ??
    addMonths(context.today, 0);
  return { listed, month, known: knownOf(context.engine, listed, month) };
}

function subjectFields(context: FormContext, { listed }: Subject): Field[] {
  const { t, today } = context;
  const all = adjusted(context);
  const areas = (Object.keys(AREAS) as Area[]).filter((area) => all.some(({ plan }) => plan.area === area));
  const months = Array.from({ length: MONTHS_AHEAD + MONTHS_BACK }, (_, back) => addMonths(today, MONTHS_AHEAD - back));
  const choices = {
    months: months.map((value) => ({ value, label: monthName(t, value) + t("分", "") })),
    areas: areas.map((value) => ({ value, label: AREAS[value] })),
    plans: all
      .filter(({ plan }) => plan.area === listed.plan.area)
      .map((each) => ({ value: keyOf(each), label: `${t(each.tariff.company)} ${t(each.plan.name)}` })),
  };
  return [
    select("/month", t("何月分のお知らせ", "Billing month"), choices.months),
    select("/area", t("エリア", "Area"), choices.areas, { when: () => areas.length > 1 }),
    select("/plan", t("会社・プラン", "Company and plan"), choices.plans),
  ];
}

function unitFields({ t }: FormContext, { listed: { plan }, known }: Subject): Field[] {
  const now = known && yen(t, known.unit, 2);
  const state = isSettled(known)
    ? t(`登録済み：${now}（値引き後）。`, `Already in: ${now} after relief. `)
    : t("この月分は未登録です。", "This month is not in yet. ");
  const hint = state + t("▲はマイナスです。", "▲ means minus.");
  const name = t("燃料費調整単価", "Adjustment unit price");
  const firstBlock = t(`最初の${plan.coversKwh}kWhまで（1契約）`, `First ${plan.coversKwh} kWh, per contract`);
  const apart = t(
    "離島・市場価格の調整は別に書かれていて、この単価には入っていない",
    "The island and market adjustments are printed apart, and are not in this unit price",
  );
  const hasParts = plan.adjustments?.some((part) => part !== "fuel") ?? false;
  return [
    number("/unit", name, PER_KWH, { signed: true, hint }),
    number("/firstBlock", firstBlock, t("円", "yen"), { signed: true, when: () => plan.coversKwh !== undefined }),
    tick("/fuelOnly", apart, { when: () => hasParts }),
  ];
}

const windowOf = ({ known, month }: Subject): Months =>
  known?.fuelWindow ?? { from: addMonths(month, -5), to: addMonths(month, -3) };

function fuelFields({ t }: FormContext, subject: Subject): Field[] {
  const { from, to } = windowOf(subject);
  const hint = t(`${monthName(t, from)}〜${monthName(t, to)}の平均`, `${monthName(t, from)} to ${monthName(t, to)}`);
  return [
    number("/crude", t("原油", "Crude oil"), t("円/kl", "yen/kl"), { hint }),
    number("/lng", "LNG", t("円/t", "yen/t")),
    number("/coal", t("石炭", "Coal"), t("円/t", "yen/t")),
  ];
}

/** The month's national relief at high voltage, if it is on file. Okinawa has had relief of its own beside it. */
function highVoltageRelief({ engine }: FormContext, month: IsoMonth): string | undefined {
  const plans = engine.tariffs().tariffs.flatMap((tariff) => tariff.plans.map((plan) => ({ tariff, plan })));
  for (const listed of plans.filter(({ plan }) => plan.voltageClass === "high" && plan.area !== "okinawa")) {
    const known = knownOf(engine, listed, month);
    if (known) return lacks(known, "relief-unknown") ? undefined : known.relief;
  }
  return undefined;
}

const isAboveZero = (text = ""): boolean => /[1-9１-９]/.test(text);

/** The paths of the figures that hold for every company. The form shows them apart from the company's own. */
export const NATIONAL = ["/levy", "/lowVoltage", "/highVoltage"];

function sharedFields(context: FormContext, { known, month }: Subject, values: FormValues): Field[] {
  const { t } = context;
  const typed = values["/lowVoltage"]?.trim();
  const high = typed ? highVoltageRelief(context, month) : undefined;
  const off = label("円/kWh 引き", "yen/kWh off");
  const stays = (figure = "0") => t(`${yen(t, figure, 2)}のままなら空欄`, `Leave it empty for ${yen(t, figure, 2)}`);
  const levy = lacks(known, "levy-carried-forward")
    ? t("この年度（5月分から）は未登録です。", "This year's, from the May bill, is not in yet.")
    : stays(known?.levy);
  const relief = lacks(known, "relief-unknown")
    ? t("この月分は未登録です。値引きがなければ 0", "This month's is not in yet. Enter 0 for none.")
    : stays(known?.relief);
  return [
    number("/levy", t("再エネ賦課金", "Renewable levy"), PER_KWH, { hint: levy }),
    number("/lowVoltage", t("国の値引き（低圧）", "Relief, low voltage"), off, {
      hint: t("調整単価ではなく、値引きの額です。", "The discount itself, not the adjustment unit price. ") + relief,
    }),
    number("/highVoltage", t("国の値引き（高圧）", "Relief, high voltage"), off, {
      hint: high && stays(high),
      when: () => isAboveZero(typed) || isAboveZero(high),
    }),
  ];
}

/** Whether the month has relief, or may have it. */
function mayHaveRelief({ known }: Subject, values: FormValues): boolean {
  const typed = values["/lowVoltage"]?.trim();
  return typed ? isAboveZero(typed) : Number(known?.relief) > 0 || lacks(known, "relief-unknown");
}

export function fieldsOf(context: FormContext, subject: Subject, values: FormValues): Field[] {
  const byFuel = values["/by"] === "fuel";
  const by = {
    unit: label("調整単価", "The unit price"),
    fuel: label("原油・LNG・石炭の価格", "The three fuel prices"),
  };
  const inside = {
    "": label("選んでください", "Choose"),
    no: label("値引き前の単価", "Before relief"),
    yes: label("値引き後の単価（値引きを含む）", "After relief"),
  };
  return [
    ...subjectFields(context, subject),
    radios("/by", label("入力するもの", "What to enter"), choicesOf(by)),
    ...(byFuel ? fuelFields(context, subject) : unitFields(context, subject)),
    select("/includesRelief", label("入力した調整単価は", "The unit price that you entered is"), choicesOf(inside), {
      when: () => !byFuel && mayHaveRelief(subject, values),
    }),
    ...sharedFields(context, subject, values),
  ];
}

/** The path of the first answer that the others make necessary, if it is missing. */
function missing(fields: readonly Field[], values: FormValues, highVoltageKnown: boolean): string | undefined {
  const given = readForm(fields, values);
  const isAsked = (key: string) => fields.some(({ path, when }) => path === `/${key}` && (when?.(() => "") ?? true));
  const needed = [
    ...((given.unit ?? given.firstBlock) ? ["unit", "firstBlock", "includesRelief"] : []),
    ...(FUELS.some((key) => given[key]) || !(given.unit ?? given.levy ?? given.lowVoltage) ? ["unit", ...FUELS] : []),
    ...(highVoltageKnown ? [] : ["highVoltage"]),
  ];
  return needed.find((key) => isAsked(key) && !given[key]);
}

export function entryOf(context: FormContext, subject: Subject, values: FormValues): Outcome<Entry> {
  const fields = fieldsOf(context, subject, values);
  const high = highVoltageRelief(context, subject.month);
  const key = missing(fields, values, high !== undefined);
  if (key) {
    const message =
      key === "includesRelief"
        ? context.t(
            "国の値引きの前と後の、どちらの単価か選んでください。",
            "Say whether the unit price is before or after government relief.",
          )
        : context.t("お知らせの数字を入力してください。", "Enter the figure on the notice.");
    return { problem: { code: "invalid-request", path: `/${key}`, message } };
  }
  const given = readForm(fields, values) as Partial<Record<string, string>>;
  const { unit, firstBlock, crude, lng = "", coal = "", levy, lowVoltage, highVoltage = high ?? "0" } = given;
  const isAlone = unit === undefined && crude === undefined && !isSettled(subject.known);
  const isNew = isAboveZero(lowVoltage) && Number(lowVoltage) !== Number(subject.known?.relief);
  // Some notices print relief with ▲, so a minus sign is questioned and not refused.
  const size = (figure: string) => figure.replace(/^-/, "");
  return {
    value: {
      ...subject,
      unit,
      firstBlock,
      levy,
      includesRelief: given.includesRelief === "yes",
      fuelOnly: given.fuelOnly !== undefined,
      planOnly: values["/planOnly"] === "true",
      fuel: crude === undefined ? undefined : { window: windowOf(subject), crude, lng, coal },
      strayUnit: lowVoltage?.startsWith("-") || (isAlone && isNew) ? lowVoltage : undefined,
      relief: lowVoltage === undefined ? undefined : { lowVoltage: size(lowVoltage), highVoltage: size(highVoltage) },
    },
  };
}
