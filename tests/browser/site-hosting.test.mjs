import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { flatTariff, LEVY_FILE, MODEL_HOME } from "./site-fixtures.mjs";
import { assertAccessible, choosePlan, fill, goTo, openSite, ready, ROOT, shownTotal } from "./support.mjs";

const built = (name) => readFileSync(join(ROOT, "build/site", name), "utf8");
const OPERATOR = {
  "config.json": JSON.stringify({
    formatVersion: 1,
    name: "架空でんき 料金試算",
    colours: { accent: "#ffcc00" },
    tariffs: ["tepco", "own/flat.json"],
    prices: ["own/levy.json"],
    defaultPlan: { tariff: "flat-example", plan: "flat" },
  }),
  "own/flat.json": JSON.stringify(flatTariff()),
  "own/levy.json": JSON.stringify(LEVY_FILE),
};

async function offeredCompanies(page) {
  await page.locator("#plan-search").click();
  const ids = await page.getByRole("option").evaluateAll((all) => all.map(({ dataset }) => dataset.tariff));
  await page.keyboard.press("Escape");
  return [...new Set(ids.filter(Boolean))].sort();
}

async function install(t, options) {
  const page = await openSite(t, { serviceWorkers: "allow", ...options });
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  return page;
}

test("config.json sets the name, colours, tariffs, prices and default plan of an installed site", async (t) => {
  const page = await install(t);
  for (const [name, content] of Object.entries(OPERATOR)) page.host.files.set(name, content);
  await page.reload();
  await ready(page);
  assert.match(await page.title(), /架空でんき 料金試算$/);
  assert.deepEqual(await offeredCompanies(page), ["flat-example", "tepco"]);
  await fill(page, MODEL_HOME);
  assert.equal(await shownTotal(page), "9,090円"); // 900 + (30 − 3.50 + 5) × 260
  const colour = await page.locator(".total").evaluate((total) => getComputedStyle(total).backgroundColor);
  assert.match(colour, /^rgb\(1\d\d, \d+, 0\)$/); // The yellow, darkened until it can be read.
  await assertAccessible(page);
});

test("an operator's copy of an incumbent without that mark leaves its followers on offer", async (t) => {
  const copy = JSON.parse(readFileSync(join(ROOT, "tariffs/kansai-electric.json"), "utf8"));
  delete copy.incumbent;
  const files = { "config.json": '{"tariffs":["*","copy.json"]}', "copy.json": JSON.stringify(copy) };
  const page = await openSite(t, { files });
  await choosePlan(page, "osaka-gas");
  assert.match(await page.locator(".statement").innerText(), /大阪ガス/);
  assert.equal(await page.locator(".messages").innerText(), "");
});

test("a faulty setting is named, and the rest still work", async (t) => {
  const config = { name: "架空でんき", colour: {}, tariffs: ["tepco", "tepko", "lost.json"] };
  const page = await openSite(t, { files: { "config.json": JSON.stringify(config) }, tolerate: /404/ });
  assert.match(await page.locator(".messages").innerText(), /\/colour.*lost\.json[^]*tepko/);
  await fill(page, MODEL_HOME);
  assert.equal(await shownTotal(page), "8,275円");
});

test("only a whole set of settings is kept, and it runs while today's is refused or incomplete", async (t) => {
  const page = await openSite(t, { files: OPERATOR, tolerate: /status of|net::ERR/ });
  await fill(page, MODEL_HOME);
  const faults = [
    ["config.json", 403],
    ["config.json", 404],
    ["config.json", "<html>Sign in</html>"],
    ["own/levy.json", 404],
    ["own/levy.json", 429],
    ["own/flat.json", JSON.stringify(flatTariff({ price: "thirty" }))],
  ];
  // Each fault meets the copy that the one before it left.
  for (const [name, answer] of [...faults, faults[0]]) {
    page.host.files.set(name, answer);
    await page.reload();
    await ready(page);
    assert.match(await page.locator(".messages").innerText(), new RegExp(`前回の設定.*${name}`));
    assert.equal(await shownTotal(page), "9,090円");
    page.host.files.set(name, OPERATOR[name]);
  }
  assert.deepEqual(await offeredCompanies(page), ["flat-example", "tepco"]);
});

test("a site without config.json runs on the defaults", async (t) => {
  const page = await openSite(t, { files: { "config.json": 404 }, tolerate: /404/ });
  await page.reload();
  await ready(page);
  assert.equal(await page.locator(".messages").innerText(), "");
  assert.ok((await offeredCompanies(page)).includes("kansai-electric"));
});

