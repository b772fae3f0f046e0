// The kiosk as its staff meet it: the PIN, updates and settings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { atStep, checkScreen, enterPin, loadFiles, modelBill, openKiosk, openStaffMenu } from "./kiosk-support.mjs";
import { offerOnly, press, reopen, report, stored, tap } from "./kiosk-support.mjs";
import { flatTariff, LEVY_FILE } from "./site-fixtures.mjs";
import { assertAccessible, NOW, PHONE, screenshot, shownTotal } from "./support.mjs";

test("the PIN is chosen by staff and stored as a hash, and wrong tries are slowed", async (t) => {
  const page = await openKiosk(t);
  await press(page, "暗証番号が未設定");
  await enterPin(page, "111111");
  await enterPin(page, "222222");
  await page.getByText("一致しません").waitFor();
  await press(page, "戻る");
  await openStaffMenu(page, "07310731");
  assert.doesNotMatch(JSON.stringify(await stored(page)), /7310731/);
  await press(page, "終了する");

  await press(page, "スタッフ用");
  for (const pin of ["7310731", "0000", "1234"]) {
    await enterPin(page, pin);
    await page.getByText("暗証番号が違います").waitFor();
  }
  await assertAccessible(page);
  await screenshot(page, "kiosk-1280-pin");
  await reopen(page);
  await press(page, "スタッフ用");
  await page.keyboard.type("07310731");
  await page.getByText("あと30秒").waitFor();
  assert.ok(await page.locator('[data-key="Enter"]').isDisabled());
  await page.clock.setFixedTime(Date.parse(NOW) + 30_000);
  await press(page, "決定");
  await atStep(page, "staff");

  await press(page, "暗証番号を変更する");
  for (const pin of ["5555", "5555"]) await enterPin(page, pin);
  await atStep(page, "staff");
  await press(page, "終了する");
  await openStaffMenu(page, "5555");
});

test("updates persist and roll back, and a faulty file or full storage changes nothing", async (t) => {
  const page = await openKiosk(t);
  await openStaffMenu(page);
  const utf16 = Buffer.from(`\ufeff${JSON.stringify(LEVY_FILE)}`, "utf16le");
  assert.match(await loadFiles(page, { "levy.json": utf16 }), /読み込みました[^]*より古い/);
  const before = (await stored(page)).updates;
  assert.equal(JSON.parse(before).formatVersion, 1);

  const mixed = { "good.json": flatTariff(), "<b>bad.json": flatTariff({ price: "cheap" }) };
  assert.match(await loadFiles(page, mixed), /<b>bad\.json[^]*\/plans\/flat[^]*変更していません/);
  await assertAccessible(page, "ja");
  await screenshot(page, "kiosk-1280-staff");
  assert.match(await loadFiles(page, { "empty.json": "" }), /empty\.json[^]*変更していません/);
  assert.match(await loadFiles(page, { "huge.csv": Buffer.alloc(5_000_001) }), /大きすぎます/);
  // A full disk takes the write, and then fails its transaction.
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...given) {
      const request = put.apply(this, given);
      request.addEventListener("success", () => this.transaction.abort());
      return request;
    };
  });
  assert.match(await loadFiles(page, { "good.json": flatTariff() }), /保存できませんでした[^]*変更していません/);
  assert.equal(await page.locator("option", { hasText: "架空でんき" }).count(), 0);
  assert.equal((await stored(page)).updates, before);

  await reopen(page);
  assert.equal(await modelBill(page), "8,489円");
  await openStaffMenu(page);
  await press(page, "この更新を取り消す");
  assert.match(await report(page), /取り消しました/);
  await press(page, "終了する");
  assert.equal(await modelBill(page), "8,275円");
});

test("a retailer's kiosk offers its own plans, in its own area", async (t) => {
  const page = await openKiosk(t, { viewport: PHONE });
  await openStaffMenu(page);
  await loadFiles(page, { "own.json": flatTariff({ price: "40" }) });
  await page.getByLabel("店舗名").fill("架空でんき 駅前店");
  await page.getByLabel("エリア", { exact: true }).selectOption("tokyo");
  await offerOnly(page, "flat-example");
  await press(page, "English");
  await assertAccessible(page, "en");
  await screenshot(page, "kiosk-390-staff");

  await reopen(page);
  for (const name of ["見積りをはじめる", "従量電灯B", /^30/]) await press(page, name);
  await tap(page, [..."260", "Enter"]);
  // 300 × 3 + 40 × 260 + 1,086.
  assert.equal(await shownTotal(page), "12,386円");
  assert.match(await page.locator('[data-saving="monthly"]').first().innerText(), /円 高い/);
  assert.equal(await page.locator(".offers .tile").count(), 2);
  assert.match(await page.locator("header").innerText(), /駅前店/);
});

