// The package's files under a bundler's development server, which moves a package's scripts away from its other files.
import type { ShippedFiles } from "./fetched.js";

/** Both are written in by the package's build. */
declare const DENKIDAI_WASM_BASE64: string;
declare const DENKIDAI_FILES_JSON: string;

export const shippedWasm = async (): Promise<Uint8Array> =>
  Uint8Array.from(atob(DENKIDAI_WASM_BASE64), (byte) => byte.charCodeAt(0));

export const shippedFiles = async (): Promise<ShippedFiles> => JSON.parse(DENKIDAI_FILES_JSON) as ShippedFiles;
