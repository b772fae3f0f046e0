// One engine for each set of files, so that two elements never see each other's tariffs.
import { createEngine, inLoadOrder, type Engine, type TariffInfo } from "denkidai/core";
import { basesOf } from "../../../wasm/src/load-order.js";
import { decodeText } from "../../../wasm/src/usage/decode.js";
import { attempt } from "../shared/outcome.js";
import { addDataFile, type DataFile } from "../shared/price-files.js";

/** Both are written in by the build. */
declare const WASM_FILE: string;
declare const BUNDLED_FILE: string;

const TIMEOUT_MS = 60_000;
/** A module has no `currentScript`. */
const script = document.currentScript ?? document.querySelector('script[src*="denkidai-quote"]');
const home = (script as HTMLScriptElement | null)?.src || document.baseURI;

export interface Loaded {
  engine: Engine;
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

async function download(address: string, cache: RequestCache = "default"): Promise<ArrayBuffer> {
  try {
    const answer = await fetch(address, { cache, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!answer.ok) throw new Error(`HTTP ${answer.status}`);
    return await answer.arrayBuffer();
  } catch (cause) {
    const message = `${address}: ${String(cause)}. Check the address, the server's CORS header and the page's connect-src.`;
    throw Object.assign(new Error(message), { code: "load-failure" });
  }
}

const compiled = shared(async (name) => WebAssembly.compile(await download(new URL(name, home).href)));
const bundled = shared(
  async (name) =>
    JSON.parse(decodeText(await download(new URL(name, home).href))) as { prices: string[]; tariffs: string[] },
);

function add(engine: Engine, file: DataFile): TariffInfo | undefined {
  const { value, problem } = attempt(() => addDataFile(engine, file));
  if (problem) throw Object.assign(new Error(), problem, { message: `${file.name}: ${problem.message}` });
  return value;
}

const engines = shared(async (key): Promise<Loaded> => {
  const addresses = JSON.parse(key) as string[];
  // The retailer's files keep their names when prices change, so a cached copy is checked first.
  const read = async (name: string) => ({ name, text: decodeText(await download(name, "no-cache")) });
  const [wasm, { prices, tariffs }, files] = await Promise.all([
    compiled(WASM_FILE),
    bundled(BUNDLED_FILE),
    Promise.all(addresses.map(read)),
  ]);
  // Faults in the files are for the retailer's developer, like the rest of the console.
  const engine = await createEngine({ wasm, prices, tariffs, language: "en" });
  const texts = new Map(tariffs.map((text) => [(JSON.parse(text) as { id: string }).id, text]));
  const ids = new Map<string, string>();
  for (const file of inLoadOrder(files, ({ text }) => text)) {
    const id = add(engine, file)?.id;
    if (id === undefined) continue;
    ids.set(file.name, id);
    texts.set(id, file.text);
  }
  const listed = engine.tariffs().tariffs;
  const versionsOf = (wanted: readonly string[]) => {
    const needed = new Set(wanted);
    for (const id of needed) for (const base of basesOf(texts.get(id) ?? "")) needed.add(base);
    return Object.fromEntries(listed.filter(({ id }) => needed.has(id)).map(({ id, version }) => [id, version]));
  };
  return { engine, ids, versionsOf, pricesVersion: engine.priceStatus().version };
});

/** The bundled files, and over them those at `addresses`. */
export const engineWith = (addresses: readonly string[]): Promise<Loaded> => engines(JSON.stringify(addresses));
