// The script behind <denkidai-quote>, with its files beside it.
import { createLightEngine } from "denkidai/core";
import { define } from "./define.js";
import { download, downloadText, type Operator } from "./supply.js";

/** The files' names, written in by the build. */
declare const FILES: {
  wasm: string;
  prices: string;
  tariffs: Record<string, string>;
  whole: { wasm: string; glue: string; data: string };
};

/** In scope where web/vite.quote.mjs puts this script. Its addresses are relative to the script. */
declare const OPERATOR: Operator;

/** A module has no `currentScript`. */
const script = document.currentScript ?? document.querySelector('script[src*="denkidai-quote"]');
const home = (script as HTMLScriptElement | null)?.src || document.baseURI;

async function billReader() {
  const [wasm, glue, data] = await Promise.all([
    download(new URL(FILES.whole.wasm, home)),
    import(/* @vite-ignore */ new URL(FILES.whole.glue, home).href) as Promise<{ default: unknown }>,
    downloadText(new URL(FILES.whole.data, home)),
  ]);
  const files = JSON.parse(data) as { prices: string[]; tariffs: string[] };
  return createLightEngine<"readBill">({ wasm, glue: glue.default, ...files });
}

define({
  billReader,
  operator: { ...OPERATOR, files: OPERATOR.files.map((address) => new URL(address, home).href) },
  wasm: () => download(new URL(FILES.wasm, home)),
  prices: async () => JSON.parse(await downloadText(new URL(FILES.prices, home))) as string[],
  tariff: (id) => downloadText(new URL(FILES.tariffs[id] ?? id, home)),
});
