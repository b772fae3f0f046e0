// The bundled tariffs, fetched as they are wanted: one for the first bill, then the index and an area at a time.
import type { Area, TariffFile, TariffReference } from "denkidai/core";
import { attempt } from "../shared/outcome.js";
import type { Listing } from "../shared/search.js";
import { dataFile } from "./downloads.js";

/** The `text` of a whole file, or a file for several areas with only the plans of one `area`. */
interface Part {
  id: string;
  text?: string;
  area?: Area;
  file?: { plans: object };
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

const INCUMBENT = "incumbent:";

function areasOf(areas: Record<string, Area>, plans: readonly string[] = []): Area[] {
  const named = Object.entries(areas).filter(([plan]) => plans.includes(plan));
  return [...new Set((named.length > 0 ? named : Object.entries(areas)).map(([, area]) => area))];
}

async function packsOf({ name, plans }: TariffReference): Promise<Pack[]> {
  const file = `one/${encodeURIComponent(name.replace(":", "."))}`;
  const pack = await dataFile<Pack>(file);
  return pack.areas ? Promise.all(areasOf(pack.areas, plans).map((area) => dataFile<Pack>(`${file}.${area}`))) : [pack];
}

export class Catalogue {
  index: IndexEntry[] | undefined;
  private readonly areas = new Set<Area>();
  private readonly held = new Map<string, Part[]>();

  /** `add` puts a tariff into the engine. */
  constructor(private readonly add: (id: string, file: TariffFile) => void) {}

  hasArea(area: Area): boolean {
    return this.areas.has(area);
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
  async loadTariff(wanted: TariffReference, byName: boolean): Promise<void> {
    if (this.held.get(wanted.name)?.some(({ text }) => text)) return;
    // The service worker holds the index and the areas, and has no need of the short cut.
    const installed = attempt(() => navigator.serviceWorker.controller).value;
    const packs = installed || !byName ? undefined : await packsOf(wanted).catch(() => undefined);
    if (packs) return packs.forEach((pack) => this.take(pack));
    await Promise.all((await this.areasHolding(wanted)).map((area) => this.loadArea(area)));
  }

  private async areasHolding({ name, plans }: TariffReference): Promise<Area[]> {
    if (name.startsWith(INCUMBENT)) return [name.slice(INCUMBENT.length) as Area];
    const entry = (await this.loadIndex()).find(({ tariff }) => tariff.id === name);
    if (!entry?.plans.length) return entry?.areas ?? [];
    return areasOf(Object.fromEntries(entry.plans.map(({ id, area }) => [id, area])), plans);
  }

  private take({ parts }: Pack): void {
    for (const part of parts) {
      const held = this.held.get(part.id) ?? [];
      if (held.some(({ area }) => area === part.area)) continue;
      this.held.set(part.id, [...held, part]);
      const plans = Object.fromEntries([...held, part].flatMap(({ file }) => Object.entries(file?.plans ?? {})));
      this.add(part.id, part.text ?? { ...part.file, plans });
    }
  }
}
