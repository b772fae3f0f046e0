// Finding a plan on the kiosk, and what it says of this month's bill and of other plans.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./frozen-prices.mjs";
import { atStep, checkScreen, loadFiles, offerOnly, openKiosk, openStaffMenu } from "./kiosk-support.mjs";
import { press, reopen, tap } from "./kiosk-support.mjs";
import { flatTariff } from "./site-fixtures.mjs";
import { PHONE, shownTotal } from "./support.mjs";

const found = (page) => page.getByRole("option").allInnerTexts();

test("a plan is found by name, by keyboard or by touch, and December's model bill is TEPCO's own", async (t) => {
  const page = await openKiosk(t);
  await press(page, "見積りをはじめる");
  const box = page.getByRole("combobox");
  const queries = { 東電: /東京電力/, TEPCO: /東京電力/, ｴﾈｵｽ: /ENEOS/, 大阪府: /関西電力/, "九州 ナイト": /ナイト/ };
  for (const [query, first] of Object.entries(queries)) {
    await box.fill(query);
    assert.match((await found(page))[0], first, query);
  }
  await box.fill("<b>ぬぬ");
  await page.getByText("見つかりませんでした").waitFor();
  await box.fill("かんでん");
  await box.press("ArrowDown");
  assert.equal(await box.getAttribute("aria-activedescendant"), "found-1");
  await box.press("Escape");

  await box.click();
  for (const letter of "とうてん") await press(page, new RegExp(`^${letter}$`));
  await checkScreen(page, "search");
  await page.getByRole("option", { name: "従量電灯B" }).first().click();
  await press(page, /^30/);
  await page.keyboard.type("260");
  assert.equal(await shownTotal(page), "9,738円");
  await tap(page, ["Enter"]);
  assert.ok((await page.locator(".offers .tile").count()) >= 6);
  assert.match(await page.locator(".offers .limits").innerText(), /この端末にある\d+プランだけ/);
  await checkScreen(page, "market");
  await press(page, "プランも見る");
  assert.match(await page.locator(".offers").innerText(), /楽天[^]*円 ?高い/);
  await press(page, /現在のプラン$/);
  assert.equal(await shownTotal(page), "9,738円");
});

test("an estimate has a range until the customer types the printed unit", async (t) => {
  const engine = await load();
  // The April bill that ends the known levy, so that only the unit is in doubt.
  const year = engine.priceStatus().levy.to.slice(0, 4);
  const page = await openKiosk(t, { now: `${year}-04-21T12:00:00+09:00`, viewport: PHONE });
  for (const name of ["見積りをはじめる", "関東", "従量電灯B", /^30/]) await press(page, name);
  await page.keyboard.type("260");
  const period = { from: `${year}-03-10`, to: `${year}-04-09` };
  const request = { tariff: "tepco", plan: "metered-b", contract: { amperes: 30 }, usage: { kwh: 260 }, period };
  const figures = async (selector) =>
    (await page.locator(selector).first().innerText()).replaceAll(",", "").match(/\d+/g).map(Number);
  const { low, high } = engine.bill(request).range;
  assert.match(await shownTotal(page), /^約/);
  assert.deepEqual(await figures(".aside .range"), [low, high]);

  await press(page, "検針票の調整単価で正確にする");
  await tap(page, [..."4.5", "-"]);
  await checkScreen(page, "unit");
  await tap(page, ["Enter"]);
  await atStep(page, "usage");
  assert.deepEqual(await figures(".total-amount"), [
    engine.bill({ ...request, prices: { adjustmentUnit: "-4.5" } }).total,
  ]);
  assert.equal(await page.locator(".aside .range").count(), 0);
});

