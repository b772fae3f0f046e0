// Reads the files and texts that are handed over, one after another.
import { BillFileReader, type BillFileProgress } from "denkidai/bill-files";
import { AREAS, DenkidaiError, type Area } from "denkidai/core";
import type { Store } from "../../store.js";
import { ReadBill } from "./read-bill.js";
import { browserTools } from "./tools.js";

export const MAX_BILLS = 36;

export interface Failure {
  /** Its place among those handed over together. A file's name can be the customer's, so it is not shown. */
  place: string;
  message: string;
}

export class Queue {
  bills: ReadBill[] = [];
  failures: Failure[] = [];
  waiting: Blob[] = [];
  /** How many have been read since the queue was last empty. */
  done = 0;
  progress: BillFileProgress | undefined;
  private running: AbortController | undefined;

  constructor(private readonly store: Store) {}

  add(files: readonly Blob[]): void {
    const { t } = this.store;
    if (!this.running) this.failures = [];
    if (this.bills.length + this.waiting.length + files.length > MAX_BILLS) {
      const message = t(
        `一度に読み取れるのは${MAX_BILLS}通までです。分けて読み取ってください。`,
        `At most ${MAX_BILLS} bills can be read at once. Give them in parts.`,
      );
      this.failures.push({ place: "", message });
    } else {
      this.waiting.push(...files);
      if (!this.running) void this.run((this.running = new AbortController()).signal);
    }
    this.store.refresh();
  }

  cancel(): void {
    this.running?.abort();
    this.finish();
  }

  private finish(): void {
    this.running = this.progress = undefined;
    this.waiting = [];
    this.done = 0;
    this.store.refresh();
  }

  /** The bill can be of any company, so every area's tariffs are needed. */
  private async startReader(): Promise<BillFileReader> {
    const { library } = this.store;
    await library.complete();
    await Promise.all((Object.keys(AREAS) as Area[]).map((area) => library.loadArea(area)));
    return new BillFileReader(this.store.engine, browserTools);
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { store } = this;
    const onProgress = (progress: BillFileProgress) => {
      this.progress = progress;
      store.refresh();
    };
    let reader: BillFileReader | undefined;
    for (const file of this.waiting) {
      try {
        reader ??= await this.startReader();
        const { text, reading, recognised } = await reader.read(file, { today: store.today, signal, onProgress });
        signal.throwIfAborted();
        const isOther = (bill: ReadBill) => JSON.stringify(bill.reading) !== JSON.stringify(reading);
        if (this.bills.every(isOther)) this.bills.push(new ReadBill(store, text, reading, recognised));
      } catch (error) {
        if (signal.aborted) break;
        const count = this.waiting.length;
        const place = count > 1 ? store.t(`${this.done + 1}通目：`, `Number ${this.done + 1}: `) : "";
        this.failures.push({ place, message: this.messageOf(error) });
      }
      this.done++;
      this.progress = undefined;
      store.refresh();
    }
    reader?.close();
    if (!signal.aborted) this.finish();
  }

  private messageOf(error: unknown): string {
    if (error instanceof DenkidaiError) return error.message;
    return this.store.t(
      "読み取りを始められませんでした。通信の状態を確かめてもう一度お試しになるか、数字を入力してください。",
      "The reader could not be started. Check the connection and try again, or type the figures.",
    );
  }
}
