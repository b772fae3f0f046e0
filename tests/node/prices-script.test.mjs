import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { denkidai, scratchFolder } from "./support.mjs";

const ORIGIN = ["--basis", "published", "--source", "a notice"];

function folder() {
  const dir = scratchFolder();
  const run = (words, ...more) =>
    spawnSync("scripts/prices", [...words.split(" "), ...more, "--dir", dir], { encoding: "utf8" });
  const contents = () => readdirSync(dir).map((name) => [name, readFileSync(join(dir, name), "latin1")]);
  return {
    dir,
    read: (name) => JSON.parse(readFileSync(join(dir, name), "utf8")),
    contents,
    accepts(...args) {
      const { status, stdout, stderr } = run(...args);
      assert.equal(status, 0, stderr);
      return stdout;
    },
    refuses(reason, ...args) {
      const before = contents();
      const { status, stderr } = run(...args);
      assert.equal(status, 1);
      assert.match(stderr, reason);
      assert.deepEqual(contents(), before);
    },
  };
}

test("a month's fuel prices are checked, written and turned into units", () => {
  const { accepts, refuses, read } = folder();
  const said = accepts("fuel 2026-06 --crude ６５，９６９ --lng 87003 --coal 19176", ...ORIGIN);
  // TEPCO's published unit for the June 2026 bill.
  assert.match(said, /-7\.30 {2}tepco metered-b/);
  assert.match(said, /fuel {4}2026-06 to 2026-06/);
  assert.deepEqual(read("fuel.json").fuel[0].window, { from: "2026-01", to: "2026-03" });

  refuses(/--coal: .*not a plausible price/, "fuel 2026-07 --crude 66000 --lng 87000 --coal 19", ...ORIGIN);
  refuses(/--coal: Coal at ¥91,176 is far from/, "fuel 2026-07 --crude 66000 --lng 87000 --coal 91176", ...ORIGIN);
  refuses(/Add 2026-07 first/, "fuel 2026-08 --crude 66000 --lng 87000 --coal 19000", ...ORIGIN);
  refuses(/--replace/, "fuel 2026-06 --crude 66000 --lng 87000 --coal 19000", ...ORIGIN);
  refuses(/--basis is missing/, "fuel 2026-07 --crude 66000 --lng 87000 --coal 19000");
});

test("a correction of the levy keeps the other months, and a dry run writes nothing", () => {
  const { accepts, read, contents } = folder();
  accepts("levy 2026-05 --unit 4.18 --dry-run", ...ORIGIN);
  assert.deepEqual(contents(), []);
  accepts("levy 2026-05 --unit 4.18", ...ORIGIN);
  accepts("levy 2026-08 --to 2026-09 --unit 4 --replace", ...ORIGIN);
  assert.deepEqual(
    read("levy.json").levy.map(({ billingMonths: { from, to }, unit }) => `${from} ${to} ${unit}`),
    ["2026-05 2026-07 4.18", "2026-08 2026-09 4", "2026-10 2027-04 4.18"],
  );
});

test("months without relief are stated, never inferred", () => {
  const { accepts, refuses, read } = folder();
  accepts("relief --known-until 2027-03");
  refuses(/--known-until 2027-08/, "relief 2027-08 --low 2 --high 1", ...ORIGIN);
  assert.match(accepts("relief 2027-04 --low 2 --high 1", ...ORIGIN), /relief {2}known up to 2027-04/);
  accepts("relief 2027-08 --low 2 --high 1 --known-until 2027-08", ...ORIGIN);
  assert.equal(read("relief.json").relief.length, 2);
});

/** `days` from 24 February 2026, in Shift_JIS. The price is `price` from 06:00 to 18:00, else 50. */
function spotFile(dir, days, price) {
  // 受渡日,時刻コード,エリアプライス北陸
  const headings = Buffer.from("8ef3936e93fa2c8e9e8d8f8352815b83682c8347838a83418376838983438358966b97a4", "hex");
  const rows = Array.from({ length: days * 48 }, (_, index) => {
    const day = new Date(Date.UTC(2026, 1, 24 + Math.floor(index / 48))).toISOString().slice(0, 10);
    const code = (index % 48) + 1;
    return `\r\n${day.replaceAll("-", "/")},${code},${code >= 13 && code <= 36 ? price : "50.00"}`;
  });
  const path = join(dir, `spot-${days}-${price}.csv`);
  writeFileSync(path, Buffer.concat([headings, Buffer.from(rows.join(""))]));
  return path;
}

