// Reading a bill on the site and in the quote element.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { photoOf, showBill } from "../node/bill-texts/pictures.mjs";
import { workedCases } from "../node/support.mjs";
import { openHost } from "./quote-support.mjs";
import { field, goTo, openSite, ready, ROOT } from "./support.mjs";

const textOf = (name) => workedCases().find((each) => each.op === "readBill" && each.name.includes(name)).request.text;
const SLIP = textOf("a paper slip");
/** The Japanese model names settings of Tesseract's older engine, which is not built in. */
const MODEL_WARNING = /^Warning: Parameter not found/;
const CUSTOMER = /山田|太郎/;
const file = (buffer, name = "山田.txt") => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(buffer),
});
const give = (page, ...files) => page.locator("#read-file").setInputFiles(files);
const result = (page, status) => page.locator(`.read-result[data-status="${status}"]`);
const press = (page, name) => page.getByRole("button", { name }).click();

const paste = (target, text) =>
  target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, composed: true }));
  }, text);

/** All that the page has stored, and its address. */
const stored = async (page) =>
  JSON.stringify([
    await page.context().storageState({ indexedDB: true }),
    await page.evaluate(() => ({ ...sessionStorage })),
    page.url(),
  ]);

test("a pasted bill is matched and kept with one tap, and its text is stored nowhere", async (t) => {
  const page = await openSite(t);
  await press(page, "貼り付け");
  await paste(page.locator("#read-text"), SLIP);
  assert.match(await result(page, "matched").innerText(), /請求書と1円まで一致[^]*375\s*kWh[^]*13,114円/);
  await press(page, "2026年10月分として記録する");
  await ready(page);
  assert.match(await stored(page), /13114/);
  assert.doesNotMatch((await stored(page)) + (await page.content()), CUSTOMER);
  await press(page, "入力画面に戻る");
  assert.match(await page.locator(".total-amount").innerText(), /13,114/);
});

test("a misread figure is corrected, and only a missing one is asked for", async (t) => {
  const page = await openSite(t);
  await give(
    page,
    file(
      SLIP.replace("60A", "")
        .replace(/基本料金.*/, "")
        .replace("13,114", "13,714"),
    ),
  );
  await result(page, "unchecked").waitFor();
  assert.equal(await page.locator(".read-result [data-path]:visible").count(), 1);
  await field(page, "/contract/amperes").selectOption("60");
  assert.match(await result(page, "differs").innerText(), /600円高く/);
  await page.getByText("読み取った内容を直す").click();
  await field(page, "/total").fill("13114");
  await result(page, "matched").waitFor();
});

test("several bills are read at once, and one that is no bill does not stop the rest", async (t) => {
  const page = await openSite(t);
  await give(page, file(SLIP), file(textOf("a gas bill")), file(textOf("not bundled")));
  await press(page, "2通をまとめて記録する");
  assert.match(await page.getByRole("alert").innerText(), /2通目：ガス/);
  assert.doesNotMatch(await page.content(), CUSTOMER);
  await goTo(page, "record");
  assert.match(await page.locator("main").innerText(), /14,941/);
  assert.match(await page.locator("main").innerText(), /13,114/);
});

test("an unlisted retailer's printed prices start an own plan", async (t) => {
  const page = await openSite(t);
  await give(page, file(textOf("not listed")));
  await press(page, "この単価でプランを作る");
  const paths = ["/basic/table/40", "/energy/blocks/1/upTo", "/energy/blocks/1/price", "/rest", "/charges/0/price"];
  const values = await Promise.all(paths.map((path) => field(page, path).inputValue()));
  assert.deepEqual(values, ["1140", "300", "34.10", "37.30", "1.25"]);
});

test("a PDF and a photo are read with nothing but the site's own files, and nothing is sent", async (t) => {
  const page = await openSite(t, { deviceScaleFactor: 2, tolerate: MODEL_WARNING });
  const paper = await page.context().newPage();
  await paper.setViewportSize({ width: 640, height: 400 });
  await showBill(paper, textOf("not bundled"));
  const pdf = await paper.pdf();
  await showBill(paper, SLIP);
  const photo = await photoOf(await paper.screenshot({ fullPage: true }), { sideways: true });
  await paper.close();
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  assert.doesNotMatch(await fetched(), /readers-/);
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await give(page, file(pdf, "a.pdf"), file(photo, "b.jpg"));
  await result(page, "matched").nth(1).waitFor({ timeout: 180_000 });
  // The requests of the workers are among them.
  assert.ok(requests.some((request) => request.url().endsWith("jpn.traineddata.gz")));
  for (const request of requests) {
    assert.ok(request.url().startsWith(page.host.url) && !request.url().includes("?"), request.url());
    assert.equal(request.method(), "GET");
  }
  assert.doesNotMatch(await stored(page), /山田|太郎|13114|traineddata/);
  assert.doesNotMatch(readFileSync(`${ROOT}/build/site/sw.js`, "utf8"), /readers-/);
});

test("a reading can be cancelled, and a model that does not load is an error with a remedy", async (t) => {
  const page = await openSite(t, { tolerate: /Failed to (load|fetch)/ });
  const picture = file(await page.screenshot(), "a.png");
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route(/traineddata/, (route) => held.then(() => route.abort()));
  await give(page, picture);
  await page.getByText("文字認識を準備しています").waitFor();
  await press(page, "中止");
  await page.locator(".read-progress").waitFor({ state: "detached" });
  release();
  await give(page, picture);
  assert.match(await page.getByRole("alert").innerText(), /通信の状態/);
});

test("the quote's paste box is off by default, and fills in the figures without submitting the text", async (t) => {
  const element = (extra) =>
    `<denkidai-quote ${extra} tariff="tokyo-gas" plan="basic" compare-with="tepco/metered-b"></denkidai-quote>`;
  const page = await openHost(t, element('id="on" paste') + element('id="off" name="other"'));
  await page.locator('#off [data-path="/kwh"]').waitFor();
  assert.equal(await page.locator("#off textarea").count(), 0);
  await paste(page.locator("#on textarea"), SLIP);
  await page.getByText("請求書と1円まで一致").waitFor();
  const valueOf = (path) => page.locator(`#on [data-path="${path}"]`).inputValue();
  assert.deepEqual(await Promise.all(["/kwh", "/contract/amperes", "/month"].map(valueOf)), ["375", "60", "2026-10"]);
  const submitted = await page.locator("#on").evaluate(({ value }) => value);
  assert.doesNotMatch(submitted, CUSTOMER);
  assert.equal(JSON.parse(submitted).request.compareWith.plan, "metered-b");
});
