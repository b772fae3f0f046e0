// Inputs that the website's tests share.
import { fill, ready } from "./support.mjs";

/** TEPCO's published model household for the October 2026 bill: 8,275 yen. */
export const MODEL_HOME = {
  "/period/from": "2026-09-10",
  "/period/to": "2026-10-09",
  "/contract/amperes": "30",
  "/usage/kwh": "260",
};

/** Made-up prices. For the model household: 300 × 3 + (30 − relief 3.50) × 260 + levy ⌊4.18 × 260⌋ = 8,876 yen. */
export function flatTariff({ price = "30", name = "架空でんき", ...rest } = {}) {
  const version = {
    from: "2026-01-01",
    basis: "user-supplied",
    basic: { clause: "§1", per: "10A", price: "300" },
    energy: { clause: "§2", blocks: [{ price }] },
  };
  const names = { ja: name, en: name };
  return {
    format: "denkidai-tariff",
    formatVersion: 1,
    id: "flat-example",
    name: names,
    area: "tokyo",
    source: { title: names },
    checked: "2026-12-01",
    plans: { flat: { name: names, versions: [version] } },
    ...rest,
  };
}

/** A made-up levy of 5 yen. It takes the model household from 8,275 to 8,275 − 1,086 + 1,300 = 8,489 yen. */
export const LEVY_FILE = {
  format: "denkidai-prices",
  formatVersion: 1,
  checked: "2026-12-01",
  levy: [{ billingMonths: { from: "2026-05", to: "2027-04" }, unit: "5.00", basis: "published", source: "made up" }],
};

/** Picks a file in the page's loader and waits for its verdict. */
export async function loadFile(page, name, content) {
  const buffer = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
  await page.locator("#section-files").evaluate((details) => (details.open = true));
  await page
    .locator("#section-files input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer });
  await page.locator("#section-files .notice", { hasText: name }).waitFor();
}

export async function sharedLink(page) {
  await page.locator("#share").click();
  return page.locator("#link").inputValue();
}

/** Fills in the record's form and submits it. */
export async function addBill(page, values) {
  await fill(page.locator(".record form"), values);
  await page.locator("#add-month").click();
  await ready(page);
}

/** The record's rows, newest first, such as `2026年10月分 260 kWh 8,275円`. */
export const recordedMonths = async (page) =>
  (await page.locator(".record [data-month] > summary").allInnerTexts()).map((text) =>
    text.replace(/\s+/g, " ").trim(),
  );
