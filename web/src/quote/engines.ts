// One engine for each set of files, so that two elements never see each other's tariffs.
import { addFiles, type DataFile, createLightEngine, referencesOf, type LightEngine } from "denkidai/core";
import glue from "denkidai/quote.mjs";
import { downloadText, type Operator, type Supply } from "./supply.js";

/** For each name that a bundled tariff goes by, its id and those of all that it builds on. The build writes it in. */
declare const BUNDLED_NEEDS: Record<string, string[]>;

const NEEDS = new Map(Object.entries(BUNDLED_NEEDS));
export const BUNDLED_IDS = new Set([...NEEDS.values()].flat());

let supply: Supply;
export const useSupply = (given: Supply): Supply => (supply = given);
export const operatorOfPage = (): Operator => supply.operator ?? { files: [] };

/** What `quote.wasm` answers, beside loading and listing files. */
type QuoteOperation = "quote" | "findTypos";

export interface Loaded {
  engine: LightEngine<QuoteOperation>;
  /** The id of the tariff at each address. */
  ids: Map<string, string>;
  pricesVersion: string;
  /** The fingerprints of these tariffs, and of all that they build on. */
  versionsOf(ids: readonly string[]): Record<string, string>;
}

/** Keeps each promise until it fails, so that a later call tries again. */
function shared<T>(start: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const started = new Map<string, Promise<T>>();
  return (key) => {
    const promise = started.get(key) ?? start(key);
    started.set(key, promise);
    promise.catch(() => started.delete(key));
    return promise;
  };
}

const compiled = shared(async () => WebAssembly.compile(await supply.wasm()));
const bundledPrices = shared(() => supply.prices());
const bundledTariff = shared((id) => supply.tariff(id));

const neededFor = (names: readonly string[]) => [...new Set(names.flatMap((name) => NEEDS.get(name) ?? []))].sort();

/** The retailer's files, and the texts of the bundled tariffs that they and the named ones need. */
async function tariffFiles(addresses: string[], named: string[]): Promise<{ files: DataFile[]; tariffs: string[] }> {
  // The retailer's files keep their names when prices change, so a cached copy is checked first.
  const read = async (name: string) => ({ name, text: await downloadText(name, "no-cache") });
  const [files] = await Promise.all([Promise.all(addresses.map(read)), Promise.all(named.map(bundledTariff))]);
  const needed = neededFor([...named, ...files.flatMap(({ text }) => referencesOf(text).map(({ name }) => name))]);
  return { files, tariffs: await Promise.all(needed.map(bundledTariff)) };
}

const engines = shared(async (key): Promise<Loaded> => {
  const [wasm, prices, { files, tariffs }] = await Promise.all([
    compiled(""),
    bundledPrices(""),
    tariffFiles(...(JSON.parse(key) as [string[], string[]])),
  ]);
  // Faults in the files are for the retailer's developer, like the rest of the console.
  const engine = await createLightEngine<QuoteOperation>({ wasm, glue, prices, tariffs, language: "en" });
  const ids = new Map<string, string>();
  for (const { file, tariff, error } of addFiles(engine, files)) {
    if (error) throw error.inFile(file.name);
    if (tariff) ids.set(file.name, tariff.id);
  }
  const listed = engine.tariffs().tariffs;
  const versionsOf = (wanted: readonly string[]) => {
    const needed = new Set(wanted);
    for (const name of needed) listed.find(({ id }) => id === name)?.buildsOn?.forEach((base) => needed.add(base));
    return Object.fromEntries(listed.filter(({ id }) => needed.has(id)).map(({ id, version }) => [id, version]));
  };
  return { engine, ids, versionsOf, pricesVersion: engine.priceStatus().version };
});

/** The bundled prices and those of the bundled tariffs that are needed, and over them the files at `addresses`. */
export function engineWith(addresses: readonly string[], tariffIds: readonly string[]): Promise<Loaded> {
  return engines(JSON.stringify([addresses, neededFor(tariffIds)]));
}
