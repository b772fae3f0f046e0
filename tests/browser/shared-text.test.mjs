// The shared components' text handling, which needs no browser.
import { build } from "esbuild";
import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "./server.mjs";

const contents = ["csv", "format", "language", "form-model"].map((name) => `export * from "./${name}.ts";`).join("");
const stdin = { contents, resolveDir: `${ROOT}web/src/shared` };
const outfile = `${ROOT}build/shared-text.mjs`;
await build({ stdin, outfile, bundle: true, format: "esm", platform: "node" });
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
