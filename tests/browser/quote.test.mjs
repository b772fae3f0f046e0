// <denkidai-quote> in a retailer's form.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "./frozen-prices.mjs";
import { formData, inYen, openHost, quoted, submit } from "./quote-support.mjs";
import { flatTariff, LEVY_FILE } from "./site-fixtures.mjs";
import { assertAccessible, assertNoSidewaysScroll, DESKTOP, field, fill, openAllSections } from "./support.mjs";
import { openPage, PHONE, ROOT, screenshot, serve, shownTotal } from "./support.mjs";

const EXAMPLE = readFileSync(join(ROOT, "web/quote-example/tariff.json"), "utf8");
const element = (attributes) => `<denkidai-quote ${attributes}></denkidai-quote>`;
const set = (page, name, value) =>
  page.locator("denkidai-quote").evaluate((quote, pair) => quote.setAttribute(...pair), [name, value]);

test("a new customer signs up on the example page", async (t) => {
  const host = await serve();
  const page = await openPage(t, `${host.url}quote/example/`);
  t.after(host.close);
  await quoted(page);
  await fill(page, { "/contract/amperes": "40", "/kwh": "３００" });
  assert.match(await page.locator('[data-saving="monthly"]').innerText(), /円 安い/);
  assert.match(await page.locator(".assumptions").textContent(), /燃料/);
  await screenshot(page, "quote-390-ja");
  await page.getByLabel("たっぷりプラン").check();
  await page.locator(".total", { hasText: "たっぷりプラン" }).waitFor();
  await fill(page, { "/kwh": "150" });
  assert.match(await page.locator(".verdict-card").innerText(), /年間.+円高く/);
  await openAllSections(page);
  await assertAccessible(page, "ja");
  await page.getByLabel("English").check();
  assert.match(await page.locator('[data-saving="monthly"]').innerText(), /¥[\d,]+ more/);
  await assertAccessible(page, "en");
  await page.setViewportSize({ ...PHONE, width: 320 });
  await assertNoSidewaysScroll(page);
  await page.setViewportSize(DESKTOP);
  await screenshot(page, "quote-1280-en");

  await page.getByLabel("お名前").fill("見本");
  await page.getByLabel("メールアドレス").fill("sample@example.com");
  await page.getByRole("button", { name: "この内容で申し込む" }).click();
  const { request, edited } = JSON.parse(await page.locator("#sent pre").innerText()).quote;
  assert.deepEqual([request.plan, request.kwh, request.contract, edited], ["family", "150", { amperes: "40" }, true]);
});

test("the submitted quote gives the same figures and versions in Node", async (t) => {
  const files = { "own.json": EXAMPLE, "levy.json": LEVY_FILE };
  const attributes = 'name="q" tariff="own.json" files="levy.json" compare-with="tokyo-gas/basic"';
  const page = await openHost(t, element(attributes), { files });
  await quoted(page);
  await fill(page, { "/by": "yen", "/total": "12,345円", "/month": "2026-08" });
  const shown = await shownTotal(page);
  const { detail } = (await page.evaluate(() => globalThis.heard)).at(-1);
  const sent = JSON.parse((await submit(page)).q);

  const engine = await load();
  engine.addPrices(LEVY_FILE);
  engine.addTariff(EXAMPLE);
  const quote = engine.quote(sent.request);
  assert.deepEqual(detail.quote, quote);
  assert.equal(shown, inYen(quote.plan.monthly));
  assert.equal(sent.request.total, "12345");
  assert.deepEqual(sent.result.saving, quote.saving);
  for (const side of ["plan", "compareWith"]) {
    assert.deepEqual([sent.result[side].monthly, sent.result[side].yearly], [quote[side].monthly, quote[side].yearly]);
  }
  const version = (tariff) => [tariff, engine.tariffs({ tariff }).tariffs[0].version];
  assert.deepEqual(sent.versions, {
    engine: engine.version,
    prices: engine.priceStatus().version,
    // The retailer's file borrows its fuel formula from tepco.
    tariffs: Object.fromEntries(["kakuu-denki", "tepco", "tokyo-gas"].map(version)),
  });
  const requests = [...page.host.requests, ...page.cdn.requests].filter((each) => each.includes("12345"));
  assert.equal(requests.length, 1, "only the form's own request carries an input");
});

test("two tariffs with one id, and the script twice, disturb neither each other nor the page", async (t) => {
  const files = {
    "a.json": flatTariff(),
    "b.json": flatTariff({ price: "40", name: "<img src=x>" }),
    "host.css": "p, input { display: none } form { text-transform: uppercase }",
  };
  const elements = `${element('name="a" tariff="a.json"')}${element('name="b" tariff="b.json" lang="en"')}<i class="card"></i>`;
  const page = await openHost(t, elements, { files, scripts: ['type="module"', "defer"] });
  const [a, b] = await page.locator("denkidai-quote").all();
  await Promise.all([quoted(a), quoted(b)]);
  await field(a, "/kwh").fill("100");
  // 300 × 3 + 30 × 100 + 418, and 300 × 3 + 40 × 260 + 1,086.
  assert.deepEqual([await shownTotal(a), await shownTotal(b)], ["4,318円", "¥12,386"]);
  assert.match(await b.locator(".total-detail").innerText(), /<img src=x>/);
  const sent = await formData(page);
  assert.deepEqual(
    [sent.a, sent.b].map((text) => JSON.parse(text).result.plan.monthly),
    [4318, 12386],
  );
  assert.equal(await page.locator("i.card").evaluate((outside) => getComputedStyle(outside).padding), "0px");
  const added = (await page.evaluate(() => Object.getOwnPropertyNames(globalThis))).filter(
    (name) => !page.globals.includes(name) && !/^(__p|heard$)/.test(name),
  );
  assert.deepEqual(added, []);
  assert.equal(page.cdn.requests.filter((each) => each.endsWith(".wasm")).length, 1);
  await a.evaluate((quote) => quote.style.setProperty("--denkidai-accent", "rgb(1, 2, 3)"));
  const colour = (quote) => quote.locator(".total").evaluate((total) => getComputedStyle(total).backgroundColor);
  assert.equal(await colour(a), "rgb(1, 2, 3)");
  assert.notEqual(await colour(b), "rgb(1, 2, 3)");
});

