// `explainChange`, `forecast`, and the gaps that `checkBill` can only guess at.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";
import { addDays } from "./generate/random.mjs";
import { extraFiles, generatedCalls } from "./generate/requests.mjs";
import { denkidai } from "./support.mjs";

const engine = await load({ language: "en" });
const month = (from, days = 30) => ({ from, to: addDays(from, days - 1) });
const tepco = { tariff: "tepco", plan: "metered-b", contract: { amperes: 30 } };
const home = { ...tepco, period: month("2026-05-10"), usage: { kwh: 260 } };
const night = { tariff: "tepco", plan: "smart-life-s", contract: { amperes: 40 } };
const halfHours = (from, days, at) => ({
  intervals: { start: `${from}T00:00`, minutes: 30, kwh: Array.from({ length: days * 48 }, (_, i) => at(i % 48)) },
});
const codes = ({ assumptions }) => assumptions.map(({ code }) => code);
const moved = (before, after) =>
  Object.fromEntries(
    engine
      .explainChange({ before, after })
      .causes.filter(({ amount }) => amount !== 0)
      .map(({ cause, amount }) => [cause, amount]),
  );
const gap = (before, after) => engine.bill(after).total - engine.bill(before).total;

test("one changed input takes the whole change, and every other cause is zero", () => {
  const kansai = { tariff: "kansai-electric", plan: "metered-a", period: home.period, usage: { kwh: 100 } };
  const hourly = { ...night, period: home.period, usage: halfHours("2026-05-10", 30, () => 0.3) };
  const cases = [
    ["usage", home, { usage: { kwh: 411 } }],
    ["usage", home, { usage: { kwh: 0 } }],
    ["usage", hourly, { usage: halfHours("2026-05-10", 30, (slot) => (slot < 24 ? 0.5 : 0.1)) }],
    ["contract", home, { contract: { amperes: 50 } }],
    ["contract", home, { events: { changes: [{ date: "2026-05-20", contract: { amperes: 60 } }] } }],
    ["adjustment", home, { prices: { fuelPercent: 17 } }],
    ["adjustment", kansai, { prices: { adjustmentUnit: "1.23" } }],
    ["relief", kansai, { prices: { relief: "3.33" } }],
    ["levy", home, { prices: { levy: "1.4" } }],
    ["plan", home, { tariff: "tokyo-gas", plan: "basic" }],
    ["days", kansai, { period: { ...home.period, from: "2026-05-25", cycle: home.period } }],
  ];
  for (const [cause, before, edit] of cases) {
    const after = { ...before, ...edit };
    assert.deepEqual(moved(before, after), { [cause]: gap(before, after) }, JSON.stringify(edit).slice(0, 80));
  }
  assert.deepEqual(moved(home, home), {});
  assert.deepEqual(moved(home, { ...home, paid: engine.bill(home).total - 500 }), { other: -500 });
});

test("usage is priced at the earlier month's prices, and each unit price at the later month's kWh", () => {
  const before = { ...home, prices: { adjustmentUnit: -5, levy: 3 } };
  const after = { ...home, period: month("2026-06-09"), usage: { kwh: 300 }, prices: { adjustmentUnit: -3, levy: 4 } };
  // 40 kWh × (36.40 − 5 + 3), then 300 kWh × 2 and × 1.
  assert.deepEqual(moved(before, after), { usage: 1376, adjustment: 600, levy: 300 });
  const { change, amount, direction, mainCause } = engine.explainChange({ before: after, after: before });
  assert.deepEqual([change, amount, direction, mainCause], [-2276, 2276, "cheaper", "usage"]);
});

test("the end of relief is named, also when it is inside a printed unit price", () => {
  const winter = { ...home, period: month("2026-01-10") };
  const printed = (bill) => ({ ...bill, prices: { adjustmentUnit: engine.bill(bill).adjustmentUnit } });
  const causes = moved(winter, home);
  assert.equal(causes.relief, 260 * 4.5);
  assert.deepEqual(Object.keys(causes), ["adjustment", "relief", "levy"]);
  assert.deepEqual(moved(printed(winter), home), causes);
  assert.deepEqual(codes(engine.explainChange({ before: printed(winter), after: home })), ["relief-inside-unit"]);
});

test("a revision counts as prices, on totals and on half-hours of different days", () => {
  const version = (from, price) => ({ from, energy: { price } });
  engine.addTariff({
    ...{ format: "denkidai-tariff", formatVersion: 1, id: "revised", name: "Revised", area: "tokyo" },
    ...{ source: { title: "Made up" }, checked: "2026-12-21" },
    plans: {
      flat: {
        name: "Flat",
        basic: { per: "contract", price: 500 },
        versions: [version("2026-05-01", 30), version("2026-07-01", 32)],
      },
    },
  });
  const on = (from, days, usage) => ({
    tariff: "revised",
    plan: "flat",
    period: month(from, days),
    usage,
    prices: { relief: 0, levy: 0 },
  });
  assert.deepEqual(moved(on("2026-05-10", 31, { kwh: 200 }), on("2026-09-10", 30, { kwh: 300 })), {
    usage: 3000,
    prices: 600,
  });
  const measured = (from, days) =>
    on(
      from,
      days,
      halfHours(from, days, () => 0.25),
    );
  assert.deepEqual(moved(measured("2026-05-10", 31), measured("2026-09-10", 30)), { usage: -360, prices: 720 });
});

