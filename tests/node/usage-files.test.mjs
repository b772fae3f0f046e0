// Usage files through the package: the samples, archives, workbooks, limits and typed text.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decodeText, load, readUsageFiles, tidyDate, tidyMonth, tidyNumber } from "denkidai";
import { strToU8, zipSync } from "fflate";
import { differences, homeBill, homeTotal, root } from "./support.mjs";
import { dailyFiles, ENCODINGS, workbook } from "./usage-writers.mjs";

const engine = await load({ language: "en" });
const read = (bytes, options) => readUsageFiles(engine, [{ name: "upload", bytes }], options);
const sample = (name) => readFileSync(join(root, "tests/cases", name));
const rows = sample("usage/rows.csv");
const directoryOf = (zip) => Buffer.from(zip).indexOf("PK\x01\x02", 0, "latin1");

const samples = ["usage", "usage-meters", "usage-reports", "workbooks"].flatMap((list) =>
  String(sample(`${list}.jsonl`))
    .trim()
    .split("\n"),
);
for (const { name, files, expect, error } of samples.map(JSON.parse)) {
  test(`sample: ${name}`, async () => {
    const reading = readUsageFiles(
      engine,
      files.map((file) => ({ name: file, bytes: sample(file) })),
    );
    if (expect) assert.deepEqual(differences(expect, await reading), []);
    else
      await assert.rejects(reading, {
        code: "unreadable-usage",
        ...(error.path ? error : { message: /万kW.*Expected/ }),
      });
  });
}

test("daily totals bill over any reading period", async () => {
  const days = Array.from(
    { length: 62 },
    (_, day) => `2022/${day < 31 ? 7 : 8}/${(day % 31) + 1},${day === 20 ? 20 : 8}`,
  );
  const { dailyTotals } = await readUsageFiles(engine, [{ name: "days", text: ["日付,kWh", ...days].join("\n") }]);
  const [period] = engine.usagePeriods({ dailyTotals, period: homeBill.period }).periods;
  assert.equal(engine.bill({ ...homeBill, ...period }).total, homeTotal);
});

test("JSON Lines as PowerShell saves them", async () => {
  const text = '{"日付":"2026/7/1","使用量":9}\r\n{"日付":"2026/7/2","使用量":11}\r\n\r\n';
  assert.equal((await read(ENCODINGS["UTF-16LE with a mark"](text))).kwh, "20");
});

test("a zip: other members are passed over, and Shift_JIS names are read", async () => {
  const members = { "__MACOSX/._a.csv": rows, "a/rows.csv": rows, "a/XXXX.pdf": strToU8("%PDF-1.7") };
  const shiftJisName = ENCODINGS.Shift_JIS("説明").toString("latin1");
  const zip = Buffer.from(Buffer.from(zipSync(members)).toString("latin1").replaceAll("XXXX", shiftJisName), "latin1");
  const { kwh, filesRead, skipped } = await read(zip);
  assert.deepEqual([kwh, filesRead, skipped.map(({ file }) => file)], ["81.1", 1, ["upload/a/説明.pdf"]]);
});

test("a workbook: drifting serials, times alone, and several sheets", async () => {
  const slots = (row) => Array.from({ length: 48 }, (_, slot) => [...row(slot), 0.1 + 0.2]);
  const sheets = {
    表紙: [["お客さま名", "見本太郎"]],
    "1日": [["日時", "kWh"], ...slots((slot) => [{ serial: 46204 + slot / 48 - 2e-10 }])],
    "2日": [["日付", "時刻", "kWh"], ...slots((slot) => [{ serial: 46205 }, { serial: (slot + 1) / 48 }])],
  };
  const want = { kwh: "28.8", from: "2026-07-01", to: "2026-07-02", missing: 0, conflictCount: 0 };
  assert.deepEqual(differences(want, await read(workbook(sheets))), []);
  assert.deepEqual(differences(want, await read(zipSync({ "book.xlsx": workbook(sheets) }))), []);
});

