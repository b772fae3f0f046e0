// A folder of price files, and of the tariff files that go with them: read together, each file replaced whole.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { DataFile } from "../../data-files.js";
import type { Engine } from "../../engine.js";
import { Refusal } from "../arguments.js";
import { addAll, decoded, naming } from "../files.js";
import { replaceFile, writeRefusal } from "../replace-file.js";
import { PRICE_FOLDER, TARIFF_FOLDER } from "../site/retailer.js";
import { SETTINGS_FILE } from "../site/settings-file.js";
import { fileText, type PriceRecords } from "./records.js";

/** How long a command waits for another, and after how long the lock of one that was killed is taken over. */
const LOCK_SECONDS = 60;

/** A file that cannot be parsed counts as a price file, so that the core names its fault. */
function contentOf({ text }: DataFile): Partial<Record<string, unknown>> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return { format: "denkidai-prices" };
  }
}

const isTariff = (file: DataFile): boolean => contentOf(file).format === "denkidai-tariff";

function filesIn(path: string): DataFile[] {
  const names = readdirSync(path).filter((name) => /^[^.].*\.json$/i.test(name));
  return names.sort().map((name) => decoded({ name, bytes: readFileSync(join(path, name)) }));
}

/** A retailer's folder stands for its prices/, where `denkidai site` looks. */
export function priceFolderOf(path: string): string {
  const isRetailers = [SETTINGS_FILE, PRICE_FOLDER].every((name) => existsSync(join(path, name)));
  return isRetailers ? join(path, PRICE_FOLDER) : path;
}

export class Folder {
  private files: DataFile[] = [];
  /** The files in the tariffs/ of a retailer's folder. */
  private beside: DataFile[] = [];

  /** A folder that may be new counts as empty. */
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
    this.files = filesIn(path);
    if (this.isRetailers && existsSync(join(path, "..", TARIFF_FOLDER)))
      this.beside = filesIn(join(path, "..", TARIFF_FOLDER));
  }

  /** Whether it is the prices/ of a folder that `denkidai site` reads. */
  get isRetailers(): boolean {
    return basename(resolve(this.path)) === PRICE_FOLDER && existsSync(join(this.path, "..", SETTINGS_FILE));
  }

  /** Adds the tariffs, then the prices in the order of their names. Other JSON, such as a site's config, is left. */
  addTo(engine: Engine): void {
    addAll(engine, [...this.beside, ...this.files].filter(isTariff), "tariff");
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

  write(name: string, records: PriceRecords): void {
    replaceFile(join(this.path, name), fileText(records));
  }
}

/** Runs `work` while no other command changes the folder, which is made if it is not there. Others wait their turn. */
export async function whileLocked<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  const { lock } = await import("proper-lockfile");
  const isNew = !existsSync(path);
  let unlock;
  try {
    mkdirSync(path, { recursive: true });
    const retries = { retries: LOCK_SECONDS * 10, factor: 1, minTimeout: 100 };
    unlock = await lock(path, { lockfilePath: join(path, ".lock"), stale: LOCK_SECONDS * 1000, retries });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ELOCKED") throw writeRefusal(path, error);
    throw new Refusal({
      ja: `別のコマンドが ${path} を更新しています。何も書いていません。終わってから、もう一度実行してください。`,
      en: `Another command is changing ${path}, so nothing was written. Run this again when it has ended.`,
    });
  }
  try {
    return await work();
  } finally {
    await unlock();
    if (isNew && readdirSync(path).length === 0) rmdirSync(path);
  }
}
