// `denkidai init` and `denkidai site`, and `denkidai prices` on the folder that they share.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, lstatSync, mkdirSync, renameSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { promisify } from "node:util";
import { load, todayInJapan } from "denkidai";
import { newRetailer, refused, succeeded, TARIFF } from "./retailer-support.mjs";
import { commandPath, tariffText } from "./support.mjs";

const unitFlags = (month, unit) =>
  `prices unit ${month} --tariff my-denki --unit ${unit} --includes-relief no --basis published --source notice --force --dir shop`.split(
    " ",
  );

test("the folder that init writes makes a site, a quote page and a kiosk, and is never overwritten", () => {
  const shop = newRetailer({ flags: ["--name", "A&B <でんき> $&", "--area", "kyushu"] });
  assert.match(succeeded(shop.site()), /my-denki\.json is an example[^]*"apply" in config\.json is still[^]*Wrote out/);
  const { tariffs, defaultPlan } = JSON.parse(shop.read("out/config.json"));
  assert.deepEqual([tariffs, defaultPlan], [["*", "tariffs/my-denki.json"], { tariff: "my-denki", plan: "standard" }]);
  for (const page of ["index.html", "quote/example/index.html"]) {
    assert.ok(shop.read(`out/${page}`).includes("A&#38;B &#60;でんき&#62; $&#38;</title>"), page);
  }
  assert.match(shop.read("out/quote/example/index.html"), /compare-with="kyushu-electric\/metered-b /);
  assert.ok(shop.read("out/sw.js").includes(createHash("md5").update(shop.read("out/index.html")).digest("hex")));
  refused(shop.run("init", "shop"), /already there, so nothing was written/);
});

test("a likely typo stops the site until it is corrected, or confirmed in the tariff file", () => {
  const shop = newRetailer();
  shop.replace(TARIFF, "34.80", "3.48");
  refused(shop.site(), /my-denki\.json, standard: energy is 3\.48[^]*add --confirm 3\.48/);
  assert.ok(!existsSync(shop.path("out")));
  refused(shop.site("--confirm", "3.84"), /No such figure is in doubt/);
  succeeded(shop.site("--confirm", "3.48"));
  succeeded(shop.site());
  assert.deepEqual(JSON.parse(shop.read("out/tariffs/my-denki.json")).confirmedFigures, ["3.48"]);
  shop.replace(TARIFF, "295.00", "29.50");
  refused(shop.site("--confirm", "3.48"), /basic\.price is 29\.5/);
  succeeded(shop.site("--confirm", "29.50"));
  assert.deepEqual(JSON.parse(shop.read(TARIFF)).confirmedFigures, ["3.48", "29.5"]);
});

test("one price with a misplaced decimal point makes a quote implausible, in any version that is still to apply", async () => {
  const engine = await load();
  const example = tariffText("examples/example-denki");
  const plausible = (text, plan) => {
    engine.addTariff(text);
    const request = { tariff: "example-denki", plan, contract: { amperes: 30 }, kwh: 260, date: "2026-12-21" };
    return engine.quote(request).plan.plausible;
  };
  assert.deepEqual([plausible(example, "home"), plausible(example, "night")], [true, true]);
  for (const [price, typo, plan] of [
    ["35.00", "3.50", "home"],
    ["39.00", "3.90", "home"],
    ["28.00", "2.80", "night"],
    ["380.00", "38.00", "home"],
  ]) {
    const file = JSON.parse(example.replace(`"${price}"`, `"${typo}"`));
    assert.equal(plausible(file, plan), false, typo);
    assert.equal(plausible({ ...file, confirmedFigures: [typo] }, plan), true, typo);
  }
  const earlier = JSON.parse(example.replace('"300.00"', '"30.00"'));
  assert.deepEqual(engine.checkTariff(earlier).warnings, []);
  assert.equal(engine.checkTariff({ ...earlier, checked: "2026-10-01" }).warnings[0].figure, "30");
});

test("faulty settings and files are refused with their place and a remedy, before anything is written", () => {
  const shop = newRetailer();
  const usual = shop.read("shop/config.json");
  for (const [changes, message] of [
    [{ colors: {} }, /"colors": There is no such key.* colours/],
    [{ apply: "javascript:void 0" }, /"apply": Cannot read it\. Write it like "https:/],
    [{ screens: ["ranking"] }, /no screen "ranking"/],
    [{ logo: "../logo.svg" }, /"logo": "\.\.\/logo\.svg" is not in shop/],
    [{ tariffs: ["tepko"] }, /no tariff "tepko"/],
    [{ defaultPlan: { tariff: "my-denki", plan: "none" } }, /my-denki\/none is not among/],
  ]) {
    shop.configure(changes);
    refused(shop.site(), message);
    shop.write("shop/config.json", usual);
  }
  shop.write("shop/tariffs/copy.json", shop.read(TARIFF));
  refused(shop.site(), /both have the id "my-denki"/);
  shop.replace("shop/tariffs/copy.json", '"upTo": 120', '"upto": 120');
  refused(shop.site(), /copy\.json: Unknown key "upto"/);
  assert.ok(!existsSync(shop.path("out")));
});

test("an earlier release's config.json works, and only what an earlier run wrote is removed", () => {
  const shop = newRetailer();
  mkdirSync(shop.path("shop/own"));
  renameSync(shop.path(TARIFF), shop.path("shop/own/料金 表.json"));
  shop.write("shop/config.json", { formatVersion: 1, name: "旧でんき", tariffs: ["tepco", "own/料金 表.json?v=2"] });
  mkdirSync(shop.path("out"));
  shop.write("out/mine.txt", "kept");
  refused(shop.site(), /out holds other files/);
  refused(shop.run("site", "shop", "--out", ".", "--force"), /would overwrite your own files/);
  succeeded(shop.site("--force"));
  assert.deepEqual(JSON.parse(shop.read("out/config.json")).tariffs, ["tepco", encodeURI("own/料金 表.json")]);
  assert.ok(existsSync(shop.path("out/own/料金 表.json")));
  shop.configure({ tariffs: ["tepco"] });
  succeeded(shop.site());
  assert.deepEqual([existsSync(shop.path("out/own/料金 表.json")), shop.read("out/mine.txt")], [false, "kept"]);
});

test("--serve shows the three products, with the month's new prices", async (t) => {
  const shop = newRetailer();
  assert.match(succeeded(shop.run(...unitFlags("2027-01", "-4.40"))), /To publish it, run: denkidai site shop/);
  const server = spawn(process.execPath, [commandPath, "site", shop.path("shop"), "--serve", "--port", "0", "--json"]);
  t.after(() => server.kill());
  let printed = "";
  for await (const chunk of server.stdout) if ((printed += chunk).endsWith("\n}\n")) break;
  const get = (name) => fetch(JSON.parse(printed).address.replace("localhost", "127.0.0.1") + name);
  assert.deepEqual((await (await get("config.json")).json()).prices, ["prices/units.json"]);
  for (const name of ["prices/units.json", "quote/own/prices/units.json", "kiosk.html"]) {
    assert.match(await (await get(name)).text(), /-4\.40/, name);
  }
  for (const name of ["", "quote/example/"]) assert.match(await (await get(name)).text(), /みほん電気/);
});

test("price updates at the same moment are all kept, through a link, and the file keeps its mode", async () => {
  const shop = newRetailer();
  succeeded(shop.run(...unitFlags("2027-01", "-4.40")));
  renameSync(shop.path("shop/prices/units.json"), shop.path("shared.json"));
  symlinkSync(shop.path("shared.json"), shop.path("shop/prices/units.json"));
  chmodSync(shop.path("shared.json"), 0o600);
  const update = (month) =>
    promisify(execFile)(process.execPath, [commandPath, ...unitFlags(month, "-4.10")], { cwd: shop.path(".") });
  await Promise.all(["2027-02", "2027-03", "2027-04"].map(update));
  const months = JSON.parse(shop.read("shared.json")).units.map(({ billingMonth }) => billingMonth);
  assert.deepEqual(months, ["2027-01", "2027-02", "2027-03", "2027-04"]);
  assert.ok(lstatSync(shop.path("shop/prices/units.json")).isSymbolicLink());
  assert.equal(statSync(shop.path("shared.json")).mode & 0o777, 0o600);
});

test("--price-dir takes a retailer's folder, with its tariffs and prices", () => {
  const { run } = newRetailer();
  const source = ["--includes-relief", "no", "--basis", "published", "--source", "notice"];
  succeeded(run("prices", "unit", "2026-06", "--tariff", "my-denki", "--unit", "-7.11", ...source, "--dir", "shop"));
  const month = ["--tariff", "my-denki", "--plan", "standard", "--billing-month", "2026-06"];
  const { status, stdout, stderr } = run("adjustment", ...month, "--price-dir", "shop", "--json");
  assert.equal(status, 0, stderr);
  assert.equal(JSON.parse(stdout).unit, "-7.11");
});

test("the sign-up page names the area of each plan where there are several, and an unpriced plan is noted", () => {
  const shop = newRetailer();
  const plan = (area, base) => ({ name: "ホーム", area, extends: `${base}/metered-b` });
  const tariff = {
    ...{ format: "denkidai-tariff", formatVersion: 1, id: "my-denki", name: "Two", area: "tokyo" },
    ...{ source: { title: "Invented" }, checked: todayInJapan() },
    plans: {
      standard: plan("tokyo", "tepco"),
      north: plan("tohoku", "tohoku-electric"),
      own: {
        name: "独自",
        versions: [
          {
            from: "2026-01-01",
            basic: { per: "10A", price: "300" },
            energy: { price: "33" },
            adjustment: { unitsOf: "my-denki" },
          },
        ],
      },
    },
  };
  writeFileSync(shop.path(TARIFF), JSON.stringify(tariff));
  assert.match(succeeded(shop.site()), /some plans will show no amount \(own\)/);
  assert.match(shop.read("out/quote/example/index.html"), /ホーム（東北エリア）[^]*ホーム（関東エリア）/);
});
