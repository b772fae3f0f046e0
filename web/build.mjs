// Builds the web products around wasm/dist/: each has a web/vite.NAME.mjs. `node web/build.mjs [NAME…]`
import { readdirSync } from "node:fs";
import { build } from "vite";
import { checkBudgets } from "./budgets.mjs";

const all = readdirSync(new URL(".", import.meta.url)).flatMap((file) => /^vite\.(.+)\.mjs$/.exec(file)?.[1] ?? []);
// The site empties its folder, so it goes before anything that is built into it.
const names = process.argv.length > 2 ? process.argv.slice(2) : new Set(["site", ...all]);

for (const name of names) {
  const { default: config } = await import(`./vite.${name}.mjs`);
  await build({ configFile: false, ...config });
  if (name === "site") checkBudgets();
}
