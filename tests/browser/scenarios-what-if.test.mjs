// The sliders, and the advice for a business. The made-up plans are in scenarios-fixtures.mjs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { link, nudge, openMadeUp, rowsOf, savedCsv, show, textsOf } from "./scenarios-fixtures.mjs";
import {
  assertAccessible,
  assertNoSidewaysScroll,
  field,
  fill,
  openAllSections,
  openSite,
  shownTotal,
} from "./support.mjs";

const WHAT_IF = { "scenarios:/screen": "what-if" };
const sliders = (page) =>
  page.locator("input[type=range]").evaluateAll((all) => all.map(({ dataset }) => dataset.path));

/** A high-voltage customer in November 2026, after eleven months at the demand `usual`. */
function business(plan, { kw, usual, latest }, values = {}) {
  return link({
    "bill:/tariff": "hokuriku-islands",
    "bill:/plan": plan,
    "bill:/contract/kw": kw,
    "bill:/usage/maxDemandKw": latest,
    "bill:/usage/pastDemandKw": `${usual} `.repeat(11),
    "bill:/usage/powerFactor": "85",
    ...values,
  });
}

test("the total follows a slider while it is dragged, and sliders combine", async (t) => {
  const page = await openMadeUp(t, WHAT_IF);
  assert.equal(await shownTotal(page), "135,551円");
  assert.deepEqual(await sliders(page), [
    "/usagePercent",
    "/contract/amperes",
    "/shift/percent",
    "/prices/fuelPercent",
    "/prices/levy",
  ]);

  // At its end the usage doubles: 10,800 + 30 × 7,300 + 7 × ⌊2,591.6⌋ + 4 × 2,508 + ⌊2,340.8⌋.
  await field(page, "/usagePercent").hover();
  const { x, y, width, height } = await field(page, "/usagePercent").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 3 });
  assert.equal(await shownTotal(page), "260,309円");
  await page.mouse.up();

  // +20%: 10,800 + 30 × 4,380 + 7 × ⌊1,554.96⌋ + 4 × ⌊1,504.8⌋ + ⌊1,404.48⌋.
  await field(page, "/usagePercent").fill("70");
  assert.equal(await field(page, "/usagePercent").getAttribute("aria-valuetext"), "+20%");
  assert.equal(await shownTotal(page), "160,498円");
  // Crude oil at 55,000 adds 1 yen to each of the 4,380 kWh.
  await nudge(page, "/prices/fuelPercent", 2);
  assert.equal(await shownTotal(page), "164,878円");
  // At 75,000 the cap holds it to 2 yen, in place of 5.
  await nudge(page, "/prices/fuelPercent", 8);
  assert.equal(await shownTotal(page), "169,258円");
  assert.match(
    await page.locator(".levers").innerText(),
    /12か月で上限（60,000円\/kl）に達し、上限がない場合より13,140円/,
  );
  // A levy of 5.00 is 21,900 in place of 18,298, and 40 A add 12 × 300.
  await nudge(page, "/prices/levy", 9);
  await nudge(page, "/contract/amperes", 1);
  assert.equal(await shownTotal(page), "176,460円");
  assert.match(await page.locator(".total-detail").innerText(), /\+40,909円/);
  assert.match(
    (await savedCsv(page, "what-if")).toString(),
    /"2027年1月分",11495,14964,3469,75000,60000,"上限を適用"[^]*"使用量: \+20%"/,
  );

  await page.reload();
  assert.equal(await shownTotal(page), "176,460円");
  await page.locator("#reset").click();
  // By value, 45,000 takes 1 yen off each of the 3,650 kWh.
  await fill(page, { "/prices/fuel/crude": "45,000" });
  assert.equal(await shownTotal(page), "131,901円");
  await fill(page, { "/prices/fuel/crude": "much" });
  assert.equal(await field(page, "/prices/fuel/crude").getAttribute("aria-invalid"), "true");
});

test("moving load changes the ranking", async (t) => {
  const page = await openMadeUp(t, WHAT_IF);
  await fill(page, { "/shift/from/from": "18:00", "/shift/from/to": "00:00" });
  // 80% of a quarter of the day is 730 kWh, at 20 yen in place of 44: 142,851 − 17,520.
  await field(page, "/shift/percent").fill("16");
  assert.equal(await shownTotal(page), "135,551円");
  assert.equal((await textsOf(page.locator(".rivals li")))[0], "1 架空でんき夜トク 約10,200円安い");
});

