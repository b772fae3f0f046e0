// The main paths of the site, the quote and the kiosk in Firefox and WebKit. Each must come to the 9,738 yen that TEPCO
// announced for its model household's bill of December 2026.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { verifyQuote } from "denkidai";
import { load } from "./frozen-prices.mjs";
import { KIOSK } from "./kiosk-support.mjs";
import { CORS } from "./quote-support.mjs";
import { NOW, ROOT, serve } from "./support.mjs";
import { BROWSERS, openTab } from "./tabs.mjs";

const TOTAL = [".total-amount", /^9,738円$/];
const DECEMBER = "bill:/period/from=2026-11-10&bill:/period/to=2026-12-09";
const engine = await load();

async function hosted(t, options) {
  const host = await serve(options);
  t.after(host.close);
  return host;
}

/** What the server sent, which no browser's own count can hide: each file once, and `module` as the first wasm. */
function assertSentOnce(t, host, folder, module) {
  const names = host.requests.map((request) => request.replace(/^GET \/some\/where\/|\?.*/g, "") || "index.html");
  const sent = names.filter((name) => !host.files.has(name) && !/favicon|icon/.test(name));
  assert.deepEqual(sent, [...new Set(sent)]);
  assert.equal(/([a-z]+)-[^/]+\.wasm$/.exec(sent.find((name) => name.endsWith(".wasm")))[1], module);
  const bytes = sent.reduce((sum, name) => sum + gzipSync(readFileSync(join(ROOT, folder, name))).length, 0);
  t.diagnostic(`${sent.length} files, ${(bytes / 1000).toFixed(1)} KB gzipped`);
  return sent;
}

for (const name of Object.keys(BROWSERS)) {
  describe(name, () => {
    let tab;
    before(async () => (tab = await openTab(name)));
    after(() => tab?.close());

    test("the site bills on one download of each file, keeps the inputs and ranks the plans", async (t) => {
      const host = await hosted(t);
      // The offline copy would ask for every file again, after the first bill.
      host.files.set("sw.js", 404);
      await tab.goto(`${host.url}#${DECEMBER}&bill:/usage/kwh=1&lang=en&v=1`);
      await tab.click("#language");
      await tab.replace('[data-path="/usage/kwh"]', "260");
      await tab.shows(...TOTAL);
      assertSentOnce(t, host, "build/site", "bill");
      await tab.click("[data-action=adoptLink]");
      await tab.click(".undoable .quiet");
      await tab.click('nav a[href="#view=scenarios"]');
      await tab.shows('main[data-view="scenarios"][aria-busy="false"]', /\d,\d{3}円/);
      await tab.goto(`${host.url}?again`);
      await tab.shows(...TOTAL);
    });

    test("the quote, from another origin, submits a value that a server verifies", async (t) => {
      const cdn = await hosted(t, { folder: "build/site/quote", headers: CORS });
      const host = await hosted(t, { folder: "build/none" });
      const form = '<form action="done.html"><denkidai-quote tariff="tepco" plan="metered-b" kwh="1"></denkidai-quote>';
      host.files.set("done.html", "<!doctype html><h1>done</h1>");
      host.files.set(
        "index.html",
        `<!doctype html><script>Date.now = () => ${Date.parse(NOW)}</script>
        <script src="${cdn.url}denkidai-quote.js" defer></script>${form}<button id="send">send</button></form>`,
      );
      await tab.goto(host.url);
      await tab.replace('[data-path="/kwh"]', "260");
      await tab.shows(...TOTAL);
      assert.equal(
        assertSentOnce(t, cdn, "build/site/quote", "quote").length,
        4,
        "the script, the wasm, prices and one tariff",
      );
      await tab.click("#send");
      await tab.shows("h1", /done/);
      const sent = new URLSearchParams(host.requests.find((each) => each.includes("done.html")).split("?")[1]);
      const check = verifyQuote(engine, sent.get("quote"), { tariff: "tepco", kwh: 260, date: NOW.slice(0, 10) });
      assert.deepEqual([check.holds, check.differences, check.quote.plan.monthly], [true, [], 9738]);
    });

    test("the kiosk, from its file, bills and offers plans", async () => {
      await tab.goto(KIOSK);
      await tab.shows('main[data-step="start"]');
      await tab.evaluate((now) => void (Date.now = () => now), Date.parse(NOW));
      for (const text of [/見積りをはじめる/, /関東/, /従量電灯B/, /^30/]) await tab.click("button", text);
      await tab.type("260");
      await tab.shows(...TOTAL);
      await tab.click("button", /見積りを見る/);
      await tab.shows(".offers .tile", /\d円/);
    });
  });
}
