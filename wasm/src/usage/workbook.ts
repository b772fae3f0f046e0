// Turns each sheet of an .xlsx file into tab-separated text for the core.
import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";

import type { UsageText } from "../types/usage.js";
import type { Opening } from "./opening.js";
import type { Member } from "./zip.js";

const MINUTE = 60_000;
/** A time without a date is stored as a part of day 0, in either of Excel's two date systems. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_OF_1904 = Date.UTC(1904, 0, 1);
const MAX_ROWS = 1_048_576;
const MAX_CELLS = 16_000_000;
const MAX_SHEETS = 1_000;

/** Serial times drift (…9999998), so they are rounded to the minute. */
function timeText(date: Date): string {
  const time = Math.round(date.getTime() / MINUTE) * MINUTE;
  if (Number.isNaN(new Date(time).getTime())) return "#VALUE!";
  if (time >= Date.UTC(1905, 0, 1)) return new Date(time).toISOString().slice(0, 16).replace("T00:00", "");
  const minutes = (time - (time >= DAY_ZERO_OF_1904 ? DAY_ZERO_OF_1904 : DAY_ZERO)) / MINUTE;
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return timeText(cell);
  if (typeof cell === "number") return String(cell);
  return typeof cell === "string" ? cell.replace(/[\t\r\n"]/g, " ") : "";
}

/** How many cells the parser would allocate. It pads every row, so one far-off cell is enough to exhaust memory. */
function areaOf(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, , address = ""] of xml.matchAll(/\sr\s*=\s*(["'])([^"'<]*)\1/g)) {
    const [, letters = "", row] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
    if (row === undefined || Number(row) > MAX_ROWS) return Infinity;
    rows = Math.max(rows, Number(row));
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

export async function sheetsOf(opening: Opening, name: string, members: Member[]): Promise<UsageText[]> {
  const wanted = members.filter((member) => /\.(xml|rels)$/.test(member.name));
  const parts = wanted.map((member) => [member.name, member.read()] as const);
  const texts = parts.map(([, bytes]) => new TextDecoder().decode(bytes));
  const area = texts.reduce((sum, xml) => sum + (xml.includes("sheetData") ? areaOf(xml) : 0), 0);
  if (area > MAX_CELLS || texts.some((xml) => xml.split(/<(?:\w+:)?sheet\s/, MAX_SHEETS + 2).length > MAX_SHEETS + 1)) {
    const ja = "シートが大きすぎるか、多すぎます。使用量の表だけを CSV で保存してください。";
    const en = "The sheets are too large or too many. Save only the table of usage, as CSV.";
    opening.refuse(name, { ja, en }, "limit-exceeded");
  }
  // Handed over uncompressed, so that the library expands nothing and starts no worker.
  const stored = zipSync(Object.fromEntries(parts), { level: 0 });
  const sheets = await readWorkbook(stored.slice().buffer).catch(() =>
    opening.refuse(name, {
      ja: "Excel のブックとして開けません。Excel で開き、.xlsx か CSV で保存し直してください。",
      en: "It cannot be opened as a workbook. Open it in Excel, and save it again as .xlsx or CSV.",
    }),
  );
  return sheets.map(({ sheet, data }) => {
    const line = (row: unknown[]) => {
      const text = row.map(cellText).join("\t");
      opening.spendBytes(name, text.length);
      return text;
    };
    return { name: `${name}/${sheet}`, text: data.map(line).join("\n"), optional: true };
  });
}
