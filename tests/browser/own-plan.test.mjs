import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { load } from "./frozen-prices.mjs";
import { errorAt, press, savedFile } from "./own-plan-support.mjs";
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

/** Saves the form's file, and bills on it outside the page. */
async function billOnSaved(page, request) {
  const engine = await load();
  const { id } = engine.addTariff(await savedFile(page));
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

test("a plan from nothing takes a winter, named bands, a flat first step and further charges", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  const band = (row, values) =>
    Object.fromEntries(Object.entries(values).map(([key, text]) => [`/timeBands/list/${row}/${key}`, text]));
  await fill(page, { "/kind": "kW", "/basic/flat/upTo": 10, "/basic/flat/price": "1,888.80円", "/shape": "bands" });
  await fill(page, { "/seasons/list": 2, "/seasons/list/1/from": "9月" });
  assert.equal(
    await errorAt(page, "/seasons/list/1/name").innerText(),
    "この季節は「夏季」と重なっています。日付を直してください。",
  );
  await fill(page, {
    "/seasons/list/1/from": "１２月",
    "/timeBands/list": 1,
    ...band(0, { name: "朝夕", from: "07:00", to: "10:00", price: 25, "price-summer": 27, "price-winter": 28 }),
    ...band(1, { name: "朝夕", from: "17:00", to: "23:00" }),
    "/restName": "昼夜",
    "/rest": 15,
    "/follows": "none",
    "/charges": 2,
    "/charges/0/name": "容量拠出金相当額",
    "/charges/0/per": "kW",
    "/charges/0/price": 80,
    "/charges/1/name": "電源調達調整費",
  });
  assert.equal(await field(page, "/timeBands/list/1/price").count(), 0);
  await press(page, "save");
  assert.equal(await errorAt(page, "/charges/1/price").innerText(), "入力してください。");
  await fill(page, { "/charges/1/price": "-0.5" });
  await assertAccessible(page);

  const prices = { relief: 0, levy: 4 };
  const request = { contract: { kw: 6 }, usage: { bands: { 1: 100, rest: 200 } }, prices };
  const winter = { ...request, period: { from: "2026-01-10", to: "2026-02-09" } };
  // 1,888.80 + 100 × 28 + 200 × 15 + 6 × 80 − 300 × 0.5, and 1,200 of levy.
  const bill = await billOnSaved(page, winter);
  assert.equal(bill.total, 9218);
  assert.match(bill.lines.map(({ label }) => label.ja).join(), /朝夕.*昼夜.*容量拠出金相当額.*電源調達調整費/);
  assert.equal((await billOnSaved(page, request)).total, 9218 - 300);
  // No price was given above 10 kW, and none is made up.
  await assert.rejects(billOnSaved(page, { ...winter, contract: { kw: 11 } }), { path: "/contract/kw" });

  // The winter price stays winter's when summer is removed.
  await page.getByRole("button", { name: "季節 1 を削除" }).click();
  assert.equal((await billOnSaved(page, winter)).total, 9218);
});

test("an implausible price is pointed out before the plan is used", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  await fill(page, { "/basic/price": 300, "/energy/blocks/0/price": 29, "/energy/blocks/1/price": 35, "/rest": 39 });
  assert.equal(await page.locator("[data-warning]").count(), 0);
  assert.match(await page.locator(".examples").innerText(), /使用量は例です/);
  await fill(page, { "/energy/blocks/1/price": 3500 });
  await page.locator(".notice:has([data-warning]) button").first().click();
  assert.equal(await page.evaluate(() => document.activeElement.dataset.path), "/energy/blocks/1/price");
});

test("a link of version 1 opens its plan, and its answers still make that plan", async (t) => {
  const fragment = readFileSync(new URL("own-plan-released-link.txt", import.meta.url), "utf8").trim();
  const page = await openSite(t, { fragment });
  const total = await shownTotal(page);
  assert.equal(total, "8,633円");
  await goTo(page, "own-plan");
  assert.equal(await field(page, "/timeBands/list/0/price-summer").inputValue(), "27");
  assert.equal(await field(page, "/follows").inputValue(), "kansai-electric/metered-a");
  await press(page, "bill");
  await page.locator('main[data-view="bill"]').waitFor();
  assert.equal(await shownTotal(page), total);
});
