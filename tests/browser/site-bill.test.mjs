import { load } from "./frozen-prices.mjs";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { flatTariff, LEVY_FILE, loadFile, MODEL_HOME } from "./site-fixtures.mjs";
import { field, fill, goTo, launchFirefox, openSite, ready, ROOT, serve, shownTotal } from "./support.mjs";

test("a newcomer sees a bill and its three inputs on the first phone screen", async (t) => {
  const page = await openSite(t, { viewport: { width: 390, height: 664 } });
  assert.match(await shownTotal(page), /^\d,\d{3}円$/);
  for (const part of [".total", ...["/tariff", "/contract/amperes", "/usage/kwh"].map((p) => `[data-path="${p}"]`)]) {
    const { y, height } = await page.locator(part).boundingBox();
    assert.ok(y + height <= 664, `${part} is below the fold`);
  }
  assert.match(await page.locator("footer").innerText(), /試算です。電力会社の公式サービスではありません/);
  await fill(page, { "/tariff": "kansai-electric" });
  assert.equal(await field(page, "/contract/amperes").count(), 0);
  assert.match(await shownTotal(page), /^約?\d,\d{3}円$/);
});

test("the total follows each keystroke, and a line opens to its arithmetic", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/month": "2026-07-10/2026-08-09", "/contract/amperes": "40", "/usage/kwh": "" });
  assert.match(await page.locator(".field-error").innerText(), /入力してください/);
  const totals = new Set();
  for (const key of "374") {
    await page.keyboard.press(key);
    totals.add(await shownTotal(page));
  }
  assert.equal(totals.size, 3);
  assert.match(await page.getByRole("status").innerText(), /12,093円/); // A customer's published bill.
  const line = page.locator(".line", { hasText: "29.80" });
  await line.locator("summary").press("Enter");
  assert.match(await line.locator("dl").innerText(), /29\.80円 × 120\skWh = 3,576\.00円[^]*根拠\s+\S/);
  await page.locator("#language").click();
  assert.equal(await shownTotal(page), "¥12,093");
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
});

