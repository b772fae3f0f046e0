import type { ExtraModule, WasmSource } from "../engine.js";
// Not on demand: Vite's default format for a worker allows no `import()`.
import glue from "../usage.mjs";

/** The `usageReader` option of `createEngine`. `wasm` gives `usage.wasm`, and is called when a file is first read. */
export function usageReaderFrom(wasm: () => WasmSource | PromiseLike<WasmSource>): () => Promise<ExtraModule> {
  return async () => ({ wasm: await wasm(), glue });
}
