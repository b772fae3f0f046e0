// Which of the operator's settings run: today's if they are whole, else the last whole set that this device has seen.
import { isAddress } from "denkidai/core";
import { problemOf } from "../shared/outcome.js";
import { fetchOperator, isCustomised, SettingsError, type Fetched, type Operator } from "./config.js";
import { SITE_KEY } from "./device.js";
import type { Library } from "./library.js";

const COPY = "config.json";
const PATIENCE_MS = 4000;

type Open = (operator: Operator) => Promise<Library>;

export interface Opened {
  library: Library;
  /** What is wrong with today's set, where the kept one runs in its place. */
  passedOver: string[];
}

async function keep({ config, files, faults }: Operator): Promise<void> {
  const text = JSON.stringify({ formatVersion: 1, config, files, faults });
  await (await caches.open(SITE_KEY)).put(COPY, new Response(text));
}

async function kept(): Promise<Operator | undefined> {
  return (await caches.match(COPY, { cacheName: SITE_KEY }))?.json();
}

/** A set is whole, and is kept, once every file has arrived and the engine has accepted it. */
async function tryOut(fresh: Fetched, open: Open): Promise<Opened> {
  const library = await open({ ...fresh, faults: [...fresh.faults, ...fresh.missing] });
  const passedOver = [...fresh.missing, ...library.refusals.map(({ file }) => file)];
  if (passedOver.length === 0) await keep(fresh).catch(() => undefined);
  return { library, passedOver };
}

/** A kept set must not bring back a company that the operator has since taken off the site. */
function offersMore({ config: old }: Operator, { config: now }: Operator): boolean {
  return !now.tariffs.includes("*") && old.tariffs.some((entry) => !isAddress(entry) && !now.tariffs.includes(entry));
}

export async function openOperator(open: Open): Promise<Opened> {
  const fetching = fetchOperator();
  fetching.catch(() => undefined);
  let copy = await kept().catch(() => undefined);
  let passedOver: string[] = [];
  try {
    const slow = new Promise<undefined>((resolve) => copy && setTimeout(resolve, PATIENCE_MS));
    const fresh = await Promise.race([fetching, slow]);
    if (fresh) {
      // A site may run without settings, but those of an operator do not just vanish.
      if (fresh.absent && copy && isCustomised(copy.config)) throw new SettingsError(fresh.absent);
      if (copy && offersMore(copy, fresh)) copy = undefined;
      const tried = await tryOut(fresh, open);
      if (!copy || tried.passedOver.length === 0) return { library: tried.library, passedOver: [] };
      passedOver = tried.passedOver;
    } else void fetching.then((late) => (late.absent ? undefined : tryOut(late, open))).catch(() => undefined);
  } catch (error) {
    if (!copy) throw error;
    // Being offline is no fault.
    if (error instanceof SettingsError) passedOver = [problemOf(error).message];
  }
  return { library: await open(copy as Operator), passedOver };
}
