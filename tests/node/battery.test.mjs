// The battery against physics, against doing nothing, and against GLPK's optimum.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { bandAt, halfHours, homeEngine, LEVY, netOf, PLANS, requestOn, slotsOf } from "./home-support.mjs";
import { scratchFolder } from "./support.mjs";

const engine = await homeEngine();
const cwd = scratchFolder();
const HOME = { kwh: 7, kw: 3, efficiency: 0.9 };
const LARGE = { kwh: 16, kw: 6, efficiency: 0.9 };
const SITE = { kwh: 150, kw: 60, efficiency: 0.88 };

const PAIRS = [
  { plan: "single", load: "family", solar: 4.5, battery: HOME, exportPrice: 8.5 },
  { plan: "blocks", load: "all-electric", solar: 6, battery: HOME, exportPrice: 8.5 },
  { plan: "night", load: "family", battery: HOME },
  { plan: "night", load: "all-electric", solar: 5, battery: { kwh: 10, kw: 1.5, efficiency: 0.85 }, exportPrice: 16 },
  { plan: "three-bands", load: "all-electric", solar: 3, battery: HOME, exportPrice: 7 },
  { plan: "blocks-by-day", load: "all-electric", battery: { kwh: 5, kw: 2, efficiency: 0.92 } },
  { plan: "blocks", load: "family", solar: 6, battery: LARGE, exportPrice: 26, days: 59 },
  { plan: "blocks-by-day", load: "family", solar: 2, battery: LARGE, exportPrice: 30, days: 59 },
  { plan: "first-block", load: "family", solar: 9, battery: LARGE, exportPrice: 16, days: 59 },
  { plan: "single-minimum", load: "family", solar: 9, battery: LARGE, exportPrice: 24, days: 59 },
  { plan: "night-minimum", load: "family", solar: 9, battery: LARGE, exportPrice: 24, days: 59 },
  { plan: "night-minimum", load: "family", solar: 9, battery: LARGE, exportPrice: 8.5 },
  { plan: "spot", load: "family", solar: 2, battery: HOME, exportPrice: 8 },
  { plan: "demand", load: "works", battery: SITE },
  { plan: "demand-night", load: "office", solar: 200, battery: SITE, exportPrice: 9, days: 59 },
];

/** The cheapest net cost of these half-hours, less the fixed charge. The battery starts empty and never sells. */
function optimum(plan, slots, { kwh, kw, efficiency }, exportPrice = 0) {
  const [cost, rows, bounds, sums] = [[], [], [], new Map()];
  slots.forEach(({ use, generated, period }, n) => {
    rows.push(`b${n} - e${n} - c${n} + d${n} = ${(use - generated).toFixed(4)}`);
    rows.push(`s${n} ${n > 0 ? `- s${n - 1}` : ""} - ${efficiency} c${n} + d${n} = 0`);
    bounds.push(`s${n} <= ${kwh}`, `c${n} <= ${kw / 2}`, `d${n} <= ${kw / 2}`);
    bounds.push(`e${n} <= ${Math.max(0, generated - use).toFixed(4)}`);
    cost.push(`+ ${LEVY + (plan.spot?.(n) ?? 0)} b${n} - ${exportPrice} e${n}`);
    const key = `${period}_${bandAt(plan, n)}`;
    sums.set(key, `${sums.get(key) ?? ""} + b${n}\n`);
    if (plan.perKw) rows.push(`2 b${n} - kw${period} <= 0`);
    if (!plan.perKw || period === slots[n - 1]?.period) return;
    cost.push(`+ ${plan.perKw} kw${period}`);
    if (period > 0) rows.push(`kw${period - 1} - kw${period} <= 0`);
  });
  const charges = new Map();
  for (const [key, sum] of sums) {
    const [period, band] = key.split("_");
    const { blocks } = plan.bands[band];
    rows.push(`${sum} ${blocks.map((_, n) => `- q${key}_${n}`).join(" ")} = 0`);
    blocks.forEach(([price, upTo], n) => {
      charges.set(period, `${charges.get(period) ?? ""} - ${price} q${key}_${n}`);
      if (upTo) bounds.push(`q${key}_${n} <= ${upTo - (blocks[n - 1]?.[1] ?? 0)}`);
    });
  }
  for (const [period, charge] of charges) {
    cost.push(`+ energy${period}`);
    rows.push(`energy${period} ${charge} >= 0`);
    bounds.push(`energy${period} >= ${plan.minimum ?? 0}`);
  }
  const model = ["Minimize", ...cost, "Subject To", ...rows, "Bounds", ...bounds, "End", ""].join("\n");
  writeFileSync(join(cwd, "model.lp"), model);
  execFileSync("glpsol", ["--lp", "model.lp", "--dual", "--write", "solution.txt"], { cwd });
  // "f f" says that both the primal and the dual are feasible, which is optimality.
  return Number(/^s bas \d+ \d+ f f (\S+)/m.exec(readFileSync(join(cwd, "solution.txt"), "utf8"))[1]);
}