test("settings that cannot be used never fall back to offering every company", async (t) => {
  const page = await openSite(t, { tolerate: /status of/ }); // It leaves a copy that offers them all.
  const stops = async (config, place) => {
    page.host.files.set("config.json", config);
    await page.reload();
    assert.match(await page.getByRole("alert").innerText(), place);
    assert.equal(await page.locator(".total").count(), 0);
  };
  page.host.files.set("flat.json", JSON.stringify(flatTariff({ price: "thirty" })));
  await stops('{"tariffs":["flat.json"]}', /運営者[^]*flat\.json.*blocks\/0\/price/);
  await stops('{"tariffs":["lost.json"]}', /lost\.json: HTTP 404/);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await stops(429, /config\.json: HTTP 429/);
  await stops('{"tariffs":"flat.json"}', /\/tariffs/);
});

test("after one visit the site is installable and works offline, with the operator's files", async (t) => {
  const page = await install(t, { files: OPERATOR, tolerate: /net::ERR/ });
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );
  page.host.down = true;
  await page.goto(`${page.host.url}?from=home-screen`);
  await fill(page, MODEL_HOME);
  assert.equal(await shownTotal(page), "9,090円");
  for (const view of ["record", "scenarios", "usage", "adjustment", "own-plan", "tools"]) {
    await goTo(page, view);
    assert.doesNotMatch(await page.locator("main").innerText(), /表示できませんでした/);
  }
});

test("offline, any area can be chosen, and opens again", async (t) => {
  const page = await install(t, { tolerate: /net::ERR/ });
  page.host.down = true;
  await choosePlan(page, "kyushu-electric");
  const total = await shownTotal(page);
  await page.goto(page.host.url);
  assert.match(await page.locator(".statement").innerText(), /九州電力/);
  assert.equal(await shownTotal(page), total);
});

test("a returning visitor moves to a new release at the start, with the inputs", async (t) => {
  const page = await install(t);
  await fill(page, MODEL_HOME);
  page.host.files.set("index.html", built("index.html").replace("<body>", '<body id="next">'));
  page.host.files.set("sw.js", built("sw.js").replace(/(url:"index\.html",revision:)"\w+"/, '$1"next"'));
  await page.reload();
  await page.locator("#next .statement").waitFor();
  assert.equal(await shownTotal(page), "8,275円");
});

test("an update arrives whole or not at all, and does not interrupt someone who is typing", async (t) => {
  const page = await install(t);
  const { files } = page.host;
  files.set("index.html", built("index.html").replace("<body>", '<body id="next">'));
  const entries = '{url:"assets/next.js",revision:null},{url:"index.html",revision:"next"}';
  files.set("sw.js", built("sw.js").replace(/\{url:"index\.html",revision:"\w+"\}/, entries));
  const update = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing?.state === "installing") await new Promise((resolve) => (installing.onstatechange = resolve));
      return installing?.state;
    });

  assert.equal(await update(), "redundant"); // One of its files is missing.
  await page.reload();
  await ready(page);
  assert.equal(await page.locator("#next, #update").count(), 0);

  await fill(page, { ...MODEL_HOME, "/usage/kwh": "26" });
  files.set("assets/next.js", "");
  do await update();
  while (!(await page.locator("#update").isVisible()));
  await page.keyboard.press("0");
  assert.equal(await shownTotal(page), "8,275円");
  assert.equal(await page.locator("#next").count(), 0);

  assert.ok((await page.locator("#update").evaluate((button) => button.offsetTop)) < 300);
  await page.locator("#update").click();
  await page.locator("#next").waitFor();
  assert.equal(await shownTotal(page), "8,275円");
});

test("the policy lets no inline script or style run", async (t) => {
  const page = await openSite(t, { tolerate: /Content.Security.Policy/ });
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    document.body.setAttribute("style", "display: none");
    return [window.ran, getComputedStyle(document.body).display];
  });
  assert.deepEqual(ran, [undefined, "block"]);
  assert.match(built("index.html"), /default-src 'none';.*connect-src 'self';/);
});

test("a site whose engine or entry script cannot be used says so, and can be loaded again", async (t) => {
  const page = await openSite(t, { tolerate: /404|読み込めません/ });
  const assets = readdirSync(join(ROOT, "build/site/assets"));
  for (const pattern of [/\.wasm$/, /^index-.*\.js$/]) {
    for (const name of assets.filter((each) => pattern.test(each))) page.host.files.set(`assets/${name}`, 404);
    await page.reload();
    assert.match(await page.getByRole("alert").innerText(), /読み込めませんでした/);
    assert.equal(await page.locator("#loading").isVisible(), false);
    page.host.files.clear();
  }
  await page.locator("#again").click();
  await ready(page);
});
