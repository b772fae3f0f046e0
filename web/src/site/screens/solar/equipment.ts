// The sliders and fields for panels, a battery and appliances, and the question that they make together.
import type { FeedIn, Scenario, WhatIf } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { isBusiness } from "../../../shared/examples.js";
import type { Basis } from "../scenarios/basis.js";
import { type Page } from "../scenarios/page.js";
import { movedTo, slider, stopsBetween, type Slider } from "../scenarios/slider.js";
import { choice, HALF_HOURS, number, PER_KWH, radios, select, yearMonth, YEN } from "../../../shared/fields.js";
import { readForm, type Field, type FormValues } from "../../../shared/form-model.js";
import { quantity } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import type { Problem } from "../../../shared/outcome.js";
import { button, fold } from "../../../shared/widgets.js";

export interface Question {
  whatIf: WhatIf;
  feedIn?: FeedIn | undefined;
}

interface Part {
  slider: Slider;
  /** They mean nothing while the slider is at "none". */
  fields: Field[];
  title: string;
}

const YEARLY = label("kWh/年", "kWh a year");
const HOURS = HALF_HOURS.slice(0, -1).filter((_, slot) => slot % 2 === 0);
const LARGE = [20, 25, 30, 40, 50, 75, 100, 150, 200, 300, 500, 750, 1000, 2000].map(String);

const SOLAR_FIELDS: Field[] = [
  radios("/whatIf/solar/facing", label("屋根の向き", "The roof faces"), [
    choice("south", "南", "South"),
    choice("east", "東", "East"),
    choice("west", "西", "West"),
  ]),
  number("/whatIf/solar/yearlyKwh", label("年間発電量", "Yearly yield"), YEARLY, {
    hint: label("見積書にあれば。空欄なら地域の平年値", "From your quotation. By default the area's normal"),
  }),
];

const EXISTING_KW = number(
  "/whatIf/solar/existingKw",
  label("今ある太陽光の容量", "Size of the panels that you have"),
  "kW",
  {
    hint: label(
      "増設分と合わせて10kW以上になると、買取の区分が変わります",
      "From 10 kW in all, another feed-in scheme applies",
    ),
  },
);

const BATTERY_FIELDS: Field[] = [
  number("/whatIf/battery/kw", label("出力", "Power"), "kW", {
    hint: label("空欄なら容量の半分", "By default half of the kWh"),
  }),
  number("/whatIf/battery/efficiency", label("充放電効率", "Round-trip efficiency"), "%", { placeholder: "90" }),
];

export const PRICE = number(
  "/whatIf/payback/price",
  label("太陽光・蓄電池の費用", "The price of the panels and battery"),
  YEN,
  { hint: label("見積額（工事費込み）から補助金を引いた額", "Your quotation, installed, less any subsidy") },
);

const SOLD = number("/usage/exportKwh", label("今の売電量", "Energy that you sell now"), "kWh", {
  hint: label("すでに太陽光がある方。入力した検針票と同じ月の分", "If you have panels: in the month of your bill"),
});

export const EXPORT_PRICE = number("/contract/exportPrice", label("売電単価", "Selling price"), PER_KWH, {
  hint: label(
    "これから設置する10kW未満の太陽光は、空欄なら固定価格買取（FIT）の価格",
    "For new panels under 10 kW, by default the feed-in price",
  ),
});

const FEED_IN_FIELDS: Field[] = [
  yearMonth("/feedIn/installed", label("売電を始めた年月", "Month in which you began to sell"), {
    hint: label("これから設置する場合は空欄", "Leave it empty for new panels"),
  }),
  yearMonth("/feedIn/certified", label("認定を受けた年月", "Month of certification"), {
    hint: label(
      "買取価格は認定の年度で決まります。空欄なら売電を始めた年月",
      "It sets the feed-in price. By default the month above",
    ),
    when: (get) => get("/feedIn/installed").trim() !== "",
  }),
  select(
    "/feedIn/outputControl",
    label("出力制御対応機器の設置義務", "Output control equipment"),
    [
      choice("", "地域の原則どおり", "As usual in the area"),
      { value: "true", label: label("あり", "Required"), sent: true },
      { value: "false", label: label("なし", "Not required"), sent: false },
    ],
    {
      hint: label("2015〜2019年度の認定では、買取価格が変わります", "It changed the price for fiscal 2015 to 2019"),
      when: (get) => get("/feedIn/installed").trim() !== "",
    },
  ),
  number("/feedIn/afterPrice", label("買取期間の終了後（卒FIT）の単価", "Price after the feed-in term"), PER_KWH, {
    hint: label("空欄なら地域の大手電力の単価", "By default that of the area's incumbent"),
  }),
];

export const sellsAlready = ({ scenario: { estimate, usage, periods = [] } }: Basis): boolean =>
  [estimate, usage?.intervals, ...periods.map((each) => each.usage)].some((each) => each?.exportKwh !== undefined);

