// The website, in build/site/. Every address in it is relative, so it works from any sub-path.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { VitePWA } from "vite-plugin-pwa";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Starts the downloads of the engine and the tariffs beside that of the script that needs them. */
const preloadEngine = {
  name: "preload-engine",
  transformIndexHtml: (_, { chunk }) =>
    [...chunk.viteMetadata.importedAssets]
      .filter((name) => /\.(wasm|json)$/.test(name))
      .map((name) => ({
        tag: "link",
        attrs: { rel: "preload", as: "fetch", crossorigin: true, href: `./${name}` },
        injectTo: "head",
      })),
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
    globPatterns: ["index.html", "assets/*", "icon*", "*.txt"],
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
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
  plugins: [preloadEngine, notices, offline],
  build: {
    outDir: at("../build/site"),
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
  },
};
