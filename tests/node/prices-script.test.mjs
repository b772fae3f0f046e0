import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { scratchFolder } from "./support.mjs";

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
  refuses(/--coal 91176 is far from/, "fuel 2026-07 --crude 66000 --lng 87000 --coal 91176", ...ORIGIN);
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
