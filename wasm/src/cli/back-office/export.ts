// Walks through a billing export: finds its header, hands on each row, and reports those that fail.
import type { Engine } from "../../engine.js";
import { DenkidaiError } from "../../error.js";
import type { Bill, BillRequest } from "../../types/bill.js";
import type { Assumption, Label } from "../../types/common.js";
import { type Arguments, Refusal } from "../arguments.js";
import type { Say } from "../command.js";
import { grouped, printLines } from "../terminal.js";
import { type Columns, columnsOf, type Field, givenColumns, lacking } from "./columns.js";
import { Cells, PlanFinder } from "./requests.js";
import { cellsOf, type Row, RowJoiner, type Sheet, sheetsIn } from "./rows.js";

const MAX_TITLE_LINES = 100;
const MAX_LISTED_ERRORS = 1_000;
const SHOWN_ERRORS = 20;
const PROGRESS_ROWS = 10_000;
const PLAN_FIELDS = ["tariff", "plan", "area"] as const;
const SUM_ROW = /^((総|小|合)\s*計|総合計|計|(grand |sub)?total)$/i;

const BROKEN_QUOTES: Label = {
  ja: '引用符（"）が閉じていません。この行の引用符を確かめてください。',
  en: 'A quote (") is not closed. Check the quotes on this line.',
};
const TOO_MANY_CELLS: Label = {
  ja: '見出しより列が多い行です。カンマを含む値は "9,738" のように引用符で囲んでください。',
  en: 'The row has more cells than the header. Put a value with a comma in quotes, like "9,738".',
};

export interface Place {
  /** The customer's number, or else the line's. */
  id: string;
  line: number;
  sheet?: string;
}

export type RowError = Place & { message: string };

export interface BillRow {
  place: Place;
  request: BillRequest;
  cells: Cells;
}

export interface RowHandler {
  /** Throws to report the row. It may return a promise, to wait for the output. */
  row(row: BillRow): unknown;
  error(error: RowError): unknown;
}

export class BillingExport {
  private rows = 0;
  private failed = 0;
  private readonly errors: RowError[] = [];
  private readonly ignored = new Set<string>();
  private readonly assumed = new Map<string, Assumption & { rows: number }>();
  private readonly plans: PlanFinder;
  private readonly given: Map<Field, string>;
  /** Of all the lines that were tried, the one that came nearest to being a header. */
  private nearest: Columns = { headings: [], places: {} };

  constructor(
    private readonly engine: Engine,
    private readonly args: Arguments,
    private readonly needed: Field[],
  ) {
    this.plans = new PlanFinder(engine);
    this.given = givenColumns(args);
    this.needed = [...needed, ...this.given.keys()];
  }

  async read(path: string, handler: RowHandler): Promise<void> {
    let found = false;
    for (const sheet of await sheetsIn(path, this.engine.language)) {
      if (await this.readSheet(sheet, handler)) found = true;
      else if (sheet.name) this.ignored.add(`${sheet.name}!*`);
    }
    if (found) return;
    const fields = lacking(this.nearest, this.needed);
    const [names, example] = [fields.join(", "), `--column ${fields[0] ?? "total"}=`];
    throw new Refusal({
      ja: `${path}: 見出しの行に ${names} の列が見つかりません。${example}見出し のように指定してください。`,
      en: `${path}: The header has no column for ${names}. Name it with ${example}HEADING.`,
    });
  }

  private headerIn(text: string): { columns: Columns; separator: string } | undefined {
    for (const separator of [",", "\t", ";"]) {
      const columns = columnsOf(cellsOf(text, separator) ?? [], this.given);
      if (lacking(columns, this.needed).length === 0) return { columns, separator };
      if (Object.keys(columns.places).length > Object.keys(this.nearest.places).length) this.nearest = columns;
    }
    return undefined;
  }

  private async readSheet({ name, lines }: Sheet, handler: RowHandler): Promise<boolean> {
    let table: { columns: Columns; joiner: RowJoiner } | undefined;
    const used = new Set<number>();
    const take = async (columns: Columns, rows: Iterable<Row>) => {
      for (const row of rows) await this.takeRow(columns, used, row, name, handler);
    };
    let line = 0;
    let open = "";
    for await (const text of lines) {
      if (table) {
        await take(table.columns, table.joiner.add(text));
        continue;
      }
      if (++line > MAX_TITLE_LINES) break;
      // A heading may be broken over two lines inside its quotes.
      const joined = open ? `${open}\n${text}` : text;
      open = joined.split('"').length % 2 === 0 ? joined : "";
      const header = this.headerIn(joined) ?? this.headerIn(text);
      if (!header) continue;
      // Without a column for it, a wrong plan would be reported on every row.
      const { places } = header.columns;
      const [tariff, plan, area] = PLAN_FIELDS.map((flag) => this.args.one(flag));
      if (!PLAN_FIELDS.some((field) => field in places)) this.plans.find(tariff, plan, area);
      table = { columns: header.columns, joiner: new RowJoiner(header.separator, line + 1) };
    }
    if (!table) return false;
    await take(table.columns, table.joiner.add());
    // A row that fails stops before it has read all its columns, so it says nothing about them.
    const known = this.failed < this.rows ? used : new Set(Object.values(table.columns.places));
    table.columns.headings.forEach((heading, place) => heading && !known.has(place) && this.ignored.add(heading));
    return true;
  }

