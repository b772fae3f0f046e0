import assert from "node:assert/strict";
import { test } from "node:test";
import { flatTariff, loadFile, MODEL_HOME, sharedLink } from "./site-fixtures.mjs";
import { field, fill, goTo, openPage, openSite, ready, reload, shownTotal } from "./support.mjs";

/** The keys of everything in the site's database and in localStorage. */
const storedKeys = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const [{ name }] = await indexedDB.databases();
    const database = await result(indexedDB.open(name));
    const keys = await result(database.transaction("entries").objectStore("entries").getAllKeys());
    return [...keys, ...Object.keys(localStorage)];
  });

async function elsewhere(t, link, options) {
  const page = await openPage(t, link, options);
  await ready(page);
  return page;
}

test("a link holds the inputs in its fragment, and the host sees none of them", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/month": "2026-07-10/2026-08-09", "/contract/amperes": "40", "/usage/kwh": "374" });
  const link = await sharedLink(page);
  assert.equal(page.url(), page.host.url);
  assert.ok(link.startsWith(`${page.host.url}#`));
  assert.equal(await shownTotal(await elsewhere(t, link, { now: "2028-03-01T00:00:00Z" })), "12,093円");
  for (const request of page.host.requests) assert.match(request, /^GET \/some\/where\/[\w./-]*$/);
});

test("a link of format 1 opens, and leaves the saved inputs alone", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/usage/kwh": "111" });
  await page.goto(
    `${page.host.url}#view=bill&bill:/tariff=tepco&bill:/plan=metered-b&bill:/period/from=2026-07-10` +
      "&bill:/period/to=2026-08-09&bill:/contract/amperes=40&bill:/usage/kwh=374&v=1",
  );
  await page.locator('[data-total="12093"]').waitFor();
  await page.goto(page.host.url);
  assert.equal(await field(page, "/usage/kwh").inputValue(), "111");
});

test("a long link that is not packed opens too, with what its tariff builds on", async (t) => {
  const { flat } = flatTariff().plans;
  const plans = { flat: { ...flat, fuelAdjustment: { sameAs: "kyushu-electric/metered-b" } } };
  const pairs = { "bill:/tariff": "flat-example", "file:flat.json": JSON.stringify(flatTariff({ plans })), v: "1" };
  const page = await openSite(t, { fragment: `#${new URLSearchParams(pairs)}` });
  assert.match(await page.locator(".statement").innerText(), /架空でんき[^]*燃料費調整額/);
  assert.equal(await page.locator(".messages").innerText(), "");
});

test("a link carries a tariff of one's own, or says that it is missing", async (t) => {
  const page = await openSite(t);
  await fill(page, MODEL_HOME);
  await loadFile(page, "flat.json", flatTariff());
  const link = await sharedLink(page);
  assert.match(link, /#view=bill&z=[\w-]{100,700}&v=1\.1$/);
  const linked = await elsewhere(t, link);
  assert.equal(await shownTotal(linked), "8,876円");
  assert.match(await linked.locator(".cautions").innerText(), /読み込んだ価格（flat\.json）/);

  const { flat } = flatTariff().plans;
  const plans = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`plan-${index}`, flat]));
  await loadFile(page, "large.json", flatTariff({ plans }));
  const other = await elsewhere(t, await sharedLink(page));
  assert.match(await other.locator(".messages").innerText(), /flat-example[^]*large\.json/);
});

