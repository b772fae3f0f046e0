// The worked cases of tests/cases, through wasm.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";
import { differences, exact, workedCases } from "./support.mjs";

const engine = await load({ language: "en" });

for (const { file, name, op, request, expect, error } of workedCases()) {
  test(`${file}: ${name}`, () => {
    if (error) return assert.throws(() => engine[op](request), { name: "DenkidaiError", ...error });
    const result = engine[op](request);
    assert.deepEqual(differences(expect, result), []);
    if (op !== "bill") return;
    assert.ok(Number.isInteger(result.total));
    const sum = result.lines.reduce((sofar, line) => sofar + exact(line.amount), 0n);
    assert.equal(sum, exact(result.total));
  });
}
