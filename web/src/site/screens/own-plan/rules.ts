// The rules of a loaded plan on one day, with what it inherits filled in, as far as the form needs them.
import type { Label } from "denkidai/core";

type Figure = string | number;
export type Words = Label | string;
export type Price = Figure | { yen?: Figure; season?: string; voltage?: Figure; sizeBelow?: Figure }[];
export interface Block {
  upTo?: Figure;
  price?: Price;
  amount?: Figure;
}
export interface Time {
  from?: string;
  to?: string;
  days?: string;
  season?: string;
}
export interface Charge {
  name: Words;
  per: string;
  price?: Figure;
  prices?: { price: Figure }[];
}
export type Extras = Record<string, { name: Words; optional?: boolean }>;

export interface Rules {
  basic?: {
    per: string;
    price: Figure | Record<string, Figure>;
    flat?: { upTo?: Figure; price: Figure };
    pricePerKva?: Figure;
    every?: string;
    noUseShare?: Figure;
    coversKwh?: Figure;
  };
  energy?: { price?: Price; blocks?: Block[]; bands?: Record<string, Price | { blocks: Block[] }> };
  seasons?: { list: { id: string; name: Words; from?: string; to?: string }[] };
  timeBands?: { daysOff?: string[]; list: { id: string; name: Words; times: "rest" | Time[] }[]; note?: Words };
  minimum?: { amount: Figure };
  charges?: Record<string, Charge>;
  discounts?: Extras;
  fees?: Extras;
  rewards?: Extras;
  scope?: { use?: string };
  adjustment?: object;
  marketAdjustment?: object;
  contract?: object;
  billing?: object;
  proration?: object;
  powerFactor?: object;
}

const NAMES = [
  ...["basic", "energy", "seasons", "timeBands", "minimum", "charges", "discounts", "fees", "rewards", "scope"],
  ...["adjustment", "marketAdjustment", "contract", "billing", "proration", "powerFactor"],
];
const BY_ID = /^(charges|discounts|fees|rewards)$/;
/** Of each set a rule has one, and the nearest wins. */
const ALTERNATIVES = [
  ["price", "blocks", "bands", "spot", "prices"],
  ["amount", "share", "perKwh", "tiers"],
];

type Tree = Record<string, unknown>;
interface Owner extends Tree {
  extends?: string;
  versions?: (Tree & { from: string })[];
}
interface File extends Owner {
  id: string;
  rules?: Tree;
  plans: Record<string, Owner | undefined>;
}

/** Keys that only say where a rule came from do not hold for a copy that the user may change. */
function merged(layers: readonly Tree[], byId: boolean): Tree {
  const rule: Tree = {};
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const rivals = ALTERNATIVES.find((keys) => !byId && keys.includes(key)) ?? [key];
    if (/^(sameAs|basis)$/.test(key) || rivals.some((each) => each in rule)) continue;
    const entries = byId && value ? layers.map((layer) => (layer[key] ?? {}) as Tree) : undefined;
    rule[key] = entries ? merged(entries, false) : value;
  }
  return Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== null));
}

/** The engine has accepted these files, so their references neither dangle nor loop. */
export function rulesOf(
  textOf: (tariff: string) => string | undefined,
  tariff: string,
  plan: string,
  day: string,
): Rules {
  const inForce = ({ versions }: Owner) => versions?.findLast(({ from }) => from <= day);
  const files = new Map<string, File>();
  const fileOf = (id: string) =>
    files.get(id) ?? (files.set(id, JSON.parse(textOf(id) ?? '{"plans":{}}') as File).get(id) as File);
  const named = (reference: string, from: string): [string, string] => {
    const [first = "", second] = reference.split("/");
    return second === undefined ? [from, first] : [first, second];
  };
  const owners = (id: string, name: string): { id: string; tree: Tree }[] => {
    const file = fileOf(id);
    const own = file.plans[name] ?? {};
    const at = (...trees: (Tree | undefined)[]) => trees.map((tree) => ({ id, tree: tree ?? {} }));
    const [mine, common] = [at(inForce(own), own), at(inForce(file), file.rules)];
    const parent = own.extends ? named(own.extends, id) : file.extends ? ([file.extends, name] as const) : undefined;
    if (parent?.[0] === id) return [...mine, ...owners(...parent)];
    return [...mine, ...common, ...(parent ? owners(parent[0], parent[1]) : [])];
  };
  const layers = (rule: string, from: readonly [string, string]): Tree[] => {
    const found: Tree[] = [];
    for (const { id, tree } of owners(...from)) {
      const layer = tree[rule] as (Tree & { sameAs?: string }) | null | undefined;
      if (layer === null) break;
      if (layer) found.push(layer);
      if (layer?.sameAs) return [...found, ...layers(rule, named(layer.sameAs, id))];
    }
    return found;
  };
  const all = NAMES.map((name) => [name, layers(name, [tariff, plan])] as const).filter(([, found]) => found[0]);
  return Object.fromEntries(all.map(([name, found]) => [name, merged(found, BY_ID.test(name))]));
}
