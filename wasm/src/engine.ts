import { DenkidaiError, engineFailure } from "./error.js";
import type { Program } from "./instance.js";
import { inLoadOrder } from "./load-order.js";
import { type Encoded, encodeRequest, textOfBytes } from "./request.js";
import { Session } from "./session.js";
import type { BillOperations } from "./types/bill.js";
import type { BillTextOperations } from "./types/bill-text.js";
import type { CatalogOperations, TariffFile } from "./types/catalog.js";
import type { Language } from "./types/common.js";
import type { ContractOperations } from "./types/contract.js";
import type { EngineOperations } from "./types/engine.js";
import type { PriceOperations } from "./types/prices.js";
import type { ScenarioOperations } from "./types/scenario-operations.js";
import type { UsageOperations } from "./types/usage.js";

/** The package's version, written in by its build. */
declare const DENKIDAI_VERSION: string;

export type Operations = BillOperations &
  BillTextOperations &
  CatalogOperations &
  PriceOperations &
  UsageOperations &
  ContractOperations &
  ScenarioOperations;

/** What an engine has beside its operations. */
export type EngineBase = EngineOperations & {
  /** The language of messages. It can be changed at any time. */
  language: Language;
  readonly version: string;
  /** Loads the module that holds `readUsage`, once. `readUsageFiles` calls it, and so does `load` in Node. */
  startUsageReader(): Promise<void>;
  /** Runs an operation by name. The request is an object, or JSON as text or bytes. */
  call(operation: string, request?: unknown): unknown;
  /** As `call`, but returns the text of `{"result": …}` or `{"error": …}`. JSON text keeps every digit as written. */
  callJson(operation: string, request: unknown): string;
};

export type Engine = Operations & EngineBase;

/** The bytes of `core.wasm`, or else its `WebAssembly.Module` or `Response`, which need the DOM's types to be named. */
export type WasmSource = ArrayBuffer | ArrayBufferView | object;

export interface ExtraModule {
  wasm: WasmSource;
  glue: unknown;
}

export interface EngineOptions {
  wasm: WasmSource | PromiseLike<WasmSource>;
  /** Made by `usageReaderFrom`. Without it, usage files cannot be read. */
  usageReader?: () => Promise<ExtraModule>;
  /** `ja` by default. */
  language?: Language;
  /** Price files to add, in order. */
  prices?: readonly TariffFile[];
  /** Tariff files to add; one that another builds on is added first. */
  tariffs?: readonly TariffFile[];
}

/** For the pages, which start on `bill.wasm` or `quote.wasm`. */
export interface LightEngineOptions extends EngineOptions {
  /** The default export of the module's `.mjs`. */
  glue: unknown;
  /** Fetches `core.wasm` and its glue. */
  whole?: () => Promise<ExtraModule>;
}

/** An engine that loads and lists files, and has the operations in `Name`: those of the module that it runs on. */
export type LightEngine<Name extends keyof Operations = never> = EngineBase &
  Pick<Operations, "addTariff" | "tariffs" | "addPrices" | "priceStatus" | Name> & {
    /** Only with `whole`: whether it has moved to the whole core. */
    readonly completed?: boolean;
    /**
     * Only with `whole`: moves to the whole core, with every file added so far, and gives this engine with all the
     * operations. After a failure it can be called again.
     */
    complete?: () => Promise<Engine>;
  };

export const NOT_LOADED = {
  ja: "計算に必要なファイルを読み込めませんでした。通信の状態とファイルの場所を確かめて、読み込み直してください。",
  en: "The engine's files could not be loaded. Check the connection and where they are served, then load again.",
};

const NO_READER = {
  ja: "使用量ファイルの読み取り機能が起動していません。readUsageFiles を使うか、先に startUsageReader を呼んでください（createEngine では usageReader の指定も必要です）。",
  en: "The usage-file reader has not started. Use readUsageFiles, or call startUsageReader first; createEngine also needs its usageReader option.",
};
const READ_USAGE = "readUsage";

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
  return encodeRequest(request, language, /^(add|check)Tariff$/.test(operation) ? "invalid-tariff" : "invalid-request");
}

async function openSession(loading: Promise<ExtraModule>, language: Language): Promise<Session> {
  try {
    const { wasm, glue } = await loading;
    return await Session.open({ module: await compile(await wasm), start: glue as Program["start"] });
  } catch (cause) {
    throw engineFailure(NOT_LOADED, language, cause);
  }
}

function engineOn(session: Session, options: LightEngineOptions, language: Language): Engine & LightEngine {
  const { usageReader, whole } = options;
  let reader: Session | undefined;
  const startUsageReader = async (): Promise<void> => {
    if (!usageReader) throw engineFailure(NO_READER, engine.language);
    reader ??= await openSession(usageReader(), engine.language);
  };
  const send = (operation: string, request: unknown): string => {
    const name = String(operation);
    const target = name === READ_USAGE ? reader : session;
    if (!target) throw engineFailure(NO_READER, engine.language);
    const answer = target.call(name, encode(name, request, engine.language), engine.language);
    if (name !== "operations") return answer;
    // The usage-file reader is a module of its own, so the core's list lacks its operation.
    const { result } = JSON.parse(answer) as { result?: { operations: string[] } };
    return result ? JSON.stringify({ result: { operations: [...result.operations, READ_USAGE] } }) : answer;
  };
  const call = (operation: string, request: unknown = {}): unknown => {
    const answer = JSON.parse(send(operation, request)) as { result?: unknown; error?: DenkidaiError };
    if (answer.error) throw new DenkidaiError(answer.error);
    return answer.result;
  };
  const methods = () => {
    const { operations } = JSON.parse(session.call("operations", { json: "{}", columns: [] }, language)).result as {
      operations: string[];
    };
    return Object.fromEntries(
      [...operations, READ_USAGE].map((name) => [name, (request?: unknown) => call(name, request)]),
    );
  };
  let completing: Promise<void> | undefined;
  const complete = async (): Promise<Engine> => {
    if (!whole || engine.completed) return engine;
    completing ??= openSession(whole(), engine.language).then((next) => {
      session = session.handOver(next, engine.language);
      Object.assign(engine, methods(), { completed: true });
    });
    await completing.finally(() => (completing = undefined));
    return engine;
  };
  const members = { language, version: DENKIDAI_VERSION, call, callJson: send, startUsageReader };
  const engine = { ...methods(), ...members, ...(whole && { complete, completed: false }) } as Engine & LightEngine;
  return engine;
}

/** As `createEngine`, on any of the core's modules. `Name` lists the further operations of that module. */
export async function createLightEngine<Name extends keyof Operations = never>(
  options: LightEngineOptions,
): Promise<LightEngine<Name>> {
  const { wasm, glue, language = "ja", prices = [], tariffs = [] } = options;
  if (language !== "ja" && language !== "en") {
    throw new DenkidaiError({ code: "invalid-request", path: "/language", message: 'Give "ja" or "en".' });
  }
  const session = await openSession(Promise.resolve({ wasm, glue }), language);
  const engine = engineOn(session, options, language);
  for (const file of prices) engine.call("addPrices", file);
  const texts = tariffs.map((file) => encode("addTariff", file, language).json);
  for (const text of inLoadOrder(texts, String)) engine.addTariff(text);
  return engine;
}
