// The ranking, the year and their files. The plans and the levy of 15,251 yen are in scenarios-fixtures.mjs.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  link,
  madeUpTariff,
  openMadeUp,
  PLANS,
  rowsOf,
  savedCsv,
  show,
  shownVerdict,
  textsOf,
  verdictText,
} from "./scenarios-fixtures.mjs";
import { MODEL_HOME } from "./site-fixtures.mjs";
import { fill, goTo, openSite, screenshot, shownTotal } from "./support.mjs";

// Standard: 12 × 900 + 30 × 3,650 + 15,251 = 135,551.   Saver: 12 × 1,500 + 27 × 3,650 + 15,251 = 131,801.
// Night: 10,800 + (44 + 20) × 1,825 + 15,251 = 142,851.   Old: 3,600 + 20 × 3,650 + 15,251 = 91,851.
test("one month gives a ranking, in which an old price wins nothing", async (t) => {
  const page = await openMadeUp(t);
  assert.match(await verdictText(page), /たっぷり に切り替えると\s+年間約3,800円安い/);
  assert.deepEqual(await textsOf(page.locator(".ranking .standing > summary")), [
    "1 架空でんきたっぷり 約3,800円安い",
    "2 架空でんき標準 今のプラン 約136,000円",
    "3 架空でんき夜トク 約7,300円高い",
    "– 架空でんき=旧プラン 旧単価 約43,700円安い",
  ]);
  assert.deepEqual(await rowsOf(page.locator('[data-plan="made-up/saver"]')), [
    ["基本料金・最低料金", "+7,200円"],
    ["電力量料金", "−10,950円"],
    ["合計", "−3,750円"],
  ]);
  assert.deepEqual(await textsOf(page.locator("[data-excluded]")), ["架空でんき 動力 動力用のプランです。"]);
  assert.equal(await page.locator('.ranking [data-code="year-from-one-month"]').count(), 1);

  for (const fold of ["crossing", "limits"]) await page.locator(`[data-section="${fold}"] > summary`).click();
  // 900 + 30 × kWh meets 1,500 + 27 × kWh at 200.
  assert.match(
    await page.locator(".crossing .verdict").innerText(),
    /少ないうちは「架空でんき 標準」、月201\skWhからは「架空でんき たっぷり」/,
  );
  const curve = await rowsOf(page.locator(".crossing .chart").first());
  assert.deepEqual(curve[5], ["100", "4,318", "4,618", "300"]);

  const bytes = await savedCsv(page, "plans");
  assert.deepEqual([...bytes.subarray(0, 6)], [0xef, 0xbb, 0xbf, 0x22, 0xe9, 0xa0]);
  const lines = bytes.subarray(3).toString().split("\r\n");
  assert.ok(lines.every((line) => !line.includes("\n")));
  assert.match(
    lines[0],
    /^"順位","電力会社","プラン","合計 \(円\)","今のプランとの差 \(円\)","差：基本料金・最低料金 \(円\)"/,
  );
  assert.match(lines[1], /^1,"架空でんき","たっぷり",131801,-3750,7200(\.00)?,-10950(\.00)?,/);
  assert.match(lines[4], /^,"架空でんき","'=旧プラン",91851,-43700,.*"旧単価 \/ 2026年10月31日までの単価"$/);
  assert.match(lines[5], /"対象外：動力用のプランです。"$/);
  assert.ok(lines.slice(6).some((line) => line.includes("推定")));
});

test("no saving is claimed from a plan whose own prices are old", async (t) => {
  const page = await openMadeUp(t, { "bill:/plan": "old" });
  assert.equal(await shownVerdict(page), "今のプランの単価の確認が必要です");
  await page.getByRole("button", { name: "プランの単価を登録する" }).waitFor();
});

test("the user's own plans are ranked, or their absence is explained", async (t) => {
  const file = (id, plans, rest) => ({ [`file:${id}.json`]: JSON.stringify(madeUpTariff(id, plans, rest)) });
  const page = await openMadeUp(t, {
    ...file("mine", { saver: PLANS.saver, motors: PLANS.motors }),
    ...file("far", { saver: PLANS.saver }, { area: "kyushu" }),
  });
  assert.deepEqual(await textsOf(page.locator('[data-plan="mine/saver"] > summary')), [
    "1 架空でんきたっぷり 登録した単価 約3,800円安い",
  ]);
  assert.deepEqual(await page.locator(".notice [data-excluded] .hint").allInnerTexts(), [
    "九州エリアのプランです。",
    "動力用のプランです。",
  ]);
});

