// The usage view: files in, what was understood, and the bill.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "./frozen-prices.mjs";
import { dailyFiles, workbook } from "../node/usage-writers.mjs";
import { choosePlan } from "./support.mjs";
import { assertAccessible, assertNoSidewaysScroll, DESKTOP, field, fill, goTo, openAllSections } from "./support.mjs";
import { openSite, PHONE, reload, ROOT, screenshot, shownTotal } from "./support.mjs";

const engine = await load();
const sample = (name, folder = "usage") => join(ROOT, "tests/cases", folder, name);
const pick = (page, files) => page.locator('.usage input[type="file"]').setInputFiles(files);
const usageShown = (page, kwh) => page.locator(`[data-usage-total="${kwh}"]`).waitFor();
const totalShown = (page, yen) => page.locator(`[data-total="${yen}"]`).waitFor();
const billOf = (period, kwh) =>
  engine.bill({ tariff: "tepco", plan: "metered-b", contract: { amperes: 30 }, period, usage: { kwh } }).total;

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    for (const { name, text } of list) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.locator(".usage .drop").dispatchEvent("drop", { dataTransfer });
}

async function paste(page, text) {
  await openAllSections(page);
  await page.locator("#usage-text").fill(text);
  await page.getByRole("button", { name: "読み込む", exact: true }).click();
}

test("a year dropped as 365 daily files gives the right bill", async (t) => {
  const page = await openSite(t, { view: "usage", viewport: DESKTOP });
  // 9.6 kWh a day, except 14.4 on the 31 days of July.
  const july = (day) => day >= 273 && day < 304;
  await drop(
    page,
    dailyFiles("2025-10-01", 365, (day, slot) => (slot % 2 ? 0.1 : july(day) ? 0.5 : 0.3)),
  );
  await usageShown(page, "3652.8");
  await totalShown(page, billOf({ from: "2026-09-01", to: "2026-09-30" }, 288));
  await field(page, "/readingDay").selectOption("10");
  await field(page, "/period").selectOption("2026-07-10/2026-08-09");
  await totalShown(page, billOf({ from: "2026-07-10", to: "2026-08-09" }, 403));
  await screenshot(page, "usage-desktop");
  assert.doesNotMatch(await page.content(), /345678901/);
  const shown = await shownTotal(page);
  await goTo(page, "bill");
  assert.equal(await shownTotal(page), shown);
});

test("gaps need a choice, guesses can be changed, and a failed read loses nothing", async (t) => {
  const page = await openSite(t, { view: "usage", viewport: PHONE });
  await pick(page, [sample("ends-0630.csv"), sample("ends-0701.csv")]);
  await usageShown(page, "80");
  assert.equal(await page.locator("[data-total]").getAttribute("data-total"), "");
  await field(page, "/usage/intervals/fill").selectOption("zero");
  const total = billOf({ from: "2026-06-30", to: "2026-07-01" }, 80);
  await totalShown(page, total);
  await field(page, "/unit").selectOption("kW");
  await usageShown(page, "40");
  await field(page, "/unit").selectOption("");
  await usageShown(page, "80");

  await drop(page, [{ name: "<img src=x>.csv", text: "hello" }]);
  await page.locator(".notice.error", { hasText: "<img src=x>.csv" }).waitFor();
  await usageShown(page, "80");
  await totalShown(page, total);
  await screenshot(page, "usage-phone");

  await openAllSections(page);
  await assertAccessible(page, "ja");
  await page.getByRole("button", { name: "English" }).click();
  await page.getByText("No table of usage was found").waitFor();
  await page.getByText("No unit is given").waitFor();
  await assertAccessible(page, "en");
  await assertNoSidewaysScroll(page);
});

test("a pasted table without a year gets a question, and is kept over a reload", async (t) => {
  const page = await openSite(t, { view: "usage", viewport: PHONE });
  await paste(page, "8月\t３１０\n9月\t260 kWh");
  await field(page, "/year").fill("２０２６");
  await assertAccessible(page);
  await screenshot(page, "usage-question");
  await field(page, "/year").press("Enter");
  await usageShown(page, "570");
  await field(page, "/readingDay").selectOption("10");
  const total = billOf({ from: "2026-08-10", to: "2026-09-09" }, 260);
  await totalShown(page, total);
  await reload(page);
  await totalShown(page, total);
  await page.locator(".loaded button").click();
  await page.locator("[data-total]").waitFor({ state: "detached" });
});

test("a doubtful file gets a question with each answer's kWh", async (t) => {
  const page = await openSite(t, { view: "usage", viewport: PHONE });
  await pick(page, sample("few-daily-readings.csv", "usage-reports"));
  await page.getByRole("button", { name: /時間ごとの使用量.*41,350/ }).waitFor();
  await screenshot(page, "usage-choices");
  await page.getByRole("button", { name: /メーターの積算値.*90\.575/ }).click();
  await usageShown(page, "90.575");
});

