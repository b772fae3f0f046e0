// pdf.js and tesseract.js, from a folder of the site that is outside its precache. See web/bill-readers.mjs.
import type { BillFileTools } from "denkidai/bill-files";
import type * as PdfJs from "pdfjs-dist";
import type * as Tesseract from "tesseract.js";

/** The build writes it in. */
declare const READERS_FOLDER: string;

const address = (name: string) => new URL(`${READERS_FOLDER}/${name}`, document.baseURI).href;

let failures = 0;

/** A browser remembers that an import has failed, so the next try asks for another address. */
async function library<Exports>(name: string): Promise<Exports> {
  try {
    return (await import(/* @vite-ignore */ address(name) + (failures ? `?try=${failures}` : ""))) as Exports;
  } catch (error) {
    failures++;
    throw error;
  }
}

export const browserTools: BillFileTools = {
  async pdf() {
    const { getDocument, GlobalWorkerOptions } = await library<typeof PdfJs>("pdf.js");
    GlobalWorkerOptions.workerSrc = address("pdf.worker.js");
    return { getDocument, cMapUrl: address("cmaps/"), wasmUrl: address("") };
  },
  async ocr() {
    const { createWorker } = (await library<{ default: typeof Tesseract }>("tesseract.js")).default;
    const folder = address("").slice(0, -1);
    const paths = { workerPath: address("tesseract.worker.js"), corePath: folder, langPath: folder };
    return { createWorker, paths: { ...paths, workerBlobURL: false } };
  },
  drawing: async () => ({
    canvas: (width, height) => Object.assign(document.createElement("canvas"), { width, height }),
    async decode(bytes) {
      const source = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]));
      return { source, width: source.width, height: source.height };
    },
  }),
};
