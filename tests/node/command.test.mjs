import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { load } from "denkidai";
import { spotSheet } from "./generate/operations.mjs";
import { addDays, randomSource } from "./generate/random.mjs";
import { commandPath, denkidai, homeBill, homeTotal, manifest, scratchFolder, tariffText } from "./support.mjs";

const engine = await load();
const july = Array.from({ length: 31 }, (_, day) => addDays("2022-07-10", day));
const hours = Array.from({ length: 24 }, (_, hour) => `${hour}:00`);
const own = { ...JSON.parse(tariffText("nirai-denki")), id: "own", company: "A\u001b[2J\u009b\u202e\nB" };
const levy = { billingMonths: { from: "2022-05", to: "2023-04" }, unit: "1", basis: "user-supplied", source: "test" };
const cwd = scratchFolder({
  "request.json": JSON.stringify(homeBill),
  "own.json": Buffer.from(`\ufeff${JSON.stringify(own)}`, "utf16le"),
  "faulty.json": JSON.stringify({ ...own, "x\u001b[2J": 1 }),
  "levy.json": JSON.stringify({ format: "denkidai-prices", formatVersion: 1, checked: "2026-12-21", levy: [levy] }),
  "spot.csv": spotSheet({ ...randomSource(1), decimal: () => "12.34" }, "2026-06-01", 1),
  "days.csv": ["日付,使用量(kWh)", ...july.map((date, i) => `${date},${i < 26 ? 10 : 0}`)].join("\n"),
  "hours.csv": [
    "日時,使用量(kWh),売電(kWh)",
    ...july.flatMap((date) => hours.map((time) => `${date} ${time},0.35,2`)),
  ].join("\n"),
});

const PLAN = "--tariff nirai-denki --plan metered-lighting";
const BILL = `bill ${PLAN} --from 2022-07-10 --to 2022-08-09`;
const run = (line, input) => denkidai(line.split(" "), { cwd, input });
const call = (request) => JSON.stringify({ op: "bill", request });

function output(line, input) {
  const { status, stdout, stderr } = run(line, input);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return stdout;
}
const json = (line, input) => JSON.parse(output(line, input));

test("a bill reads in Japanese or English, with its amounts in one column", () => {
  const text = output(`${BILL} --kwh 260`);
  assert.match(text, /ご請求予定額 +8,761\n/);
  const columnsTo = (amount) => {
    const line = text.split("\n").findLast((row) => row.includes(` ${amount}`));
    return line.slice(0, line.lastIndexOf(` ${amount}`) + amount.length).replace(/[\u3000-\uff60]/g, "..").length;
  };
  assert.equal(new Set(["402.40", "897", "8,761", "796"].map(columnsTo)).size, 1);
  assert.match(output(`${BILL} --kwh 260 --lang en`), /Total +8,761\n/);
});

test("--json, a request file and standard input give the package's result", () => {
  const expected = engine.bill(homeBill);
  assert.deepEqual(json(`${BILL} --kwh=260 --json`), expected);
  assert.deepEqual(json("bill request.json"), expected);
  assert.deepEqual(json("bill -", JSON.stringify(homeBill)), expected);
  assert.deepEqual(json("priceStatus"), engine.priceStatus());
});

test("typed values are forgiven, and a negative one can follow its flag", () => {
  assert.equal(json(`bill ${PLAN} --from 令和4年7月10日 --to 2022/8/9 --kwh ２６０kWh --json`).total, homeTotal);
  assert.equal(json(`${BILL} --kwh 260 --adjustment-unit -3.09 --adjustment-first-block ▲30.94 --json`).total, 6941);
  assert.equal(json(`${BILL} --kwh 260 --option paper-notice --json`).total, 8981);
});

test("the flags of a business bill reach their fields", () => {
  const flags = "--kw 200 --band peak=1,000 --band day=2000 --band night=3000 --power-factor 97% --max-demand 210";
  const expected = engine.bill({
    tariff: "hokuriku-islands",
    plan: "tou-a",
    period: { from: "2026-07-01", to: "2026-07-31" },
    contract: { kw: 200 },
    usage: { bands: { peak: 1000, day: 2000, night: 3000 }, powerFactor: 97, maxDemandKw: 210 },
  });
  assert.deepEqual(
    json(`bill --tariff hokuriku-islands --plan tou-a --from 20260701 --to 20260731 ${flags} --json`),
    expected,
  );
});

test("usage files are read, billed, and their guesses overridden", () => {
  assert.equal(Number(json("usage hours.csv --json").kwh), 260.4);
  assert.equal(Number(json("usage hours.csv --column 3 --unit wh --json").kwh), 1.488);
  assert.equal(json("usage hours.csv --labels end --json").from, "2022-07-09");
  assert.match(output("usage days.csv"), /2022-07-10 - 2022-08-09/);
  assert.equal(json(`${BILL} --usage-file days.csv --json`).total, homeTotal);
  assert.equal(json(`bill ${PLAN} --usage-file hours.csv --json`).total, homeTotal);
});

test("tariff, price and spot files are added to any call", () => {
  const ownBill = call({ ...homeBill, tariff: "own" });
  assert.equal(json("batch --tariff-file own.json", ownBill).result.total, homeTotal);
  assert.equal(json("bill request.json --price-file levy.json").levy, 260);
  const request = JSON.stringify({ area: "tokyo", window: { from: "2026-06-01", to: "2026-06-01" } });
  assert.equal(json("--spot-file spot.csv spotAverage -", request).price, "12.34");
});