test("typed fields forgive, and a refusal stands at its field", async (t) => {
  const page = await openSite(t);
  await fill(page, { "/period/from": "令和8年9月10日（木）", "/period/to": "２０２６／１０／９" });
  for (const text of ["２６０", "260kWh", " 260.0 "]) {
    await fill(page, { "/usage/kwh": text });
    assert.equal(await shownTotal(page), "8,275円");
  }
  await fill(page, { "/usage/kwh": "2,60" });
  assert.equal(await field(page, "/usage/kwh").getAttribute("aria-invalid"), "true");
  assert.equal(await field(page, "/usage/kwh").inputValue(), "2,60");
  assert.equal(await page.locator(".total-amount").getAttribute("data-total"), "");

  await fill(page, { "/usage/kwh": "" });
  const ime = await page.context().newCDPSession(page);
  for (const text of ["２", "２６", "２６０"]) {
    await ime.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await ime.send("Input.insertText", { text: "２６０" });
  assert.equal(await field(page, "/usage/kwh").inputValue(), "２６０");
  assert.equal(await shownTotal(page), "8,275円");
});

test("an amount in yen gives the usage", async (t) => {
  const page = await openSite(t);
  await fill(page, { ...MODEL_HOME, "/usage/kwh": "100", "/by": "yen", "/total": "8,275円" });
  assert.match(await page.locator(".total-detail").innerText(), /260\skWh/);
  await fill(page, { "/by": "kwh" });
  assert.equal(await field(page, "/usage/kwh").inputValue(), "260");
});

test("prices that are not known for the period lead the caveats, and claim no day of confirmation", async (t) => {
  const page = await openSite(t, { now: "2040-06-20T12:00:00+09:00" });
  const cautions = await page.locator(".cautions").innerText();
  assert.match(cautions, /料金単価は未確認/);
  assert.doesNotMatch(cautions, /\d{4}年/);
  await page.getByRole("button", { name: "燃料費調整単価を入力する" }).click();
  await page.keyboard.insertText("▲7.32");
  await page.locator(".cautions", { hasText: "−7.32" }).waitFor();
  await fill(page, { ...MODEL_HOME, "/prices/adjustmentUnit": "▲7.32" });
  // 935.25 + 29.80 × 120 + 36.40 × 140 − 7.32 × 260 = 7,704.05; the levy is 1,086.
  assert.equal(await shownTotal(page), "8,790円");
});

test("further options reach a business's reserve supply, changes and stoppages", async (t) => {
  const page = await openSite(t);
  const november = { "/period/from": "2022-11-05", "/period/to": "2022-12-04" };
  await fill(page, { "/tariff": "okinawa-last-resort", "/plan": "a", ...november });
  await fill(page, { "/contract/kw": "2,400", "/contract/voltage": "20000", "/usage/kwh": "812,345" });
  await fill(page, { "/usage/powerFactor": "96", "/contract/reserve": 2, "/contract/reserve/0/kind": "line" });
  await fill(page, { "/contract/reserve/1/kind": "source", "/contract/reserve/1/kw": "1000" });
  assert.equal(await shownTotal(page), "25,068,650円");
  await page.getByRole("button", { name: "予備電力 1 を削除" }).click();
  assert.equal(await field(page, "/contract/reserve/0/kw").inputValue(), "1000");
  await page.getByRole("button", { name: "予備電力 1 を削除" }).click();

  await fill(page, { "/events/suspensions": 1, "/events/suspensions/0/from": "2022-11-10" });
  assert.equal(await field(page, "/events/suspensions/0/to").getAttribute("aria-invalid"), "true");
  await fill(page, { "/events/suspensions/0/to": "2022-11-16" });
  assert.equal(await shownTotal(page), "24,157,216円");
  await page.getByRole("button", { name: "供給停止の期間 1 を削除" }).click();

  await fill(page, { "/period/from": "2022-06-17", "/period/to": "2022-07-16", "/events/changes": 1 });
  await fill(page, { "/events/changes/0/date": "2022-06-25", "/events/changes/0/contract/kw": "3000" });
  assert.equal(await shownTotal(page), "26,143,931円");
});

test("every plan opens on an example that gives a bill, with a field for each of its needs", async (t) => {
  const sheet = readFileSync(`${ROOT}tariffs/examples/chubu-price-sheet.json`, "utf8");
  const { tariffs } = (await load({ tariffs: [sheet] })).tariffs();
  const page = await openSite(t);
  await loadFile(page, "sheet.json", sheet);
  const failures = await page.evaluate(async (listing) => {
    const settled = async () => {
      do await new Promise((resolve) => setTimeout(resolve));
      while (document.querySelector("main[aria-busy=true]"));
    };
    const found = [];
    for (const { id: tariff, plans } of listing) {
      for (const { id: plan, needs } of plans.filter(({ priced }) => priced)) {
        Object.assign(document.querySelector("#plan-search"), { value: tariff }).dispatchEvent(new Event("input"));
        await Promise.resolve();
        document.querySelector(`[data-tariff="${tariff}"][data-plan="${plan}"]`).click();
        await settled();
        const problem = document.querySelector(".field-error, .notice.error")?.textContent.trim();
        if (!document.querySelector(".statement, #type-unit")) found.push(`${tariff}/${plan}: ${problem}`);
        if (document.querySelector("[data-code=input-not-used]")) found.push(`${tariff}/${plan} is sent too much`);
        for (const path of needs.map(({ field }) => `/${field.replace(".", "/")}`)) {
          // Half-hours come from files, and two demands are asked for once standby supply is drawn.
          if (/intervals|standbyDemand|OutsideStandby/.test(path)) continue;
          if (!document.querySelector(`[data-path^="${path}"]`)) found.push(`${tariff}/${plan} lacks ${path}`);
        }
      }
    }
    return found;
  }, tariffs);
  // Spot prices are not bundled, and the page asks for them.
  assert.deepEqual(
    failures.filter((failure) => !failure.includes("JEPX")),
    [],
  );
});

test("the adjustment view shows the unit and its steps", async (t) => {
  const page = await openSite(t);
  await goTo(page, "adjustment");
  await fill(page, { "/billingMonth": "2026年8月" });
  assert.equal(await shownTotal(page), "−10.27円/kWh"); // As TEPCO published it.
  assert.match(await page.locator(".steps").innerText(), /平均燃料価格/);
  await page.getByRole("button", { name: "次の月" }).click();
  assert.equal(await shownTotal(page), "−10.96円/kWh");
  await page.goBack();
  await page.locator('main[data-view="bill"]').waitFor();
});

test("a tariff of one's own is billed on, and a faulty one is refused with its place", async (t) => {
  const page = await openSite(t);
  await fill(page, MODEL_HOME);
  await loadFile(page, "flat.json", `\ufeff${JSON.stringify(flatTariff())}`);
  assert.equal(await shownTotal(page), "8,876円");

  await loadFile(page, "faulty.json", flatTariff({ price: "thirty" }));
  assert.match(await page.locator(".notice.error").innerText(), /faulty\.json[^]*\/energy\/blocks\/0\/price/);
  assert.equal(await field(page, "/usage/kwh").inputValue(), "260");
  assert.equal(await shownTotal(page), "8,876円");

  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.json"));
      return transfer;
    },
    JSON.stringify(flatTariff({ price: "31" })),
  );
  await page.locator(".statement").dispatchEvent("drop", { dataTransfer });
  await page.locator('[data-total="9136"]').waitFor(); // 260 yen more.

  await page.getByRole("button", { name: "dropped.json を削除" }).click();
  await page.locator("#undo").waitFor();
  await ready(page);
  assert.equal(await shownTotal(page), "8,275円");
});

