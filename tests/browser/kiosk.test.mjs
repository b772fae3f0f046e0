// The kiosk as its customers meet it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./frozen-prices.mjs";
import { atStep, checkScreen, enterModelHome, KIOSK, openKiosk, press, reopen, stored, tap } from "./kiosk-support.mjs";
import { inYen } from "./quote-support.mjs";
import { assertAccessible, DESKTOP, launchFirefox, NOW, PHONE, screenshot, shownTotal } from "./support.mjs";

async function printedPages(page) {
  const pdf = await page.pdf({ preferCSSPageSize: true });
  return pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length;
}

const WALKS = [
  { language: "ja", viewport: DESKTOP, names: ["見積りをはじめる", "関東", "従量電灯B", /^30/, "前の月", "印刷する"] },
  {
    language: "en",
    viewport: PHONE,
    names: ["Start a quote", "Kanto", "Metered lighting B", /^30/, "Earlier", "Print"],
  },
];
for (const { language, viewport, names } of WALKS) {
  test(`a new customer gets a quote and prints it on one page (${language})`, async (t) => {
    const page = await openKiosk(t, { viewport });
    const [earlier, printButton] = names.slice(4);
    if (language === "en") await press(page, "English");
    for (const [index, step] of ["start", "area", "plan", "size"].entries()) {
      await checkScreen(page, `${step}-${language}`);
      await press(page, names[index]);
    }
    for (const name of [earlier, earlier]) await press(page, name);
    await tap(page, ["0", "2", "7", "Backspace", "6", "0"]);
    assert.match(await shownTotal(page), /^¥?8,275/);
    await checkScreen(page, `usage-${language}`);
    await tap(page, ["Enter"]);
    await press(page, /ミツウロコ|Mitsuuroko/);

    const quote = (await load()).quote({
      tariff: "mitsuuroko-denki",
      plan: "metered-b-tokyo",
      compareWith: { tariff: "tepco", plan: "metered-b" },
      contract: { amperes: 30 },
      kwh: 260,
      period: { from: "2026-09-10", to: "2026-10-09" },
      date: "2026-12-21",
    });
    const digits = async (selector) => Number((await page.locator(selector).first().innerText()).replace(/\D/g, ""));
    assert.equal(await digits(".total-amount"), quote.plan.monthly);
    // Estimated yearly figures are shown rounded.
    assert.ok(Math.abs((await digits(".yearly")) - quote.plan.yearly) <= 500);
    assert.ok(Math.abs((await digits(".columns .verdict-headline")) - quote.saving.yearly.amount) <= 50);
    assert.doesNotMatch(
      await page.locator(".offers").innerText(),
      /スタンダードS|Standard S/,
      "its prices have run out",
    );
    await checkScreen(page, `result-${language}`);

    await page.evaluate(() => (globalThis.print = () => (globalThis.printed = true)));
    await press(page, printButton);
    assert.ok(await page.evaluate(() => globalThis.printed));
    assert.equal(await printedPages(page), 1);
    await page.emulateMedia({ media: "print" });
    assert.match(await page.locator("body").innerText(), /(合計|Total)[^]*(価格データ|Price data)/);
    await page.setViewportSize({ width: 688, height: 1017 });
    await screenshot(page, `kiosk-paper-${language}`);
  });
}

test("a bill's yen stand in for its kWh, a size is typed where amperes do not apply, and Back keeps both", async (t) => {
  const page = await openKiosk(t);
  await enterModelHome(page);
  await press(page, "請求額（円）");
  await page.keyboard.type("8275");
  assert.equal(await shownTotal(page), "260kWh");
  await tap(page, ["Enter"]);
  await press(page, "戻る");
  assert.equal(await shownTotal(page), "260kWh");
  await press(page, "終了する");

  for (const name of ["見積りをはじめる", "中国", "電化Style"]) await press(page, name);
  assert.ok(await page.locator('[data-key="Enter"]').isDisabled());
  await tap(page, ["6", "Enter"]);
  await page.keyboard.type("500\n");
  await press(page, "現在のプラン");
  const request = { tariff: "chugoku-electric", plan: "denka-style", contract: { kw: 6 }, kwh: 500 };
  const { plan } = (await load()).quote({
    ...request,
    period: { from: "2026-11-10", to: "2026-12-09" },
    date: "2026-12-21",
  });
  assert.equal(await shownTotal(page), (plan.bill.range ? "約" : "") + inYen(plan.monthly));
  await press(page, "English");
  await page.locator(".offers .tile").first().click();
  assert.equal(await printedPages(page), 1, "a quote with a dozen assumptions");

  for (const name of ["Finish", "見積りをはじめる", "中部"]) await press(page, name);
  assert.doesNotMatch(await page.locator("main").innerText(), /Looop/, "it has no price without JEPX's");
});

