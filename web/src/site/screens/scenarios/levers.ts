// What can be changed on the current plan, and the what-if that the changes make together.
import type { NeedField, PlanInfo, WhatIf, Year } from "denkidai/core";
import { html } from "lit";
import { isBusiness, needOf } from "../../../shared/examples.js";
import { ADJUSTMENT_FIELDS } from "../../bill-form/further-prices.js";
import { fieldsFor } from "../../bill-form/field-table.js";
import { HALF_HOURS, number, select } from "../../../shared/fields.js";
import { readForm, type Field, type FormValues } from "../../../shared/form-model.js";
import { decimal, month, quantity } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { action } from "../../../shared/widgets.js";
import type { Basis } from "./basis.js";
import { type Page } from "./page.js";
import { movedTo, stopsBetween, type Slider } from "./slider.js";

export interface Lever {
  slider?: Slider;
  /** Under the slider. With a `title` they are folded away. */
  fields?: Field[];
  title?: string;
  defaults?: FormValues;
  /** The fields only say how the slider acts, and mean nothing until it moves. */
  qualifies?: boolean;
  note?: unknown;
}

interface Context {
  page: Page;
  basis: Basis;
  /** The year as it stands. */
  year: Year;
}

const MOST_SIZE_STOPS = 150;

const has = ({ page }: Context, field: NeedField) => needOf(page.store.plan, field) !== undefined;
const isTimed = (plan: PlanInfo) => (needOf(plan, "usage.bands") ?? needOf(plan, "usage.intervals")) !== undefined;

function percent({ page }: Context, path: string, name: string, stops: string[], sign = "+"): Slider {
  const text = (stop: string) =>
    stop === "0" ? page.t("今のまま", "As now") : `${Number(stop) > 0 ? sign : ""}${decimal(stop)}%`;
  return { path, label: name, stops, rest: "0", text };
}

function amount({ page }: Context, path: string, name: string, stops: string[], rest: string, unit: string): Slider {
  const { t } = page;
  const text = (stop: string) =>
    quantity(t, stop, unit, unit === "yen/kWh" ? 2 : 0) + (stop === rest ? t("（今のまま）", " (as now)") : "");
  return { path, label: name, stops, rest, text };
}

/** The fields that give a price by value; its percentage is the slider. */
function byValue(field: NeedField): Field[] {
  return fieldsFor(ADJUSTMENT_FIELDS, [{ field, level: "further" }]).filter(({ path }) => !path.endsWith("Percent"));
}

function usage(context: Context): Lever {
  return { slider: percent(context, "/usagePercent", context.page.t("使用量", "Usage"), stopsBetween(-50, 100, 1)) };
}

function fuel(context: Context): Lever | false {
  const { t } = context.page;
  const name = t("燃料価格（原油・LNG・石炭）", "Fuel prices (oil, LNG, coal)");
  if (context.page.store.plan.publishedOnly) {
    return {
      slider: percent(context, "/prices/fuelPercent", name, stopsBetween(-50, 250, 5)),
      note: t(
        "このプランは調整単価の算定式が分からないため、燃料価格の影響を試算できません。動くのは、ほかのプランだけです。",
        "This plan has no known formula, so what fuel prices do to it cannot be worked out. Only other plans move.",
      ),
    };
  }
  return (
    has(context, "prices.fuel") && {
      slider: percent(context, "/prices/fuelPercent", name, stopsBetween(-50, 250, 5)),
      title: t("燃料価格を金額で指定する", "Give fuel prices by value"),
      fields: byValue("prices.fuel"),
    }
  );
}

function market(context: Context): Lever | false {
  const { t } = context.page;
  const name = t("卸電力の市場価格", "Wholesale market price");
  return (
    has(context, "prices.marketAverage") && {
      slider: percent(context, "/prices/marketPercent", name, stopsBetween(-50, 300, 5)),
      title: t("市場価格を金額で指定する", "Give the market price by value"),
      fields: byValue("prices.marketAverage"),
    }
  );
}