test("the year runs from today and follows the profile, and a faulty weight is refused in place", async (t) => {
  const page = await openMadeUp(t, { "scenarios:/screen": "year" });
  assert.equal(await shownTotal(page), "135,551円");
  const months = async () => rowsOf(page.locator(".year .chart"));
  // 900 + 30 × 310 + 1,295.
  assert.deepEqual((await months())[0], [
    "2027年1月分",
    "11,495",
    "310",
    "900.00",
    "9,300.00",
    "1,295.00",
    "2026-12-21",
    "2027-01-20",
  ]);
  assert.match((await savedCsv(page, "year")).toString(), /\r\n"2027年1月分",11495,310,900(\.00)?,9300(\.00)?,/);

  // ±10%: 7 × 341 + 4 × 330 + 308 = 4,015 kWh, levy 7 × 1,425 + 4 × 1,379 + 1,287; and 3,285 kWh, 7 × 1,166 + 4 × 1,128 + 1,053.
  await fill(page, { "/profile/spreadPercent": "10" });
  assert.match(await page.locator(".total-detail").innerText(), /123,000円〜149,000円/);

  // A doubled August adds 200 and 110 kWh to two bills: 9,300 + ⌊2,131.8⌋ + ⌊1,755.6⌋ − 2 × 1,295.
  await fill(page, { "/profile/months/7": "２" });
  assert.equal(await shownTotal(page), "146,147円");
  await fill(page, { "/profile/months/7": "x" });
  assert.equal(await page.locator('[aria-invalid="true"]').getAttribute("data-path"), "/profile/months/7");
  await fill(page, { "/profile/months/7": "1" });
  const halfHours = (await savedCsv(page, "half-hours")).toString().trim().split("\r\n");
  assert.equal(halfHours.length, 1 + 30 * 48);
  assert.match(halfHours[1], /^"2026-11-10 00:00",0\.208[34]$/);
});

test("a replayed year follows the reading day", async (t) => {
  const page = await openSite(t, { fragment: link({ "scenarios:/screen": "year", "scenarios:/when": "past" }) });
  await fill(page, { "/readingDay": "31" });
  const firstDays = (await rowsOf(page.locator(".year .chart"))).map((row) => row.at(-2));
  assert.deepEqual(firstDays.slice(0, 3), ["2025-12-31", "2026-01-31", "2026-02-28"]);
});

test("a replayed year ends with the published bill, beside the units of its months", async (t) => {
  const page = await openSite(t);
  await fill(page, { ...MODEL_HOME, "/by": "yen", "/total": "8,275" });
  await goTo(page, "scenarios");
  assert.match(await page.locator(".conditions > summary").innerText(), /8,275円 = 260\skWh/);
  await show(page, "year");
  await page.locator('.year [value="past"]').check();
  assert.deepEqual((await rowsOf(page.locator(".year .chart"))).at(-1).slice(0, 3), ["2026年10月分", "8,275", "260"]);
  // 8,275 = 935.25 + 3,576 + 5,096 + 1,086 − 9.30 × 260, of which 3.50 is relief.
  const units = await rowsOf(page.locator(".history .chart"));
  assert.equal(units.length, 24);
  assert.deepEqual(units.find(([month]) => month === "2026年10月分").slice(1, 4), ["−9.30", "−5.80", "−3.50"]);
  await page.locator(".history canvas").waitFor();
});

test("loaded half-hours give the year, and their last twelve months are the default", async (t) => {
  const page = await openMadeUp(t, { "scenarios:/screen": "year" });
  // 0.25 kWh in each half-hour from 2025-10-01 to 2026-11-30: 12 kWh a day.
  const rows = Array.from({ length: 426 * 48 }, (_, slot) => {
    const time = new Date(Date.UTC(2025, 9, 1, 0, 30 * slot)).toISOString();
    return `${time.slice(0, 10)} ${time.slice(11, 16)},0.25`;
  });
  await goTo(page, "usage");
  const buffer = Buffer.from(["日時,使用量(kWh)", ...rows].join("\n"));
  await page.locator("input[type=file]").first().setInputFiles({ name: "meter.csv", mimeType: "text/csv", buffer });
  await page.locator("main canvas").first().waitFor();
  await goTo(page, "scenarios");
  await fill(page, { "/readingDay": "1" });
  // 10,800 + 30 × 4,380 + 7 × ⌊1,554.96⌋ + 4 × ⌊1,504.8⌋ + ⌊1,404.48⌋.
  assert.equal(await shownTotal(page), "160,498円");
  assert.doesNotMatch(await page.locator(".total-detail").innerText(), /目安/);
  // Only a replay can be longer than a year. This plan needs no past fuel prices.
  await fill(page, { "/plan": "saver" });
  await page.locator('#year-when [value="past"]').check();
  await fill(page, { "/source": "all" });
  assert.match(await page.locator(".total-label").innerText(), /14か月間/);
});

