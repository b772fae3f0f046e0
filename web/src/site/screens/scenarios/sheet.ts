// One description of a result's rows, for the table on the screen and for the CSV file.
import type { Assumption, IsoMonth } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import type { Series } from "../../../shared/chart-model.js";
import { chart } from "../../../shared/chart.js";
import { downloadCsv, type Cell } from "../../../shared/csv.js";
import { decimal, month } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import type { Table } from "../../../shared/table.js";

export interface Column<Row> {
  label: string;
  /** As the core gives it. */
  cell: (row: Row, index: number) => Cell;
  /** Marks a column of figures. */
  unit?: string;
  places?: number;
}

export interface Sheet<Row> {
  title: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
}

const heading = <Row>({ label, unit }: Column<Row>) => (unit ? `${label} (${unit})` : label);

export function tableOf<Row>({ title, columns, rows }: Sheet<Row>): Table {
  const text = ({ cell, unit, places }: Column<Row>, row: Row, index: number) =>
    unit === undefined ? cell(row, index) : decimal(cell(row, index) ?? "—", places);
  return {
    caption: title,
    hideCaption: true,
    columns: columns.map((column) => ({ label: heading(column), numeric: column.unit !== undefined })),
    rows: rows.map((row, index) => columns.map((column) => text(column, row, index))),
  };
}

/** The file ends with `notes`, so that its figures never travel without what they assume. */
export function csvButton<Row>(
  t: Translate,
  file: string,
  { title, columns, rows }: Sheet<Row>,
  notes: readonly (Assumption | string)[],
): TemplateResult {
  const save = () => {
    const texts = new Set(notes.map((note) => (typeof note === "string" ? note : (note.message ?? note.code))));
    downloadCsv(`denkidai-${file}.csv`, [
      columns.map(heading),
      ...rows.map((row, index) => columns.map(({ cell }) => cell(row, index))),
      [],
      [t("この試算の前提", "What this estimate assumes")],
      ...[...texts].map((text) => [text]),
    ]);
  };
  const name = t("CSVで保存", "Save as CSV");
  return html`<div class="actions">
    <button type="button" class="button" data-csv=${file} aria-label="${name}: ${title}" @click=${save}>${name}</button>
  </div>`;
}

interface Monthly {
  billingMonth: IsoMonth;
}

/** With 分 after it, Excel keeps the month as text and does not turn it into a date. */
export const billedMonth = (t: Translate): Column<Monthly> => ({
  label: t("請求月", "Month"),
  cell: ({ billingMonth }) => month(t, billingMonth) + t("分", ""),
});

/** Short names for a chart. The year is given only where a month comes round twice. */
export function monthAxis(t: Translate, rows: readonly Monthly[]): string[] {
  return rows.map(({ billingMonth }) => {
    const number = Number(billingMonth.slice(5));
    if (rows.length > 12) return `${billingMonth.slice(0, 4)}/${number}`;
    return t(`${number}月`, month(t, billingMonth).slice(0, 3));
  });
}

export function monthlyChart<Row extends Monthly>(
  t: Translate,
  sheet: Sheet<Row>,
  unit: string,
  series: Series[],
): TemplateResult {
  const axis = { xLabel: t("請求月", "Month"), x: monthAxis(t, sheet.rows) };
  return chart(t, { title: sheet.title, ...axis, unit, series, table: tableOf(sheet) });
}
