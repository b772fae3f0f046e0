// The bundled market as a whole. Expected values are model-computed from the arithmetic beside them, unless a source is
// named.
import assert from "node:assert/strict";
import test from "node:test";
import { load } from "denkidai";
import { tariffText } from "./support.mjs";

const engine = await load({ language: "en" });
const { tariffs } = engine.tariffs();
const MAINLAND = ["hokkaido", "tohoku", "tokyo", "chubu", "hokuriku", "kansai", "chugoku", "shikoku", "kyushu"];
const DECEMBER_BILL = { from: "2026-11-10", to: "2026-12-09" };
const SEPTEMBER = { from: "2026-09-01", to: "2026-09-30" };
const PLAIN = { adjustmentUnit: 0, levy: 0 };

function bill(id, period, contract, usage, prices = PLAIN) {
  const [tariff, plan] = id.split("/");
  return engine.bill({ tariff, plan, period, contract, usage, prices });
}
const total = (...args) => bill(...args).total;
const codes = ({ assumptions }) => assumptions.map(({ code }) => code);

for (const area of MAINLAND) {
  test(`${area} ranks at least six current plans for a 40 A home`, () => {
    const periods = [{ period: DECEMBER_BILL, usage: { kwh: 300 } }];
    const { ranking } = engine.compare({ area, contract: { amperes: 40 }, periods, outdated: "exclude" });
    assert.ok(ranking.length >= 6, `only ${ranking.length}`);
    // A slipped digit in any one file shows as a bill far from its neighbours'.
    assert.ok(ranking.at(-1).total < ranking[0].total * 1.5);
  });
}

test("no bundled plan draws a warning from the review", () => {
  assert.deepEqual(
    tariffs.flatMap(({ id }) => engine.reviewTariff({ tariff: id }).warnings.map(({ message }) => `${id}: ${message}`)),
    [],
  );
});

test("each area has one incumbent, with its short names and the credit that its list's licence asks for", () => {
  const incumbents = tariffs.filter(({ incumbent }) => incumbent);
  assert.deepEqual(incumbents.map(({ area }) => area).sort(), [...MAINLAND, "okinawa"].sort());
  for (const { credit } of incumbents) assert.match(credit.ja, /denkidaikeisan\.com Maintainers.*CC BY 4\.0/);
  const { aliases } = incumbents.find(({ id }) => id === "tepco");
  for (const name of ["とうでん", "東電", "TEPCO"]) assert.ok(aliases.includes(name), name);
});

test("a plan whose adjustment was not seen has a range, until its unit is given", () => {
  const november = { from: "2026-11-01", to: "2026-11-30", billingMonth: "2026-11" };
  const assumed = bill("eneos-denki/a-kansai", november, {}, { kwh: 260 }, {});
  assert.ok(codes(assumed).includes("adjustment-assumed"));
  assert.ok(assumed.range.low < assumed.total && assumed.total < assumed.range.high);
  const given = bill("eneos-denki/a-kansai", november, {}, { kwh: 260 }, { adjustmentUnit: 2 });
  // 708.69 + 105 × 20.89 + 140 × 24.58 + 260 × 2 = 6,863.34, and 1,086 of levy.
  assert.deepEqual([given.total, given.range], [7949, undefined]);
});

test("エコノミーナイト gives the results of Chugoku Electric's simulator", () => {
  const august = { from: "2026-07-10", to: "2026-08-09" };
  const economy = (day, night) =>
    total("chugoku-electric/economy-night", august, { kva: 10 }, { bands: { day, night } }, {});
  assert.equal(economy(100, 1000), 26578);
  assert.equal(economy(0, 0), 789);
});

test("a table of amperes, a lump sum, a winter price and a capped discount", () => {
  // 1,583.68 + 120 × 21.23 + 80 × 25.38 + 50 × 25.40 + 10 × 25.42 = 7,685.88
  assert.equal(total("toho-gas/family", DECEMBER_BILL, { amperes: 40 }, { kwh: 260 }), 7685);
  // 4,257 + 3,670.40 + 80 × 30.72 = 10,385
  assert.equal(total("tepco/kurashi-jozu-l", SEPTEMBER, {}, { kwh: 200 }), 10385);
  // 1,888.80 + 150 × 27.63 + 80 × 22.01 + 400 × 14.59 = 13,630.10
  const january = { from: "2026-01-01", to: "2026-01-31" };
  assert.equal(
    total("kyushu-electric/night-select-22", january, {}, { bands: { day: 150, holiday: 80, night: 400 } }),
    13630,
  );
  // 1,844.32 + 200 × 46.21 + 400 × 45.97 + 1,000 × 30.94 = 60,414.32, of which 8% is over the cap of 3,300.
  const [contract, bands] = [
    { kva: 10, options: ["all-electric"] },
    { day: 200, family: 400, night: 1000 },
  ];
  assert.equal(total("chugoku-electric/family-time-2", DECEMBER_BILL, contract, { bands }), 57114);
});

