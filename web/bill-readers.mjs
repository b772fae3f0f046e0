// pdf.js, tesseract.js and the Japanese model, as files of the site. They are fetched only for a PDF or a picture.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

const at = (path) => new URL(`../node_modules/${path}`, import.meta.url);
const PACKAGES = ["pdfjs-dist", "tesseract.js", "tesseract.js-core", "@tesseract.js-data/jpn"];
/** The character maps of Japanese fonts that a PDF names and does not embed. */
const JAPANESE_MAP = /^(Adobe-Japan1-UCS2|UniJIS-|90msp?-RKSJ|83pv-RKSJ|EUC-|[HV]\.|LICENSE)/;

const versions = PACKAGES.map((name) => JSON.parse(readFileSync(at(`${name}/package.json`))).version);
export const READERS_FOLDER = `readers-${createHash("sha256").update(versions.join()).digest("hex").slice(0, 8)}`;

const inFolder = (folder, names, prefix = "") => names.map((name) => [prefix + name, `${folder}/${name}`]);

// Some hosts serve `.mjs` with a type that browsers refuse, so scripts end in `.js`.
const FILES = [
  ["pdf.js", "pdfjs-dist/legacy/build/pdf.min.mjs"],
  ["pdf.worker.js", "pdfjs-dist/legacy/build/pdf.worker.min.mjs"],
  ["LICENSE_PDFJS", "pdfjs-dist/LICENSE"],
  ...inFolder(
    "pdfjs-dist/wasm",
    readdirSync(at("pdfjs-dist/wasm")).filter((name) => !name.endsWith(".js")),
  ),
  ...inFolder(
    "pdfjs-dist/cmaps",
    readdirSync(at("pdfjs-dist/cmaps")).filter((name) => JAPANESE_MAP.test(name)),
    "cmaps/",
  ),
  ["tesseract.js", "tesseract.js/dist/tesseract.esm.min.js"],
  ["tesseract.worker.js", "tesseract.js/dist/worker.min.js"],
  ["LICENSE_TESSERACT", "tesseract.js-core/LICENSE"],
  ...inFolder("tesseract.js/dist", ["worker.min.js.LICENSE.txt"]),
  // A browser fetches the one that it can run.
  ...inFolder(
    "tesseract.js-core",
    ["", "simd-", "relaxedsimd-"].map((kind) => `tesseract-core-${kind}lstm.wasm.js`),
  ),
  ...inFolder("@tesseract.js-data/jpn/4.0.0_best_int", ["jpn.traineddata.gz"]),
];

export const billReaders = {
  name: "bill-readers",
  config: () => ({ define: { READERS_FOLDER: JSON.stringify(READERS_FOLDER) } }),
  generateBundle() {
    for (const [name, path] of FILES)
      this.emitFile({ type: "asset", fileName: `${READERS_FOLDER}/${name}`, source: readFileSync(at(path)) });
  },
};
