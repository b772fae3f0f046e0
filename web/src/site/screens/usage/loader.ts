// The files that have been read, and the attempt in progress. Only an attempt that succeeds replaces them.
import type { DenkidaiError, ErrorChoice, UsageOptions, UsageReading } from "denkidai/core";
import { readUsageFiles, tidyMonth, tidyNumber, type UsageFile, type UsageProgress } from "denkidai/usage";
import type { App } from "../../view.js";
import type { FormValues } from "../../../shared/form-model.js";
import { without } from "../../../shared/form-model.js";
import { problemOf, type Problem } from "../../../shared/outcome.js";

/** The files of one drop, pick or paste. */
export interface Batch {
  name: string;
  files: UsageFile[];
}

/** Keeps a file's bytes, since the file may be moved or edited before it is read again. */
export function held(file: File): UsageFile {
  let bytes: Promise<ArrayBuffer> | undefined;
  return { name: file.name, size: file.size, arrayBuffer: () => (bytes ??= file.arrayBuffer()) };
}

/** Text that is not understood goes on as typed, for the core to refuse. */
function optionsOf(answers: FormValues): UsageOptions {
  const options = Object.entries(answers).flatMap(([path, typed]): [string, unknown][] => {
    const text = typed.trim();
    if (!text || path.startsWith("/bands")) return [];
    if (["/cumulative", "/totals", "/bought"].includes(path)) return [[path.slice(1), text === "true"]];
    if (path === "/month") return [["month", tidyMonth(text) ?? text]];
    const number = tidyNumber(text.replace(/^[×xｘ]|(年|列目?|倍)$/g, ""));
    return [[path.slice(1), number === undefined ? text : Number(number)]];
  });
  const ids = Object.entries(answers).flatMap(([path, id]) => (path.startsWith("/bands/") ? [id] : []));
  return { ...Object.fromEntries(options), bands: answers["/bands"] !== "false" && (ids.length === 0 || ids) };
}

const YEN_HEADING = /請求|支払|料金|金額|電気代|円|yen|amount|paid|cost|¥|￥/i;
const PART_HEADING = /単価|基本|電力量料金|調整|賦課|税額|消費税|売電|割引|kwh/i;

/** A sheet of months may have a column of what was paid. It is read as a second column of figures. */
async function withYen(
  reading: UsageReading,
  readWith: (more: UsageOptions) => Promise<UsageReading>,
): Promise<UsageReading> {
  const { periods, dailyTotals, guesses } = reading;
  const isYen = (heading: string | number) => YEN_HEADING.test(String(heading)) && !PART_HEADING.test(String(heading));
  const columns = guesses.column?.choices.filter((each) => each !== guesses.column?.value && isYen(each)) ?? [];
  const column = columns.find((each) => /請求|合計|total/i.test(String(each))) ?? columns[0];
  if (!periods || dailyTotals || column === undefined) return reading;
  const yen = await readWith({ column, unit: "kWh", cumulative: false, multiplier: 1, bands: false }).catch(
    () => undefined,
  );
  const paidFor = (from: string) => yen?.periods?.find(({ period }) => period.from === from)?.usage.kwh;
  return { ...reading, periods: periods.map((each) => ({ ...each, paid: paidFor(each.period.from) })) };
}

interface Failure {
  batches: readonly Batch[];
  answers: FormValues;
  problem: Problem;
  /** The answers to choose from, if it is a question that has a list. */
  choices: ErrorChoice[] | undefined;
}

export class Loader {
  batches: readonly Batch[] = [];
  /** The user's choices, under the paths of `UsageOptions`. */
  answers: FormValues = {};
  reading: UsageReading | undefined;
  progress: UsageProgress | undefined;
  /** A refused attempt, kept so that an answer can complete it. */
  failed: Failure | undefined;
  private running: { controller: AbortController; batches: readonly Batch[]; answers: FormValues } | undefined;
  private language: string | undefined;

  constructor(
    private readonly app: App,
    private readonly onRead: () => void,
  ) {}

  /** A band or a supply point is chosen by its place, which other files can change, so those answers go. */
  add(batch: Batch): Promise<void> {
    return this.read([...(this.running?.batches ?? this.batches), batch], without(this.answers, /^\/(bands\/|bought)/));
  }

  async remove(batch: Batch): Promise<void> {
    const left = this.batches.filter((other) => other !== batch);
    if (left.length > 0) return this.read(left, without(this.answers, /^\/(bands\/|supplyPoint)/));
    this.clear();
    this.onRead();
  }

  clear(): void {
    this.cancel();
    this.batches = [];
    this.answers = {};
    this.reading = undefined;
  }

  cancel(): void {
    this.running?.controller.abort();
    this.running = this.progress = this.failed = undefined;
    this.app.refresh();
  }

  /** The core's messages are in the language of the time, so a switch reads the files again. */
  async followLanguage(): Promise<void> {
    if (this.running || this.language === this.app.t.language) return;
    const { failed } = this;
    if (this.reading) await this.read(this.batches, this.answers, true);
    if (failed && !this.running) await this.read(failed.batches, failed.answers);
  }

  /** The choices as the user last made them for the loaded files, even if they were refused. */
  get draft(): FormValues {
    const attempt = this.running ?? this.failed;
    return attempt?.batches === this.batches ? attempt.answers : this.answers;
  }

  async read(batches: readonly Batch[], answers: FormValues, quietly = false): Promise<void> {
    this.running?.controller.abort();
    const controller = new AbortController();
    const { signal } = controller;
    this.running = { controller, batches, answers };
    this.language = this.app.t.language;
    const onProgress = (progress: UsageProgress) => {
      if (signal.aborted) return;
      this.progress = progress;
      this.app.refresh();
    };
    const files = batches.flatMap((batch) => batch.files);
    const readWith = (more: UsageOptions) =>
      readUsageFiles(this.app.engine, files, { ...optionsOf(answers), ...more, onProgress, signal });
    try {
      const reading = await withYen(await readWith({}), readWith);
      if (signal.aborted) return;
      Object.assign(this, { batches, answers, reading, failed: undefined });
      if (!quietly) this.onRead();
    } catch (error) {
      if (signal.aborted) return;
      this.failed = { batches, answers, problem: problemOf(error), choices: (error as DenkidaiError).choices };
    }
    this.running = this.progress = undefined;
    this.app.refresh();
  }
}
