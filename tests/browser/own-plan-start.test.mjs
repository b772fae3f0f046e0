// An own plan that starts from a listed one.
import assert from "node:assert/strict";
import test from "node:test";
import { load } from "./frozen-prices.mjs";
import { press, savedFile } from "./own-plan-support.mjs";
import { assertAccessible, field, fill, goTo, NOW, openSite, reload, shownTotal } from "./support.mjs";

const NIGHT_SELECT = "kyushu-electric/night-select-22";
const valuesOf = (page, path) => field(page, path).evaluate(({ options }) => Array.from(options, ({ value }) => value));
const settled = (page) => page.locator('.own-plan[aria-busy="false"]').waitFor();

test("電化でナイト・セレクト takes five new prices, and January is billed at winter's", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  await fill(page, { "/area": "kyushu", "/base": NIGHT_SELECT });
  const boxes = page.locator('[data-section="energy"] input[type=text]');
  const old = await boxes.evaluateAll((all) => all.map(({ value }) => value));
  const renewed = { 24.74: "24.70", 27.63: "27.59", 18.61: "18.57", 22.01: "21.97", 14.59: "14.55" };
  assert.deepEqual(old.toSorted(), Object.keys(renewed).sort());
  assert.match(await page.locator(".notice.warning").last().innerText(), /旧単価のままの欄が8件/);
  // Copied whole, old prices are still old.
  assert.equal(JSON.parse(await savedFile(page)).plans.plan.versions[0].to, "2026-10-31");
  for (const [index, price] of old.entries()) await boxes.nth(index).fill(renewed[price]);
  await assertAccessible(page);

  // Another plan to start from takes the prices away, and gives them back.
  await fill(page, { "/base": "kyushu-electric/metered-b" });
  await page.getByRole("button", { name: "元に戻す" }).click();
  await press(page, "bill");
  await page.locator('main[data-view="bill"]').waitFor();
  await fill(page, { "/period/from": "2026-12-10", "/period/to": "2027-01-09", "/prices/adjustmentUnit": "-1.50" });
  const bands = page.locator('[data-path^="/usage/bands/"]');
  for (const [index, kwh] of ["150", "80", "400"].entries()) await bands.nth(index).fill(kwh);
  // ⌊1,888.80 + 150 × 27.59 + 80 × 21.97 + 400 × 14.55 − 630 × 1.50⌋ + ⌊630 × 4.18⌋ = 12,659 + 2,633.
  assert.equal(await shownTotal(page), "15,292円");
  await reload(page);
  assert.equal(await shownTotal(page), "15,292円");
  await goTo(page, "own-plan");
  assert.equal(await boxes.first().inputValue(), renewed[old[0]]);
});

test("someone on a plan with old prices finds it filled in", async (t) => {
  const [tariff, plan] = NIGHT_SELECT.split("/");
  const page = await openSite(t, { fragment: `#view=own-plan&bill:/tariff=${tariff}&bill:/plan=${plan}&v=1` });
  assert.equal(await field(page, "/base").inputValue(), NIGHT_SELECT);
  await page.getByRole("button", { name: "見比べたが、変わっていない" }).click();
  assert.equal(JSON.parse(await savedFile(page)).plans.plan.versions[0].to, undefined);
  await fill(page, { "/area": "tohoku", "/base": "tohoku-electric/yorisou-smart-time" });
  assert.match(await page.locator(".notice.warning").first().innerText(), /「基本料金.*」は単価が未入力/);
});

/** The file that each plan of the chosen area gives when nothing is changed. */
const untouchedFiles = (page) =>
  page.evaluate(async () => {
    const files = {};
    const list = document.querySelector('[data-path="/base"]');
    let blob;
    URL.createObjectURL = (saved) => ((blob = saved), "");
    HTMLAnchorElement.prototype.click = () => undefined;
    for (const value of Array.from(list.options, (option) => option.value).filter(Boolean)) {
      blob = undefined;
      list.value = value;
      list.dispatchEvent(new Event("change"));
      await Promise.resolve();
      document.querySelector('[data-action="save"]').click();
      files[value] = await blob?.text();
    }
    return files;
  });

test("every listed plan, left unchanged, bills as it did", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  const engine = await load();
  const periods = [
    ["2026-12-10", "2027-01-09"],
    ["2027-04-20", "2027-05-19"],
    ["2027-06-15", "2027-07-14"],
  ].map(([from, to], index) => ({ period: { from, to }, usage: { kwh: [620, 0, 260][index] } }));
  const request = { contract: { amperes: 40, kva: 12, kw: 12 }, periods, profile: "home", detail: "totals" };
  const figures = (plan) => {
    const [{ plans }] = engine.tariffs({ tariff: plan.tariff }).tariffs;
    const prices = plans.find(({ id }) => id === plan.plan).publishedOnly && { adjustmentUnit: 1 };
    const { bills } = engine.year({ ...plan, ...request, prices });
    return bills.map(({ total, rewards }) => ({ total, points: rewards?.map(({ points }) => points) }));
  };
  const [copies, originals] = [{}, {}];
  for (const area of await valuesOf(page, "/area")) {
    await fill(page, { "/area": area });
    await settled(page);
    for (const [reference, text] of Object.entries(await untouchedFiles(page))) {
      const [tariff, plan] = reference.split("/");
      // A copy has today's prices, and not a revision that is still to come.
      const { versions } = engine.tariffs({ tariff }).tariffs[0].plans.find(({ id }) => id === plan);
      if (versions.at(-1).from > NOW) continue;
      originals[reference] = figures({ tariff, plan });
      copies[reference] = text && figures({ tariff: engine.addTariff(text).id, plan: "plan" });
    }
  }
  assert.ok(Object.keys(copies).length > 100);
  assert.deepEqual(copies, originals);
});