test("the form's value follows edits, attributes, reset and disabling, and is never stale", async (t) => {
  const page = await openHost(t, element('tariff="a.json" kwh="100"'), { files: { "a.json": flatTariff() } });
  const sent = async () => JSON.parse((await formData(page)).quote ?? "null");
  const valid = () => page.evaluate(() => document.forms[0].checkValidity());
  await quoted(page);
  assert.deepEqual([(await sent()).result.plan.monthly, (await sent()).edited], [4318, false]);

  for (const text of ["abc", "-5", "1".repeat(40), ""]) {
    await fill(page, { "/kwh": text });
    assert.deepEqual([await sent(), await shownTotal(page), await valid()], [null, "—円", true], text);
    assert.equal(await field(page, "/kwh").getAttribute("aria-invalid"), "true", text);
  }
  assert.equal((await page.evaluate(() => globalThis.heard)).at(-1).type, "denkidai-error");
  await assertAccessible(page);
  await set(page, "required", "");
  assert.equal(await valid(), false);
  await page.locator("#reset").click();
  assert.deepEqual([await shownTotal(page), await valid()], ["4,318円", true]);

  await fill(page, { "/kwh": "200" });
  const during = await page.locator("denkidai-quote").evaluate((quote) => {
    quote.setAttribute("tariff", "missing.json");
    quote.setAttribute("tariff", "kansai-electric");
    return new FormData(quote.form).has("quote");
  });
  assert.equal(during, false);
  await quoted(page);
  const { request } = await sent();
  assert.deepEqual([request.tariff, request.kwh, request.contract], ["kansai-electric", "200", undefined]);
  await page.evaluate(() => (document.documentElement.lang = "en-GB"));
  assert.match(await shownTotal(page), /¥\d/);
  await set(page, "disabled", "");
  assert.deepEqual([await sent(), await field(page, "/kwh").isDisabled()], [null, true]);
});

test("no saving is claimed against prices that have run out", async (t) => {
  const page = await openHost(t, element('tariff="tokyo-gas" compare-with="tepco/standard-s"'));
  await quoted(page);
  assert.equal(await page.locator(".saving, table").count(), 0);
  assert.match(await page.locator(".notice.warning").innerText(), /スタンダードS.*未確認.*差額は表示しません/s);
  assert.equal(JSON.parse((await formData(page)).quote).result.saving, undefined);
});

const wasm = readdirSync(join(ROOT, "build/site/quote")).find((name) => /^quote-.*\.wasm$/.test(name));
const FAILURES = {
  "the wasm is missing": ['tariff="tepco"', { cdnFiles: { [wasm]: 404 } }, "load-failure"],
  "CORS is not set up": ['tariff="tepco"', { cdnHeaders: {} }, "load-failure"],
  "the tariff file is faulty": ['tariff="a.json"', { files: { "a.json": "{" } }, "invalid-json"],
  "the plan is unknown": ['tariff="tepco" plan="none"', {}, "unknown-plan"],
};
for (const [name, [attributes, options, code]] of Object.entries(FAILURES)) {
  test(`when ${name}, it says so and the form still works`, async (t) => {
    const page = await openHost(t, element(`required ${attributes}`), { ...options, tolerate: /CORS|Failed to load/ });
    await page.getByText("読み込めませんでした").waitFor();
    assert.equal((await page.evaluate(() => globalThis.heard)).at(-1).detail.code, code);
    assert.deepEqual(await submit(page), { who: "x" });
  });
}

test("a load that failed can be tried again", async (t) => {
  const page = await openHost(t, element('tariff="a.json"'), { files: { "a.json": 503 }, tolerate: /503/ });
  const again = page.getByRole("button", { name: "もう一度読み込む" });
  await again.waitFor();
  await assertAccessible(page);
  await screenshot(page, "quote-390-failure");
  page.host.files.set("a.json", JSON.stringify(flatTariff()));
  await again.click();
  await quoted(page);
  assert.equal(await shownTotal(page), "9,786円");
});

test("the example page names the present plan and its company in full on a phone", async (t) => {
  const host = await serve();
  t.after(host.close);
  const page = await openPage(t, `${host.url}quote/example/`);
  await quoted(page);
  const { text, needed, room } = await field(page, "/present").evaluate((list) => {
    const pen = new OffscreenCanvas(1, 1).getContext("2d");
    pen.font = getComputedStyle(list).font;
    const needed = Math.max(...[...list.options].map((option) => pen.measureText(option.text).width));
    return { text: list.selectedOptions[0].text, needed, room: list.clientWidth - 42 };
  });
  assert.deepEqual([text, needed <= room], ["従量電灯B", true]);
  assert.equal(await page.locator("#quote-present-notes").innerText(), "東京電力エナジーパートナー");
});
