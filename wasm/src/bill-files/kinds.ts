// What kind of file a bill came in, and why one is refused. No message quotes the file.
import { DenkidaiError } from "../error.js";
import type { Language } from "../types/common.js";

export const MAX_MEGABYTES = 20;
export const MAX_PAGES = 10;
export const MAX_SCANNED_PAGES = 3;
const MAX_MEGAPIXELS = 64;

const REFUSALS = {
  large: {
    ja: `ファイルが大きすぎます（${MAX_MEGABYTES} MB、${MAX_MEGAPIXELS * 100}万画素まで）。小さい写真かスクリーンショットにしてください。`,
    en: `The file is too large (the limits are ${MAX_MEGABYTES} MB and ${MAX_MEGAPIXELS} megapixels). Give a smaller photo or a screenshot.`,
  },
  long: {
    ja: `ページが多すぎます（${MAX_PAGES}ページ、スキャンは${MAX_SCANNED_PAGES}ページまで）。請求書のページだけを読み取ってください。`,
    en: `The PDF has too many pages (the limit is ${MAX_PAGES}, or ${MAX_SCANNED_PAGES} for a scan). Give only the pages of one bill.`,
  },
  locked: {
    ja: "このPDFはパスワードで保護されています。開いた画面の文字を貼り付けるか、スクリーンショットを読み取ってください。",
    en: "The PDF is locked with a password. Open it, and give its text or a screenshot.",
  },
  broken: {
    ja: "このファイルは開けません。PDF、PNG、JPEG、テキストのどれかで保存し直すか、スクリーンショットを読み取ってください。",
    en: "The file cannot be opened. Save it again as PDF, PNG, JPEG or text, or give a screenshot.",
  },
  blank: {
    ja: "画像から請求書の文字を読み取れませんでした。使用量と請求金額が入るように、明るい場所で正面から撮り直してください。",
    en: "No bill could be read in the picture. Take it again from the front and in good light, with the usage and the total in view.",
  },
};

export function refusal(reason: keyof typeof REFUSALS, language: Language): DenkidaiError {
  const code = reason === "large" || reason === "long" ? "limit-exceeded" : "unreadable-bill";
  return new DenkidaiError({ code, path: "", message: REFUSALS[reason][language] });
}

export function fileKind(bytes: Uint8Array): "pdf" | "picture" | "text" | "other" {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  if (start.includes("%PDF-")) return "pdf";
  if (/^(\x89PNG|\xff\xd8\xff|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif))/s.test(start)) return "picture";
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(start);
  return isUtf16 || !start.includes("\0") ? "text" : "other";
}

/** Whether a PNG or a JPEG says that it has too many pixels. A small file can, and would fill the memory. */
export function hasTooManyPixels(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const limit = MAX_MEGAPIXELS * 1e6;
  if (bytes[0] === 0x89) return bytes.length >= 24 && view.getUint32(16) * view.getUint32(20) > limit;
  // A JPEG is a row of segments, each with its length. The markers C0 to C2 start the one with the size.
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    if (marker >= 0xc0 && marker <= 0xc2) return view.getUint16(at + 5) * view.getUint16(at + 7) > limit;
  }
  return false;
}