test("relief can be ended in a replayed year", async (t) => {
  const page = await openMadeUp(t, WHAT_IF);
  await page.getByRole("button", { name: "値引き終了を試す" }).click();
  // September's 310 kWh had 4.50 off, and October's 300 kWh 3.50.
  await fill(page, { "/reliefEnds": "2026-09" });
  assert.match(await page.locator(".total-detail").innerText(), /\+2,445円/);
});

test("a shaved peak counts for twelve months, and a better power factor for each", async (t) => {
  const values = { ...WHAT_IF, "scenarios:/when": "past" };
  const page = await openSite(t, { fragment: business("commercial", { kw: "150", usual: 100, latest: 150 }, values) });
  assert.ok((await sliders(page)).includes("/prices/marketPercent"));
  await page.getByRole("button", { name: "契約電力を最大需要電力から求める" }).click();
  // 30 kW × 2,151 = 64,530 a month.
  await field(page, "/peak/percent").fill("20");
  assert.match(await page.locator(".peak .verdict").innerText(), /150\skWから120\skW.*続く11か月.*−774,360円/);
  assert.match(await page.locator(".total-detail").innerText(), /−64,530円/);
  assert.deepEqual(
    (await rowsOf(page.locator(".peak"))).map((row) => row[3]),
    Array(12).fill("−64,530"),
  );
  // 10% off (11 × 100 + 120) kW × 2,151 = 262,422 more.
  await nudge(page, "/powerFactor", 10);
  assert.match(await page.locator(".total-detail").innerText(), /−326,952円/);
});

test("one month's excess charge costs less than a larger contract", async (t) => {
  const page = await openSite(t, { fragment: business("high-voltage-b", { kw: "700", usual: 600, latest: 700 }) });
  // 100 kW × 2,151 × (12 − 1.5).
  assert.match(
    await page.locator(".contract-power .verdict").innerText(),
    /600\skWです。今の700\skWより、1年間で2,258,550円/,
  );
  await openAllSections(page);
  assert.match((await savedCsv(page, "contract-power")).toString(), /\r\n600,\d+,322650,1\r\n/);
});

test("the best contract power is on the first screen, beside its peaks, and says when they are estimated", async (t) => {
  const page = await openSite(t, { fragment: business("high-voltage-b", { kw: "700", usual: "", latest: 700 }) });
  // A link's banner would push the card down.
  await page.getByRole("button", { name: "自分の入力として保存" }).click();
  await page.locator("#linked").waitFor({ state: "hidden" });
  const card = page.locator(".contract-power");
  assert.match(await card.locator(".notice.warning").innerText(), /推定したピーク/);
  const { y, height } = await card.locator('[data-path="/usage/pastDemandKw"]').boundingBox();
  assert.ok(y + height < page.viewportSize().height);
  await fill(page, { "/usage/pastDemandKw": "600 x" });
  assert.equal(await card.locator('[aria-invalid="true"]').count(), 1);
  await fill(page, { "/usage/pastDemandKw": "600 ".repeat(11) });
  assert.match(await card.locator(".verdict").innerText(), /600\skWです/);
  assert.equal(await card.locator(".notice.warning").count(), 0);
});

for (const [language, colorScheme] of [
  ["ja", "light"],
  ["en", "dark"],
  ["ja", "dark"],
  ["en", "light"],
]) {
  test(`every screen is accessible and fits 320 px: ${language}, ${colorScheme}`, async (t) => {
    const options = { colorScheme, viewport: { width: 320, height: 640 } };
    const values = { "what-if:/usagePercent": "10", "what-if:/peak/percent": "10", "scenarios:/total": "9000" };
    const fragment = business("high-voltage-b", { kw: "700", usual: 600, latest: 700 }, values);
    // Each kind of customer is seen in both languages and in both schemes.
    const home = (language === "ja") === (colorScheme === "light");
    const page = await (home ? openMadeUp(t, values, options) : openSite(t, { fragment, ...options }));
    if (language === "en") await page.locator("#language").click();
    for (const screen of ["check", "what-if", "year", "plans"]) {
      await show(page, screen);
      await openAllSections(page);
      // The conditions are the same on each screen, and the slowest part to check.
      if (screen !== "plans")
        await page.locator(".plan-strip").evaluateAll((all) => all.forEach((each) => (each.open = false)));
      await assertAccessible(page, screen);
      await assertNoSidewaysScroll(page, screen);
    }
  });
}
