// What the core works out about files: merged prices, inherited rules and dependencies.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { addFiles, load, referencesOf } from "denkidai";
import { root, tariffText } from "./support.mjs";

const bundled = JSON.parse(readFileSync(`${root}/wasm/dist/bundled.json`, "utf8"));
const engine = await load({ language: "en" });
const origin = { basis: "published", source: "invented" };
const priceFile = (records) => ({ format: "denkidai-prices", formatVersion: 1, checked: "2026-12-21", ...records });
const levy = (from, to, unit) => ({ billingMonths: { from, to }, unit, ...origin });

test("an update overrides the months that it names, and the rest of a record stays", () => {
  const base = priceFile({ levy: [levy("2026-05", "2027-04", "4.18")], reliefKnownUntil: "2027-03" });
  const update = priceFile({
    checked: "2026-12-25",
    levy: [levy("2026-08", "2026-09", 4)],
    reliefKnownUntil: "2026-01",
  });
  assert.deepEqual(engine.mergePrices({ base, update }), {
    file: {
      ...base,
      checked: "2026-12-25",
      levy: [levy("2026-05", "2026-07", "4.18"), levy("2026-08", "2026-09", 4), levy("2026-10", "2027-04", "4.18")],
    },
    replaced: [{ series: "levy", record: base.levy[0] }],
  });
  const faulty = priceFile({ levy: [levy("2026-08", "2026-09", 418)] });
  assert.throws(() => engine.mergePrices({ base, update: faulty }), { path: "/update/levy/0/unit" });
});

test("a merged file holds the same figures as its parts loaded in order, in every kind of record", () => {
  const files = bundled.prices.map((text) => JSON.parse(text));
  const file = [...files, ...files].reduce((base, update) => engine.mergePrices({ base, update }).file);
  assert.equal(engine.checkPrices(file).version, engine.priceStatus().version);
});

const tariff = (id, rest) => ({
  ...{ format: "denkidai-tariff", formatVersion: 1, id, name: id, area: "tokyo", checked: "2026-12-21" },
  ...{ source: { title: "invented" }, ...rest },
});

test("a plan's rules come from both the plan and the file that it extends", () => {
  const fee = { name: "Paper bill", amount: 220, optional: false };
  const plain = { name: "Plain", basic: { per: "contract", price: 100 }, versions: [{ from: "2026-01-01" }] };
  engine.addTariff(
    tariff("terms", { rules: { fees: { paper: fee } }, plans: { p: { ...plain, energy: { price: 1 } } } }),
  );
  const blocks = [{ upTo: 120, price: 20 }, { price: 25 }];
  engine.addTariff(tariff("other", { plans: { p: { ...plain, energy: { clause: "3", basis: "computed", blocks } } } }));
  const own = { name: "Own", extends: "other/p", energy: { price: "30.50" } };
  const { buildsOn } = engine.addTariff(tariff("own", { extends: "terms", plans: { own } }));
  assert.deepEqual(buildsOn.toSorted(), ["other", "terms"]);
  assert.deepEqual(engine.planRules({ tariff: "own", plan: "own", date: "2026-06-01" }), {
    from: "2026-01-01",
    rules: { basic: plain.basic, energy: { price: "30.50", clause: "3" }, fees: { paper: fee } },
  });
  assert.throws(() => engine.planRules({ tariff: "own", plan: "own", date: "2025-12-31" }), { code: "not-in-force" });
});

test("a reference is found however JSON spells it", async () => {
  const child = JSON.stringify(tariff("child", { plans: { b: { name: "B", extends: "tepco/metered-b" } } }));
  const escaped = child.replaceAll("/", "\\/").replace("extends", "\\u0065xtends");
  assert.deepEqual(referencesOf(escaped), [{ name: "tepco", plans: ["metered-b"] }]);
  const texts = [escaped, "{", tariffText("tepco")];
  const added = addFiles(
    await load({ bundled: false }),
    texts.map((text) => ({ name: "a.json", text })),
  );
  assert.deepEqual(
    added.map((each) => each.tariff?.id ?? each.error.code),
    ["tepco", "child", "invalid-json"],
  );
});

test("a loader that follows the references brings every tariff that the core reads", () => {
  const { tariffs } = engine.tariffs();
  const idOf = (name) => tariffs.find(({ incumbent, area }) => incumbent && name === `incumbent:${area}`)?.id ?? name;
  const texts = new Map(bundled.tariffs.map((text) => [JSON.parse(text).id, text]));
  for (const { id, buildsOn = [] } of tariffs.filter((each) => texts.has(each.id))) {
    const found = new Set([id]);
    for (const each of found) for (const { name } of referencesOf(texts.get(each))) found.add(idOf(name));
    assert.deepEqual(
      buildsOn.filter((base) => !found.has(base)),
      [],
      id,
    );
  }
});