test("a plan with an implausible price is named to staff, and customers see no figure from it", async (t) => {
  const page = await openKiosk(t);
  await openStaffMenu(page);
  await loadFiles(page, { "slip.json": flatTariff({ price: "0.30" }) });
  assert.match(await page.locator(".findings").innerText(), /架空でんき[^]*金額を表示しません[^]*\/plans\/flat/);
  await offerOnly(page, "flat-example");
  await reopen(page);

  for (const name of ["見積りをはじめる", "関東", "架空でんき"]) await press(page, name);
  assert.match(await page.locator("main").innerText(), /^このプランは、いまお見積りできません[^\d]*$/);
  for (const name of ["戻る", "従量電灯B", /^30/]) await press(page, name);
  await page.keyboard.type("260\n");
  await page.getByText("ほかにご案内できるプランはありません").waitFor();
  assert.doesNotMatch(await page.locator("main").textContent(), /架空でんき/);
});

async function doubleTap(page, name, gap) {
  const button = page.getByRole("button", { name }).first();
  await button.hover();
  const { x, y, width, height } = await button.boundingBox();
  // Both taps are sent on time, however long the page takes over the first.
  const input = await page.context().newCDPSession(page);
  const send = (type, shift) =>
    input.send("Input.dispatchMouseEvent", {
      type,
      button: "left",
      clickCount: 1,
      x: x + width / 2 + shift,
      y: y + height / 2,
    });
  const tapAt = (shift) => Promise.all([send("mousePressed", shift), send("mouseReleased", shift)]);
  await Promise.all([tapAt(0), setTimeout(gap).then(() => tapAt(8))]);
}

test("a double tap counts once on every step, and twice on a digit", async (t) => {
  const page = await openKiosk(t);
  for (const [name, next] of [
    ["見積りをはじめる", "area"],
    ["関東", "plan"],
    ["従量電灯B", "size"],
    [/^30/, "usage"],
    ["戻る", "size"],
    [/^30/, "usage"],
  ]) {
    await doubleTap(page, name, 150);
    assert.equal(await page.locator("main").getAttribute("data-step"), next, String(name));
  }
  await doubleTap(page, /^2$/, 150);
  assert.equal(await page.locator(".display strong").innerText(), "22");
});

test("a double tap rolls back one update, which can be put back in its place", async (t) => {
  const page = await openKiosk(t);
  await openStaffMenu(page);
  for (const name of ["first.json", "second.json", "third.json"]) await loadFiles(page, { [name]: flatTariff() });
  const names = async () => JSON.parse((await stored(page)).updates).updates.map(({ files }) => files[0].name);
  await doubleTap(page, "この更新を取り消す", 300);
  await page.getByText("更新を取り消しました").waitFor();
  assert.deepEqual(await names(), ["first.json", "second.json"]);
  await page.getByRole("button", { name: "この更新を取り消す" }).last().click();
  await page.locator(".update", { hasText: "取り消した更新first.json" }).waitFor();
  await screenshot(page, "kiosk-1280-redo");
  for (const name of ["first.json", "third.json"]) {
    await press(page, "元に戻す");
    await page.locator(".updates").getByText(name).waitFor();
  }
  assert.deepEqual(await names(), ["first.json", "second.json", "third.json"]);
});

test("the shop's name can be typed without a keyboard", async (t) => {
  const page = await openKiosk(t);
  await openStaffMenu(page);
  await page.getByLabel("店舗名").click();
  for (const name of [
    "し",
    "ふ",
    "゛",
    "や",
    "アイウ",
    "シ",
    "ヨ",
    "小",
    "ツ",
    "小",
    "フ",
    "゜",
    "空白",
    "駅前",
    "店",
  ]) {
    await page.getByRole("button", { name, exact: true }).click();
  }
  await page.getByText("設定を保存しました").waitFor();
  await checkScreen(page, "name");
  await reopen(page);
  assert.equal(await page.locator("header .name").innerText(), "しぶやショップ 駅前店");
});
