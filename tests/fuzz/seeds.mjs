// Writes each fuzzer's first inputs and its dictionary: node tests/fuzz/seeds.mjs FOLDER
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText, load } from "denkidai";
import { LAYOUTS } from "../node/bill-texts/layouts.mjs";
import { printedBills } from "../node/bill-texts/trials.mjs";
import { bundledFiles, extraFiles, generatedCalls } from "../node/generate/requests.mjs";
import { root, workedCases } from "../node/support.mjs";

const LONGEST_SEED = 16_000;
const NUMBERS = ["0", "-1", "0.5", "1e12", "999999999999", "0.00000000000000000001", "null", "[]", "{}"];

function write(target, inputs, words) {
  const folder = join(process.argv[2], target);
  mkdirSync(folder, { recursive: true });
  inputs
    .filter((input) => input.length < LONGEST_SEED)
    .forEach((input, i) => writeFileSync(join(folder, `seed-${i}`), input));
  const escaped = (word) => [...Buffer.from(word)].map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
  const short = [...new Set([...words, ...NUMBERS])].filter((word) => Buffer.byteLength(word) < 60);
  writeFileSync(`${folder}.dict`, short.map((word) => `"${escaped(word)}"\n`).join(""));
}

const keysIn = (inputs) => inputs.flatMap((input) => input.match(/"\w+":/g) ?? []);

const calls = [...generatedCalls(await load(), 1, 1500)].filter(({ op }) => !op.startsWith("add"));
const requests = calls.map(({ op, request }) => `${op} ${JSON.stringify(request)}`);
write("request", requests, [...keysIn(requests), '"1970-01-01"', '"2199-12-31"']);

const examples = extraFiles().filter(({ op }) => op === "addTariff");
const tariffs = [...bundledFiles().tariffs, ...examples.map(({ request }) => JSON.stringify(request))];
write("tariff", tariffs, keysIn(tariffs));

const samples = join(root, "tests/cases/usage");
const sheets = readdirSync(samples).filter((name) => /\.(csv|tsv|txt)$/.test(name));
const texts = sheets.map((name) => decodeText(readFileSync(join(samples, name))).slice(0, 4000));
for (const { op, request } of workedCases()) {
  if (op === "readUsage") texts.push(request.files?.map(({ text }) => text).join("\f") ?? "");
}
const NO_OPTIONS = "\x01";
write(
  "usage",
  texts.map((text) => NO_OPTIONS + text),
  [...texts.flatMap((text) => text.match(/[^\s,"\d]+/g) ?? []), "24:00", "4294967294", "+09:00"],
);

const bills = workedCases().flatMap(({ op, request }) => (op === "readBill" ? [request.text] : []));
for (const layout of Object.values(LAYOUTS)) {
  for (const { text } of printedBills(await load(), layout, 1, 10)) bills.push(text);
}
write("bill_text", bills, [...bills.flatMap((text) => text.match(/[^\s\d]+/g) ?? []), "令和", "R8.", "9,999,999,999"]);
