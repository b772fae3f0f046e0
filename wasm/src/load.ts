// What the three entries of `denkidai` share. They differ only in where they find the package's files.
import { type Engine, type EngineOptions, NOT_LOADED, type WasmSource } from "./engine.js";
import { engineFailure } from "./error.js";
import { usageReaderFrom } from "./usage/reader.js";
import { createEngine } from "./whole.js";

/** The options of `load`. */
export interface LoadOptions extends Partial<EngineOptions> {
  /** `false` leaves out the bundled tariffs and prices. The default is `true`. */
  bundled?: boolean;
}

/** The text of each bundled file. */
export interface BundledFiles {
  prices: string[];
  tariffs: string[];
}

const EMBEDDED = 'import { load } from "denkidai/embedded";';
const NOT_FOUND = {
  ja: `${NOT_LOADED.ja}バンドラーがパッケージのファイルをコピーしていない場合は、次のように書きます: ${EMBEDDED}`,
  en: `${NOT_LOADED.en} If your bundler did not copy the package's files, write: ${EMBEDDED}`,
};

export async function loadFrom(
  ownWasm: () => Promise<WasmSource>,
  ownUsageWasm: () => Promise<WasmSource>,
  ownFiles: () => Promise<BundledFiles>,
  options: LoadOptions = {},
): Promise<Engine> {
  const { bundled = true, language, prices = [], tariffs = [] } = options;
  const failing = (message: typeof NOT_LOADED) => (cause: unknown) => {
    throw engineFailure(message, language === "en" ? "en" : "ja", cause);
  };
  const [wasm, files] = await Promise.all([
    options.wasm ? Promise.resolve(options.wasm).catch(failing(NOT_LOADED)) : ownWasm().catch(failing(NOT_FOUND)),
    bundled ? ownFiles().catch(failing(NOT_FOUND)) : { prices: [], tariffs: [] },
  ]);
  return createEngine({
    wasm,
    usageReader: options.usageReader ?? usageReaderFrom(ownUsageWasm),
    language,
    prices: [...files.prices, ...prices],
    tariffs: [...files.tariffs, ...tariffs],
  });
}