function levy(context: Context): Lever | false {
  const { t } = context.page;
  const units = context.year.bills.flatMap(({ lines }) => lines.find(({ id }) => id === "levy")?.unitPrice ?? []);
  const now = units.at(-1);
  if (now === undefined) return false;
  const stops = stopsBetween(0, 8, 0.1, now);
  const slider = amount(context, "/prices/levy", t("再エネ賦課金", "Renewable energy levy"), stops, now, "yen/kWh");
  const varied = units.some((unit) => unit !== now);
  const text = (stop: string) => (varied && stop === now ? t("各月の実績どおり", "As it was") : slider.text(stop));
  return { slider: { ...slider, text } };
}

function relief({ page, basis, year }: Context): Lever | false {
  const { t } = page;
  if (page.store.plan.voltageClass === "extra-high") return false;
  if (basis.ahead) {
    const replay = () => page.set("scenarios", { "/when": "past" });
    const text = t(
      "国の値引き（期間限定）は、もともと含めていません。",
      "Temporary government relief is already left out.",
    );
    return {
      note: html`${text}${action(t("これまでの1年で、値引き終了を試す", "Try ending it in the past year"), replay)}`,
    };
  }
  const months = year.bills
    .filter(({ lines }) => lines.some(({ id }) => id === "relief"))
    .map((bill) => bill.billingMonth);
  const choices = months.map((value, index) => ({
    value,
    label:
      index === 0
        ? t("まったくなかったら", "None at all")
        : t(`${month(t, value)}分からなかったら`, `Ended from ${month(t, value)}`),
  }));
  const kept = { value: "", label: t("実績どおり", "As it was") };
  const name = t("国の値引き", "Government relief");
  return months.length > 0 && { fields: [select("/reliefEnds", name, [kept, ...choices])] };
}

/** It also matters on a flat plan when a plan priced by the hour could overtake it. */
function shift(context: Context, rivals: readonly PlanInfo[]): Lever | false {
  const { t, store } = context.page;
  const own = isTimed(store.plan) || (has(context, "usage.maxDemandKw") && !!context.basis.scenario.usage?.intervals);
  if (!own && !rivals.some(isTimed)) return false;
  const hours = isBusiness(store.plan) ? ["13:00", "16:00", "22:00", "08:00"] : ["17:00", "22:00", "01:00", "06:00"];
  const ends = [
    ["/shift/from/from", label("減らす時間の始まり", "Take from")],
    ["/shift/from/to", label("減らす時間の終わり", "Take until")],
    ["/shift/to/from", label("増やす時間の始まり", "Move to")],
    ["/shift/to/to", label("増やす時間の終わり", "Move until")],
  ] as const;
  const defaults = Object.fromEntries(ends.map(([path], index) => [path, hours[index] ?? ""]));
  const [a, b, c, d] = ends.map(([path]) => store.values("what-if")[path] ?? defaults[path]);
  return {
    slider: percent(
      context,
      "/shift/percent",
      t("使う時間をずらす", "Move use to other hours"),
      stopsBetween(0, 100, 5),
      "",
    ),
    title: t(`${a}〜${b} の分を ${c}〜${d} へ`, `From ${a}–${b} to ${c}–${d}`),
    fields: ends.map(([path, name]) => select(path, name, HALF_HOURS.slice(0, -1))),
    defaults,
    qualifies: true,
    note: own
      ? ""
      : t(
          "今のプランの料金は変わりません。時間帯別のプランに効きます。",
          "It changes only plans priced by the hour, not yours.",
        ),
  };
}