function assertPhysical(result, { kwh, kw, efficiency }) {
  const slots = slotsOf(result);
  let stored = 0;
  slots.forEach((slot, n) => {
    const where = `half-hour ${n}: ${JSON.stringify(slot)}, stored ${stored}`;
    const { use, generated, charged, discharged, bought, sold } = slot;
    assert.ok(Math.abs(use + charged + sold - generated - discharged - bought) < 1e-9, where);
    assert.ok(Math.min(...Object.values(slot)) >= 0 && Math.max(charged, discharged) <= kw / 2, where);
    assert.ok(charged * discharged === 0 && bought * sold === 0 && discharged * sold === 0, where);
    stored += charged * efficiency - discharged;
    // Each charge is rounded up to the next 0.0001 kWh.
    assert.ok(stored > -1e-6 && stored < kwh + n * 2e-5 + 1e-3, where);
  });
  result.after.bills.forEach((bill, period) => {
    const sum = (kind) => slots.reduce((kwh, slot) => kwh + (slot.period === period ? slot[kind] : 0), 0);
    assert.ok(Math.abs(bill.kwh - sum("bought")) <= 0.5001);
    assert.ok(Math.abs((bill.export?.kwh ?? 0) - sum("sold")) <= 0.5001);
  });
}

for (const { plan, load, solar = 0, battery, exportPrice, days = 31 } of PAIRS) {
  test(`${plan}, ${load}, ${solar} kW of panels selling at ${exportPrice ?? 0} yen: every half-hour balances, within 5% of the best saving`, (t) => {
    const kwh = halfHours(load, days);
    const request = requestOn(plan, kwh, { solar: { kw: solar }, battery }, exportPrice);
    const result = engine.whatIf({ ...request, flows: true });
    assertPhysical(result, battery);
    const slots = slotsOf(result);
    assert.deepEqual(
      slots.map(({ use }) => use),
      kwh,
    );

    const saving = netOf(engine.year({ ...request, whatIf: { solar: { kw: solar } } })) - netOf(result.after);
    const solve = (size) => optimum(PLANS[plan], slots, { ...battery, ...size }, exportPrice);
    const best = solve({ kwh: 0, kw: 0 }) - solve();
    t.diagnostic(`saves ${saving} yen of ${best.toFixed(0)}`);
    assert.ok(best > 1000 && Math.abs(saving / best - 1) <= 0.05, `${saving} against ${best}`);
  });
}

test("it idles on a single price, on a gap that its losses would eat, and where selling pays better", () => {
  const kwh = halfHours("family", 31);
  for (const [plan, kw, exportPrice] of [["single"], ["blocks"], ["narrow"], ["single", 5, 42]]) {
    const request = requestOn(plan, kwh, { solar: { kw: kw ?? 0 }, battery: HOME }, exportPrice);
    const result = engine.whatIf({ ...request, flows: true });
    assert.ok(slotsOf(result).every(({ charged, discharged }) => charged === 0 && discharged === 0));
    assert.ok(result.after.assumptions.some(({ code }) => code === "battery-idle"));
    assert.equal(netOf(result.after), netOf(engine.year({ ...request, whatIf: { solar: { kw: kw ?? 0 } } })));
  }
});

