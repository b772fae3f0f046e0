// The bundled plans that no published bill covers, and the example tariffs. Expected values are model-computed from the
// arithmetic beside them, unless a source is named.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { load } from "denkidai";

const examples = ["chubu-price-sheet", "example-denki"].map((name) => readFileSync(`tariffs/examples/${name}.json`));
const engine = await load({ language: "en", tariffs: examples });

const OCTOBER = { from: "2026-10-01", to: "2026-10-31" };
const NOVEMBER = { from: "2026-11-01", to: "2026-11-30" };
const DECEMBER = { from: "2026-12-01", to: "2026-12-31" };
const PLAIN = { adjustmentUnit: 0, levy: 0 };

function bill(id, period, contract, usage, prices = PLAIN, more = {}) {
  const [tariff, plan] = id.split("/");
  return engine.bill({ tariff, plan, period, contract, usage, prices, ...more });
}
const total = (...args) => bill(...args).total;
const says = ({ assumptions }, words) => assumptions.some(({ message }) => words.test(message));

/** 0.5 kWh in every half-hour of 31 days: 1 kWh an hour, 744 in all. */
const steady = ({ from }) => ({ intervals: { start: `${from}T00:00`, minutes: 30, kwh: Array(31 * 48).fill(0.5) } });

test("電化Style gives Chugoku Electric's own example, before and after the revision", () => {
  const usage = { bands: { day: 138, night: 392 } };
  const prices = { adjustmentUnit: "-7.93", levy: "4.18" };
  assert.equal(total("chugoku-electric/denka-style", OCTOBER, { kw: 10 }, usage, prices), 18055);
  assert.equal(total("chugoku-electric/denka-style", NOVEMBER, { kw: 10 }, usage, prices), 18598);
});

test("time bands follow each plan's hours and days off", () => {
  // October 2026 has 21 working days: 9 weekend days and Sports Day are off.
  // 935.25 + 155 × 27.86 + 589 × 35.76 = 26,316.19
  assert.equal(total("tepco/smart-life-s", OCTOBER, { amperes: 30 }, steady(OCTOBER)), 26316);
  // 1,838.44 + 2 × 321.14 + 147 × 38.80 + 310 × 16.52 + 287 × 28.61 = 21,516.59
  const chubu = bill("chubu-miraiz/smart-life", OCTOBER, { kva: 12 }, steady(OCTOBER));
  assert.equal(chubu.total, 21516);
  assert.ok(says(chubu, /days off were not found/));
  // December has 21 too, without the 30th and 31st: 2,255.36 + 519.81 + 252 × 45.00 + 492 × 30.92 = 29,327.81
  assert.equal(total("chugoku-electric/denka-style", DECEMBER, { kw: 11 }, steady(DECEMBER)), 29327);
  // July 2027 has 21 and is summer: 2,255.36 + 252 × 47.06 + 492 × 30.92 = 29,327.12
  const july = { from: "2027-07-01", to: "2027-07-31" };
  assert.equal(total("chugoku-electric/denka-style", july, { kw: 6 }, steady(july)), 29327);
});

test("the plans priced by blocks or seasons", () => {
  // 935.25 + 120 × 29.80 + 180 × 36.40 + 50 × 40.49 = 13,087.75
  assert.equal(total("tepco/standard-s", OCTOBER, { amperes: 30 }, { kwh: 350 }), 13087);
  // 935.22 + 120 × 29.70 + 180 × 35.69 + 50 × 39.50 = 12,898.42
  assert.equal(total("tokyo-gas/basic", NOVEMBER, { amperes: 30 }, { kwh: 350 }), 12898);
  // 1,176.15 + 120 × 29.75 + 180 × 35.74 + 50 × 39.55 = 13,156.85
  assert.equal(total("tokyo-gas/basic", DECEMBER, { amperes: 30 }, { kwh: 350 }), 13156);
  // 5 × 1,163.92 + 400 × 25.51 = 16,023.60
  assert.equal(total("chugoku-electric/low-voltage-power", OCTOBER, { kw: 5 }, { kwh: 400 }), 16023);
  // Half the days are summer: 5 × 1,228.07 + 200 × 27.20 + 200 × 25.91 = 16,762.35
  const acrossSeasons = { from: "2027-06-16", to: "2027-07-15" };
  assert.equal(total("chugoku-electric/low-voltage-power", acrossSeasons, { kw: 5 }, { kwh: 400 }), 16762);
});

