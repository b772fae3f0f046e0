// How often the range of an estimated year holds a measured one: `node tests/bench/range-coverage.mjs FILE`.
// FILE is a CSV with a heading, a date (YYYY-MM-DD) in its first column, and each home's daily kWh in the others.
import { readFileSync } from "node:fs";
import { load } from "denkidai";

const KNOWN_MONTHS = {
  one: [0],
  "two in a row": [0, 1],
  "two, six months apart": [0, 6],
  "three in a row": [0, 1, 2],
  "three, four months apart": [0, 4, 8],
  "six in a row": [0, 1, 2, 3, 4, 5],
};
const PLAN = { tariff: "tepco", plan: "metered-b", contract: { amperes: 40 }, prices: { asOf: "2026-12-25" } };

const lines = readFileSync(process.argv[2], "utf8").trim().split(/\r?\n/).slice(1);
const rows = lines.map((line) => line.split(","));
const months = [...new Set(rows.map(([day]) => day.slice(0, 7)))];

function monthOf(month, column) {
  const days = rows.filter(([day]) => day.startsWith(month));
  const kwh = Math.round(days.reduce((sum, row) => sum + Number(row[column]), 0));
  return { period: { from: days[0][0], to: days.at(-1)[0] }, kwh };
}

// The first and the last twelve calendar months of each home.
const years = rows[0]
  .slice(1)
  .flatMap((_, home) =>
    [months.slice(0, 12), months.slice(-12)].map((year) => year.map((month) => monthOf(month, home + 1))),
  );

const engine = await load();
const yearOf = (request) => engine.year({ ...PLAN, ...request, detail: "totals" });
for (const [name, offsets] of Object.entries(KNOWN_MONTHS)) {
  const cases = years.flatMap((year) => {
    const truth = yearOf({ periods: year.map(({ period, kwh }) => ({ period, usage: { kwh } })) }).total;
    return year.map((_, first) => {
      const known = offsets.map((offset) => year[(first + offset) % 12]);
      const { total, range } = yearOf({ estimate: { months: known, from: year[0].period.from } });
      return { held: range.low <= truth && truth <= range.high, width: (range.high - range.low) / total };
    });
  });
  const width = (100 * cases.reduce((sum, each) => sum + each.width, 0)) / cases.length;
  console.log(
    `${name}: ${cases.filter(({ held }) => held).length} of ${cases.length} held, mean width ${width.toFixed(0)}%`,
  );
}
