import type { ExtraModule, WasmSource } from "../engine.js";

/** The `usageReader` option of `createEngine`. `wasm` gives `usage.wasm`, and is called when a file is first read. */
export const usageReaderFrom = (wasm: () => WasmSource | PromiseLike<WasmSource>) => async (): Promise<ExtraModule> => {
  const [source, glue] = await Promise.all([wasm(), import("../usage.mjs")]);
  return { wasm: source, glue: glue.default };
};
