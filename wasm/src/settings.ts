// An operator's config.json. The site, the quote and the kiosk all follow it, and `denkidai site` checks it.
import type { Label, Language, PlanId } from "./types/common.js";

/** The site's screens, by the names that addresses and `screens` use. */
export const SCREENS = [
  "bill",
  "record",
  "scenarios",
  "usage",
  "adjustment",
  "own-plan",
  "tools",
  "solar",
  "prices",
  "about",
] as const;

/**
 * The content of `config.json`, which the site, the quote element and the kiosk all follow. Every key is optional.
 * The file may also have `"formatVersion": 1`, and a `$comment` that is ignored.
 */
export interface SiteSettings {
  /** The heading and title of every page. The default is 電気代シミュレーター. */
  name: Label | string;
  /** The language until the visitor switches. The default is `ja`. */
  language: Language;
  /** The brand's colours. By default the site's own are used. */
  colours: {
    /** The colour of totals and controls, as `#rrggbb`. */
    accent?: string;
    /** The same colour in dark mode, as `#rrggbb`. By default it is derived from `accent`. */
    accentDark?: string;
  };
  /** The address of an image that stands beside the name. None by default. */
  logo?: string;
  /** A line at the foot of every page and printout. None by default. */
  footer?: Label | string;
  /** The address of the page on which a customer applies for the operator's plans. None by default. */
  apply?: string;
  /** The address at which the site is published, for the QR code on the kiosk's printout. None by default. */
  url?: string;
  /** The site's screens that are shown beside the bill, by the names in `SCREENS`. All of them by default. */
  screens?: string[];
  /** Whether other companies' plans are ranked beside the operator's. They are unless it is `false`. */
  rankRivals?: boolean;
  /** Bundled ids, `*` for all of them, and addresses of tariff files. `["*"]` by default. */
  tariffs: string[];
  /** Addresses of price files and JEPX files. None by default. */
  prices: string[];
  /** The plan that the site opens on. By default TEPCO's 従量電灯B if it is offered, and else the first plan. */
  defaultPlan?: PlanId;
}

/** The settings that apply where `config.json` gives none. */
export const DEFAULT_SETTINGS: SiteSettings = {
  name: { ja: "電気代シミュレーター", en: "Electricity bill estimator" },
  language: "ja",
  colours: {},
  tariffs: ["*"],
  prices: [],
};

type Check = (value: unknown) => boolean;
const isText: Check = (value) => typeof value === "string";
const isTexts: Check = (value) => Array.isArray(value) && value.every(isText);
const hasTexts = (value: unknown, ...keys: string[]) => keys.every((key) => isText(Reflect.get(Object(value), key)));
const isLabel: Check = (value) => isText(value) || hasTexts(value, "ja", "en");
const isWebAddress: Check = (value) => isText(value) && /^https?:\/\/[^\s/?#]+\S*$/.test(String(value));
const isColour = ([key, value]: [string, unknown]) =>
  /^accent(Dark)?$/.test(key) && /^#([\da-f]{3}){1,2}$/i.test(String(value));

const CHECKS = {
  $comment: (value) => isText(value) || isTexts(value),
  formatVersion: (value) => value === 1,
  name: isLabel,
  language: (value) => value === "ja" || value === "en",
  colours: (value) => value instanceof Object && Object.entries(value).every(isColour),
  logo: isText,
  footer: isLabel,
  apply: isWebAddress,
  url: isWebAddress,
  screens: isTexts,
  rankRivals: (value) => typeof value === "boolean",
  tariffs: isTexts,
  prices: isTexts,
  defaultPlan: (value) => hasTexts(value, "tariff", "plan"),
} satisfies Record<keyof SiteSettings | "$comment" | "formatVersion", Check>;

/** Takes the parsed file. A key that is unknown or has a faulty value is named in `faultyKeys`, and keeps its default. */
export function readSettings(file: object): { settings: SiteSettings; faultyKeys: string[] } {
  const checks = new Map<string, Check>(Object.entries(CHECKS));
  const entries = Object.entries(file);
  const sound = entries.filter(([key, value]) => checks.get(key)?.(value));
  const settings: SiteSettings = { ...DEFAULT_SETTINGS, ...Object.fromEntries(sound) };
  if (settings.tariffs.length === 0) settings.tariffs = DEFAULT_SETTINGS.tariffs;
  return { settings, faultyKeys: entries.filter((entry) => !sound.includes(entry)).map(([key]) => key) };
}

/** Whether an entry of `tariffs` is a file's address, and not a bundled id. */
export const isAddress = (entry: string): boolean => /[./]/.test(entry);

/** The ids of the operator's own tariffs: those of its files, or without any, the one that its site opens on. */
export function ownTariffs({ defaultPlan }: SiteSettings, idsOfFiles: readonly string[]): string[] {
  if (idsOfFiles.length > 0) return [...idsOfFiles];
  return defaultPlan ? [defaultPlan.tariff] : [];
}
