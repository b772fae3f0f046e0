// What a ranking may claim. The plans, the year of 3,650 kWh and its levy of 15,251 yen are in scenarios-fixtures.mjs.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  madeUpPlan,
  openMadeUp,
  PLANS,
  publishedUnit,
  rowsOf,
  savedCsv,
  show,
  shownVerdict,
  totalOn,
  verdictText,
  textsOf,
} from "./scenarios-fixtures.mjs";
import { assertAccessible, field, fill, goTo, shownTotal } from "./support.mjs";

const { standard } = PLANS;
/** Leaves the adjustment as the only doubt. */
const SURE_USAGE = { "scenarios:/profile/spreadPercent": "0" };
const UNIT = "/units/made-up~1unseen/adjustmentUnit";
const remarks = async (page, id) => (await textsOf(page.locator(`[data-plan="made-up/${id}"] .remarks`)))[0];
const row = async (page, id) => (await textsOf(page.locator(`[data-plan="made-up/${id}"] > summary`)))[0];

/** A rival to Standard at `price` a kWh, whose adjustment may lie 2 yen either way: 7,300 yen in the year. */
const unseen = (price) =>
  madeUpPlan(
    "未確認",
    "300",
    { price },
    { adjustment: { follows: "standard", capped: false, assumed: true, spread: "2" } },
  );

test("a saving that does not survive the range is not named, until the unit is typed", async (t) => {
  const page = await openMadeUp(t, SURE_USAGE, { plans: { standard, unseen: unseen("29") } });
  assert.equal(await shownVerdict(page), "調整単価の確認が必要です");
  // 1 yen on each of 3,650 kWh. Crude oil at 75,000 adds 5 yen to each, or 2 under the cap.
  assert.equal(await totalOn(page, "made-up/unseen"), 131_901);
  assert.equal(await row(page, "unseen"), "1 架空でんき未確認 調整額は想定 約3,700円安い");
  assert.match(await verdictText(page), /差の幅は、11,000円安い〜3,700円高い/);
  assert.equal(await remarks(page, "unseen"), "燃料費の上限なし（燃料価格が5割上がると約150,000円）");
  assert.equal(await remarks(page, "standard"), "燃料費の上限あり（燃料価格が5割上がると約143,000円）");

  await page.getByRole("button", { name: "調整単価を入力する", exact: true }).click();
  await page.keyboard.type("-");
  await page.locator('[aria-invalid="true"]').waitFor();
  assert.equal(await page.locator(".ranking .standing").count(), 2);
  await page.keyboard.type("1");
  await page.getByText("年間7,300円安い").waitFor();
  assert.match(await remarks(page, "unseen"), /入力した調整単価で計算/);
  await assertAccessible(page);
  await fill(page, { [UNIT]: "3" });
  assert.equal(await shownVerdict(page), "今のプランが最安です");
  await fill(page, { [UNIT]: "300" });
  await page.locator("[data-typo]").first().waitFor();
});

test("the unit on the customer's bill settles their own plan's year", async (t) => {
  const values = { "bill:/plan": "unseen", "scenarios:/screen": "year", ...SURE_USAGE };
  const page = await openMadeUp(t, values, { plans: { standard, unseen: unseen("29") } });
  assert.match(await page.locator(".total-detail").innerText(), /調整額は想定・目安 124,000円〜140,000円/);
  await goTo(page, "bill");
  await fill(page, { "/prices/adjustmentUnit": "1" });
  await goTo(page, "scenarios");
  assert.equal(await shownTotal(page), "135,551円");
  assert.doesNotMatch(await page.locator(".total-detail").innerText(), /想定|目安/);
});

test("a total that lacks a charge is not called the cheapest", async (t) => {
  const charges = { capacity: { name: "容量拠出金", per: "kWh", price: "unknown" } };
  const plans = { standard, saver: { ...PLANS.saver, charges } };
  const page = await openMadeUp(t, { "bill:/plan": "saver" }, { plans });
  assert.equal(await shownVerdict(page), "今のプランの単価の確認が必要です");
  assert.match(await verdictText(page), /未確認の単価があるため/);
});

test("a saving that survives the range is named at its least", async (t) => {
  const page = await openMadeUp(t, SURE_USAGE, { plans: { standard, unseen: unseen("27") } });
  // 3 yen on each of 3,650 kWh, less or more the 7,300.
  assert.equal(await shownVerdict(page), "年間約11,000円安い");
  assert.match(await verdictText(page), /3,600円以上安い/);
});

