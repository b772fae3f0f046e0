// What the three entries of `denkidai` share. They differ only in where they find the package's files.
import { createEngine, type Engine, type EngineOptions, NOT_LOADED, type WasmSource } from "./engine.js";
import { engineFailure } from "./error.js";
import { usageReaderFrom } from "./usage/reader.js";

export interface LoadOptions extends Partial<EngineOptions> {
  /** `false` leaves out the bundled tariffs and prices. */
  bundled?: boolean;
}

/** The text of each bundled file. */
export interface BundledFiles {
  prices: string[];
  tariffs: string[];
}

export async function loadFrom(
  ownWasm: () => Promise<WasmSource>,
  ownUsageWasm: () => Promise<WasmSource>,
  ownFiles: () => Promise<BundledFiles>,
  options: LoadOptions = {},
): Promise<Engine> {
  const { bundled = true, language, prices = [], tariffs = [] } = options;
  const loading = Promise.all([options.wasm ?? ownWasm(), bundled ? ownFiles() : { prices: [], tariffs: [] }]);
  const [wasm, files] = await loading.catch((cause: unknown) => {
    throw engineFailure(NOT_LOADED, language === "en" ? "en" : "ja", cause);
  });
  return createEngine({
    wasm,
    usageReader: options.usageReader ?? usageReaderFrom(ownUsageWasm),
    language,
    prices: [...files.prices, ...prices],
    tariffs: [...files.tariffs, ...tariffs],
  });
}