test("after an idle warning, the next customer finds nothing of the last", async (t) => {
  const page = await openKiosk(t, { now: null });
  await page.clock.install({ time: NOW });
  await reopen(page);
  await page.clock.pauseAt("2026-12-21T13:00:00+09:00");
  const traces = () =>
    page.evaluate(() => ({
      text: [...document.querySelectorAll("body > :not(script)")].map((part) => part.textContent),
      address: location.href,
      history: [history.length, history.state],
      kept: [localStorage.length, sessionStorage.length, document.cookie, name],
      language: document.documentElement.lang,
    }));
  const fresh = await traces();
  await enterModelHome(page);
  assert.equal(await page.locator("input, textarea, select").count(), 0, "form memory has nothing to hold");
  await press(page, "English");
  await page.clock.fastForward(61_000);
  await page.getByRole("alertdialog").waitFor();
  await screenshot(page, "kiosk-1280-idle");
  await press(page, "Continue");
  await page.clock.fastForward(50_000);
  assert.equal(await shownTotal(page), "¥8,275");
  assert.equal(await page.getByRole("alertdialog").count(), 0);
  await page.clock.fastForward(11_000);
  await page.getByRole("alertdialog").waitFor();
  await page.clock.fastForward(20_000);
  await atStep(page, "start");
  assert.deepEqual(await traces(), fresh);
  assert.deepEqual(await stored(page), {});
  for (const name of ["見積りをはじめる", "関東", "従量電灯B"]) {
    await press(page, name);
    assert.equal(await page.locator('[aria-pressed="true"]').count(), 0);
  }
  await press(page, /^30/);
  assert.doesNotMatch(await page.locator("main").innerText(), /260 kWh|10月分/);

  await page.clock.fastForward(61_000);
  await page.clock.resume();
  await assertAccessible(page, "the warning");
});

test("the warning about prices follows the clock", async (t) => {
  const { checked, completeUntil } = (await load()).priceStatus();
  const page = await openKiosk(t, { now: `${completeUntil}-28T12:00:00+09:00` });
  const bar = (text) => page.locator(".price-date", { hasText: text }).waitFor();
  assert.doesNotMatch(await page.locator(".price-date").innerText(), /概算/);
  await page.clock.setFixedTime(Date.parse(`${completeUntil}-28`) + 5 * 86_400_000);
  await bar("概算");
  await page.clock.setFixedTime(Date.parse(checked) + 800 * 86_400_000);
  await bar("価格データの期限が切れて");
  await bar("料金表の有効期限が切れて");
  await page.clock.setFixedTime("2001-01-01");
  await bar("端末の日付（2001年1月1日）");
});

/** Makes the next `count` calls into the core trap, whichever copy of it they go to. */
const trap = (page, count) =>
  page.evaluate((times) => {
    globalThis.traps = times;
    const { encodeInto } = TextEncoder.prototype;
    TextEncoder.prototype.encodeInto = function (...given) {
      if (globalThis.traps > 0 && globalThis.traps--) throw new WebAssembly.RuntimeError("unreachable");
      return encodeInto.apply(this, given);
    };
  }, count);

test("it recovers from an engine failure by itself, and keeps the customer's answers", async (t) => {
  const page = await openKiosk(t);
  await enterModelHome(page);
  // One trap, a failed restart of the core, and a failed start of its replacement too.
  for (const count of [1, 2, 3]) {
    // Another usage each time, since the kiosk keeps the quotes that it has made.
    await tap(page, ["Backspace", String(count)]);
    const bill = await shownTotal(page);
    await trap(page, count);
    await tap(page, ["Enter"]);
    await page.locator(".offers").waitFor();
    assert.equal(await page.evaluate(() => globalThis.traps), 0);
    await press(page, "戻る");
    assert.equal(await shownTotal(page), bill);
  }
  assert.deepEqual(await stored(page), {});
});

test("it reloads after an error of its own", async (t) => {
  const page = await openKiosk(t);
  await press(page, "見積りをはじめる");
  await Promise.all([page.waitForEvent("load"), page.evaluate(() => dispatchEvent(new Event("error")))]);
  await atStep(page, "start");
});

test("it computes a bill in Firefox", async (t) => {
  const browser = await launchFirefox();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(KIOSK);
  await page.waitForSelector('main[data-step="start"]', { timeout: 120_000 });
  await page.evaluate((now) => (Date.now = () => now), Date.parse(NOW));
  const click = (text) => page.locator(`button::-p-text(${text})`).click();
  await click("見積りをはじめる");
  for (const text of ["関東", "従量電灯B", "30", "前の月", "前の月"]) await click(text);
  await page.keyboard.type("260");
  assert.equal(await page.$eval(".total-amount", (total) => total.dataset.total), "8275");
  await click("見積りを見る");
  await page.waitForSelector(".offers");
});
