// What the bill page prints, held against what utilities print.
import assert from "node:assert/strict";
import { test } from "node:test";
import { flatTariff, loadFile, MODEL_HOME } from "./site-fixtures.mjs";
import { field, fill, openSite, shownTotal } from "./support.mjs";

const text = (page, selector) => page.locator(selector).innerText();

test("the page opens on TEPCO's announced bill for December 2026", async (t) => {
  const page = await openSite(t);
  assert.match(await text(page, ".total"), /2026年12月分[^]*260\skWh・関東エリア・従量電灯B/);
  assert.equal(await shownTotal(page), "9,738円");
  assert.equal(await page.locator(".total-range").count(), 0);
  assert.ok((await page.locator(".notice:visible").count()) <= 1);
});

test("a bill on a carried-forward unit reads as an estimate, until the printed unit is typed", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/period/from": "2027-03-10", "/period/to": "2027-04-09" });
  const estimate = Number(await page.locator(".total-amount").getAttribute("data-total"));
  const ends = (await text(page, ".total-range")).match(/[\d,]+/g).map((yen) => Number(yen.replace(",", "")));
  assert.ok(ends[0] < estimate && estimate < ends[1], String(ends));
  assert.match(await shownTotal(page), /^約/);
  assert.equal(await page.locator("[data-caveat]").count(), 1);

  await page.locator("#type-unit").click();
  await page.keyboard.insertText("▲7.32");
  // December's 9,738 yen had a unit of −4.65, and (7.32 − 4.65) × 260 = 694.2.
  assert.equal(await shownTotal(page), "9,043円");
  assert.equal(await page.locator(".total-range, #type-unit").count(), 0);
});

test("a part of a month says its days and 日割, and no amount goes below the sen", async (t) => {
  const page = await openSite(t);
  const cycle = { "/period/cycle/from": "2026-08-10", "/period/cycle/to": "2026-09-09" };
  await fill(page, { "/period/from": "2026-08-23", "/period/to": "2026-09-09", ...cycle, "/usage/kwh": "150" });
  assert.match(await text(page, ".total-detail"), /18日分/);
  const statement = await text(page, ".statement");
  assert.match(statement, /（18日間・日割計算）/);
  assert.match(statement, /18\/31（日割）\s+543\.05円/); // 935.25 × 18 ÷ 31 = 543.048…
  assert.doesNotMatch(statement, /\.\d{3,}円|1か月/);
});

test("the power factor is named, and an exemption or the metering can change inside a period", async (t) => {
  const page = await openSite(t);
  const usage = (kw, kwh) => ({ "/contract/kw": kw, "/usage/kwh": kwh, "/usage/powerFactor": 95 });
  await fill(page, { "/tariff": "hokuriku-islands", "/plan": "high-voltage-b", ...usage(800, 200000) });
  await fill(page, { "/period/from": "2026-04-16", "/period/to": "2026-05-15", "/prices/adjustmentUnit": "1.5" });
  await fill(page, { "/events/changes": 1, "/events/changes/0/date": "2026-05-01" });
  await fill(page, { "/events/changes/0/contract/levyExemption": "0.8" });
  assert.equal(await shownTotal(page), "7,598,320円"); // 別表1(3)ロ, as in the worked cases.
  assert.match(await text(page, ".statement"), /× 0\.9（力率割引・力率95%）/);

  await fill(page, { "/period/from": "2026-06-01", "/period/to": "2026-06-30", ...usage(800, 220000) });
  await fill(page, { "/contract/meteredAtOtherVoltage": true, "/prices/levy": "3", "/prices/adjustmentUnit": "1.5" });
  await fill(page, {
    "/events/changes/0/date": "2026-06-21",
    "/events/changes/0/contract/levyExemption": "",
    "/events/changes/0/contract/meteredAtOtherVoltage": "same",
    "/events/changes/0/kwhBefore": 150000,
  });
  assert.equal(await shownTotal(page), "8,472,300円"); // 附則2.
});

test("an option can end or begin inside a period", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/tariff": "chubu-miraiz", ...MODEL_HOME });
  const without = await shownTotal(page);
  await fill(page, { "/contract/options": "direct-debit" });
  const withOption = await shownTotal(page);
  assert.notEqual(withOption, without);
  await fill(page, { "/events/changes": 1, "/events/changes/0/date": "2026-09-20" });
  await fill(page, { "/events/changes/0/newOptions": true });
  assert.equal(await shownTotal(page), without);
  await fill(page, { "/events/changes/0/contract/options": "direct-debit" });
  assert.equal(await shownTotal(page), withOption);
});

test("a further charge takes its printed figure; points, energy sold and the terms stand apart", async (t) => {
  const page = await openSite(t);
  await fill(page, MODEL_HOME);
  assert.equal(await field(page, "/usage/exportKwh").isVisible(), false);
  const name = (ja) => ({ ja, en: ja });
  const tariff = flatTariff();
  Object.assign(tariff.plans.flat.versions[0], {
    charges: { capacity: { name: name("容量拠出金"), clause: "§3", per: "kWh", price: "1" } },
    rewards: { points: { name: name("架空ポイント"), clause: "§4", optional: false, perKwh: "2" } },
    offer: { closed: true, cancellationFee: { amount: 2200, when: name("1年以内") } },
  });
  await loadFile(page, "flat.json", tariff);
  assert.equal(await shownTotal(page), "9,136円"); // 8,876 + 1 × 260
  await fill(page, { "/prices/charges/capacity": "1.5" });
  assert.equal(await shownTotal(page), "9,266円");
  await fill(page, { "/prices/charges/capacity": "", "/prices/charges/capacity/amount": "100" });
  await fill(page, { "/usage/exportKwh": "300.5" });
  assert.match(await text(page, "#section-export"), /売電単価が未入力/);
  await fill(page, { "/contract/exportPrice": "16" });
  assert.equal(await shownTotal(page), "8,976円");
  assert.match(
    await text(page, ".statement .apart"),
    /301\skWh）\s+4,816円\s+差し引きの支払額\s+4,160円\s+架空ポイント\s+520/,
  );
  assert.match(await text(page, ".statement"), /受付を終了[^]*解約金\s+2,200円（1年以内）/);
});

test("a plan with a price that we lack says so, and leads to that figure's field", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/tariff": "tohoku-electric", "/plan": "yorisou-smart-time" });
  assert.match(await text(page, ".total"), /約[^]*単価の分からない料金を除く/);
  const without = Number(await page.locator(".total-amount").getAttribute("data-total"));
  await page.locator("#type-unit").click();
  await page.keyboard.insertText("1000");
  assert.equal(await page.locator(".total-amount").getAttribute("data-total"), String(without + 1000));

  await fill(page, { "/tariff": "tepco-high-voltage", "/plan": "market-zero" });
  await page.locator("#type-unit").click();
  await page.keyboard.insertText("1.5");
  assert.match(await text(page, ".statement"), /1\.50円 × 20,000\skWh\s+30,000\.00円/);
});
