// A workbook's dates as text. They are wall-clock times, so the machine's time zone has no part in them.
const MINUTE = 60_000;
const MINUTES_PER_DAY = 1440;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
/** Serials below this, the start of 1905, are times without a date. */
const FIRST_DATE = 1828;
const LAST_DATE = 2_958_465;

/** What a cell's number format says about its number. */
export interface CellFormat {
  /** `clock` is a time of day alone, which hides any days in the number; `date` is any other date or time. */
  shows: "number" | "date" | "clock";
  /** The unit of energy or power that is written after the number, if any. */
  unit?: string | undefined;
  /** A comma after the digits shows the number in thousands, and two in millions. */
  divisor?: number;
}

/** Takes a built-in format, with those of East Asia, or a format's code. */
export function formatOf(id: number, code: string | undefined): CellFormat {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || id === 32 || id === 33) return { shows: "clock" };
    const dated = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return { shows: dated ? "date" : "number" };
  }
  const fields = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+])[^\]]*]|general|g\/標準|e[+-]|am\/pm|s\.0+/gi, "");
  if (/[ymdhse]/i.test(fields) && !/[#?0]/.test(fields)) {
    return { shows: /h/i.test(fields) && !/[yde[]/i.test(fields) ? "clock" : "date" };
  }
  const positive = (code.split(";")[0] ?? "").replace(/["\\]|_./g, "").normalize("NFKC");
  const [, commas = "", unit] = /(,*) *\(?([kM]?Wh?)\)? *$/i.exec(positive) ?? [];
  return { shows: "number", unit, divisor: 1000 ** commas.length };
}

/** The time of day in a serial. */
export function clockText(serial: number): string {
  return serialText((Math.round(serial * MINUTES_PER_DAY) % MINUTES_PER_DAY) / MINUTES_PER_DAY, false);
}

/** Serial times drift (…9999998), so they are rounded to the minute. */
export function serialText(serial: number, from1904: boolean): string {
  const shift = from1904 ? DAYS_TO_1904 : 0;
  if (!(serial >= 0 && serial + shift < LAST_DATE)) return "#VALUE!";
  const minutes = Math.round(serial * MINUTES_PER_DAY);
  if (serial + shift < FIRST_DATE) return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
  const time = new Date(DAY_ZERO + (minutes + shift * MINUTES_PER_DAY) * MINUTE);
  return time.toISOString().slice(0, 16).replace("T00:00", "");
}

/** A cell that stores ISO 8601 text. Excel shows its digits as they are, with or without `Z`. */
export function isoText(text: string): string {
  const duration = /^PT(\d+)H(?:(\d+)M)?/.exec(text);
  if (duration) return `${duration[1] ?? ""}:${(duration[2] ?? "0").padStart(2, "0")}`;
  const [, date, clock = "00:00"] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::[\d.]+)?)?Z?$/.exec(text) ?? [];
  if (date === undefined) return text.replace(/^T|Z$/g, "");
  const serial = (Date.parse(`${date}T${clock}Z`) - DAY_ZERO) / MINUTE / MINUTES_PER_DAY;
  // A time alone may be written on the day 0 of either system, or on the day before 1900.
  const zero = date.startsWith("1904") ? DAYS_TO_1904 : Number(date === "1899-12-31" || date === "1900-01-01");
  return Number.isNaN(serial) ? text : serialText(serial - zero, false);
}