test("what is not a usage file is refused with what was expected", async () => {
  const damaged = zipSync({ "a.csv": rows }, { level: 0 });
  damaged[100] ^= 1;
  const locked = zipSync({ "a.csv": rows });
  locked[directoryOf(locked) + 8] |= 1;
  for (const [bytes, message] of [
    [strToU8("%PDF-1.7"), /Expected a CSV/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /\.xls/],
    [Uint8Array.from({ length: 999 }, (_, index) => index * 7), /Expected a CSV/],
    [zipSync({}), /Expected a CSV/],
    [zipSync({ "a.csv": rows }).subarray(0, 200), /damaged/],
    [damaged, /damaged/],
    [locked, /password/],
    [zipSync({ "xl/workbook.xml": strToU8("<") }), /workbook/],
  ]) {
    await assert.rejects(read(bytes), { name: "DenkidaiError", code: "unreadable-usage", message });
  }
});

test("archives and sheets that expand enormously are refused", async () => {
  const claiming = (size) => {
    const zip = Buffer.from(zipSync({ "a.csv": new Uint8Array(1 << 20) }));
    zip.writeUInt32LE(size, directoryOf(zip) + 24);
    return zip;
  };
  const sparse = Array(3000);
  sparse[2999] = Object.assign([], { 16000: 1 });
  for (const bytes of [
    claiming(2 ** 31),
    claiming(100),
    zipSync({ "inner.zip": zipSync({ "a.csv": rows }) }),
    workbook({ sparse }),
    zipSync({ "blank.csv": new Uint8Array(17 << 20).fill(10) }, { level: 1 }),
    strToU8("a\n".repeat(1_000_001)),
    strToU8(",".repeat(5000)),
  ]) {
    await assert.rejects(read(bytes), { code: "limit-exceeded" });
  }
  await assert.rejects(readUsageFiles(engine, Array(20_001).fill({ name: "a", text: "" })), { code: "limit-exceeded" });
});

test("4,000 files, nearly eleven years of half-hours, with progress", async () => {
  const files = dailyFiles("2015-01-01", 4000, (day, slot) => ((day + slot) % 2 ? "0.1" : "0.4"));
  const zip = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])), { level: 1 });
  const seen = [];
  const reading = await read(zip, { onProgress: (progress) => seen.push(progress) });
  assert.deepEqual(differences({ kwh: 48_000, from: "2015-01-01", missing: 0, filesRead: 4000 }, reading), []);
  assert.deepEqual(seen[99], { stage: "opening", done: 100, total: 4001 });
  assert.equal(seen.at(-1).stage, "reading");
});

test("reading can be stopped", async () => {
  await assert.rejects(read(rows, { signal: AbortSignal.abort() }), { name: "AbortError" });
});

test("text decodes from every encoding", () => {
  const text = "年月,使用量\r\n2026年7月,260\r\n";
  for (const [name, encode] of Object.entries(ENCODINGS)) assert.equal(decodeText(encode(text)), text, name);
  assert.equal(decodeText(Buffer.concat([Buffer.from(text), Buffer.of(0xff)])), `${text}\ufffd`);
});

test("typed numbers are forgiven, and never misread", () => {
  const good = { "２６０": "260", "1,234": "1234", "260kWh": "260", "¥8,634": "8634", "8634円": "8634", "30 A": "30" };
  const signed = { "−7.32": "-7.32", "▲7.32": "-7.32", "ー７。３２円/kWh": "-7.32", ".5": "0.5", "007": "7" };
  for (const [typed, number] of Object.entries({ ...good, ...signed })) assert.equal(tidyNumber(typed), number, typed);
  for (const typed of ["", "1,5", "0,123", "1.2.3", "12,34", "1 2", "260Wh", "1万", "10²", "--1", "."]) {
    assert.equal(tidyNumber(typed), undefined, typed);
  }
});

test("typed dates and months", () => {
  for (const typed of ["2026/7/1", "20260701", "２０２６年７月１日（水）", "令和8年7月1日", "R8.7.1"]) {
    assert.equal(tidyDate(typed), "2026-07-01", typed);
  }
  for (const typed of ["2026/2/30", "7/1", "1/7/2026", "2026/7/1 1"]) assert.equal(tidyDate(typed), undefined, typed);
  assert.deepEqual(["令和元年5月分", "202607", "2026/13"].map(tidyMonth), ["2019-05", "2026-07", undefined]);
});
