// A household's ranking, and a year with panels and a battery beside a plain year from the same half-hours.
import { load } from "denkidai";

import { figure, printTable, race, verdict } from "./measure.mjs";
import { halfHours, planOf, TARIFF, tariffOf, usageOf, YEAR } from "./workload.mjs";

const ROUNDS = 15;
const MOST_TIMES = 5;
/** The aim is 4. */
const MAX_RANKINGS = 5;
const HOME_EQUIPMENT = { solar: { kw: 5 }, battery: { kwh: 7, kw: 3, efficiency: 0.9 } };

/** What the site's ranking asks: every bundled plan of an area, from one typed month. */
function raceArea(engine) {
  const request = {
    area: "tokyo",
    current: { tariff: "tepco", plan: "metered-b" },
    contract: { amperes: 40 },
    estimate: { period: { from: "2026-11-10", to: "2026-12-09" }, kwh: 300 },
    prices: { asOf: "2026-12-21" },
  };
  const work = {
    "totals only": () => engine.compare({ ...request, detail: "totals" }),
    itemised: () => engine.compare(request),
    "totals, with panels and a battery": () => engine.compare({ ...request, detail: "totals", whatIf: HOME_EQUIPMENT }),
  };
  const plans = work.itemised().ranking.length;
  const times = race(work, ROUNDS);
  printTable(`Tokyo's ${plans} plans for a 40 A home, from one typed month, with their ranges`, [
    ["", "median ms", "for each plan"],
    ...Object.entries(times).map(([name, { median }]) => [name, figure(median), figure(median / plans)]),
  ]);
  const ratio = times["totals, with panels and a battery"].median / times["totals only"].median;
  verdict(ratio <= MAX_RANKINGS, `panels and a battery cost ${figure(ratio)} plain rankings, at most ${MAX_RANKINGS}`);
}

function racePayback(engine) {
  const day = (month, date) => new Date(Date.UTC(2016, month, date)).toISOString().slice(0, 10);
  const over = (length) => {
    const periods = Array.from({ length }, (_, n) => ({
      period: { from: day(n, 1), to: day(n + 1, 0) },
      usage: { kwh: 300 },
    }));
    const request = { tariff: "tepco", plan: "metered-b", contract: { amperes: 40 }, prices: { asOf: "2026-12-21" } };
    const whatIf = { ...HOME_EQUIPMENT, payback: { price: 1_000_000 } };
    return () => engine.year({ ...request, periods, whatIf, detail: "totals" });
  };
  const { short, long } = race({ short: over(24), long: over(240) }, ROUNDS);
  printTable("Payback", [
    ["", "24 months, ms", "240 months, ms", "growth"],
    ["one plan", ...[short.median, long.median, long.median / short.median].map(figure)],
  ]);
  verdict(long.median <= 15 * short.median, "payback grows in proportion to its months");
}

export async function run() {
  const engine = await load();
  raceArea(engine);
  racePayback(engine);
  const plan = planOf(0);
  engine.addTariff(tariffOf([plan]));
  const site = halfHours(YEAR, YEAR);
  const home = { ...site, kwh: site.kwh.map((_, slot) => Math.round(site.kwh.at(slot - 12) / 2) / 100) };
  const household = (tariff, id, contract) => ({
    year: { tariff, plan: id, contract, prices: { asOf: "2026-12-21" }, usage: { intervals: home }, readingDay: 1 },
    whatIf: HOME_EQUIPMENT,
  });
  const customers = {
    "home, blocks": household("tepco", "metered-b", { amperes: 40 }),
    "home, day and night": household("tepco", "smart-life-s", { amperes: 40 }),
    "site, demand and three bands": {
      year: { tariff: TARIFF, plan: plan.id, contract: { exportPrice: 9 }, ...usageOf(site) },
      whatIf: { solar: { kw: 200 }, battery: { kwh: 200, kw: 100, efficiency: 0.9 } },
    },
  };
  const rows = Object.entries(customers).flatMap(([name, { year, whatIf }]) =>
    ["lines", "totals"].map((detail) => {
      const request = { ...year, detail };
      const work = { plain: () => engine.year(request), equipped: () => engine.year({ ...request, whatIf }) };
      const { plain, equipped } = race(work, ROUNDS);
      return {
        name: `${name}, ${detail === "lines" ? "itemised" : "totals only"}`,
        detail,
        plain: plain.median,
        equipped: equipped.median,
      };
    }),
  );
  printTable("A year of half-hours with panels and a battery", [
    ["", "plain ms", "equipped ms", "times"],
    ...rows.map(({ name, plain, equipped }) => [name, figure(plain), figure(equipped), figure(equipped / plain)]),
  ]);
  // The equipment adds the same time to both, so the ratio is higher on totals, which is shown and has no target.
  for (const { name, plain, equipped } of rows.filter(({ detail }) => detail === "lines")) {
    verdict(equipped <= MOST_TIMES * plain, `${name}: at most ${MOST_TIMES} times a plain year`);
  }
}
