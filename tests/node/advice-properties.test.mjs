// Two operations that are asked the same question give the same answer, on the bundled plans and on generated ones.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";
import { addDays, randomSource } from "./generate/random.mjs";

const SEED = Number(process.env.SEED ?? 1);
const TRIALS = 25;
const engine = await load({ language: "en" });
const idOf = ({ tariff, plan }) => ({ tariff, plan });

/** A household plan that may have blocks, an assumed adjustment, a change of prices, or an end of them. */
function generatedTariff(random, index, area) {
  const energy = () => ({
    blocks: [{ upTo: random.int(100, 300), price: random.decimal(20, 35) }, { price: random.decimal(25, 42) }],
  });
  const later = addDays("2027-01-01", random.int(0, 400));
  const first = { from: "2025-01-01", basis: "user-supplied", energy: energy() };
  const versions = random.pick([
    [first],
    [first, { ...first, from: later, energy: energy() }],
    [{ ...first, to: later }],
  ]);
  const adjustment = { follows: "incumbent", capped: random.chance(0.5), assumed: random.chance(0.3) };
  const plan = { name: "p", basic: { per: "10A", price: random.decimal(100, 500) }, adjustment, versions };
  const head = { format: "denkidai-tariff", formatVersion: 1, id: `generated-${index}`, name: "Generated", area };
  return { ...head, source: { title: "Made up" }, checked: "2026-12-01", plans: { p: plan } };
}

const AREAS = ["hokkaido", "tohoku", "tokyo", "chubu", "hokuriku", "kansai", "chugoku", "shikoku", "kyushu"];
const setUp = randomSource(SEED);
for (let index = 0; index < 4 * AREAS.length; index++) {
  engine.addTariff(generatedTariff(setUp, index, AREAS[index % AREAS.length]));
}

/** Runs `check` on seeded customers, each with the plans of their area that can be billed for them. */
function forEachCustomer(name, check) {
  test(name, () => {
    const random = randomSource(SEED + name.length);
    for (let trial = 0; trial < TRIALS; trial++) {
      const date = addDays("2026-11-01", random.int(0, 380));
      const period = { from: addDays(date, -random.int(35, 300)) };
      period.to = addDays(period.from, random.int(27, 32));
      const common = { contract: { amperes: random.pick([30, 40, 60]) }, date, profile: "home" };
      const estimate = { period, kwh: random.int(40, 900) };
      const area = random.pick(AREAS);
      const { ranking } = engine.compare({ ...common, area, estimate, detail: "totals" });
      check({ random, common, estimate, area, plans: ranking.map(idOf), ranking });
    }
  });
}

forEachCustomer(
  "a ranked total is that of the plan's year and of its quote",
  ({ random, common, estimate, ranking }) => {
    for (const ranked of random.list(3, () => random.pick(ranking))) {
      const year = engine.year({ ...idOf(ranked), ...common, estimate, detail: "totals" });
      const { plan } = engine.quote({ ...idOf(ranked), ...common, ...estimate });
      const summary = (total, { range, pricesCurrent, pricesChangeOn }) => [
        total,
        range,
        pricesCurrent,
        pricesChangeOn,
      ];
      assert.deepEqual(summary(year.total, year), summary(ranked.total, ranked));
      assert.deepEqual(summary(plan.yearly, plan), summary(ranked.total, ranked));
    }
  },
);

forEachCustomer("a quote has the verdict of a ranking of its two plans", ({ random, common, estimate, plans }) => {
  for (const [offer, current] of random.list(6, () => [random.pick(plans), random.pick(plans)])) {
    const quote = engine.quote({ ...offer, compareWith: current, ...common, ...estimate });
    const { verdict, ranking } = engine.compare({
      candidates: [offer],
      current,
      ...common,
      estimate,
      detail: "totals",
    });
    assert.deepEqual({ ...quote.verdict, index: 0 }, { ...verdict, index: 0 });
    const ranked = ranking.find((each) => !each.current);
    if (verdict.kind === "saving")
      assert.deepEqual(quote.saving.yearly, { amount: -verdict.rival.difference, direction: "cheaper" });
    if (ranked && quote.saving?.yearly?.amount) assert.equal(quote.saving.yearly.direction, ranked.outcome);
  }
});

forEachCustomer("the order of the candidates changes nothing", ({ random, common, estimate, plans }) => {
  const candidates = [...random.list(8, () => random.pick(plans)), { tariff: "okinawa-electric", plan: "metered" }];
  const request = { ...common, estimate, detail: "totals", current: random.maybe(0.5, () => random.pick(plans)) };
  assert.deepEqual(
    engine.compare({ ...request, candidates: candidates.toReversed() }),
    engine.compare({ ...request, candidates }),
  );
});

let savings = 0;
forEachCustomer(
  "a claimed saving holds at both ends of the usage's range",
  ({ random, common, estimate, area, plans }) => {
    const current = random.pick(plans);
    const { verdict } = engine.compare({ area, current, ...common, estimate, detail: "totals" });
    if (verdict.kind !== "saving") return;
    savings++;
    // One month's range is −22% to +37% of the year. The core moves the months unevenly, so the ends are tried a little inside.
    for (const usagePercent of [-18, 0, 30]) {
      const total = (plan) =>
        engine.year({ ...idOf(plan), ...common, estimate, whatIf: { usagePercent }, detail: "totals" }).total;
      assert.ok(
        total(current) - total(verdict.rival) >= 0.95 * verdict.atLeast - 24,
        JSON.stringify([current, verdict]),
      );
    }
  },
);

test("the savings that were tried were not few", () => assert.ok(savings >= TRIALS / 5, `${savings}`));

forEachCustomer(
  "a month's claimed saving holds at both ends of the two bills' ranges",
  ({ random, common, estimate, plans }) => {
    for (const [offer, current] of random.list(6, () => [random.pick(plans), random.pick(plans)])) {
      const { plan, compareWith, saving } = engine.quote({ ...offer, compareWith: current, ...common, ...estimate });
      if (!saving || saving.monthly.uncertain || saving.monthly.amount <= 1) continue;
      const sign = saving.monthly.direction === "cheaper" ? -1 : 1;
      const end = ({ bill }, side) => bill.range?.[side] ?? bill.total;
      for (const side of ["low", "high"]) assert.equal(Math.sign(end(plan, side) - end(compareWith, side)), sign);
    }
  },
);

forEachCustomer("a break-even point is where the cost curves cross", ({ random, common, plans }) => {
  const { contract, date, profile } = common;
  const period = { from: date, to: addDays(date, 29) };
  const request = {
    plans: random.list(2, () => random.pick(plans)),
    contract,
    profile,
    period,
    prices: { asOf: date },
    maxKwh: 500,
  };
  const { cheaperAtFirst, crossings, sure } = engine.breakEven(request);
  const { kwh, plans: curves } = engine.costCurve({ ...request, steps: 50 });
  curves[1].differences.forEach((difference, step) => {
    const cheaper = difference < 0 ? 1 : 0;
    const named = crossings.findLast((crossing) => crossing.kwh <= kwh[step])?.cheaper ?? cheaperAtFirst;
    // Rounding each time band to the kWh moves a total by some tens of yen.
    if (Math.abs(difference) > 120) assert.equal(named, cheaper, `${kwh[step]} kWh: ${JSON.stringify(request)}`);
    const stretch = sure.find(({ fromKwh, toKwh }) => fromKwh <= kwh[step] && kwh[step] <= toKwh);
    if (stretch) assert.equal(stretch.cheaper, cheaper);
  });
});
