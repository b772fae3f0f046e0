// The one price file that holds every month's update: the hosted copy, and over it what is not uploaded yet.
import { decodeText, type Engine } from "denkidai/core";
import { attempt } from "../../../shared/outcome.js";
import type { PriceRecords } from "../../../shared/price-update/entry.js";
import { SITE_KEY } from "../../device.js";

const KEY = `${SITE_KEY}:price-updates`;

export interface PendingUpdate {
  summary: string;
  file: PriceRecords;
}

/** The updates that were made in this browser, in any tab, and that the host was not yet seen to have. */
export function keptUpdates(): PendingUpdate[] | undefined {
  return attempt(() => {
    const { formatVersion, updates } = JSON.parse(localStorage.getItem(KEY) ?? "") as Record<string, unknown>;
    return formatVersion === 1 && Array.isArray(updates) ? (updates as PendingUpdate[]) : undefined;
  }).value;
}

/** False where the browser keeps nothing. */
export function keepUpdates(updates: PendingUpdate[]): boolean {
  return !attempt(() => localStorage.setItem(KEY, JSON.stringify({ formatVersion: 1, updates }))).problem;
}

/** Asks the host again, since the page itself may be running on an older copy. It rejects if the file is unusable. */
export async function fetchHosted(engine: Engine, address: string): Promise<PriceRecords> {
  const answer = await fetch(address, { cache: "no-cache" });
  if (!answer.ok) throw new Error(`HTTP ${answer.status}`);
  const text = decodeText(await answer.arrayBuffer());
  engine.checkPrices(text);
  return JSON.parse(text) as PriceRecords;
}

export function merged(
  engine: Engine,
  hosted: PriceRecords | undefined,
  updates: PendingUpdate[],
): PriceRecords | undefined {
  const add = (base: PriceRecords | undefined, { file: update }: PendingUpdate) =>
    base ? engine.mergePrices({ base, update }).file : update;
  return updates.reduce(add, hosted);
}

/** Leaves out the longest run of first updates that the hosted file already holds. */
export function notUploaded(
  engine: Engine,
  hosted: PriceRecords | undefined,
  updates: PendingUpdate[],
): PendingUpdate[] {
  if (!hosted) return updates;
  const versionWith = (count: number) =>
    engine.checkPrices(merged(engine, hosted, updates.slice(0, count)) ?? hosted).version;
  return updates.slice(updates.findLastIndex((_, index) => versionWith(index + 1) === versionWith(0)) + 1);
}
