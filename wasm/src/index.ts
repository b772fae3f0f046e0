// `denkidai` in a browser or a worker, and the types of every entry. Bundlers know this form of address, and copy the
// files that it names.
import type { Engine } from "./engine.js";
import { type BundledFiles, loadFrom, type LoadOptions } from "./load.js";

export * from "./lean.js";
export type { LoadOptions } from "./load.js";
export * from "./usage/index.js";

const wasm = (): Promise<Response> => fetch(new URL("./core.wasm", import.meta.url));
const usageWasm = (): Promise<Response> => fetch(new URL("./usage.wasm", import.meta.url));

async function files(): Promise<BundledFiles> {
  const response = await fetch(new URL("./bundled.json", import.meta.url));
  if (!response.ok) throw new Error(`${response.url}: HTTP ${response.status}`);
  return (await response.json()) as BundledFiles;
}

/** Starts an engine with the bundled tariffs and prices. */
export const load = (options?: LoadOptions): Promise<Engine> => loadFrom(wasm, usageWasm, files, options);
