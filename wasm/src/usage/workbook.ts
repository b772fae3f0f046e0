// Turns each worksheet of an .xlsx file into tab-separated text for the core. Only cells with a value count.
import type { UsageText } from "../types/usage.js";
import { type CellFormat, clockText, formatOf, isoText, serialText } from "./cell-dates.js";
import { decodeText } from "./decode.js";
import type { Opening } from "./opening.js";
import { visit } from "./xml.js";
import type { Member } from "./zip.js";

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
/** Twenty years of half-hours in three columns fit. */
const MAX_TAGS = 6_000_000;
const TAG_START = "<".charCodeAt(0);
const MAX_SHEETS = 1_000;
const PLAIN: CellFormat = { shows: "number" };
const DATE = /^\d{4}[-/年]\d+[-/月]\d/;
const TOO_LARGE = {
  ja: "シートが大きすぎるか、多すぎます。使用量の表だけを CSV で保存してください。",
  en: "The sheets are too large or too many. Save only the table of usage, as CSV.",
};

/** What all the sheets share. */
interface Book {
  from1904: boolean;
  strings: string[];
  /** The number format of each cell style. */
  formats: CellFormat[];
}

/** Gathers a string's runs, without the readings (ふりがな) that Excel keeps beside typed Japanese. */
class Runs {
  private text = "";
  private inValue = false;
  private inReading = false;
  /** The element that holds the value. An inline string's `v` is only a cached copy. */
  holder = "t";

  note(element: string, opens: boolean): void {
    if (element === this.holder) this.inValue = opens;
    if (element === "is" && opens) [this.text, this.holder] = ["", "t"];
    if (element === "rPh") this.inReading = opens;
  }

  add(text: string): void {
    if (this.inValue && !this.inReading) this.text += text;
  }

