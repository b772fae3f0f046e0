// `denkidai/core`: the engine without the bundled files, for a page that brings the wasm and the tariffs itself.
export { createLightEngine } from "./engine.js";
export { createEngine } from "./whole.js";
export type {
  EngineBase,
  Engine,
  EngineOptions,
  LightEngine,
  LightEngineOptions,
  Operations,
  WasmSource,
} from "./engine.js";
export { DenkidaiError, type DenkidaiErrorCode } from "./error.js";
export { type Cell, toCsv } from "./csv.js";
export { ASSUMPTION_CODES, type AssumptionCode } from "./assumption-codes.js";
export * from "./data-files.js";
export { idsOf, inLoadOrder, referencesOf, type TariffReference } from "./load-order.js";
export { addMonths, levyYear, pricesAreOutdated, todayInJapan } from "./dates.js";
export { AREAS } from "./areas.js";
export { readableColours } from "./colours.js";
export * from "./settings.js";
export { SIZE_UNITS } from "./size-units.js";
export { decodeText } from "./usage/decode.js";
export { tidyDate, tidyMonth, tidyNumber } from "./usage/typed.js";
export * from "./verify-quote.js";
export type * from "./types/adjustment.js";
export type * from "./types/advice.js";
export type * from "./types/bill.js";
export type * from "./types/bill-operations.js";
export type * from "./types/bill-text.js";
export type * from "./types/campaign.js";
export type * from "./types/catalog.js";
export type * from "./types/change.js";
export type * from "./types/common.js";
export type * from "./types/compare.js";
export type * from "./types/construction.js";
export type * from "./types/contract.js";
export type * from "./types/engine.js";
export type * from "./types/home.js";
export type * from "./types/metering.js";
export type * from "./types/payment.js";
export type * from "./types/prices.js";
export type * from "./types/quote.js";
export type * from "./types/scenario.js";
export type * from "./types/scenario-operations.js";
export type * from "./types/sizing.js";
export type * from "./types/termination.js";
export type * from "./types/usage.js";
export type * from "./types/what-if.js";
export type * from "./types/working.js";
