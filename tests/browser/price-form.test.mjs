// The monthly update form, on the kiosk and on the site. October 2026 is in the bundled prices for good: TEPCO's model
// household pays 8,275 yen then, so each 1.00 yen on the unit makes it 260 yen more.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "./frozen-prices.mjs";
import { atStep, checkScreen, enterModelHome, modelBill, openKiosk, openStaffMenu } from "./kiosk-support.mjs";
import { press, reopen, report, stored, tap } from "./kiosk-support.mjs";
import { inYen } from "./quote-support.mjs";
import { MODEL_HOME } from "./site-fixtures.mjs";
import { assertAccessible, assertNoSidewaysScroll, field, fill, openSite, screenshot, shownTotal } from "./support.mjs";

const engine = await load();
const TEPCO = { tariff: "tepco", plan: "metered-b" };
const HOME = { ...TEPCO, contract: { amperes: 30 }, usage: { kwh: 260 } };
const OCTOBER = engine.adjustmentHistory({ ...TEPCO, from: "2026-10", to: "2026-10" }).months[0];
const plus = (unit, yen) => (Number(unit) + yen).toFixed(2);

async function preview(page) {
  await press(page, "変更内容を確認する");
  return modelBills(page);
}

/** Before and after. */
async function modelBills(page) {
  await page.locator('.update-form[aria-busy="false"] .update-preview').waitFor();
  return page.locator("[data-model-bill]").allInnerTexts();
}

async function openKioskForm(t, options) {
  const page = await openKiosk(t, options);
  await openStaffMenu(page);
  await press(page, "毎月の単価を入力する");
  return page;
}

test("staff type the coming month's unit on the pad, which makes its estimates exact, and can undo that", async (t) => {
  const last = engine.adjustment({ ...TEPCO, billingMonth: "2099-01" }).carriedFrom;
  const [year, number] = last.split("-").map(Number);
  const month = new Date(Date.UTC(year, number)).toISOString().slice(0, 7);
  const request = { ...HOME, period: { from: `${last}-10`, to: `${month}-09` } };
  const guessed = engine.bill(request);
  const unit = plus(engine.adjustment({ ...TEPCO, billingMonth: month }).unit, 0.3);
  const exact = inYen(engine.bill({ ...request, prices: { adjustmentUnit: unit } }).total);
  const page = await openKioskForm(t, { now: `${month}-21T12:00:00+09:00` });
  const customersBill = async () => {
    for (const name of ["見積りをはじめる", "関東", "従量電灯B", /^30/]) await press(page, name);
    await page.keyboard.type("260");
    const shown = [await shownTotal(page), await page.locator(".aside .range").count()];
    await press(page, "終了する");
    return shown;
  };

  assert.equal(await field(page, "/month").inputValue(), month);
  await tap(page, [...unit]);
  if (await page.getByText("値引きがなければ 0").isVisible()) await fill(page, { "/lowVoltage": "0" });
  if (await field(page, "/includesRelief").isVisible()) await fill(page, { "/includesRelief": "yes" });
  await checkScreen(page, "monthly");
  assert.deepEqual(await preview(page), [`約${inYen(guessed.total)}`, exact]);
  await checkScreen(page, "monthly-preview");
  assert.equal((await stored(page)).updates, undefined, "a preview changes nothing");
  await press(page, "この内容で更新する");
  await atStep(page, "staff");
  assert.match(await report(page), /更新しました/);

  await reopen(page);
  assert.deepEqual(await customersBill(), [exact, 0]);
  await openStaffMenu(page);
  await press(page, "この更新を取り消す");
  await report(page);
  await press(page, "終了する");
  assert.deepEqual(await customersBill(), [`約${inYen(guessed.total)}`, 1]);
});

