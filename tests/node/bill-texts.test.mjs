// readBill on invented bills in many layouts. `SEED` varies them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";
import { TODAY, withWrongDigit } from "./bill-texts/bills.mjs";
import { LATER_LAYOUTS } from "./bill-texts/later-layouts.mjs";
import { LAYOUTS } from "./bill-texts/layouts.mjs";
import { hasFigures, isRight, printedBills, read } from "./bill-texts/trials.mjs";

const SEED = Number(process.env.SEED ?? 1);
const COUNT = 60;
const engine = await load({ language: "en" });

for (const [name, layout] of Object.entries({ ...LAYOUTS, ...LATER_LAYOUTS })) {
  test(`${name}: nine in ten are matched, and none wrongly`, () => {
    let matched = 0;
    for (const { bill, text } of printedBills(engine, layout, SEED, COUNT)) {
      const reading = read(engine, text);
      if (reading.status !== "matched") continue;
      assert.ok(isRight(reading, bill), text);
      assert.equal(engine.bill(reading.bill).total, bill.total, text);
      matched++;
    }
    assert.ok(matched >= COUNT * 0.9, `${matched} of ${COUNT}`);
  });

  test(`${name}: a wrong total is never matched`, () => {
    const overcharged = (bill, random) => ({ ...bill, total: bill.total + random.pick([1, -1, 55, 700, bill.kwh]) });
    for (const { text } of printedBills(engine, layout, SEED + 1, COUNT / 2, overcharged))
      assert.notEqual(read(engine, text).status, "matched", text);
  });

  test(`${name}: a misread digit gives no match with other figures`, () => {
    for (const { bill, clean, random } of printedBills(engine, layout, SEED + 2, COUNT)) {
      const text = withWrongDigit(random, clean);
      const reading = read(engine, text);
      if (reading.status === "matched") assert.ok(reading.kwh === bill.kwh && reading.total === bill.total, text);
    }
  });

  test(`${name}: an unlisted retailer that copies a listed plan is read, and not matched`, () => {
    let right = 0;
    const renamed = (bill) => ({ ...bill, company: "みほんでんき" });
    for (const { bill, text } of printedBills(engine, layout, SEED + 3, COUNT / 2, renamed)) {
      const reading = read(engine, text);
      if (!/TERASEL|オクトパス/.test(bill.planName)) assert.notEqual(reading.status, "matched", text);
      if (hasFigures(reading, bill)) right++;
    }
    assert.ok(right >= (COUNT / 2) * 0.9, `${right} of ${COUNT / 2}`);
  });
}

const SLIP = `東京電力エナジーパートナー 架空 花子 様 お客さま番号 12345-67890-1-00
2026年7月分 従量電灯B 40A 6月18日～7月17日
ご使用量 361kWh 請求金額 12,757円
基本料金 1,247円00銭
1段料金 3,576円00銭
2段料金 6,552円00銭
3段料金 2,469円89銭
燃料費調整額 -2,595円59銭
再エネ発電賦課金 1,508円`;
const readSlip = (text, corrections) => engine.readBill({ text, today: TODAY, corrections });

test("a reading holds nothing of the customer", () => {
  assert.doesNotMatch(JSON.stringify(readSlip(SLIP)), /架空|花子|12345|67890/);
});

test("a bill that differs names the line and the cause", () => {
  const reading = readSlip(SLIP.replace("40A", "30A"));
  assert.equal(reading.status, "differs");
  assert.deepEqual(
    reading.differences.map(({ kind, printed, computed }) => [kind, printed, computed]),
    [["basic", "1247", "935.25"]],
  );
  assert.deepEqual([reading.explanations[0].code, reading.explanations[0].value], ["contract-size", "40"]);
});

test("a size is taken from the basic charge, and never from the total", () => {
  const fromBasic = readSlip(SLIP.replace("40A", ""));
  assert.deepEqual([fromBasic.status, fromBasic.fields.contract], ["matched", "inferred"]);
  const text = SLIP.replace("40A", "").replace(/基本料金.*/, "");
  const without = readSlip(text);
  assert.deepEqual([without.status, without.fields.contract], ["unchecked", "missing"]);
  assert.equal(readSlip(text, { contract: { amperes: 40 } }).status, "matched");
});

test("the grid operator's name is not the retailer's", () => {
  const reading = readSlip(SLIP.replace("東京電力エナジーパートナー", "みほん株式会社 送配電：東京電力パワーグリッド"));
  assert.deepEqual([reading.status, reading.tariff, reading.total], ["unchecked", undefined, 12757]);
});

test("a listed plan's name is not trusted beside an unlisted company's", () => {
  for (const company of ["まちの電力", "みほんエネルギー", "みほんでんき\n停電のお問い合わせは東京電力まで\n"])
    assert.equal(readSlip(SLIP.replace("東京電力エナジーパートナー", company)).status, "unchecked", company);
});

const FIGURES = ["matched", "metered-b", "2026-07", 361, 12757];
const figuresOf = ({ status, plan, billingMonth, kwh, total }) => [status, plan, billingMonth, kwh, total];
const HEAD = "東京電力 従量電灯B 40A\n";

