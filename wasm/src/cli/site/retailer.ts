// A retailer's folder: config.json, the files that it names, and every file in tariffs/ and prices/.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { addFiles, type DataFile } from "../../data-files.js";
import type { Engine } from "../../engine.js";
import { isAddress, ownTariffs, type SiteSettings } from "../../settings.js";
import type { TariffInfo } from "../../types/catalog.js";
import { decodeText } from "../../usage/decode.js";
import { Refusal } from "../arguments.js";
import { settingsIn, settingsRefusal } from "./settings-file.js";

export const TARIFF_FOLDER = "tariffs";
export const PRICE_FOLDER = "prices";

const IMAGE_TYPES: Partial<Record<string, string>> = {
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".webp": "image/webp",
};

export interface Retailer {
  folder: string;
  /** With every tariff and price file listed, as the site will fetch them. */
  settings: SiteSettings;
  /** In the order in which they are loaded. Each name is a path inside the folder, with `/`. */
  files: (DataFile & { tariff?: TariffInfo })[];
  logo?: { name: string; type: string; bytes: Buffer };
  /** The retailer's own tariffs. */
  own: TariffInfo[];
}

export const addressOf = (name: string): string => name.split("/").map(encodeURIComponent).join("/");

/** The file that an address in config.json stands for. */
function nameOf(folder: string, key: string, address: string): string {
  const isFile = (name: string) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile();
  const path = address.replace(/[?#].*/, "").replaceAll("\\", "/");
  const name = posix.normalize(isFile(path) ? path : path.replace(/(%[\da-f]{2})+/gi, decodeURIComponent));
  if (!/^(\/|\.\.\/)|:/.test(name) && isFile(name)) return name;
  throw settingsRefusal(key, {
    ja: `「${address}」は ${folder} の中にありません。ファイルをこのフォルダーに置き、フォルダーから見た場所を書いてください。`,
    en: `"${address}" is not in ${folder}. Put the file in that folder, and give its path from there.`,
  });
}

function namesIn(folder: string, inner: string): string[] {
  const names = existsSync(join(folder, inner)) ? readdirSync(join(folder, inner)).sort() : [];
  return names.filter((name) => /^[^.~].*\.(json|csv)$/i.test(name)).map((name) => `${inner}/${name}`);
}

function logoIn(folder: string, address: string): Retailer["logo"] {
  const name = nameOf(folder, "logo", address);
  const type = IMAGE_TYPES[extname(name).toLowerCase()];
  if (type) return { name, type, bytes: readFileSync(join(folder, name)) };
  throw settingsRefusal("logo", {
    ja: "SVG、PNG、JPEG、WebP のどれかのファイルにしてください。",
    en: "Use an SVG, PNG, JPEG or WebP file.",
  });
}

function loaded(engine: Engine, folder: string, names: string[]): Retailer["files"] {
  const files = names.map((name) => ({ name, text: decodeText(readFileSync(join(folder, name))) }));
  const fileOfId = new Map<string, string>();
  return addFiles(engine, files).map(({ file, tariff, error }) => {
    if (error) throw error.inFile(join(folder, file.name));
    const other = tariff && fileOfId.get(tariff.id);
    if (tariff && other) {
      throw new Refusal({
        ja: `${other} と ${file.name} は、どちらも id が「${tariff.id}」です。古いほうをフォルダーの外に移すか、id を変えてください。`,
        en: `${other} and ${file.name} both have the id "${tariff.id}". Move the older out of the folder, or change an id.`,
      });
    }
    if (tariff) fileOfId.set(tariff.id, file.name);
    return { ...file, tariff };
  });
}

/** Every name in the settings must stand for a tariff or plan that the site will offer. */
function checkNames({ tariffs, defaultPlan }: SiteSettings, known: TariffInfo[], fileIds: string[]): void {
  const unknown = tariffs.find((entry) => entry !== "*" && !isAddress(entry) && !known.some(({ id }) => id === entry));
  if (unknown !== undefined) {
    throw settingsRefusal("tariffs", {
      ja: `「${unknown}」という料金表はありません。一覧は denkidai tariffs で確かめられます。`,
      en: `There is no tariff "${unknown}". denkidai tariffs lists them.`,
    });
  }
  const offered = known.filter(({ id }) => fileIds.includes(id) || tariffs.includes(id) || tariffs.includes("*"));
  const plans = offered.find(({ id }) => id === defaultPlan?.tariff)?.plans ?? [];
  if (defaultPlan && !plans.some(({ id, priced }) => id === defaultPlan.plan && priced)) {
    const name = `${defaultPlan.tariff}/${defaultPlan.plan}`;
    throw settingsRefusal("defaultPlan", {
      ja: `${name} は、このサイトのプランにありません。料金表とプランの id を確かめるか、この項目を消してください。`,
      en: `${name} is not among this site's plans. Check the ids of the tariff and the plan, or remove the key.`,
    });
  }
}

function firstPlanOf(tariffs: TariffInfo[]): SiteSettings["defaultPlan"] {
  const ids = tariffs.flatMap(({ id, plans }) =>
    plans.filter(({ priced, closed }) => priced && !closed).map((plan) => ({ tariff: id, plan: plan.id })),
  );
  return ids[0];
}

/** Reads the folder and adds its files to the engine. It throws at the first fault. */
export function openRetailer(engine: Engine, folder: string): Retailer {
  const written = settingsIn(folder);
  const names = new Set([
    ...written.prices.map((address) => nameOf(folder, "prices", address)),
    ...namesIn(folder, PRICE_FOLDER),
    ...written.tariffs.filter(isAddress).map((address) => nameOf(folder, "tariffs", address)),
    ...namesIn(folder, TARIFF_FOLDER),
  ]);
  const logo = written.logo === undefined ? undefined : logoIn(folder, written.logo);
  const files = loaded(engine, folder, [...names]);
  const fromFiles = files.flatMap(({ tariff }) => tariff ?? []);
  const fileIds = fromFiles.map(({ id }) => id);
  const known = engine.tariffs().tariffs;
  checkNames(written, known, fileIds);
  const addresses = (ofTariffs: boolean) =>
    files.filter(({ tariff }) => Boolean(tariff) === ofTariffs).map(({ name }) => addressOf(name));
  const settings = {
    ...written,
    logo: logo && addressOf(logo.name),
    tariffs: [...written.tariffs.filter((entry) => !isAddress(entry)), ...addresses(true)],
    prices: addresses(false),
    defaultPlan: written.defaultPlan ?? firstPlanOf(fromFiles),
  };
  const own = known.filter(({ id }) => ownTariffs(settings, fileIds).includes(id));
  return { folder, settings, files, logo, own };
}
