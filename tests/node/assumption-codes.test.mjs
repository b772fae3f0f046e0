import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ASSUMPTION_CODES } from "denkidai";
import { root } from "./support.mjs";

test("the core and the package list the same assumption codes", () => {
  const header = readFileSync(join(root, "core/text/assumption_codes.hpp"), "utf8");
  const inCore = Array.from(header.matchAll(/X\(\w+, "([a-z0-9-]+)"\)/g), ([, code]) => code);
  assert.ok(inCore.length > 150);
  assert.deepEqual(inCore.toSorted(), Object.keys(ASSUMPTION_CODES).toSorted());
});
