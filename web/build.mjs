// Builds the pages around wasm/dist/ into wasm/pages/, which the package carries: each has a web/vite.NAME.mjs.
// `denkidai site` then makes build/site/ of them and web/public/, as it does for a retailer. `node web/build.mjs [NAME…]`
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, rmSync } from "node:fs";
import { build } from "vite";
import { checkBudgets } from "./budgets.mjs";
import { at } from "./one-script.mjs";

const OUTPUTS = { site: "site/sw.js", quote: "quote/denkidai-quote.js", kiosk: "kiosk.html" };

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(OUTPUTS);
const missing = Object.keys(OUTPUTS).filter((name) => !existsSync(at(`../wasm/pages/${OUTPUTS[name]}`)));
for (const name of new Set([...asked, ...missing])) {
  const { default: config } = await import(`./vite.${name}.mjs`);
  await build({ configFile: false, ...config });
}

rmSync(at("../build/site"), { recursive: true, force: true });
const command = [at("../wasm/dist/cli/main.js"), "site", at("public"), "--out", at("../build/site")];
const { status } = spawnSync(process.execPath, [...command, "--lang", "en"], {
  stdio: ["ignore", "ignore", "inherit"],
});
if (status !== 0) process.exit(1);
copyFileSync(at("../build/site/kiosk.html"), at("../build/kiosk.html"));
if (asked.includes("site")) checkBudgets();
