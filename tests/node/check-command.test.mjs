// `denkidai check`, on the new retailer of docs/tariffs.md and on a clerk's slips in it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { denkidai, root, scratchFolder } from "./support.mjs";

const page = readFileSync(join(root, "docs/tariffs.md"), "utf8");
const firstBlock = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];
const tariff = JSON.parse(firstBlock("json"));
const fuelAdjustment = { sameAs: "tepco/metered-b", unit: "4.40" };
const unit = { billingMonth: "2026-06", unit: "7.30", includesRelief: false, basis: "published", source: "notice" };
const cwd = scratchFolder({
  "new-denki.json": firstBlock("json"),
  "slip.json": JSON.stringify({ ...tariff, publishedUnits: undefined, rules: { fuelAdjustment } }),
  "units.json": JSON.stringify({
    format: "denkidai-prices",
    formatVersion: 1,
    checked: "2026-12-21",
    units: [{ tariff: "tepco", ...unit }],
  }),
});
const check = (...args) => denkidai(["check", ...args, "--lang", "en"], { cwd });

test("a tariff is printed as the price list that the manual shows", () => {
  const { status, stdout } = check("new-denki.json", "--strict");
  assert.equal(status, 0);
  assert.match(stdout, /^new-denki\.json: OK/);
  assert.equal(stdout.slice(stdout.indexOf("Home plan (home)")), firstBlock("text"));
});

test("the announced unit in the formula's place is named as the slip, and fails --strict", () => {
  const { status, stdout } = check("slip.json", "--strict");
  assert.equal(status, 1);
  assert.match(stdout, /\[implausible\] home: fuelAdjustment\.unit is 4\.4.*"publishedUnits"[^]*show no figure/);
});

test("a published unit that disagrees with the formula is reported, and is no error", () => {
  const { status, stdout } = check("units.json");
  assert.equal(status, 0);
  assert.match(stdout, /tepco\/metered-b: .*2026-06 is 7\.30 yen, but the formula gives -7\.30/);
});

test("a revised plan is printed with the prices in force and with the coming ones", () => {
  const version = (from, price) => ({ from, basic: { per: "10A", price: "300" }, energy: { price } });
  const versions = [version("2020-01-01", "30.11"), version("2026-01-01", "31.22"), version("2099-04-01", "32.33")];
  const revised = { ...tariff, checked: "2026-12-01", plans: { home: { name: "Home", versions } } };
  const folder = scratchFolder({ "revised.json": JSON.stringify(revised) });
  const { stdout } = denkidai(["check", "revised.json", "--lang", "en"], { cwd: folder });
  assert.deepEqual(stdout.match(/3\d\.\d\d(?= )/g), ["31.22", "32.33"]);
});
