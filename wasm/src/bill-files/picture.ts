// Prepares a picture for OCR: at a useful size, dark on white and evenly lit.
import type { Drawing, Picture } from "./tools.js";

/** Text of a screenshot's usual 14 pixels reads best at two to three times its size. */
const MAX_ENLARGEMENT = 3;
const TILE = 24;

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

function greyOf(picture: Picture, drawing: Drawing, { pixels, quarterTurns = 0 }: Treatment): Grey {
  const scale = Math.min(Math.sqrt(pixels / (picture.width * picture.height)), (MAX_ENLARGEMENT * pixels) / 4e6);
  const [across, down] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  const [width, height] = quarterTurns % 2 ? [down, across] : [across, down];
  const context = drawing.canvas(width, height).getContext("2d")!;
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = "high";
  context.translate(width / 2, height / 2);
  context.rotate((quarterTurns * Math.PI) / 2);
  context.drawImage(picture.source, -across / 2, -down / 2, across, down);
  const { data } = context.getImageData(0, 0, width, height);
  const levels = new Uint8ClampedArray(width * height);
  for (let i = 0; i < levels.length; i++)
    levels[i] = data[i * 4]! * 0.3 + data[i * 4 + 1]! * 0.59 + data[i * 4 + 2]! * 0.11;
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
        samples.push(levels[y * width + x]!);
    }
    return Uint8Array.from(samples).sort()[samples.length >> 1]!;
  });
  return (x, y) => medians[Math.floor(y / TILE) * columns + Math.floor(x / TILE)]!;
}

/** Shadows go, and so do coloured bands and a dark theme: whatever differs from the paper becomes dark. */
function whitenPaper(grey: Grey): void {
  const paperAt = paperLevels(grey);
  const { width, height, levels } = grey;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      const [paper, level] = [paperAt(x, y), levels[i]!];
      const ink = level < paper ? (paper - level) / Math.max(paper, 128) : (level - paper) / Math.max(255 - paper, 128);
      levels[i] = 280 - ink * 330;
    }
  }
}

/** The picture as a PGM file, which tesseract reads without a decoder. */
export function prepared(picture: Picture, drawing: Drawing, treatment: Treatment): Uint8Array {
  const grey = greyOf(picture, drawing, treatment);
  whitenPaper(grey);
  const heading = new TextEncoder().encode(`P5\n${grey.width} ${grey.height}\n255\n`);
  const file = new Uint8Array(heading.length + grey.levels.length);
  file.set(heading);
  file.set(grey.levels, heading.length);
  return file;
}
