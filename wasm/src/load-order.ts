// Which tariff files must be in an engine before another can be added. The loaders need to know that before the core
// has read the file. Once it has, `buildsOn` in the tariff's listing is the answer.

/** A tariff that another file builds on. */
export interface TariffReference {
  /** The tariff's id, or `incumbent:AREA` for the incumbent utility of an area. */
  name: string;
  /** The ids of the plans that are needed from it. By default all are. */
  plans?: string[];
}

type Tree = Partial<Record<string, unknown>>;

/** The keys whose value may be `tariff/plan`. */
const REFERRING_KEYS = ["extends", "sameAs", "follows", "plan"];
/** The core refuses a file that is nested deeper. */
const MAX_DEPTH = 32;

/** An empty object for text that is no JSON object. The core names the fault when the file is added. */
export function parsedFile(json: string): Tree {
  try {
    return Object(JSON.parse(json.replace(/^\uFEFF/, ""))) as Tree;
  } catch {
    return {};
  }
}

const incumbentOf = (area: unknown): string => `incumbent:${String(area)}`;

function namesOf({ id, area, incumbent }: Tree): string[] {
  return [...(typeof id === "string" ? [id] : []), ...(incumbent ? [incumbentOf(area)] : [])];
}

function referencesIn(file: Tree): TariffReference[] {
  const plansByTariff = new Map<string, string[]>();
  const whole = new Set(typeof file.extends === "string" ? [file.extends] : []);
  const areas = Object.values(Object(file.plans) as Tree).map((plan) => (Object(plan) as Tree).area ?? file.area);
  const visit = (node: object, depth: number): void => {
    for (const [key, value] of Object.entries(node) as [string, unknown][]) {
      if (typeof value === "object" && value && depth < MAX_DEPTH) visit(value, depth + 1);
      if (typeof value !== "string" || !REFERRING_KEYS.includes(key)) continue;
      const [tariff = "", plan] = value.split("/");
      if (plan !== undefined) plansByTariff.set(tariff, [...new Set(plansByTariff.get(tariff)).add(plan)]);
      else if (key === "follows" && value === "incumbent")
        for (const area of new Set(areas)) whole.add(incumbentOf(area));
    }
  };
  visit(file, 0);
  const partly = [...plansByTariff].filter(([name]) => !whole.has(name)).map(([name, plans]) => ({ name, plans }));
  return [...[...whole].map((name) => ({ name })), ...partly];
}

/** The names by which others build on a tariff file's text: its id and, on an incumbent's file, `incumbent:AREA`. */
export const idsOf = (json: string): string[] => namesOf(parsedFile(json));

/** The tariffs that a tariff file's text refers to. */
export const referencesOf = (json: string): TariffReference[] => referencesIn(parsedFile(json));

/** Orders tariff files so that each comes after those it builds on, and otherwise as given. */
export function inLoadOrder<File>(files: readonly File[], textOf: (file: File) => string): File[] {
  const entries = files.map((file) => {
    const parsed = parsedFile(textOf(file));
    return { file, ids: namesOf(parsed), references: referencesIn(parsed), seen: false };
  });
  const ordered: File[] = [];
  const visit = (entry: (typeof entries)[number]): void => {
    if (entry.seen) return;
    entry.seen = true;
    for (const { name } of entry.references) {
      if (!entry.ids.includes(name)) entries.filter(({ ids }) => ids.includes(name)).forEach(visit);
    }
    ordered.push(entry.file);
  };
  entries.forEach(visit);
  return ordered;
}
