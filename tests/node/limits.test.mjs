// The sizes that docs/limits.md promises, through wasm. Usage files have theirs in usage-files.test.mjs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";

const PLANS = 5_000;
const TEN_YEARS = 3_653 * 48;
const engine = await load();

const MADE_UP = {
  format: "denkidai-tariff",
  formatVersion: 1,
  name: "Made up",
  area: "tokyo",
  source: { title: "Made up" },
  checked: "2026-12-21",
  versions: [{ from: "2016-01-01" }],
  rules: { basic: { per: "contract", price: 0 } },
};

/** Plan `n` costs 100 − n ÷ 100 yen a kWh, and nothing else. */
engine.addTariff({
  ...MADE_UP,
  id: "many",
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

const day = (year, month, date) => new Date(Date.UTC(year, month, date)).toISOString().slice(0, 10);

test("a plan may have 200 versions, and no more", () => {
  const file = (length) => ({
    format: "denkidai-tariff",
    formatVersion: 1,
    id: "long",
    name: "Made up",
    area: "tokyo",
    source: { title: "Made up" },
    checked: "2026-12-21",
    plans: {
      p: {
        name: "Plan",
        basic: { per: "10A", price: 300 },
        energy: { price: 30 },
        versions: Array.from({ length }, (_, n) => ({ from: day(2016, n, 1), basic: { price: 300 + n } })),
      },
    },
  });
  assert.equal(engine.checkTariff(file(200)).plans[0].versions.length, 200);
  assert.throws(() => engine.checkTariff(file(201)), { code: "limit-exceeded" });
});

const HOME = { contract: { amperes: 30 }, prices: { asOf: "2026-12-25" }, profile: "home" };

test("a cost curve has at most 500 steps, and fewer for many plans with time bands over a year", () => {
  const curve = (count, plan, to, steps) => () =>
    engine.costCurve({
      ...HOME,
      plans: Array(count).fill({ tariff: "tepco", plan }),
      period: { from: "2026-01-01", to },
      steps,
    });
  assert.equal(curve(1, "metered-b", "2026-01-31", 500)().kwh.length, 501);
  assert.throws(curve(1, "metered-b", "2026-01-31", 501), { code: "limit-exceeded", path: "/steps" });
  assert.throws(curve(20, "smart-life-s", "2026-12-31", 500), { code: "limit-exceeded", path: "/steps" });
});

test("a run holds twenty years, however long its periods", () => {
  const year = (length) => () =>
    engine.year({
      ...HOME,
      tariff: "tepco",
      plan: "metered-b",
      periods: Array.from({ length }, (_, n) => ({
        period: { from: day(1971 + n, 0, 1), to: day(1971 + n, 11, 31) },
        usage: { kwh: 4000 },
      })),
    });
  assert.equal(year(20)().bills.length, 20);
  assert.throws(year(21), { code: "limit-exceeded", path: "/periods" });
});

test("a comparison with equipment takes fewer plans", () => {
  const candidates = Array.from({ length: 100 }, (_, n) => ({ tariff: "many", plan: `p${n}` }));
  const request = { candidates, ...halfHours(TEN_YEARS), detail: "totals", whatIf: { battery: { kwh: 5 } } };
  assert.throws(() => engine.compare(request), { code: "limit-exceeded", path: "/candidates" });
});

test("a comparison takes fewer plans where their bills have many lines, and says how many", () => {
  const charge = { name: "Charge", per: "kWh", prices: [{ from: "2015-01", to: "2015-12", price: 1 }] };
  const charges = Object.fromEntries(Array.from({ length: 8 }, (_, n) => [`c${n}`, charge]));
  const plans = Object.fromEntries(Array.from({ length: PLANS }, (_, n) => [`p${n}`, { name: "Plan" }]));
  engine.addTariff({ ...MADE_UP, id: "lapsed", rules: { ...MADE_UP.rules, energy: { price: 30 }, charges }, plans });
  const compare = (length) => () =>
    engine.compare({
      candidates: Array.from({ length }, (_, n) => ({ tariff: "lapsed", plan: `p${n}` })),
      ...halfHours(TEN_YEARS),
      detail: "totals",
    });
  // A bill computes ten lines, and as many at each end of its range: 8,000,000 ÷ (30 × 120) = 2,222.
  assert.throws(compare(PLANS), { code: "limit-exceeded", path: "/candidates", message: /2222件/ });
  assert.equal(compare(300)().ranking.length, 300);
});

test("a comparison that simulates a battery too often is refused whole, and not cut short", () => {
  const ids = Array.from({ length: 40 }, (_, n) => `p${n}`);
  const plan = { name: "Plan", extends: "chugoku-electric/night-holiday" };
  const plans = Object.fromEntries(ids.map((id) => [id, plan]));
  engine.addTariff({ ...MADE_UP, id: "night", area: "chugoku", versions: undefined, rules: undefined, plans });
  const request = {
    ...HOME,
    candidates: ids.map((id) => ({ tariff: "night", plan: id })),
    periods: Array.from({ length: 240 }, (_, n) => ({
      period: { from: day(2016, n, 1), to: day(2016, n + 1, 0) },
      usage: { kwh: 300 },
    })),
    whatIf: { solar: { kw: 5 }, battery: { kwh: 10 } },
    detail: "totals",
  };
  assert.throws(() => engine.compare(request), { code: "limit-exceeded", path: "/whatIf/battery" });
});
