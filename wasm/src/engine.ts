import { DenkidaiError, engineFailure } from "./error.js";
import { inLoadOrder } from "./load-order.js";
import { type Encoded, encodeRequest, textOfBytes } from "./request.js";
import { Session } from "./session.js";
import type { BillOperations } from "./types/bill.js";
import type { CatalogOperations, TariffFile } from "./types/catalog.js";
import type { Language } from "./types/common.js";
import type { ContractOperations } from "./types/contract.js";
import type { PriceOperations } from "./types/prices.js";
import type { ScenarioOperations } from "./types/scenario.js";
import type { UsageOperations } from "./types/usage.js";

/** The package's version, written in by its build. */
declare const DENKIDAI_VERSION: string;

export type Operations = BillOperations &
  CatalogOperations &
  PriceOperations &
  UsageOperations &
  ContractOperations &
  ScenarioOperations;

export type Engine = Operations & {
  /** The language of messages. It can be changed at any time. */
  language: Language;
  readonly version: string;
  operations(): { operations: string[] };
  /** Runs an operation by name. The request is an object, or JSON as text or bytes. */
  call(operation: string, request?: unknown): unknown;
  /** As `call`, but returns the text of `{"result": …}` or `{"error": …}`. JSON text keeps every digit as written. */
  callJson(operation: string, request: unknown): string;
};

/** The bytes of `core.wasm`, or else its `WebAssembly.Module` or `Response`, which need the DOM's types to be named. */
export type WasmSource = ArrayBuffer | ArrayBufferView | object;

export interface EngineOptions {
  wasm: WasmSource | PromiseLike<WasmSource>;
  /** `ja` by default. */
  language?: Language;
  /** Price files to add, in order. */
  prices?: readonly TariffFile[];
  /** Tariff files to add; one that another builds on is added first. */
  tariffs?: readonly TariffFile[];
}

export const NOT_LOADED = {
  ja: "計算に必要なファイルを読み込めませんでした。通信の状態とファイルの場所を確かめて、読み込み直してください。",
  en: "The engine's files could not be loaded. Check the connection and where they are served, then load again.",
};

const isResponse = (source: object): source is Response => "arrayBuffer" in source;

async function compile(source: WasmSource): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (!isResponse(source)) return WebAssembly.compile(source as BufferSource);
  if (!source.ok) throw new Error(`${source.url}: HTTP ${source.status}`);
  // Streaming compiles during the download, but only what is served as wasm.
  if (source.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(source);
  return WebAssembly.compile(await source.arrayBuffer());
}

function encode(operation: string, request: unknown, language: Language): Encoded {
  const text = typeof request === "string" ? request.replace(/^\uFEFF/, "") : textOfBytes(request);
  if (text !== undefined) return { json: text, columns: [] };
  return encodeRequest(request, language, operation.endsWith("Tariff") ? "invalid-tariff" : "invalid-request");
}

function engineOn(session: Session, language: Language): Engine {
  const send = (operation: string, request: unknown): string => {
    const name = String(operation);
    return session.call(name, encode(name, request, engine.language), engine.language);
  };
  const call = (operation: string, request: unknown = {}): unknown => {
    const answer = JSON.parse(send(operation, request)) as { result?: unknown; error?: DenkidaiError };
    if (answer.error) throw new DenkidaiError(answer.error);
    return answer.result;
  };
  const { operations } = JSON.parse(session.call("operations", { json: "{}", columns: [] }, language)).result as {
    operations: string[];
  };
  const methods = Object.fromEntries(operations.map((name) => [name, (request?: unknown) => call(name, request)]));
  const engine = { ...methods, language, version: DENKIDAI_VERSION, call, callJson: send } as Engine;
  return engine;
}

/** Starts an engine that holds only the files given. It fetches nothing. */
export async function createEngine(options: EngineOptions): Promise<Engine> {
  const { wasm, language = "ja", prices = [], tariffs = [] } = options;
  if (language !== "ja" && language !== "en") {
    throw new DenkidaiError({ code: "invalid-request", path: "/language", message: 'Give "ja" or "en".' });
  }
  let session: Session;
  try {
    session = await Session.open(await compile(await wasm));
  } catch (cause) {
    throw engineFailure(NOT_LOADED, language, cause);
  }
  const engine = engineOn(session, language);
  for (const file of prices) engine.call("addPrices", file);
  const texts = tariffs.map((file) => encode("addTariff", file, language).json);
  for (const text of inLoadOrder(texts, String)) engine.addTariff(text);
  return engine;
}
