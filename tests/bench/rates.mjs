// A year and a comparison, beside the library.
import { load } from "denkidai";

import { figure, printTable, race, verdict } from "./measure.mjs";
import { libraryYear, loadProfileOf, loopYear, roundingBound } from "./rivals.mjs";
import { halfHours, planOf, TARIFF, tariffOf, usageOf, YEAR } from "./workload.mjs";

const PLANS = 1_000;
const ROUNDS = 25;
const yen = (amount) => `¥${Math.round(amount).toLocaleString("en-US")}`;

export async function run() {
  const engine = await load();
  const plans = Array.from({ length: PLANS }, (_, n) => planOf(n));
  engine.addTariff(tariffOf(plans));
  const intervals = halfHours(YEAR, YEAR);
  const year = { tariff: TARIFF, plan: plans[0].id, ...usageOf(intervals) };
  const candidates = plans.map(({ id }) => ({ tariff: TARIFF, plan: id }));
  const compare = { candidates, ...usageOf(intervals), detail: "totals" };

  const history = engine.adjustmentHistory({ ...candidates[0], from: `${YEAR}-02`, to: `${YEAR + 1}-01` });
  const perKwh = history.months.map(({ unit, levy }) => Number(unit) + Number(levy));
  const loadProfile = loadProfileOf(intervals.kwh);
  const work = {
    library: libraryYear(plans[0], perKwh, loadProfile),
    loop: loopYear(plans[0], perKwh, intervals.kwh),
    totals: () => engine.year({ ...year, detail: "totals" }).total,
    itemised: () => engine.year(year).total,
    compare: () => engine.compare(compare).ranking,
  };

  console.log("\nAgreement");
  const [ours, theirs, bound] = [work.totals(), work.library(), roundingBound(plans[0], perKwh)];
  verdict(Math.abs(ours - theirs) <= bound, `${yen(ours)} here, ${yen(theirs)} there; rounding allows ${yen(bound)}`);
  verdict(Math.abs(work.loop() - theirs) < 1, "the loop gives the library's figure");
  const ranked = new Map(work.compare().map(({ plan, total }) => [plan, total]));
  verdict(work.itemised() === ours && ranked.get(plans[0].id) === ours, "totals, itemised and compare are equal");
  const agrees = (plan) =>
    Math.abs(ranked.get(plan.id) - loopYear(plan, perKwh, intervals.kwh)()) <= roundingBound(plan, perKwh);
  verdict(plans.every(agrees), `all ${PLANS} ranked totals are within rounding of the loop's`);

  report(race(work, ROUNDS));
}

function report(times) {
  times.compare = { median: times.compare.median / PLANS, best: times.compare.best / PLANS };
  const rows = [
    ["library", "@bellawatt/electric-rate-engine, 8,760 hours"],
    ["loop", "hard-coded floating-point loop"],
    ["totals", "year, totals only", 90],
    ["itemised", "year, fully itemised", 38],
    ["compare", `compare over ${figure(PLANS)} plans, each`, 600],
  ];
  const ratio = (name, kind) => times.library[kind] / times[name][kind];
  printTable("One year of 17,520 half-hours", [
    ["", "median ms", "× library", "best ms", "× library"],
    ...rows.map(([name, label]) => [
      label,
      ...["median", "best"].flatMap((kind) => [figure(times[name][kind]), figure(ratio(name, kind))]),
    ]),
  ]);
  for (const [name, label, target] of rows.slice(2)) {
    verdict(ratio(name, "median") >= target, `${label}: at least ${target} times the library's speed`);
  }
}
