// What is typed belongs to its plan, month and side, and no tab, link or reload loses what has been saved.
import assert from "node:assert/strict";
import { test } from "node:test";
import { addBill, MODEL_HOME, recordedMonths, sharedLink } from "./site-fixtures.mjs";
import { choosePlan, field, fill, goTo, openPage, openSite, ready, reload, serve, shownTotal } from "./support.mjs";

async function savePlan(page, name, price) {
  await goTo(page, "own-plan");
  await fill(page, { "/name": name, "/basic/price": "300" });
  await fill(page, { "/energy/blocks/0/price": price, "/energy/blocks/1/price": price, "/rest": price });
  await page.locator("[data-action=bill]").click();
  await page.locator('main[data-view="bill"][aria-busy="false"]').waitFor();
}

async function secondTab(page, url = page.host.url) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  await ready(tab);
  return tab;
}

const savedPlans = (page) => page.locator("[data-section=saved] .own-file > :first-child").allInnerTexts();

test("plans and bills saved in two tabs are all kept, each by its name, and an old link replaces none", async (t) => {
  const first = await openSite(t);
  const second = await secondTab(first);
  await savePlan(first, "あさひ", "30");
  const [cheap, link] = [await shownTotal(first), await sharedLink(first)];
  await savePlan(second, "ゆうひ", "35");
  await savePlan(first, "あさひ", "40");
  for (const [tab, month] of [
    [first, "2026-12"],
    [second, "2026-11"],
  ]) {
    await goTo(tab, "record");
    await addBill(tab, { "/month": month, "/usage/kwh": "300" });
  }
  await first.locator('[data-month="2026-11"]').waitFor();

  const linked = await secondTab(first, link);
  assert.equal(await shownTotal(linked), cheap);
  await fill(linked, { "/usage/kwh": "123" });
  await reload(linked);
  assert.equal(await field(linked, "/usage/kwh").inputValue(), "123");
  await linked.getByRole("button", { name: "自分の入力に戻る" }).click();
  await ready(linked);
  assert.equal(await field(linked, "/usage/kwh").inputValue(), "300");

  const reopened = await secondTab(first, `${first.host.url}#view=own-plan`);
  assert.deepEqual(await savedPlans(reopened), ["ゆうひ", "あさひ"]);
  for (const [name, price] of [
    ["ゆうひ", "35"],
    ["あさひ", "40"],
  ]) {
    await reopened.getByRole("button", { name: `${name} を編集` }).click();
    assert.equal(await field(reopened, "/energy/blocks/0/price").inputValue(), price);
  }
  await goTo(reopened, "record");
  assert.equal((await recordedMonths(reopened)).length, 2);
});

const loadUsage = (page, name, rows) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(rows.join("\n")) });

test("a month's file is added to the year that was loaded before a reload", async (t) => {
  const page = await openSite(t, { view: "usage" });
  const year = Array.from({ length: 12 }, (_, index) => new Date(Date.UTC(2025, 10 + index)).toISOString().slice(0, 7));
  await loadUsage(page, "year.csv", ["年月,使用量(kWh)", ...year.map((month) => `${month},300`)]);
  await page.locator(".statement").waitFor();
  await reload(page);
  await loadUsage(page, "month.csv", ["年月,使用量(kWh)", "2026-11,450"]);
  await page.locator(".statement", { hasText: "450" }).waitFor();
  await goTo(page, "record");
  assert.equal((await recordedMonths(page)).length, 13);
});

test("a gap in half-hours can be filled after a reload, and later half-hours join them", async (t) => {
  const page = await openSite(t, { view: "usage" });
  const slots = (month, days) =>
    Array.from({ length: days * 48 }, (_, slot) =>
      new Date(Date.UTC(2026, month - 1, 1, 0, 30 * slot)).toISOString(),
    ).map((time) => `${time.slice(0, 10)} ${time.slice(11, 16)},0.25`);
  await loadUsage(page, "october.csv", ["開始日時,使用量(kWh)", ...slots(10, 31).toSpliced(500, 20)]);
  await field(page, "/usage/intervals/fill").waitFor();
  await reload(page);
  await fill(page, { "/usage/intervals/fill": "same-time" });
  assert.match(await page.locator(".statement").innerText(), /372\skWh/);
  await loadUsage(page, "later.csv", ["開始日時,使用量(kWh)", ...slots(11, 45)]);
  await page.locator(".statement", { hasText: /360\skWh/ }).waitFor();
  await goTo(page, "record");
  assert.equal((await recordedMonths(page)).length, 2);
  assert.match(await page.locator(".record").innerText(), /12月15日までの使用量データから予測/);
});

