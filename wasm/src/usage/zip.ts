// fflate inflates. Its own zip reader trusts the sizes that an archive claims and checks no CRC, so the directory is
// read here.
import { Inflate } from "fflate";

import { DenkidaiError } from "../error.js";
import { decodeText } from "./decode.js";
import type { Opening } from "./opening.js";

export interface Member {
  name: string;
  /** Inflates it, within the limit. */
  read(): Uint8Array;
}

interface Listing {
  name: string;
  encrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

const END_SIGNATURE = 0x06054b50;
const ZIP64_SIGNATURE = 0x07064b50;
const ENTRY_SIGNATURE = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate expands at most 1,032 times, so one step overshoots by 16 MB at most. */
const STEP_BYTES = 16_384;

const DAMAGED = {
  ja: "ファイルが壊れているか、対応していない圧縮方式です。ダウンロードし直すか、展開してから選んでください。",
  en: "The file is damaged, or compressed in an unknown way. Download it again, or unpack it first.",
};

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  // An index is several times faster here than an iterator.
  for (let at = 0; at < bytes.length; at++) crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Reading outside the archive throws a RangeError. */
function list(bytes: Uint8Array, onCount: (count: number) => void): Listing[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_SIGNATURE) end--;
  const wide = end >= 20 && u32(end - 20) === ZIP64_SIGNATURE ? u64(end - 12) : undefined;
  const count = wide === undefined ? u16(end + 10) : u64(wide + 32);
  let at = wide === undefined ? u32(end + 16) : u64(wide + 48);
  onCount(count);
  return Array.from({ length: count }, () => {
    if (u32(at) !== ENTRY_SIGNATURE) throw new RangeError("No entry here.");
    const extrasStart = at + 46 + u16(at + 28);
    const extrasEnd = extrasStart + u16(at + 30);
    let extra = extrasStart;
    while (extra + 4 <= extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const field = (offset: number) => (u32(at + offset) === IN_ZIP64_FIELD ? u64((extra += 8) - 4) : u32(at + offset));
    const [size, packedSize, header] = [field(24), field(20), field(42)];
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const listing = {
      name: decodeText(bytes.subarray(at + 46, extrasStart)).replaceAll("\\", "/"),
      encrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      crc: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    };
    at = extrasEnd + u16(at + 32);
    return listing;
  });
}

function inflate({ packed, size }: Listing, onExcess: () => never): Uint8Array {
  const out = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    if (filled + chunk.length > size) onExcess();
    out.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    inflater.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  return out;
}

/** The files in an archive, without folders and what macOS adds. */
export function membersOf(opening: Opening, archive: string, bytes: Uint8Array): Member[] {
  const guarded = <Value>(action: () => Value): Value => {
    try {
      return action();
    } catch (error) {
      if (error instanceof DenkidaiError) throw error;
      return opening.refuse(archive, DAMAGED);
    }
  };
  const read = (listing: Listing): Uint8Array => {
    if (listing.encrypted) {
      opening.refuse(archive, {
        ja: "パスワードがかかっています。展開してから、中のファイルを選んでください。",
        en: "It is locked with a password. Unpack it, and choose the files inside.",
      });
    }
    const overflow = {
      ja: "記載より大きく展開されるため、読み込みを止めました。ダウンロードし直してください。",
      en: "It expands beyond the size that it states. Download it again.",
    };
    const content =
      listing.method === DEFLATED
        ? guarded(() => inflate(listing, () => opening.refuse(archive, overflow, "limit-exceeded")))
        : listing.packed;
    const known = listing.method === DEFLATED || listing.method === STORED;
    return known && crcOf(content) === listing.crc ? content : opening.refuse(archive, DAMAGED);
  };
  const listings = guarded(() => list(bytes, (count) => opening.spendFiles(archive, count))).filter(
    ({ name }) => !/(^|\/)(__MACOSX\/|\._|\.DS_Store$|~\$)|\/$/.test(name),
  );
  for (const { size, packed } of listings) opening.spendBytes(archive, Math.max(size, packed.length));
  return listings.map((listing) => ({ name: listing.name, read: () => read(listing) }));
}
