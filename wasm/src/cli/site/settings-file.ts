// Reads config.json for `denkidai site`. The pages pass over a faulty setting, but here it can still be put right.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readSettings, SCREENS, type SiteSettings } from "../../settings.js";
import type { Label } from "../../types/common.js";
import { decodeText } from "../../usage/decode.js";
import { Refusal } from "../arguments.js";

export const SETTINGS_FILE = "config.json";

const EXAMPLES = new Map(
  Object.entries({
    formatVersion: 1,
    name: "〇〇でんき",
    language: "ja",
    colours: { accent: "#1d4ed8" },
    logo: "logo.svg",
    footer: "〇〇株式会社",
    apply: "https://www.example.com/apply",
    url: "https://www.example.com/denki/",
    screens: SCREENS.slice(0, 3),
    rankRivals: false,
    tariffs: ["*"],
    prices: ["own/fuel.json"],
    defaultPlan: { tariff: "tepco", plan: "metered-b" },
  } satisfies Record<keyof SiteSettings | "formatVersion", unknown>),
);

export const settingsRefusal = (key: string, { ja, en }: Label): Refusal =>
  new Refusal({ ja: `${SETTINGS_FILE} の "${key}": ${ja}`, en: `${SETTINGS_FILE}, "${key}": ${en}` });

function faultAt(key: string): Refusal {
  const [example, keys] = [JSON.stringify(EXAMPLES.get(key)), [...EXAMPLES.keys()].join(", ")];
  return settingsRefusal(
    key,
    EXAMPLES.has(key)
      ? { ja: `値が読めません。${example} のように書いてください。`, en: `Cannot read it. Write it like ${example}.` }
      : { ja: `この項目はありません。使える項目: ${keys}`, en: `There is no such key. Known keys: ${keys}` },
  );
}

function parsed(path: string): object {
  try {
    const file: unknown = JSON.parse(decodeText(readFileSync(path)));
    if (file instanceof Object && !Array.isArray(file)) return file;
    throw new Error("{ … }");
  } catch (error) {
    const { message } = error as Error;
    throw new Refusal({
      ja: `${path} を JSON として読めません。カンマと引用符を確かめてください (${message})。`,
      en: `Cannot read ${path} as JSON. Check its commas and quotation marks (${message}).`,
    });
  }
}

export function settingsIn(folder: string): SiteSettings {
  const path = join(folder, SETTINGS_FILE);
  if (!existsSync(path)) {
    throw new Refusal({
      ja: `${path} がありません。フォルダーの名前を確かめるか、denkidai init ${folder} で作ってください。`,
      en: `There is no ${path}. Check the folder's name, or make it with: denkidai init ${folder}`,
    });
  }
  const { settings, faultyKeys } = readSettings(parsed(path));
  if (faultyKeys[0] !== undefined) throw faultAt(faultyKeys[0]);
  const unknown = settings.screens?.find((screen) => !SCREENS.some((known) => known === screen));
  if (unknown !== undefined) {
    throw settingsRefusal("screens", {
      ja: `「${unknown}」という画面はありません。${SCREENS.join(", ")} から選んでください。`,
      en: `There is no screen "${unknown}". Choose from ${SCREENS.join(", ")}.`,
    });
  }
  return settings;
}
