// Puts a retailer's settings and files into the built pages. The checkout's own site is made in the same way.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { readableColours } from "../../colours.js";
import type { Engine } from "../../engine.js";
import { DEFAULT_SETTINGS } from "../../settings.js";
import { Refusal } from "../arguments.js";
import { escaped, replaced, scriptJson, wordsIn } from "./html.js";
import { addressOf, type Retailer } from "./retailer.js";
import { SETTINGS_FILE } from "./settings-file.js";
import { signUpPage } from "./sign-up-page.js";

/** What web/build.mjs has made: site/, quote/ and kiosk.html. */
const PAGES = fileURLToPath(new URL("../../../pages", import.meta.url));
const ICONS = ["icon.svg", "icon-192.png", "icon-512.png"];

/** Each file's content, by its path inside the site. */
export type SiteFiles = Map<string, Buffer | string>;

function builtPages(): SiteFiles {
  if (!existsSync(PAGES)) {
    throw new Refusal({
      ja: "ページがまだビルドされていません。scripts/build を実行してください。",
      en: "The pages are not built yet. Run scripts/build.",
    });
  }
  const paths = readdirSync(PAGES, { recursive: true, encoding: "utf8" });
  const nameOf = (path: string) => path.replaceAll(sep, "/").replace(/^site\//, "");
  return new Map(
    paths
      .filter((path) => statSync(join(PAGES, path)).isFile())
      .map((path) => [nameOf(path), readFileSync(join(PAGES, path))]),
  );
}

function edit(site: SiteFiles, name: string, change: (text: string) => string): void {
  site.set(name, change(String(site.get(name))));
}

/** The service worker knows each file by its MD5, and fetches it again only when that changes. */
function replacePrecached(site: SiteFiles, name: string, content: Buffer | string): void {
  const revision = (bytes: Buffer | string = "") => createHash("md5").update(bytes).digest("hex");
  edit(site, "sw.js", (worker) => worker.replaceAll(revision(site.get(name)), revision(content)));
  site.set(name, content);
}

function addOwnFiles(site: SiteFiles, prefix: string, { files, logo }: Retailer): void {
  for (const { name, content } of [
    ...files.map(({ name, text }) => ({ name, content: text })),
    ...(logo ? [{ name: logo.name, content: logo.bytes }] : []),
  ]) {
    if (site.has(prefix + name) && !ICONS.includes(name)) {
      throw new Refusal({
        ja: `${name} は、サイト自身のファイルと同じ名前です。名前を変えてください。`,
        en: `${name} has the name of one of the site's own files. Rename it.`,
      });
    }
    site.set(prefix + name, content);
  }
}

function brandSite(site: SiteFiles, retailer: Retailer): void {
  const { folder, settings } = retailer;
  const [name, usualName] = [wordsIn(settings, settings.name), wordsIn(DEFAULT_SETTINGS, DEFAULT_SETTINGS.name)];
  if (name !== usualName) {
    const page = String(site.get("index.html")).replaceAll(`>${usualName}<`, () => `>${escaped(name)}<`);
    const manifest = { ...(JSON.parse(String(site.get("manifest.webmanifest"))) as object), name, short_name: name };
    replacePrecached(site, "index.html", page);
    replacePrecached(site, "manifest.webmanifest", JSON.stringify(manifest));
  }
  for (const icon of ICONS.filter((each) => existsSync(join(folder, each)))) {
    replacePrecached(site, icon, readFileSync(join(folder, icon)));
  }
  const published = { formatVersion: 1, ...settings, $comment: undefined };
  site.set(SETTINGS_FILE, `${JSON.stringify(published, null, 2)}\n`);
  addOwnFiles(site, "", retailer);
}

/** The quote's folder gets its own copies of the files, so that it can be hosted apart from the site. */
function brandQuote(site: SiteFiles, engine: Engine, retailer: Retailer): void {
  const { settings, files } = retailer;
  // Settings that name no tariff file and no page to apply on are not a retailer's, so the sample page keeps its look.
  const isRetailers = files.some(({ tariff }) => tariff) || settings.apply !== undefined;
  const colours = readableColours(settings.colours);
  const operator = {
    files: files.map(({ name }) => `own/${addressOf(name)}`),
    plan: isRetailers ? settings.defaultPlan : undefined,
    colours,
  };
  edit(site, "quote/denkidai-quote.js", (script) =>
    replaced(script, /(?<=const OPERATOR=)\{files:\[\]\}/, scriptJson(operator)),
  );
  addOwnFiles(site, "quote/own/", retailer);
  if (!isRetailers) return;
  edit(site, "quote/example/index.html", (page) => signUpPage(page, engine, retailer));
  if (colours.accent)
    edit(site, "quote/example/example.css", (css) => replaced(css, /(?<=--brand: )#\w+/, colours.accent ?? ""));
}

function brandKiosk(site: SiteFiles, { settings, files, logo }: Retailer): void {
  const operator = {
    settings: {
      ...settings,
      $comment: undefined,
      logo: logo && `data:${logo.type};base64,${logo.bytes.toString("base64")}`,
    },
    files: files.map(({ name, text }) => ({ name, text })),
  };
  edit(site, "kiosk.html", (page) => replaced(page, /(?<=id="operator">)\{\}/, scriptJson(operator)));
}

export function assemble(engine: Engine, retailer: Retailer): SiteFiles {
  const site = builtPages();
  brandSite(site, retailer);
  brandQuote(site, engine, retailer);
  brandKiosk(site, retailer);
  return site;
}
