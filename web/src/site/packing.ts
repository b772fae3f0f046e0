// Deflate and Base64url, for long links. It is fetched after the first bill, unless the page opens on such a link.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

/** Far more than any link of ours holds. What lies beyond is cut off, and the link then reads as damaged. */
const MAX_BYTES = 1 << 20;

export function pack(text: string): string {
  const bytes = deflateSync(strToU8(text), { level: 9 });
  return btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpack(text: string): string {
  const bytes = strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
  return strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_BYTES) }));
}