test("bundles, closed plans, points, fees and the ranking's limits are in view", async (t) => {
  const rewards = { points: { name: "ポイント", optional: false, amount: 100 } };
  const plans = {
    standard,
    gas: madeUpPlan("ガス", "300", { price: "28" }, { scope: { requires: "gas-bundle", condition: "ガスの契約" } }),
    shut: madeUpPlan("終了", "300", { price: "25" }, { offer: { closed: true } }),
    tied: madeUpPlan(
      "縛り",
      "300",
      { price: "31" },
      {
        rewards,
        offer: { cancellationFee: { amount: 2200 } },
        version: { basis: "one-source", confirmed: "2026-11-24" },
      },
    ),
  };
  const page = await openMadeUp(t, SURE_USAGE, { plans, tariff: { credit: "架空の一覧 (CC BY 4.0)" } });
  assert.match(
    await verdictText(page),
    /^条件なしで申し込めるプランの中では\s+今のプランが最安です[^]*条件（ガスの契約）を満たせば.*年間7,300円安く/,
  );
  assert.match(await row(page, "shut"), /新規受付終了/);
  assert.match(await row(page, "gas"), /セット契約が必要/);
  assert.match(await row(page, "tied"), /3,650円高い/);
  assert.equal(await remarks(page, "tied"), "別に1,200ポイント。解約金 2,200円");
  await page.locator('[data-section="limits"] > summary').click();
  const limits = /4プランだけ.*うち1プランの単価は、第三者.*2026年11月24日〜12月1日[^]*架空の一覧 \(CC BY 4\.0\)/;
  assert.match(await page.locator(".limits").innerText(), limits);
  assert.match((await savedCsv(page, "plans")).toString(), limits);

  await page.locator('[data-plan="made-up/gas"] > summary').click();
  await page.getByLabel("セットで契約するものとして比べる").check();
  assert.equal(await shownVerdict(page), "年間7,300円安い");
});

test("a plan with published units alone has a history, and no fuel what-if", async (t) => {
  const publishedUnits = [publishedUnit("2026-10", "1.00"), publishedUnit("2026-11", "2.00")];
  const plans = { standard: madeUpPlan("公表", "300", { price: "30" }, { publishedUnits }) };
  const page = await openMadeUp(t, { "scenarios:/screen": "year", ...SURE_USAGE }, { plans });
  // November's 2 yen stand in for each of the 3,650 kWh.
  assert.equal(await shownTotal(page), "142,851円");
  assert.match(await page.locator(".total-detail").innerText(), /目安 1\d\d,\d{3}円〜1\d\d,\d{3}円/);
  const [november, december] = (await rowsOf(page.locator(".history .chart"))).slice(-2);
  assert.deepEqual([november[1], november.at(-1)], ["2.00", "公表単価"]);
  assert.match(december.at(-1), /^2026年11月分で代用 \/ 幅 /);

  await show(page, "what-if");
  await field(page, "/prices/fuelPercent").fill("20");
  assert.match(await page.locator(".levers").innerText(), /算定式が分からない/);
  assert.match(await page.locator(".total-detail").innerText(), /燃料価格の影響は含みません/);
});

test("no ranking is worked out between keystrokes", async (t) => {
  const page = await openMadeUp(t);
  await fill(page, { "/usage/kwh": "30" });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const before = await shownVerdict(page);
  await page.keyboard.type("0");
  assert.equal(await page.locator(".working").isVisible(), true);
  assert.equal(await shownVerdict(page), before);
  await page.clock.runFor(300);
  assert.equal(await shownVerdict(page), "年間約3,800円安い");
  assert.equal(await page.locator(".working").isVisible(), false);
});

test("a long ranking waits for a longer pause after any edit, and says that it is at work", async (t) => {
  const rivals = Array.from({ length: 90 }, (_, index) => [`rival-${index}`, PLANS.saver]);
  const page = await openMadeUp(t, SURE_USAGE, { plans: { standard, ...Object.fromEntries(rivals) } });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await fill(page, { "/contract/amperes": "40" });
  await page.clock.runFor(300);
  assert.equal(await page.locator(".working").isVisible(), true);
  await page.clock.runFor(500);
  // 200 yen more for the further 10 A in each month.
  assert.equal(await shownVerdict(page), "年間1,350円安い");
  // With 15% less usage the saving is gone.
  await fill(page, { "/profile/spreadPercent": "15" });
  await page.clock.runFor(800);
  assert.equal(await shownVerdict(page), "使い方しだいです");
});

test("a year comes from several bills, from a household's size, or from a short bill", async (t) => {
  const several = await openMadeUp(t, { "scenarios:/screen": "year", "scenarios:/months/2026-08": "620" });
  const usage = async (month) => (await rowsOf(several.locator(".year .chart"))).find(([name]) => name === month)[2];
  // The year starts on the 21st, so its August has 20 days of the bill that is known and 11 of the next.
  assert.ok(Number(await usage("2027年8月分")) > 450);
  assert.match(await several.locator(".conditions > summary").innerText(), /^2回分の検針票から推定/);

  const page = await openMadeUp(t, { "scenarios:/screen": "year" });
  // 18 days at 10 kWh make the same year as 30 do.
  await fill(page, {
    "/period/from": "2026-11-10",
    "/period/to": "2026-11-27",
    "/usage/kwh": 180,
  });
  assert.equal(await shownTotal(page), "135,551円");
  assert.match(await page.locator(".conditions > summary").innerText(), /^18日間の180\skWhから推定/);

  await fill(page, { "/usage/kwh": "", "/household": "3" });
  assert.equal(await page.locator('.year [data-code="year-from-household"]').count(), 1);
  // The survey's mean is 5,131 kWh; each month is rounded.
  assert.match(await page.locator(".year .facts").first().innerText(), /5,1[23]\d\skWh/);
});

test("the example's usage is marked, and gives way to a real month", async (t) => {
  const page = await openMadeUp(t, { "bill:/usage/kwh": "260" });
  assert.equal(await page.locator("[data-example]").isVisible(), true);
  const known = await openMadeUp(t, { "bill:/usage/kwh": "260", "scenarios:/months/2026-08": "310" });
  assert.equal(await known.locator("[data-example]").count(), 0);
  assert.equal(await shownVerdict(known), "年間約3,800円安い");
});
