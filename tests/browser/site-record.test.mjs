// The record of bills, as a household uses it on a phone. The figures are checked against the core's own answers.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { chromiumOptions } from "./browsers.mjs";
import { load } from "./frozen-prices.mjs";
import { addBill, recordedMonths, sharedLink } from "./site-fixtures.mjs";
import { assertAccessible, assertNoSidewaysScroll, field, fill, goTo, NOW, openPage, openSite } from "./support.mjs";
import { PHONE, ready, reload, screenshot, serve, shownTotal } from "./support.mjs";

const engine = await load();
const HOME = { tariff: "tepco", plan: "metered-b", contract: { amperes: 30 } };
const billOf = (from, to, kwh) => ({ ...HOME, period: { from, to }, usage: { kwh } });
const DECEMBER = billOf("2026-11-10", "2026-12-09", 342);
const yen = (amount) => `${amount.toLocaleString("en")}円`;

async function assertSound(page, name) {
  await assertAccessible(page, name);
  await assertNoSidewaysScroll(page, name);
  await screenshot(page, name);
}

test("three months are kept one by one, with the browser closed in between", async (t) => {
  const [host, profile] = [await serve(), mkdtempSync(join(tmpdir(), "denkidai-"))];
  t.after(() => [host.close(), rmSync(profile, { recursive: true, force: true })]);
  async function visit(day, work) {
    const options = { ...chromiumOptions(), viewport: PHONE, locale: "ja-JP", serviceWorkers: "block" };
    const context = await chromium.launchPersistentContext(profile, options);
    try {
      await context.clock.setFixedTime(`${day}T12:00:00+09:00`);
      const page = await context.newPage();
      await page.goto(host.url);
      await ready(page);
      await work(page);
      await ready(page);
    } finally {
      await context.close();
    }
  }
  const keep = async (page, kwh) => {
    await field(page, "/usage/kwh").fill(kwh);
    await page.locator("#keep").dblclick();
    await page.getByText("記録済みです").waitFor();
  };
  await visit("2026-10-15", async (page) => {
    assert.equal(await page.locator("#keep").count(), 0, "an example cannot be kept");
    await keep(page, "260");
  });
  await visit("2026-11-15", async (page) => {
    await page.getByRole("button", { name: "2026年11月分を入力する" }).click();
    await keep(page, "281");
  });
  await visit("2026-12-21", async (page) => {
    await page.locator("#next-bill").click();
    await keep(page, "342");
    await assertSound(page, "bill-kept");
    await page.getByRole("button", { name: "記録を見る" }).click();
    await page.locator("[data-month]").first().waitFor();
    const november = engine.bill(billOf("2026-10-10", "2026-11-09", 281)).total;
    assert.deepEqual(await recordedMonths(page), [
      `2026年12月分 342 kWh ${yen(engine.bill(DECEMBER).total)}`,
      `2026年11月分 281 kWh ${yen(november)}`,
      "2026年10月分 260 kWh 8,275円",
    ]);
    await goTo(page, "scenarios");
    assert.match(await page.locator(".conditions > summary").innerText(), /3回分の検針票/);
  });
});

test("a change is explained against last month and last year, and the next bill is forecast", async (t) => {
  const page = await openSite(t, { view: "record" });
  await assertSound(page, "record-empty");
  await addBill(page, { "/usage/kwh": "342" });
  await addBill(page, { "/usage/kwh": "281", "/paid": "9800" });
  await page.getByRole("button", { name: "前年の同じ月を追加" }).click();
  await fill(page, { "/usage/kwh": "330", "/prices/adjustmentUnit": "-772" });
  await page.locator("[data-typo]").first().waitFor();
  await addBill(page, { "/prices/adjustmentUnit": "-7.72" });

  async function assertExplains(before) {
    const { amount, causes } = engine.explainChange({ before, after: DECEMBER });
    assert.equal(await shownTotal(page), `${yen(amount)}高い`);
    const drawn = await page
      .locator("[data-cause]")
      .evaluateAll((all) => all.map(({ dataset }) => [dataset.cause, +dataset.amount]));
    const moved = causes.filter((each) => each.amount !== 0).map((each) => [each.cause, each.amount]);
    assert.deepEqual(drawn, [...moved, ["total", amount]]);
  }
  await assertExplains({ ...billOf("2026-10-10", "2026-11-09", 281), paid: 9800 });
  await page.getByLabel("前年の同じ月").check();
  await assertExplains({ ...billOf("2025-11-10", "2025-12-09", 330), prices: { adjustmentUnit: "-7.72" } });

  await fill(page, { "/soFar/kwh": "140" });
  const period = { from: "2026-12-10", to: "2027-01-09" };
  const { total } = engine.forecast({ ...HOME, period, soFar: { through: "2026-12-20", kwh: 140 } });
  assert.equal(await page.locator("[data-forecast]").getAttribute("data-forecast"), String(total));
  assert.match(await page.locator("[data-forecast]").innerText(), /2027年1月分は\s*約[\d,]+00円/);
  await assertSound(page, "record");

  await page.clock.setFixedTime("2027-01-20T12:00:00+09:00");
  await reload(page);
  assert.equal(await field(page, "/soFar/kwh").inputValue(), "", "the kWh so far belong to their period");
});

