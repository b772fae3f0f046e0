// Usage is checked again where it is billed, whatever its source.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";

const engine = await load({ language: "en" });
const period = { from: "2026-07-01", to: "2026-07-31" };
const home = { tariff: "tepco", plan: "metered-b", contract: { amperes: 30 } };
const warningsOf = ({ assumptions }) =>
  assumptions.map(({ code }) => code).filter((code) => ["much-usage-filled", "usage-exceeds-contract"].includes(code));
const hourly = (kwhOf, fill) => ({
  intervals: { start: "2026-07-01T00:00", minutes: 60, kwh: Array.from({ length: 744 }, (_, i) => kwhOf(i)), fill },
});
const billed = (usage) => warningsOf(engine.bill({ ...home, period, usage }));

test("a fill of more than 5% is warned of, by every method", () => {
  for (const fill of ["zero", "interpolate", "same-time"]) {
    assert.deepEqual(billed(hourly((hour) => (hour < 37 ? null : 0.5), fill)), [], fill);
    assert.deepEqual(billed(hourly((hour) => (hour < 38 ? null : 0.5), fill)), ["much-usage-filled"], fill);
  }
});

test("a few filled slots that hold much of the energy are warned of", () => {
  const kwhOf = (hour) => (hour === 0 || hour === 20 ? 3 : hour < 20 ? null : 0.2);
  assert.deepEqual(billed(hourly(kwhOf, "interpolate")), ["much-usage-filled"]);
});

test("daily totals spread over every hour get both warnings, in a bill and in a year", () => {
  const usage = hourly((hour) => (hour % 24 === 0 ? 13 : null), "interpolate");
  assert.deepEqual(billed(usage), ["much-usage-filled", "usage-exceeds-contract"]);
  const year = engine.year({ ...home, periods: [{ period, usage }] });
  assert.deepEqual(new Set(warningsOf(year)), new Set(["much-usage-filled", "usage-exceeds-contract"]));
});

test("filled daily totals are warned of", () => {
  const kwh = Array.from({ length: 31 }, (_, day) => (day % 10 === 5 ? null : 9));
  const summed = engine.usagePeriods({ dailyTotals: { start: period.from, kwh }, fill: "interpolate" });
  assert.deepEqual(warningsOf(summed), ["much-usage-filled"]);
});

test("30 A carry 3 kW on average, and no hour of 8 kW", () => {
  assert.deepEqual(billed({ kwh: 3 * 744 }), []);
  assert.deepEqual(billed({ kwh: 3 * 744 + 1 }), ["usage-exceeds-contract"]);
  assert.deepEqual(billed(hourly((hour) => (hour === 9 ? 4 : 0.4))), []);
  assert.deepEqual(billed(hourly((hour) => (hour === 9 ? 8 : 0.4))), ["usage-exceeds-contract"]);
});
