import type { SiteSettings } from "../../settings.js";
import type { Label } from "../../types/common.js";

export const escaped = (text: string): string => text.replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`);

/** JSON that can stand inside a script, whatever the encoding of the page around it. */
export const scriptJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[<\u007f-\uffff]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const wordsIn = ({ language }: SiteSettings, text: Label | string): string =>
  typeof text === "string" ? text : text[language];

/** Replaces a part of a built page, which must be there. */
export function replaced(page: string, part: RegExp, content: string): string {
  if (!part.test(page)) throw new Error(`The built pages lack ${part.source}. Install or build denkidai again.`);
  return page.replace(part, () => content);
}