test("the all-electric plans have their basic charges by size, and their revised prices", () => {
  const basic = (id, contract, bands, period = OCTOBER) =>
    bill(id, period, contract, { bands }).lines.reduce(
      (sum, { id: line, amount }) => sum + (line.startsWith("basic") ? Math.round(amount * 100) : 0),
      0,
    ) / 100;
  const select = (kw) => basic("kyushu-electric/night-select-22", { kw }, { day: 1, holiday: 1, night: 1 });
  assert.deepEqual([undefined, 10, 11, 15, 16].map(select), [1888.8, 1888.8, 4758.2, 4758.2, 5332.08]);
  assert.equal(basic("tepco/yoru-toku-12", { kw: 6 }, { day: 1, night: 1 }), 1534.14);
  assert.equal(basic("hokkaido-electric/enetoku-smart", { kw: 10 }, { day: 1, night: 1 }), 4862);

  // (2,842.84 + 100 × 26.96 + 100 × 23.52 + 100 × 16.00) × 0.95 = 9,016.30
  const hapi = { bands: { day: 100, living: 100, night: 100 } };
  assert.equal(total("kansai-electric/hapi-e-time-r", DECEMBER, { kw: 6, options: ["all-electric"] }, hapi), 9016);
  assert.ok(says(bill("kansai-electric/hapi-e-time-r", DECEMBER, {}, hapi), /taken as 10 kW or less/));
  // 3,106.24 + 100 × (38.86 + 28.67 + 16.58), and from April 100 × (31.98 + 28.82 + 19.46)
  const smart = (period) =>
    total("chubu-miraiz/smart-life", period, { kva: 10 }, { bands: { day: 100, home: 100, night: 100 } });
  assert.deepEqual([DECEMBER, { from: "2027-04-01", to: "2027-04-30" }].map(smart), [11517, 11132]);
});

test("Tokyo Gas's other plans, one of them with a block for each kW", () => {
  const tokyoGas = (plan, contract, usage) => total(`tokyo-gas/${plan}`, OCTOBER, contract, usage);
  // 876.86 + 200 × 35.60 + 100 × 27.77
  assert.equal(tokyoGas("time-of-use", { amperes: 30 }, { bands: { day: 200, night: 100 } }), 10773);
  // 885.72 + 120 × 30.00 + 180 × 36.60 + 100 × 40.69
  assert.equal(tokyoGas("sustena", { amperes: 30 }, { kwh: 400 }), 15142);
  // 935.25 + 140 × 34.18 + 210 × 34.39 + 50 × 36.92 − 275
  assert.equal(tokyoGas("zuttomo-1", { amperes: 30, options: ["gas-bundle"] }, { kwh: 400 }), 14513);
  // 8 × 311.75 + 360 × 34.42 + 40 × 36.59
  assert.equal(tokyoGas("zuttomo-2", { kva: 8 }, { kwh: 400 }), 16348);
  // 3 × 1,053.76 + 390 × 25.77 + 110 × 28.71
  assert.equal(tokyoGas("zuttomo-3", { kw: 3 }, { kwh: 500 }), 16369);
});

test("従量電灯C follows 従量電灯B at 10 A a kVA, and says that this is unverified", () => {
  const companies = [
    "hokkaido-electric",
    "tohoku-electric",
    "tepco",
    "chubu-miraiz",
    "hokuriku-electric",
    "kyushu-electric",
  ];
  for (const tariff of companies) {
    for (const period of [OCTOBER, DECEMBER]) {
      const large = bill(`${tariff}/metered-c`, period, { kva: 6 }, { kwh: 500 }, {});
      assert.equal(large.total, total(`${tariff}/metered-b`, period, { amperes: 60 }, { kwh: 500 }, {}), tariff);
      assert.ok(says(large, /prices were not seen/));
    }
  }
});

test("Green Octopus charges by the day, and its formula gives the units that it published", () => {
  // 31 or 30 × 36.90 + 120 × 19.95 + 180 × 25.15 + 50 × 28.54 = 9,491.90 or 9,455.00
  assert.equal(total("octopus-energy/green", OCTOBER, { amperes: 30 }, { kwh: 350 }), 9491);
  assert.equal(total("octopus-energy/green", NOVEMBER, { amperes: 30 }, { kwh: 350 }), 9455);
  // The fuel prices of the June 2026 bill, for which the company published 2.83.
  const prices = { fuel: { crude: 65969, lng: 87003, coal: 19176 } };
  const request = { tariff: "octopus-energy", plan: "green", billingMonth: "2026-11", prices };
  assert.equal(engine.adjustment(request).fuel, "2.83");
});

test("free-market plans follow the standard plan's formula past its cap", () => {
  // 200,000 × (0.0048 + 0.3827 + 0.6584) = 209,200; the cap is 129,200 and the base 86,100.
  const prices = { fuel: { crude: 200000, lng: 200000, coal: 200000 } };
  const fuel = (tariff, plan) => engine.adjustment({ tariff, plan, billingMonth: "2026-10", prices }).fuel;
  assert.equal(fuel("tepco", "metered-b"), "7.89");
  assert.equal(fuel("tepco", "standard-s"), "22.53");
  assert.equal(fuel("tokyo-gas", "basic"), "22.53");
});