test("it says that it rests in a period whose time bands change, and works in the others", () => {
  const bands = (id) => ({
    timeBands: {
      list: [
        { id, name: id, times: [{ from: "07:00", to: "23:00" }] },
        { id: "night", name: "night", times: "rest" },
      ],
    },
    energy: { bands: { [id]: 42, night: 18 } },
  });
  const versions = [
    { from: "2020-01-01", ...bands("day") },
    { from: "2026-01-15", ...bands("daytime") },
  ];
  engine.addTariff({
    format: "denkidai-tariff",
    formatVersion: 1,
    id: "revised",
    name: "Made up",
    area: "tokyo",
    source: { title: "Made up" },
    checked: "2026-12-01",
    plans: { night: { name: "night", basic: { per: "contract", price: 1000 }, versions } },
  });
  const request = { ...requestOn("night", halfHours("family", 59), { battery: HOME }), tariff: "revised" };
  const { after, months } = engine.whatIf(request);
  assert.match(after.assumptions.find(({ code }) => code === "battery-rests").message, /2026-01-01/);
  assert.ok(months[0].difference >= 0 && months[1].difference < -3000);
});

test("whatever its size, it is physical and never raises the net cost", () => {
  let seed = 7;
  const pick = (...choices) => choices[(seed = (seed * 48_271) % 2_147_483_647) % choices.length];
  for (let round = 0; round < 36; round++) {
    const plan = Object.keys(PLANS)[round % Object.keys(PLANS).length];
    const kwh = halfHours(pick("family", "all-electric", "office", "works"), 31, round + 1);
    const battery = { kwh: pick(0.05, 2, 13.5, 900), kw: pick(0.1, 3, 250), efficiency: pick(0.4, 0.9, 1) };
    const others = {
      solar: { kw: pick(0, 1, 9, 400) },
      electricCar: { yearlyKwh: pick(0, 2000), hours: { from: "23:00", to: "04:30" } },
    };
    const request = requestOn(plan, kwh, { ...others, battery }, pick(0, 8.5, 24, 48));
    const result = engine.whatIf({ ...request, flows: true });
    assertPhysical(result, battery);
    const without = engine.year({ ...request, whatIf: others, detail: "totals" });
    assert.ok(netOf(result.after) <= netOf(without), JSON.stringify([plan, request.whatIf]));
  }
});

test("on every plan of an area, a ranking has the year's own figure, and no plan is the worse for a battery", () => {
  const scenario = {
    contract: { amperes: 40 },
    estimate: { period: { from: "2026-11-10", to: "2026-12-09" }, kwh: 400 },
    prices: { asOf: "2026-12-21" },
    detail: "totals",
  };
  for (const solar of [{ kw: 0 }, { kw: 4 }]) {
    const { ranking } = engine.compare({ ...scenario, area: "tokyo", whatIf: { solar, battery: HOME } });
    const plain = engine.compare({ ...scenario, area: "tokyo", whatIf: { solar } }).ranking;
    assert.ok(ranking.length >= 6);
    ranking.forEach((entry, n) => {
      const without = plain.find(({ tariff, plan }) => tariff === entry.tariff && plan === entry.plan);
      assert.ok(netOf(entry) <= netOf(without), `${entry.tariff}/${entry.plan}`);
      assert.ok(n === 0 || netOf(ranking[n - 1]) <= netOf(entry));
    });
    const [{ tariff, plan, total, net }] = ranking;
    const year = engine.year({ ...scenario, tariff, plan, whatIf: { solar, battery: HOME }, detail: "lines" });
    assert.deepEqual([year.total, year.net], [total, net]);
  }
});
