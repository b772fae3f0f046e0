// A bigger battery can do all that a smaller one does, so it never saves less.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";
import { netOf } from "./home-support.mjs";

const engine = await load();
const SEED = Number(process.env.SEED ?? 11);
const HOMES_A_PLAN = 2;
/** Each of twelve bills rounds its kWh bought and its kWh sold, at up to 50 yen a kWh. Most of that cancels out. */
const ROUNDING_YEN = 300;

const yearOf = (tariff, plan, kwh, whatIf, contract) =>
  engine.year({
    tariff,
    plan,
    contract,
    estimate: { period: { from: "2026-11-10", to: "2026-12-09" }, kwh },
    prices: { asOf: "2026-12-25" },
    detail: "totals",
    whatIf,
  });

function assertNeverLess(costs, where) {
  costs.forEach((cost, n) => {
    assert.ok(cost <= Math.min(...costs.slice(0, n)) + ROUNDING_YEN, `${where}: net costs ${costs.join(", ")}`);
  });
}

for (const [tariff, plan, kwh, small, large, saved] of [
  ["chugoku-electric", "night-holiday", 300, 4, 14, 11_000],
  ["chugoku-electric", "night-holiday", 200, 3, 10, 5_000],
  ["shikoku-electric", "metered-a", 200, 4, 14, 4_500],
]) {
  test(`${plan} at ${kwh} kWh: ${large} kWh of battery stop at the minimum charge, and save what ${small} kWh do`, () => {
    const costs = [0, small, large].map((size) =>
      netOf(yearOf(tariff, plan, kwh, { solar: { kw: 5 }, battery: { kwh: size } })),
    );
    assertNeverLess(costs, plan);
    assert.ok(costs[0] - costs[2] > saved, costs.join(", "));
  });
}

test("on every bundled plan for homes, a bigger battery never saves less", (t) => {
  let seed = SEED;
  const pick = (...choices) => choices[(seed = (seed * 48_271) % 2_147_483_647) % choices.length];
  const plans = engine.tariffs().tariffs.flatMap(({ id, plans: own }) => own.map((plan) => [id, plan.id]));
  let homes = 0;
  for (const [tariff, plan] of plans) {
    for (let round = 0; round < HOMES_A_PLAN; round++) {
      const kwh = pick(90, 160, 250, 330, 480, 800);
      const solar = { kw: pick(0, 2, 5, 5, 9) };
      const contract = { amperes: 60, exportPrice: pick(0, 8.5, 16, 24, 24, 33) };
      const efficiency = pick(0.8, 0.9, 0.95);
      const sizes = [0, pick(1, 2, 3), pick(4, 5, 7), pick(10, 14), pick(20, 40)];
      const cost = (size) => netOf(yearOf(tariff, plan, kwh, { solar, battery: { kwh: size, efficiency } }, contract));
      try {
        cost(0);
      } catch (error) {
        // The plan is not for such a home, or needs prices that are not bundled.
        assert.match(error.code, /^(invalid-request|missing-price|not-in-force)$/);
        continue;
      }
      assertNeverLess(sizes.map(cost), JSON.stringify({ tariff, plan, kwh, solar, contract, efficiency, sizes }));
      homes++;
    }
  }
  t.diagnostic(`${homes} homes`);
  assert.ok(homes > 200);
});
