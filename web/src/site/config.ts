// Fetches the operator's config.json, and the files that it names.
import { type DataFile, decodeText, DEFAULT_SETTINGS as DEFAULTS, isAddress, readSettings } from "denkidai/core";
import type { SiteSettings as Config } from "denkidai/core";
import { attempt } from "../shared/outcome.js";
import type { Listing } from "../shared/search.js";

const CONFIG = "config.json";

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

/** Whether the settings differ from the defaults in whose site it is, or in what it bills on. */
export function isCustomised({ name, tariffs, prices }: Config): boolean {
  return JSON.stringify([name, tariffs, prices]) !== JSON.stringify([DEFAULTS.name, DEFAULTS.tariffs, DEFAULTS.prices]);
}

function readConfig(text: string): Pick<Operator, "config" | "faults"> {
  const { value, problem } = attempt(() => readSettings(JSON.parse(text) as object));
  if (problem) throw new SettingsError(`${CONFIG}: ${problem.message}`);
  const faults = value.faultyKeys.map((key) => `${CONFIG}: /${key}`);
  // The default would offer, or rank, every company.
  if (value.faultyKeys.some((key) => key === "tariffs" || key === "rankRivals"))
    throw new SettingsError(faults.join(", "));
  return { config: value.settings, faults };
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
