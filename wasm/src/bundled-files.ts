import { readdirSync, readFileSync } from "node:fs";
import type { BundledFiles } from "./load.js";
import { decodeText } from "./usage/decode.js";

function jsonFilesIn(folder: string): string[] {
  const url = new URL(`../../${folder}/`, import.meta.url);
  const names = readdirSync(url).filter((name) => name.endsWith(".json") && !name.startsWith("."));
  return names.sort().map((name) => decodeText(readFileSync(new URL(encodeURIComponent(name), url))));
}

export async function bundledFiles(): Promise<BundledFiles> {
  return { prices: jsonFilesIn("tariffs/prices"), tariffs: jsonFilesIn("tariffs") };
}
