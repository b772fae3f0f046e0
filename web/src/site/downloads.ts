// The release's own files: the engine, and the data that web/catalogue.mjs writes.
import { createLightEngine, type Engine, type LightEngine } from "denkidai/core";
import billGlue from "denkidai/bill.mjs";
import billAddress from "denkidai/bill.wasm?url";
import coreAddress from "denkidai/core.wasm?url";

/** Written in by the build. */
declare const DATA_FOLDER: string;

/** Only a request of this kind takes over the page's preload in every browser. */
const AS_PRELOADED: RequestInit = { credentials: "include", mode: "no-cors" };
const fetched = new Map<string, Promise<unknown>>();

/** Fetches a data file once; one that failed is tried again when it is next wanted. */
export function dataFile<Content>(name: string): Promise<Content> {
  const known =
    fetched.get(name) ??
    fetch(`${DATA_FOLDER}/${name}.json`, AS_PRELOADED).then((answer) => {
      if (!answer.ok) throw new Error(`${answer.url}: HTTP ${answer.status}`);
      return answer.json();
    });
  fetched.set(name, known);
  known.catch(() => fetched.delete(name));
  return known as Promise<Content>;
}

async function compileCore(): Promise<WebAssembly.Module> {
  const answer = await fetch(coreAddress);
  if (!answer.ok) throw new Error(`${answer.url}: HTTP ${answer.status}`);
  if (answer.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(answer);
  return WebAssembly.compile(await answer.arrayBuffer());
}

let core: Promise<{ wasm: WebAssembly.Module; glue: unknown }> | undefined;

/** Fetches and compiles the whole core once. After a failure it is tried again when it is next wanted. */
export function wholeCore(): NonNullable<typeof core> {
  core ??= Promise.all([compileCore(), import("denkidai/core.mjs")]).then(([wasm, glue]) => ({
    wasm,
    glue: glue.default,
  }));
  core.catch(() => (core = undefined));
  return core;
}

/** What `bill.wasm` can do. It has no words for an error: whatever fails on it is tried again on the whole engine. */
export type BillEngine = LightEngine<"bill">;

export const isWhole = (engine: BillEngine): engine is Engine => engine.completed !== false;

/** An engine with the prices that every bill needs, and no tariff. */
export async function startEngine(kind: "light" | "whole"): Promise<BillEngine> {
  const usageReader = async () => (await import("./usage-reader.js")).usageReader();
  const start = async () => {
    const light = () => ({ wasm: fetch(billAddress, AS_PRELOADED), glue: billGlue, whole: wholeCore });
    return createLightEngine<"bill">({ ...(kind === "light" ? light() : await wholeCore()), usageReader });
  };
  const packs = kind === "light" ? ["prices"] : ["prices", "seasons"];
  const [engine, prices] = await Promise.all([start(), Promise.all(packs.map((name) => dataFile<string[]>(name)))]);
  for (const text of prices.flat()) engine.addPrices(text);
  return engine;
}