  take(): string {
    const text = this.text.replace(/_x000[9ad]_|[\t\r\n"]/gi, " ").trim();
    this.text = "";
    return text;
  }
}

function stringsOf(xml: string): string[] {
  const strings: string[] = [];
  const runs = new Runs();
  visit(xml, {
    open: (element) => runs.note(element, true),
    text: (text) => runs.add(text),
    close(element) {
      runs.note(element, false);
      if (element === "si") strings.push(runs.take());
    },
  });
  return strings;
}

function formatsOf(xml: string): CellFormat[] {
  const codes = new Map<number, string | undefined>();
  const formats: number[] = [];
  let list = "";
  visit(xml, {
    open(element, attribute) {
      if (element === "numFmts" || element === "cellXfs") list = element;
      if (list === "numFmts" && element === "numFmt")
        codes.set(Number(attribute("numFmtId")), attribute("formatCode")?.slice(0, 255));
      if (list === "cellXfs" && element === "xf") formats.push(Number(attribute("numFmtId")));
    },
    close(element) {
      if (element === list) list = "";
    },
  });
  return formats.map((id) => formatOf(id, codes.get(id)));
}

function columnOf(address: string): number {
  let column = 0;
  for (const letter of /^[A-Z]{1,4}/.exec(address)?.[0] ?? "") column = column * 26 + letter.charCodeAt(0) - 64;
  return column;
}

function cellText(book: Book, type: string | undefined, value: string, format: CellFormat): string {
  if (type === "s") return book.strings[Number(value)] ?? "#REF!";
  if (type === "d") return isoText(value);
  if (type === "b" || type === "e") return "";
  const number = type === "str" || type === "inlineStr" ? NaN : Number(value);
  if (Number.isNaN(number)) return value;
  if (format.shows !== "number") return serialText(number, book.from1904);
  return format.unit ? `${number / (format.divisor ?? 1)} ${format.unit}` : String(number);
}

/** `spend` is told of each piece of text before it is made, and of each place. */
function sheetText(book: Book, xml: string, spend: (length: number, row: number, column: number) => void): string {
  const pieces: string[] = [];
  const runs = new Runs();
  let [row, column, lastRow, lastColumn, datedRow] = [0, 0, 1, 1, 0];
  let cell: { type: string | undefined; format: CellFormat } = { type: undefined, format: PLAIN };
  // A time of exactly one day is 24:00, unless the column's times go on counting the days.
  const midnights: [piece: number, column: number][] = [];
  const countingDays = new Set<number>();
  const write = (value: string) => {
    let text = value && cellText(book, cell.type, value, cell.format);
    if (!text) return;
    const serial = cell.format.shows === "clock" && (cell.type ?? "n") === "n" ? Number(value) : NaN;
    if (text === "24:00" && serial > 0) midnights.push([pieces.length, column]);
    // Where a time holds the only date of its row, the date is kept.
    else if (serial > 1 && (datedRow === row || !DATE.test(text))) {
      text = clockText(serial);
      countingDays.add(column);
    }
    if (DATE.test(text)) datedRow = row;
    const breaks = row === lastRow && column >= lastColumn ? 0 : Math.max(row - lastRow, 1);
    const tabs = column - (breaks > 0 ? 1 : lastColumn);
    spend(breaks + tabs + text.length, row, column);
    pieces.push("\n".repeat(breaks) + "\t".repeat(tabs) + text);
    [lastRow, lastColumn] = [row, column];
  };
  visit(xml, {
    open(element, attribute) {
      runs.note(element, true);
      if (element === "row") [row, column] = [Number(attribute("r")) || row + 1, 0];
      if (element !== "c") return;
      column = columnOf(attribute("r") ?? "") || column + 1;
      cell = { type: attribute("t"), format: book.formats[Number(attribute("s") ?? 0)] ?? PLAIN };
      runs.holder = "v";
    },
    text: (text) => runs.add(text),
    close(element) {
      runs.note(element, false);
      if (element === "c") write(runs.take());
    },
  });
  for (const [piece, at] of midnights) {
    if (countingDays.has(at)) pieces[piece] = pieces[piece]?.replace("24:00", "0:00") ?? "";
  }
  return pieces.join("");
}

interface Link {
  kind: string | undefined;
  /** The part's address, under `ROOT`. */
  target: string;
}

/** Parts name each other by relative addresses, which `URL` resolves against this. */
const ROOT = "file:///";

/**
 * Empty for a document of another kind. Throws if the workbook is broken. Chart sheets, dialogs and macros hold no
 * cells, and are left out.
 */
export function sheetsOf(opening: Opening, name: string, members: Member[]): UsageText[] {
  const byName = new Map(members.map((member) => [member.name.toLowerCase().replace(/^\//, ""), member]));
  let tags = 0;
  const read = (address: string) => {
    const path = new URL(address).pathname.slice(1).toLowerCase();
    const member = byName.get(path) ?? byName.get(decodeURI(path).toLowerCase());
    const bytes = member?.read() ?? new Uint8Array();
    for (let at = bytes.indexOf(TAG_START); at >= 0; at = bytes.indexOf(TAG_START, at + 1)) {
      if (++tags > MAX_TAGS) opening.refuse(name, TOO_LARGE, "limit-exceeded");
    }
    return decodeText(bytes);
  };
  const linksOf = (address: string) => {
    const found = new Map<string | undefined, Link>();
    visit(read(address.replace(/[^/]*$/, "_rels/$&.rels")), {
      open(element, attribute) {
        if (element !== "Relationship" || attribute("TargetMode") === "External") return;
        const target = new URL(attribute("Target") ?? "", address).href;
        found.set(attribute("Id"), { kind: attribute("Type")?.split("/").at(-1), target });
      },
    });
    return found;
  };
  const targetOf = (among: Map<unknown, Link>, kind: string, usual: string) =>
    [...among.values()].find((link) => link.kind === kind)?.target ?? usual;
  const main = targetOf(linksOf(ROOT), "officeDocument", `${ROOT}xl/workbook.xml`);
  const workbook = read(main);
  if (!byName.has("xl/workbook.xml") && !/<(\w+:)?workbook[\s>]/.test(workbook)) return [];
  const links = linksOf(main);
  const part = (kind: string) => read(targetOf(links, kind, new URL(`${kind}.xml`, main).href));
  const book: Book = { from1904: false, strings: stringsOf(part("sharedStrings")), formats: formatsOf(part("styles")) };
  const sheets = new Map<string, string>();
  visit(workbook, {
    open(element, attribute) {
      if (element === "workbookPr") book.from1904 ||= /^(1|true)$/i.test(attribute("date1904") ?? "");
      const link = element === "sheet" ? links.get(attribute("id")) : undefined;
      if (link?.kind === "worksheet") sheets.set(link.target, attribute("name") ?? "");
    },
  });
  if (links.size === 0) throw new Error("The workbook links to no parts.");
  if (sheets.size > MAX_SHEETS) opening.refuse(name, TOO_LARGE, "limit-exceeded");
  const spend = (length: number, row: number, column: number) => {
    if (row > MAX_ROWS || column > MAX_COLUMNS) opening.refuse(name, TOO_LARGE, "limit-exceeded");
    opening.spendBytes(name, length);
  };
  const texts = [...sheets].map(([target, sheet]) => {
    const xml = read(target);
    if (!xml) throw new Error("A sheet is missing.");
    return {
      name: `${name}/${sheet}`,
      text: sheetText(book, xml, spend),
      optional: true,
      ...(book.from1904 && { date1904: true }),
    };
  });
  return texts.length > 0 ? texts : [{ name, text: "", optional: true }];
}
