// What the equipment does to the current plan: the year's money and energy, and a day in summer and in winter.
import type { Decimal, Flows, Range, WhatIfResult, Year } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { caveats, leftBehind, rangeText } from "../scenarios/caveats.js";
import type { Page } from "../scenarios/page.js";
import { csvButton, tableOf, type Sheet } from "../scenarios/sheet.js";
import { clock } from "../scenarios/slider.js";
import { chart, INK, type Series } from "../../../shared/chart.js";
import { signedYen, yenRange } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { dataTable } from "../../../shared/table.js";

/** A range of differences, as the saving that it is where even its dearer end is one. */
export function savingRange(t: Translate, { low, high }: Range): string {
  if (high >= 0) return `${signedYen(t, low)}${t("〜", " to ")}${signedYen(t, high)}`;
  return yenRange(t, { low: String(high).slice(1), high: String(low).slice(1) });
}

type Row = readonly [name: string, unit: string, figure: (year: Year) => number | undefined];

function yearSheet(t: Translate, { before, after }: WhatIfResult): Sheet<Row> {
  const money = t("円", "yen");
  const rows: Row[] = [
    [t("電気代", "Bills"), money, (year) => year.total],
    [t("売電収入", "Paid for energy sold"), money, (year) => year.export?.amount],
    [t("差し引き", "Net cost"), money, (year) => year.net ?? (after.export && year.total)],
    [t("買電量", "Bought"), "kWh", (year) => year.kwh],
    [t("発電量", "Generated"), "kWh", (year) => year.generatedKwh],
    [t("うち自家消費", "Of that, used at home"), "kWh", (year) => year.selfUseKwh],
    [t("売電量", "Sold"), "kWh", (year) => year.exportKwh],
  ];
  return {
    title: t("導入の前と後", "Before and after"),
    rows: rows.filter(([, , figure]) => figure(after) !== undefined),
    columns: [
      { label: t("項目", "Item"), cell: ([name, unit]) => `${name} (${unit})` },
      { label: t("今のまま", "As now"), unit: "", cell: ([, , figure]) => figure(before) },
      { label: t("導入後", "With it"), unit: "", cell: ([, , figure]) => figure(after) },
    ],
  };
}

export function yearCard(page: Page, result: WhatIfResult, length: string, chosen: readonly string[]): TemplateResult {
  const { t } = page;
  const { after } = result;
  const sheet = yearSheet(t, result);
  const assumptions = [...after.assumptions, ...leftBehind(page)];
  const range = rangeText(t, after.netRange ?? after.range);
  const hints = [
    range && t(`導入後の負担の目安：${range}`, `With it, you would likely pay ${range}.`),
    after.assumptions.some(({ code }) => code === "battery-modelled") &&
      t(
        "蓄電池は理想的に動かした場合の値で、実際の効果はこれより小さくなります。",
        "The battery is run ideally here. A real one saves less.",
      ),
  ];
  return html`<section class="card outcome">
    <h2>${t(`今のプランでの${length}`, `Your plan for ${length}`)}</h2>
    ${dataTable(tableOf(sheet))}
    <div>${hints.map((text) => (text ? html`<p class="hint">${text}</p>` : nothing))}</div>
    ${caveats(t, assumptions)}
    ${csvButton(t, "solar", sheet, [page.nameOf(page.current).full, ...chosen, ...assumptions])}
  </section>`;
}

const isSome = (kwh: Decimal) => /[1-9]/.test(kwh);

/** What comes in stands above the axis, and what is stored or sold below it. The line is what is left: the use. */
function dayChart(t: Translate, title: string, day: Flows): TemplateResult {
  const below = (values: readonly Decimal[]) => values.map((kwh) => (isSome(kwh) ? `-${kwh}` : kwh));
  const series: Series[] = [
    { label: t("発電", "Sun"), values: day.generated, colour: 1 },
    { label: t("放電", "From the battery"), values: day.discharged, colour: 0 },
    { label: t("買電", "Bought"), values: day.bought, colour: 2 },
    { label: t("充電", "Into the battery"), values: below(day.charged), colour: 4 },
    { label: t("売電", "Sold"), values: below(day.sold), colour: 3 },
    { label: t("使用量", "Use"), values: day.use, kind: "line", colour: INK },
  ];
  return chart(t, {
    title,
    xLabel: t("時刻", "Time"),
    x: day.use.map((_, slot) => clock(slot)),
    unit: t("kWh/30分", "kWh a half-hour"),
    series: series.filter(({ values }) => values.some((kwh) => isSome(String(kwh)))),
  });
}

export function daysCard(t: Translate, { typicalDays: { summer, winter } = {} }: WhatIfResult): unknown {
  if (!summer && !winter) return nothing;
  return html`<section class="card days">
    <div>
      <h2>${t("1日の電気の流れ", "A day's electricity")}</h2>
      <p class="hint">
        ${t(
          "晴れ・曇り・雨の日をならした平均です。0より下は、ためた分と売った分です。",
          "The mean of clear, cloudy and wet days. What is stored or sold stands below zero.",
        )}
      </p>
    </div>
    <div class="columns">
      ${summer ? dayChart(t, t("夏（8月）の1日", "A day in summer (August)"), summer) : nothing}
      ${winter ? dayChart(t, t("冬（1月）の1日", "A day in winter (January)"), winter) : nothing}
    </div>
  </section>`;
}
