// The worked cases of tests/cases, through wasm.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { createLightEngine, load } from "denkidai";
import { bundledFiles } from "./generate/requests.mjs";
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

async function lightEngine(name) {
  const { default: glue } = await import(`denkidai/${name}.mjs`);
  const wasm = readFileSync(new URL(import.meta.resolve(`denkidai/${name}.wasm`)));
  return createLightEngine({ wasm, glue, language: "en", ...bundledFiles() });
}

const bills = workedCases().filter(({ op }) => op === "bill");

test("bill.wasm gives the bytes of core.wasm on the worked bills, and stops on the errors", async () => {
  const light = await lightEngine("bill");
  assert.ok(bills.length > 200);
  for (const { name, request, error } of bills) {
    if (error) assert.throws(() => light.bill(request), { code: "engine-failure" }, name);
    else assert.equal(light.callJson("bill", request), engine.callJson("bill", request), name);
    // Emscripten 4 starts the copy that replaces a stopped one only between calls.
    await setImmediate();
  }
});

test("quote.wasm gives the bytes of core.wasm on a quote for each worked bill's customer", async () => {
  const light = await lightEngine("quote");
  const answers = bills.map(({ name, request: { tariff, plan, contract, usage, period } }) => {
    const request = { tariff, plan, contract, kwh: usage?.kwh, period, date: period?.to };
    const answer = light.callJson("quote", request);
    assert.equal(answer, engine.callJson("quote", request), name);
    return answer;
  });
  assert.ok(answers.filter((answer) => answer.startsWith('{"result"')).length > 100);
});