test("a JEPX file gives the averages of whole windows only", () => {
  const { dir, accepts, refuses, read } = folder();
  refuses(/no tariff's window in full/, "spot", spotFile(dir, 27, "9.56"));
  assert.match(accepts("spot", spotFile(dir, 28, "9.56")), /hokuriku-islands 2026-04: 9\.56 \(new\)/);
  assert.deepEqual(read("market.json").marketAverages[0].window, { from: "2026-02-24", to: "2026-03-23" });
  refuses(/9\.56 for hokuriku-islands 2026-04, where JEPX gives 9\.60/, "spot", spotFile(dir, 28, "9.60"));
});

test("a damaged price file is named, and left as it is", () => {
  const { dir, refuses } = folder();
  writeFileSync(join(dir, "levy.json"), '{"format": "denkidai-prices",');
  refuses(/^levy\.json/, "levy 2026-05 --unit 4.18", ...ORIGIN);
});

const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const TRADE_HEADINGS = ["Year", ...MONTH_NAMES].map((name) => `Quantity-${name},Value-${name}`).join(",");

/** An invented year of imports. `months` has the quantity and value of crude, LNG and coal for each month that is out. */
function tradeText(year, months) {
  const row = (code, unit, figuresOf) => {
    const cells = MONTH_NAMES.map((name) => (months[name] ? figuresOf(months[name]) : [0, 0]));
    return `2,${year},'${code.padEnd(8)}',${unit},0,0,${cells.join(",")}`;
  };
  const others = ["1030301", "3030301", "303011", "301"].map((code) => row(code, "KL", () => [1, 999]));
  const fuels = [
    row("30301", "KL", (figures) => figures.slice(0, 2)),
    row("3050103", "MT", (figures) => figures.slice(2, 4)),
    row("3010105", "MT", (figures) => figures.slice(4)),
  ];
  return [`Exp or Imp,Year,Commodity,Unit,${TRADE_HEADINGS}`, ...others, ...fuels, ""].join("\r\n");
}

const YEAR_END = tradeText(2030, {
  Nov: [1000, 60000, 1000, 80000, 1000, 18000],
  Dec: [500, 40000, 1000, 90000, 1000, 19000],
});
const NEW_YEAR = tradeText(2031, {
  Jan: [500, 40001, 1000, 90000, 1000, 19001],
  Feb: [1000, 70000, 1000, 90000, 1000, 20000],
  Mar: [1000, 70000, 1000, 90000, 1000, 20000],
  Apr: [1000, 73000, 1000, 93000, 1000, 23000],
}).replaceAll("-Apr", "-Apl");
const fuelRows = ({ fuel }) =>
  fuel.map(({ window, crude, lng, coal, basis }) => [window.to, crude, lng, coal, basis].join(" "));

test("trade statistics give each complete window that is missing, weighted by quantity and rounded half up", () => {
  const { accepts, read, contents } = folder();
  const downloads = scratchFolder({ "a.csv": YEAR_END, "b.csv": NEW_YEAR });
  const files = ["b.csv", "a.csv"].map((name) => join(downloads, name));
  accepts("fuel 2031-06 --crude 72000 --lng 90000 --coal 19800", ...ORIGIN);
  assert.match(accepts("trade --replace", ...files), /2031-06 .*the file keeps 72000/);
  assert.deepEqual(fuelRows(read("fuel.json")), [
    "2031-01 70001 86667 18667 computed", // 140,001,000 ÷ 2,000 = 70,000.5
    "2031-02 75001 90000 19334 computed",
    "2031-03 72000 90000 19800 published",
    "2031-04 71000 91000 21000 computed",
  ]);
  const before = contents();
  assert.match(accepts("trade", ...files), /Nothing to add/);
  assert.deepEqual(contents(), before);
});

test("trade statistics that could be misread are refused at their line", () => {
  const { refuses } = folder();
  for (const [reason, ...texts] of [
    [/No three months in a row/, YEAR_END],
    [/0\.csv: No headings/, "date,kWh\n2031-01-01,5"],
    [/0\.csv:6: .*no row of imports/, NEW_YEAR.replaceAll("\n2,", "\n1,")],
    [/No row for commodity 3010105/, NEW_YEAR.replace("3010105", "3010106")],
    [/0\.csv:6: Cannot read "4\.00e\+04" under Value-jan/, NEW_YEAR.replace("40001", "4.00E+04")],
    [/0\.csv:8: Cannot read ""/, NEW_YEAR.slice(0, -20)],
    [/0\.csv:6: Only one of .* 2031-01 is 0/, NEW_YEAR.replace("500,40001", "0,40001")],
    [/1\.csv:6: 2031-01 differs/, NEW_YEAR, NEW_YEAR.replace("40001", "40002")],
    [/2031-01 - 2031-03 .*not a plausible price/, NEW_YEAR.replace("40001", "40001000")],
  ]) {
    const downloads = scratchFolder(Object.fromEntries(texts.map((text, i) => [`${i}.csv`, text])));
    refuses(reason, "trade", ...texts.map((_, i) => join(downloads, `${i}.csv`)));
  }
});

test("an announced unit goes from the notice to a bill, through a folder that is made for it", () => {
  const cwd = scratchFolder();
  const run = (line) => denkidai([...line.split(" "), "--lang", "en"], { cwd });
  const unit =
    "prices unit 2027年2月分 --tariff tepco --unit ▲8.50 --includes-relief yes --basis published --source notice";
  assert.match(run(unit).stderr, /--dir prices/);
  assert.match(run("prices --dir own").stderr, /no folder own/);
  assert.equal(existsSync(join(cwd, "own")), false);
  assert.match(run(`${unit} --dir own`).stdout, /-8\.50 {2}tepco metered-b[^]*--price-dir own/);
  writeFileSync(join(cwd, "own/config.json"), '{"formatVersion": 1, "prices": ["own/units.json"]}');
  const bill = "bill --tariff tepco --plan metered-b --from 2027-01-10 --to 2027-02-09 --amperes 30 --kwh 260";
  const { total, adjustmentSource, range } = JSON.parse(run(`${bill} --price-dir own --json`).stdout);
  // 1,176.18 + 120 × 29.85 + 140 × 36.45 − 260 × 8.50 = 7,651.18, and 1,086 of levy.
  assert.deepEqual(
    { total, adjustmentSource, range },
    { total: 8737, adjustmentSource: "published", range: undefined },
  );
});

test("the usual typos in a unit are refused", () => {
  const { accepts, refuses, read } = folder();
  refuses(/Did you mean −¥4\.65/, "unit 2026-12 --tariff tepco --unit 4.65", ...ORIGIN);
  refuses(/--includes-relief yes/, "unit 2027-02 --tariff tepco --unit -4.00", ...ORIGIN);
  refuses(/tepko is not loaded/, "unit 2026-12 --tariff tepko --unit -4.65", ...ORIGIN);
  refuses(/several areas/, "unit 2026-12 --tariff eneos-denki --unit -4.65", ...ORIGIN);
  assert.match(accepts("unit 2026-11 --tariff tepco --unit -5.83", ...ORIGIN), /-5\.83.*-5\.33|-5\.33[^>]*-5\.83/);
  refuses(/--replace/, "unit 2026-11 --tariff tepco --unit -5.33", ...ORIGIN);
  accepts("unit 2026-11 --tariff tepco --unit -5.33 --replace", ...ORIGIN);
  assert.deepEqual(read("units.json").units, [
    {
      tariff: "tepco",
      billingMonth: "2026-11",
      unit: "-5.33",
      includesRelief: false,
      basis: "published",
      source: "a notice",
    },
  ]);
});

test("a unit price that includes relief brings a warning until the month's relief is filed", () => {
  const { accepts } = folder();
  const unit = "unit 2040-08 --tariff tepco --unit -8.15 --includes-relief yes --force --replace";
  assert.match(accepts(unit, ...ORIGIN), /Warning: --includes-relief: .*relief for .*2040.* is not on file/);
  accepts("relief 2040-08 --low 3.5 --high 1.8 --known-until 2040-08", ...ORIGIN);
  assert.doesNotMatch(accepts(unit, ...ORIGIN), /is not on file/);
});

test("a new folder cannot skip months of relief that the bundled prices leave open", () => {
  folder().refuses(/--known-until 2040-01/, "relief 2040-01 --low 2 --high 1", ...ORIGIN);
});

test("a plan is stale from the 91st day after its check", () => {
  const { accepts } = folder();
  // Its list was checked on 2026-11-11.
  assert.doesNotMatch(accepts("stale --as-of 2027-02-09"), /eneos-denki\/v-tokyo/);
  assert.match(accepts("stale --as-of 2027-02-10"), /eneos-denki\/v-tokyo +2026-11-11 +91/);
});
