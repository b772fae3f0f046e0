// The screen for panels and batteries. The made-up plans are in scenarios-fixtures.mjs: 10 kWh a day, evenly.
import assert from "node:assert/strict";
import { test } from "node:test";
import { nudge, openMadeUp, rowsOf, savedCsv, textsOf } from "./scenarios-fixtures.mjs";
import { assertAccessible, assertNoSidewaysScroll, field, fill, openAllSections, shownTotal } from "./support.mjs";

const open = (t, values) => openMadeUp(t, { view: "solar", ...values });
const figure = (text) => Number(text.replace("−", "-").replace(/[^\d-]/g, ""));
const ranked = async (page) => {
  await page.locator('.screen[aria-busy="false"] .rivals[data-working="false"]').waitFor();
  return page.locator(".rivals li").evaluateAll((rows) => rows.map(({ dataset }) => dataset.plan));
};
const yearOf = async (page) =>
  Object.fromEntries((await rowsOf(page.locator(".outcome"))).map(([name, ...cells]) => [name, cells.map(figure)]));

test("it opens on an example, and its figures agree with each other", async (t) => {
  const page = await open(t);
  assert.match(await page.locator(".levers h2").innerText(), /入力例/);
  const year = await yearOf(page);
  const [, sold] = year["売電量 (kWh)"];
  assert.equal(year["電気代 (円)"][0], 135_551);
  assert.equal(year["発電量 (kWh)"][1], 4 * 1137);
  assert.equal(year["売電収入 (円)"][1], 24 * sold);
  const saving = figure(await shownTotal(page));
  assert.equal(saving, 135_551 - year["電気代 (円)"][1] + 24 * sold);
  const [low, high] = (await page.locator(".total-detail p").first().innerText()).split("〜").map(figure);
  assert.ok(low < saving && saving < high);

  const steps = await rowsOf(page.locator(".payback"));
  assert.deepEqual(
    steps.map(([years, price]) => `${years} ${price}`),
    ["1〜4年目 24円/kWh", "5〜10年目 8.3円/kWh", "11〜20年目 8.5円/kWh"],
  );
  assert.equal(figure(steps[0][2]), saving);
  await fill(page, { "/whatIf/payback/price": 4 * saving });
  assert.match(await page.locator(".payback .verdict").innerText(), /^4年目に回収/);
  await fill(page, { "/whatIf/payback/price": "9,000,000" });
  assert.match(await page.locator(".total-detail").innerText(), /20年以内には回収できません/);

  const summer = await rowsOf(page.locator(".days .chart").first());
  assert.deepEqual(summer[0], ["00:00", "0", "0.208", "0", "0.208"]);
  assert.equal(await page.locator(".days .chart").count(), 2);
  assert.match(String(await savedCsv(page, "solar")), /"電気代 \(円\)",135551,[^]*4\skW/);
  await ranked(page);
  await openAllSections(page);
  await assertNoSidewaysScroll(page);
  await assertAccessible(page);
});

test("a battery alone is idle on a single price, and makes the night plan the cheapest", async (t) => {
  const page = await open(t, { "solar:/whatIf/solar/kw": "0" });
  assert.equal(await shownTotal(page), "0円");
  await nudge(page, "/whatIf/battery/kwh", 6);
  await page.locator('.rivals li:first-child[data-plan="made-up/night"]').waitFor();
  assert.deepEqual(await ranked(page), ["made-up/night", "made-up/saver", "made-up/standard"]);
  assert.equal(await shownTotal(page), "0円");
  assert.match((await textsOf(page.locator(".notice.info"))).join(), /蓄電池を使っても安くならない/);
  assert.match(await page.locator(".cheapest").innerText(), /夜トク/);

  await fill(page, { "/whatIf/battery/efficiency": "200" });
  assert.equal(await field(page, "/whatIf/battery/efficiency").getAttribute("aria-invalid"), "true");
  assert.equal(await page.locator(".rivals").count(), 0);
});

test("a home with panels starts from a battery, at the price of its own feed-in year", async (t) => {
  const page = await open(t, { "bill:/usage/exportKwh": "150" });
  assert.match((await textsOf(page.locator(".notice.warning"))).join(), /売電単価が未入力.*8\.5円/);
  await fill(page, { "/feedIn/installed": "2013-06" });
  const year = await yearOf(page);
  const [before, after] = year["売電量 (kWh)"];
  assert.ok(after < before && Math.abs(year["売電収入 (円)"][0] - 8.5 * before) <= 6);
  assert.equal(figure(await shownTotal(page)), year["差し引き (円)"][0] - year["差し引き (円)"][1]);
});

test("added panels sell at the price of the old ones' certification, up to 10 kW in all", async (t) => {
  const page = await open(t, { "bill:/usage/exportKwh": "150", "solar:/whatIf/solar/kw": "3" });
  await fill(page, { "/feedIn/installed": "2021-06", "/feedIn/certified": "2021-02", "/whatIf/solar/existingKw": "4" });
  await page.locator(".notice.info", { hasText: "合計は7" }).waitFor();
  const year = await yearOf(page);
  assert.equal(year["売電収入 (円)"][1], 21 * year["売電量 (kWh)"][1]);
  await fill(page, { "/whatIf/solar/existingKw": "7" });
  await page.locator(".notice.error", { hasText: "売電単価を入力してください" }).waitFor();
});

test("a car is a cost, and large panels need the customer's own selling price", async (t) => {
  const page = await open(t, { "solar:/whatIf/solar/kw": "0", "solar:/whatIf/electricCar/yearlyKwh": "2000" });
  assert.match(await page.locator(".total-label").innerText(), /増える負担/);
  assert.ok(Math.abs(figure(await shownTotal(page)) - 2000 * 34.18) < 250);
  await field(page, "/whatIf/solar/kw").focus();
  await page.keyboard.press("End");
  await page.getByRole("button", { name: "売電単価を入力する" }).click();
  await page.keyboard.insertText("10");
  await page.locator(".outcome th", { hasText: "売電収入" }).waitFor();
  const year = await yearOf(page);
  assert.equal(year["売電収入 (円)"][1], 10 * year["売電量 (kWh)"][1]);
});
