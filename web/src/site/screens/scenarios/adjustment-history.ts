// The adjustment unit over time, with its parts.
import { pricesAreOutdated, type AdjustmentHistory } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { INK } from "../../../shared/chart.js";
import { addMonths } from "../../../shared/dates.js";
import { choice, radios } from "../../../shared/fields.js";
import { chosen } from "../../../shared/form-model.js";
import { decimal, month } from "../../../shared/format.js";
import { label, type Translate } from "../../../shared/language.js";
import { notice } from "../../../shared/notices.js";
import { isZero } from "./groups.js";
import type { Page } from "./page.js";
import { type Sheet, billedMonth, csvButton, monthlyChart } from "./sheet.js";

type Month = AdjustmentHistory["months"][number];

const LENGTH = radios(
  "/years",
  label("表示する期間", "How far back"),
  [2, 5, 10].map((years) => choice(String(years), `${years}年`, `${years} years`)),
);

/** The core gives relief as a positive figure; on a bill it has a minus sign. */
const PARTS = [
  { name: label("燃料費調整", "Fuel"), cell: (each: Month) => each.fuel },
  {
    name: label("国の値引き", "Government relief"),
    cell: ({ relief }: Month) => (isZero(relief) ? relief : `-${relief}`),
  },
  { name: label("市場価格調整", "Market"), cell: (each: Month) => each.market },
  { name: label("離島調整", "Islands"), cell: (each: Month) => each.island },
];

const isCarried = ({ source, assumptions }: Month) =>
  source === "carried-forward" ||
  assumptions.some(({ code }) => code === "fuel-prices-carried-forward" || code === "market-average-carried-forward");

function remarkOn(t: Translate, each: Month): string {
  const from = each.carriedFrom && month(t, each.carriedFrom);
  return [
    each.source === "published" && t("公表単価", "Published"),
    isCarried(each) && (from ? t(`${from}分で代用`, `Carried from ${from}`) : t("直近の値", "Carried forward")),
    each.fuelCapped && t("上限を適用", "Capped"),
    each.unitRange &&
      t("幅 ", "Range ") +
        [each.unitRange.low, each.unitRange.high].map((end) => decimal(end, 2)).join(t("〜", " to ")),
  ]
    .filter(Boolean)
    .join(" / ");
}

function notesOn(t: Translate, { months, missing }: AdjustmentHistory): string[] {
  const some = (list: readonly { billingMonth: string }[], text: (first: string, count: number) => string) =>
    list[0] ? [text(month(t, list[0].billingMonth), list.length)] : [];
  return [
    ...some(months.filter(isCarried), (first, count) =>
      t(
        `${first}分など${count}か月は、単価も価格も未収録のため、直近の値で代用しています。`,
        `For ${count} of the months, first ${first}, neither unit price nor prices are in, and the latest stand in.`,
      ),
    ),
    ...some(
      months.filter(({ fuelCapped }) => fuelCapped),
      (first, count) =>
        t(
          `${first}分など${count}か月は、燃料価格が上限に達しています。`,
          `The cap on the fuel price bit in ${count} of the months, first in ${first}.`,
        ),
    ),
    ...some(
      months.filter(({ assumptions }) => assumptions.some(({ code }) => code === "adjustment-assumed")),
      () =>
        t(
          "このプランの実際の単価は未確認で、想定の単価を表示しています。",
          "This plan's real unit prices were not seen; these are assumed.",
        ),
    ),
    ...some(missing, (first, count) =>
      t(
        `${first}分など${count}か月は、料金表か価格を収録していないため表示していません。`,
        `${count} of the months, starting with ${first}, have no tariff or prices on hand and are left out.`,
      ),
    ),
  ];
}

function history(page: Page, result: AdjustmentHistory): TemplateResult {
  const { t } = page;
  const { months } = result;
  const unit = t("円/kWh", "yen/kWh");
  const parts = PARTS.filter(({ cell }) => months.some((each) => !isZero(cell(each))));
  const net = t("合計の単価", "Net unit price");
  const sheet: Sheet<Month> = {
    title: t("調整単価とその内訳", "The unit price and its parts"),
    rows: months,
    columns: [
      billedMonth(t),
      { label: net, unit, places: 2, cell: (each) => each.unit },
      ...parts.map(({ name, cell }) => ({ label: t(name), unit, places: 2, cell })),
      {
        label: t("平均燃料価格", "Average fuel price"),
        unit: t("円/kl", "yen/kl"),
        cell: (each) => each.averageFuelPrice,
      },
      { label: t("再エネ賦課金", "Renewable levy"), unit, places: 2, cell: (each) => each.levy },
      { label: t("備考", "Remarks"), cell: (each) => remarkOn(t, each) },
    ],
  };
  const notes = notesOn(t, result);
  const assumptions = months.flatMap((each) => each.assumptions);
  return html`${monthlyChart(t, sheet, unit, [
      ...parts.map(({ name, cell }) => ({ label: t(name), values: months.map(cell) })),
      { label: net, values: months.map((each) => each.unit), kind: "line", colour: INK },
    ])}
    <p class="hint">${notes.join(t("", " "))}</p>
    ${csvButton(t, "adjustment", sheet, [page.nameOf(page.current).full, ...notes, ...assumptions])}`;
}

export function adjustmentHistory(page: Page): TemplateResult {
  const { t, store } = page;
  const billed = store.bill().value?.billingMonth;
  const now = store.today.slice(0, 7);
  // A plan whose prices have ended is shown up to the bill that was asked about.
  const to = billed && pricesAreOutdated(store.plan, store.today) && billed < now ? billed : now;
  const years = Number(chosen(LENGTH, store.values("scenarios")[LENGTH.path]));
  const request = { ...page.current, from: addMonths(to, 1 - 12 * years), to };
  const { value, problem } = page.ask("history", request, (each) => store.engine.adjustmentHistory(each));
  const fault = problem?.message ?? (value?.months.length ? undefined : value?.missing.at(-1)?.message);
  return html`<section class="card history">
    <div>
      <h2>${t("燃料費調整単価の推移", "The adjustment unit price over time")}</h2>
      <p class="hint">
        ${t(
          "1kWhごとに、毎月の料金に足し引きされる単価です。マイナスの月は料金が下がります。",
          "It is added to the price of each kWh, and changes every month. A negative unit price lowers the bill.",
        )}
      </p>
    </div>
    ${page.form("scenarios", [LENGTH])} ${fault ? notice("info", fault) : value ? history(page, value) : nothing}
  </section>`;
}
