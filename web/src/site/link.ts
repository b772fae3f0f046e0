// The inputs as one line of text, for a link's fragment:
//   view=bill&bill:/usage/kwh=260&file:my-plan.json={…}&without=spot_summary_2026.csv&v=1
// A long one is packed: view=bill&z=…&v=1.1
// The format version comes last, so that a link that was cut short is recognised.
import type { Language } from "denkidai/core";
import { attempt } from "../shared/outcome.js";
import { readMonths } from "./customer/model.js";
import type { Linked } from "./customer/session.js";

const VERSION = "1";
const PACKED_VERSION = "1.1";
const PACKED = "z";
/** A shorter link stays readable. */
const PACK_FROM = 500;
const FILE = "file";

let packing: typeof import("./packing.js") | undefined;

/** Until this has succeeded, links are written in full. */
export async function loadPacking(): Promise<NonNullable<typeof packing>> {
  return (packing ??= await import("./packing.js"));
}

export interface Inputs extends Linked {
  language?: Language | undefined;
  /** Names of files that the inputs rest on but that are too large for a link. */
  without: string[];
}

export interface Link {
  view?: string | undefined;
  inputs?: Inputs;
  fault?: "damaged" | "newer";
}

export function writeLink(view: string | undefined, inputs?: Inputs): string {
  const pairs = new URLSearchParams(view ? { view } : {});
  if (inputs) {
    for (const [form, values] of Object.entries(inputs.forms)) {
      for (const [path, text] of Object.entries(values)) pairs.append(`${form}:${path}`, text);
    }
    for (const { name, text } of inputs.files) pairs.append(`${FILE}:${name}`, text);
    if (inputs.months.length > 0) pairs.append("months", JSON.stringify(inputs.months));
    if (inputs.language) pairs.append("lang", inputs.language);
    for (const name of inputs.without) pairs.append("without", name);
    pairs.append("v", VERSION);
  }
  return pairs.toString().replace(/%2F|%3A/g, decodeURIComponent);
}

/** As `writeLink`, but packed where that is worth it. */
export function writeShortLink(view: string, inputs: Inputs): string {
  const full = writeLink(view, inputs);
  if (!packing || full.length < PACK_FROM) return full;
  const packed = packing.pack(JSON.stringify([...new URLSearchParams(writeLink(undefined, inputs))]));
  return `view=${view}${inputs.language ? `&lang=${inputs.language}` : ""}&${PACKED}=${packed}&v=${PACKED_VERSION}`;
}

const pairsOf = (text: string) => new URLSearchParams(text.replace(/^#/, ""));

export const viewOf = (text: string): string | undefined => pairsOf(text).get("view") ?? undefined;

export const languageOf = (text: string): string | undefined => pairsOf(text).get("lang") ?? undefined;

/** Rejects if the link is packed, and the code that unpacks it cannot be fetched. */
export async function readLink(text: string): Promise<Link> {
  const [pairs, view] = [pairsOf(text), viewOf(text)];
  const packed = pairs.get(PACKED);
  if (packed === null) return readPairs(pairs, view);
  const version = pairs.get("v");
  if (version !== PACKED_VERSION)
    return { view, fault: Number(version) > Number(PACKED_VERSION) ? "newer" : "damaged" };
  const { unpack } = await loadPacking();
  const inner = attempt(() => new URLSearchParams(JSON.parse(unpack(packed)) as string[][])).value;
  return inner?.has("v") ? readPairs(inner, view) : { view, fault: "damaged" };
}

function readPairs(pairs: URLSearchParams, view: string | undefined): Link {
  if ([...pairs.keys()].every((key) => key === "view" || key === "lang")) return { view };
  const version = pairs.get("v");
  if (version !== VERSION) return { view, fault: Number(version) > Number(VERSION) ? "newer" : "damaged" };
  const entries = new Map<string, [string, string][]>();
  for (const [key, value] of pairs) {
    const [, form, path] = /^([^:]+):(.*)$/s.exec(key) ?? [];
    if (form === undefined || path === undefined) continue;
    if (!entries.get(form)?.push([path, value])) entries.set(form, [[path, value]]);
  }
  const files = (entries.get(FILE) ?? []).map(([name, content]) => ({ name, text: content }));
  entries.delete(FILE);
  const forms = Object.fromEntries([...entries].map(([form, values]) => [form, Object.fromEntries(values)]));
  const months = readMonths(attempt(() => JSON.parse(pairs.get("months") ?? "")).value);
  return { view, inputs: { forms, files, months, without: pairs.getAll("without") } };
}
