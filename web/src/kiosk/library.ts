// An engine holding the built-in files and the retailer's, and over them the staff's updates in the order in which they were loaded.
import { addFiles, type DataFile, createEngine, type Engine, type IsoDate, type Language } from "denkidai/core";
import { ownTariffs, type PriceStatus, type TariffInfo } from "denkidai/core";
import type { ListedPlan } from "../shared/quote-request.js";
import { attempt, type Outcome, type Refusal } from "../shared/outcome.js";
import { operator } from "./operator.js";
import type { Settings } from "./settings.js";
import { readRecord } from "./storage.js";

/** Written in by the build. */
declare const WASM_BASE64: string;

/** Files that were loaded together. They apply together or not at all. */
export interface Update {
  loaded: IsoDate;
  files: DataFile[];
}

export interface Library {
  engine: Engine;
  tariffs: TariffInfo[];
  /** Those that a household or shop can be quoted from one month's total. */
  plans: ListedPlan[];
  prices: PriceStatus;
  /** The day on which the built-in prices were checked. `prices.checked` is that of the latest file, however little it holds. */
  builtInChecked: IsoDate | undefined;
  /** The ids of the tariffs on the retailer's own quote page. */
  published: Set<string>;
  /** The ids of the tariffs that the retailer or the staff added. */
  own: Set<string>;
  /** The ids of the tariffs that the retailer's settings let the kiosk offer. Any tariff can be a customer's present one. */
  offerable: Set<string>;
  updates: Update[];
  /** The updates that were left out, and why. */
  refused: Map<Update, Refusal>;
  /** Answers of this engine that a redraw would ask for again. They go with it between customers. */
  memo: Map<string, unknown>;
}

export function remembered<T>({ engine, memo }: Library, question: unknown, work: () => T): T {
  const key = JSON.stringify([engine.language, question]);
  if (!memo.has(key)) memo.set(key, work());
  return memo.get(key) as T;
}

let compiled: WebAssembly.Module | undefined;

async function builtIn(language: Language): Promise<Engine> {
  compiled ??= await WebAssembly.compile(Uint8Array.from(atob(WASM_BASE64), (byte) => byte.charCodeAt(0)));
  const { prices, tariffs } = JSON.parse(document.getElementById("bundled")?.textContent ?? "") as Record<
    string,
    string[]
  >;
  return createEngine({ wasm: compiled, prices, tariffs, language });
}

/** After a trap the package restarts the core at the next call, so one more try is worth making. */
export function attemptTwice<T>(work: () => T): Outcome<T> {
  const outcome = attempt(work);
  return outcome.problem?.code === "engine-failure" ? attempt(work) : outcome;
}

function householdPlans(tariff: TariffInfo, { spot }: PriceStatus): ListedPlan[] {
  const fits = tariff.plans.filter(({ area, priced, voltageClass, purpose, needs }) => {
    // A plan that needs half-hours follows the spot market, and has no price without it.
    const unmet = ["contract.equipment", ...(spot.some((each) => each.area === area) ? [] : ["usage.intervals"])];
    const quotable = needs.every(({ field, level }) => !unmet.includes(field) || level === "further");
    return priced && voltageClass === "low" && purpose === "general" && quotable;
  });
  return fits.map((plan) => ({ tariff, plan }));
}

function offerableOf(tariffs: TariffInfo[], own: Set<string>): Set<string> {
  const { settings } = operator;
  if (settings.rankRivals === false) return new Set(ownTariffs(settings, [...own]));
  const isListed = (id: string) => own.has(id) || settings.tariffs.includes(id) || settings.tariffs.includes("*");
  return new Set(tariffs.map(({ id }) => id).filter(isListed));
}

/** The ids of the tariffs on offer: the one that staff have chosen, else all that the retailer's settings allow. */
export const offeredTariffs = ({ offerable }: Library, { offer }: Settings): string[] =>
  offerable.has(offer) ? [offer] : [...offerable];

export async function openLibrary(
  updates: Update[],
  language: Language,
  refused = new Map<Update, Refusal>(),
): Promise<Library> {
  const engine = await builtIn(language);
  const own = new Set<string>();
  const builtInChecked = engine.priceStatus().checked;
  for (const { tariff, error } of addFiles(engine, operator.files)) {
    if (error) throw error;
    if (tariff) own.add(tariff.id);
  }
  const published = new Set(own.size > 0 || operator.settings.apply ? ownTariffs(operator.settings, [...own]) : []);
  for (const update of updates.filter((each) => !refused.has(each))) {
    for (const { file, tariff, error } of addFiles(engine, update.files)) {
      // Part of the update may be in this engine, so another starts without it.
      if (error) return openLibrary(updates, language, refused.set(update, { file: file.name, problem: error }));
      if (tariff) own.add(tariff.id);
    }
  }
  const { tariffs } = engine.tariffs();
  const prices = engine.priceStatus();
  const plans = tariffs
    .filter(({ id, example }) => own.has(id) || !example)
    .flatMap((tariff) => householdPlans(tariff, prices));
  return {
    engine,
    tariffs,
    plans,
    prices,
    builtInChecked,
    own,
    published,
    offerable: offerableOf(tariffs, own),
    updates,
    refused,
    memo: new Map(),
  };
}

function isUpdate(value: unknown): value is Update {
  const { loaded, files } = Object(value) as Partial<Update>;
  const isFile = (file?: Partial<DataFile>) => typeof file?.name === "string" && typeof file.text === "string";
  return typeof loaded === "string" && Array.isArray(files) && files.every(isFile);
}

/** `damaged` says that some or all of what is stored could not be read. */
export function storedUpdates(): { updates: Update[]; damaged: boolean } {
  const { record, unreadable } = readRecord("updates");
  const list = [record.updates ?? []].flat();
  const updates = list.filter(isUpdate);
  return { updates, damaged: unreadable || updates.length < list.length };
}
