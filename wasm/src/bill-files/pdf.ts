// A PDF's text in the order of its lines on the page, and its pages as pictures.
import type { PDFPageProxy } from "pdfjs-dist";
import type { Drawing, Picture } from "./tools.js";

const SCAN_PIXELS = 4e6;

interface Piece {
  text: string;
  left: number;
  right: number;
  /** Of its middle, from the top of the page. */
  y: number;
  height: number;
}

function lineOf(pieces: Piece[]): string {
  return pieces
    .sort((a, b) => a.left - b.left)
    .map((piece, i) => {
      const before = pieces[i - 1];
      if (!before) return piece.text;
      // Bold type is sometimes the same text printed twice.
      if (before.text === piece.text && piece.left - before.left < piece.height / 8) return "";
      return (piece.left - before.right > piece.height * 0.3 ? " " : "") + piece.text;
    })
    .join("");
}

/** A PDF often holds a form's labels first and all its values after them, so only positions bring them together. */
export async function pageText(page: PDFPageProxy): Promise<string> {
  const viewport = page.getViewport({ scale: 1 });
  const pieces = (await page.getTextContent()).items.flatMap((item): Piece[] => {
    if (!("str" in item) || !item.str.trim()) return [];
    const [, , , , x, y] = item.transform as [number, number, number, number, number, number];
    const [left, baseline] = viewport.convertToViewportPoint(x, y) as [number, number];
    return [{ text: item.str, left, right: left + item.width, y: baseline - item.height * 0.35, height: item.height }];
  });
  const lines: [Piece, ...Piece[]][] = [];
  for (const piece of pieces.sort((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line && piece.y - line[0].y < Math.max(piece.height, line[0].height) * 0.5) line.push(piece);
    else lines.push([piece]);
  }
  return lines.map(lineOf).join("\n");
}

export async function pagePicture(page: PDFPageProxy, drawing: Drawing): Promise<Picture> {
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: Math.sqrt(SCAN_PIXELS / (width * height)) });
  const canvas = drawing.canvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  // As for printing, it does not wait for animation frames, which a tab in the background never gets.
  await page.render({ canvas, viewport, intent: "print" }).promise;
  return { source: canvas, width: canvas.width, height: canvas.height };
}
