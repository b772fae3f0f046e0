// tesseract.js in its worker, started when the first picture comes and kept for the next.
import type { OEM, PSM, Worker } from "tesseract.js";
import type { BillFileProgress, BillFileTools } from "./tools.js";

const LSTM_ONLY = 1 as OEM;
/** Each row is read across the page, which keeps a label with its amount. */
const SINGLE_BLOCK = "6" as PSM;

export class Ocr {
  private worker?: Promise<Worker>;
  private report?: (progress: BillFileProgress) => void;

  constructor(private readonly tools: BillFileTools) {}

  async start(report?: (progress: BillFileProgress) => void): Promise<Worker> {
    this.report = report;
    this.worker ??= this.create();
    return this.worker.catch((error: unknown) => {
      this.worker = undefined;
      throw error;
    });
  }

  async recognise(file: Uint8Array): Promise<string> {
    const worker = await this.start(this.report);
    const { text } = (await worker.recognize(file as Buffer)).data;
    // It sometimes puts a space inside an amount: 12,75 7円.
    return text.replace(/([,.]\d\d) (\d円)|([,.]\d) (\d\d円)/g, "$1$2$3$4");
  }

  stop(): void {
    void this.worker?.then((worker) => worker.terminate()).catch(() => undefined);
    this.worker = this.report = undefined;
  }

  private async create(): Promise<Worker> {
    const { createWorker, paths } = await this.tools.ocr();
    // A model that cannot be loaded is reported only to `errorHandler`.
    const worker = await new Promise<Worker>((resolve, errorHandler) => {
      const logger = ({ status, progress }: { status: string; progress: number }) =>
        this.report?.({ step: status === "recognizing text" ? "recognising" : "loading", share: progress });
      createWorker("jpn", LSTM_ONLY, { ...paths, cacheMethod: "none", logger, errorHandler }).then(
        resolve,
        errorHandler,
      );
    });
    await worker.setParameters({
      tessedit_pageseg_mode: SINGLE_BLOCK,
      preserve_interword_spaces: "1",
      user_defined_dpi: "300",
      tessedit_do_invert: "0",
      // The model knows ①, and takes a figure for it now and then.
      tessedit_char_blacklist: "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳",
      debug_file: "/dev/null",
    });
    return worker;
  }
}
