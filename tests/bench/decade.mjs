// Time grows in proportion to the half-hours, and to the plans.
import { load } from "denkidai";

import { figure, printTable, race, verdict } from "./measure.mjs";
import { halfHours, planOf, tariffOf, usageOf, YEAR } from "./workload.mjs";

const ROUNDS = 7;
const PLANS_PER_TARIFF = 1_000;
/** Larger inputs fall out of the processor's caches. */
const ALLOWANCE = 1.5;

export async function run() {
  const engine = await load();
  const plans = Array.from({ length: PLANS_PER_TARIFF }, (_, n) => planOf(n));
  const candidates = ["a", "b", "c", "d", "e"].flatMap((tariff) => {
    engine.addTariff(tariffOf(plans, tariff));
    return plans.map(({ id }) => ({ tariff, plan: id }));
  });
  const [one, ten] = [usageOf(halfHours(YEAR, YEAR)), usageOf(halfHours(YEAR - 9, YEAR))];
  const year = (usage, detail) => () => engine.year({ ...candidates[0], ...usage, detail });
  const compare = (count) => () => engine.compare({ candidates: candidates.slice(0, count), ...one, detail: "totals" });
  const cases = [
    ["1 and 10 years, totals only", year(one, "totals"), year(ten, "totals")],
    ["1 and 10 years, itemised", year(one, "lines"), year(ten, "lines")],
    ["500 and 5,000 plans", compare(500), compare(5_000)],
  ];
  const rows = cases.map(([label, small, large]) => {
    const times = race({ small, large }, ROUNDS);
    return [label, times.small.median, times.large.median, times.large.median / times.small.median];
  });
  printTable("Ten times the work", [
    ["", "ms", "ms", "growth"],
    ...rows.map(([label, ...figures]) => [label, ...figures.map(figure)]),
  ]);
  verdict(year(ten, "totals")().bills.length === 120, "ten years make 120 bills");
  verdict(compare(5_000)().ranking.length === 5_000, "5,000 plans are ranked");
  verdict(
    rows.every((row) => row[3] <= 10 * ALLOWANCE),
    "time grows in proportion",
  );
}
