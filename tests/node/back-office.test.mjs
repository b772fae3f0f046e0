// `denkidai audit` and `denkidai impact`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "denkidai";
import { csvOf, exportedBills, HEADER } from "./billing-export.mjs";
import { denkidai, scratchFolder } from "./support.mjs";
import { ENCODINGS, workbook } from "./usage-writers.mjs";

const engine = await load();

function run(command, files, ...flags) {
  const cwd = scratchFolder(files);
  const ran = denkidai([command, Object.keys(files)[0], "--lang", "en", ...flags], { cwd });
  return { ...ran, cwd, json: flags.includes("--json") && ran.stdout ? JSON.parse(ran.stdout) : undefined };
}
const audited = (content, ...flags) =>
  run("audit", { "bills.csv": content }, "--tariff", "tepco", "--json", ...flags).json;

test("an audit finds exactly the planted errors and their causes, in Shift_JIS, UTF-16 and a workbook", () => {
  const bills = [...exportedBills(engine, 1_500, 0.04)];
  const planted = bills.filter(({ cause }) => cause);
  assert.equal(new Set(planted.map(({ cause }) => cause)).size, 5);
  const rows = [
    ["請求一覧 2026年6月分"],
    [],
    HEADER,
    ...bills.map(({ cells }) => cells),
    ["合計", "", "", "", "", "", 1, 1],
  ];
  const files = [
    ENCODINGS.Shift_JIS(csvOf(rows)),
    ENCODINGS["UTF-16LE with a mark"](csvOf(rows)),
    workbook({ 表紙: [["請求"]], 明細: rows }),
  ];
  for (const content of files) {
    const result = audited(content);
    assert.deepEqual([result.rows, result.errors, result.ignoredColumns.at(-1)], [1_500, [], "氏名"]);
    assert.deepEqual(
      result.differing.map(({ id, gap, line }) => [id, gap, line]),
      planted.map((bill) => [bill.id, bill.gap, bills.indexOf(bill) + 4]),
    );
    // Two causes can give one total, so the planted one need not come first.
    const named = planted.filter(({ cause }, i) => result.differing[i].explanations.some(({ code }) => code === cause));
    assert.ok(named.length >= 0.95 * planted.length, `${named.length} of ${planted.length}`);
  }
});

const GOOD = "従量電灯B,30A,2026/9/10,2026/10/9,260";

test("a bad row is reported by its line, and the rest go on", () => {
  const rows = [
    HEADER.join(","),
    `A,"two\r\nlines",${GOOD},"8,275"`,
    `B,"unclosed,${GOOD},8275`,
    `C,,${GOOD},"8,276"`,
    `D,,${GOOD},8,275`,
    `E,,${GOOD.replace("9/10", "9/31")},8275`,
    `F,,${GOOD.replace("30A", "35A")},8275`,
    `G,,${GOOD.replace("従量電灯B", "謎")},8275`,
    `H,,${GOOD},`,
    `I,,${GOOD},8.275`,
    `J,,${GOOD},8275`,
  ];
  const { errors, differing, matching, failed } = audited(rows.join("\n"));
  assert.deepEqual(
    errors.map(({ line }) => line),
    [4, 6, 7, 8, 9, 10, 11],
  );
  assert.deepEqual([matching, failed, differing.map(({ id, line, gap }) => [id, line, gap])], [2, 7, [["C", 5, 1]]]);
  assert.match(errors[2].message, /"2026\/9\/31" under 使用開始日/);
});

