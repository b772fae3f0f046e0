// `findTypos`, on invented prices: the plan's unit price is −5.40 in January 2027, of which 2.00 is relief.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "denkidai";

const origin = { basis: "published", source: "invented" };
const january = { from: "2027-01", to: "2027-01" };
const prices = {
  format: "denkidai-prices",
  formatVersion: 1,
  checked: "2026-12-21",
  fuel: [{ window: { from: "2026-08", to: "2026-10" }, crude: 70000, lng: 90000, coal: 20000, ...origin }],
  levy: [{ billingMonths: { from: "2026-05", to: "2027-04" }, unit: "4.18", ...origin }],
  relief: [{ billingMonths: january, lowVoltage: "2.00", highVoltage: "1.00", ...origin }],
  reliefKnownUntil: "2027-02",
  units: ["tepco", "kansai-electric"].map((tariff) => ({
    tariff,
    billingMonth: "2027-01",
    unit: "-5.40",
    includesRelief: true,
    ...origin,
  })),
};
const { tariffs } = await (await import("../../wasm/dist/bundled-files.js")).bundledFiles();
const engine = await load({ language: "en", bundled: false, tariffs, prices: [prices] });
const TEPCO = { tariff: "tepco", plan: "metered-b", billingMonth: "2027-01" };
const found = (request) =>
  engine.findTypos(request).typos.map(({ code, level, suggestion }) => [code, level, suggestion].filter(Boolean));

test("a unit price is compared with the published one, and the cause of a difference is named", () => {
  assert.deepEqual(engine.findTypos({ ...TEPCO, adjustmentUnit: "-5.40" }), { expectedUnit: "-5.40", typos: [] });
  const meant = { adjustmentUnit: "-5.40" };
  for (const [adjustmentUnit, ...expected] of [
    ["5.40", "sign", "likely", meant],
    ["-540", "decimal-point", "likely", meant],
    ["540", "decimal-point", "likely", meant],
    ["-54.0", "decimal-point", "likely", meant],
    ["-3.40", "relief", "possible", meant],
    ["-5.04", "differs", "possible"],
    ["-12.34", "differs", "likely"],
  ]) {
    assert.deepEqual(found({ ...TEPCO, adjustmentUnit }), [expected], adjustmentUnit);
  }
  assert.deepEqual(found({ ...TEPCO, adjustmentUnit: "-3.40", includesRelief: false }), []);
  assert.deepEqual(found({ ...TEPCO, adjustmentUnit: "-5.40", includesRelief: false }), [
    ["relief", "possible", { includesRelief: true }],
  ]);
  assert.match(engine.findTypos({ ...TEPCO, adjustmentUnit: 5.4 }).typos[0].message, /^Did you mean −¥5\.40\?/);
});

test("an estimate leaves room for an ordinary month's move", () => {
  // February carries −3.40 forward, without relief.
  const february = (adjustmentUnit) => found({ ...TEPCO, billingMonth: "2027-02", adjustmentUnit });
  assert.deepEqual(february("-5.40"), []);
  assert.deepEqual(february("-5.41"), [["far", "possible"]]);
  assert.deepEqual(february("-7.41"), [["far", "likely"]]);
  assert.deepEqual(found({ ...TEPCO, adjustmentUnit: "-5.10", covers: ["fuel"] }), [], "the other parts are not known");
  assert.deepEqual(february("1760"), [["decimal-point", "likely", { adjustmentUnit: "-1.76" }]]);
});

test("the first block's amount is compared with the unit price, and one suggestion mends both", () => {
  const kansai = (adjustmentUnit, adjustmentFirstBlock) =>
    found({ ...TEPCO, tariff: "kansai-electric", plan: "metered-a", adjustmentUnit, adjustmentFirstBlock });
  assert.deepEqual(kansai("-5.40", "-81.02"), []);
  assert.deepEqual(kansai("-5.40", "81.02"), [["first-block", "likely", { adjustmentFirstBlock: "-81.02" }]]);
  assert.deepEqual(kansai("5.40", "81.02"), [
    ["sign", "likely", { adjustmentUnit: "-5.40", adjustmentFirstBlock: "-81.02" }],
  ]);
});

test("fuel prices, the levy and relief need no plan", () => {
  const february = (figures) => found({ billingMonth: "2027-02", ...figures });
  assert.deepEqual(february({ fuel: { crude: 72000, lng: 88000, coal: 21000 }, levy: "4.18", relief: 0 }), []);
  assert.deepEqual(february({ fuel: { crude: 90000, lng: 70000, coal: 20000 } }), [
    ["swapped", "possible", { fuel: { crude: "70000", lng: "90000", coal: "20000" } }],
  ]);
  assert.deepEqual(february({ fuel: { crude: 82000, lng: 90000, coal: 200000 } }), [
    ["far", "possible"],
    ["far", "likely"],
  ]);
  assert.deepEqual(february({ levy: "4.81" }), [["differs", "possible"]]);
  assert.deepEqual(february({ billingMonth: "2027-05", levy: "4.81" }), []);
  assert.deepEqual(february({ billingMonth: "2027-05", levy: 481 }), [["decimal-point", "likely", { levy: "4.81" }]]);
  assert.deepEqual(february({ relief: "2.00" }), [["differs", "possible"]]);
  assert.deepEqual(february({ billingMonth: "2027-03", relief: 15 }), [["far", "likely"]]);
  assert.deepEqual(february({ adjustmentUnit: 540 }), [["far", "likely"]]);
});

test("a unit price that includes relief is questioned while the month's relief is not on file", () => {
  const march = (figures) => found({ ...TEPCO, billingMonth: "2027-03", adjustmentUnit: "-4.40", ...figures });
  assert.deepEqual(march({ includesRelief: true }), [["relief-unknown", "possible"]]);
  assert.deepEqual(march({ includesRelief: true, relief: 1 }), []);
  assert.deepEqual(march({ includesRelief: true, billingMonth: "2027-02" }), []);
  assert.deepEqual(march({ includesRelief: false }), []);
  assert.deepEqual(march({}), [], "a customer's printed price is not filed");
});