test("a bill is checked, and the input that explains its gap can be taken over", async (t) => {
  const inputs = Object.entries(MODEL_HOME).map(([path, text]) => [`bill:${path}`, text]);
  const page = await openSite(t, {
    fragment: link({ ...Object.fromEntries(inputs), "bill:/typed": "1", "scenarios:/screen": "check" }),
  });
  await fill(page, { "/total": "８，２７５円" });
  assert.equal(await shownTotal(page), "1円まで一致します");
  // Without relief: 8,275 + 3.50 × 260.
  await fill(page, { "/total": "9185" });
  assert.equal(await shownTotal(page), "試算より+910円");
  assert.equal(await page.locator('[data-explanation="relief"]').count(), 1);
  // 40 A: ⌊1,247 + 8,672 − 2,418⌋ + 1,086.
  await fill(page, { "/total": "8587" });
  await page.locator('[data-explanation="contract-size"] button').click();
  assert.equal(await shownTotal(page), "1円まで一致します");
  assert.equal(await page.locator('[data-path="/contract/amperes"]').inputValue(), "40");
});

test("usage that was worked out from yen is not taken as a match", async (t) => {
  const page = await openMadeUp(t, { "bill:/by": "yen", "bill:/total": "11,154", "scenarios:/screen": "check" });
  assert.equal(await shownTotal(page), "—");
  await page.getByRole("button", { name: "使用量を入力する" }).click();
  // 900 + 30 × 300 + 1,254.
  await page.keyboard.type("300");
  assert.equal(await shownTotal(page), "1円まで一致します");
});

test("a plan that lacks only a contract size leads to the field for it", async (t) => {
  const page = await openSite(t, { fragment: link({ "bill:/tariff": "chugoku-electric", "bill:/plan": "metered-a" }) });
  await page.locator('[data-section="left-out"] > summary').click();
  await page.locator('[data-excluded="chugoku-electric/denka-style"] button').click();
  await page.keyboard.type("6");
  await page.locator('[data-plan="chugoku-electric/denka-style"]').waitFor({ state: "attached" });
  assert.match(await page.locator('[data-excluded="chugoku-electric/low-voltage-power"]').innerText(), /動力/);
});

test("the answer and the top plans fit in two phone screens, and the best plan leads on", async (t) => {
  const inputs = { "bill:/tariff": "tepco", "bill:/plan": "metered-b", "bill:/contract/amperes": "40" };
  const page = await openSite(t, { fragment: link({ ...inputs, "bill:/usage/kwh": "420" }) });
  const own = await page.locator('[data-plan="tepco/metered-b"]').boundingBox();
  assert.ok(own.y + own.height < 2 * page.viewportSize().height, `${own.y}`);
  const card = page.locator(".verdict-card");
  assert.match(await card.getByRole("link", { name: "電力会社のページへ" }).getAttribute("href"), /^https:/);
  await page.getByRole("button", { name: "太陽光・蓄電池を付けたら" }).waitFor();
  const plan = (await page.locator(".standing .line-label small").first().innerText()).trim();
  await card.getByRole("button", { name: "このプランで計算する" }).click();
  await page.locator(".statement").getByText(plan).first().waitFor();
});

test("on paper, no box scrolls a part of the year out of sight", async (t) => {
  const page = await openMadeUp(t);
  await show(page, "year");
  await page.locator("main table").first().waitFor({ state: "attached" });
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 680, height: 960 });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok((await page.locator("main table tbody tr:visible").count()) >= 12);
  const clipped = await page.locator("main :has(table)").evaluateAll((boxes) =>
    boxes
      .filter((box) => getComputedStyle(box).overflow !== "visible")
      .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
      .map((box) => box.className),
  );
  assert.deepEqual(clipped, []);
  await screenshot(page, "year-on-paper");
});
