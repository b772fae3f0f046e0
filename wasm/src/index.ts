// `denkidai`: the engine with the bundled tariffs and prices, for the browser, a worker or Node.
import { shippedFiles, shippedWasm } from "#shipped";
import { createEngine, type Engine, type EngineOptions, NOT_LOADED } from "./engine.js";
import { engineFailure } from "./error.js";

export * from "./lean.js";
export * from "./usage/index.js";

export interface LoadOptions extends Partial<EngineOptions> {
  /** `false` leaves out the bundled tariffs and prices. */
  bundled?: boolean;
}

export async function load(options: LoadOptions = {}): Promise<Engine> {
  const { bundled = true, language, prices = [], tariffs = [] } = options;
  const loading = Promise.all([options.wasm ?? shippedWasm(), bundled ? shippedFiles() : { prices: [], tariffs: [] }]);
  const [wasm, files] = await loading.catch((cause: unknown) => {
    throw engineFailure(NOT_LOADED, language === "en" ? "en" : "ja", cause);
  });
  return createEngine({
    wasm,
    language,
    prices: [...files.prices, ...prices],
    tariffs: [...files.tariffs, ...tariffs],
  });
}
