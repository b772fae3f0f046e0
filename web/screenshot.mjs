// Takes the README's picture of the built site: `node web/screenshot.mjs`
import { launchChromium } from "../tests/browser/browsers.mjs";
import { ROOT, serve } from "../tests/browser/server.mjs";

const host = await serve();
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1100, height: 800 }, locale: "ja-JP" });
// TEPCO's published model household, so the total in the picture can be checked.
await page.goto(`${host.url}#bill:/period/from=2026-09-10&bill:/period/to=2026-10-09&v=1`);
await page.locator(".statement").waitFor();
await page.screenshot({ path: `${ROOT}docs/screenshot.png` });
await browser.close();
host.close();
