// Output that is written as it is found, so that a long file needs no more memory than a short one.
import { once } from "node:events";
import { closeSync, openSync, statSync, writeSync } from "node:fs";
import { type Cell, csvLine, CSV_START } from "../../csv.js";
import type { Label } from "../../types/common.js";
import { type Arguments, Refusal } from "../arguments.js";
import { safeJson } from "../terminal.js";

export function onlyFile([path = "", other]: string[]): string {
  if (other === undefined) return path;
  throw new Refusal({
    ja: `ファイルは一つずつ指定してください。「${other}」を確かめてください。`,
    en: `Give one file at a time. Check "${other}".`,
  });
}

/** The CSV file of `--out`. It is opened with its first row, so a refused input leaves an earlier report alone. */
export class CsvReport {
  private readonly path: string | undefined;
  private descriptor: number | undefined;

  constructor(
    private readonly args: Arguments,
    input: string,
    private readonly headings: Label[],
  ) {
    this.path = args.one("out");
    if (this.path === undefined) return;
    const [source, target] = [input, this.path].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
    if (!/\.csv$/i.test(this.path) || (target && source?.ino === target.ino && source.dev === target.dev)) {
      throw new Refusal({
        ja: "--out には、読むファイルとは別の .csv の名前を指定してください。",
        en: "Give --out the name of a .csv file other than the one that is read.",
      });
    }
  }

  private open(path: string): number {
    try {
      this.descriptor = openSync(path, "w");
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      const text: Label = {
        ja: `${path}: 書き込めません (${code})。フォルダーを確かめ、Excel で開いていれば閉じてください。`,
        en: `${path}: Cannot write it (${code}). Check its folder, and close it if it is open in Excel.`,
      };
      // A refusal would pass for the fault of one row.
      throw new Error(text[this.args.language], { cause: error });
    }
    writeSync(this.descriptor, CSV_START + csvLine(this.headings.map((heading) => heading[this.args.language])));
    return this.descriptor;
  }

  add(row: Cell[]): void {
    if (this.path !== undefined) writeSync(this.descriptor ?? this.open(this.path), csvLine(row));
  }

  close(): void {
    if (this.path !== undefined) closeSync(this.descriptor ?? this.open(this.path));
  }
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** One JSON object on standard output, whose first member is a list that grows. */
export class JsonReport {
  private started = false;

  constructor(private readonly key: string) {}

  async add(item: unknown): Promise<void> {
    const before = this.started ? "," : `{\n  "${this.key}": [`;
    this.started = true;
    await write(`${before}\n    ${safeJson(JSON.stringify(item))}`);
  }

  async close(rest: object): Promise<void> {
    const list = this.started ? "\n  ]" : `{\n  "${this.key}": []`;
    await write(`${list},${safeJson(JSON.stringify(rest, null, 2).slice(1))}\n`);
  }
}
