// A retailer's first afternoon and first monthly update, each product opened in a browser.
import assert from "node:assert/strict";
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { atStep, press } from "../browser/kiosk-support.mjs";
import { serve } from "../browser/server.mjs";
import { assertAccessible, assertNoSidewaysScroll, DESKTOP, field, fill, goTo } from "../browser/support.mjs";
import { openPage, ready, ROOT, screenshot, shownTotal } from "../browser/support.mjs";
import { newRetailer, succeeded, TARIFF } from "../node/retailer-support.mjs";

const NAME = "あおぞら電力";
const FOOTER = "あおぞら電力株式会社（架空）";
const APPLY = "https://apply.example.org/denki";
const ACCENT = "rgb(122 31 162)";
const CAMPAIGN = "はじめて割";
const OCTOBER = { "/period/from": "2026-09-10", "/period/to": "2026-10-09" };

const accentOf = (locator) => locator.evaluate((each) => getComputedStyle(each).getPropertyValue("--accent").trim());

async function assertBranded(page, where) {
  assert.match(await page.locator("header").innerText(), new RegExp(NAME), where);
  assert.match(await page.locator("footer").innerText(), new RegExp(FOOTER), where);
  await page.waitForFunction(() => document.querySelector("header img")?.naturalWidth > 0);
  await assertNoSidewaysScroll(page, where);
  await assertAccessible(page, where);
  await screenshot(page, `retailer-${where}`);
}

/** The address in the printout's QR code, read from its picture. */
async function scanned(page) {
  await page.emulateMedia({ media: "print" });
  await screenshot(page, "retailer-paper");
  const pdf = await page.pdf({ preferCSSPageSize: true });
  assert.equal(pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length, 1, "the quote fits on one sheet");
  const picture = await page.locator(".qr-code svg").evaluate((svg) => {
    const size = svg.viewBox.baseVal.width * 4;
    const canvas = new OffscreenCanvas(size, size).getContext("2d");
    canvas.fillStyle = "white";
    canvas.fillRect(0, 0, size, size);
    canvas.fillStyle = "black";
    canvas.scale(4, 4);
    canvas.fill(new Path2D(svg.querySelector("path").getAttribute("d")));
    return { size, pixels: [...canvas.getImageData(0, 0, size, size).data] };
  });
  return jsQR(Uint8ClampedArray.from(picture.pixels), picture.size, picture.size).data;
}

/** `command` runs the installed denkidai in the folder `cwd`. */
export async function goLive(t, cwd, command) {
  const shop = newRetailer({ cwd, command, flags: ["--name", NAME] });
  const host = await serve({ folder: relative(ROOT, shop.path("out")) });
  t.after(host.close);
  shop.configure({ colours: { accent: "#7a1fa2" }, footer: FOOTER, apply: APPLY, url: host.url, rankRivals: false });
  const tariff = { ...JSON.parse(shop.read(TARIFF)), checked: "2026-12-21", example: undefined };
  shop.write(TARIFF, tariff);
  succeeded(shop.site());

  const site = await openPage(t, host.url, { serviceWorkers: "allow", locale: "ja-JP" });
  const billForOctober = async () => {
    await ready(site);
    await fill(site, { ...OCTOBER, "/contract/amperes": 30, "/usage/kwh": 260 });
    return shownTotal(site);
  };
  // 885 + 120 × 29 + 140 × 34.80 − 260 × 9.30 (TEPCO's unit price, after relief) + 1,086 of levy
  assert.equal(await billForOctober(), "7,905円");
  await assertBranded(site, "site");
  assert.equal(await accentOf(site.locator("html")), ACCENT);
  assert.equal(await site.locator("#apply").getAttribute("href"), APPLY);
  assert.equal(await site.locator('nav a[href="#view=tools"]').count(), 0);
  await goTo(site, "scenarios");
  const ranked = await site.locator(".standing").evaluateAll((rows) => rows.map((row) => row.dataset.plan).sort());
  assert.deepEqual(ranked, ["my-denki/family", "my-denki/standard"]);
  await goTo(site, "bill");

  const kiosk = await openPage(t, pathToFileURL(shop.path("out/kiosk.html")).href, {
    viewport: DESKTOP,
    offline: true,
    // Chromium itself sometimes asks for the inline logo again, which the kiosk's policy refuses.
    tolerate: /^Connecting to 'data:image/,
  });
  await atStep(kiosk, "start");
  for (const name of ["見積りをはじめる", "関東", "スタンダードS", /^40/, "前の月"]) await press(kiosk, name);
  await kiosk.keyboard.type("380");
  await press(kiosk, "見積りを見る");
  assert.equal(await kiosk.locator(".offers .tile").count(), 3, "the retailer's two plans, and the present one");
  await press(kiosk, "たっぷりプラン");
  const withoutGas = await shownTotal(kiosk);
  await press(kiosk, /^ガスセット割/);
  const atCounter = await shownTotal(kiosk);
  assert.notEqual(atCounter, withoutGas);
  await assertBranded(kiosk, "kiosk");
  assert.equal(await accentOf(kiosk.locator("html")), ACCENT);
  assert.match(await kiosk.locator(".paper-quote").textContent(), /割引・オプション\s*ガスセット割/);

  const quote = await openPage(t, await scanned(kiosk));
  await quote.locator('.total-amount:not([data-total=""])').first().waitFor();
  assert.equal(await shownTotal(quote), atCounter);
  assert.equal(await field(quote, "/present").inputValue(), "tepco/standard-s");
  assert.ok(await quote.getByLabel("たっぷりプラン").isChecked());
  await quote.locator("denkidai-quote").getByText(CAMPAIGN).first().waitFor();
  await assertBranded(quote, "quote");
  assert.equal(await quote.getByRole("link", { name: "お申し込み" }).getAttribute("href"), APPLY);

  await site.waitForFunction(() => navigator.serviceWorker.controller);
  const update = "prices unit 2026-10 --tariff my-denki --unit -8.30 --includes-relief yes --dir shop --force";
  succeeded(shop.run(...update.split(" "), "--basis", "published", "--source", "notice"));
  succeeded(shop.site());
  await site.reload();
  assert.equal(await billForOctober(), "8,165円", "a returning visitor gets the new unit price");
}