test("typos in copying a notice are refused or questioned, and lose nothing typed", async (t) => {
  const page = await openKioskForm(t);
  const confirm = page.getByRole("button", { name: "この内容で更新する" });
  const refusedAt = async (path) => {
    await press(page, "変更内容を確認する");
    await field(page, path).and(page.locator('[aria-invalid="true"]')).waitFor();
  };
  const questioned = async (code, remedy) => {
    await preview(page);
    assert.ok(await confirm.isDisabled(), code);
    await page.locator(`[data-warning="${code}"]`).getByRole("button", { name: remedy }).click();
    await page.locator(`[data-warning="${code}"]`).waitFor({ state: "detached" });
    assert.deepEqual(await modelBills(page), ["8,275円", "8,275円"]);
    await press(page, "入力に戻る");
  };
  await fill(page, { "/month": "2026-10" });
  await refusedAt("/unit");
  await fill(page, { "/unit": "▲９３０" });
  await refusedAt("/includesRelief");
  await fill(page, { "/includesRelief": "yes" });
  await refusedAt("/unit");
  assert.equal(await field(page, "/unit").inputValue(), "▲９３０");

  await fill(page, { "/unit": String(-OCTOBER.unit) });
  await questioned("sign", "に直す");
  await fill(page, { "/includesRelief": "no" });
  await questioned("relief", "値引き後の単価に直す");

  await fill(page, { "/by": "fuel", "/crude": "90,000", "/lng": "95000" });
  await refusedAt("/coal");
  await fill(page, { "/coal": "20000", "/levy": "5", "/lowVoltage": "▲2.50" });
  await preview(page);
  assert.equal(await page.locator('[data-warning="differs"]').count(), 2);
  await fill(page, { "/acknowledged": true });
  await confirm.click();
  await atStep(page, "staff");
  const { fuel, levy, relief } = JSON.parse(JSON.parse((await stored(page)).updates).updates[0].files[0].text);
  assert.deepEqual([fuel[0].window, fuel[0].crude], [{ from: "2026-05", to: "2026-07" }, "90000"]);
  assert.deepEqual([levy[0].billingMonths, relief[0].lowVoltage], [{ from: "2026-05", to: "2027-04" }, "2.50"]);
  const updated = await load();
  updated.addPrices({ format: "denkidai-prices", formatVersion: 1, checked: "2026-12-21", fuel, levy, relief });
  await press(page, "終了する");
  const period = { from: "2026-09-10", to: "2026-10-09" };
  assert.equal(await modelBill(page), inYen(updated.bill({ ...HOME, period }).total));
});

test("both forms warn of a unit price after relief until the month's relief is entered", async (t) => {
  const now = "2040-08-21T12:00:00+09:00";
  for (const page of [await openKioskForm(t, { now }), await openSite(t, { view: "prices", now })]) {
    const warning = page.locator('[data-warning="relief-unknown"]');
    await fill(page, { "/month": "2040-08", "/unit": "-8.15", "/includesRelief": "yes" });
    await preview(page);
    assert.match(await warning.innerText(), /2040年8月分の国の値引きが未登録/);
    assert.ok(await page.locator(".update-preview .primary").isDisabled());
    await screenshot(page, "prices-relief-unknown");
    await press(page, "入力に戻る");
    await fill(page, { "/lowVoltage": "3.50" });
    if (await field(page, "/highVoltage").isVisible()) await fill(page, { "/highVoltage": "1.80" });
    await preview(page);
    assert.equal(await warning.count(), 0);
  }
});

async function download(page) {
  if (await field(page, "/acknowledged").isVisible()) await fill(page, { "/acknowledged": true });
  const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "価格ファイルをダウンロード")]);
  assert.equal(saved.suggestedFilename(), "monthly-prices.json");
  return readFileSync(await saved.path(), "utf8");
}

test("an operator's form ends in one price file, which keeps the months before and which the site bills on", async (t) => {
  const page = await openSite(t, { view: "prices" });
  await fill(page, { "/month": "2026-10", "/unit": plus(OCTOBER.unit, 1), "/includesRelief": "yes" });
  await screenshot(page, "prices-390-form");
  assert.deepEqual(await preview(page), ["8,275円", "8,535円"]);
  await assertNoSidewaysScroll(page);
  await screenshot(page, "prices-390-preview");
  const first = await download(page);
  assert.match(await page.locator(".update-steps").textContent(), /"prices": \["monthly-prices\.json"\]/);
  await assertAccessible(page);
  await screenshot(page, "prices-390-steps");
  await press(page, "最後の更新を取り消す");
  await page.locator(".update-steps").waitFor({ state: "detached" });

  const files = { "config.json": JSON.stringify({ prices: ["monthly-prices.json"] }), "monthly-prices.json": first };
  const hosted = await openSite(t, { files });
  await fill(hosted, MODEL_HOME);
  assert.equal(await shownTotal(hosted), "8,535円");
  await hosted.evaluate(() => (location.hash = "#view=prices"));
  await fill(hosted, { "/month": "2026-09", "/levy": "5" });
  await preview(hosted);
  const updated = await load();
  updated.addPrices(await download(hosted));
  // 8,535 − 1,086 + 1,300.
  assert.equal(updated.bill({ ...HOME, period: { from: "2026-09-10", to: "2026-10-09" } }).total, 8749);
  assert.match(await hosted.locator(".update-steps").innerText(), /上書きします/);
});

