// The operator's config.json: its form, and the files that it names.
import type { Label, Language, PlanId, TariffInfo } from "denkidai/core";
import { decodeText } from "../../../wasm/src/usage/decode.js";
import { label } from "../shared/language.js";
import { attempt } from "../shared/outcome.js";
import type { DataFile } from "../shared/price-files.js";
import { SITE_KEY } from "./device.js";

const CONFIG = "config.json";
const PATIENCE_MS = 4000;

export interface Config {
  name: Label | string;
  language: Language;
  colours: { accent?: string; accentDark?: string };
  /** Bundled ids, `*` for all of them, and addresses of tariff files. */
  tariffs: string[];
  /** Addresses of price files and JEPX files. */
  prices: string[];
  defaultPlan?: PlanId;
}

export interface Operator {
  config: Config;
  files: DataFile[];
  /** Places in config.json that were passed over, and files that could not be fetched. */
  faults: string[];
}

const DEFAULTS: Config = {
  name: label("電気代シミュレーター", "Electricity bill estimator"),
  language: "ja",
  colours: {},
  tariffs: ["*"],
  prices: [],
};

type Check = (value: unknown) => boolean;
const isText: Check = (value) => typeof value === "string";
const isTexts: Check = (value) => Array.isArray(value) && value.every(isText);
const hasTexts = (value: unknown, ...keys: string[]) => keys.every((key) => isText(Reflect.get(Object(value), key)));
const isColour = ([key, value]: [string, unknown]) =>
  /^accent(Dark)?$/.test(key) && /^#([\da-f]{3}){1,2}$/i.test(String(value));

const CHECKS = new Map<string, Check>([
  ["formatVersion", (value) => value === 1],
  ["name", (value) => isText(value) || hasTexts(value, "ja", "en")],
  ["language", (value) => value === "ja" || value === "en"],
  ["colours", (value) => value instanceof Object && Object.entries(value).every(isColour)],
  ["tariffs", isTexts],
  ["prices", isTexts],
  ["defaultPlan", (value) => hasTexts(value, "tariff", "plan")],
]);

export const isAddress = (entry: string): boolean => /[./]/.test(entry);

function readConfig(text: string): Pick<Operator, "config" | "faults"> {
  const { value, problem } = attempt(() => Object.entries(JSON.parse(text) as object));
  if (problem) return { config: DEFAULTS, faults: [`${CONFIG}: ${problem.message}`] };
  const sound = value.filter(([key, setting]) => CHECKS.get(key)?.(setting));
  const faults = value.filter((entry) => !sound.includes(entry)).map(([key]) => `${CONFIG}: /${key}`);
  return { config: { ...DEFAULTS, ...Object.fromEntries(sound) }, faults };
}

async function fetchText(address: string): Promise<string | undefined> {
  if (new URL(address, location.href).origin !== location.origin) return undefined;
  const response = await fetch(address, { cache: "no-cache" });
  if (response.status >= 500) throw new Error(response.statusText);
  return response.ok ? decodeText(await response.arrayBuffer()) : undefined;
}

/** Rejects if the network or the server fails part of the way. */
async function fetchOperator(): Promise<Operator> {
  const { config, faults } = readConfig((await fetchText(CONFIG)) ?? "{}");
  const names = [...config.prices, ...config.tariffs.filter(isAddress)];
  const texts = await Promise.all(names.map(fetchText));
  const files = names.flatMap((name, index) => (texts[index] === undefined ? [] : [{ name, text: texts[index] }]));
  return { config, files, faults: [...faults, ...names.filter((_, index) => texts[index] === undefined)] };
}

async function keep(operator: Operator): Promise<void> {
  await (await caches.open(SITE_KEY)).put(CONFIG, new Response(JSON.stringify(operator)));
}

async function kept(): Promise<Operator | undefined> {
  return (await caches.match(CONFIG, { cacheName: SITE_KEY }))?.json();
}

/** The settings and their files are kept as one copy, so a poor connection gives the last whole set, never a mix. */
export async function loadOperator(): Promise<Operator> {
  const fresh = fetchOperator().then(async (operator) => {
    await keep(operator).catch(() => undefined);
    return operator;
  });
  const reached = fresh.catch(() => undefined);
  const copy = await kept().catch(() => undefined);
  if (!copy) return fresh;
  const slow = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  return (await Promise.race([reached, slow])) ?? copy;
}

/** The places in config.json that name a tariff or a plan that is not there. */
export function unknownNames({ tariffs, defaultPlan }: Config, offered: readonly TariffInfo[]): string[] {
  const find = (id: string) => offered.find((tariff) => tariff.id === id);
  const places = tariffs.filter((entry) => entry !== "*" && !isAddress(entry) && !find(entry));
  const known = !defaultPlan || find(defaultPlan.tariff)?.plans.some(({ id }) => id === defaultPlan.plan);
  return [...places.map((id) => `${CONFIG}: /tariffs ${id}`), ...(known ? [] : [`${CONFIG}: /defaultPlan`])];
}
