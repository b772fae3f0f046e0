// A retailer's folder as `denkidai init` writes it, and the edits that a retailer makes to it.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { denkidai, scratchFolder } from "./support.mjs";

export const TARIFF = "shop/tariffs/my-denki.json";

/** `command` runs denkidai. The folder is `shop` inside `cwd`, and `site()` writes `out` beside it. */
export function newRetailer({ cwd = scratchFolder(), command = denkidai, flags = [] } = {}) {
  const run = (...args) => command([...args, "--lang", "en"], { cwd });
  const path = (name) => join(cwd, name);
  const read = (name) => readFileSync(path(name), "utf8");
  const write = (name, content) =>
    writeFileSync(path(name), typeof content === "string" ? content : JSON.stringify(content));
  const made = run("init", "shop", ...flags);
  assert.equal(made.status, 0, made.stderr);
  return {
    run,
    path,
    read,
    write,
    replace: (name, old, text) => write(name, read(name).replace(old, text)),
    configure: (changes) => write("shop/config.json", { ...JSON.parse(read("shop/config.json")), ...changes }),
    site: (...args) => run("site", "shop", "--out", "out", ...args),
  };
}

export function succeeded({ status, stdout, stderr }) {
  assert.equal(status, 0, stderr);
  return stdout;
}

export function refused({ status, stderr }, message) {
  assert.equal(status, 1);
  assert.match(stderr, message);
}