for (const [name, text] of Object.entries({
  "another service's charge beside it": SLIP.replace(
    "請求金額 12,757円",
    "\n請求合計 16,367円\nひかり 3,610円\nご自宅 12,757円",
  ),
  "last month's payment above it": `${HEAD}2026年7月分 361kWh\n前回ご請求額 9,000円 ご入金額 9,000円\n今回ご請求額 12,757円`,
  "a month in a name": `${HEAD}2026年6月18日 - 2026年7月17日\n夏のキャンペーン 2026-03\n361kWh 請求金額 12,757円`,
  "this month in the last column": `${HEAD}前年同月 前月 当月\n年月 2025年7月 2026年6月 2026年7月\n使用量 402kWh 251kWh 361kWh\n料金 12,871円 8,759円 12,757円`,
  "bare values under headings":
    "東京電力\n請求月 プラン 契約電流(A) 使用量(kWh) 請求額(円)\n2026/07 従量電灯B 40 361 12,757",
  "a row of a spreadsheet":
    '"会社","請求年月","契約種別","契約電流(A)","使用量(kWh)","請求金額(円)"\n"東京電力","202607","従量電灯B","40","361","12757"',
  "kana only": `${HEAD}2026年7月分\nｺﾞｼﾖｳﾘｮｳ 361KWH\nｺﾞｾｲｷｭｳｶﾞｸ 12,757ｴﾝ`,
})) {
  test(`a bill is read with ${name}`, () => assert.deepEqual(figuresOf(readSlip(text)), FIGURES));
}

test("OCR's l between digits is a one", () => {
  assert.equal(readSlip(SLIP.replace("361kWh", "3l6kWh"), { unlisted: true }).kwh, 316);
});

test("another service's charge is not taken for a part of an adjustment that is not on file", () => {
  const text = SLIP.replace("2026年7月分", "2027年1月分").replace("6月18日～7月17日", "");
  const reading = engine.readBill({ text: `${text.replace("12,757", "16,367")}\nひかり 3,610円`, today: "2027-01-20" });
  assert.deepEqual([reading.status, reading.bill.prices.adjustmentUnit], ["unchecked", "-7.19"]);
});

test("last month's receipt does not stand in for a total that differs", () => {
  const reading = readSlip(`${SLIP.replace("12,757", "13,757")}\n電気料金領収証 2026年6月分 領収金額 12,757円`);
  assert.deepEqual([reading.status, reading.total], ["differs", 13757]);
});

test("a plan that the bill names is not taken for a listed one at the same prices", () => {
  const reading = readSlip(SLIP.replace("従量電灯B", "\nご契約種別 みほんプラン"));
  assert.deepEqual([reading.status, reading.reason.code, reading.total], ["unchecked", "plan-not-listed", 12757]);
});

test("two printed bands at one price are added up", () => {
  const bands = { day: "200", night: "450" };
  const [tariff, plan, period] = ["chugoku-electric", "denka-style", { from: "2026-10-12", to: "2026-11-11" }];
  const { total } = engine.bill({ tariff, plan, period, contract: { kw: 6 }, usage: { bands } });
  const usage = "デイタイム 200kWh\nナイトタイム 300kWh\nホリデータイム 150kWh\nご使用量合計 650kWh";
  const reading = readSlip(
    `中国電力 電化Styleコース 6kW\n2026年11月分 10月12日～11月11日\n${usage}\n請求金額 ${total}円`,
  );
  assert.deepEqual([reading.status, reading.bands], ["matched", bands]);
});

test("a tariff file adds its own names and labels", async () => {
  const own = await load();
  const file = {
    ...{ format: "denkidai-tariff", formatVersion: 1, id: "mihon", name: "みほん電力", area: "tokyo" },
    ...{ source: { title: "Invented" }, checked: "2026-12-01", aliases: ["みほんマイページ"] },
    plans: { home: { name: "くらしコース", extends: "tepco/metered-b" } },
  };
  const text = "みほんマイページ くらしコース 40A\n2026年7月分 361kWh\n見込み 15,000円\nおだい 12,757円";
  own.addTariff(file);
  assert.notEqual(read(own, text).status, "matched");
  own.addTariff({ ...file, billLabels: { total: ["おだい"] } });
  assert.equal(read(own, text).status, "matched");
  assert.throws(() => own.addTariff({ ...file, billLabels: { totl: [] } }), { code: "invalid-tariff" });
});

test("other texts are refused, without being quoted", () => {
  const sold = "関西電力\n2026年8月分\n購入電力量 412kWh\n購入料金 6,592円";
  for (const text of ["", "架空 花子 様", "架空商店 合計 1,200円", sold])
    assert.throws(() => readSlip(text), { code: "unreadable-bill", message: /^[^架]+$/ });
  for (const text of ["あ".repeat(40_000), "1円 ".repeat(1001)])
    assert.throws(() => readSlip(text), { code: "limit-exceeded" });
});

test("each correction takes the place of what was read", () => {
  const period = { from: "2026-06-10", to: "2026-07-09" };
  const corrections = { plan: "standard-s", billingMonth: "2026-08", period, kwh: 362, total: 12000 };
  for (const [key, value] of Object.entries(corrections))
    assert.deepEqual(readSlip(SLIP, { ...(key === "plan" && { tariff: "tepco" }), [key]: value })[key], value);
  assert.equal(readSlip(SLIP, { unlisted: true }).reason.code, "plan-not-listed");
  assert.equal(readSlip(SLIP, { contract: { amperes: 50 } }).status, "differs");
  assert.equal(readSlip(SLIP.replace("361", "367"), { kwh: 361 }).status, "matched");
});

test("a bill without a year is the latest of its month", () => {
  const text = SLIP.replace("2026年", "");
  assert.equal(engine.readBill({ text, today: "2027-03-01" }).billingMonth, "2026-07");
  assert.equal(engine.readBill({ text, today: "2026-03-01" }).billingMonth, "2025-07");
});
