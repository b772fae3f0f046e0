// The bundled tariffs, fetched as they are wanted: one for the first bill, then the index and an area at a time.
import { basesOf, type Area } from "denkidai/core";
import { attempt } from "../shared/outcome.js";
import type { Listing } from "../shared/search.js";
import { dataFile } from "./downloads.js";

/** A whole file, or the `plans` of one area that go behind the `head` of a file for several. */
interface Part {
  id: string;
  head: string;
  plans?: string;
}

interface Pack {
  parts: Part[];
  /** In place of the parts of a file for several areas: the area of each plan. */
  areas?: Record<string, Area>;
}

export interface IndexEntry {
  tariff: Listing["tariff"];
  example?: true;
  plans: Listing["plan"][];
  areas: Area[];
}

/** A tariff's id or `incumbent:AREA`, and which of its plans are wanted. Without any, all are. */
export interface Wanted {
  name: string;
  plans?: string[];
}

const INCUMBENT = "incumbent:";

/** The other tariffs that a tariff file builds on. */
export function foundationsOf(text: string): Wanted[] {
  const ownPlans = attempt(() => Object.keys((JSON.parse(text) as { plans?: object }).plans ?? {})).value;
  if (!ownPlans) return [];
  const references = Array.from(text.matchAll(/"([^"/]+)\/([^"/]+)"/g), ([, tariff, plan = ""]) => ({ tariff, plan }));
  return [...new Set(basesOf(text))]
    .map((name) => ({ name, plans: references.filter(({ tariff }) => tariff === name).map(({ plan }) => plan) }))
    .filter(({ name, plans }) => plans.length > 0 || !ownPlans.includes(name));
}

function areasOf(areas: Record<string, Area>, plans: readonly string[] = []): Area[] {
  const named = Object.entries(areas).filter(([plan]) => plans.includes(plan));
  return [...new Set((named.length > 0 ? named : Object.entries(areas)).map(([, area]) => area))];
}

async function packsOf({ name, plans }: Wanted): Promise<Pack[]> {
  const file = `one/${encodeURIComponent(name.replace(":", "."))}`;
  const pack = await dataFile<Pack>(file);
  return pack.areas ? Promise.all(areasOf(pack.areas, plans).map((area) => dataFile<Pack>(`${file}.${area}`))) : [pack];
}

export class Catalogue {
  index: IndexEntry[] | undefined;
  private readonly areas = new Set<Area>();
  private readonly held = new Map<string, Part[]>();

  /** `add` puts a tariff's text into the engine. */
  constructor(private readonly add: (id: string, text: string) => void) {}

  hasArea(area: Area): boolean {
    return this.areas.has(area);
  }

  text(id: string): string | undefined {
    const parts = this.held.get(id) ?? [];
    const [first] = parts;
    return first?.plans === undefined ? first?.head : `${first.head}${parts.map(({ plans }) => plans).join()}}}`;
  }

  async loadIndex(): Promise<IndexEntry[]> {
    return (this.index ??= await dataFile<IndexEntry[]>("index"));
  }

  async loadArea(area: Area): Promise<void> {
    const index = await this.loadIndex();
    if (index.some(({ areas }) => areas.includes(area))) this.take(await dataFile<Pack>(`area.${area}`));
    this.areas.add(area);
  }

  /**
   * A name that is not bundled loads nothing. It rejects if the files cannot be fetched. Only a name from the operator's
   * settings is asked for `byName`: one that the visitor gave must not reach the host.
   */
  async loadTariff(wanted: Wanted, byName: boolean): Promise<void> {
    if (this.held.get(wanted.name)?.some(({ plans }) => plans === undefined)) return;
    // The service worker holds the index and the areas, and has no need of the short cut.
    const installed = attempt(() => navigator.serviceWorker.controller).value;
    const packs = installed || !byName ? undefined : await packsOf(wanted).catch(() => undefined);
    if (packs) return packs.forEach((pack) => this.take(pack));
    await Promise.all((await this.areasHolding(wanted)).map((area) => this.loadArea(area)));
  }

  private async areasHolding({ name, plans }: Wanted): Promise<Area[]> {
    if (name.startsWith(INCUMBENT)) return [name.slice(INCUMBENT.length) as Area];
    const entry = (await this.loadIndex()).find(({ tariff }) => tariff.id === name);
    if (!entry?.plans.length) return entry?.areas ?? [];
    return areasOf(Object.fromEntries(entry.plans.map(({ id, area }) => [id, area])), plans);
  }

  private take({ parts }: Pack): void {
    for (const part of parts) {
      const held = this.held.get(part.id) ?? [];
      if (held.some(({ plans }) => plans === part.plans)) continue;
      this.held.set(part.id, [...held, part]);
      this.add(part.id, this.text(part.id) ?? "");
    }
  }
}
