// What stays on this device: the inputs in localStorage, and files, which can be megabytes, in IndexedDB.
// Either may be switched off or full; the page then works without it.
import { type DataFile } from "denkidai/core";
import { attempt } from "../shared/outcome.js";
import type { UsageData } from "./view.js";

/** Two sites on one host keep apart. */
export const SITE_KEY = `denkidai:${new URL(".", location.href).pathname}`;
const SETTINGS = ["inputs", "language", "has-files"] as const;
const STORE = "files";
const VERSION = 1;

type Setting = (typeof SETTINGS)[number];

export interface KeptFiles {
  files: DataFile[];
  usage?: UsageData | undefined;
}

export function readSetting(name: Setting): string | undefined {
  return attempt(() => localStorage.getItem(`${SITE_KEY}:${name}`)).value ?? undefined;
}

export function writeSetting(name: Setting, text: string): void {
  attempt(() => localStorage.setItem(`${SITE_KEY}:${name}`, text));
}

/** This tab's inputs. The address bar lags behind them, and a reload takes the address as it was when it began. */
export const UNSHOWN = {
  key: `${SITE_KEY}:unshown`,
  read: (): string | undefined => attempt(() => sessionStorage.getItem(UNSHOWN.key)).value ?? undefined,
  write: (text: string): unknown => attempt(() => sessionStorage.setItem(UNSHOWN.key, text)),
  clear: (): unknown => attempt(() => sessionStorage.removeItem(UNSHOWN.key)),
};

function withStore<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(SITE_KEY);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const { problem } = attempt(() => {
        const transaction = opening.result.transaction(STORE, mode);
        const request = work(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      });
      opening.result.close();
      if (problem) reject(new Error(problem.message));
    };
  });
}

export async function keepFiles(kept: KeptFiles): Promise<void> {
  writeSetting("has-files", "true");
  await withStore("readwrite", (store) => store.put({ formatVersion: VERSION, ...kept }, STORE));
}

export async function keptFiles(): Promise<KeptFiles> {
  if (!readSetting("has-files")) return { files: [] };
  const record: unknown = await withStore("readonly", (store) => store.get(STORE)).catch(() => undefined);
  const { formatVersion, files, usage } = Object(record) as Partial<KeptFiles> & { formatVersion?: unknown };
  if (formatVersion !== VERSION || !Array.isArray(files)) return { files: [] };
  return {
    files: files.filter((file?: DataFile) => typeof file?.name === "string" && typeof file.text === "string"),
    usage: usage?.intervals || Array.isArray(usage?.periods) ? usage : undefined,
  };
}

/** Gives the way back, which lives only in this page's memory. */
export async function forgetEverything(): Promise<() => Promise<void>> {
  const settings = SETTINGS.map((name) => ({ name, text: readSetting(name) }));
  const files = readSetting("has-files") && (await keptFiles());
  UNSHOWN.clear();
  for (const name of SETTINGS) attempt(() => localStorage.removeItem(`${SITE_KEY}:${name}`));
  await new Promise((resolve) => {
    const deleting = indexedDB.deleteDatabase(SITE_KEY);
    deleting.onsuccess = deleting.onerror = deleting.onblocked = resolve;
  }).catch(() => undefined);
  return async () => {
    for (const { name, text } of settings) if (text !== undefined) writeSetting(name, text);
    if (files) await keepFiles(files).catch(() => undefined);
  };
}
