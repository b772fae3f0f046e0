// The shared components' text handling, which needs no browser.
import { build } from "esbuild";
import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "./server.mjs";

const contents = ["csv", "format", "language", "form-model", "search", "caveats"]
  .map((name) => `export * from "./${name}.ts";`)
  .join("");
const stdin = { contents, resolveDir: `${ROOT}web/src/shared` };
const outfile = `${ROOT}build/shared-text.mjs`;
await build({ stdin, outfile, bundle: true, format: "esm", platform: "node", external: ["denkidai/core"] });
const shared = await import(outfile);
const [ja, en] = ["ja", "en"].map(shared.translator);

test("figures keep every digit", () => {
  assert.equal(shared.yen(ja, "9007199254740993.125"), "9,007,199,254,740,993.125円");
  assert.equal(shared.yen(en, "-1903.2"), "−¥1,903.20");
  assert.deepEqual(
    [0, "0.5", -120].map((value) => shared.signedYen(ja, value)),
    ["0円", "+0.50円", "−120円"],
  );
  assert.equal(shared.span(ja, { from: "2026-12-10", to: "2027-01-09" }), "2026年12月10日〜2027年1月9日");
});

test("a sentence's dates read as on a bill, and a time stays as it is", () => {
  assert.equal(shared.withDates(ja, "2026-11-10 から 2026-12-09 の料金"), "2026年11月10日から2026年12月9日の料金");
  assert.equal(shared.withDates(en, "as of 2026-12-01, 2026-12-02T10:00"), "as of 1 Dec 2026, 2026-12-02T10:00");
});

test("an exported cell cannot become a formula, and a negative amount stays a number", () => {
  const cells = ["=1+1", " @A1", "＋1", "-2+3", "\t1", "-7.32", 8634, 'a "b",\nc', null];
  const expected = `\ufeff"'=1+1","' @A1","'＋1","'-2+3","'\t1",-7.32,8634,"a ""b"",\nc",\r\n`;
  assert.equal(shared.toCsv([cells]), expected);
});

test("a form becomes a request without its empty fields and trailing rows", () => {
  const fields = [
    { kind: "numbers", path: "/usage/past" },
    { kind: "number", path: "/usage/kwh" },
    { kind: "rows", path: "/list", fields: [{ kind: "date", path: "/date" }] },
  ];
  const values = { "/usage/past": "1,200 ９５、80, 70", "/usage/kwh": " ", "/list": "3", "/list/1/date": "R8.7.1" };
  assert.deepEqual(shared.readForm(fields, values), {
    usage: { past: ["1200", "95", "80", "70"] },
    list: [{}, { date: "2026-07-01" }],
  });
  assert.equal(shared.placeOf("/usage/past/2", fields, values), "/usage/past");
  assert.equal(shared.placeOf("/list/0", fields, values), "/list/0/date");
});

test("a time is read as people type it, and what is not understood goes on as typed", () => {
  const read = (text) => shared.readForm([{ kind: "time", path: "/start" }], { "/start": text }).start;
  assert.deepEqual(["9:30", "２２：０５", "9時5分", "9時", "朝"].map(read), ["09:30", "22:05", "09:05", "09:00", "朝"]);
});

test("an amount is printed to the sen", () => {
  const amounts = ["705.708", "-0.008", "-0.004999", "99.995", "331.854839", "12.5", "7"];
  assert.deepEqual(amounts.map(shared.toSen), ["705.71", "-0.01", "0.00", "100.00", "331.85", "12.5", "7"]);
});

test("the caveat that moves the figure most leads, and a weak source never does", () => {
  const lead = (...codes) =>
    shared.leadCaveat(
      ja,
      codes.map((code) => ({ code, message: code })),
    );
  assert.equal(lead("weak-source", "tariff-note"), undefined);
  assert.equal(lead("weak-source", "relief-unknown", "unit-carried-forward").code, "unit-carried-forward");
  assert.match(lead("fuel-prices-carried-forward").text, /燃料費調整単価/);
  assert.equal(lead("tariff-note", "power-factor-assumed").text, "power-factor-assumed");
});

test("a plan is found by its area, company or name, as people type them", () => {
  const names = (ja, en = ja) => ({ ja, en });
  const listing = (id, company, aliases, plan, area, voltageClass = "low") => ({
    tariff: { id, name: company, company, aliases },
    plan: { id: plan, name: names(plan), area, voltageClass },
  });
  const tepco = ["tepco", names("東京電力エナジーパートナー", "TEPCO Energy Partner"), ["とうでん", "東電"]];
  const eneos = ["eneos", names("ENEOSでんき"), ["エネオス"]];
  const listings = [
    listing(...tepco, "スタンダードS", "tokyo"),
    listing(...tepco, "従量電灯B", "tokyo"),
    listing(...tepco, "業務用電力", "tokyo", "high"),
    listing(...eneos, "東京V", "tokyo"),
    listing(...eneos, "関西A", "kansai"),
  ];
  const expected = {
    "スタンダードS 従量電灯B 業務用電力": [
      "とうでん",
      "トウデン",
      "とうてん",
      "東電",
      "ＴＥＰＣＯ",
      "とうきょうでんりょく",
    ],
    "東京V 関西A": ["ｴﾈｵｽ", "えねおす", "eneos電気"],
    従量電灯B: ["東電　b", "東電従量電灯Ｂ", "じゅうりょう"],
    関西A: ["京都", "大阪府", "kansai", "エネオス 関西", "ENEOS大阪"],
    業務用電力: ["法人"],
    "": ["東電 関西", "zzz"],
  };
  for (const [plans, queries] of Object.entries(expected)) {
    for (const query of queries) {
      const found = shared.searchPlans(query, listings).map(({ plan }) => plan.id);
      assert.equal(found.join(" "), plans, query);
    }
  }
  assert.deepEqual(shared.searchPlans(" ・", listings), listings);
});
