import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import test from "node:test";
import Ajv from "ajv/dist/2020.js";
import { load } from "denkidai";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => `${folder}/${name}`);

const ajv = new Ajv({ strictTypes: false, schemas: filesIn("tariffs/schema").map(read) });
const engine = await load({ language: "en" });
const TARIFF = { schema: "tariff.schema.json", check: engine.checkTariff, sample: "tariffs/chubu-miraiz.json" };
const PRICES = { schema: "prices.schema.json", check: engine.checkPrices, sample: "tariffs/prices/relief.json" };

test("every shipped file fits its schema and the core", () => {
  const tariffs = [...filesIn("tariffs"), ...filesIn("tariffs/examples")].map((path) => [TARIFF, path]);
  for (const [kind, path] of [...tariffs, ...filesIn("tariffs/prices").map((each) => [PRICES, each])]) {
    assert.ok(ajv.validate(kind.schema, read(path)), `${path}: ${ajv.errorsText()}`);
    kind.check(read(path));
  }
});

/** The sample, with `value` at `pointer`; `undefined` removes what is there. */
function changed(kind, pointer, value) {
  const file = read(kind.sample);
  // Without its plans, an incumbent's file has an earlier fault.
  if (pointer === "/plans") delete file.incumbent;
  const keys = pointer.split("/").slice(1);
  const last = keys.pop();
  keys.reduce((node, key) => (node[key] ??= {}), file)[last] = value;
  return JSON.parse(JSON.stringify(file));
}

const B = "/plans/metered-b";
const BANDS = "/plans/smart-life/timeBands";
const WRONG_SHAPES = [
  [TARIFF, "/format", "denkidai-prices"],
  [TARIFF, "/formatVersion", 2],
  [TARIFF, "/id", "my plan"],
  [TARIFF, "/area", "nagoya"],
  [TARIFF, "/checked", undefined],
  [TARIFF, "/source/url", "javascript:alert(1)"],
  [TARIFF, "/plans", {}],
  [TARIFF, "/rules/fuelAdjustments", {}],
  [TARIFF, "/rules/fuelAdjustment/weights/oil", 1],
  [TARIFF, `${B}/name`, undefined],
  [TARIFF, `${B}/basic/per`, "A"],
  [TARIFF, `${B}/basic/noUseShare`, "50"],
  [TARIFF, `${B}/basic/prise`, 300],
  [TARIFF, `${B}/versions/0/from`, "2024/4/1"],
  [TARIFF, `${B}/versions/0/basis`, "sure"],
  [TARIFF, `${B}/versions/0/basic/price`, "-321.14"],
  [TARIFF, `${B}/versions/0/energy/blocks/0/price`, "21円20銭"],
  [TARIFF, `${B}/versions/0/energy/blocks/0/upTo`, 120.5],
  [TARIFF, `${BANDS}/daysOff/0`, "weekend"],
  [TARIFF, `${BANDS}/list/0/times/0/from`, "10:15"],
  [PRICES, "/format", "denkidai-tariff"],
  [PRICES, "/reliefKnownUntil", "2027-13"],
  [PRICES, "/relief/0/lowVoltage", 70],
  [PRICES, "/relief/0/source", undefined],
  [PRICES, "/relief/0/unit", 7],
];

test("the schema and the core refuse the same wrong shapes", () => {
  for (const [kind, path, value] of WRONG_SHAPES) {
    const file = changed(kind, path, value);
    assert.equal(ajv.validate(kind.schema, file), false, path);
    assert.throws(() => kind.check(file), { path });
  }
});

test("what no schema can see, the core refuses at its place", () => {
  for (const [pointer, value, path = pointer] of [
    [`${B}/versions/0/energy/blocks/1/upTo`, 100],
    [`${B}/versions/1/from`, "2026-10-31"],
    [`${B}/extends`, "metered-b"],
    [`${BANDS}/list/0/times/0/from`, "07:00", `${BANDS}/list/2/times/0`],
    [`${BANDS}/list/1/times`, [{ from: "08:00", to: "10:00" }], `${BANDS}/list`],
  ]) {
    const file = changed(TARIFF, pointer, value);
    assert.ok(ajv.validate(TARIFF.schema, file), pointer);
    assert.throws(() => engine.checkTariff(file), { code: "invalid-tariff", path });
  }
});

test("the schema and the core know the same keys in every billing rule", () => {
  const { rules, fuelFormula, citation } = read("tariffs/schema/tariff.schema.json").$defs;
  const byId = ["discounts", "fees", "rewards", "charges", "campaigns"];
  const named = Object.entries(rules.properties).filter(([name]) => !byId.includes(name));
  for (const [name, rule] of named) {
    const keys = Object.keys({ ...(rule.properties ?? fuelFormula.properties), ...citation.properties });
    const file = changed(TARIFF, `/plans/smart-life/${name}/noSuchKey`, 1);
    assert.throws(
      () => engine.checkTariff(file),
      ({ message }) => {
        assert.deepEqual(message.split("Known keys: ")[1]?.split(", ").sort(), keys.sort(), name);
        return true;
      },
    );
  }
});
