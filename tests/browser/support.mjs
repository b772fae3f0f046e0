// What browser tests share: a page that fails its test on any error or foreign request, and checks on that page.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { after } from "node:test";
import { launchChromium } from "./browsers.mjs";
import { frozenFile } from "./frozen-prices.mjs";
import { ROOT, serve as serveFolder } from "./server.mjs";

export { launchFirefox } from "./browsers.mjs";
export { ROOT };

export const serve = (options) => serveFolder({ edit: frozenFile, ...options });

export const NOW = "2026-12-21T12:00:00+09:00";
export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

let browser;
after(async () => (await browser)?.close());

/**
 * Opens `url` in a new profile, closed with the test `t`. Timers run, but the date stays `now` (`null` leaves the clock
 * alone). `origins` may be contacted besides the page's own, and console errors that match `tolerate` are expected.
 * Other options go to Playwright's `newContext`.
 */
export async function openPage(t, url, { now = NOW, origins = [], tolerate, ...options } = {}) {
  browser ??= launchChromium();
  const context = await (
    await browser
  ).newContext({ viewport: PHONE, locale: "ja-JP", serviceWorkers: "block", ...options });
  context.setDefaultTimeout(Number(process.env.BROWSER_TIMEOUT_MS ?? 60_000));
  const faults = [];
  const allowed = [new URL(url).origin, ...origins];
  context.on("weberror", (error) => faults.push(error.error().stack));
  context.on("console", (message) => {
    if (message.type() === "error" && !tolerate?.test(message.text())) faults.push(message.text());
  });
  context.on("request", (request) => {
    const { protocol, origin } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && !allowed.includes(origin)) faults.push(`Foreign request: ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  if (now) {
    // Playwright's clock hides how the page was reached.
    await context.addInitScript(() => (window.entriesByType = performance.getEntriesByType.bind(performance)));
    await context.clock.setFixedTime(now);
    await context.addInitScript(() => (performance.getEntriesByType = window.entriesByType));
  }
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

export const ready = (page) => page.locator('main[aria-busy="false"]').waitFor();

/** Serves the built site and opens it on `view`. `files` lays content over the site's own; the host is `page.host`. */
export async function openSite(t, { view, fragment = view ? `#view=${view}` : "", files = {}, ...options } = {}) {
  const host = await serve();
  for (const [name, content] of Object.entries(files)) host.files.set(name, content);
  const page = await openPage(t, host.url + fragment, options).finally(() => t.after(host.close));
  await ready(page);
  return Object.assign(page, { host });
}

/** Reloads the site once it has stored its last change. */
export async function reload(page) {
  await ready(page);
  await page.reload();
  await ready(page);
}

export async function goTo(page, view) {
  const link = page.locator(`nav a[href="#view=${view}"]`);
  if (!(await link.isVisible())) await page.locator("nav summary").click();
  await link.click();
  await page.locator(`main[data-view="${view}"][aria-busy="false"]`).waitFor();
}

/** A form's control, by its JSON Pointer. */
export const field = (page, path) => page.locator(`[data-path="${path}"]`);

/** Finds a plan in the search box and takes it. Without `plan`, it takes the tariff's first result. */
export async function choosePlan(page, tariff, plan) {
  const box = page.locator("#plan-search");
  await box.evaluate((control) => control.closest("details")?.setAttribute("open", ""));
  await box.fill(tariff);
  await ready(page);
  await page
    .locator(`[role=option][data-tariff="${tariff}"]${plan ? `[data-plan="${plan}"]` : ""}`)
    .first()
    .click();
  await ready(page);
}

/** Fills in text boxes and lists by their JSON Pointers, opening the sections that hold them. */
export async function fill(page, values) {
  for (const [path, value] of Object.entries(values)) {
    if (path === "/tariff" && (await page.locator("#plan-search").count()) > 0) {
      await choosePlan(page, value, values["/plan"]);
      continue;
    }
    const tag = await field(page, path).evaluate((control) => {
      for (let box = control.closest("details"); box; box = box.parentElement?.closest("details")) box.open = true;
      return control.type === "checkbox" ? "CHECKBOX" : control.tagName;
    });
    if (tag === "SELECT") await field(page, path).selectOption(String(value));
    else if (tag === "FIELDSET") await field(page, path).locator(`[value="${value}"]`).check();
    else if (tag === "CHECKBOX") await field(page, path).setChecked(value);
    else if (tag === "BUTTON") for (let row = 0; row < value; row++) await field(page, path).click();
    else await field(page, path).fill(String(value));
  }
}

/** Waits for the drawing that follows a key. */
export const drawn = (page) => page.locator("#app[aria-busy]").waitFor({ state: "detached" });

/** The first total as the customer reads it, such as `8,634円`. */
export async function shownTotal(page) {
  await drawn(page);
  return (await page.locator(".total-amount").first().innerText()).replace(/\s/g, "");
}

export const openAllSections = (page) =>
  page.locator("details:not(.menu)").evaluateAll((all) => all.forEach((details) => (details.open = true)));

/** No violation of WCAG 2.2 AA that axe can find. */
export async function assertAccessible(page, where = "") {
  if (!(await page.evaluate(() => "axe" in globalThis))) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  }
  const found = await page.evaluate(async () => {
    scrollTo(0, 0);
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await globalThis.axe.run({ runOnly, resultTypes: ["violations"], preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
  });
  assert.deepEqual(found, [], `${where}\n${found.join("\n")}`);
}

export async function assertNoSidewaysScroll(page, where = "") {
  const excess = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  assert.equal(excess, 0, `${where} scrolls sideways by ${excess} px`);
}

/** Writes build/screenshots/NAME.png. */
export async function screenshot(page, name, options = {}) {
  mkdirSync(join(ROOT, "build/screenshots"), { recursive: true });
  await page.screenshot({ path: join(ROOT, "build/screenshots", `${name}.png`), fullPage: true, ...options });
}
