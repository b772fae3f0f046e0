// Opens files as people have them, and hands their texts to the core's reader.
import type { Engine } from "../engine.js";
import type { Language } from "../types/common.js";
import type { UsageOptions, UsageReading, UsageText } from "../types/usage.js";
import { decodeText } from "./decode.js";
import { Opening } from "./opening.js";

/** A usage file: its bytes, pasted text, or a browser's `File`. */
export type UsageFile =
  | {
      /** The file's name, for messages. */
      name: string;
      /** The file's content: CSV, TSV, JSON, .xlsx or zip. */
      bytes: Uint8Array | ArrayBuffer;
    }
  | {
      /** The file's name, for messages. */
      name: string;
      /** The file's content, decoded. */
      text: string;
    }
  | {
      /** The file's name, for messages. */
      name: string;
      /** The file's size, in bytes. */
      size: number;
      /** Reads the file's content. */
      arrayBuffer(): Promise<ArrayBuffer>;
    };

/** How far `readUsageFiles` has got. */
export interface UsageProgress {
  /** Files are opened one by one, and then read together. */
  stage: "opening" | "reading";
  /** The number of files that are finished in this stage. */
  done: number;
  /** The number of files that are known so far. It grows as archives are opened. */
  total: number;
}

/** The options of `readUsageFiles`. */
export interface ReadFilesOptions extends UsageOptions {
  /** Called as the files are opened and read. */
  onProgress?: (progress: UsageProgress) => void;
  /** Cancels the reading when it is aborted. */
  signal?: AbortSignal;
}

/** How long to work before letting the page paint. */
const BUSY_MILLISECONDS = 50;

const UNREADABLE = {
  ja: "ファイルを開けません。移動や変更がないか確かめ、端末に保存してからもう一度選んでください。",
  en: "The file cannot be opened. It may have been moved or changed: save it on this device, and choose it again.",
};
const NOT_LOADED = {
  ja: "zip や .xlsx を開く機能を読み込めませんでした。通信を確かめて開き直すか、CSV を選んでください。",
  en: "The reader of zip and .xlsx could not be loaded. Check the connection and reload, or choose a CSV.",
};
const NO_WORKBOOK = {
  ja: "Excel のブックとして開けません。Excel で開き、.xlsx か CSV で保存し直してください。",
  en: "It cannot be opened as a workbook. Open it in Excel, and save it again as .xlsx or CSV.",
};

const startsWith = (bytes: Uint8Array, mark: string) => String.fromCharCode(...bytes.subarray(0, mark.length)) === mark;
const isZip = (bytes: Uint8Array) => startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06");
const isOldWorkbook = (bytes: Uint8Array) => startsWith(bytes, "\xd0\xcf\x11\xe0");
const isOtherFormat = (bytes: Uint8Array) =>
  ["%PDF", "\x89PNG", "\xff\xd8\xff", "GIF8", "\x1f\x8b", "7z\xbc\xaf", "Rar!"].some((mark) => startsWith(bytes, mark));

/** Whether a file that starts with these bytes is something else than text. */
export const isBinary = (bytes: Uint8Array): boolean => isZip(bytes) || isOldWorkbook(bytes) || isOtherFormat(bytes);

class Opener {
  readonly texts: UsageText[] = [];
  private readonly opening: Opening;
  private done = 0;
  private rested = Date.now();

  constructor(
    language: Language,
    private total: number,
    private readonly options: Pick<ReadFilesOptions, "onProgress" | "signal">,
  ) {
    this.opening = new Opening(language);
  }

  async report(stage: UsageProgress["stage"]): Promise<void> {
    const { onProgress, signal } = this.options;
    onProgress?.({ stage, done: this.done, total: this.total });
    if (onProgress && (stage === "reading" || Date.now() - this.rested > BUSY_MILLISECONDS)) {
      await new Promise((resolve) => setTimeout(resolve));
      this.rested = Date.now();
    }
    signal?.throwIfAborted();
  }

