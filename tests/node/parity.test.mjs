// The native and the wasm build give the same bytes, in any time zone and locale.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "denkidai";
import { builders } from "./generate/operations.mjs";
import { bundledFiles, extraFiles, generatedCalls, pricedPlans } from "./generate/requests.mjs";
import { denkidai, root, scratchFolder } from "./support.mjs";

const COUNT = 10_000;
const engine = await load();
const extra = extraFiles();
for (const { op, request } of extra) engine.call(op, request);
const plans = pricedPlans(engine);
const calls = [...generatedCalls(engine, Number(process.env.SEED ?? 20261221), COUNT)];

// Given an object, the package passes interval values as a Float64Array; the native build reads their digits.
const answers = calls.map(({ op, request, language, odd }) => {
  engine.language = language;
  return engine.callJson(op, odd ? JSON.stringify(request) : request);
});
const answered = calls.filter((_, i) => answers[i].startsWith('{"result"'));

/** A locale with a decimal comma, compiled here so that the machine need not have it installed. */
function germanLocale() {
  const folder = scratchFolder();
  const { status } = spawnSync("localedef", ["-i", "de_DE", "-f", "UTF-8", join(folder, "de_DE.UTF-8")]);
  return { LC_ALL: "de_DE.UTF-8", ...(status === 0 && { LOCPATH: folder }) };
}

function nativeAnswers(someCalls, environment) {
  const { prices, tariffs } = bundledFiles();
  const setUp = [...prices.map((text) => `ja addPrices ${text}`), ...tariffs.map((text) => `ja addTariff ${text}`)];
  const lines = [...extra, ...someCalls].map(
    ({ op, request, language = "ja" }) => `${language} ${op} ${JSON.stringify(request)}`,
  );
  const run = spawnSync(join(root, "tests/native/run"), ["denkidai_batch"], {
    input: [...setUp, ...lines].join("\n") + "\n",
    env: { ...process.env, ...environment },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  assert.equal(run.status, 0, run.stderr);
  return run.stdout.split("\n").slice(setUp.length + extra.length, -1);
}

function assertSameAnswers(got, someCalls, expected) {
  assert.equal(got.length, someCalls.length);
  const i = got.findIndex((answer, at) => answer !== expected[at]);
  if (i >= 0)
    assert.equal(got[i], expected[i], `${JSON.stringify(someCalls[i]).slice(0, 2000)}\n${got[i]}\n${expected[i]}`);
}

test("the generated requests reach a result in every operation and on every plan", (t) => {
  const { operations } = engine.operations();
  assert.deepEqual(Object.keys(builders).sort(), [...operations].sort());
  assert.deepEqual(
    operations.filter((op) => !answered.some((call) => call.op === op)),
    [],
  );
  const billed = new Set(
    answered.filter(({ op }) => op === "bill").map(({ request }) => `${request.tariff}/${request.plan}`),
  );
  assert.deepEqual(
    plans.map(({ ids }) => `${ids.tariff}/${ids.plan}`).filter((id) => !billed.has(id)),
    [],
  );
  t.diagnostic(`${answered.length} of ${COUNT} have a result`);
  assert.ok(answered.length > COUNT * 0.7 && answered.length < COUNT * 0.95);
});

test("native and wasm agree to the byte on 10,000 requests", () => {
  assertSameAnswers(nativeAnswers(calls, { TZ: "Asia/Tokyo", LC_ALL: "C" }), calls, answers);
});

const sample = calls.slice(0, 400);

test("the native build is the same across the date line, with a decimal comma", () => {
  assertSameAnswers(nativeAnswers(sample, { TZ: "America/Los_Angeles", ...germanLocale() }), sample, answers);
});

test("the command is the same in any time zone and locale", () => {
  const input = [...extra, ...sample].map((call) => JSON.stringify(call)).join("\n");
  const flags = "--tariff nirai-denki --plan metered-lighting --from 2022/11/1 --to 2022年11月30日 --kwh 1,234.5".split(
    " ",
  );
  const outputs = (TZ, LC_ALL) => {
    const env = { ...process.env, TZ, LC_ALL };
    return [denkidai(["batch"], { input, env }).stdout, denkidai(["bill", ...flags], { env }).stdout];
  };
  const expected = outputs("Asia/Tokyo", "ja_JP.UTF-8");
  assert.equal(expected[0].trim().split("\n").length, extra.length + sample.length);
  assert.match(expected[1], /1,235 kWh/);
  for (const [zone, locale] of [
    ["America/Los_Angeles", "de_DE.UTF-8"],
    ["Pacific/Kiritimati", "ar_EG.UTF-8"],
  ]) {
    assert.ok(
      outputs(zone, locale).every((text, i) => text === expected[i]),
      `${zone} ${locale}`,
    );
  }
});