test("a printed unit price stays with its plan and month, and each side keeps its own inputs", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/usage/kwh": "320" });
  const tepco = await shownTotal(page);
  await fill(page, { "/tariff": "kansai-electric", "/prices/adjustmentUnit": "5.50" });
  const kansai = await shownTotal(page);
  await choosePlan(page, "tepco", "metered-b");
  assert.equal(await shownTotal(page), tepco);
  await choosePlan(page, "kansai-electric");
  await fill(page, { "/month": "2026-09-10/2026-10-09" });
  assert.equal(await field(page, "/prices/adjustmentUnit").inputValue(), "");
  await fill(page, { "/month": "2026-11-10/2026-12-09" });
  assert.equal(await shownTotal(page), kansai);

  await fill(page, {
    "/tariff": "okinawa-last-resort",
    "/plan": "a",
    "/usage/kwh": "50000",
    "/usage/maxDemandKw": "250",
  });
  assert.match(await page.locator(".simple").innerText(), /契約電力（入力例）[^]*検針票の値を入力/);
  assert.equal(await shownTotal(page), "—円");
  await fill(page, { "/contract/kw": "260" });
  const business = await shownTotal(page);
  await fill(page, { "/customer": "home" });
  assert.equal(await shownTotal(page), kansai);
  await fill(page, { "/customer": "business" });
  assert.equal(await shownTotal(page), business);

  const charge = async () => {
    await goTo(page, "tools");
    return field(page, "/charge").inputValue();
  };
  assert.equal(await charge(), business.replace(/\D/g, ""));
  await fill(page, { "/paidOn": "2027-03-01" });
  await goTo(page, "bill");
  await fill(page, { "/usage/kwh": "40000" });
  const changed = await shownTotal(page);
  assert.equal(await charge(), changed.replace(/\D/g, ""));
  assert.equal(await field(page, "/paidOn").inputValue(), "2027-03-01");
});

test("a check of the bill asks for the kWh, and kWh typed after a household's size win", async (t) => {
  const page = await openSite(t, { view: "scenarios" });
  await fill(page, { "/household": "1", "/screen": "check", "/total": "9000" });
  assert.match(await page.locator("#check-result").innerText(), /使用量が必要/);
  await fill(page, { "/usage/kwh": "600", "/screen": "year" });
  assert.match(await page.locator(".conditions > summary").innerText(), /月600\skWhから推定/);
});

test("dates without a year, a move, and the reading day as the last day are understood", async (t) => {
  const page = await openSite(t);
  const title = () => page.locator("#statement-title").innerText();
  await fill(page, { "/usage/kwh": "50", "/period/from": "12/1", "/period/to": "12月6日" });
  await fill(page, { "/moved": "in" });
  assert.match(await title(), /2026年12月分/);
  const movedIn = await shownTotal(page);
  await fill(page, { "/moved": "", "/period/cycle/from": "11/7", "/period/cycle/to": "12/6", "/period/to": "12/7" });
  assert.equal(await shownTotal(page), movedIn);
  assert.match(await page.locator(".cautions").innerText(), /検針日の前日（2026年12月6日）/);
});

test("a town finds its area, the months are those with prices, and yen work on a time-of-use plan", async (t) => {
  const page = await openSite(t);
  const towns = {
    川崎市: "関東",
    神奈川県川崎市多摩区: "関東",
    世田谷: "関東",
    沼津市: "関東",
    浜松市: "中部",
    大阪市: "関西",
  };
  for (const [town, area] of Object.entries(towns)) {
    await page.locator("#plan-search").fill(town);
    await ready(page);
    assert.match(
      await page.locator("[role=option]").first().innerText(),
      new RegExp(`${area}エリア.*標準的なプラン`),
      town,
    );
  }
  await page.keyboard.press("Enter");
  await page.locator(".total-detail", { hasText: "関西エリア" }).waitFor();
  await choosePlan(page, "rakuten-denki");
  assert.equal(await field(page, "/month").locator("option").last().textContent(), "2026年12月分");
  await fill(page, { "/tariff": "tepco", "/plan": "smart-life-s", "/by": "yen", "/total": "1.5万円" });
  assert.match(await shownTotal(page), /(14,9\d\d|15,000)円/);
});

test("plans with old prices are offered only for a bill of their time", async (t) => {
  const page = await openSite(t);
  const listed = async () => {
    await page.locator("#plan-search").click();
    await ready(page);
    const names = await page.locator("[role=option]").allInnerTexts();
    await page.keyboard.press("Escape");
    return names;
  };
  const today = await listed();
  assert.doesNotMatch(today.join(), /旧単価/);
  await fill(page, { "/month": "2025-01-10/2025-02-09" });
  assert.ok((await listed()).length > today.length);
});

test("an English browser, and a link copied in English, open in English", async (t) => {
  const page = await openSite(t, { locale: "en-GB" });
  await fill(page, MODEL_HOME);
  assert.equal(await shownTotal(page), "¥8,275");
  const linked = await openPage(t, await sharedLink(page));
  await ready(linked);
  assert.equal(await shownTotal(linked), "¥8,275");
});

test("keys typed before the engine has arrived are kept, and so is the cursor", async (t) => {
  const host = await serve();
  host.files.set("blank.html", '<!doctype html><link rel="icon" href="data:,">');
  const page = await openPage(t, `${host.url}blank.html`).finally(() => t.after(host.close));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/\.(wasm|js)$/, (route) => held.then(() => route.continue()));
  await page.goto(host.url, { waitUntil: "commit" });
  await page.getByLabel("ご契約アンペア").selectOption("40");
  await page.getByLabel("ご使用量").pressSequentially("34");
  await page.keyboard.press("ArrowLeft");
  release();
  await ready(page);
  await page.keyboard.type("7");
  assert.match(await shownTotal(page), /円/);
  assert.match(await page.locator(".statement").innerText(), /40\sA[^]*374\skWh/);
});
