// `denkidai read` on each kind of file. The browser tests read a printed PDF and a photo.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { createCanvas } from "@napi-rs/canvas";
import { denkidai, root, scratchFolder } from "./support.mjs";

const LINES = ["東京電力エナジーパートナー", "2026年7月分 従量電灯B 40A", "ご使用量 361kWh", "請求金額 12,757円"];

function read(input, from = root) {
  const words = [join(from, "wasm/dist/cli/main.js"), "read", "-", "--today", "2026-12-25", "--json", "--lang", "en"];
  const { stdout, stderr } = spawnSync(process.execPath, words, { input, encoding: "utf8" });
  return stdout ? JSON.parse(stdout) : stderr;
}

/** A PDF of these page contents, in a Japanese font that is named and not embedded. pdf.js rebuilds its index. */
function pdfOf(contents, { resources = "", objects = [], trailer = "" } = {}) {
  const descriptor = "/FontDescriptor<</FontName/HeiseiMin-W3/Flags 6>>";
  const system = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>";
  const glyphs = `<</Type/Font/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3${system}${descriptor}>>`;
  const font = `/Font<</F<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/UniJIS-UCS2-H/DescendantFonts[${glyphs}]>>>>`;
  const first = 3 + objects.length;
  const pages = contents.flatMap((content, i) => [
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 400]/Resources<<${font}${resources}>>/Contents ${first + 2 * i + 1} 0 R>>`,
    `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
  ]);
  const kids = contents.map((_, i) => `${first + 2 * i} 0 R`).join(" ");
  const all = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Kids[${kids}]/Count ${contents.length}>>`,
    ...objects,
    ...pages,
  ];
  const body = all.map((object, i) => `${i + 1} 0 obj\n${object}\nendobj\n`).join("");
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<</Root 1 0 R${trailer}>>\n%%EOF`, "latin1");
}

const printed = (text, x, y) =>
  `BT /F 12 Tf ${x} ${y} Td <${Buffer.from(text, "utf16le").swap16().toString("hex")}> Tj ET\n`;

function picture(lines) {
  const canvas = createCanvas(900, 600);
  const context = canvas.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, 900, 600);
  context.fillStyle = "black";
  context.font = '32px "Noto Sans CJK JP"';
  lines.forEach((line, i) => context.fillText(line, 60, 100 + 70 * i));
  return canvas;
}

const assertMatched = (reading) =>
  assert.deepEqual([reading.status, reading.kwh, reading.total], ["matched", 361, 12757], reading);

test("text is read in UTF-8 and UTF-16", () => {
  assertMatched(read(LINES.join("\n")));
  assertMatched(read(Buffer.from(`\ufeff${LINES.join("\r\n")}`, "utf16le")));
});

test("a PDF is read across its pages, by the positions of its text", () => {
  const labels = printed("前年同月", 50, 300) + printed("ご使用量", 50, 280) + printed("請求金額", 50, 260);
  const values = printed("12,757円", 200, 260) + printed("361kWh", 200, 280) + printed("324kWh", 200, 300);
  assertMatched(read(pdfOf([printed(LINES[0], 50, 300) + printed(LINES[1], 50, 280), labels + values])));
});

test("a picture and a scanned PDF are read", () => {
  assertMatched(read(picture(LINES).toBuffer("image/png")));
  const jpeg = picture(LINES).toBuffer("image/jpeg").toString("latin1");
  const image = `<</Subtype/Image/Width 900/Height 600/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode/Length ${jpeg.length}>>`;
  const scan = { resources: "/XObject<</I 3 0 R>>", objects: [`${image}\nstream\n${jpeg}\nendstream`] };
  assertMatched(read(pdfOf(["600 0 0 400 0 0 cm /I Do"], scan)));
});

test("a file that cannot be read is refused with its cause", () => {
  const key = `<${"ab".repeat(32)}>`;
  const lock = {
    objects: [`<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`],
    trailer: "/Encrypt 3 0 R/ID[<00><00>]",
  };
  const vast = picture([]).toBuffer("image/png");
  vast.writeUInt32BE(200_000, 16);
  assert.match(read(pdfOf([""], lock)), /locked with a password.*unreadable-bill/);
  assert.match(read("%PDF-1.4 and no more"), /cannot be opened.*unreadable-bill/);
  assert.match(read(Buffer.from([0x50, 0x4b, 3, 4, 0, 0])), /cannot be opened.*unreadable-bill/);
  assert.match(read(picture(LINES).toBuffer("image/jpeg").subarray(0, 30)), /cannot be opened.*unreadable-bill/);
  assert.match(read(picture([]).toBuffer("image/png")), /No bill could be read.*unreadable-bill/);
  assert.match(read(pdfOf(Array(11).fill(""))), /too many pages.*limit-exceeded/);
  assert.match(read(vast), /too large.*limit-exceeded/);
  assert.match(read(Buffer.alloc(21 * 2 ** 20, "a")), /too large.*limit-exceeded/);
});

test("without the optional packages, text is read and the command says what to install", (t) => {
  const bare = mkdtempSync(join(tmpdir(), "denkidai-"));
  t.after(() => rmSync(bare, { recursive: true }));
  for (const name of ["package.json", "wasm/dist", "tariffs"])
    cpSync(join(root, name), join(bare, name), { recursive: true });
  mkdirSync(join(bare, "node_modules"));
  for (const name of Object.keys(JSON.parse(readFileSync(join(root, "package.json"))).dependencies))
    symlinkSync(join(root, "node_modules", name), join(bare, "node_modules", name));
  assertMatched(read(LINES.join("\n"), bare));
  assert.match(read(pdfOf([""]), bare), /npm install pdfjs-dist/);
  assert.match(read(picture([]).toBuffer("image/png"), bare), /npm install tesseract\.js/);
});

test("a file that cannot be read does not stop the others", () => {
  const cwd = scratchFolder({ "broken.pdf": "%PDF-1.4 and no more", "bill.txt": LINES.join("\n") });
  const { status, stdout } = denkidai(["read", "broken.pdf", "bill.txt", "--today", "2026-12-25", "--json"], { cwd });
  const [broken, good] = JSON.parse(stdout);
  assert.equal(status, 1);
  assert.match(broken.error, /broken\.pdf.*unreadable-bill/);
  assertMatched(good);
});