test("Looop prices each half-hour from a JEPX file, and refuses to go without one", () => {
  const looop = () => total("looop/smart-time-one", OCTOBER, { kw: 4 }, steady(OCTOBER), { levy: 0, relief: 0 });
  assert.throws(looop, { code: "missing-price" });
  const rows = Array.from({ length: 31 * 48 }, (_, index) => {
    const slot = index % 48;
    return `2026/10/${(index - slot) / 48 + 1},${slot + 1},${slot < 12 ? "9.29" : "18.58"}`;
  });
  engine.addSpotPrices({ csv: ["受渡日,時刻コード,エリアプライス中部(円/kWh)", ...rows].join("\n") });
  // 9.29 ÷ 0.929 × 1.1 = 11, so 214.50 + 4 × 88.04 + 186 × 11 + 558 × 22 + 744 × 14.91 = 25,981.70
  assert.equal(looop(), 25981);
});

test("prices past their known end are not passed off as current", () => {
  assert.equal(bill("tepco/standard-s", OCTOBER, { amperes: 30 }, { kwh: 260 }).pricesCurrent, true);
  assert.equal(bill("tepco/standard-s", DECEMBER, { amperes: 30 }, { kwh: 260 }).pricesCurrent, false);
});

test("the manual's tariff, with its percentage discount", () => {
  const june = { from: "2026-05-10", to: "2026-06-09" };
  assert.equal(total("example-denki/home", june, { amperes: 30 }, { kwh: 260 }, {}), 8468);
  // 5% of 900 + 8,380 is 464.
  assert.equal(total("example-denki/home", june, { amperes: 30, options: ["gas-bundle"] }, { kwh: 260 }, {}), 8004);
});

const SHEET = "example-chubu-price-sheet";
const JUNE_2017 = { from: "2017-06-01", to: "2017-06-30" };
const UNITS = { adjustmentUnit: -2, levy: "2.64" };

test("定額電灯 is priced by lamp and appliance, and pro-rated as a whole (§15, §26(1)イ)", () => {
  const equipment = [
    { kind: "lamp", watts: 40, count: 2 },
    { kind: "lamp", watts: 101 },
    { kind: "appliance", watts: 120 },
  ];
  // 100 + 2 × 200 + (500 + 500) + (400 + 200) = 2,100, on 20 + 50 + 30 = 100 deemed kWh: − 200 + 264.
  const month = bill(`${SHEET}/flat-lighting`, JUNE_2017, { equipment }, undefined, UNITS);
  assert.equal(month.total, 2164);
  assert.equal(month.tax, 160); // 8/108
  assert.ok(says(month, /made up/));
  const half = { from: "2017-06-16", to: "2017-06-30", cycle: JUNE_2017 };
  assert.equal(total(`${SHEET}/flat-lighting`, half, { equipment }, undefined, UNITS), 1082);
});

test("臨時電灯 is priced by the day, from 40 A or by its load (§17(2))", () => {
  const tenDays = { from: "2017-06-01", to: "2017-06-10" };
  // 10 days × 4 × 10 + 50 × 30 − 100 + 132
  assert.equal(total(`${SHEET}/temporary-lighting`, tenDays, { amperes: 40 }, { kwh: 50 }, UNITS), 1932);
  assert.equal(total(`${SHEET}/temporary-lighting`, tenDays, { kva: 8 }, { kwh: 50 }, UNITS), 2332);
  assert.throws(() => total(`${SHEET}/temporary-lighting`, tenDays, { amperes: 30 }, { kwh: 50 }), {
    path: "/contract/amperes",
  });
  // 1,500 VA: 10 days × (200 + 200), on 10 × 20 deemed kWh: − 400 + 528.
  const equipment = [{ kind: "load", watts: 1500 }];
  assert.equal(total(`${SHEET}/temporary-lighting-flat`, tenDays, { equipment }, undefined, UNITS), 4128);
});

test("低圧電力 and 臨時電力 go by kW, season and power factor (§3(11), §4(3), §18, §19)", () => {
  const period = { from: "2017-06-16", to: "2017-07-15" };
  // 10 × 1,000 × 0.95 + 300 × 20 + 300 × 10
  assert.equal(total(`${SHEET}/low-voltage-power`, period, { kw: 10 }, { kwh: 600, powerFactor: 90 }), 18500);
  // 10 × 1,000 × 1.2 × 1.05 + 300 × 24 + 300 × 12
  assert.equal(total(`${SHEET}/temporary-power`, period, { kw: 10 }, { kwh: 600, powerFactor: 80 }), 23400);
  // Half a kW, without use: 0.5 × 1,000 × 0.5
  assert.equal(total(`${SHEET}/low-voltage-power`, period, { kw: "0.4" }, { kwh: 0 }), 250);
});

test("made-up prices are never offered in a comparison", () => {
  const periods = [{ period: OCTOBER, usage: { kwh: 260 } }];
  for (const area of ["tokyo", "chubu"]) {
    const { ranking } = engine.compare({ area, contract: { amperes: 40 }, periods });
    assert.ok(ranking.length > 0);
    assert.deepEqual(
      ranking.filter(({ tariff }) => tariff.startsWith("example")),
      [],
    );
  }
});