test("other headings and forms of the same bill match", () => {
  const files = [
    "id,from,to,amperes,kwh,total\n1,2026-09-10,2026-10-09,30,260,8275",
    "顧客ID;ご使用期間;契約容量;使用電力量;請求額(税込)\n1;2026年9月10日～2026年10月9日;３０;260kWh;¥8,275",
    '契約番号\t前回検針日\t今回検針日\t契約電流\t"使用量\n(kWh)"\t請求金額\t請求年月\n1\t46275\t2026/10/10 0:00\t30\t260\t8275円\t202610',
  ];
  for (const content of files) assert.equal(audited(content, "--plan", "metered-b").matching, 1, content);
  const renamed = files[0].replace("total", "振替");
  assert.match(run("audit", { "bills.csv": renamed }).stderr, /no column for total.*--column total=/);
  assert.equal(audited(renamed, "--plan", "metered-b", "--column", "total=振替").matching, 1);
});

test("an area tells apart plans of one name", () => {
  const plan = (area, base) => ({ name: "ホーム", area, extends: `${base}/metered-b` });
  const tariff = {
    ...{ format: "denkidai-tariff", formatVersion: 1, id: "two", name: "Two", area: "tokyo" },
    ...{ source: { title: "Invented" }, checked: "2026-12-01" },
    plans: { east: plan("tokyo", "tepco"), north: plan("tohoku", "tohoku-electric") },
  };
  const period = { from: "2026-09-10", to: "2026-10-09" };
  const north = engine.bill({
    tariff: "tohoku-electric",
    plan: "metered-b",
    period,
    contract: { amperes: 30 },
    usage: { kwh: 260 },
  });
  const row = (area, total) => `ホーム,${area},${period.from},${period.to},30,260,${total}`;
  const rows = [
    "plan,エリア,from,to,amperes,kwh,total",
    row("東京エリア", 8275),
    row("東北", north.total),
    row("九州", 1),
    row("", 1),
  ];
  const files = { "bills.csv": rows.join("\n"), "two.json": JSON.stringify(tariff) };
  const flags = ["--tariff-file", "two.json", "--tariff", "two", "--json"];
  const { matching, errors } = run("audit", files, ...flags).json;
  assert.equal(matching, 2);
  assert.match(errors[0].message, /no plan of the area "九州"/);
  assert.match(errors[1].message, /More than one plan fits.*east \(tokyo\), north \(tohoku\)/);
  assert.equal(run("impact", files, ...flags, "--to-plan", "ホーム").json.errors.length, 2);
});

test("time bands and options are read by name, and the file's unit price only for a month that is not known", () => {
  const period = { from: "2026-09-10", to: "2026-10-09" };
  const banded = engine.bill({
    tariff: "tepco",
    plan: "smart-life-s",
    period,
    contract: { amperes: 40 },
    usage: { bands: { day: 200, night: 150 } },
  });
  const debit = engine.bill({
    tariff: "chubu-miraiz",
    plan: "metered-b",
    period,
    contract: { amperes: 30, options: ["direct-debit"] },
    usage: { kwh: 260 },
  });
  const future = engine.bill({
    tariff: "tepco",
    plan: "metered-b",
    period: { from: "2036-09-10", to: "2036-10-09" },
    contract: { amperes: 30 },
    usage: { kwh: 260 },
    prices: { adjustmentUnit: 1 },
  });
  const rows = [
    "tariff,plan,契約,開始日,終了日,使用量,day,night,オプション,燃料費調整単価,請求額",
    `,smart-life-s,40,2026/9/10,2026/10/9,350,200,150,,,${banded.total}`,
    `chubu-miraiz,metered-b,30,2026/9/10,2026/10/9,260,,,口座振替割引,99,${debit.total}`,
    `,metered-b,30,2036/9/10,2036/10/9,260,,,,1,${future.total}`,
  ];
  const { matching, errors, differing } = audited(rows.join("\n"));
  assert.deepEqual([matching, errors, differing], [3, [], []]);
});