test("inputs and files survive a reload, and one button forgets them, which can be undone", async (t) => {
  const page = await openSite(t);
  const example = await shownTotal(page);
  await fill(page, MODEL_HOME);
  await loadFile(page, "flat.json", flatTariff());
  await goTo(page, "adjustment");
  await goTo(page, "bill");
  await reload(page);
  assert.equal(await shownTotal(page), "8,876円");
  await page.goto(page.host.url);
  assert.equal(await shownTotal(page), "8,876円");

  const forget = async () => {
    await page.locator("#forget").dblclick();
    await page.locator("#undo").waitFor();
    assert.equal(await shownTotal(page), example);
    assert.equal(page.url(), page.host.url);
    assert.deepEqual(await storedKeys(page), []);
  };
  await forget();
  await page.locator("#undo").click();
  await ready(page);
  assert.equal(await shownTotal(page), "8,876円");
  await page.goto(page.host.url);
  assert.equal(await shownTotal(page), "8,876円");

  await forget();
  await fill(page, MODEL_HOME);
  assert.equal(await shownTotal(page), "8,275円");
  assert.equal(await page.locator("#undo, .own-file").count(), 0);
});

test("a reload keeps the last keystroke", async (t) => {
  const page = await openSite(t);
  // The old page lives on while the host is slow to answer.
  await page.route(
    ({ pathname }) => pathname.endsWith("/"),
    (route) => setTimeout(() => route.continue(), 1500),
  );
  await Promise.all([
    page.waitForEvent("load"),
    field(page, "/usage/kwh").evaluate(async (input) => {
      for (const typed of ["3", "31", "310"]) {
        input.value = typed;
        input.dispatchEvent(new Event("input", { bubbles: true }));
        await Promise.resolve();
      }
      location.reload();
    }),
  ]);
  assert.equal(await field(page, "/usage/kwh").inputValue(), "310");
});

test("keys that come faster than frames are all kept, in the next field and after a reload", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/prices/adjustmentUnit": "", "/usage/kwh": "" });
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await page.keyboard.type("310");
  assert.equal(await page.locator("#app[aria-busy]").count(), 1);
  await field(page, "/prices/adjustmentUnit").focus();
  await page.keyboard.type("-2");
  await page.reload();
  assert.equal(await field(page, "/usage/kwh").inputValue(), "310");
  assert.equal(await field(page, "/prices/adjustmentUnit").inputValue(), "-2");
});

test("a fold that was closed during typing opens on what was typed", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/usage/kwh": "310" });
  await page.locator("#section-plan > summary").click();
  await fill(page, { "/month": "2026-07-10/2026-08-09" });
  assert.match(await page.locator(".statement").innerText(), /8月分[^]*310\skWh/);
});

test("a damaged link or storage never blanks the page", async (t) => {
  const page = await openSite(t);
  const example = await shownTotal(page);
  const links = {
    "bill:/usage/kwh=2": /途中で切れている/,
    "%E3%81%&&==": /途中で切れている/,
    "z=i45WSsrMybHSLy1OTE_Vzy7PUNJRMlKK1YlWKgOyD": /途中で切れている/,
    "z=AAAA&v=1.1": /途中で切れている/,
    "bill:/usage/kwh=2&v=2": /新しい版/,
    "view=nowhere&bill:/tariff=<b>gone</b>&bill:/events/changes=-1e9&__proto__:x=1&v=1": /<b>gone<\/b>/,
    "file:cut.json={&v=1": /cut\.json/,
  };
  for (const [fragment, message] of Object.entries(links)) {
    await page.goto(`${page.host.url}#${fragment}`);
    await page.locator(".messages", { hasText: message }).waitFor();
    assert.equal(await shownTotal(page), example);
    await page.locator(".messages .button").first().click();
  }
  await page.evaluate(() => {
    for (const name of ["inputs", "has-files"]) localStorage.setItem(`denkidai:/some/where/:${name}`, "{damaged");
  });
  await page.goto(page.host.url);
  assert.equal(await shownTotal(page), example);
});

test("the page works where storage is switched off", async (t) => {
  const page = await openSite(t);
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "indexedDB", "caches"]) Object.defineProperty(window, name, { get });
  });
  await page.reload();
  await fill(page, MODEL_HOME);
  await loadFile(page, "flat.json", flatTariff());
  assert.equal(await shownTotal(page), "8,876円");
  await page.locator(".messages", { hasText: "保存できませんでした" }).waitFor();
});