  async open(file: UsageFile): Promise<void> {
    const { name } = file;
    this.opening.spendFiles(name, 1);
    if ("arrayBuffer" in file) {
      this.opening.spendBytes(name, file.size);
      await this.openBytes(
        name,
        new Uint8Array(await this.opening.guard(name, UNREADABLE, () => file.arrayBuffer())),
        false,
      );
    } else if ("text" in file && typeof file.text === "string") {
      this.opening.spendBytes(name, file.text.length);
      this.add({ name, text: file.text });
      this.done++;
    } else {
      const bytes = "bytes" in file ? file.bytes : undefined;
      if (!bytes) {
        const message = { ja: "bytes か text を指定してください。", en: "Give its bytes or its text." };
        this.opening.refuse(name, message, "invalid-request");
      }
      this.opening.spendBytes(name, bytes.byteLength);
      await this.openBytes(name, ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes), false);
    }
  }

  private add(file: UsageText): void {
    this.opening.spendText(file.name ?? "", file.text);
    this.texts.push(file);
  }

  private async openBytes(name: string, bytes: Uint8Array, inArchive: boolean): Promise<void> {
    if (isZip(bytes)) {
      await this.openArchive(name, bytes, inArchive);
    } else if (!isOldWorkbook(bytes) && !isOtherFormat(bytes)) {
      this.opening.checkTextBytes(name, bytes.length);
      this.add({ name, text: decodeText(bytes), optional: inArchive });
    } else if (inArchive) {
      this.texts.push({ name, text: "", optional: true });
    } else if (isOldWorkbook(bytes)) {
      this.opening.refuse(name, {
        ja: "古い形式（.xls）か、パスワードつきのブックです。Excel で .xlsx か CSV として保存し直してください。",
        en: "It is an old (.xls) or locked workbook. Save it again in Excel as .xlsx or CSV.",
      });
    } else {
      this.opening.refuse(name, {
        ja: "PDF や画像などは読めません。日付と使用量（kWh）が並んだ CSV、TSV、.xlsx か、その zip を選んでください。",
        en: "PDFs, pictures and the like cannot be read. Expected a CSV, TSV or .xlsx of dates and kWh, or a zip of them.",
      });
    }
    this.done++;
    await this.report("opening");
  }

  private async openArchive(name: string, bytes: Uint8Array, inArchive: boolean): Promise<void> {
    const { membersOf } = await this.opening.guard(name, NOT_LOADED, () => import("./zip.js"));
    const members = membersOf(this.opening, name, bytes);
    const holds = (pattern: RegExp) => members.some((member) => pattern.test(member.name));
    const isDocument = holds(/^\/?(_rels\/\.rels|xl\/workbook\.xml)$/i);
    const reader = isDocument && (await this.opening.guard(name, NOT_LOADED, () => import("./workbook.js")));
    const sheets =
      reader && (await this.opening.guard(name, NO_WORKBOOK, () => reader.sheetsOf(this.opening, name, members)));
    if (sheets && sheets.length > 0) {
      for (const sheet of sheets) this.add(sheet);
    } else if (members.length === 0 || holds(/^(\[Content_Types]\.xml|mimetype)$/)) {
      // Empty, or a document of another kind.
      this.texts.push({ name, text: "", optional: inArchive });
    } else if (inArchive) {
      const ja = "zip の中の zip は開きません。展開してから、中のファイルを選んでください。";
      const en = "A zip inside a zip is not opened. Unpack it, and choose the files inside.";
      this.opening.refuse(name, { ja, en }, "limit-exceeded");
    } else {
      this.total += members.length;
      for (const member of members) await this.openBytes(`${name}/${member.name}`, member.read(), true);
    }
  }
}

/** The text of each file, sheet and member of a zip. A sheet comes as tab-separated text. */
export async function openFiles(files: readonly UsageFile[], language: Language): Promise<UsageText[]> {
  const opener = new Opener(language, files.length, {});
  for (const file of files) await opener.open(file);
  return opener.texts;
}

/** Reads and merges CSV, TSV, JSON and .xlsx files, and zips of them, in any of the encodings of `decodeText`. */
export async function readUsageFiles(
  engine: Pick<Engine, "readUsage" | "startUsageReader" | "language">,
  files: readonly UsageFile[],
  { onProgress, signal, ...options }: ReadFilesOptions = {},
): Promise<UsageReading> {
  await engine.startUsageReader();
  const opener = new Opener(engine.language, files.length, { onProgress, signal });
  for (const file of files) await opener.open(file);
  await opener.report("reading");
  return engine.readUsage({ ...options, files: opener.texts });
}