test("check, tariffs, adjustment, --help and --version", () => {
  assert.match(output("check own.json levy.json --lang en"), /own.json: OK[^]*metered-lighting[^]*levy.json: OK/);
  assert.match(output("tariffs --area okinawa"), /nirai-denki[^]*metered-lighting.*usage\.kwh/);
  assert.deepEqual(json("tariffs --json"), engine.tariffs());
  assert.match(output(`adjustment ${PLAN} --billing-month 2022年8月分`), /調整単価 \(2022-08\): 3\.91 /);
  assert.match(output("--help"), /usageForTotal/);
  assert.equal(output("--version"), `${manifest.version}\n`);
});

for (const [line, message] of [
  [`${BILL} --kwh -1`, /invalid-request \/usage\/kwh --kwh/],
  [`${BILL} --kwh 1,5`, /"1,5" for --kwh/],
  [`${BILL} --kwh 1 --kwh 2`, /only once/],
  [`${BILL} --kwhs 1`, /--kwhs.*--kwh/],
  [`${BILL} --kwh --json`, /value after --kwh/],
  [`${BILL} --kwh 1 --strict=no`, /takes no value/],
  [`${BILL} --band night`, /--band night=120/],
  [`${BILL} --kwh 1 --usage-file days.csv`, /only one of/],
  [`bill ${PLAN} --from 2031-01-10 --to 2031-02-09 --kwh 1 --strict`, /missing-price/],
  ["bill request.json --kwh 1", /--kwh cannot be used here/],
  ["bil -", /"bill"/],
  ["year absent.json", /absent.json: No such file/],
  ["year days.csv", /days.csv: .*invalid-json line 1/],
  ["usage .", /folder/],
  ["check", /Name the files/],
  ["check faulty.json", /faulty.json: .*invalid-tariff \/x/],
]) {
  test(`refuses in one line: ${line}`, () => {
    const { status, stdout, stderr } = run(`--lang en ${line}`);
    assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
    assert.match(stderr, /^denkidai: \P{Cc}+\n$/u);
    assert.match(stderr, message);
  });
}

test("control characters in a file never reach the terminal", () => {
  const listed = output("tariffs --tariff own --tariff-file own.json");
  const asJson = output("check own.json --json");
  const batch = output("batch --tariff-file own.json", '{"op":"tariffs"}');
  for (const text of [listed, asJson, batch]) assert.doesNotMatch(text.replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
  assert.equal(JSON.parse(asJson).company.ja, own.company);
});

test("batch answers every line, in order, and keeps the digits of numbers", () => {
  const withKwh = (digits) => call(homeBill).replace("260", digits);
  const lines = [
    [`\ufeff${call(homeBill)}\r`, 260],
    ['{"op": "bill", ', "invalid-json line 2"],
    ["null", "invalid-request /op"],
    ['{"op":"nothing"}', "invalid-request /op"],
    ['{"op":"tariffs","requst":{}}', "invalid-request /request"],
    [withKwh("1e400"), "limit-exceeded /usage/kwh"],
    [withKwh("1".repeat(25)), "limit-exceeded /usage/kwh"],
    [withKwh("260.49999999999999999"), 260],
    [`{"note":["\\"request\\":{,",{"request":1}],"request":${JSON.stringify(homeBill)} , "op":"bill"}`, 260],
    [withKwh("[".repeat(99) + "]".repeat(99)), "limit-exceeded"],
    [withKwh(" ".repeat(33 * 2 ** 20) + 1), "limit-exceeded line 11"],
    [`\n \n${withKwh("7")}`, 7],
  ];
  const answers = output("batch", lines.map(([line]) => line).join("\n"))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const outcome = ({ result, error }, i) => result?.kwh ?? `${error.code} ${error.path}`.slice(0, lines[i][1].length);
  assert.deepEqual(
    answers.map(outcome),
    lines.map(([, expected]) => expected),
  );
});

test("batch echoes the id of a line as it was written, with a result and with an error", () => {
  const lines = [
    [`{"id":"顧客 1","op":"bill","request":${JSON.stringify(homeBill)}}`, '{"id":"顧客 1","result":{'],
    ['{"op":"priceStatus", "id" : 12345678901234567890 }', '{"id":12345678901234567890,"result":{'],
    ['{"id":{"a":\r[1,"},"]},"op":"nothing"}', '{"id":{"a":[1,"},"]},"error":{'],
    ['{"id":null}', '{"id":null,"error":{'],
    ['{"id":0,"op":"tariffs","requst":{}}', '{"id":0,"error":{'],
    ['{"op":"tariffs","request":{"id":1}}', '{"error":{'],
    ['{"op":"priceStatus"}', '{"result":{'],
    ["{}", '{"error":{'],
    ['["id",1]', '{"error":{'],
  ];
  const answers = output("batch", lines.map(([line]) => line).join("\n")).split("\n");
  for (const [i, [, start]] of lines.entries()) {
    assert.equal(answers[i].slice(0, start.length), start);
    assert.doesNotThrow(() => JSON.parse(answers[i]));
  }
});

test("batch answers a line before the next arrives, and ends quietly when its reader leaves", async () => {
  const child = spawn(process.execPath, [commandPath, "batch"]);
  const errors = child.stderr.toArray();
  child.stdin.on("error", () => {});
  child.stdin.write(call(homeBill) + "\n");
  const [line] = await once(createInterface(child.stdout), "line");
  assert.equal(JSON.parse(line).result.total, homeTotal);
  child.stdout.destroy();
  child.stdin.end(`${call(homeBill)}\n`.repeat(2_000));
  assert.deepEqual(await once(child, "exit"), [0, null]);
  assert.deepEqual(await errors, []);
});