/** An example of what each kind of customer comes to ask about. */
function defaultsOf(page: Page, basis: Basis): FormValues {
  const size = isBusiness(page.store.plan) ? "50" : "4";
  return {
    ...(sellsAlready(basis) ? { "/whatIf/battery/kwh": "7" } : { "/whatIf/solar/kw": size }),
    "/whatIf/electricCar/hours/from": "01:00",
    "/whatIf/electricCar/hours/to": "06:00",
    "/whatIf/waterHeater/hours/from": "01:00",
    "/whatIf/waterHeater/hours/to": "06:00",
  };
}

const valuesOf = (page: Page, basis: Basis): FormValues => ({
  ...defaultsOf(page, basis),
  ...page.store.values("solar"),
});

function partsOf(page: Page, values: FormValues): Part[] {
  const { t, store } = page;
  const sized = (path: string, name: string, stops: string[], unit: string): Slider => ({
    path: `/whatIf/${path}`,
    label: name,
    stops,
    rest: "0",
    text: (stop) => (stop === "0" ? t("なし", "None") : quantity(t, stop, unit)),
  });
  const appliance = (key: string, name: string, most: number): Part => {
    const [from, to] = [`/whatIf/${key}/hours/from`, `/whatIf/${key}/hours/to`];
    return {
      slider: sized(`${key}/yearlyKwh`, name, stopsBetween(0, most, 100), t(YEARLY)),
      title: t(`使う時間 ${values[from]}〜${values[to]}`, `Runs from ${values[from]} to ${values[to]}`),
      fields: [select(from, label("始まり", "From"), HOURS), select(to, label("終わり", "Until"), HOURS)],
    };
  };
  const large = isBusiness(store.plan) || store.plan.use === "power" ? LARGE : [];
  const [kw, kwh] = [stopsBetween(0, 15, 0.5, "9.9"), stopsBetween(0, 19, 1)];
  return [
    {
      slider: sized("solar/kw", t("太陽光パネルを載せる", "Add solar panels"), [...kw, ...large], "kW"),
      title: t("屋根の向き・発電量", "Direction and yield"),
      fields: SOLAR_FIELDS,
    },
    {
      slider: sized("battery/kwh", t("蓄電池を置く（実効容量）", "Add a battery (usable)"), [...kwh, ...large], "kWh"),
      title: t("出力・効率", "Power and efficiency"),
      fields: BATTERY_FIELDS,
    },
    appliance("electricCar", t("電気自動車を充電する", "Charge an electric car"), 5000),
    appliance("waterHeater", t("エコキュートにする", "Add a heat-pump water heater"), 3000),
  ];
}

/** The size of the old panels matters only to a home that adds to them. */
const sellingFields = (basis: Basis, values: FormValues): Field[] =>
  sellsAlready(basis) && Number(values["/whatIf/solar/kw"]) > 0 ? [EXISTING_KW, ...FEED_IN_FIELDS] : FEED_IN_FIELDS;

export function questionOf(page: Page, basis: Basis): Question {
  const values = valuesOf(page, basis);
  const fields = partsOf(page, values).flatMap(({ slider: spec, fields: own }): Field[] =>
    movedTo(spec, values) ? [number(spec.path, spec.label), ...own] : [],
  );
  const { whatIf = {}, feedIn } = readForm([...fields, ...sellingFields(basis, values)], values) as Scenario;
  return { whatIf, feedIn };
}

/** The equipment in words, for the headline and the exported file. */
export function chosenInWords(page: Page, basis: Basis): string[] {
  const values = valuesOf(page, basis);
  return partsOf(page, values).flatMap(({ slider: spec }) => {
    const stop = movedTo(spec, values);
    return stop ? `${spec.label}: ${spec.text(stop)}` : [];
  });
}

export function equipmentCard(page: Page, basis: Basis, problem: Problem | undefined): TemplateResult {
  const { t, store } = page;
  const values = valuesOf(page, basis);
  // "None" is a choice too, and must not give way to the example.
  const move = (changes: FormValues) =>
    page.set("solar", Object.fromEntries(Object.entries(changes).map(([path, stop]) => [path, stop || "0"])));
  const part = ({ slider: spec, fields, title }: Part) => {
    const below = movedTo(spec, values) && fold(title, page.form("solar", fields, problem, values));
    return slider({ ...spec, below }, values, move);
  };
  const example = ["/whatIf/solar/kw", "/whatIf/battery/kwh"].every((path) => !store.values("solar")[path]);
  const selling = html`${page.form("bill", basis.fromFile ? [EXPORT_PRICE] : [SOLD, EXPORT_PRICE], problem, {}, "sold")}
  ${page.form("solar", sellingFields(basis, values), problem)}`;
  return html`<section class="card levers">
    <div class="card-head">
      <h2>${example ? t("設備（入力例）", "Equipment (an example)") : t("設備", "Equipment")}</h2>
      ${button(t("元に戻す", "Reset"), () => store.setValues("solar", {}), { kind: "quiet", id: "reset" })}
    </div>
    ${partsOf(page, values).map(part)}
    ${fold(t("売電の条件・すでに太陽光がある方", "Selling terms, and panels that you have"), selling, "selling")}
    ${sellsAlready(basis) ? html`<p class="hint">${t("今ある太陽光に加える分だけを選んでください。", "Choose only what you would add to the panels that you have.")}</p>` : nothing}
  </section>`;
}
