// What was understood of the files.
import type { UsageReading, UsageSource } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { chart } from "../../../shared/chart.js";
import { date, decimal, month, quantity, span } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";
import { notice } from "../../../shared/notices.js";
import { dataTable, type Table } from "../../../shared/table.js";
import { pointName } from "./choices.js";

/** Longer spans are drawn by the month. */
const MOST_DAYS_DRAWN = 93;
const MOST_ROWS = 200;

const time = (t: Translate, value: string) => `${date(t, value)} ${value.slice(11)}`.trim();

function resolution(t: Translate, { minutes, dailyTotals }: UsageReading): string {
  if (minutes) return minutes === 30 ? t("30分ごと", "Half-hourly") : t("1時間ごと", "Hourly");
  return dailyTotals ? t("日ごと", "Daily") : t("月ごと", "Monthly");
}

function missing(t: Translate, reading: UsageReading): string {
  if (reading.missing === 0) return t("なし", "None");
  const count = decimal(reading.missing);
  if (reading.minutes) return t(`${count}コマ`, `${count} of the slots`);
  return reading.dailyTotals ? t(`${count}日`, `${count} of the days`) : t(`${count}か月`, `${count} of the months`);
}

function chosenPoint(t: Translate, { supplyPoint }: UsageReading["guesses"]): string | undefined {
  const { value, choices = [] } = supplyPoint ?? {};
  if (value === "sum") return t(`${choices.length}地点の合計`, `The sum of ${choices.length}`);
  const point = choices.find((each) => each.value === value);
  return point && pointName(t, point);
}

export function keyFacts(t: Translate, reading: UsageReading): TemplateResult {
  const { kwh, exportKwh, generatedKwh, bands = [], maxDemandKw, guesses } = reading;
  const whyTotals = (guesses.totals?.evidence ?? []).map(({ message }) => message);
  const energy = (value?: string) => value && quantity(t, value, "kWh");
  const bought = (exportKwh ?? generatedKwh) ? t("買電量（ご使用量）", "Bought") : t("合計", "Total");
  return facts([
    [t("期間", "Span"), span(t, reading)],
    [t("供給地点", "Supply point"), chosenPoint(t, guesses)],
    [bought, html`<span data-usage-total=${kwh}>${energy(kwh)}</span>`],
    ...bands.map((band) => [band.heading || band.id, energy(band.kwh)] as const),
    [t("売電量", "Sold"), energy(exportKwh)],
    [t("発電量", "Generated"), energy(generatedKwh)],
    [t("乗率", "Multiplier"), guesses.multiplier && `×${decimal(guesses.multiplier.value)}`],
    [t("間隔", "Resolution"), [resolution(t, reading), ...whyTotals].join(t("：", ": "))],
    [t("最大需要電力", "Maximum demand"), maxDemandKw && quantity(t, maxDemandKw, "kW")],
    [t("欠測", "Missing"), missing(t, reading)],
    [t("ファイル数", "Files read"), decimal(reading.filesRead)],
  ]);
}

export function usageChart(t: Translate, { days, months }: UsageReading): TemplateResult {
  const daily = days.length > 0 && days.length <= MOST_DAYS_DRAWN;
  const sums = daily ? days : months;
  const title = daily ? t("日ごとの使用量", "Usage by day") : t("月ごとの使用量", "Usage by month");
  const xLabel = daily ? t("日", "Day") : t("月", "Month");
  const names = daily ? days.map((day) => date(t, day.date)) : months.map((each) => month(t, each.month));
  const short = daily ? days.map((day) => day.date.slice(5)) : months.map((each) => each.month);
  const series = (complete: boolean) => ({
    label: complete ? t("使用量", "Usage") : t("一部だけの値", "Only partly measured"),
    values: sums.map((sum) => (sum.complete === complete ? sum.kwh : null)),
  });
  const note = (sum: (typeof sums)[number]) => (sum.kwh === null ? t("欠測", "Missing") : series(false).label);
  return chart(t, {
    title,
    xLabel,
    x: short.map((name) => name.replace(/^0/, "").replace(/-0?/, "/")),
    unit: "kWh",
    series: sums.some((sum) => !sum.complete && sum.kwh !== null) ? [series(true), series(false)] : [series(true)],
    table: {
      caption: title,
      hideCaption: true,
      columns: [{ label: xLabel }, { label: "kWh", numeric: true }, { label: t("備考", "Note") }],
      rows: sums.map((sum, index) => [names[index], decimal(sum.kwh ?? "—"), sum.complete ? "" : note(sum)]),
    },
  });
}

function listing(t: Translate, count: number, table: Table): unknown {
  if (count === 0) return nothing;
  const cut = table.rows.length >= MOST_ROWS;
  return html`<details class="more">
    <summary><span>${table.caption}</span><span class="badge warning">${decimal(count)}</span></summary>
    ${dataTable({ ...table, hideCaption: true, rows: table.rows.slice(0, MOST_ROWS) })}
    ${cut ? html`<p class="hint">${t(`最初の${MOST_ROWS}件です。`, `The first ${MOST_ROWS} are listed.`)}</p>` : nothing}
  </details>`;
}

/** Guesses, gaps, conflicts and files that were passed over. */
export function doubts(t: Translate, reading: UsageReading): TemplateResult {
  const { assumptions, gaps, conflicts, skipped } = reading;
  const columns = (...labels: string[]) => labels.map((label) => ({ label }));
  const source = ({ kwh, file, line }: UsageSource) =>
    quantity(t, kwh, "kWh") + t(`（${file} の ${line} 行目）`, ` (${file}, line ${line})`);
  const notes = assumptions.map(({ code, message }) => html`<p data-code=${code}>${message}</p>`);
  return html`${notes.length > 0 ? notice("info", notes) : nothing}
  ${listing(t, reading.missing, {
    caption: t("欠測の場所", "Where values are missing"),
    columns: [...columns(t("最初", "First"), t("最後", "Last")), { label: t("個数", "Count"), numeric: true }],
    rows: gaps.map(({ from, to, count }) => [time(t, from), time(t, to), decimal(count)]),
  })}
  ${listing(t, reading.conflictCount, {
    caption: t("食い違う値", "Values that differ"),
    columns: columns(t("日時", "Time"), t("使った値", "Used"), t("もう一方", "The other")),
    rows: conflicts.map(({ at, used, other }) => [time(t, at), source(used), source(other)]),
  })}
  ${listing(t, skipped.length, {
    caption: t("読み飛ばしたファイル", "Files passed over"),
    columns: columns(t("ファイル", "File"), t("理由", "Why")),
    rows: skipped.map(({ file, message }) => [file, message]),
  })}`;
}
