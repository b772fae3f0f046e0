// A campaign on a plan that starts later and is dearer afterwards, on all three pages.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  atStep,
  checkScreen,
  loadFiles,
  offerOnly,
  openKiosk,
  openStaffMenu,
  press,
  reopen,
} from "./kiosk-support.mjs";
import { openHost, quoted } from "./quote-support.mjs";
import { link } from "./scenarios-fixtures.mjs";
import { flatTariff } from "./site-fixtures.mjs";
import { assertAccessible, assertNoSidewaysScroll, openSite, screenshot } from "./support.mjs";

const tariff = flatTariff({ price: "38" });
const { flat } = tariff.plans;
flat.versions[0].from = "2027-02-01";
flat.adjustment = { follows: "incumbent" };
flat.campaigns = { welcome: { name: "新規ご入会割", months: 6, amount: 3000, applyTo: "2027-01-31" } };

const YEARS =
  /最初の6か月、毎月3,000円引き。2027年1月31日まで[^]*1年目[^]*今より約[\d,]+円安い[^]*2年目以降[^]*今より約[\d,]+円高い/;

test("the quote shows the first year beside the following ones, and the day on which the plan starts", async (t) => {
  const attributes = 'files="flat.json" tariff="flat-example" compare-with="tepco/metered-b" amperes="30" kwh="260"';
  const page = await openHost(t, `<denkidai-quote ${attributes}></denkidai-quote>`, { files: { "flat.json": tariff } });
  await quoted(page);
  await screenshot(page, "campaign-quote");
  assert.match(await page.locator(".campaign").innerText(), YEARS);
  assert.match(await page.locator(".total").innerText(), /2027年2月1日開始/);
  assert.match(await page.locator("[data-verdict]").innerText(), /その後は今のプランより高くなる/);
  await assertAccessible(page);
  await assertNoSidewaysScroll(page);
});

test("the site's ranking marks the plan, and has both years in its details", async (t) => {
  const files = { "config.json": '{"tariffs":["tepco","flat.json"]}', "flat.json": JSON.stringify(tariff) };
  const inputs = { "bill:/tariff": "tepco", "bill:/plan": "metered-b", "bill:/contract/amperes": "30" };
  const page = await openSite(t, { files, fragment: link({ ...inputs, "bill:/usage/kwh": "260" }) });
  const row = page.locator('[data-plan="flat-example/flat"]');
  await row.locator("summary").first().click();
  await screenshot(page, "campaign-site");
  assert.match(await row.locator("summary").first().innerText(), /1年目のみ 約[\d,]+円/);
  assert.match(await row.locator(".campaign").innerText(), YEARS);
  await assertNoSidewaysScroll(page);
});

test("the kiosk's tile names the first year and the start, and its quote has both years", async (t) => {
  const page = await openKiosk(t);
  await openStaffMenu(page);
  await loadFiles(page, { "flat.json": tariff });
  await offerOnly(page, "flat-example");
  await reopen(page);
  for (const name of ["見積りをはじめる", "関東", "従量電灯B", /^30/]) await press(page, name);
  await page.keyboard.type("260\n");
  await atStep(page, "result");
  await press(page, /架空でんき[^]*1年目のみ[^]*2027年2月1日開始/);
  await checkScreen(page, "campaign");
  assert.match(await page.locator(".no-print .campaign").innerText(), YEARS);
  assert.equal(await page.locator(".paper-quote .campaign").count(), 1);
});
