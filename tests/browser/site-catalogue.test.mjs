import { load } from "denkidai";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { choosePlan, drawn, field, fill, goTo, openSite, ready, ROOT, shownTotal } from "./support.mjs";

const DATA = `assets/${readdirSync(`${ROOT}build/site/assets`).find((name) => name.startsWith("data-"))}`;
const built = (name) => JSON.parse(readFileSync(`${ROOT}build/site/${DATA}/${name}`, "utf8"));
const fetchedData = ({ host }) => host.requests.flatMap((each) => each.split(`${DATA}/`)[1] ?? []).sort();
const shownPlan = (page) => page.locator("#plan-search").inputValue();

test("the first bill needs its own tariff alone; then come the index and the chosen areas, once each", async (t) => {
  const page = await openSite(t, { tolerate: /503/ });
  assert.deepEqual(fetchedData(page), [
    "area.tokyo.json",
    "index.json",
    "one/tepco.json",
    "prices.json",
    "seasons.json",
  ]);
  const modules = page.host.requests.flatMap((each) => /\/(\w+)-[\w-]+\.wasm$/.exec(each)?.[1] ?? []);
  assert.deepEqual(modules, ["bill", "core"]);

  page.host.files.set(`${DATA}/area.kansai.json`, 503);
  await choosePlan(page, "kansai-electric");
  assert.match(await page.locator(".messages").innerText(), /料金表などを読み込めませんでした/);
  assert.match(await shownPlan(page), /東京電力/);

  page.host.files.clear();
  page.host.requests.length = 0;
  await choosePlan(page, "kansai-electric");
  await goTo(page, "scenarios");
  await goTo(page, "bill");
  assert.deepEqual(fetchedData(page), ["area.kansai.json"]);
  assert.equal(await page.locator(".messages").innerText(), "");

  const total = await shownTotal(page);
  page.host.requests.length = 0;
  await page.goto(page.host.url);
  await ready(page);
  assert.deepEqual(fetchedData(page), [
    "area.kansai.json",
    "index.json",
    "one/tepco.json",
    "prices.json",
    "seasons.json",
  ]);
  assert.match(await shownPlan(page), /関西電力/);
  assert.equal(await shownTotal(page), total);
});

test("the first bill waits for nothing that grows with the catalogue, and a refusal waits for its words", async (t) => {
  const page = await openSite(t);
  const named = readFileSync(`${ROOT}build/site/index.html`, "utf8").match(/(?<="\.\/)assets\/[^"]+/g);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const isLater = ({ pathname }) => pathname.includes("/assets/") && !named.some((name) => pathname.endsWith(name));
  await page.route(isLater, (route) => held.then(() => route.continue()));
  page.host.requests.length = 0;
  await page.reload();
  assert.equal(await shownTotal(page), "9,738円");
  const sent = page.host.requests.flatMap((each) => /assets\/.*/.exec(each)?.[0] ?? []);
  assert.deepEqual(sent.sort(), named.sort());
  assert.deepEqual(fetchedData(page), ["one/tepco.json", "prices.json"]);

  await fill(page, { "/usage/kwh": "2,60" });
  assert.match(await page.locator(".total").innerText(), /計算中/);
  assert.equal(await page.locator(".notice.error, .field-error").count(), 0);
  await fill(page, { "/usage/kwh": "260" });
  assert.equal(await shownTotal(page), "9,738円");
  await fill(page, { "/by": "yen" });
  assert.match(await page.locator(".total").innerText(), /計算中/);
  release();
  await ready(page);
  assert.match(await page.locator(".total").innerText(), /9,738円[^]*260\skWh/);
});

test("each area's file loads alone, and bills every plan as the whole catalogue does", async () => {
  const whole = await load();
  const request = { period: { from: "2026-11-10", to: "2026-12-09" }, contract: { amperes: 40, kva: 8, kw: 8 } };
  const answer = (engine, id) =>
    engine.callJson("year", {
      ...id,
      contract: request.contract,
      profile: "home",
      periods: [{ period: request.period, usage: { kwh: 350 } }],
      detail: "totals",
    });
  const index = built("index.json");
  let billed = 0;
  for (const area of new Set(index.flatMap(({ areas }) => areas))) {
    const tariffs = built(`area.${area}.json`).parts.map(({ text, file }) => text ?? file);
    const engine = await load({ bundled: false, prices: [...built("prices.json"), ...built("seasons.json")], tariffs });
    for (const { tariff, plans } of index) {
      for (const plan of plans.filter((each) => each.area === area)) {
        const id = { tariff: tariff.id, plan: plan.id };
        const [got, expected] = [engine, whole].map((each) => JSON.parse(answer(each, id)));
        assert.deepEqual([got.result?.total, got.error], [expected.result?.total, expected.error], JSON.stringify(id));
        if (got.result) billed++;
      }
    }
  }
  const priced = whole.tariffs().tariffs.flatMap(({ plans }) => plans.filter((plan) => plan.priced));
  assert.equal(index.flatMap(({ plans }) => plans).length, priced.length);
  assert.ok(billed > priced.length / 3);
});

test("the search box is a combobox that the keyboard and an IME can work", async (t) => {
  const page = await openSite(t);
  const box = page.getByRole("combobox", { name: "エリア・電力会社・プラン" });
  const active = async () => page.locator(`#${await box.getAttribute("aria-activedescendant")}`).innerText();
  await box.focus();
  const ime = await page.context().newCDPSession(page);
  await ime.send("Input.imeSetComposition", { text: "きゅうしゅう", selectionStart: 6, selectionEnd: 6 });
  await box.dispatchEvent("keydown", { key: "Enter", isComposing: true });
  await ime.send("Input.insertText", { text: "九州" });
  assert.deepEqual([await box.inputValue(), await box.getAttribute("aria-expanded")], ["九州", "true"]);
  const first = await active();
  assert.match(first, /九州電力\s+従量電灯B/);
  await page.keyboard.press("ArrowDown");
  assert.notEqual(await active(), first);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await ready(page);
  assert.deepEqual(
    [await box.inputValue(), await box.getAttribute("aria-expanded")],
    ["従量電灯B（九州電力）", "false"],
  );

  await page.keyboard.type("zzz");
  await drawn(page);
  assert.match(await page.locator(".found").innerText(), /見つかりませんでした[^]*単価を登録/);
  await page.keyboard.press("Escape");
  assert.equal(await box.inputValue(), "従量電灯B（九州電力）");
});

test("法人 keeps the area, and says so where the area has no such plan", async (t) => {
  const page = await openSite(t);
  await choosePlan(page, "okinawa-electric");
  await fill(page, { "/customer": "business" });
  assert.match(await shownPlan(page), /Bα/);
  await fill(page, { "/customer": "home" });
  assert.match(await shownPlan(page), /従量電灯.*沖縄電力/);

  // The first page would go back to the business plan that it has had.
  const shikoku = await openSite(t);
  await choosePlan(shikoku, "shikoku-electric");
  await shikoku.locator("#section-plan > summary").click();
  await field(shikoku, "/customer").locator("[value=business]").click();
  assert.match(await shownPlan(shikoku), /四国電力/);
  assert.match(await shikoku.locator("#section-plan .notice").innerText(), /四国エリアの法人.*収録していません/);
});
