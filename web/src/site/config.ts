// The operator's config.json: its form, and the files that it names.
import { type DataFile, decodeText, type Label, type Language, type PlanId } from "denkidai/core";
import { label } from "../shared/language.js";
import { attempt } from "../shared/outcome.js";
import type { Listing } from "../shared/search.js";

const CONFIG = "config.json";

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

export interface Fetched extends Operator {
  /** The files that the host did not give, each with its answer. */
  missing: string[];
  /** The host has no config.json. */
  absent?: string;
}

/** The settings do not say what to offer. Its message names the places. */
export class SettingsError extends Error {}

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

/** Whether the settings differ from the defaults in whose site it is, or in what it bills on. */
export function isCustomised({ name, tariffs, prices }: Config): boolean {
  return JSON.stringify([name, tariffs, prices]) !== JSON.stringify([DEFAULTS.name, DEFAULTS.tariffs, DEFAULTS.prices]);
}

export const isAddress = (entry: string): boolean => /[./]/.test(entry);

function readConfig(text: string): Pick<Operator, "config" | "faults"> {
  const { value, problem } = attempt(() => Object.entries(JSON.parse(text) as object));
  if (problem) throw new SettingsError(`${CONFIG}: ${problem.message}`);
  const sound = value.filter(([key, setting]) => CHECKS.get(key)?.(setting));
  const faults = value.filter((entry) => !sound.includes(entry)).map(([key]) => `${CONFIG}: /${key}`);
  // The default would offer every company.
  if (faults.includes(`${CONFIG}: /tariffs`)) throw new SettingsError(faults.join(", "));
  const config: Config = { ...DEFAULTS, ...Object.fromEntries(sound) };
  return { config: config.tariffs.length > 0 ? config : { ...config, tariffs: DEFAULTS.tariffs }, faults };
}

const fetchFresh = (address: string) => fetch(address, { cache: "no-cache" });
const refusal = (name: string, { status }: Response) => `${name}: HTTP ${status}`;
const isHere = (address: string) => attempt(() => new URL(address, location.href).origin).value === location.origin;

/** Rejects if the network fails, or with a `SettingsError` if config.json is refused or cannot be read. */
export async function fetchOperator(): Promise<Fetched> {
  const answer = await fetchFresh(CONFIG);
  if (answer.status === 404)
    return { config: DEFAULTS, files: [], faults: [], missing: [], absent: refusal(CONFIG, answer) };
  if (!answer.ok) throw new SettingsError(refusal(CONFIG, answer));
  const { config, faults } = readConfig(decodeText(await answer.arrayBuffer()));
  const names = [...config.prices, ...config.tariffs.filter(isAddress)];
  const results = await Promise.all(
    names.map(async (name): Promise<DataFile | string> => {
      if (!isHere(name)) return name;
      const file = await fetchFresh(name);
      return file.ok ? { name, text: decodeText(await file.arrayBuffer()) } : refusal(name, file);
    }),
  );
  const files = results.filter((each) => typeof each !== "string");
  return { config, files, faults, missing: results.filter((each) => typeof each === "string") };
}

/** The places in config.json that name a tariff or a plan that is not there. */
export function unknownNames({ tariffs, defaultPlan }: Config, offered: readonly Listing[]): string[] {
  const plansOf = (id: string) => offered.filter(({ tariff }) => tariff.id === id);
  const places = tariffs.filter((entry) => entry !== "*" && !isAddress(entry) && plansOf(entry).length === 0);
  const known = !defaultPlan || plansOf(defaultPlan.tariff).some(({ plan }) => plan.id === defaultPlan.plan);
  return [...places.map((id) => `${CONFIG}: /tariffs ${id}`), ...(known ? [] : [`${CONFIG}: /defaultPlan`])];
}
