// The kiosk, opened from file:// and worked by its buttons.
import assert from "node:assert/strict";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { frozenKiosk } from "./frozen-prices.mjs";
import { assertAccessible, DESKTOP, openPage, ROOT, screenshot, shownTotal } from "./support.mjs";

// Test files run side by side, so the copy is put in place whole.
const copy = join(ROOT, "build/kiosk-frozen.html");
writeFileSync(`${copy}.${process.pid}`, frozenKiosk(readFileSync(join(ROOT, "build/kiosk.html"), "utf8")));
renameSync(`${copy}.${process.pid}`, copy);
export const KIOSK = pathToFileURL(copy).href;

export const atStep = (page, step) => page.locator(`main[data-step="${step}"]`).waitFor();
export const press = (page, name) => page.getByRole("button", { name }).first().click();

/** The texts in the kiosk's database, by name. */
export const stored = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open("denkidai-kiosk"));
    const records = database.transaction("records").objectStore("records");
    const [names, texts] = await Promise.all([records.getAllKeys(), records.getAll()].map(result));
    database.close();
    return Object.fromEntries(names.map((name, index) => [name, texts[index]]));
  });

export async function openKiosk(t, options = {}) {
  const page = await openPage(t, KIOSK, { viewport: DESKTOP, offline: true, ...options });
  await atStep(page, "start");
  return page;
}

export async function offerOnly(page, tariff) {
  await page.getByLabel("ご案内するプラン").selectOption(tariff);
  await page.getByText("設定を保存しました").waitFor();
}

export async function reopen(page) {
  await page.reload();
  await atStep(page, "start");
}

/** Presses the pad's keys. */
export async function tap(page, keys) {
  for (const key of keys) await page.locator(`[data-key="${key}"]`).click();
}

/** TEPCO's published model household, whose October 2026 bill is 8,275 yen. It ends on the usage step. */
export async function enterModelHome(page) {
  for (const name of ["見積りをはじめる", "関東", "従量電灯B", /^30/, "前の月", "前の月"]) await press(page, name);
  await page.keyboard.type("260");
}

/** That household's bill, from the start screen and back to it. */
export async function modelBill(page) {
  await enterModelHome(page);
  const total = await shownTotal(page);
  await press(page, "終了する");
  return total;
}

export async function enterPin(page, pin) {
  await page.keyboard.type(pin);
  await press(page, "決定");
}

/** Chooses the PIN if there is none. */
export async function openStaffMenu(page, pin = "0482") {
  await press(page, "スタッフ用");
  if (await page.getByText("新しい暗証番号").isVisible()) await enterPin(page, pin);
  await enterPin(page, pin);
  await atStep(page, "staff");
}

/** What the staff menu says once it has done its work. */
export async function report(page) {
  await page.locator('.report[aria-busy="false"] .notice').first().waitFor();
  return page.locator(".report").innerText();
}

/** No button is too small for a finger, nothing scrolls sideways, and the price date is in view. */
export async function checkScreen(page, name) {
  const faults = await page.evaluate(() => {
    const main = document.querySelector("main");
    const small = [...document.querySelectorAll("button")].filter((button) => {
      const { width, height } = button.getBoundingClientRect();
      return Math.min(width, height) < 48;
    });
    const { top, bottom } = document.querySelector(".price-date").getBoundingClientRect();
    return {
      small: small.map((button) => button.innerText),
      sideways: main.scrollWidth > main.clientWidth,
      dateHidden: top < 0 || bottom > innerHeight + 1,
    };
  });
  assert.deepEqual(faults, { small: [], sideways: false, dateHidden: false }, name);
  await assertAccessible(page, name);
  await screenshot(page, `kiosk-${page.viewportSize().width}-${name}`);
}

export async function loadFiles(page, files) {
  const bytes = (content) => (content.constructor === Object ? JSON.stringify(content) : content);
  const picked = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(bytes(content)),
  }));
  await page.locator("input[type=file]").setInputFiles(picked);
  return report(page);
}
