// What energy sold is worth, and how equipment pays back, on the bundled prices. Expected values are model-computed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";
import { halfHours } from "./home-support.mjs";

const engine = await load({ language: "en" });
const TEPCO = { tariff: "tepco", plan: "metered-b", contract: { amperes: 40 }, prices: { asOf: "2026-12-25" } };
const NOVEMBER = { from: "2026-11-10", to: "2026-12-09" };
const codes = ({ assumptions }) => assumptions.map(({ code }) => code);
const day = (year, month, date) => new Date(Date.UTC(year, month, date)).toISOString().slice(0, 10);

/** What 100 kWh sold in June 2026 fetch. */
const sale = (tariff, feedIn) =>
  engine.year({
    ...TEPCO,
    tariff,
    periods: [{ period: { from: "2026-06-01", to: "2026-06-30" }, usage: { kwh: 300, exportKwh: 100 } }],
    feedIn,
  });

test("output control follows the area unless the customer says otherwise", () => {
  const amounts = ["tepco", "chubu-miraiz", "tohoku-electric", "kyushu-electric"].map(
    (tariff) => sale(tariff, { installed: "2018-09" }).export.amount,
  );
  assert.deepEqual(amounts, [2600, 2600, 2800, 2800]);
  assert.ok(codes(sale("kyushu-electric", { installed: "2018-09" })).includes("output-control-assumed"));
  assert.equal(sale("kyushu-electric", { installed: "2018-09", outputControl: false }).export.amount, 2600);
});

test("certification sets the feed-in price, and the first sale starts the term", () => {
  assert.equal(sale("tepco", { installed: "2021-06" }).export.amount, 1900);
  assert.ok(codes(sale("tepco", { installed: "2021-06" })).includes("certification-assumed"));
  const certified = sale("tepco", { installed: "2021-06", certified: "2021-02" });
  assert.equal(certified.export.amount, 2100);
  assert.ok(!codes(certified).includes("certification-assumed"));
  // Certified more than ten years ago, but selling for less than ten.
  assert.equal(sale("tepco", { installed: "2016-09", certified: "2016-02" }).export.amount, 3300);
  assert.throws(() => sale("tepco", { installed: "2021-06", certified: "2021-07" }), { path: "/feedIn/certified" });
});

const selling = (whatIf, more) =>
  engine.whatIf({ ...TEPCO, estimate: { period: NOVEMBER, kwh: 300, exportKwh: 200 }, whatIf, ...more });
const priced = (exportPrice) => ({ contract: { amperes: 40, exportPrice } });

test("new panels are not credited with what the old ones sell", () => {
  const solar = { kw: 0.1 };
  const { difference, before, after } = selling({ solar });
  // 114 kWh a year are worth no more than 45 yen each.
  assert.ok(difference.net < 0 && difference.net > -114 * 45, String(difference.net));
  assert.equal(difference.net, selling({ solar }, priced(8.5)).difference.net);
  for (const year of [before, after]) assert.ok(codes(year).includes("export-price-assumed"));
  const stated = selling({ solar, contract: { exportPrice: 16 } });
  assert.equal(stated.difference.net, selling({ solar }, priced(16)).difference.net);
});

test("the sales that a battery or a car takes away are a cost, though their price was not typed", () => {
  const byDay = { yearlyKwh: 1000, hours: { from: "10:00", to: "14:00" } };
  for (const whatIf of [{ battery: { kwh: 7 } }, { electricCar: byDay }]) {
    const { net, total } = selling(whatIf).difference;
    assert.ok(net > total + 3000);
    assert.equal(net, selling(whatIf, priced(8.5)).difference.net);
  }
});

test("added panels count with the old ones towards 10 kW", () => {
  const feedIn = { installed: "2021-06" };
  const within = selling({ solar: { kw: 4, existingKw: 5.9 } }, { feedIn }).after;
  assert.equal(within.export.amount, 19 * within.export.kwh);
  assert.ok(codes(within).includes("panels-added"));
  // Selling 200 kWh in November takes well over 2 kW.
  for (const solar of [{ kw: 4, existingKw: 6 }, { kw: 8 }]) {
    assert.throws(() => selling({ solar }, { feedIn }), { code: "missing-price", path: "/contract/exportPrice" });
    const { after } = selling({ solar }, { feedIn, ...priced(11) });
    assert.equal(after.export.amount, 11 * after.export.kwh);
  }
  // After the term, the size no longer matters.
  assert.ok(selling({ solar: { kw: 8 } }, { feedIn: { installed: "2013-06" } }).difference.net < 0);
});

test("a year never sells more than it generates", () => {
  for (let tenths = 1; tenths <= 30; tenths++) {
    const year = engine.year({
      tariff: "eneos-denki",
      plan: "v-hokuriku",
      contract: { amperes: 10, exportPrice: 16 },
      prices: TEPCO.prices,
      estimate: { period: NOVEMBER, kwh: 0 },
      detail: "totals",
      whatIf: { solar: { kw: tenths / 10 } },
    });
    assert.equal(year.exportKwh + year.selfUseKwh, year.generatedKwh, `${tenths / 10} kW`);
  }
});

const PAYBACK = { solar: { kw: 4 }, payback: { price: 1_200_000 } };
const paybackOn = (usage) => engine.year({ ...TEPCO, ...usage, whatIf: PAYBACK, detail: "totals" });
const near = (value, wanted, share) => assert.ok(Math.abs(value / wanted - 1) < share, `${value} against ${wanted}`);

/** `count` periods of `months` months from January 2025, at 300 kWh a month. */
const periodsOf = (count, months) => ({
  periods: Array.from({ length: count }, (_, n) => ({
    period: { from: day(2025, n * months, 1), to: day(2025, (n + 1) * months, 0) },
    usage: { kwh: 300 * months },
  })),
});

test("payback counts days, whatever the length and the number of the periods", () => {
  const { years, year } = paybackOn(periodsOf(12, 1)).payback;
  for (const usage of [periodsOf(6, 2), periodsOf(12, 2), periodsOf(36, 1)]) {
    const { payback } = paybackOn(usage);
    payback.years.forEach(({ saving }, n) => near(saving, years[n].saving, 0.07));
    assert.ok(Math.abs(payback.year - year) <= 1);
  }
  assert.throws(() => paybackOn(periodsOf(10, 1)), { code: "invalid-request", path: "/whatIf/payback" });
});

test("a year of half-hours that starts in mid-month has its payback, scaled by days", () => {
  const from = (start) => ({
    usage: { intervals: { start: `${start}T00:00`, minutes: 30, kwh: halfHours("family", 365) } },
    readingDay: 1,
  });
  const [whole, part] = [paybackOn(from("2025-01-01")), paybackOn(from("2025-01-15"))];
  near(part.payback.years[0].saving, whole.payback.years[0].saving, 0.03);
  assert.deepEqual(
    [whole, part].map((year) => codes(year).includes("payback-scaled")),
    [false, true],
  );
});
