import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, assertNoSidewaysScroll, drawn, fill, goTo, openAllSections, openSite } from "./support.mjs";

const BUSINESS = { "/tariff": "hokuriku-islands", "/plan": "tou-b" };
const ROWS = { "/contract/reserve": 1, "/events/changes": 1 };

for (const language of ["ja", "en"]) {
  for (const colorScheme of ["light", "dark"]) {
    test(`every view is accessible and fits 320 px: ${language}, ${colorScheme}`, async (t) => {
      const page = await openSite(t, { colorScheme, viewport: { width: 320, height: 600 } });
      if (language === "en") await page.locator("#language").click();
      const check = async (where) => {
        await openAllSections(page);
        await assertNoSidewaysScroll(page, where);
        await assertAccessible(page, where);
      };
      const views = await page.locator("header nav a").evaluateAll((tabs) => tabs.map(({ hash }) => hash.slice(6)));
      assert.equal(views.length, 9);
      for (const view of views) {
        await goTo(page, view);
        await check(view);
      }
      await page.locator("nav summary").click();
      await assertAccessible(page, "the menu");
      await page.keyboard.press("Escape");
      await goTo(page, "bill");
      await fill(page, { ...BUSINESS, ...ROWS, "/contract/reserve/0/kw": "many" });
      await page.locator("#plan-search").click();
      await page.keyboard.press("ArrowDown");
      await check("a business's form with a refusal, and the open search");
    });
  }
}

test("the keyboard alone changes the bill and the view", async (t) => {
  const page = await openSite(t);
  const focused = () => page.evaluate(() => document.activeElement.dataset.path ?? document.activeElement.tagName);
  const tabTo = async (path) => {
    for (let presses = 0; presses < 15 && (await focused()) !== path; presses++) await page.keyboard.press("Tab");
    assert.equal(await focused(), path);
  };
  await tabTo("/contract/amperes");
  await page.keyboard.press("ArrowDown");
  await tabTo("/usage/kwh");
  await page.keyboard.type("300");
  await drawn(page);
  assert.match(await page.locator(".statement").innerText(), /40\s?A[^]*300\skWh/);
  await page.locator("nav summary").press("Enter");
  await page.locator('nav a[href="#view=adjustment"]').press("Enter");
  assert.equal(await focused(), "H1");
});

test("a bill prints on one A4 page", async (t) => {
  const page = await openSite(t, { colorScheme: "dark" });
  const pages = async () => (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type\s*\/Page\b/g).length;
  await openAllSections(page);
  assert.equal(await pages(), 1);
  await fill(page, { ...BUSINESS, "/period/from": "2026-06-15", "/period/to": "2026-07-14", ...ROWS });
  await fill(page, { "/contract/reserve/0/kind": "line", "/contract/standby/kw": "30" });
  assert.ok((await page.locator(".line").count()) > 8);
  assert.equal(await pages(), 1);
});
