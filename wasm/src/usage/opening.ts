// The limits and the refusals that all stages of opening files share.
import { DenkidaiError } from "../error.js";
import type { ErrorCode, Label, Language } from "../types/common.js";

const MAX_MEGABYTES = 100;
/** The reader holds several copies of the text at once, so this is what bounds its memory. */
const MAX_TEXT_MEGABYTES = 24;
const MAX_LINES = 1_000_000;
const MAX_FILES = 20_000;

export class Opening {
  private bytesLeft = MAX_MEGABYTES * 2 ** 20;
  private textLeft = MAX_TEXT_MEGABYTES * 2 ** 20;
  private linesLeft = MAX_LINES;
  private filesLeft = MAX_FILES;

  constructor(private readonly language: Language) {}

  refuse(file: string, message: Label, code: ErrorCode = "unreadable-usage"): never {
    // As in the core, a long number in a name may be the customer's.
    const path = file.replace(/\d{10,}/g, "…");
    throw new DenkidaiError({ code, path, message: `${path}: ${message[this.language]}` });
  }

  /** Turns an exception of a library or of the platform into a refusal. */
  async guard<Value>(file: string, message: Label, action: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await action();
    } catch (error) {
      if (error instanceof DenkidaiError) throw error;
      return this.refuse(file, message);
    }
  }

  /** Counts bytes of text or of expanded archive against the limit. */
  spendBytes(file: string, count: number): void {
    this.bytesLeft -= count;
    if (this.bytesLeft >= 0) return;
    const ja = `展開後の大きさが合わせて ${MAX_MEGABYTES} MB を超えます。必要な期間のファイルだけを選んでください。`;
    const en = `The files come to over ${MAX_MEGABYTES} MB when expanded. Choose only the span that you need.`;
    this.refuse(file, { ja, en }, "limit-exceeded");
  }

  /** Counts a text at the size that it has on its way to the core: as UTF-8, with JSON's escapes. */
  spendText(file: string, text: string): void {
    for (let i = 0; i < text.length && this.textLeft >= 0; i++) {
      const code = text.charCodeAt(i);
      // Blank lines cost the reader next to nothing.
      if ((code === 10 || code === 13) && i > 0 && !"\r\n".includes(text.charAt(i - 1))) this.linesLeft--;
      if (code < 0x20) this.textLeft -= code === 9 || code === 10 || code === 13 ? 2 : 6;
      else this.textLeft -= code > 0x7f ? 3 : 1 + Number(code === 0x22 || code === 0x5c);
    }
    if (this.textLeft < 0 || this.linesLeft < 0) this.refuseText(file);
  }

  /** Refuses bytes that would be too much text, before they are decoded. UTF-16 has two for each character. */
  checkTextBytes(file: string, count: number): void {
    if (count / 2 - 1 > this.textLeft) this.refuseText(file);
  }

  private refuseText(file: string): never {
    const ja = `表の文字が合わせて ${MAX_TEXT_MEGABYTES} MB か ${MAX_LINES} 行を超えます。必要な期間のファイルだけを選んでください。`;
    const en = `The tables come to over ${MAX_TEXT_MEGABYTES} MB of text or ${MAX_LINES} lines. Choose only the span that you need.`;
    this.refuse(file, { ja, en }, "limit-exceeded");
  }

  spendFiles(file: string, count: number): void {
    this.filesLeft -= count;
    if (this.filesLeft >= 0) return;
    const ja = `ファイルが ${MAX_FILES} 個を超えます。必要な期間のファイルだけを選んでください。`;
    const en = `There are over ${MAX_FILES} files. Choose only the span that you need.`;
    this.refuse(file, { ja, en }, "limit-exceeded");
  }
}
