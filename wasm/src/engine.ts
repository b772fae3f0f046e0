import { DenkidaiError, engineFailure } from "./error.js";
import type { Program } from "./instance.js";
import { inLoadOrder } from "./load-order.js";
import { type Encoded, encodeRequest, textOfBytes } from "./request.js";
import { Session } from "./session.js";
import type { BillOperations } from "./types/bill-operations.js";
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

/** Every operation of the engine. */
export type Operations = BillOperations &
  BillTextOperations &
  CatalogOperations &
  PriceOperations &
  UsageOperations &
  ContractOperations &
  ScenarioOperations;

/** What an engine has beside its operations. */
export type EngineBase = EngineOperations & {
  /** The language of messages. It can be changed at any time. Labels always come in both languages. */
  language: Language;
  /** The package's version. */
  readonly version: string;
  /**
   * Loads `usage.wasm`, which holds `readUsage`, unless it is loaded already. `readUsageFiles` calls it, and so
   * does `load` in Node.
   */
  startUsageReader(): Promise<void>;
  /**
   * Runs an operation by name. The request is an object, JSON text, or the bytes of JSON in UTF-8, UTF-16 or
   * Shift_JIS.
   */
  call(operation: string, request?: unknown): unknown;
  /**
   * Runs an operation as `call` does, but returns the text of `{"result": …}` or `{"error": …}`. A request in JSON
   * text keeps every digit as written.
   */
  callJson(operation: string, request: unknown): string;
};

/** The engine. Every operation is a synchronous method that returns a plain object. */
export type Engine = Operations & EngineBase;

/** The bytes of `core.wasm`, or else its `WebAssembly.Module` or `Response`, which need the DOM's types to be named. */
export type WasmSource = ArrayBuffer | ArrayBufferView | object;

/** A WebAssembly module and the script that starts it. */
export interface ExtraModule {
  /** The module's bytes, its `WebAssembly.Module`, or a `Response` that holds it. */
  wasm: WasmSource;
  /** The default export of the module's `.mjs` file. */
  glue: unknown;
}

/** The options of `createEngine`. */
export interface EngineOptions {
  /** `core.wasm`: its bytes, a `WebAssembly.Module`, or a `fetch` of it. `load` uses the package's own by default. */
  wasm: WasmSource | PromiseLike<WasmSource>;
  /**
   * The reader of usage files, which `usageReaderFrom` makes. `load` supplies one by default, and `createEngine`
   * does not.
   */
  usageReader?: () => Promise<ExtraModule>;
  /** The language of messages. The default is `ja`. */
  language?: Language;
  /** Price files to add, in order and after any bundled ones. There are none by default. */
  prices?: readonly TariffFile[];
  /** Tariff files to add after any bundled ones. They may come in any order. There are none by default. */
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
    /** Whether the engine has moved to the whole core. It is present only with the option `whole`. */
    readonly completed?: boolean;
    /**
     * Moves to the whole core with every file added so far, and returns this engine with all the operations. It can
     * be called again after a failure. It is present only with the option `whole`.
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
