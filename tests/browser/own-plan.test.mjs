import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { load } from "denkidai";
import {
  assertAccessible,
  assertNoSidewaysScroll,
  field,
  fill,
  goTo,
  openAllSections,
  openSite,
  reload,
  shownTotal,
} from "./support.mjs";

const JUNE = { from: "2026-05-10", to: "2026-06-09" };
const press = (page, action) => page.locator(`[data-action="${action}"]`).click();
const errorAt = (page, path) =>
  field(page, path).locator("xpath=ancestor::*[contains(@class,'field ')][1]").locator(".field-error");

/** Saves the form's file, and bills on it outside the page. */
async function billOnSaved(page, request) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "save")]);
  const engine = await load();
  const { id } = engine.addTariff(readFileSync(await download.path()));
  return engine.bill({ tariff: id, plan: "plan", period: JUNE, ...request });
}

test("typed prices become a plan to bill on, which outlasts a reload", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  assert.equal(await page.locator(".field-error").count(), 0);
  await press(page, "bill");
  assert.equal(await errorAt(page, "/basic/price").innerText(), "入力してください。");
  assert.equal(await page.evaluate(() => document.activeElement.dataset.path), "/basic/price");

  await fill(page, {
    "/name": "<b>うちの</b>プラン",
    "/area": "tokyo",
    "/basic/price": "３００円",
    "/energy/blocks/0/price": 29,
    "/energy/blocks/1/upTo": 100,
    "/energy/blocks/1/price": 35,
    "/rest": 39,
  });
  assert.match(await errorAt(page, "/energy/blocks/1/upTo").innerText(), /小さい順/);
  await openAllSections(page);
  await assertAccessible(page);
  await fill(page, { "/energy/blocks/1/upTo": 300 });
  await press(page, "bill");
  await page.locator('main[data-view="bill"]').waitFor();
  await fill(page, { "/period/from": JUNE.from, "/period/to": JUNE.to, "/contract/amperes": 30, "/usage/kwh": 260 });
  // 900 + 120 × 29 + 140 × 35 − 260 × 7.30 (TEPCO's unit) + 1,086 of levy
  assert.equal(await shownTotal(page), "8,468円");
  assert.match(await page.locator(".statement").innerText(), /<b>うちの<\/b>プラン/);

  await goTo(page, "own-plan");
  await reload(page);
  assert.equal(await field(page, "/basic/price").inputValue(), "３００円");
  await goTo(page, "bill");
  assert.equal(await shownTotal(page), "8,468円");
});

test("a minimum charge follows its area's adjustment, with or without the cap", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  await fill(page, { "/area": "kansai", "/kind": "minimum", "/basic/price": 499.97, "/basic/coversKwh": 15 });
  await fill(page, { "/energy/blocks/0/price": 20, "/energy/blocks/1/price": 25, "/rest": 28, "/cap": "same" });
  const usage = { kwh: 100 };
  // Capped at 40,700: 499.97 + 85 × 20 + 33.66 + 85 × 2.24 = 2,424.03, and 418 of levy.
  assert.equal((await billOnSaved(page, { usage })).total, 2842);
  // Kansai's unit per contract is for 15 kWh, so it must not be used for 50: 499.97 + 50 × 20 + 100 × 2.24, and 418.
  await fill(page, { "/basic/coversKwh": 50 });
  assert.equal((await billOnSaved(page, { usage })).total, 2141);
  // The average is 45,100: (45,100 − 27,100) × 0.165 ÷ 1,000
  await fill(page, { "/cap": "none" });
  assert.equal((await billOnSaved(page, { usage })).adjustmentUnit, "2.97");
});

test("time bands and discounts, on a narrow screen", async (t) => {
  const page = await openSite(t, { view: "own-plan", viewport: { width: 320, height: 700 } });
  const band = (row, from, to, price) =>
    Object.fromEntries(
      Object.entries({ from, to, price }).map(([key, text]) => [`/timeBands/list/${row}/${key}`, text]),
    );
  await fill(page, { "/area": "okinawa", "/kind": "contract", "/basic/price": 1000, "/shape": "bands" });
  await fill(page, {
    "/timeBands/list": 1,
    ...band(0, "23:00", "07:00", 20),
    ...band(1, "06:00", "09:00", 30),
    "/rest": 40,
  });
  assert.match(await errorAt(page, "/timeBands/list/1/to").innerText(), /06:00 が時間帯「1」と重なっています/);
  await fill(page, { "/timeBands/list/1/from": "07:00", "/discounts/percentage/share": "2.5" });
  await assertAccessible(page);
  await assertNoSidewaysScroll(page);
  // (1,000 + 100 × 20 + 50 × 30 + 100 × 40) × 0.975 − 250 × 12.77 (fuel and island) = 5,095, and 1,045 of levy.
  assert.equal((await billOnSaved(page, { usage: { bands: { 1: 100, 2: 50, rest: 100 } } })).total, 6140);
});

test("every company on offer can be followed", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  await fill(page, { "/basic/price": 300, "/energy/blocks/0/price": 20, "/energy/blocks/1/price": 25, "/rest": 28 });
  const companies = await field(page, "/follows").evaluate(({ options }) => Array.from(options, ({ value }) => value));
  assert.ok(companies.length > 10);
  for (const company of companies) {
    await fill(page, { "/follows": company });
    assert.deepEqual(await page.locator(".field-error, .notice.error").allInnerTexts(), [], company);
  }
});