test("a saving is named only if it survives what is not known", async (t) => {
  const page = await openKiosk(t);
  const adjustment = { clause: "§3", follows: "incumbent", capped: false, assumed: true, spread: "1.00" };
  const offered = async (price) => {
    await openStaffMenu(page);
    assert.match(await loadFiles(page, { "own.json": flatTariff({ price, rules: { adjustment } }) }), /読み込みました/);
    await offerOnly(page, "flat-example");
    await reopen(page);
    for (const name of ["見積りをはじめる", "関東", "従量電灯B", /^30/]) await press(page, name);
    await page.keyboard.type("260\n");
    return page.locator("[data-verdict]").first().getAttribute("data-verdict");
  };
  assert.equal(await offered("27"), "saving");
  await press(page, "終了する");
  assert.equal(await offered("34"), "check");
  assert.match(await page.locator(".offers .tile").first().innerText(), /安い〜.*高い[^]*調整単価は未確認[^]*上限なし/);
  assert.equal(await page.locator("[data-saving]").count(), 0);
  await page.getByText("燃料価格が1.5倍になると").first().waitFor();
  await checkScreen(page, "unsure");

  await press(page, "の調整単価を入力する");
  await tap(page, ["-", "1", "Enter"]);
  assert.equal(await page.locator("[data-verdict]").first().getAttribute("data-verdict"), "level");
  assert.doesNotMatch(await page.locator(".offers").innerText(), /調整単価は未確認/);
});

test("the only dates called confirmed are days on which someone checked", async (t) => {
  const page = await openKiosk(t);
  await openStaffMenu(page);
  const { tariffs } = (await load()).tariffs();
  const latest = tariffs
    .map(({ checked }) => checked)
    .sort()
    .at(-1);
  const days = await page.locator("tbody tr > :nth-child(2)").allTextContents();
  assert.ok(days.length >= 80, "the whole catalogue is in the file");
  for (const day of days) {
    const written = day.match(/\d+/g).map((part) => part.padStart(2, "0"));
    assert.ok(written.join("-") <= latest, day);
  }
});

test("a plan that lacks a price says so, or asks for its unit", async (t) => {
  const page = await openKiosk(t);
  const start = async (query) => {
    await press(page, "見積りをはじめる");
    await page.getByRole("combobox").fill(query);
    await page.keyboard.press("Enter");
    if (await page.getByRole("heading", { name: "ご契約アンペア" }).isVisible()) await press(page, /^40/);
    else if (await page.locator('main[data-step="size"]').isVisible()) await tap(page, ["6", "Enter"]);
    await page.keyboard.type("400");
  };
  await start("よりそう スマート");
  await page.getByText("実際のご請求はこれより高くなります").waitFor();
  await press(page, "終了する");
  await start("shin-energy");
  assert.ok(await page.locator('[data-key="Enter"]').isDisabled());
  await press(page, "調整単価を入力する");
  await tap(page, ["2", "Enter"]);
  assert.match(await shownTotal(page), /\d円$/);
  await tap(page, ["Enter"]);
  await page.locator(".offers").waitFor();
});

test("every tile is for a year, and paper shows a typed unit price", async (t) => {
  const page = await openKiosk(t);
  for (const name of ["見積りをはじめる", "関西", "従量電灯A"]) await press(page, name);
  await page.keyboard.type("260\n");
  await press(page, "プランも見る");
  for (const text of await page.locator(".offers .tile .amount").allInnerTexts())
    assert.match(text, /^年間 約[\d,]+円(\s+(年間|参考: 年間|今のプランと同程度)|$)/);
  await press(page, "の調整単価を入力する");
  await page.keyboard.type("2.5\n\n");
  await atStep(page, "result");
  assert.match(await page.locator(".paper-quote").textContent(), /入力された調整単価[^]*2\.50円\/kWh/);
});

test("a customer whose plan has no contract size is asked for one before the verdict", async (t) => {
  const page = await openKiosk(t);
  await press(page, "見積りをはじめる");
  await page.getByRole("combobox").fill("楽天 九州");
  await page.keyboard.press("Enter");
  await page.keyboard.type("300\n");
  await page.getByText("契約アンペアが分かると比べられます").waitFor();
  await press(page, /^40/);
  assert.equal(await page.locator("[data-verdict]").first().getAttribute("data-verdict"), "saving");
  await checkScreen(page, "other-size");
});
