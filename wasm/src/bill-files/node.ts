// `denkidai/bill-files/node`: the tools for Node, from the optional packages.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { engineFailure } from "../error.js";
import type { Language } from "../types/common.js";
import type { BillFileTools } from "./tools.js";

const FOR_PDFS = "npm install pdfjs-dist@5.4";
const FOR_PICTURES = "npm install tesseract.js@7 @tesseract.js-data/jpn@1 @napi-rs/canvas@0.1";

const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** The canvas package ends the process on a picture that stops within its header, so none may get that far. */
function reachesPixels(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file[0] === 0x89) return file.includes("IDAT") && file.includes("IEND");
  const startOfScan = 0xda;
  for (let at = 2; at + 16 < file.length && file[at] === 0xff; at += 2 + file.readUInt16BE(at + 2)) {
    if (file[at + 1] === startOfScan) return true;
  }
  return false;
}

/** A tool whose package is missing fails with the command that installs it. */
export function nodeTools(language: Language = "ja"): BillFileTools {
  const needing =
    <Tool>(command: string, load: () => Promise<Tool>) =>
    () =>
      load().catch((cause: unknown) => {
        const message = {
          ja: `このファイルを読むには追加のパッケージが必要です。次のコマンドで入れてください: ${command}`,
          en: `Reading this file needs optional packages. Install them with: ${command}`,
        };
        throw engineFailure(message, language, cause);
      });
  return {
    pdf: needing(FOR_PDFS, async () => {
      const { getDocument } = await import("pdfjs-dist/legacy/build/pdf.mjs");
      const folder = folderOf("pdfjs-dist");
      return { getDocument, cMapUrl: `${folder}/cmaps/`, wasmUrl: `${folder}/wasm/` };
    }),
    ocr: needing(FOR_PICTURES, async () => ({
      createWorker: (await import("tesseract.js")).createWorker,
      paths: { langPath: `${folderOf("@tesseract.js-data/jpn")}/4.0.0_best_int` },
    })),
    drawing: needing(FOR_PICTURES, async () => {
      const { createCanvas, loadImage } = await import("@napi-rs/canvas");
      return {
        // These stand in for the browser's canvas and image, under types of their own.
        canvas: (width, height) => createCanvas(width, height) as unknown as HTMLCanvasElement,
        async decode(bytes) {
          if (!reachesPixels(bytes)) throw new Error("Not a whole PNG or JPEG file.");
          const image = await loadImage(bytes);
          return { source: image as unknown as CanvasImageSource, width: image.width, height: image.height };
        },
      };
    }),
  };
}
