// Advice that once contradicted itself, or took a missing price for zero. The prices are those of 2026-12-25.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../browser/frozen-prices.mjs";

const engine = await load({ language: "en" });
const TODAY = "2026-12-25";
const id = (name) => ({ tariff: name.split("/")[0], plan: name.split("/")[1] });
const TEPCO = id("tepco/metered-b");
const NOVEMBER = { from: "2026-11-10", to: "2026-12-09" };
const at30 = { contract: { amperes: 30 } };
const entryOf = ({ ranking }, { tariff, plan }) => ranking.find((each) => each.tariff === tariff && each.plan === plan);
const codes = ({ assumptions }) => assumptions.map(({ code }) => code);
const month = (from, kwh) => {
  const end = new Date(Date.UTC(Number(from.slice(0, 4)), Number(from.slice(5, 7)), 9));
  return { period: { from: `${from}-10`, to: end.toISOString().slice(0, 10) }, usage: { kwh } };
};

function addRival(target, name, versions) {
  const rules = { basic: { per: "10A", price: 300 }, adjustment: { follows: "incumbent", capped: true } };
  const head = { format: "denkidai-tariff", formatVersion: 1, id: name, name, area: "tokyo", checked: TODAY };
  target.addTariff({ ...head, source: { title: "Made up" }, plans: { p: { name: "p", ...rules, versions } } });
  return id(`${name}/p`);
}

test("a rise that the tariff announces is in the coming year of a ranking, a year and a quote alike", () => {
  const gas = id("tokyo-gas/basic");
  const common = { ...at30, date: "2026-11-20" };
  const { yearly, pricesChangeOn } = engine.quote({ ...gas, ...common, kwh: 300 }).plan;
  const ranked = entryOf(engine.compare({ ...common, area: "tokyo", estimate: { kwh: 300 } }), gas);
  assert.deepEqual([ranked.total, engine.year({ ...gas, ...common, estimate: { kwh: 300 } }).total], [yearly, yearly]);
  assert.deepEqual([pricesChangeOn, ranked.pricesChangeOn], ["2026-12-01", "2026-12-01"]);
});

test("no saving is claimed that a known rise would undo, and a rise late in the year is named beside the saving", async () => {
  const own = await load({ language: "en" });
  const rising = (name, from) =>
    addRival(own, name, [
      { from: "2026-01-01", basis: "user-supplied", energy: { price: 31 } },
      { from, basis: "user-supplied", energy: { price: 40 } },
    ]);
  const request = { ...at30, current: TEPCO, candidates: [rising("soon", "2027-02-01")] };
  const estimate = { period: NOVEMBER, kwh: 300 };
  const today = own.compare({ ...request, estimate, prices: { asOf: TODAY } });
  assert.deepEqual([today.verdict.kind, today.verdict.check], ["check", "price-change"]);
  assert.ok(codes(today.ranking[0]).includes("price-change-ahead"));
  assert.equal(own.compare({ ...request, estimate, date: TODAY }).verdict.standing, "cheapest");

  const { verdict } = own.compare({ ...request, candidates: [rising("late", "2027-12-01")], estimate, date: TODAY });
  assert.deepEqual([verdict.kind, verdict.catches[0].code], ["saving", "dearer-later"]);
});

test("on the last day that its prices are trusted, a plan is a saving in neither a ranking nor a quote", () => {
  const tokyu = id("tokyu-power-supply/metered-b");
  const quote = (date) => engine.quote({ ...tokyu, compareWith: TEPCO, ...at30, kwh: 400, date });
  const estimate = { period: { from: "2027-09-10", to: "2027-10-09" }, kwh: 400 };
  const request = { candidates: [tokyu], current: TEPCO, ...at30, estimate };
  for (const when of [{ prices: { asOf: "2027-11-11" } }, { date: "2027-11-11" }]) {
    assert.notEqual(engine.compare({ ...request, ...when }).verdict.kind, "saving");
  }
  assert.deepEqual([quote("2027-11-11").saving, quote("2027-11-11").verdict.kind === "saving"], [undefined, false]);
  assert.equal(quote("2027-10-11").saving.monthly.direction, "cheaper");
});

test("a customer without a contract size is asked for it, and then gets the saving", () => {
  const request = { area: "kyushu", current: id("rakuten-denki/s-kyushu"), date: TODAY, detail: "totals" };
  const estimate = { period: NOVEMBER, kwh: 300 };
  const { verdict, excluded } = engine.compare({ ...request, estimate });
  assert.deepEqual([verdict.kind, verdict.check], ["check", "contract-size"]);
  assert.equal(verdict.leftOut.plans, excluded.filter(({ needs }) => needs === "contract-size").length);
  assert.equal(engine.compare({ ...request, estimate, contract: { amperes: 40 } }).verdict.kind, "saving");
});

