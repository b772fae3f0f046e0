import assert from "node:assert/strict";
import { test } from "node:test";
import { checkBudgets } from "../../web/budgets.mjs";

test("the engine and the site's first bill are within their size budgets", () => {
  assert.ok(checkBudgets(), "Over budget. The sizes are printed above.");
});
