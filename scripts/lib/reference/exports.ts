// Everything that the package exports, as one entry for TypeDoc.
export * from "../../../wasm/src/index.js";
export type * from "../../../wasm/src/quote/types.js";
