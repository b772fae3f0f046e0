// How long a bill takes to read from a screenshot and from a photo, and how many are read right.
// `COUNT` sets the number of bills in each layout.
import { load } from "denkidai";
import { BillFileReader } from "denkidai/bill-files";
import { nodeTools } from "denkidai/bill-files/node";
import { launchChromium } from "../browser/browsers.mjs";
import { TODAY } from "../node/bill-texts/bills.mjs";
import { LATER_LAYOUTS } from "../node/bill-texts/later-layouts.mjs";
import { photoOf, showBill, STYLES } from "../node/bill-texts/pictures.mjs";
import { isRight, printedBills } from "../node/bill-texts/trials.mjs";

const MAX_SCREENSHOT_SECONDS = 10;

async function drawnBills(engine) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 640, height: 400 }, deviceScaleFactor: 2 });
  const styles = Object.values(STYLES);
  const drawn = [];
  for (const [seed, layout] of Object.values(LATER_LAYOUTS).entries()) {
    for (const { bill, clean } of printedBills(engine, layout, 1000 * seed + 7, Number(process.env.COUNT ?? 2))) {
      const turn = drawn.length;
      await showBill(page, clean, styles[turn % styles.length]);
      const screenshot = await page.screenshot({ fullPage: true });
      await showBill(page, clean, styles[turn % 2]);
      const tilt = { degrees: [3, -2, 5, -4][turn % 4], sideways: turn % 3 === 0 };
      const photo = await photoOf(await page.screenshot({ fullPage: true }), tilt);
      drawn.push({ bill, files: { pdf: await page.pdf(), screenshot, photo } });
    }
  }
  await browser.close();
  return drawn;
}

export async function run() {
  const engine = await load();
  const reader = new BillFileReader(engine, nodeTools("en"));
  const drawn = await drawnBills(engine);
  const read = (file) => reader.read(file, { today: TODAY }).catch(() => ({ reading: {} }));
  await read(drawn[0].files.screenshot);
  console.log("\nReading a bill, once the model is loaded");
  for (const kind of ["pdf", "screenshot", "photo"]) {
    const seconds = [];
    const counts = { right: 0, matched: 0, "wrongly matched": 0 };
    for (const { bill, files } of drawn) {
      const start = performance.now();
      const { reading } = await read(files[kind]);
      seconds.push((performance.now() - start) / 1000);
      if (isRight(reading, bill)) counts.right++;
      if (reading.status === "matched") counts[isRight(reading, bill) ? "matched" : "wrongly matched"]++;
    }
    seconds.sort((a, b) => a - b);
    const shares = Object.entries(counts).map(([name, count]) => `${count} ${name}`);
    const times = `median ${seconds[seconds.length >> 1].toFixed(1)} s, longest ${seconds.at(-1).toFixed(1)} s`;
    console.log(`  ${kind}: of ${drawn.length}, ${shares.join(", ")}; ${times}`);
    if (counts["wrongly matched"] > 0 || (kind === "screenshot" && seconds.at(-1) > MAX_SCREENSHOT_SECONDS))
      process.exitCode = 1;
  }
  reader.close();
}
