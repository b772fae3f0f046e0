// The sign-up quote and its example page, in build/site/quote/. The folder needs nothing outside itself.
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { at, bytesAt, oneScript } from "./one-script.mjs";

/** Named by content, so that a cached script never meets the engine of another release. */
function hashed(name) {
  const source = bytesAt(`../wasm/dist/${name}`);
  const hash = createHash("sha256").update(source).digest("hex").slice(0, 10);
  return { fileName: name.replace(".", `-${hash}.`), source };
}

const SCRIPT = "denkidai-quote.js";
const wasm = hashed("core.wasm");
const bundled = hashed("bundled.json");
const example = readdirSync(at("quote-example")).map((name) => ({
  fileName: `example/${name}`,
  source: bytesAt(`quote-example/${name}`),
}));
const notices = { fileName: "THIRD_PARTY_NOTICES.txt", source: `\ufeff${bytesAt("../THIRD_PARTY_NOTICES")}` };

const config = oneScript({
  entry: "src/quote/main.ts",
  outDir: "../build/site/quote",
  fileName: SCRIPT,
  constants: { WASM_FILE: wasm.fileName, BUNDLED_FILE: bundled.fileName },
  plugin: {
    name: "quote-files",
    generateBundle(_, { [SCRIPT]: script }) {
      // A page may include the script twice. The second does nothing, not even name a Trusted Types policy again.
      script.code = `if(!customElements.get("denkidai-quote")){${script.code}}\n`;
      for (const file of [wasm, bundled, notices, ...example]) this.emitFile({ type: "asset", ...file });
    },
  },
});

export default {
  ...config,
  // A classic script is read in the host page's encoding, which may be Shift_JIS.
  esbuild: { charset: "ascii" },
  build: { ...config.build, emptyOutDir: true },
};
