// All that the kiosk keeps: the staff's files, settings and PIN. Nothing of a customer's is ever written.
// Each record is one item of localStorage, which is replaced whole or not at all.
import { attempt } from "../shared/outcome.js";

const VERSION = 1;
type Name = "updates" | "settings" | "pin";

const keyOf = (name: Name) => `denkidai-kiosk:${name}`;

/** `unreadable` marks a record that is damaged, or of a later release. It is left where it is. */
export function readRecord(name: Name): { record: Record<string, unknown>; unreadable: boolean } {
  const text = attempt(() => localStorage.getItem(keyOf(name))).value;
  const parsed = Object(attempt((): unknown => JSON.parse(text ?? "")).value) as Record<string, unknown>;
  return parsed.formatVersion === VERSION ? { record: parsed, unreadable: false } : { record: {}, unreadable: !!text };
}

/** False when storage is full or switched off. The old record then stays. */
export function writeRecord(name: Name, record: object): boolean {
  const text = JSON.stringify({ ...record, formatVersion: VERSION });
  return !attempt(() => localStorage.setItem(keyOf(name), text)).problem;
}