test("a plan priced by the spot market has a range where the market's prices are not known", () => {
  const request = { ...id("looop/smart-time-one"), contract: { kw: 4 }, profile: "home" };
  const periods = [month("2026-09", 300)];
  for (const [prices, code] of [
    [{ marketAverage: 12 }, "flat-spot-price"],
    [undefined, "spot-prices-carried-forward"],
  ]) {
    const [bill] = engine.year({ ...request, periods, prices }).bills;
    assert.ok(bill.range.low < bill.total && bill.total < bill.range.high && codes(bill).includes(code), code);
  }
});

test("a basic charge that is not known is not zero in any operation", () => {
  const [unknown, known] = [id("tohoku-electric/yorisou-smart-time"), id("tohoku-electric/metered-b")];
  const period = { from: "2026-09-10", to: "2026-10-09" };
  const bill = { ...unknown, period, usage: { bands: { day: 150, night: 150 } } };
  assert.equal(engine.bill(bill).incomplete, true);
  assert.deepEqual(
    engine.checkBill({ ...bill, total: 12_576 }).explanations.map(({ code }) => code),
    ["charge-price-unknown"],
  );
  const curves = { plans: [known, unknown], ...at30, period, profile: "home" };
  const { cheaperAtFirst, crossings, sure, incomplete } = engine.breakEven(curves);
  assert.deepEqual([cheaperAtFirst, crossings, sure, incomplete], [undefined, [], [], true]);
  assert.deepEqual(engine.costCurve(curves).plans[1].differences, []);
  assert.throws(() => engine.usageForTotal({ ...unknown, period, profile: "home", total: 12_576 }), {
    code: "missing-price",
  });
  const quote = engine.quote({ ...unknown, compareWith: known, ...at30, kwh: 300, date: "2026-09-01" });
  assert.equal(quote.saving, undefined);
  assert.match(quote.assumptions.find(({ code }) => code === "saving-not-claimed").message, /no known price/);
  const periods = [{ period, usage: bill.usage }];
  const ranking = engine.compare({ candidates: [known], current: unknown, ...at30, periods });
  assert.deepEqual([ranking.verdict.check, ranking.ranking[ranking.best].plan], ["current-prices", "metered-b"]);
});

test("plans of two areas are each estimated in their own, in either order", () => {
  const candidates = [TEPCO, id("hokkaido-electric/metered-b")];
  const estimate = { period: { from: "2026-07-10", to: "2026-08-09" }, kwh: 300 };
  const request = { ...at30, estimate, prices: { asOf: TODAY } };
  const answer = engine.compare({ ...request, candidates });
  assert.deepEqual(engine.compare({ ...request, candidates: candidates.toReversed() }), answer);
  for (const plan of candidates) assert.equal(entryOf(answer, plan).total, engine.year({ ...plan, ...request }).total);
});

test("a plan with a condition is the best only for a customer who is known to meet it", () => {
  const estimate = { period: NOVEMBER, kwh: 40_000, demandKw: [150] };
  const factory = { area: "hokuriku", contract: { kw: 150, voltage: 6000 }, profile: "factory", estimate, date: TODAY };
  const mainland = engine.compare(factory);
  assert.ok(
    mainland.ranking.some(({ tariff, unavailable }) => tariff === "hokuriku-islands" && unavailable === "condition"),
  );
  assert.notEqual(mainland.ranking[mainland.best ?? -1]?.tariff, "hokuriku-islands");
  const island = engine.compare({ ...factory, current: id("hokuriku-islands/high-voltage-a") });
  assert.equal(island.ranking[island.best].tariff, "hokuriku-islands");

  const home = { area: "kansai", contract: { kw: 6 }, use: "lighting", estimate: { kwh: 500 }, date: TODAY };
  const barriers = (profile) => engine.compare({ ...home, profile }).ranking.map(({ unavailable }) => unavailable);
  assert.ok(barriers("home").includes("condition"));
  assert.ok(!barriers("all-electric-home").includes("condition"));
});

test("a typed unit price settles its own month only, and the break-even point uses it", () => {
  const rakuten = id("rakuten-denki/s-tokyo");
  const units = [{ ...rakuten, adjustmentUnit: 3, billingMonth: "2026-12" }];
  const periods = ["2026-11", "2026-12", "2027-01"].map((from) => month(from, 300));
  const { bills } = engine.year({ ...rakuten, periods, units });
  assert.deepEqual(
    bills.map(({ range }) => range !== undefined && range.low < range.high),
    [false, true, true],
  );
  const earlier = [{ ...units[0], billingMonth: "2026-09" }];
  assert.ok(engine.quote({ ...rakuten, kwh: 300, date: TODAY, units: earlier }).plan.bill.range);

  const curves = { plans: [TEPCO, rakuten], ...at30, period: NOVEMBER, maxKwh: 300, units };
  assert.equal(engine.costCurve({ ...curves, steps: 1 }).plans[1].totals[1], bills[0].total);
  assert.equal(engine.breakEven({ ...curves, units: [{ ...units[0], adjustmentUnit: -30 }] }).sure.at(-1).cheaper, 1);
});