test("a customer of an unlisted retailer gets a ranking from the kWh and the yen paid", async (t) => {
  const page = await openSite(t);
  await page.locator("#plan-search").fill("どこかのでんき");
  await page.getByRole("button", { name: "使用量と請求額で比べる" }).click();
  await ready(page);
  await fill(page, { "/area": "kyushu" });
  await ready(page);
  await addBill(page, { "/usage/kwh": "400", "/contract/amperes": "40" });
  assert.match(await page.locator(".field-error").innerText(), /ご請求額も入力/);
  await addBill(page, { "/paid": "1万5800円" });
  await page.getByRole("button", { name: "安いプランを探す" }).click();
  const periods = [{ period: DECEMBER.period, usage: { kwh: 400 }, paid: 15800 }];
  const { rival } = engine.compare({ area: "kyushu", contract: { amperes: 40 }, profile: "home", periods }).verdict;
  const row = page.locator(`[data-plan="${rival.tariff}/${rival.plan}"]`);
  assert.equal(await row.getAttribute("data-total"), String(rival.total));
  assert.match(await page.locator("[data-yearly]").innerText(), /お支払額は、1か月間で15,800円/);
  const { y, height } = await page.locator(".ranking [data-plan]").nth(2).boundingBox();
  assert.ok(y + height < 2 * PHONE.height, "the answer and the top plans fit in two screens");
  await assertSound(page, "ranking-paid");

  const linked = await openPage(t, await sharedLink(page), { now: NOW });
  assert.match(await linked.locator("[data-yearly]").innerText(), /15,800円/);
  await goTo(linked, "record");
  assert.deepEqual(await recordedMonths(linked), [], "a link's bills do not join the record unasked");
});

test("a sheet with a column of yen fills the record", async (t) => {
  const page = await openSite(t, { view: "usage" });
  const sheet = '年月,使用量(kWh),請求額(円)\n2026年9月,310,"10,200"\n2026年10月,260,8300\n';
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "家計簿.csv", mimeType: "text/csv", buffer: Buffer.from(sheet) });
  await page.getByRole("button", { name: "月ごとの記録を見る" }).click();
  assert.equal(await page.locator(".record .total-amount").innerText(), "1,900円安い");
  assert.deepEqual(await recordedMonths(page), ["2026年10月分 260 kWh 8,300円", "2026年9月分 310 kWh 10,200円"]);
});

test("a bill is corrected and deleted, and everything is exported, deleted and restored, each with an undo", async (t) => {
  const page = await openSite(t, { view: "record" });
  await addBill(page, { "/usage/kwh": "342", "/paid": "12000" });
  const press = async (name) => {
    await page
      .locator("[data-month], [data-section=backup]")
      .evaluateAll((all) => all.forEach((each) => (each.open = true)));
    await page.getByRole("button", { name, exact: true }).click();
    await ready(page);
  };
  const kept = ["2026年12月分 342 kWh 12,000円"];
  await press("修正");
  await addBill(page, { "/paid": "12500" });
  assert.deepEqual(await recordedMonths(page), ["2026年12月分 342 kWh 12,500円"]);
  await press("元に戻す");
  await press("削除");
  assert.deepEqual(await recordedMonths(page), []);
  await press("元に戻す");
  assert.deepEqual(await recordedMonths(page), kept);

  const [download] = await Promise.all([page.waitForEvent("download"), press("ファイルに書き出す")]);
  const exported = readFileSync(await download.path());
  await press("すべて消去");
  await reload(page);
  assert.deepEqual(await recordedMonths(page), []);
  const restore = async (buffer) => {
    await page.locator("[data-section=backup]").evaluate((fold) => (fold.open = true));
    await page.locator("[data-section=backup] input").setInputFiles({ name: "a.json", mimeType: "text/plain", buffer });
  };
  await restore(exported);
  await page.locator("#undo").waitFor();
  for (const damaged of [exported.subarray(0, 90), Buffer.from(String(exported).replace('"2026-12"', "12"))]) {
    await restore(damaged);
    await page.getByText("今の記録はそのままです").waitFor();
  }
  await reload(page);
  assert.deepEqual(await recordedMonths(page), kept);
});
