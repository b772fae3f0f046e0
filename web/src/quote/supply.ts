// Where the element gets its engine and the bundled files: beside the script, or from the package.
import { decodeText, type PlanId, type SiteSettings } from "denkidai/core";
import type { BillReaderSource } from "./paste.js";

const TIMEOUT_MS = 60_000;

/** What a retailer's settings give every element on a page. */
export interface Operator {
  /** The addresses of its tariff and price files. */
  files: string[];
  /** The plan on offer where the element names no tariff. */
  plan?: PlanId;
  colours?: SiteSettings["colours"];
}

export interface Supply {
  operator?: Operator;
  wasm(): Promise<BufferSource>;
  /** The texts of all price files. */
  prices(): Promise<string[]>;
  tariff(id: string): Promise<string>;
  /** For the paste box. In the package, `denkidai/quote/paste` gives it to the element's class instead. */
  billReader?: BillReaderSource;
}

export function loadFailure(message: string): Error {
  return Object.assign(new Error(message), { code: "load-failure" });
}

export async function download(address: string | URL, cache: RequestCache = "default"): Promise<ArrayBuffer> {
  try {
    const answer = await fetch(address, { cache, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!answer.ok) throw new Error(`HTTP ${answer.status}`);
    return await answer.arrayBuffer();
  } catch (cause) {
    const advice = "Check the address, the server's CORS header and the page's connect-src.";
    throw loadFailure(`${String(address)}: ${String(cause)}. ${advice}`);
  }
}

export async function downloadText(address: string | URL, cache?: RequestCache): Promise<string> {
  return decodeText(await download(address, cache));
}
