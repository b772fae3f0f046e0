// Campaigns, and plans that start later, in quotes and rankings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";

const engine = await load({ language: "en" });
const plan = (basic, rest = {}) => ({
  name: "Plan",
  basic: { per: "contract", price: basic },
  energy: { price: 30 },
  versions: [{ from: "2026-01-01" }],
  ...rest,
});
const tariff = (plans) => ({
  ...{ format: "denkidai-tariff", formatVersion: 1, id: "shop", name: "Shop", area: "tokyo" },
  ...{ source: { title: "Made up" }, checked: "2026-12-21", plans },
});
const welcome = { name: "Welcome", months: 3, amount: 1000, applyFrom: "2026-12-01", applyTo: "2027-01-15" };
engine.addTariff(
  tariff({
    own: plan(1000, { campaigns: { welcome } }),
    lure: plan(1100, {
      campaigns: { welcome, back: { name: "Back", cashback: 2000 }, gift: { name: "Gift", points: 500 } },
    }),
    free: plan(900, { campaigns: { free: { name: "Free", months: 2, share: 1, on: ["basic"] } } }),
    huge: plan(900, { campaigns: { huge: { name: "Huge", months: 1, amount: 900_000 } } }),
    later: plan(800, { campaigns: { welcome }, versions: [{ from: "2027-02-01" }] }),
  }),
);
const id = (name) => ({ tariff: "shop", plan: name });
const period = { from: "2026-11-10", to: "2026-12-09" };
const quote = (name, date = "2026-12-21") =>
  engine.quote({ ...id(name), compareWith: id("own"), kwh: 300, period, date });
const compare = (...names) =>
  engine.compare({ current: id("own"), candidates: names.map(id), date: "2026-12-21", estimate: { period, kwh: 300 } });

test("the first year and the following years stand apart, and the verdict goes by those that follow", () => {
  const { plan: offer, compareWith, saving, verdict } = quote("lure");
  const { firstYear, followingYears, worth, points, offers } = offer.campaign;
  assert.deepEqual([worth, points, offers.length], [5000, 500, 3]);
  assert.deepEqual(firstYear, { total: offer.yearly - 5000, difference: -3800, outcome: "cheaper" });
  assert.deepEqual(followingYears, { total: offer.yearly, difference: 1200, outcome: "dearer" });
  assert.equal(offers[0].terms.en, "1,000 yen off each bill for the first 3 months. Apply by 2027-01-15.");
  assert.deepEqual(
    [saving.yearly.direction, verdict.kind, verdict.catches[0].code],
    ["dearer", "level", "dearer-later"],
  );
  assert.equal(compareWith.campaign, undefined, "the customer is not new to their own plan");
});

test("a ranking has the campaigns of the quotes, and is in the order of the prices without them", () => {
  const { ranking, verdict } = compare("lure", "free");
  assert.deepEqual(
    ranking.map((each) => each.plan),
    ["free", "own", "lure"],
  );
  assert.deepEqual(
    ranking.map((each) => each.campaign),
    [quote("free").plan.campaign, undefined, quote("lure").plan.campaign],
  );
  assert.deepEqual([verdict.kind, verdict.rival.difference, verdict.rival.campaign.worth], ["saving", -1200, 1800]);
});

test("a campaign counts from its first day of applying to its last, and never in a past year or a bill", () => {
  const worthOn = (date) => quote("lure", date).plan.campaign.worth;
  assert.deepEqual(["2026-11-30", "2026-12-01", "2027-01-15", "2027-01-16"].map(worthOn), [2000, 5000, 5000, 2000]);
  const past = engine.compare({
    candidates: [id("lure")],
    estimate: { period: { from: "2026-12-01", to: "2026-12-31" }, kwh: 300 },
  });
  assert.equal(past.ranking[0].campaign, undefined);
  assert.equal(engine.bill({ ...id("lure"), period, usage: { kwh: 0 } }).total, 1100);
});

test("a discount takes no more than the charge, and leaves the levy", () => {
  const [{ bills, campaign }] = compare("huge").ranking;
  assert.equal(campaign.worth, bills[0].total - bills[0].levy);
});

test("a plan that starts later is quoted and ranked from its first day, with the campaign of the day of applying", () => {
  const early = quote("later");
  const { campaign, startsOn, ...figures } = early.plan;
  assert.deepEqual([early.date, startsOn, campaign.worth], ["2026-12-21", "2027-02-01", 3000]);
  assert.deepEqual(figures, quote("later", "2027-02-01").plan);
  assert.ok(early.assumptions.some(({ code }) => code === "plan-starts-later"));
  const { ranking, verdict } = compare("later", "free");
  assert.deepEqual(
    [ranking[0].total, ranking[0].startsOn, ranking[0].difference.total],
    [figures.yearly, startsOn, -2400],
  );
  assert.deepEqual(verdict.rival, early.verdict.rival);
  assert.deepEqual(
    ranking.slice(1).map((each) => each.total),
    compare("free").ranking.map((each) => each.total),
  );
});

test("a campaign that cannot be meant is refused at its place", () => {
  const faults = [
    [{ amount: 500 }, "/months"],
    [{ cashback: 500, months: 3 }, "/months"],
    [{ cashback: 500, points: 500 }, "/points"],
    [{ months: 3, amount: "unknown" }, "/amount"],
    [{ cashback: 500, applyFrom: "2027-01-02", applyTo: "2027-01-01" }, "/applyTo"],
  ];
  for (const [fault, path] of faults) {
    const file = tariff({ own: plan(1000, { campaigns: { bad: { name: "Bad", ...fault } } }) });
    assert.throws(() => engine.addTariff(file), { code: "invalid-tariff", path: `/plans/own/campaigns/bad${path}` });
  }
});
