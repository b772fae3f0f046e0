// `denkidai` under a bundler's development server, which moves a package's scripts away from its other files.
import type { Engine } from "./engine.js";
import { type BundledFiles, loadFrom, type LoadOptions } from "./load.js";

export * from "./lean.js";
export * from "./usage/index.js";

/** These are written in by the package's build. */
declare const DENKIDAI_WASM_BASE64: string;
declare const DENKIDAI_USAGE_WASM_BASE64: string;
declare const DENKIDAI_FILES_JSON: string;

const bytesOf = (base64: string) => async (): Promise<Uint8Array> =>
  Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
const files = async (): Promise<BundledFiles> => JSON.parse(DENKIDAI_FILES_JSON) as BundledFiles;

export const load = (options?: LoadOptions): Promise<Engine> =>
  loadFrom(bytesOf(DENKIDAI_WASM_BASE64), bytesOf(DENKIDAI_USAGE_WASM_BASE64), files, options);