test("a unit price typed as relief is questioned, and relief that is not typed is kept", async (t) => {
  const page = await openKioskForm(t);
  const question = page.locator('[data-warning="relief-or-unit"]');
  for (const typed of ["4.65", "−4.65"]) {
    await fill(page, { "/month": "2027-04", "/lowVoltage": typed, "/highVoltage": "2.30" });
    await preview(page);
    assert.match(await question.innerText(), /燃料費調整単価ではありませんか[^]*すべての会社/);
    assert.ok(await page.locator(".update-preview .primary").isDisabled());
    await press(page, typed === "4.65" ? "入力に戻る" : "燃料費調整単価の欄に移す");
  }
  assert.deepEqual(
    [await field(page, "/unit").inputValue(), await field(page, "/lowVoltage").inputValue()],
    ["-4.65", ""],
  );

  await fill(page, { "/month": "2027-02", "/unit": "", "/lowVoltage": "4.00" });
  await checkScreen(page, "monthly-relief");
  await preview(page);
  await fill(page, { "/acknowledged": true });
  await press(page, "この内容で更新する");
  await atStep(page, "staff");
  const [relief] = JSON.parse(JSON.parse((await stored(page)).updates).updates[0].files[0].text).relief;
  assert.deepEqual([relief.lowVoltage, relief.highVoltage], ["4.00", "2.30"]);
});

test("a month entered after a gap names the gap on the start, staff and result screens", async (t) => {
  const page = await openKioskForm(t, { now: "2027-03-21T12:00:00+09:00" });
  const bar = () => page.locator(".price-date").innerText();
  const [until] = /\d+年\d+月分まで/.exec(await bar());
  await fill(page, { "/month": "2027-03", "/unit": "-4.40", "/includesRelief": "no" });
  await preview(page);
  if (await field(page, "/acknowledged").isVisible()) await fill(page, { "/acknowledged": true });
  await press(page, "この内容で更新する");
  await atStep(page, "staff");
  const gap = /2027年1月・2027年2月分が未登録です（2027年3月分は登録済み）/;
  assert.match(await page.locator("main").innerText(), gap);
  const bars = [await bar()];
  await press(page, "終了する");
  bars.push(await bar());
  await enterModelHome(page);
  await press(page, "見積りを見る");
  bars.push(await bar());
  for (const text of bars) {
    assert.match(text, gap);
    assert.match(text, /日確認、2027年3月21日に一部を更新/);
    assert.doesNotMatch(text, /2027年3月分まで/);
  }
  assert.ok(bars[1].includes(until));
});

test("the site's running file loses no month to a reload, or to a hosted file that does not load", async (t) => {
  const enter = async (page, month) => {
    await fill(page, { "/month": month, "/unit": "-4.40", "/includesRelief": "no" });
    await preview(page);
    return download(page);
  };
  const monthsIn = (text) => JSON.parse(text).units.map(({ billingMonth }) => billingMonth);
  const page = await openSite(t, { view: "prices" });
  const january = await enter(page, "2027-01");
  await page.reload();
  assert.deepEqual(monthsIn(await enter(page, "2027-02")), ["2027-01", "2027-02"]);
  assert.match(await page.locator(".update-steps .facts").innerText(), /2027年1月、2027年2月/);

  const files = { "config.json": JSON.stringify({ prices: ["monthly-prices.json"] }), "monthly-prices.json": 503 };
  const other = await openSite(t, { view: "prices", files, tolerate: /503/ });
  await other.getByText("これまでの月分が入った monthly-prices.json を読み込めません").waitFor();
  assert.equal(await other.locator(".update-form").count(), 0);
  other.host.files.set("monthly-prices.json", january);
  await other.getByRole("alert").getByRole("button", { name: "読み込み直す" }).click();
  const both = await enter(other, "2027-02");
  assert.deepEqual(monthsIn(both), ["2027-01", "2027-02"]);
  other.host.files.set("monthly-prices.json", both);
  await other.reload();
  await other.locator(".update-form").waitFor();
  assert.equal(await other.locator(".update-steps").count(), 0, "what is uploaded is no longer pending");
});
