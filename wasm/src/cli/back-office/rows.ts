// The rows of a CSV file or a workbook, with their line numbers. A CSV file is streamed.
import type { Label, Language } from "../../types/common.js";
import { decodeText, utf16Encoding } from "../../usage/decode.js";
import { isBinary, openFiles } from "../../usage/files.js";
import { Refusal } from "../arguments.js";
import { chunksOf, readFiles } from "../files.js";

export interface Sheet {
  /** The worksheet's name; absent for a CSV file. */
  name?: string;
  lines: AsyncIterable<string> | Iterable<string>;
}

const MAX_LINE_LENGTH = 2 ** 20;
/** A quoted cell may hold line breaks, as an address does. One that runs on further has lost its closing quote. */
const MAX_LINES_IN_ROW = 20;
const LINE_BREAK = /\r\n|\n|\r/;

const TOO_LONG: Label = {
  ja: "1 MB を超える行があります。1件を1行にした CSV か .xlsx を指定してください。",
  en: "A line is longer than 1 MB. Give a CSV or .xlsx file with one bill in each row.",
};

/** Line breaks are never part of a character in UTF-8 or Shift_JIS, so each run of whole lines is decoded alone. */
async function* textsOf(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const utf16 = utf16Encoding(first);
  if (utf16) {
    const decoder = new TextDecoder(utf16);
    yield decoder.decode(first, { stream: true });
    for await (const chunk of rest) yield decoder.decode(chunk, { stream: true });
    return;
  }
  let bytes = first;
  for await (const chunk of rest) {
    const end = Math.max(bytes.lastIndexOf("\n"), bytes.lastIndexOf("\r")) + 1;
    if (bytes.length - end > MAX_LINE_LENGTH) throw new Refusal(TOO_LONG);
    yield decodeText(bytes.subarray(0, end));
    bytes = Buffer.concat([bytes.subarray(end), chunk]);
  }
  yield decodeText(bytes);
}

async function* linesOf(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let unfinished = "";
  for await (const text of texts) {
    // A carriage return at the end may be the first half of a line break.
    const lines = (unfinished + text).split(/\r\n|\n|\r(?!$)/);
    unfinished = lines.pop() ?? "";
    if (unfinished.length > MAX_LINE_LENGTH) throw new Refusal(TOO_LONG);
    yield* lines;
  }
  yield* unfinished.split(LINE_BREAK);
}

export async function sheetsIn(path: string, language: Language): Promise<Sheet[]> {
  const chunks = chunksOf(path);
  const { value: first = Buffer.alloc(0) } = (await chunks.next()) as IteratorResult<Buffer, undefined>;
  if (!isBinary(first)) return [{ lines: linesOf(textsOf(first, chunks)) }];
  await chunks.return(undefined);
  if (path === "-") {
    throw new Refusal({ ja: "ブックはファイル名で指定してください。", en: "Give a workbook by its file name." });
  }
  const texts = await openFiles(await readFiles([path]), language);
  return texts.map(({ name = "", text }) => ({ name: name.slice(path.length + 1), lines: text.split(LINE_BREAK) }));
}

/** The cells of one row. Undefined while a quote is open, or where text follows a closing quote. */
export function cellsOf(text: string, separator: string): string[] | undefined {
  if (!text.includes('"')) return text.split(separator);
  const cell = new RegExp(`(?: *=?"((?:[^"]|"")*)" *|((?! *")[^${separator}\n]*))(${separator}|$)`, "y");
  const cells: string[] = [];
  for (let match; (match = cell.exec(text));) {
    cells.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? "");
    if (!match[3]) return cells;
  }
  return undefined;
}

export interface Row {
  /** Where it starts, from 1. */
  line: number;
  /** Absent where its quotes do not pair up. */
  cells?: string[];
}

/**
 * Joins the lines of rows with line breaks inside quotes. CSV libraries lose the rest of a file after an unclosed quote;
 * here it costs only its own line.
 */
export class RowJoiner {
  private readonly waiting: string[] = [];

  constructor(
    private readonly separator: string,
    private line: number,
  ) {}

  /** The rows that are complete with this line, or with the end of the file. */
  *add(text?: string): Generator<Row> {
    if (text !== undefined) this.waiting.push(text);
    while (this.waiting.length > 0) {
      let [count, cells] = [0, undefined as string[] | undefined];
      while (!cells && count < this.waiting.length) {
        cells = cellsOf(this.waiting.slice(0, ++count).join("\n"), this.separator);
      }
      if (!cells && text !== undefined && count < MAX_LINES_IN_ROW) return;
      yield { line: this.line, cells };
      this.line += this.waiting.splice(0, cells ? count : 1).length;
    }
  }
}
