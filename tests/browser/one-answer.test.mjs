// One customer's answers, given to the site, the quote element and the kiosk.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./frozen-prices.mjs";
import { atStep, openKiosk, press } from "./kiosk-support.mjs";
import { openHost, quoted } from "./quote-support.mjs";
import { link } from "./scenarios-fixtures.mjs";
import { NOW, openSite } from "./support.mjs";

const verdictOn = (page) => page.locator('[data-verdict] > [role="status"]').first().innerText();

test("the site, the quote and the kiosk give the same year and the same verdict", async (t) => {
  const current = { tariff: "tepco", plan: "metered-b" };
  const estimate = { period: { from: "2026-11-10", to: "2026-12-09" }, kwh: 420 };
  const request = { area: "tokyo", current, contract: { amperes: 40 }, date: NOW.slice(0, 10), estimate };
  const { kind, rival } = (await load()).compare(request).verdict;
  assert.equal(kind, "saving");
  const offered = `${rival.tariff}/${rival.plan}`;

  const inputs = { "bill:/tariff": "tepco", "bill:/plan": "metered-b", "bill:/contract/amperes": "40" };
  const site = await openSite(t, { fragment: link({ ...inputs, "bill:/usage/kwh": "420" }) });
  const onSite = [await site.locator(`[data-plan="${offered}"]`).getAttribute("data-total"), await verdictOn(site)];
  assert.equal(onSite[0], String(rival.total));

  const attributes = `tariff="${rival.tariff}" plan="${rival.plan}" compare-with="tepco/metered-b" amperes="40" kwh="420"`;
  const host = await openHost(t, `<denkidai-quote ${attributes}></denkidai-quote>`);
  await quoted(host);

  const kiosk = await openKiosk(t);
  for (const name of ["見積りをはじめる", "関東", "従量電灯B", /^40/]) await press(kiosk, name);
  await kiosk.keyboard.type("420\n");
  await atStep(kiosk, "result");

  // The ranking also knows of plans that a quote of two does not, and names them after the saving.
  const opening = (text) => text.split(/\n+/).slice(0, 3);
  for (const page of [host, kiosk]) {
    assert.equal(await page.locator("[data-yearly]").first().getAttribute("data-yearly"), onSite[0]);
    assert.deepEqual(opening(await verdictOn(page)), opening(onSite[1]));
  }
});
