// Times a first visit to the built site, and typing there, on a throttled phone: `node tests/bench/first-bill.mjs`
import { cpus, loadavg } from "node:os";
import { launchChromium } from "../browser/browsers.mjs";
import { serve } from "../browser/server.mjs";

const RUNS = 11;
const CPU_SLOWDOWN = 4;
const KEYS = ["Backspace", "Backspace", "4", "5", "Backspace", "Backspace", "7", "4", "Backspace", "0"];
const KEY_GAP_MS = 200;
const SETTLE_MS = 2000;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

function noteFirstBill() {
  // The fields are in the HTML, so they can be typed into from the first paint.
  window.firstPaint = new Promise((resolve) => {
    const note = (entries) =>
      entries.getEntriesByName("first-contentful-paint").forEach((each) => resolve(each.startTime));
    new PerformanceObserver(note).observe({ type: "paint", buffered: true });
  });
  window.firstBill = new Promise((resolve) => {
    const look = () => {
      // A timer set in a frame's callback runs once that frame has been painted.
      if (document.querySelector(".statement")) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    look();
  });
}

/** The milliseconds of each task that handles a key, and of the longest task that follows it. */
async function keystrokes(browser, page) {
  await page.locator('[data-path="/usage/kwh"]').click();
  await page.keyboard.press("End");
  await page.waitForTimeout(SETTLE_MS);
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  for (const key of KEYS) {
    await page.keyboard.press(key);
    await page.waitForTimeout(KEY_GAP_MS);
  }
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const inputs = traceEvents.filter(({ name, args }) => name === "EventDispatch" && args.data.type === "input");
  const tasks = traceEvents.filter(({ name, tid, dur }) => name === "RunTask" && tid === inputs[0].tid && dur);
  return inputs.map((input, index) => {
    const own = tasks.find(({ ts, dur }) => ts <= input.ts && input.ts < ts + dur);
    const after = tasks.filter(({ ts, dur }) => ts > input.ts && ts + dur < (inputs[index + 1]?.ts ?? Infinity));
    return { key: own.dur / 1000, after: Math.max(...after.map(({ dur }) => dur)) / 1000 };
  });
}

async function visit(browser, url) {
  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, isMobile: true, locale: "ja-JP" });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.addInitScript(noteFirstBill);
  await page.goto(url);
  const times = await page.evaluate(async () => {
    const painted = await window.firstBill;
    const engine = performance.getEntriesByType("resource").find(({ name }) => /\/bill-.*\.wasm$/.test(name));
    return { typeable: await window.firstPaint, painted, downloaded: engine.responseEnd };
  });
  await page.locator('main[aria-busy="false"]').waitFor({ timeout: 120_000 });
  const keys = await keystrokes(browser, page);
  await context.close();
  return { ...times, keys };
}

const host = await serve({ gzip: true });
const browser = await launchChromium();
const runs = [];
for (let run = 0; run < RUNS; run++) runs.push(await visit(browser, host.url));
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
await browser.close();
host.close();

for (const [name, key] of [
  ["form ready for typing", "typeable"],
  ["engine downloaded", "downloaded"],
  ["first bill painted", "painted"],
]) {
  const seconds = runs.map((times) => times[key] / 1000).sort((first, second) => first - second);
  const [least, median, most] = [0, RUNS >> 1, RUNS - 1].map((index) => seconds[index].toFixed(2));
  console.log(`${name}: median ${median} s of ${RUNS} visits (${least} to ${most})`);
}
for (const [name, part] of [
  ["a key's own task", "key"],
  ["the longest task after it", "after"],
]) {
  const times = runs.flatMap(({ keys }) => keys.map((each) => each[part])).sort((first, second) => first - second);
  const [median, most] = [times[times.length >> 1], times.at(-1)].map((time) => time.toFixed(1));
  console.log(`${name}: median ${median} ms of ${times.length} keys (at most ${most})`);
}
