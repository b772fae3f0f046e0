// Prepares a picture for OCR: at a useful size, level, dark on white, evenly lit and without ruled lines.
import type { Drawing, Picture } from "./tools.js";

/** Text of a screenshot's usual 14 pixels reads best at two to three times its size. */
const MAX_ENLARGEMENT = 3;
const TILE = 24;
const MAX_TILT_DEGREES = 15;
/** A picture of this size is enough to find the tilt. */
const PREVIEW_PIXELS = 5e5;
/** A straight run of ink longer than this share of the picture's mean side is a rule or an edge, and no letter. */
const LONGEST_STROKE = 0.07;
const INK = 170;

export interface Treatment {
  /** The picture is scaled to about this many pixels. */
  pixels: number;
  /** Clockwise, for a photo that was taken sideways. */
  quarterTurns?: number;
}

interface Grey {
  width: number;
  height: number;
  levels: Uint8ClampedArray;
}

function greyOf(picture: Picture, drawing: Drawing, scale: number, radians: number): Grey {
  const [across, down] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  const [width, height] = [Math.round(across * cos + down * sin), Math.round(across * sin + down * cos)];
  const context = drawing.canvas(width, height).getContext("2d");
  if (!context) throw new Error("The canvas has no context.");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = "high";
  context.translate(width / 2, height / 2);
  context.rotate(radians);
  context.drawImage(picture.source, -across / 2, -down / 2, across, down);
  const { data } = context.getImageData(0, 0, width, height);
  const levels = new Uint8ClampedArray(width * height);
  for (let i = 0; i < levels.length; i++)
    levels[i] = (data[i * 4] ?? 0) * 0.3 + (data[i * 4 + 1] ?? 0) * 0.59 + (data[i * 4 + 2] ?? 0) * 0.11;
  return { width, height, levels };
}

/** The median level around each tile, which is that of the paper, since text covers less than half of it. */
function paperLevels({ width, height, levels }: Grey): (x: number, y: number) => number {
  const columns = Math.ceil(width / TILE);
  const medians = Uint8Array.from({ length: columns * Math.ceil(height / TILE) }, (_, tile) => {
    const [left, top] = [((tile % columns) - 1) * TILE, (Math.floor(tile / columns) - 1) * TILE];
    const samples: number[] = [];
    for (let y = Math.max(top, 0); y < Math.min(top + 3 * TILE, height); y += 5) {
      for (let x = Math.max(left, 0); x < Math.min(left + 3 * TILE, width); x += 5)
        samples.push(levels[y * width + x] ?? 0);
    }
    return Uint8Array.from(samples).sort()[samples.length >> 1] ?? 0;
  });
  return (x, y) => medians[Math.floor(y / TILE) * columns + Math.floor(x / TILE)] ?? 0;
}

/** Shadows go, and so do coloured bands and a dark theme: whatever differs from the paper becomes dark. */
function whitenPaper(grey: Grey): void {
  const paperAt = paperLevels(grey);
  const { width, height, levels } = grey;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      const [paper, level] = [paperAt(x, y), levels[i] ?? 0];
      const ink = level < paper ? (paper - level) / Math.max(paper, 128) : (level - paper) / Math.max(255 - paper, 128);
      levels[i] = 280 - ink * 330;
    }
  }
}

/** The slope at which the ink falls into the sharpest rows, in radians. */
function tiltOf({ width, height, levels }: Grey): number {
  const ink: number[] = [];
  for (let i = 0; i < levels.length; i++) if ((levels[i] ?? 0) < INK) ink.push(i);
  const sharpness = (degrees: number) => {
    const slope = Math.tan((degrees * Math.PI) / 180);
    const rows = new Float64Array(height + 2 * width);
    for (const i of ink) {
      const row = Math.round(Math.floor(i / width) - (i % width) * slope) + width;
      rows[row] = (rows[row] ?? 0) + 1;
    }
    return rows.reduce((sum, count, row) => sum + (count - (rows[row - 1] ?? 0)) ** 2, 0);
  };
  let best = { degrees: 0, score: sharpness(0) };
  for (const [reach, step] of [
    [MAX_TILT_DEGREES, 0.25],
    [0.25, 0.05],
  ] as const) {
    const around = best.degrees;
    for (let degrees = around - reach; degrees <= around + reach; degrees += step) {
      const score = sharpness(degrees);
      if (score > best.score) best = { degrees, score };
    }
  }
  return (best.degrees * Math.PI) / 180;
}

/** OCR reads a table's rules as dashes and ones. */
function eraseRules({ width, height, levels }: Grey): void {
  const longest = Math.sqrt(width * height) * LONGEST_STROKE;
  const before = levels.slice();
  const erase = (start: number, step: number, count: number, beside: number) => {
    for (let at = 0, run = 0; at <= count; at++) {
      if (at < count && (before[start + at * step] ?? 0) < INK + 40) {
        run++;
        continue;
      }
      for (let back = 1; run > longest && back <= run; back++) {
        const i = start + (at - back) * step;
        levels[i - beside] = levels[i] = levels[i + beside] = 255;
      }
      run = 0;
    }
  };
  for (let y = 0; y < height; y++) erase(y * width, 1, width, width);
  for (let x = 0; x < width; x++) erase(x, width, height, 1);
}

/** The picture as a PGM file, which tesseract reads without a decoder. */
export function prepared(picture: Picture, drawing: Drawing, { pixels, quarterTurns = 0 }: Treatment): Uint8Array {
  const scaleTo = (size: number) => Math.sqrt(size / (picture.width * picture.height));
  const turn = (quarterTurns * Math.PI) / 2;
  const preview = greyOf(picture, drawing, scaleTo(PREVIEW_PIXELS), turn);
  whitenPaper(preview);
  const scale = Math.min(scaleTo(pixels), (MAX_ENLARGEMENT * pixels) / 4e6);
  const grey = greyOf(picture, drawing, scale, turn - tiltOf(preview));
  whitenPaper(grey);
  eraseRules(grey);
  const heading = new TextEncoder().encode(`P5\n${grey.width} ${grey.height}\n255\n`);
  const file = new Uint8Array(heading.length + grey.levels.length);
  file.set(heading);
  file.set(grey.levels, heading.length);
  return file;
}