test("Rakuten passes on the market outside 7 to 13 yen, and its points stay out of the total", () => {
  const rakuten = (marketAverage) =>
    bill("rakuten-denki/s-tokyo", DECEMBER_BILL, {}, { kwh: 100 }, { marketAverage, levy: 0 });
  // 100 × (38.00 + 1.1 × the distance from the band), the price counting up to 30.
  assert.deepEqual(
    [5, 10, 15, 40].map((average) => rakuten(average).total),
    [3580, 3800, 4020, 5670],
  );
  assert.equal(rakuten(10).rewards[0].points, 19);
});

test("a reserve supply that is cut to the yen alone moves both ends of a range by its own amount", async () => {
  const file = JSON.parse(tariffText("okinawa-last-resort"));
  file.rules.billing = { ...file.rules.billing, supplementsCutAlone: true };
  const changed = await load({ tariffs: [{ ...file, id: "cut-alone" }] });
  const [main, both] = [[], [{ kind: "line" }]].map((reserve) =>
    changed.bill({
      tariff: "cut-alone",
      plan: "a",
      period: { from: "2040-06-01", to: "2040-06-30" },
      contract: { kw: 2_001, voltage: 20_000, reserve },
      usage: { kwh: 400_001, maxDemandKw: 2_000, powerFactor: 90 },
    }),
  );
  const amount = Math.trunc(both.lines.find(({ id }) => id === "reserve-line").amount);
  assert.ok(amount > 0 && main.range.low < main.range.high);
  assert.deepEqual(both.range, { low: main.range.low + amount, high: main.range.high + amount });
});

test("a basic charge whose contract size is not given is left out aloud, and taken from the bill", () => {
  const night = (prices) => bill("tepco/yoru-toku-8", SEPTEMBER, {}, { bands: { day: 100, night: 100 } }, prices);
  assert.ok(codes(night(PLAIN)).includes("charge-price-unknown"));
  // 1,000 + 100 × 42.60 + 100 × 31.64
  assert.equal(night({ ...PLAIN, charges: { "basic-charge": { amount: 1000 } } }).total, 8424);
  assert.equal(night({ ...PLAIN, charges: { "basic-charge": 1000 } }).total, 8424);
});

test("the high-voltage menus take published units, and ask for one where there is none", () => {
  const usage = { kwh: 20000, maxDemandKw: 100, powerFactor: 100 };
  const business = (id, prices) => bill(id, SEPTEMBER, { kw: 100 }, usage, { levy: 0, ...prices });
  // 100 × 2,693.20 × 0.85 + 20,000 × (23.40 + 0.63)
  assert.equal(business("hokkaido-high-voltage/commercial", { relief: 0 }).total, 709522);
  assert.throws(() => business("tepco-high-voltage/market-zero"), {
    code: "missing-price",
    path: "/prices/adjustmentUnit",
  });
  // 100 × 2,720 × 0.85 + 20,000 × 17.21
  assert.equal(business("tepco-high-voltage/market-zero", PLAIN).total, 575400);
  // September's fuel part of 1.90, and (15.60 − 11.60) × 0.492 = 1.97.
  const prices = { marketAverage: "15.60", relief: 0 };
  assert.equal(
    engine.adjustment({ tariff: "tepco-high-voltage", plan: "basic", billingMonth: "2026-09", prices }).unit,
    "3.87",
  );
});

test("a plan without its basic charge is never ranked", () => {
  const periods = [{ period: SEPTEMBER, usage: { kwh: 300 } }];
  const { ranking } = engine.compare({ area: "tohoku", contract: { amperes: 40 }, periods, profile: "home" });
  const ranked = ranking.map(({ plan }) => plan);
  assert.deepEqual([ranked.includes("metered-b"), ranked.includes("yorisou-smart-time")], [true, false]);
});

test("an operator's copy of an incumbent's file, from before the mark, still loads under its followers", async () => {
  const engine = await load();
  const unit = () => engine.adjustment({ tariff: "eneos-denki", plan: "v-tokyo", billingMonth: "2026-12" }).unit;
  const before = unit();
  engine.addTariff({ ...JSON.parse(tariffText("tepco")), incumbent: undefined });
  assert.equal(unit(), before);
});
