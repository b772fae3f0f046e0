// The sign-up quote and its example page, in wasm/pages/quote/. The folder needs nothing outside itself.
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { QUOTE_TARGET } from "./old-browsers.mjs";
import { at, bytesAt, oneScript } from "./one-script.mjs";
import { BUNDLED_NEEDS, prices, tariffs } from "./quote-data.mjs";

/** Named by content, so that a cached script never meets the engine of another release. */
function hashed(name, source) {
  const hash = createHash("sha256").update(source).digest("hex").slice(0, 10);
  return { fileName: name.replace(/\.\w+$/, `-${hash}$&`), source };
}

const SCRIPT = "denkidai-quote.js";
const wasm = hashed("quote.wasm", bytesAt("../wasm/dist/quote.wasm"));
const priceFile = hashed("prices.json", JSON.stringify(prices));
const tariffFiles = [...tariffs].map(([id, text]) => [id, hashed(`tariffs/${id}.json`, text)]);
// The paste box reads a bill of any company, on the whole core.
const whole = {
  wasm: hashed("core.wasm", bytesAt("../wasm/dist/core.wasm")),
  glue: hashed("core.js", bytesAt("../wasm/dist/core.mjs")),
  data: hashed("bundled.json", bytesAt("../wasm/dist/bundled.json")),
};
const FILES = {
  whole: { wasm: whole.wasm.fileName, glue: whole.glue.fileName, data: whole.data.fileName },
  wasm: wasm.fileName,
  prices: priceFile.fileName,
  tariffs: Object.fromEntries(tariffFiles.map(([id, { fileName }]) => [id, fileName])),
};
const example = readdirSync(at("quote-example")).map((name) => ({
  fileName: `example/${name}`,
  source: bytesAt(`quote-example/${name}`),
}));
const notices = { fileName: "THIRD_PARTY_NOTICES.txt", source: `\ufeff${bytesAt("../THIRD_PARTY_NOTICES")}` };

const config = oneScript({
  entry: "src/quote/main.ts",
  outDir: "../wasm/pages/quote",
  fileName: SCRIPT,
  constants: { FILES, BUNDLED_NEEDS },
  plugin: {
    name: "quote-files",
    generateBundle(_, { [SCRIPT]: script }) {
      // A page may include the script twice. The second does nothing, not even name a Trusted Types policy again.
      // The function keeps the compiler's helpers from becoming globals.
      // `denkidai site` writes the retailer's settings into OPERATOR.
      script.code = `customElements.get("denkidai-quote")||(()=>{const OPERATOR={files:[]};${script.code}})();\n`;
      const files = [
        wasm,
        priceFile,
        ...Object.values(whole),
        ...tariffFiles.map(([, file]) => file),
        notices,
        ...example,
      ];
      for (const file of files) this.emitFile({ type: "asset", ...file });
    },
  },
});

export default {
  ...config,
  // A classic script is read in the host page's encoding, which may be Shift_JIS.
  esbuild: { charset: "ascii" },
  build: { ...config.build, emptyOutDir: true, target: QUOTE_TARGET },
};
