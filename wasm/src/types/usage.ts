import type { Intervals, Period } from "./bill.js";
import type { Assumption, Decimal, DecimalIn, IsoDate, IsoMonth, IsoTime, Span } from "./common.js";

/** `kW` and `W` are averages over the slot. */
export type UsageUnit = "kWh" | "Wh" | "MWh" | "kW" | "W";
/** Whether a time names the start of its slot or the end. */
export type LabelSide = "start" | "end";

/** Each replaces a guess, or answers a question. A refusal's `path` is `/column`, `/year`… when it asks for one. */
export interface UsageOptions {
  /** The value column: its heading, or its position counted from 1. */
  column?: string | number;
  unit?: UsageUnit;
  labels?: LabelSide;
  /** Whether the values are a meter's running readings. */
  cumulative?: boolean;
  /** The year of the earliest date, for a sheet that names none. */
  year?: number;
  /** The month of a sheet that names only days. */
  month?: IsoMonth;
  /** For dates that do not begin with a four-digit year. */
  dateOrder?: "ymd" | "mdy" | "dmy";
  /** Which of two different values for one slot counts; `first` by default. */
  prefer?: "first" | "last";
  /** Makes each monthly total the bill read on this day of that month, not the calendar month. */
  readingDay?: number;
}

export interface UsageText {
  name?: string;
  text: string;
  /** Marks a member of an archive or a workbook: if it holds no usage table, it is listed in `skipped`. */
  optional?: boolean;
}

export interface ReadUsageRequest extends UsageOptions {
  files: UsageText[];
}

export interface Guess<Value> {
  value: Value;
  /** `guessed` is worth showing to the user. */
  basis: "stated" | "guessed" | "chosen";
}

export interface UsageGuesses {
  /** Absent when the values fill a grid of days and times. */
  column?: Guess<string | number> & { choices: (string | number)[] };
  unit: Guess<UsageUnit>;
  /** Absent for totals, and where the file names both ends of each slot. */
  labels?: Guess<LabelSide>;
  cumulative: Guess<boolean>;
}

/** A run without values, from its first slot to its last: times for slots, dates for totals. */
export interface UsageGap {
  from: IsoTime;
  to: IsoTime;
  count: number;
}

export interface UsageSource {
  kwh: Decimal;
  file: string;
  line: number;
}

export interface UsageConflict {
  /** A time, or the first day of a total. */
  at: IsoTime;
  used: UsageSource;
  other: UsageSource;
}

export interface DailyTotals {
  start: IsoDate;
  /** `null` is a day without a whole total. */
  kwh: (DecimalIn | null)[];
}

/** As `year` takes it in `periods`; spread one into a `bill` request. */
export interface UsagePeriod {
  period: Period;
  usage: { kwh: Decimal };
}

export interface UsageReading extends Span {
  /** The exact sum of the values present. Energy given at several resolutions counts once. */
  kwh: Decimal;
  /** The slot length; absent for daily and monthly totals. */
  minutes?: 30 | 60;
  /** Slots (or days, or months) without a value, between the first and the last. */
  missing: number;
  maxDemandKw?: Decimal;
  /** The first 200 runs. */
  gaps: UsageGap[];
  conflictCount: number;
  /** The first 200. */
  conflicts: UsageConflict[];
  guesses: UsageGuesses;
  filesRead: number;
  skipped: { file: string; message: string }[];
  /** For a chart. `complete` is false where part of the day or month has no value. Empty for monthly totals. */
  days: { date: IsoDate; kwh: Decimal | null; complete: boolean }[];
  months: { month: IsoMonth; kwh: Decimal | null; complete: boolean }[];
  /** Ready for `usage.intervals`, when the files hold slots. */
  intervals?: Intervals & { kwh: (Decimal | null)[] };
  /** Ready for `usagePeriods`, when the files hold daily totals. */
  dailyTotals?: DailyTotals;
  /** Ready for `year`, when the files hold totals: the monthly totals, or else the whole calendar months of the days. */
  periods?: UsagePeriod[];
  assumptions: Assumption[];
}

export interface UsagePeriodsRequest {
  dailyTotals: DailyTotals;
  /** One period, or else every whole period that starts on `readingDay` (1 by default). */
  period?: Span;
  readingDay?: number;
  /** How to fill days without a total. Without it, such a day inside a period is refused. */
  fill?: Intervals["fill"];
}

export interface UsageOperations {
  /** Reads and merges the texts of usage files. `readUsageFiles` also takes bytes, .xlsx and zip. */
  readUsage(request: ReadUsageRequest): UsageReading;
  /** Sums daily totals over meter-reading periods. */
  usagePeriods(request: UsagePeriodsRequest): { periods: UsagePeriod[]; assumptions: Assumption[] };
}
