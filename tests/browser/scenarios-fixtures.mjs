// A site with made-up plans whose years are short sums, and the steps that the tests of its comparison share.
import { readFileSync } from "node:fs";
import { field, openSite } from "./support.mjs";

const named = (ja, en) => ({ ja, en });

export function madeUpPlan(name, perTenAmperes, energy, { version, ...rest } = {}) {
  const basic = { clause: "§1", per: "10A", price: perTenAmperes };
  const prices = { from: "2024-01-01", basis: "user-supplied", basic, energy: { clause: "§2", ...energy } };
  return { name, scope: { use: "lighting" }, versions: [{ ...prices, ...version }], ...rest };
}

export const publishedUnit = (billingMonth, unit) => ({
  billingMonth,
  unit,
  includesRelief: false,
  basis: "published",
  source: "made up",
});

/** 0.20 yen a kWh for each 1,000 yen that crude oil stands above 50,000, up to 60,000. */
const FUEL = { clause: "§3", weights: { crude: "1" }, basePrice: 50000, cap: 60000, unit: "0.2" };
const BANDS = {
  clause: "§4",
  list: [
    { id: "day", name: named("昼間", "Day"), times: "rest" },
    { id: "night", name: named("夜間", "Night"), times: [{ from: "00:00", to: "12:00" }] },
  ],
};

export function madeUpTariff(id, plans, rest = {}) {
  const name = named("架空でんき", "Made-up Power");
  const head = { format: "denkidai-tariff", formatVersion: 1, id, name, area: "tokyo", checked: "2026-12-01" };
  return { ...head, source: { title: name }, plans, ...rest };
}

export const PLANS = {
  standard: madeUpPlan(named("標準", "Standard"), "300", { price: "30" }, { fuelAdjustment: FUEL }),
  saver: madeUpPlan(named("たっぷり", "Saver"), "500", { price: "27" }),
  night: madeUpPlan(named("夜トク", "Night"), "300", { bands: { day: "44", night: "20" } }, { timeBands: BANDS }),
  old: madeUpPlan(named("=旧プラン", "=Old"), "100", { price: "20" }, { version: { to: "2026-10-31" } }),
  motors: madeUpPlan(named("動力", "Motors"), "100", { price: "10" }, { scope: { use: "power" } }),
};

const PRICES = {
  format: "denkidai-prices",
  formatVersion: 1,
  checked: "2026-12-01",
  fuel: [
    { from: "2026-06", to: "2026-08" },
    { from: "2026-07", to: "2026-09" },
  ].map((window) => ({ window, crude: 50000, lng: 50000, coal: 20000, basis: "published", source: "made up" })),
};

const even = (list, count) => Array.from({ length: count }, (_, index) => [`scenarios:/profile/${list}/${index}`, "1"]);

export const link = (values) => `#${new URLSearchParams({ view: "scenarios", ...values, v: "1" })}`;

/**
 * 30 A and 300 kWh in 30 days, on a profile that is even over the year and the day: 10 kWh on each of 365 days.
 * The levy of 4.18 is cut each month: 7 × ⌊1,295.8⌋ + 4 × 1,254 + ⌊1,170.4⌋ = 15,251 yen.
 */
export function openMadeUp(t, values = {}, { plans = PLANS, tariff, ...options } = {}) {
  const config = { tariffs: ["plans.json"], prices: ["prices.json"] };
  const files = { "config.json": config, "plans.json": madeUpTariff("made-up", plans, tariff), "prices.json": PRICES };
  const fragment = link({
    "bill:/tariff": "made-up",
    "bill:/plan": "standard",
    "bill:/contract/amperes": "30",
    "bill:/usage/kwh": "300",
    ...Object.fromEntries([...even("months", 12), ...even("workday", 24), ...even("dayOff", 24)]),
    ...values,
  });
  const texts = Object.entries(files).map(([name, content]) => [name, JSON.stringify(content)]);
  return openSite(t, { fragment, files: Object.fromEntries(texts), ...options });
}

export const show = (page, screen) => field(page, "/screen").locator(`[value="${screen}"]`).check();

/** Moves a slider by the keyboard. */
export async function nudge(page, path, stops) {
  await page.locator(`input[type=range][data-path="${path}"]`).focus();
  for (let step = 0; step < Math.abs(stops); step++) await page.keyboard.press(stops > 0 ? "ArrowRight" : "ArrowLeft");
}

export const shownVerdict = (page) => page.locator(".verdict-headline").first().innerText();
export const verdictText = (page) => page.locator(".verdict-card").first().innerText();
export const totalOn = async (page, plan) =>
  Number(await page.locator(`[data-plan="${plan}"]`).getAttribute("data-total"));

/** Each match's text with single spaces, whether or not its section is open. */
export const textsOf = async (locator) =>
  (await locator.allTextContents()).map((text) => text.replace(/\s+/g, " ").trim());

export const rowsOf = (locator) =>
  locator
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim())));

export async function savedCsv(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(`[data-csv="${name}"]`).click()]);
  return readFileSync(await download.path());
}
