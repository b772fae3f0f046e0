// What each release left in links, on devices and on servers still opens whole (tests/released/README.md).
import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture, RELEASES } from "../released/fixtures.mjs";
import { atStep, enterPin, KIOSK, press } from "./kiosk-support.mjs";
import { DESKTOP, fill, openPage, ready, serve, shownTotal } from "./support.mjs";

/** A page of the site's origin on which the site has never run. */
async function blankPage(t, options) {
  const host = await serve();
  host.files.set("blank.html", '<!doctype html><link rel="icon" href="data:,">');
  const page = await openPage(t, `${host.url}blank.html`, options).finally(() => t.after(host.close));
  return Object.assign(page, { host });
}

async function visit(page, fragment = "") {
  await page.goto(page.host.url + fragment);
  await ready(page);
}

const messages = async (page) => (await page.locator(".messages").allInnerTexts()).join("").trim();

/** Runs in the page. */
async function leaveOnDevice({ localStorage: items, database }) {
  Object.assign(localStorage, items);
  if (!database) return;
  const { name, version, store, key, value, records = { [key]: value } } = database;
  const typed = (_, each) => (each?.Float64Array ? Float64Array.from(each.Float64Array, Number) : each);
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    const created = opening.result.createObjectStore(store);
    for (const [id, record] of Object.entries(records)) created.put(JSON.parse(JSON.stringify(record), typed), id);
  };
  await new Promise((resolve) => (opening.onsuccess = resolve));
  opening.result.close();
}

for (const release of RELEASES) {
  test(`${release}: its links`, async (t) => {
    const page = await blankPage(t);
    for (const { about, fragment, total, fields = {} } of fixture(release, "links.json")) {
      await page.goto(`${page.host.url}blank.html`);
      await visit(page, fragment);
      if (total) assert.equal(await shownTotal(page), total, about);
      // The boxes for further months have become a list of bills.
      for (const [path, text] of Object.entries(fields)) {
        const listed = page.locator(`[data-month="${path.replace("/months/", "")}"]`);
        assert.match(await listed.textContent(), new RegExp(`\\b${text}\\skWh`), about);
      }
      assert.equal(await messages(page), "", about);
    }
  });

  test(`${release}: its saved inputs, language, tariff file and half-hours`, async (t) => {
    const saved = fixture(release, "saved-inputs.json");
    const page = await blankPage(t);
    await page.evaluate(leaveOnDevice, saved);
    await visit(page);
    assert.deepEqual([await shownTotal(page), await messages(page)], [saved.total, ""]);
    // The second visit has only the migrated data.
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage).map((key) => key.split(":").pop())), [
      "language",
    ]);
    await page.goto(`${page.host.url}blank.html`);
    await visit(page);
    assert.deepEqual([await shownTotal(page), await messages(page)], [saved.total, ""]);
  });

  test(`${release}: its config.json, and a visitor's copy of it`, async (t) => {
    const { files, inputs, title, total, offlineCopy } = fixture(release, "config.json");
    const served = await blankPage(t);
    for (const [name, text] of Object.entries(files)) served.host.files.set(name, text);
    const kept = await blankPage(t, { tolerate: /503/ });
    kept.host.files.set("config.json", 503);
    await kept.evaluate(
      async ({ cache, key, text }) => (await caches.open(cache)).put(key, new Response(text)),
      offlineCopy,
    );
    for (const page of [served, kept]) {
      await visit(page);
      await fill(page, inputs);
      assert.ok((await page.title()).endsWith(title));
      assert.equal(await shownTotal(page), total);
    }
    assert.equal(await messages(served), "");
  });

  test(`${release}: its kiosk's files, settings and PIN`, async (t) => {
    const { pin, shop, total, ...left } = fixture(release, "kiosk.json");
    const page = await openPage(t, new URL("site/icon.svg", KIOSK).href, { viewport: DESKTOP, offline: true });
    await page.evaluate(leaveOnDevice, left);
    await page.goto(KIOSK);
    for (const name of ["見積りをはじめる", "従量電灯B", /^30/]) await press(page, name);
    await page.keyboard.type("260");
    await press(page, "見積りを見る");
    assert.equal(await shownTotal(page), total);
    assert.ok((await page.locator("header").innerText()).includes(shop));
    await press(page, "終了する");
    await press(page, "スタッフ用");
    await enterPin(page, pin);
    await atStep(page, "staff");
  });
}
