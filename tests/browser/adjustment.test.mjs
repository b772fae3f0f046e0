// Where a unit came from. The made-up plans and their fuel prices, which end with December 2026, are in scenarios-fixtures.mjs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { madeUpPlan, openMadeUp, PLANS, publishedUnit } from "./scenarios-fixtures.mjs";
import { assertAccessible, fill, shownTotal } from "./support.mjs";

const VIEW = { view: "adjustment" };

async function unitOf(page, billingMonth) {
  await fill(page, { "/billingMonth": billingMonth });
  return [await shownTotal(page), await page.locator("[data-source]").innerText()];
}

test("a unit names its source: published, the formula, or an earlier month", async (t) => {
  const standard = { ...PLANS.standard, publishedUnits: [publishedUnit("2026-11", "1.25")] };
  const page = await openMadeUp(t, VIEW, { plans: { standard } });
  assert.deepEqual(await unitOf(page, "2026-11"), ["1.25円/kWh", "電力会社の公表単価"]);
  assert.match(await page.locator("main").innerText(), /公表単価の出典\s+made up（公表元の資料で確認）/);
  assert.deepEqual(await unitOf(page, "2026-12"), ["0.00円/kWh", "この月の価格から算定式で計算"]);
  assert.deepEqual(await unitOf(page, "2027-06"), ["約0.00円/kWh", "2026年12月分の価格で代用"]);
  assert.match(await page.locator(".total-detail").innerText(), /目安 −\d\.\d\d円〜\d\.\d\d円/);
  await fill(page, { "/prices/fuel/crude": "55,000" });
  assert.deepEqual(await unitOf(page, "2026-11"), ["1.00円/kWh", "入力した価格から算定式で計算"]);
});

test("a plan without a formula says that fuel prices cannot be tried", async (t) => {
  const standard = madeUpPlan("公表", "300", { price: "30" }, { publishedUnits: [publishedUnit("2026-11", "2.00")] });
  const page = await openMadeUp(t, VIEW, { plans: { standard } });
  assert.deepEqual(await unitOf(page, "2026-12"), ["約2.00円/kWh", "2026年11月分の公表単価で代用"]);
  assert.match(await page.locator("main .notice.info:not(#linked)").innerText(), /算定式が分からない/);
  assert.equal(await page.locator('[data-path="/prices/fuelPercent"]').count(), 0);
  await assertAccessible(page);
});
