// The sizes that docs/limits.md promises, through wasm. Usage files have theirs in usage-files.test.mjs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";

const PLANS = 5_000;
const TEN_YEARS = 3_653 * 48;
const engine = await load();

/** Plan `n` costs 100 − n ÷ 100 yen a kWh, and nothing else. */
engine.addTariff({
  format: "denkidai-tariff",
  formatVersion: 1,
  id: "many",
  name: "Made up",
  area: "tokyo",
  source: { title: "Made up" },
  checked: "2026-12-21",
  versions: [{ from: "2016-01-01" }],
  rules: { basic: { per: "contract", price: 0 } },
  plans: Object.fromEntries(
    Array.from({ length: PLANS }, (_, n) => [`p${n}`, { name: `Plan ${n}`, energy: { price: (10_000 - n) / 100 } }]),
  ),
});

const halfHours = (count) => ({
  usage: { intervals: { start: "2016-01-01T00:00", minutes: 30, kwh: new Float64Array(count).fill(25) } },
  readingDay: 1,
  prices: { levy: 0, relief: 0 },
});

test("5,000 plans are ranked on ten years of half-hours", () => {
  const candidates = Array.from({ length: PLANS }, (_, n) => ({ tariff: "many", plan: `p${n}` }));
  const { ranking } = engine.compare({ candidates, ...halfHours(TEN_YEARS), detail: "totals" });
  assert.equal(ranking.length, PLANS);
  // 175,344 half-hours × 25 kWh = 4,383,600 kWh, at 50.01 and at 100 yen.
  assert.deepEqual([ranking[0].plan, ranking[0].total], ["p4999", 219_223_836]);
  assert.deepEqual([ranking.at(-1).plan, ranking.at(-1).total], ["p0", 438_360_000]);
});

test("a century of half-hours is past the limit, and the engine works on", () => {
  const plan = { tariff: "many", plan: "p0" };
  assert.throws(() => engine.year({ ...plan, ...halfHours(10 * TEN_YEARS) }), { code: "limit-exceeded" });
  assert.equal(engine.year({ ...plan, ...halfHours(TEN_YEARS) }).bills.length, 120);
});
