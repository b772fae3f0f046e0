// The website, in wasm/pages/site/. Every address in it is relative, so it works from any sub-path.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { VitePWA } from "vite-plugin-pwa";
import { billReaders } from "./bill-readers.mjs";
import { siteCatalogue } from "./catalogue.mjs";
import { OLD_BROWSER_SCRIPT, TARGET } from "./old-browsers.mjs";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

const { folder, files, incumbents } = await siteCatalogue();
const { defaultPlan } = JSON.parse(readFileSync(at("public/config.json"), "utf8"));

const catalogue = {
  name: "catalogue",
  generateBundle() {
    for (const [name, source] of files) this.emitFile({ type: "asset", fileName: `${folder}/${name}`, source });
  },
};

/** Starts the first bill's downloads beside that of the script. With `crossorigin`, Safari would fetch them twice. */
const preload = {
  name: "preload",
  transformIndexHtml: (_, { chunk }) =>
    [...chunk.viteMetadata.importedAssets]
      .filter((name) => /\/bill-.*\.wasm$/.test(name))
      .concat(`${folder}/prices.json`, `${folder}/one/${defaultPlan.tariff}.json`)
      .map((name) => ({ tag: "link", attrs: { rel: "preload", as: "fetch", href: `./${name}` }, injectTo: "head" })),
};

/** The page's one inline script, which its policy allows by its hash. */
const startChecks = {
  name: "start-checks",
  transformIndexHtml(html) {
    const children = OLD_BROWSER_SCRIPT + readFileSync(at("watchdog.js"), "utf8").replace(/^\s*(\/\/.*\n)?|\r/gm, "");
    const hash = createHash("sha256").update(children).digest("base64");
    return {
      html: html.replace("'wasm-unsafe-eval'", `$& 'sha256-${hash}'`),
      tags: [{ tag: "script", children, injectTo: "body" }],
    };
  },
};

/** Has Chromium compile the first script whole, off the main thread, while the engine is still on its way. */
const compileEarly = {
  name: "compile-early",
  // It counts only on the first line, so it goes in after Vite's own additions.
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.isEntry) chunk.code = `//# allFunctionsCalledOnLoad\n${chunk.code}`;
      }
    },
  },
};

const notices = {
  name: "third-party-notices",
  generateBundle() {
    // The byte order mark tells a browser the encoding where the host does not.
    const source = `\ufeff${readFileSync(at("../THIRD_PARTY_NOTICES"), "utf8")}`;
    this.emitFile({ type: "asset", fileName: "THIRD_PARTY_NOTICES.txt", source });
  },
};

const offline = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: "電気代シミュレーター",
    short_name: "電気代",
    description: "検針票の数字から、電気料金を1円単位で試算します。",
    lang: "ja",
    background_color: "#f4f3ee",
    theme_color: "#f4f3ee",
    icons: [192, 512].flatMap((size) =>
      ["any", "maskable"].map((purpose) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, purpose })),
    ),
  },
  workbox: {
    // config.json and the files it names are the operator's to change, so the page keeps those itself.
    globPatterns: ["index.html", "assets/*", "assets/data-*/*", "icon*", "*.txt"],
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    // A release that waited would be passed over through any number of reloads.
    skipWaiting: true,
    clientsClaim: true,
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20, // An unoptimised core is several megabytes.
    inlineWorkboxRuntime: true,
  },
});

export default {
  configFile: false,
  root: at("."),
  base: "./",
  logLevel: "warn",
  define: {
    DATA_FOLDER: JSON.stringify(folder),
    SHIPPED_PLAN: JSON.stringify(defaultPlan),
    INCUMBENTS: JSON.stringify(incumbents),
  },
  plugins: [catalogue, preload, startChecks, compileEarly, notices, billReaders, offline],
  build: {
    outDir: at("../wasm/pages/site"),
    emptyOutDir: true,
    target: TARGET,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // The site uses Lit's templates, and none of its custom elements. The whole core's glue is fetched later.
    rollupOptions: {
      treeshake: { moduleSideEffects: (id) => !/lit-element|reactive-element|dist.(whole\.js|core\.mjs)/.test(id) },
    },
  },
};
