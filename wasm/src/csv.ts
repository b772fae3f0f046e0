// CSV that Japanese Excel opens by double click: UTF-8 with a byte order mark, and CRLF.

/** One value of a CSV row. Pass figures unformatted, so that they arrive as numbers. */
export type Cell = string | number | null | undefined;

export const CSV_START = "\ufeff";

function cellText(cell: Cell): string {
  const text = String(cell ?? "");
  if (/^(-?\d+(\.\d+)?)?$/.test(text)) return text;
  // A spreadsheet runs a cell that starts like a formula, in full-width signs too.
  const inert = /^\s*[=+\-@＝＋－−＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

export const csvLine = (row: readonly Cell[]): string => `${row.map(cellText).join(",")}\r\n`;

/** The rows as a CSV file that Excel opens by double click, and in which no text runs as a formula. */
export const toCsv = (rows: readonly (readonly Cell[])[]): string => CSV_START + rows.map(csvLine).join("");