test("on generated pairs of bills, the causes add up and each bill is that of `bill`", () => {
  for (const { op, request } of extraFiles()) engine.call(op, request);
  let answered = 0;
  let mixed = 0;
  for (const { op, request, odd } of generatedCalls(engine, 5, 12_000)) {
    if (op !== "explainChange" || odd) continue;
    const [before, after] = [request.before, request.after].map((each) => JSON.parse(engine.callJson("bill", each)));
    const { result, error } = JSON.parse(engine.callJson(op, request));
    if (before.error || after.error) {
      assert.equal(error.path, before.error ? `/before${before.error.path}` : `/after${after.error.path}`);
      continue;
    }
    assert.deepEqual([result.before, result.after], [before.result, after.result]);
    assert.equal(
      result.causes.reduce((sum, { amount }) => sum + amount, 0),
      after.result.total - before.result.total,
    );
    answered++;
    if (codes(result).includes("causes-mixed")) mixed++;
  }
  assert.ok(answered > 40 && mixed < answered / 4, `${answered} answered, ${mixed} mixed`);
});

const steady = { months: Array(12).fill(1) };
const running = { ...tepco, period: home.period, profile: steady };

test("a forecast continues the daily rate, and its range narrows to the bill itself", () => {
  const after = (days) =>
    engine.forecast({ ...running, soFar: { through: addDays("2026-05-10", days - 1), kwh: 9 * days } });
  const { total } = engine.bill({ ...home, usage: { kwh: 270 } });
  const forecasts = [1, 5, 10, 20, 29, 30].map(after);
  const widths = forecasts.map(({ range }) => range.high - range.low);
  for (const forecast of forecasts) assert.deepEqual([forecast.kwh, forecast.total], [270, total]);
  assert.deepEqual(
    widths,
    widths.toSorted((a, b) => b - a),
  );
  assert.deepEqual(forecasts.at(-1).range, { low: total, high: total });
  const { range, kwhRange, soFar, daysLeft } = forecasts[2];
  assert.deepEqual([soFar, daysLeft], [{ through: "2026-05-19", days: 10, kwh: "90" }, 20]);
  assert.deepEqual(kwhRange, { low: 232, high: 317 });
  assert.equal(range.low, engine.bill({ ...home, usage: { kwh: 232 } }).total);
  assert.ok(codes(forecasts[2]).includes("usage-forecast"));
});

test("a home's use is expected to rise into winter and to fall into spring", () => {
  const from = (day) =>
    engine.forecast({ ...tepco, period: month(day), soFar: { through: addDays(day, 9), kwh: 100 } }).kwh;
  assert.ok(from("2025-12-01") > 300 && from("2026-03-01") < 300);
});

test("half-hours that stop early keep their shape, whether they end, turn to gaps or stop within a day", () => {
  const shape = (slot) => (slot < 12 ? 0.6 : 0.1);
  const request = { ...night, period: home.period };
  const whole = engine.bill({ ...request, usage: halfHours("2026-05-10", 30, shape) });
  const { intervals } = halfHours("2026-05-10", 10, shape);
  const tails = [[], Array(960).fill(null), [0.6, 0.6, 0.6]];
  for (const [tail, fill] of [...tails.map((each) => [each]), [tails[1], "zero"]]) {
    const usage = { intervals: { ...intervals, kwh: [...intervals.kwh, ...tail], fill } };
    const { total, soFar } = engine.forecast({ ...request, usage, profile: steady });
    assert.deepEqual([total, soFar.through], [whole.total, "2026-05-19"]);
  }
  const late = { intervals: { ...intervals, start: "2026-05-12T00:00" } };
  assert.throws(() => engine.forecast({ ...request, usage: late }), { code: "incomplete-usage" });
});

test("a forecast refuses a day outside the period, and usage given twice or not at all", () => {
  const soFar = { through: "2026-05-19", kwh: 90 };
  assert.throws(() => engine.forecast({ ...running, soFar: { ...soFar, through: "2026-06-09" } }), {
    path: "/soFar/through",
  });
  assert.throws(() => engine.forecast({ ...home, soFar }), { path: "/usage/kwh" });
  assert.throws(() => engine.forecast(running), { path: "/soFar" });
});

test("the command answers both", () => {
  const answer = (op, request) => JSON.parse(denkidai([op, "-"], { input: JSON.stringify(request) }).stdout);
  assert.equal(answer("explainChange", { before: home, after: { ...home, usage: { kwh: 300 } } }).mainCause, "usage");
  assert.equal(answer("forecast", { ...running, soFar: { through: "2026-05-19", kwh: 90 } }).kwh, 270);
});

test("a bill 55 yen lower suggests the direct-debit discount, and a round gap suggests points", () => {
  const plans = [tepco, { ...tepco, tariff: "tohoku-electric" }, { ...tepco, tariff: "kyushu-electric" }];
  for (const plan of [...plans, { tariff: "kansai-electric", plan: "metered-a" }]) {
    const bill = { ...plan, period: month("2026-11-10"), usage: { kwh: 260 } };
    const first = (gap) => engine.checkBill({ ...bill, total: engine.bill(bill).total + gap }).explanations[0];
    assert.equal(first(-55).code, "usual-discount");
    assert.match(first(-55).message, /Direct debit/);
    assert.equal(first(-500).code, "points");
    for (const gap of [55, -54, 500]) assert.doesNotMatch(first(gap)?.code ?? "", /usual-discount|points/);
  }
});
