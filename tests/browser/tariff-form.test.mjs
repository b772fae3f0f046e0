// The own-plan form as a retailer uses it: high voltage, and one file of several plans.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { load } from "./frozen-prices.mjs";
import { errorAt, press, savedFile } from "./own-plan-support.mjs";
import { assertAccessible, assertNoSidewaysScroll, DESKTOP, field, fill, openSite, screenshot } from "./support.mjs";

const engine = await load();
const SEPTEMBER = { from: "2026-08-10", to: "2026-09-09" };
const settled = (page) => page.locator('.own-plan[aria-busy="false"]').waitFor();

async function billOnForm(page, request) {
  return engine.bill({ tariff: engine.addTariff(await savedFile(page)).id, plan: "plan", ...request });
}

test("a high-voltage plan gets the power factor, demand, and the incumbent's high-voltage adjustment and relief", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  const usage = { kwh: 40_000, maxDemandKw: 120, pastDemandKw: [150], powerFactor: 95 };
  const listed = engine.bill({ tariff: "tepco-high-voltage", plan: "basic", period: SEPTEMBER, usage });
  await fill(page, {
    "/area": "tokyo",
    "/kind": "kW",
    "/basic/price": 2530,
    "/energy/blocks/0/price": "",
    "/rest": 17.43,
  });
  await fill(page, { "/voltage": "high" });
  await screenshot(page, "tariff-form-390-high-voltage");
  const typed = await billOnForm(page, { period: SEPTEMBER, usage });
  assert.deepEqual([typed.total, typed.contractKw], [listed.total, listed.contractKw]);

  await fill(page, { "/voltage": "" });
  const low = await billOnForm(page, { period: SEPTEMBER, contract: { kw: 150 }, usage: { kwh: 40_000 } });
  assert.ok(
    low.assumptions.some(({ code }) => code === "outside-plan-scope"),
    "150 kW at low voltage is not billed in silence",
  );

  await fill(page, { "/base": "tepco-high-voltage/basic" });
  assert.equal((await billOnForm(page, { period: SEPTEMBER, usage })).total, listed.total);

  await fill(page, { "/area": "kansai" });
  await settled(page);
  await fill(page, { "/voltage": "high", "/basic/price": 2000, "/rest": 17 });
  const { units } = JSON.parse(readFileSync(new URL("frozen-prices/units.json", import.meta.url), "utf8"));
  const published = units.find((each) => each.tariff === "kansai-high-voltage" && each.billingMonth === "2026-09");
  const kansai = await billOnForm(page, { period: SEPTEMBER, usage });
  assert.equal(kansai.adjustmentUnit, (published.unit - (published.includesRelief ? 0 : 2.3)).toFixed(2));
});

test("a retailer makes one file of two areas with a revision and a campaign, and opens it again", async (t) => {
  const page = await openSite(t, { view: "own-plan" });
  const report = page.locator('[data-section="report"]');
  const add = async (said) => {
    await press(page, "add-plan");
    await report.getByText(said).waitFor();
  };
  const downloaded = async (from) => {
    const [download] = await Promise.all([from.waitForEvent("download"), press(from, "save-tariff")]);
    return readFileSync(await download.path(), "utf8");
  };
  await fill(page, { "/area": "tokyo", "/name": "おうち", "/basic/price": 300, "/rest": 39 });
  await fill(page, { "/energy/blocks/0/price": 29, "/energy/blocks/1/price": 35.5 });
  await page.getByText("小売電気事業者の方").click();
  // 900 + 120 × 29 + 140 × 35
  await fill(page, {
    "/leaflet/contract/amperes": 30,
    "/leaflet/usage/kwh": 260,
    "/leaflet/total": "9,280",
    "/leaflet/covers": "neither",
  });
  const leaflet = page.locator('[data-section="leaflet"]');
  await leaflet.getByText("この単価では 9,350円 になり、パンフレットの 9,280円 と合いません").waitFor();
  await fill(page, { "/energy/blocks/1/price": 35 });
  await leaflet.getByText("一致しました").waitFor();

  await press(page, "add-plan");
  assert.match(await errorAt(page, "/from").innerText(), /適用開始日/);
  await fill(page, { "/from": "2026/4/1" });
  await add("おうち（2026年4月1日から）を入れました");
  await page.getByRole("button", { name: /改定/ }).click();
  await fill(page, { "/from": "2026/11/1", "/basic/price": 380, "/campaigns": 1 });
  await fill(page, { "/campaigns/0/name": "はじめて割", "/campaigns/0/size": 500, "/campaigns/0/months": 6 });
  await add("おうち（2026年11月1日から）を入れました");
  await fill(page, { "/area": "kyushu" });
  await settled(page);
  await fill(page, { "/energy/blocks/1/price": 3.5 });
  await press(page, "add-plan");
  await page.getByText("通常の範囲を外れた数字（3.5").waitFor();
  await fill(page, { "/energy/blocks/1/price": 24, "/follows": "announced" });
  await add("を入れました");
  await page.locator(".book > li").nth(2).waitFor();
  await press(page, "save-tariff");
  assert.equal(await errorAt(page, "/company").innerText(), "入力してください。");
  await fill(page, { "/company": "あおぞら電力", "/id": "aozora" });
  await assertAccessible(page);
  await assertNoSidewaysScroll(page);
  await screenshot(page, "tariff-form-390");

  const text = await downloaded(page);
  assert.deepEqual(engine.checkTariff(text).warnings, []);
  const [tokyo, kyushu] = engine.addTariff(text).plans;
  assert.deepEqual(
    [tokyo.area, tokyo.versions.map(({ from }) => from), kyushu.area],
    ["tokyo", ["2026-04-01", "2026-11-01"], "kyushu"],
  );
  const home = { tariff: "aozora", plan: tokyo.id, contract: { amperes: 30 } };
  const totalOf = (period, plan = tokyo.id) =>
    engine.bill({ ...home, plan, period, usage: { kwh: 260 }, prices: { adjustmentUnit: 0, levy: 0 } }).total;
  const december = { from: "2026-11-10", to: "2026-12-09" };
  assert.deepEqual([totalOf(SEPTEMBER), totalOf(december)], [9280, 9520]);
  const { yearly, campaign } = engine.quote({ ...home, kwh: 260, date: "2026-12-21" }).plan;
  assert.equal(yearly - campaign.firstYear.total, 3000);
  const unit = { tariff: "aozora", plan: kyushu.id, billingMonth: "2026-12", unit: "1.50", includesRelief: false };
  engine.addPrices({
    format: "denkidai-prices",
    formatVersion: 1,
    checked: "2026-12-21",
    units: [{ ...unit, basis: "published", source: "notice" }],
  });
  assert.equal(engine.adjustment({ tariff: "aozora", plan: kyushu.id, billingMonth: "2026-12" }).unit, "1.50");

  const other = await openSite(t, { view: "own-plan", viewport: DESKTOP });
  await other.getByText("小売電気事業者の方").click();
  const open = (content) =>
    other
      .locator('[data-section="retailer"] input[type=file]')
      .setInputFiles({ name: "aozora.json", mimeType: "application/json", buffer: Buffer.from(content) });
  await open(text.replace('"area": "tokyo"', '"area": "tokyo", "aliases": ["青空"]'));
  await other.getByText("エディターで直してください").waitFor();
  await open(text);
  await other
    .getByRole("button", { name: /11月1日から: 編集/ })
    .first()
    .click();
  assert.equal(await field(other, "/basic/price").inputValue(), "380");
  await screenshot(other, "tariff-form-1280");
  assert.equal(await downloaded(other), text);
});