function peakNote(context: Context): unknown {
  const { page, basis, year } = context;
  const { t } = page;
  if (year.bills.every(({ maxDemandKw }) => maxDemandKw === undefined)) {
    return t(
      "上の「条件」で最大需要電力を入力すると試せます。",
      "To try it, give your maximum demand under “Edit” above.",
    );
  }
  if (!has(context, "usage.pastDemandKw")) {
    return t(
      "ピークだけを下げて減るのは契約超過金です。基本料金を下げるには、契約電力も下げます。",
      "Alone, it lowers only excess charges. Lower the contract power too, to cut the basic charge.",
    );
  }
  if (basis.scenario.contract?.kw === undefined) return "";
  const text = t(
    "契約電力を入力しているため、ピークを下げても基本料金は変わりません。",
    "A contract power is typed in, so a lower peak leaves the basic charge as it is.",
  );
  const follow = () => page.set("bill", { "/contract/kw": "" });
  return html`${text}${action(t("契約電力を最大需要電力から求める", "Work it out from demand"), follow)}`;
}

function peak(context: Context): Lever | false {
  const { t } = context.page;
  if (!has(context, "usage.maxDemandKw")) return false;
  const months = context.year.bills.map(({ billingMonth }) => ({ value: billingMonth, label: month(t, billingMonth) }));
  const choices = [{ value: "", label: t("すべての月", "Every month") }, ...months];
  const name = t("ピークカット（最大需要電力）", "Shave the peak (maximum demand)");
  return {
    slider: percent(context, "/peak/percent", name, stopsBetween(0, 50, 1), "−"),
    title: t("ピークを下げる月を選ぶ", "Shave it in one month only"),
    fields: [select("/peak/month", t("ピークを下げる月", "Month to shave"), choices)],
    qualifies: true,
    note: peakNote(context),
  };
}

function powerFactor(context: Context): Lever | false {
  const now = context.year.bills.at(-1)?.powerFactor;
  if (now === undefined || !has(context, "usage.powerFactor")) return false;
  const stops = stopsBetween(Math.min(70, now), 100, 1);
  return { slider: amount(context, "/powerFactor", context.page.t("力率", "Power factor"), stops, String(now), "%") };
}

function size(context: Context): Lever | false {
  const { t, store } = context.page;
  const { amperes, kva, kw } = store.request().contract ?? {};
  const choices = needOf(store.plan, "contract.amperes")?.choices?.map(({ value }) => value);
  if (kva === undefined && choices?.includes(String(amperes))) {
    const name = t("ご契約アンペア", "Contract amperes");
    return { slider: amount(context, "/contract/amperes", name, choices, String(amperes), "A") };
  }
  const now = Number(kva ?? kw ?? amperes);
  if (!(now > 0)) return false;
  const step = Math.ceil(now / MOST_SIZE_STOPS);
  const stops = stopsBetween(step * Math.ceil(now / 2 / step), Math.max(now * 1.5, now + 4), step, String(now));
  const unit = kva ? "kVA" : kw ? "kW" : "A";
  const path = `/contract/${kva ? "kva" : kw ? "kw" : "amperes"}`;
  return {
    slider: amount(
      context,
      path,
      kw ? t("契約電力", "Contract power") : t("契約容量", "Contract size"),
      stops,
      String(now),
      unit,
    ),
  };
}

export function leversFor(context: Context, rivals: readonly PlanInfo[]): Lever[] {
  const own = [usage(context), size(context), peak(context), powerFactor(context), shift(context, rivals)];
  return [...own, fuel(context), market(context), levy(context), relief(context)].filter((lever) => lever !== false);
}

export function whatIfOf(levers: readonly Lever[], typed: FormValues): WhatIf {
  const fields: Field[] = [];
  const values = { ...typed };
  for (const { slider, fields: own = [], defaults = {}, qualifies } of levers) {
    const moved = slider && movedTo(slider, typed) !== undefined;
    if (moved) fields.push(number(slider.path, slider.label));
    if (moved || !qualifies) fields.push(...own);
    for (const [path, text] of Object.entries(defaults)) values[path] ??= text;
  }
  return readForm(fields, values);
}
