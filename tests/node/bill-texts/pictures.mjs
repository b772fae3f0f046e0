// Bills as PDFs, screenshots and photos, drawn by a browser page from a layout's text.
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { randomSource } from "../generate/random.mjs";

export const STYLES = {
  plain: "body { font: 16px/1.6 sans-serif }",
  ruled:
    "body { font: 15px/1.5 serif } p { border-bottom: 1px solid #888; padding: 3px } p:nth-child(5n) { background: #def }",
  dark: "body { font: 15px/1.7 sans-serif; background: #15181c; color: #e4e4e4 }",
};

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Each line of the text is a row, with its cells spread across the page. */
export async function showBill(page, text, style = STYLES.plain) {
  const row = (line) =>
    `<p>${line
      .split("\t")
      .map((cell) => `<span>${escaped(cell)}</span>`)
      .join("")}</p>`;
  const common = "body { margin: 24px } p { display: flex; justify-content: space-between; gap: 16px; margin: 0 }";
  await page.setContent(`<html lang="ja"><style>${common} ${style}</style>${text.split("\n").map(row).join("")}`);
}

/** A JPEG segment that says "turn a quarter clockwise", as a phone that was held upright writes it. */
const ROTATION_FLAG = Buffer.from("ffe1002245786966000049492a0008000000010012010300010000000600000000000000", "hex");

/** The screenshot as a JPEG photo: tilted on a desk, in a shadow, with noise, and stored on its side. */
export async function photoOf(screenshot, { degrees = 3, sideways = false } = {}) {
  const paper = await loadImage(screenshot);
  const [width, height] = [paper.width * 1.2, paper.height * 1.2].map(Math.round);
  const canvas = sideways ? createCanvas(height, width) : createCanvas(width, height);
  const context = canvas.getContext("2d");
  context.fillStyle = "#8a7355";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate(((degrees - (sideways ? 90 : 0)) * Math.PI) / 180);
  context.filter = "blur(0.6px)";
  context.drawImage(paper, -paper.width / 2, -paper.height / 2);
  context.resetTransform();
  context.filter = "none";
  const image = context.getImageData(0, 0, canvas.width, canvas.height);
  const random = randomSource(1);
  for (let i = 0; i < image.data.length; i += 4) {
    const light = 0.95 - (0.35 * ((i / 4) % canvas.width)) / canvas.width;
    const noise = random.int(-12, 12);
    for (const channel of [0, 1, 2]) image.data[i + channel] = image.data[i + channel] * light + noise;
  }
  context.putImageData(image, 0, 0);
  const jpeg = canvas.toBuffer("image/jpeg", 70);
  return sideways ? Buffer.concat([jpeg.subarray(0, 2), ROTATION_FLAG, jpeg.subarray(2)]) : jpeg;
}