test("a workbook of daily totals bills over typed dates", async (t) => {
  const page = await openSite(t, { view: "usage" });
  const days = Array.from({ length: 62 }, (_, day) => [{ serial: 46204 + day }, 10]);
  const buffer = Buffer.from(workbook({ 日別: [["日付", "使用量(kWh)"], ...days] }));
  await pick(page, { name: "days.xlsx", mimeType: "application/octet-stream", buffer });
  await usageShown(page, "620");
  await fill(page, { "/period/from": "2026/7/14", "/period/to": "2026/8/12" });
  await totalShown(page, billOf({ from: "2026-07-14", to: "2026-08-12" }, 300));
});

test("a factory chooses among its supply points, and changes the multiplier", async (t) => {
  const page = await openSite(t, { view: "usage" });
  assert.equal(await page.locator('.usage input[type="file"]').getAttribute("accept"), null);
  const table = (point, multiplier) =>
    `供給地点特定番号,030011100000000000000${point}\n乗率,${multiplier}\n検針日,指示数\n2026/8/1,100\n2026/9/1,103`;
  await drop(page, [{ name: "plant.csv", text: `${table(1, 10)}\n${table(2, 60)}` }]);
  const second = page.getByRole("button", { name: /地点2（…0002）.*180/ });
  await second.waitFor();
  await screenshot(page, "usage-points");
  await second.click();
  await usageShown(page, "180");
  await page.getByText("×60").waitFor();
  await field(page, "/supplyPoint").selectOption("sum");
  await usageShown(page, "210");
  await field(page, "/multiplier").fill("４０");
  await usageShown(page, "240");
  await field(page, "/multiplier").fill("0");
  await page.locator('[data-path="/multiplier"][aria-invalid="true"]').waitFor();
  await totalShown(page, billOf({ from: "2026-08-01", to: "2026-08-31" }, 240));
  await screenshot(page, "usage-multiplier");
  await assertAccessible(page);
  assert.doesNotMatch(await page.content(), /0300111/);
});

test("a home with panels sees what it sold, and is paid for it", async (t) => {
  const page = await openSite(t, { view: "usage", viewport: DESKTOP });
  const hours = Array.from({ length: 30 * 24 }, (_, hour) => {
    const sunny = hour % 24 >= 9 && hour % 24 < 15;
    return `2026/9/${1 + Math.floor(hour / 24)} ${hour % 24}:00,${sunny ? "0,1500,2000" : "500,0,0"}`;
  });
  await drop(page, [{ name: "hems.csv", text: ["計測日時,主幹買電,主幹売電,太陽光発電", ...hours].join("\n") }]);
  await usageShown(page, "270");
  assert.match(await page.locator(".usage .facts").first().innerText(), /売電量\s+270\s*kWh\s+発電量\s+360\s*kWh/);
  await fill(page, { "/contract/exportPrice": "16" });
  await page.locator(".apart", { hasText: "4,320" }).waitFor();
  await totalShown(page, billOf({ from: "2026-09-01", to: "2026-09-30" }, 270));
  await screenshot(page, "usage-solar");
});

test("a file's bands are matched to those of the plan", async (t) => {
  const page = await openSite(t);
  await choosePlan(page, "tepco", "smart-life-s");
  await goTo(page, "usage");
  await paste(page, "年月,デイ,リビング,ナイト\n2026年9月,50,100,200");
  await usageShown(page, "350");
  await fill(page, { "/contract/amperes": "40", "/bands/1": "day" });
  const request = { tariff: "tepco", plan: "smart-life-s", contract: { amperes: 40 } };
  const period = { from: "2026-09-01", to: "2026-09-30" };
  await totalShown(page, engine.bill({ ...request, period, usage: { bands: { day: 150, night: 200 } } }).total);
  await screenshot(page, "usage-bands");
});

test("a workbook's dates stay as written, in Japan and in the west", async (t) => {
  for (const timezoneId of ["Asia/Tokyo", "America/Los_Angeles"]) {
    const page = await openSite(t, { view: "usage", timezoneId });
    await pick(page, sample("iso-dates.xlsx", "workbooks"));
    await usageShown(page, "37.9");
    await totalShown(page, billOf({ from: "2026-07-01", to: "2026-07-02" }, 37.9));
  }
});

test("two floors can be added up, and the answer can be changed afterwards", async (t) => {
  const page = await openSite(t, { view: "usage" });
  await paste(page, "日付,1階 使用量(kWh),2階 使用量(kWh)\n2026/7/1,9,4\n2026/7/2,11,5");
  await page.getByRole("button", { name: "これらの列の合計" }).click();
  await usageShown(page, 29);
  await openAllSections(page);
  assert.equal(await field(page, "/column").inputValue(), "2+3");
  await field(page, "/column").selectOption("2階 使用量(kWh)");
  await usageShown(page, 9);
});
