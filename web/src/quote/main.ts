// The script behind <denkidai-quote>, with its files beside it.
import { define } from "./define.js";
import { download, downloadText, type Operator } from "./supply.js";

/** The files' names, written in by the build. */
declare const FILES: { wasm: string; prices: string; tariffs: Record<string, string> };

/** In scope where web/vite.quote.mjs puts this script. Its addresses are relative to the script. */
declare const OPERATOR: Operator;

/** A module has no `currentScript`. */
const script = document.currentScript ?? document.querySelector('script[src*="denkidai-quote"]');
const home = (script as HTMLScriptElement | null)?.src || document.baseURI;

define({
  operator: { ...OPERATOR, files: OPERATOR.files.map((address) => new URL(address, home).href) },
  wasm: () => download(new URL(FILES.wasm, home)),
  prices: async () => JSON.parse(await downloadText(new URL(FILES.prices, home))) as string[],
  tariff: (id) => downloadText(new URL(FILES.tariffs[id] ?? id, home)),
});
