// What staff can set.
import { AREAS, type Area } from "denkidai/core";
import { readRecord } from "./storage.js";

export const IDLE_SECONDS = [30, 60, 120, 300];

export interface Settings {
  /** The shop, on the screen and on paper. */
  name: string;
  /** Customers are then not asked for theirs. */
  area: Area | "";
  /** The id of the only tariff whose plans are offered. */
  offer: string;
  idleSeconds: number;
}

export function settingsFrom({ name, area, offer, idleSeconds }: Record<string, unknown>): Settings {
  return {
    name: typeof name === "string" ? name.slice(0, 40) : "",
    area: (Object.keys(AREAS) as Area[]).find((each) => each === area) ?? "",
    offer: typeof offer === "string" ? offer : "",
    idleSeconds: IDLE_SECONDS.find((each) => each === Number(idleSeconds)) ?? 60,
  };
}

export const storedSettings = (): Settings => settingsFrom(readRecord("settings").record);
