// What reading a PDF or a picture needs from its platform. Each part is asked for only when a file needs it.
import type * as PdfJs from "pdfjs-dist";
import type * as Tesseract from "tesseract.js";

export interface Picture {
  source: CanvasImageSource;
  width: number;
  height: number;
}

export interface Drawing {
  /** A blank canvas of that size, in pixels. */
  canvas(width: number, height: number): HTMLCanvasElement;
  /** Decodes a picture, turned as its rotation flag says. */
  decode(bytes: Uint8Array): Promise<Picture>;
}

export interface BillFileTools {
  /** pdf.js, and the folders of its character maps and its image decoders, each ending in a slash. */
  pdf(): Promise<{ getDocument: typeof PdfJs.getDocument; cMapUrl: string; wasmUrl: string }>;
  /** tesseract.js, and where its files and the Japanese model are. None of the paths may be left to its CDN. */
  ocr(): Promise<{ createWorker: typeof Tesseract.createWorker; paths: Partial<Tesseract.WorkerOptions> }>;
  drawing(): Promise<Drawing>;
}

export interface BillFileProgress {
  /** `loading` is the download and start of a library. */
  step: "loading" | "recognising";
  /** How much of that step is done, from 0 to 1. */
  share: number;
}

/** Settles as `work` does, or else as soon as `signal` is aborted. */
export function untilAborted<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
