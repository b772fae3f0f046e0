// The little that is stored outside the customer's database. Storage may be switched off; the page works without it.
import { attempt } from "../shared/outcome.js";

/** Two sites on one host keep apart. */
export const SITE_KEY = `denkidai:${new URL(".", location.href).pathname}`;

/** `inputs` and `has-files` are what earlier releases stored. */
type Setting = "language" | "inputs" | "has-files";

export const readSetting = (name: Setting): string | undefined =>
  attempt(() => localStorage.getItem(`${SITE_KEY}:${name}`)).value ?? undefined;

export const writeSetting = (name: Setting, text: string): unknown =>
  attempt(() => localStorage.setItem(`${SITE_KEY}:${name}`, text));

export const forgetSetting = (name: Setting): unknown => attempt(() => localStorage.removeItem(`${SITE_KEY}:${name}`));

const TAB = `${SITE_KEY}:tab`;

/** What this tab last wrote, if the page has been reloaded or returned to. A fresh visit gives undefined. */
export function readTab(): unknown {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (arrival?.type === "navigate") return undefined;
  return attempt(() => JSON.parse(sessionStorage.getItem(TAB) ?? "")).value;
}

export const writeTab = (state: object): unknown => attempt(() => sessionStorage.setItem(TAB, JSON.stringify(state)));

/** Asks the browser not to clear the site's storage when it is short of room. Firefox puts the question to the user. */
export async function askToPersist(): Promise<boolean> {
  return (await attempt(() => navigator.storage.persist()).value?.catch(() => false)) ?? false;
}
