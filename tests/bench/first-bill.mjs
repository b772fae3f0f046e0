// Times a first visit to the built site, up to the painted bill, on a throttled phone: `node tests/bench/first-bill.mjs`
import { cpus, loadavg } from "node:os";
import { launchChromium } from "../browser/browsers.mjs";
import { serve } from "../browser/server.mjs";

const RUNS = 5;
const CPU_SLOWDOWN = 4;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

function noteFirstBill() {
  window.firstBill = new Promise((resolve) => {
    const look = () => {
      // A timer set in a frame's callback runs once that frame has been painted.
      if (document.querySelector(".statement")) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    look();
  });
}

async function visit(browser, url) {
  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, isMobile: true });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.addInitScript(noteFirstBill);
  await page.goto(url);
  const times = await page.evaluate(async () => {
    const painted = await window.firstBill;
    const engine = performance.getEntriesByType("resource").find(({ name }) => name.endsWith(".wasm"));
    return { painted, downloaded: engine.responseEnd };
  });
  await context.close();
  return times;
}

const host = await serve({ gzip: true });
const browser = await launchChromium();
const runs = [];
for (let run = 0; run < RUNS; run++) runs.push(await visit(browser, host.url));
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
await browser.close();
host.close();

for (const [name, key] of [
  ["engine downloaded", "downloaded"],
  ["first bill painted", "painted"],
]) {
  const seconds = runs.map((times) => times[key] / 1000).sort((first, second) => first - second);
  const [least, median, most] = [0, RUNS >> 1, RUNS - 1].map((index) => seconds[index].toFixed(2));
  console.log(`${name}: median ${median} s of ${RUNS} visits (${least} to ${most})`);
}
