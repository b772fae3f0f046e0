// What reaches the terminal. Labels, names and messages can come from a stranger's file, so none is written raw.

/** Control characters, which could drive the terminal, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
/** Those of them that JSON lets stand. */
const UNSAFE_IN_JSON = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

const safeLine = (text: string): string => text.replace(UNSAFE, escaped);
export const safeJson = (json: string): string => json.replace(UNSAFE_IN_JSON, escaped);

export function printLines(lines: string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(lines.map((line) => safeLine(line).trimEnd() + "\n").join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(safeJson(JSON.stringify(value, null, 2)) + "\n");
}

function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += /[\p{Mn}\p{Cf}]/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

/** Columns aligned by display width. `align` has an `l` or `r` for each; an empty row is a rule. */
export function table(rows: string[][], align: string): string[] {
  const cells = rows.map((row) => row.map(safeLine));
  const widths = [...align].map((_, i) => cells.reduce((most, row) => Math.max(most, displayWidth(row[i] ?? "")), 0));
  const padded = (cell: string, i: number): string => {
    const space = " ".repeat((widths[i] ?? 0) - displayWidth(cell));
    return align[i] === "r" ? space + cell : cell + space;
  };
  const rule = "-".repeat(widths.reduce((sum, width) => sum + width + 2, -2));
  return cells.map((row) => (row.length ? row.map(padded).join("  ") : rule));
}

/** Thousands separators, put into the digits as they are. */
export const grouped = (value: string | number): string =>
  String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