test("price files and JEPX files are taken at run time", async (t) => {
  const page = await openSite(t);
  await fill(page, MODEL_HOME);
  await loadFile(page, "levy.json", LEVY_FILE);
  assert.equal(await shownTotal(page), "8,489円");
  const areas = ["北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州"];
  const header = ["受渡日", "時刻コード", ...areas.map((area) => `エリアプライス${area}(円/kWh)`)];
  const rows = Array.from({ length: 48 }, (_, slot) => ["2026/04/01", slot + 1, ...areas.map(() => "10.00")]);
  await loadFile(page, "spot.csv", [header, ...rows].join("\r\n"));
  await goTo(page, "adjustment");
  assert.match(await page.locator("main").innerText(), /JEPX 関東\s+2026年4月1日/);
});

test("markup in a tariff or a file name stays text, and a source cannot run script", async (t) => {
  const page = await openSite(t);
  const markup = "<img src=x onerror=alert(1)>";
  await loadFile(page, `${markup}.json`, flatTariff({ name: markup }));
  assert.ok((await page.locator(".statement").innerText()).includes(markup));
  const source = { title: { ja: "約款", en: "Terms" }, url: "javascript:alert(1)" };
  await loadFile(page, "script.json", flatTariff({ source }));
  assert.equal(await page.locator('img, a[href^="javascript"]').count(), 0);
});

test("Firefox computes the bill", async (t) => {
  const host = await serve();
  const browser = await launchFirefox();
  t.after(() => browser.close().then(host.close));
  const page = await browser.newPage();
  await page.goto(`${host.url}#bill:/period/from=2026-09-10&bill:/period/to=2026-10-09&bill:/usage/kwh=&lang=ja&v=1`);
  await page.locator('[data-path="/usage/kwh"]').click();
  await page.keyboard.type("260");
  await page.waitForSelector("#app:not([aria-busy])");
  assert.equal(await page.$eval(".total-amount", (total) => total.textContent.trim()), "8,275円");
});
