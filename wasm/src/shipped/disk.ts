// The package's files in Node. `tariffs/` is read as it stands, so a new price file needs no build.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { decodeText } from "../usage/decode.js";
import type { ShippedFiles } from "./fetched.js";

function jsonFilesIn(folder: string): string[] {
  const url = new URL(`../../../${folder}/`, import.meta.url);
  if (!existsSync(url)) return [];
  const names = readdirSync(url).filter((name) => name.endsWith(".json") && !name.startsWith("."));
  return names.sort().map((name) => decodeText(readFileSync(new URL(encodeURIComponent(name), url))));
}

export const shippedWasm = (): Promise<Uint8Array> => readFile(new URL("../core.wasm", import.meta.url));

export async function shippedFiles(): Promise<ShippedFiles> {
  return { prices: jsonFilesIn("tariffs/prices"), tariffs: jsonFilesIn("tariffs") };
}