  private async takeRow(columns: Columns, used: Set<number>, row: Row, sheet: string | undefined, handler: RowHandler) {
    const cells = new Cells(columns, row.cells ?? [], used);
    if (row.cells && !holdsBill(row.cells, columns)) return;
    const place = { id: cells.text("id") ?? String(row.line), line: row.line, sheet };
    if (++this.rows % PROGRESS_ROWS === 0)
      this.report({ ja: `${grouped(this.rows)} 行…`, en: `${grouped(this.rows)} rows…` });
    try {
      if (!row.cells) throw new Refusal(BROKEN_QUOTES);
      if (row.cells.slice(columns.headings.length).some((cell) => cell.trim()) && !sheet)
        throw new Refusal(TOO_MANY_CELLS);
      const [tariff, plan, area] = PLAN_FIELDS.map((field) => cells.text(field) ?? this.args.one(field));
      await handler.row({ place, cells, request: cells.request(this.plans.find(tariff, plan, area)) });
    } catch (error) {
      const ofRow = error instanceof Refusal || (error instanceof DenkidaiError && error.code !== "engine-failure");
      if (!ofRow) throw error;
      const fault = { ...place, message: error instanceof Refusal ? error.text[this.engine.language] : error.message };
      if (++this.failed <= MAX_LISTED_ERRORS) this.errors.push(fault);
      await handler.error(fault);
    }
  }

  private report(text: Label): void {
    printLines([text[this.engine.language]], process.stderr);
  }

  /**
   * Bills a row at the engine's prices. The file's own adjustment unit price is what an audit has to check, so it stands
   * in only where the engine does not know the month's.
   */
  withKnownUnit<Result>(
    { request, cells }: BillRow,
    compute: (request: BillRequest) => Result,
    billOf: (result: Result) => Bill,
  ): Result {
    const withOwn = () => compute({ ...request, prices: { adjustmentUnit: cells.number("unit") } });
    const hasOwn = () => cells.text("unit") !== undefined;
    try {
      const result = compute(request);
      return billOf(result).range && hasOwn() ? withOwn() : result;
    } catch (error) {
      if (error instanceof DenkidaiError && error.code === "missing-price" && hasOwn()) return withOwn();
      throw error;
    }
  }

  /** Counts the rows of each kind of assumption, and keeps its first message. */
  note(assumptions: Assumption[]): void {
    for (const code of new Set(assumptions.map((each) => each.code))) {
      const kept = this.assumed.get(code) ?? { ...assumptions.find((each) => each.code === code), code, rows: 0 };
      kept.rows++;
      this.assumed.set(code, kept);
    }
  }

  /** The part of the result that both commands have. */
  summary() {
    const { rows, failed, errors } = this;
    return { rows, failed, errors, ignoredColumns: [...this.ignored], assumptions: [...this.assumed.values()] };
  }

  summaryLines(say: Say): string[] {
    const section = (heading: Label, lines: string[]) =>
      lines.length > 0 ? ["", say(heading), ...lines.map((line) => `  ${line}`)] : [];
    const [failed, hidden] = [grouped(this.failed), this.failed > SHOWN_ERRORS];
    const errors = this.errors.slice(0, SHOWN_ERRORS).map((error) => `${placeText(error, say)}: ${error.message}`);
    const assumed = [...this.assumed.values()].map(
      ({ code, message, rows }) =>
        `- ${message ?? code} (${grouped(rows)}${say({ ja: " 行", en: rows === 1 ? " row" : " rows" })})`,
    );
    return [
      ...section(
        { ja: `計算できなかった行: ${failed}`, en: `Rows that could not be computed: ${failed}` },
        hidden ? [...errors, "…"] : errors,
      ),
      ...section(
        { ja: "使わなかった列", en: "Columns that were not used" },
        this.ignored.size > 0 ? [[...this.ignored].join(", ")] : [],
      ),
      ...section({ ja: "前提と注意（種類ごとに最初の1件）", en: "Assumptions (the first of each kind)" }, assumed),
    ];
  }
}

/** Blank rows, rows of sums, notes of one cell and repeated headers hold no bill. */
function holdsBill(cells: string[], { headings, places }: Columns): boolean {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  const place = places.from ?? places.period ?? 0;
  const start = cells[place]?.trim() ?? "";
  if (filled.length === 0 || start === headings[place]) return false;
  if (/\d/.test(start) && filled.length > 1) return true;
  return (
    !filled.some((cell) => SUM_ROW.test(cell)) && !(filled.length === 1 && /^[※*#]|^以上|件$/.test(filled[0] ?? ""))
  );
}

export function placeText({ line, sheet }: Place, say: Say): string {
  return (sheet ? `${sheet} ` : "") + say({ ja: `${line}行目`, en: `line ${line}` });
}
