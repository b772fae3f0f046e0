// Takes the README's picture of the built site: `node web/screenshot.mjs [FOLDER]`
import { launchChromium } from "../tests/browser/browsers.mjs";
import { ROOT, serve } from "../tests/browser/server.mjs";

const host = await serve({ folder: process.argv[2] });
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1100, height: 940 }, locale: "en-US" });
// TEPCO's published model household, so the total in the picture can be checked.
const inputs = "bill:/period/from=2026-09-10&bill:/period/to=2026-10-09";
await page.goto(`${host.url}#${inputs}&v=1`);
await page.locator('[data-action="adoptLink"]').click();
await page.getByRole("button", { name: "Close" }).click();
await page.locator(".statement").waitFor();
await page.waitForLoadState("networkidle");
await page.screenshot({ path: `${ROOT}docs/screenshot.png` });
await browser.close();
host.close();
