// The inputs as one line of text, for a link's fragment and for the device's storage:
//   view=bill&bill:/usage/kwh=260&file:my-plan.json={…}&without=spot_summary_2026.csv&v=1
// The format version comes last, so that a link that was cut short is recognised.
import type { FormValues } from "../shared/form-model.js";
import type { DataFile } from "../shared/price-files.js";

const VERSION = "1";
const FILE = "file";

export interface Inputs {
  forms: Map<string, FormValues>;
  files: DataFile[];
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
    for (const [form, values] of inputs.forms) {
      for (const [path, text] of Object.entries(values)) pairs.append(`${form}:${path}`, text);
    }
    for (const { name, text } of inputs.files) pairs.append(`${FILE}:${name}`, text);
    for (const name of inputs.without) pairs.append("without", name);
    pairs.append("v", VERSION);
  }
  return pairs.toString().replace(/%2F|%3A/g, decodeURIComponent);
}

export function readLink(text: string): Link {
  const pairs = new URLSearchParams(text.replace(/^#/, ""));
  const view = pairs.get("view") ?? undefined;
  if ([...pairs.keys()].every((key) => key === "view")) return { view };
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
  const forms = new Map([...entries].map(([form, values]) => [form, Object.fromEntries(values)]));
  return { view, inputs: { forms, files, without: pairs.getAll("without") } };
}
