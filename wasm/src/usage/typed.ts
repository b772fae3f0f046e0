import type { Decimal, IsoDate, IsoMonth } from "../types/common.js";

const UNIT = String.raw`(?:kwh|kvarh|kva|kw|kl|a|v|m|t|%|円|yen|日|分|アンペア|キロワット時?)`;
const NUMBER = new RegExp(
  String.raw`^[¥\\]? ?([-+▲△]?) ?[¥\\]? ?([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d*))? ?(?:${UNIT}(?: ?/ ?${UNIT})?)?$`,
);
const ERA_YEAR_ZERO: Partial<Record<string, number>> = { 令和: 2018, r: 2018, 平成: 1988, h: 1988 };
const YEAR = String.raw`(?:(令和|平成|r|h)\.?(元|\d{1,2})|(\d{4}))[-/.年]`;
const WEEKDAY = String.raw`(?:\([^()\d]{1,9}\)|[月火水木金土日](?:曜日?)?)?`;
const DATE = new RegExp(String.raw`^${YEAR}(\d{1,2})[-/.月](\d{1,2})日?${WEEKDAY}$`);
const MONTH = new RegExp(String.raw`^${YEAR}(\d{1,2})(?:月[分度]?)?$`);

/** Half-width and lower case, with what a Japanese keyboard types for `-`, `,` and `.` put right. */
function plain(text: string): string {
  // NFKC would turn ² and ① into ordinary digits.
  return text
    .replace(/\p{No}/gu, "?")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u200b-\u200f\u202a-\u202e\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212ー]/g, "-")
    .replaceAll("、", ",")
    .replaceAll("。", ".")
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * A typed number as a decimal string: `２６０`, `1,234`, `260kWh`, `¥8,634`, `30A`, `▲7.32`.
 * Undefined for anything that could be misread, such as `1,5` or `1.2.3`, and for an empty field.
 */
export function tidyNumber(text: string): Decimal | undefined {
  const [, sign = "", whole = "", fraction = ""] = NUMBER.exec(plain(text)) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = (whole.replaceAll(",", "").replace(/^0+/, "") || "0") + (fraction && `.${fraction}`);
  return sign && sign !== "+" && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

function isoDate([, era, eraYear, fullYear, month, day = "1"]: (string | undefined)[]): IsoDate | undefined {
  const inEra = eraYear === "元" ? 1 : Number(eraYear);
  const year = era ? (ERA_YEAR_ZERO[era] ?? NaN) + inEra : Number(fullYear);
  const date = new Date(Date.UTC(year, Number(month) - 1, Number(day)));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() + 1 === Number(month);
  return exists && inEra !== 0 ? date.toISOString().slice(0, 10) : undefined;
}

/** Spaces go, except one between digits, where it could hide a typo. */
const compact = (text: string) => plain(text).replace(/(\D) /g, "$1").replace(/ (\D)/g, "$1");

/** `2026/7/1`, `20260701`, `2026年7月1日(水)`, `令和8年7月1日` or `R8.7.1` as `YYYY-MM-DD`; undefined if no such day. */
export function tidyDate(text: string): IsoDate | undefined {
  return isoDate(DATE.exec(compact(text).replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")) ?? []);
}

/** `2026/7`, `202607`, `2026年7月分`, `令和8年7月` or `R8.7` as `YYYY-MM`. */
export function tidyMonth(text: string): IsoMonth | undefined {
  return isoDate(MONTH.exec(compact(text).replace(/^(\d{4})(\d\d)$/, "$1-$2")) ?? [])?.slice(0, 7);
}