test("relief inside a published unit price is not carried on while that relief is not on file", async () => {
  const own = await load({ language: "en" });
  const file = { format: "denkidai-prices", formatVersion: 1, checked: "2027-08-01" };
  const sourced = { basis: "published", source: "Made up" };
  const quote = () => own.quote({ ...TEPCO, ...at30, kwh: 260, date: "2027-08-20" });
  const before = quote().plan.yearly;
  const unit = { tariff: "tepco", billingMonth: "2027-08", unit: "-8.15", includesRelief: true, ...sourced };
  own.addPrices({ ...file, units: [unit] });
  assert.equal(quote().plan.yearly, before);
  assert.ok(codes(quote()).includes("relief-in-unit-unknown"));
  const bill = (from) => own.bill({ ...TEPCO, ...at30, ...month(from, 260) });
  assert.equal(bill("2027-07").adjustmentUnit, "-8.15");
  assert.ok(codes(bill("2027-08")).includes("relief-in-unit-unknown"));

  const billingMonths = { from: "2027-08", to: "2027-08" };
  own.addPrices({ ...file, relief: [{ billingMonths, lowVoltage: "3.50", highVoltage: "1.80", ...sourced }] });
  // −8.15 + 3.50 is December 2026's −4.65 again, which made TEPCO's model bill of 9,738 yen.
  assert.deepEqual([quote().plan.monthly, codes(quote()).includes("relief-in-unit-unknown")], [9738, false]);
});

test("the range narrows as months are added, most with the bill that the result names", () => {
  const width = (months) => {
    const known = months.map((billingMonth) => ({ billingMonth, kwh: 300 }));
    const year = engine.year({ ...TEPCO, ...at30, date: TODAY, estimate: { months: known }, detail: "totals" });
    return { share: (year.range.high - year.range.low) / year.total, next: year.nextBill };
  };
  const [one, inRow, apart] = [["2026-12"], ["2026-10", "2026-11", "2026-12"], ["2026-04", "2026-08", "2026-12"]].map(
    width,
  );
  assert.ok(apart.share < inRow.share && inRow.share < one.share);
  assert.ok(one.share <= 0.72 && apart.share <= 0.32, `${one.share}, ${apart.share}`);
  const withNext = width(["2026-12", one.next.billingMonth]).share;
  assert.ok(withNext < width(["2026-12", "2026-11"]).share && withNext < width(["2026-12", "2026-09"]).share);
  const all = Array.from({ length: 12 }, (_, index) => `2026-${String(index + 1).padStart(2, "0")}`);
  assert.deepEqual(width(all), { share: 0, next: undefined });
});

test("measured half-hours repeat in the coming year, on the same weekdays", () => {
  // Saturdays alone have use: 0.5 kWh in each hour of 53 weeks from Saturday, 2025-11-01.
  const kwh = Array.from({ length: 400 * 24 }, (_, hour) => (Math.floor(hour / 24) % 7 === 0 ? 0.5 : 0));
  const usage = { intervals: { start: "2025-11-01T00:00", minutes: 60, kwh } };
  const year = engine.year({ ...id("tepco/smart-life-s"), ...at30, usage, readingDay: 1, date: TODAY });
  // From 2026-12-25 to 2027-12-24 there are 52 Saturdays.
  assert.deepEqual([year.kwh, year.period], [52 * 12, { from: TODAY, to: "2027-12-24" }]);
  assert.ok(codes(year).includes("usage-repeats") && !codes(year).includes("half-hours-from-profile"));
});

test("a price file brings its own profile, and an engine without one keeps the built-in ones", async () => {
  const own = await load();
  const flat = (length) => Array(length).fill(1);
  const shape = { months: flat(12), workday: flat(24), dayOff: flat(24), spreadPercent: 0 };
  const profiles = [{ id: "server-room", name: "Server room", ...shape, basis: "user-supplied", source: "Made up" }];
  own.addPrices({ format: "denkidai-prices", formatVersion: 1, checked: TODAY, profiles });
  const request = { ...TEPCO, ...at30, date: TODAY, estimate: { period: NOVEMBER, kwh: 300 } };
  assert.equal(own.year({ ...request, profile: "server-room" }).kwh, 3650);
  const bare = await load({ bundled: false });
  assert.deepEqual(
    bare.profiles().profiles.map((each) => each.id),
    ["home", "all-electric-home", "office", "factory"],
  );
});

test("a known month without dates says on which day it is taken to be read", () => {
  const codesOf = (month) => {
    const request = { tariff: "tepco", plan: "metered-b", contract: { amperes: 30 }, date: "2026-12-21" };
    return engine
      .year({ ...request, estimate: { months: [{ ...month, kwh: 260 }] } })
      .assumptions.map(({ code }) => code);
  };
  assert.ok(codesOf({ billingMonth: "2026-11" }).includes("reading-day-assumed"));
  assert.ok(!codesOf({ period: { from: "2026-10-10", to: "2026-11-09" } }).includes("reading-day-assumed"));
});
