// `denkidai/bill-files`: `readBill` for a file of text, a PDF or a picture.
import type { PDFDocumentProxy } from "pdfjs-dist";
import type { LightEngine } from "../engine.js";
import { DenkidaiError } from "../error.js";
import type { BillReading } from "../types/bill-text.js";
import type { IsoDate } from "../types/common.js";
import { decodeText } from "../usage/decode.js";
import { fileKind, hasTooManyPixels, MAX_MEGABYTES, MAX_PAGES, MAX_SCANNED_PAGES, refusal } from "./kinds.js";
import { Ocr } from "./ocr.js";
import { pagePicture, pageText } from "./pdf.js";
import { prepared, type Treatment } from "./picture.js";
import { type BillFileProgress, type BillFileTools, type Picture, untilAborted } from "./tools.js";

export type { BillFileProgress, BillFileTools, Drawing, Picture } from "./tools.js";

export interface BillFileOptions {
  /** Today in Japan. */
  today: IsoDate;
  /** Cancels the reading, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called while a picture is being read. */
  onProgress?: (progress: BillFileProgress) => void;
}

export interface BillFileReading {
  reading: BillReading;
  /** The text that was read, for another `readBill` with corrections. It holds the customer's name and address. */
  text: string;
  /** Whether it came through OCR, so that a figure may be misread unless the reading is `matched`. */
  recognised: boolean;
}

/** OCR makes other mistakes at another size, so a picture is read again while a better reading is possible. */
const SIZES: Treatment[] = [{ pixels: 3e6 }, { pixels: 1.6e6 }, { pixels: 5e6 }];
const SIDEWAYS: Treatment[] = [1, 3].map((quarterTurns) => ({ pixels: 3e6, quarterTurns }));

/** Higher is better. */
function merit({ status, fields, plan }: BillReading): number {
  const read = Object.values(fields).filter((source) => source === "read").length;
  return status === "matched" ? Infinity : read + (plan ? 2 : 0);
}

const figuresOf = ({ plan, billingMonth, kwh, total }: BillReading) => [plan, billingMonth, kwh, total].join();
const isUnreadable = (error: unknown) => error instanceof DenkidaiError && error.code === "unreadable-bill";

/** Reads one file at a time. Call `close` after the last, to end the OCR's worker. */
export class BillFileReader {
  private readonly ocr: Ocr;

  constructor(
    private readonly engine: LightEngine<"readBill">,
    private readonly tools: BillFileTools,
  ) {
    this.ocr = new Ocr(tools);
  }

  async read(file: Uint8Array | Blob, options: BillFileOptions): Promise<BillFileReading> {
    const { language } = this.engine;
    if (("size" in file ? file.size : file.length) > MAX_MEGABYTES * 2 ** 20) throw refusal("large", language);
    const bytes = "size" in file ? new Uint8Array(await file.arrayBuffer()) : file;
    const kind = fileKind(bytes);
    if (kind === "other") throw refusal("broken", language);
    if (kind === "text") return this.readText(decodeText(bytes), options);
    try {
      const work = kind === "pdf" ? this.readPdf(bytes, options) : this.readPicture(bytes, options);
      return await untilAborted(work, options.signal);
    } finally {
      if (options.signal?.aborted) this.close();
    }
  }

  close(): void {
    this.ocr.stop();
  }

  private readText(text: string, { today }: BillFileOptions, recognised = false): BillFileReading {
    return { reading: this.engine.readBill({ text, today }), text, recognised };
  }

  private async readPdf(bytes: Uint8Array, options: BillFileOptions): Promise<BillFileReading> {
    const { getDocument, ...folders } = await this.tools.pdf();
    // pdf.js takes the buffer away from its owner, so it gets a copy.
    const task = getDocument({ ...folders, data: new Uint8Array(bytes), isEvalSupported: false, verbosity: 0 });
    const close = () => void task.destroy();
    options.signal?.addEventListener("abort", close);
    try {
      const document = await task.promise.catch((error: Error) => {
        if (error.message.includes("worker")) throw error;
        throw refusal(error.name === "PasswordException" ? "locked" : "broken", this.engine.language);
      });
      return await this.readPages(document, options);
    } finally {
      options.signal?.removeEventListener("abort", close);
      close();
    }
  }

  private async readPages(document: PDFDocumentProxy, options: BillFileOptions): Promise<BillFileReading> {
    if (document.numPages > MAX_PAGES) throw refusal("long", this.engine.language);
    const pages = await Promise.all(Array.from({ length: document.numPages }, (_, i) => document.getPage(i + 1)));
    const text = (await Promise.all(pages.map(pageText))).join("\n");
    try {
      return this.readText(text, options);
    } catch (error) {
      // A scan has no text, or only a scanner's stamp. Fonts without a character map give no Japanese.
      if (!isUnreadable(error) || /請求|料金|使用/.test(text)) throw error;
    }
    if (pages.length > MAX_SCANNED_PAGES) throw refusal("long", this.engine.language);
    const drawing = await this.tools.drawing();
    return this.recognise(await Promise.all(pages.map((page) => pagePicture(page, drawing))), options);
  }

  private async readPicture(bytes: Uint8Array, options: BillFileOptions): Promise<BillFileReading> {
    if (hasTooManyPixels(bytes)) throw refusal("large", this.engine.language);
    const drawing = await this.tools.drawing();
    const picture = await drawing.decode(bytes).catch(() => Promise.reject(refusal("broken", this.engine.language)));
    return this.recognise([picture], options);
  }

  private async textOf(pictures: Picture[], treatment: Treatment, options: BillFileOptions): Promise<string> {
    const drawing = await this.tools.drawing();
    let text = "";
    for (const picture of pictures) {
      options.signal?.throwIfAborted();
      await this.ocr.start(options.onProgress);
      options.signal?.throwIfAborted();
      text += `${await this.ocr.recognise(prepared(picture, drawing, treatment))}\n`;
    }
    return text;
  }

  private async recognise(pictures: Picture[], options: BillFileOptions): Promise<BillFileReading> {
    let best: BillFileReading | undefined;
    let fault: unknown = refusal("blank", this.engine.language);
    const treatments = [...SIZES];
    for (const treatment of treatments) {
      const text = await this.textOf(pictures, treatment, options);
      try {
        const found = this.readText(text, options, true);
        const repeats = best && figuresOf(best.reading) === figuresOf(found.reading);
        if (!best || merit(found.reading) > merit(best.reading)) best = found;
        if (best.reading.status === "matched" || treatment.quarterTurns) break;
        if (repeats && best.reading.reason?.code === "plan-not-listed") break;
      } catch (error) {
        if (!(error instanceof DenkidaiError)) throw error;
        const isUpright = /請求|料金|使用/.test(text);
        if (isUpright) fault = error;
        if (!isUpright && treatment === SIZES[0]) treatments.splice(1, Infinity, ...(text.trim() ? SIDEWAYS : []));
      }
    }
    if (!best) throw fault;
    return best;
  }
}
