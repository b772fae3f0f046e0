// The command with files as Windows, factories and homes with panels bring them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { denkidai, homeBill, homeTotal, root, scratchFolder } from "./support.mjs";
import { ENCODINGS } from "./usage-writers.mjs";

const sample = (name) => join(root, "tests/cases/usage", name);
const cwd = scratchFolder({
  "June.CSV": "年月,使用量\n2026年6月,100",
  "july [1].csv": "年月,使用量\n2026年7月,200",
  "~$july.csv": "Excel's lock",
  "august.txt": "請求月,使用量(kWh)\n2026年8月分,400",
  "sold.txt": "期間,買電量,売電量\n2022/7/10～2022/8/9,260,300.5",
});

function output(args, input) {
  const { status, stdout, stderr } = denkidai(args, { cwd, input });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return stdout;
}
const json = (...args) => JSON.parse(output([...args, "--json"]));

test("batch reads UTF-16 in either order, with or without a mark", () => {
  const line = `${JSON.stringify({ op: "bill", request: homeBill })}\r\n`;
  for (const name of ["UTF-16LE with a mark", "UTF-16BE"]) {
    const answers = output(["batch"], ENCODINGS[name](line + line))
      .trim()
      .split("\n");
    assert.deepEqual(
      answers.map((answer) => JSON.parse(answer).result.total),
      [homeTotal, homeTotal],
      name,
    );
  }
});

test("wildcards are expanded where the shell leaves them", () => {
  assert.equal(json("usage", "*.csv").kwh, "300");
  assert.equal(json("usage", "july [?].csv").kwh, "200");
  const { status, stderr } = denkidai(["usage", "*.xlsx"], { cwd });
  assert.notEqual(status, 0);
  assert.match(stderr, /\*\.xlsx/);
});

test("supply points are offered masked, and chosen or added", () => {
  const file = sample("two-meters.csv");
  const { stderr } = denkidai(["usage", file]);
  assert.match(stderr, /--supply-point 1 .*…0001.* 83\.5 kWh\n.*--supply-point 2 .*…0002/);
  const [one, two, sum] = ["1", "2", "sum"].map((point) => json("usage", file, "--supply-point", point));
  assert.equal(Math.round(one.kwh * 10) + Math.round(two.kwh * 10), Math.round(sum.kwh * 10));
  assert.doesNotMatch(stderr + JSON.stringify(sum), /0300111/);
});

test("the multiplier is shown, and can be changed", () => {
  assert.match(output(["usage", sample("multiplier.csv")]), /--multiplier\) +60/);
  assert.equal(json("usage", sample("multiplier.csv"), "--multiplier", "1").kwh, "83.5");
});

test("a file's bands and its energy sold reach the bill", () => {
  const plan = ["bill", "--tariff", "tepco", "--plan", "yoru-toku-8"];
  const banded = [...plan, "--from", "2025-12-01", "--to", "2025-12-31"];
  assert.equal(
    json(...banded, "--usage-file", sample("bands-by-month.csv")).total,
    json(...banded, "--billing-month", "2025-12", "--band", "day=138", "--band", "night=276").total,
  );
  const home = ["bill", "--tariff", homeBill.tariff, "--plan", homeBill.plan];
  const bill = json(...home, "--usage-file", "sold.txt", "--export-price", "16");
  assert.deepEqual([bill.total, bill.export.amount, bill.net], [homeTotal, 301 * 16, homeTotal - 301 * 16]);
});

test("a question lists each answer's flag and kWh", () => {
  const file = join(root, "tests/cases/usage-reports/few-daily-readings.csv");
  assert.match(denkidai(["usage", file]).stderr, /--no-cumulative .* 41,350\.151 kWh\n +--cumulative .* 90\.575 kWh/);
  assert.equal(json("usage", file, "--cumulative").kwh, "90.575");
});

test("a row of 8月分 is billed with August's prices", () => {
  const plan = ["bill", "--tariff", "tepco", "--plan", "metered-b", "--amperes", "30"];
  assert.equal(json(...plan, "--usage-file", "august.txt").total, 12_676);
});
