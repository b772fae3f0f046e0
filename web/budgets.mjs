// The gzipped sizes that the products must stay within. The build prints them, and a test enforces them.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const root = new URL("../", import.meta.url);
const gzipped = (path) => gzipSync(readFileSync(new URL(path, root))).length;

/** The page, what it names in its head, and the configuration. Icons and other views come after the first bill. */
function firstBillFiles() {
  const page = readFileSync(new URL("build/site/index.html", root), "utf8");
  const assets = Array.from(page.matchAll(/"\.\/(assets\/[^"]+)"/g), ([, name]) => name);
  return ["index.html", "config.json", ...assets].map((name) => `build/site/${name}`);
}

/** Prints each size, and returns whether all fit. A KB is 1,000 bytes. */
export function checkBudgets() {
  const budgets = [
    { name: "wasm and glue", kilobytes: 400, files: ["wasm/dist/core.wasm", "wasm/dist/core.mjs"] },
    { name: "everything for the first bill", kilobytes: 230, files: firstBillFiles() },
  ];
  const results = budgets.map(({ name, kilobytes, files }) => {
    const sizes = files.map((file) => gzipped(file) / 1000);
    const size = sizes.reduce((sum, each) => sum + each);
    const fits = size <= kilobytes;
    console.log(`${name}: ${size.toFixed(1)} of ${kilobytes} KB gzipped${fits ? "" : ", OVER BUDGET"}`);
    if (!fits) files.forEach((file, index) => console.log(`  ${sizes[index].toFixed(1)} KB ${file}`));
    return fits;
  });
  return results.every(Boolean);
}
