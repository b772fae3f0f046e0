// A kiosk runs one engine for months: its memory must not creep, and a trap must not leave it giving wrong answers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "denkidai";
import { generatedCalls, spoiled } from "./generate/requests.mjs";
import { randomSource } from "./generate/random.mjs";
import { homeBill, homeTotal, tariffText } from "./support.mjs";

/** Loads an engine, and gives the test its memory and a way to make the core trap in its next call. */
async function watchedEngine(t) {
  const watch = { trap: false };
  const instantiate = WebAssembly.instantiate;
  t.mock.method(WebAssembly, "instantiate", async (module, imports) => {
    for (const functions of new Set(Object.values(imports))) {
      for (const [name, real] of Object.entries(functions).filter(([, value]) => typeof value === "function")) {
        functions[name] = (...args) => {
          if (watch.trap) throw new WebAssembly.RuntimeError("unreachable");
          return real(...args);
        };
      }
    }
    const instance = await instantiate(module, imports);
    watch.memory ??= Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
    return instance;
  });
  const wasm = readFileSync(new URL("../../wasm/dist/core.wasm", import.meta.url));
  return Object.assign(watch, { engine: await load({ wasm }) });
}

/** How far up the memory has ever been written. Unlike its size, this shows a leak of a few bytes a call. */
function highWaterMark(memory) {
  return new BigUint64Array(memory.buffer).findLastIndex((word) => word !== 0n) * 8;
}

test("100,000 calls, half of them refused, leave memory flat and the engine working", async (t) => {
  const { engine, memory } = await watchedEngine(t);
  const random = randomSource(7);
  const refuses = ({ op, request }) => engine.callJson(op, request).startsWith('{"error"');
  const light = [...generatedCalls(engine, 7, 2_000)].filter((call) => JSON.stringify(call.request).length < 2_000);
  const good = light.filter((call) => !call.op.startsWith("add") && !refuses(call)).slice(0, 500);
  const spoilt = light.map(({ op, request }) => ({ op, request: spoiled(random, request) }));
  const broken = [
    { op: "bill", request: '{"usage": [1, ' },
    { op: "addTariff", request: { id: "x" } },
  ];
  const bad = [...broken, ...spoilt.filter((call) => !call.op.startsWith("add") && refuses(call))].slice(0, 500);
  const round = good.flatMap((call, i) => [call, bad[i]]);
  const refusalsIn = (rounds) => Array(rounds).fill(round).flat().filter(refuses).length;

  refusalsIn(2);
  const [size, mark] = [memory.buffer.byteLength, highWaterMark(memory)];
  assert.equal(refusalsIn(100), 50_000);
  assert.equal(round.length * 100, 100_000);
  assert.equal(memory.buffer.byteLength, size);
  assert.ok(highWaterMark(memory) - mark < 100_000, `the heap grew from ${mark} to ${highWaterMark(memory)} bytes`);
  assert.equal(engine.bill(homeBill).total, homeTotal);
});

test("replacing a tariff again and again leaves memory flat", async (t) => {
  const { engine, memory } = await watchedEngine(t);
  const text = tariffText("nirai-denki");
  const replace = (times) => Array.from({ length: times }, () => engine.addTariff(text).id);
  replace(20);
  const mark = highWaterMark(memory);
  replace(1_000);
  assert.ok(highWaterMark(memory) - mark < 100_000);
  assert.equal(engine.bill(homeBill).total, homeTotal);
});

test("after a trap the engine starts again with the files that were added", async (t) => {
  const watch = await watchedEngine(t);
  const { engine } = watch;
  const own = { ...JSON.parse(tariffText("nirai-denki")), id: "own" };
  engine.addTariff({ ...own, name: "first" });
  engine.addTariff({ ...own, name: "second" });
  const before = engine.tariffs();
  watch.trap = true;
  assert.throws(() => engine.bill(homeBill), { name: "DenkidaiError", code: "engine-failure" });
  assert.deepEqual(engine.tariffs(), before);
  assert.equal(engine.bill({ ...homeBill, tariff: "own" }).total, homeTotal);
});
