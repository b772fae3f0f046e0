// A folder of price files, and of the tariff files that go with them: read together, each file replaced whole.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { DataFile } from "../../data-files.js";
import type { Engine } from "../../engine.js";
import { Refusal } from "../arguments.js";
import { addAll, decoded, naming } from "../files.js";
import { fileText, type PriceRecords } from "./records.js";

/** A file that cannot be parsed counts as a price file, so that the core names its fault. */
function contentOf({ text }: DataFile): Partial<Record<string, unknown>> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return { format: "denkidai-prices" };
  }
}

const isTariff = (file: DataFile): boolean => contentOf(file).format === "denkidai-tariff";

export class Folder {
  private files: DataFile[] = [];

  /** A folder that may be new is empty until `write` makes it. */
  constructor(
    readonly path: string,
    mayBeNew = false,
  ) {
    if (mayBeNew && path && !existsSync(path)) return;
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Refusal({
        ja: `${path} というフォルダーはありません。名前と場所を確かめてください。`,
        en: `There is no folder ${path}. Check its name and place.`,
      });
    }
    const names = readdirSync(path).filter((name) => /^[^.].*\.json$/i.test(name));
    this.files = names.sort().map((name) => decoded({ name, bytes: readFileSync(join(path, name)) }));
  }

  /** Adds the tariffs, then the prices in the order of their names. Other JSON, such as a site's config, is left. */
  addTo(engine: Engine): void {
    addAll(engine, this.files.filter(isTariff), "tariff");
    this.addPricesTo(engine);
  }

  addPricesTo(engine: Engine): void {
    const isPrices = (file: DataFile) => !isTariff(file) && (contentOf(file).format ?? contentOf(file).checked);
    addAll(engine, this.files.filter(isPrices), "prices");
  }

  get hasMarketAverages(): boolean {
    return this.files.some((file) => contentOf(file).marketAverages);
  }

  /** Undefined for a file that the folder lacks. */
  read(name: string, engine: Engine): PriceRecords | undefined {
    const file = this.files.find((each) => each.name === name);
    if (!file) return undefined;
    naming(file, () => engine.checkPrices(file.text));
    return JSON.parse(file.text) as PriceRecords;
  }

  stage(name: string, records: PriceRecords): void {
    const others = this.files.filter((file) => file.name !== name);
    this.files = [...others, { name, text: fileText(records) }].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Through a temporary file, so that a reader or a crash never meets half of it. */
  write(name: string, records: PriceRecords): void {
    const temporary = join(this.path, `.${name}.${process.pid}`);
    try {
      mkdirSync(this.path, { recursive: true });
      writeFileSync(temporary, fileText(records), { flush: true });
      renameSync(temporary, join(this.path, name));
    } catch (error) {
      if (existsSync(temporary)) rmSync(temporary);
      const { code = "" } = error as NodeJS.ErrnoException;
      throw new Refusal({
        ja: `${this.path} に書き込めません (${code})。権限と空き容量を確かめてください。`,
        en: `Cannot write to ${this.path} (${code}). Check its permissions and free space.`,
      });
    }
  }
}
