// CSV that Japanese Excel opens by double click: UTF-8 with a byte order mark, and CRLF.
import { download } from "./files.js";

export type Cell = string | number | null | undefined;

function cellText(cell: Cell): string {
  const text = String(cell ?? "");
  if (/^(-?\d+(\.\d+)?)?$/.test(text)) return text;
  // A spreadsheet runs a cell that starts like a formula, in full-width signs too.
  const inert = /^\s*[=+\-@＝＋－−＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** Pass figures as the core gives them, unformatted, so that they arrive as numbers. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${rows.map((row) => `${row.map(cellText).join(",")}\r\n`).join("")}`;
}

export function downloadCsv(name: string, rows: readonly (readonly Cell[])[]): void {
  download(name, toCsv(rows), "text/csv");
}