test("the CSV is safe in a spreadsheet and never replaces the input, and --strict fails on a gap", () => {
  const files = { "bills.csv": `${HEADER}\n=1+1,,${GOOD},8000\nB,,${GOOD},x` };
  const { cwd, status, stdout } = run("audit", files, "--tariff", "tepco", "--out", "report.csv");
  assert.equal(status, 0);
  assert.match(stdout, /Of 2 rows, 0 match and 1 differ[^]*line 3: Cannot read "x"/);
  assert.match(
    readFileSync(join(cwd, "report.csv"), "utf8"),
    /^\ufeff.*\r\n2,"'=1\+1","2026-10",8000,8275,-275,.*\r\n3,"B",,,,,"error"/,
  );
  assert.equal(run("audit", files, "--tariff", "tepco", "--strict").status, 1);
  const same = run("audit", files, "--tariff", "tepco", "--out", "./bills.csv");
  assert.deepEqual([same.status, readFileSync(join(same.cwd, "bills.csv"), "utf8")], [1, files["bills.csv"]]);
});

const shop = (versions) =>
  JSON.stringify({
    ...{ format: "denkidai-tariff", formatVersion: 1, id: "shop", name: "Shop", area: "tokyo" },
    ...{ source: { title: "Made up" }, checked: "2026-12-21" },
    rules: { adjustment: { follows: "incumbent" }, basic: { per: "10A", price: 300 }, energy: { price: 30 } },
    plans: {
      home: { name: "Home", versions },
      big: { name: "Big", basic: { per: "kVA", price: 200 }, versions: [{ from: "2025-01-01" }] },
    },
  });
const [OLD, RISE] = [{ from: "2025-01-01" }, { basic: { price: 400 } }];
const month = (n) => new Date(Date.UTC(2025, 10 + n, 10)).toISOString().slice(0, 8);
const YEAR = csvOf([
  ["お客さま番号", "契約", "開始日", "終了日", "使用量"],
  ...Array.from({ length: 12 }, (_, n) =>
    [
      ["A", "30A"],
      ["B", "60A"],
    ].map((who) => [...who, `${month(n)}10`, `${month(n + 1)}09`, 250 + n]),
  ).flat(),
  ["B", "60A", "?", "?", 1],
]);
const impact = (versions, ...flags) =>
  run(
    "impact",
    { "year.csv": YEAR, "shop.json": shop(versions), "new.json": shop([{ ...OLD, ...RISE }]) },
    ...["--tariff-file", "shop.json", "--tariff", "shop", "--plan", "home"],
    ...flags,
  );
const changes = ({ json }) => json.customers.map(({ id, bills, change, failed }) => [id, bills, change, failed]);

test("a rise of 300 yen a month is 3,600 yen a year, as a dated revision and as a revised file", () => {
  const expected = [
    ["A", 12, 3600, 0],
    ["B", 12, 7200, 1],
  ];
  for (const day of ["2027-04-01", "2026-06-20"]) {
    assert.deepEqual(changes(impact([OLD, { from: day, ...RISE }], "--on", day, "--json")), expected);
  }
  const revised = impact([OLD], "--revised-file", "new.json", "--json");
  assert.deepEqual(changes(revised), expected);
  const { total, errors } = revised.json;
  assert.deepEqual([total.change, total.after - total.before, total.dearer, errors[0].line], [10_800, 10_800, 2, 26]);
});

test("a change of plan converts the contract's size and says so, and no change at all is refused", () => {
  const moved = impact([OLD], "--to-plan", "big", "--out", "report.csv");
  assert.match(moved.stdout, /0 pay more, 2 pay less[^]*All customers.*-10,800[^]*10 A as 1 kVA/);
  assert.match(readFileSync(join(moved.cwd, "report.csv"), "utf8"), /\n"A",12,3066,\d+,\d+,-3600,0\r/);
  assert.match(impact([OLD]).stderr, /Say what changes/);
});

test("the help on an audit is its own", () => {
  const { stdout } = denkidai(["audit", "--help", "--lang", "en"]);
  assert.match(stdout, /audit FILE[^]*--area/);
  assert.doesNotMatch(stdout, /--amperes/);
});
