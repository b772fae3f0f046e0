// What the quote may claim: an estimate says so, a slip gives no figure, and a known change is priced in.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { verifyQuote } from "denkidai";
import { load } from "./frozen-prices.mjs";
import { formData, inYen, openHost, quoted, submit } from "./quote-support.mjs";
import { flatTariff } from "./site-fixtures.mjs";
import { assertAccessible, assertNoSidewaysScroll, DESKTOP, ROOT, screenshot, shownTotal } from "./support.mjs";

const element = (attributes) => `<denkidai-quote ${attributes}></denkidai-quote>`;
const sent = async (page) => JSON.parse((await formData(page)).quote ?? "null");
const lastHeard = async (page) => (await page.evaluate(() => globalThis.heard)).at(-1).detail;

test("TEPCO's model household is quoted the 9,738 yen announced for December 2026, on the day in Japan", async (t) => {
  const page = await openHost(t, element('tariff="tepco" plan="metered-b"'), { now: "2026-12-01T00:30+09:00" });
  await quoted(page);
  assert.deepEqual([await shownTotal(page), (await sent(page)).request.date], ["9,738円", "2026-12-01"]);
  assert.equal(await page.locator(".range, .units").count(), 0);
  assert.match(await page.locator(".checked").innerText(), /確認日：.*2026年\d+月\d+日/);
});

test("only the tariffs that are named, and those that they build on, are fetched", async (t) => {
  const page = await openHost(t, element('tariff="tokyo-gas" compare-with="kansai-electric"'));
  await page.locator(".total").waitFor();
  const fetched = page.cdn.requests.flatMap((request) => /tariffs\/(.+)-\w+\.json/.exec(request)?.[1] ?? []);
  assert.deepEqual(fetched.sort(), ["kansai-electric", "tepco", "tokyo-gas"]);
  assert.ok(readdirSync(join(ROOT, "build/site/quote/tariffs")).length > 20);
});

test("an adjustment that is not known yet gives a range, and the printed unit makes it exact", async (t) => {
  const page = await openHost(t, element('tariff="tepco" plan="metered-b"'), { now: "2027-04-05T12:00+09:00" });
  await quoted(page);
  const { monthly, monthlyRange } = (await sent(page)).result.plan;
  assert.equal(await shownTotal(page), `約${inYen(monthly)}`);
  assert.ok(monthlyRange.low < monthly && monthly < monthlyRange.high);
  assert.ok((await page.locator(".range").innerText()).includes(monthlyRange.high.toLocaleString("en")));
  await assertAccessible(page);
  await assertNoSidewaysScroll(page);
  await screenshot(page, "quote-390-estimate");

  const unit = page.getByRole("group", { name: /2027年4月分/ }).getByLabel("燃料費調整単価");
  await unit.fill("abc");
  assert.deepEqual([await unit.getAttribute("aria-invalid"), await sent(page)], ["true", null]);
  await unit.fill("5.40");
  await page.getByRole("button", { name: "−5.40 に直す" }).click();
  assert.deepEqual([await unit.inputValue(), await page.locator("[data-typo]").count()], ["-5.40", 0]);
  await unit.fill("▲7.00");
  // 392.06 × 3 + 29.85 × 120 + 36.45 × 140 − 7 × 260, and the levy of 1,086.
  assert.equal(await shownTotal(page), "9,127円");
  await page.setViewportSize(DESKTOP);
  await screenshot(page, "quote-1280-exact");
  const check = verifyQuote(await load(), (await submit(page)).quote, { tariff: "tepco", date: "2027-04-05" });
  assert.deepEqual([check.holds, check.typedUnit, check.quote.plan.monthly], [true, true, 9127]);
});

test("a JEPX file among the element's files is read", async (t) => {
  const areas = ["北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州"];
  const head = ["受渡日", "時刻コード", ...areas.map((area) => `エリアプライス${area}(円/kWh)`)];
  const rows = Array.from({ length: 48 }, (_, slot) => ["2026/12/01", slot + 1, ...areas.map(() => "10.00")]);
  const csv = [head, ...rows].join("\n");
  const page = await openHost(t, element('tariff="tepco" files="spot.csv"'), { files: { "spot.csv": csv } });
  await page.locator('.total, [role="alert"]').first().waitFor();
  const engine = await load();
  assert.equal((await sent(page))?.versions.prices, engine.addSpotPrices({ csv }).version);
});

test("a plan with no known unit at all asks for it", async (t) => {
  const tariff = flatTariff();
  tariff.plans.flat.versions[0].adjustment = { clause: "§3", unitsOf: "flat-example" };
  const page = await openHost(t, element('tariff="a.json"'), { files: { "a.json": tariff } });
  await page.getByText("燃料費調整単価が必要です").waitFor();
  assert.equal(await sent(page), null);
  await page
    .getByRole("group", { name: /2026年12月分/ })
    .getByLabel("燃料費調整単価")
    .fill("2");
  // 300 × 3 + (30 + 2) × 260 + 1,086.
  assert.equal(await shownTotal(page), "10,306円");
});

test("the announced unit, typed in place of the base unit, gives no figure and holds up no form", async (t) => {
  const tariff = flatTariff();
  tariff.plans.flat.versions[0].fuelAdjustment = { clause: "§3", sameAs: "tepco/metered-b", unit: "9.30" };
  const attributes = 'required tariff="a.json" compare-with="tepco/metered-b"';
  const page = await openHost(t, element(attributes), { files: { "a.json": tariff } });
  await page.getByText("料金表を確認中").waitFor();
  assert.equal(await page.locator(".total, [data-verdict]").count(), 0);
  assert.equal((await lastHeard(page)).code, "implausible-tariff");
  await screenshot(page, "quote-390-implausible");
  assert.deepEqual(await submit(page), { who: "x" });
});

test("an introductory price saves for a month, and its end is in the year", async (t) => {
  const tariff = flatTariff({ price: "20" });
  const [first] = tariff.plans.flat.versions;
  const energy = { clause: "§2", blocks: [{ price: "50" }] };
  tariff.plans.flat.versions.push({ ...first, from: "2027-04-01", energy });
  const page = await openHost(t, element('tariff="a.json" compare-with="tepco"'), { files: { "a.json": tariff } });
  await quoted(page);
  assert.match(await page.locator('[data-saving="monthly"]').innerText(), /円 安い/);
  assert.match(await page.locator("[data-verdict]").innerText(), /今のプランが最安です[^]*円高くなります/);
  assert.match(await page.locator(".change").innerText(), /2027年4月1日/);
  await screenshot(page, "quote-390-change");
});
