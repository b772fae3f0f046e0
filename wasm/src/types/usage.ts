import type { Intervals, Period } from "./bill.js";
import type { Assumption, Decimal, DecimalIn, IsoDate, IsoMonth, IsoTime, Span } from "./common.js";

/** The unit of a file's values. `kW` and `W` are averages over the interval. */
export type UsageUnit = "kWh" | "Wh" | "MWh" | "kW" | "W";
/** Whether a time in a file is the start of its interval or the end. */
export type LabelSide = "start" | "end";

/**
 * Each option overrides a guess about the files. When one is required, the error's `path` names it, as in
 * `/column`.
 */
export interface UsageOptions {
  /**
   * The column of usage: its heading, its position counted from 1, or positions to add up, as in `"2+3"`. By default it
   * is inferred.
   */
  column?: string | number;
  /** The unit of the values. By default it is read from the file or inferred. */
  unit?: UsageUnit;
  /** Whether each time is the start of its interval or the end. By default it is inferred. */
  labels?: LabelSide;
  /** Whether the values are a meter's running readings. By default it is inferred. */
  cumulative?: boolean;
  /** Whether values that come once a day, with a time of day, are the totals of their days. By default it is inferred. */
  totals?: boolean;
  /** Whether a table that looks like generation, or like no usage at all, is energy bought. Without it, the reader asks. */
  bought?: boolean;
  /** The year of the earliest date, for a file that names no year. */
  year?: number;
  /** The month, for a file that names only days. */
  month?: IsoMonth;
  /** The order of year, month and day, for dates that do not begin with a four-digit year. */
  dateOrder?: "ymd" | "mdy" | "dmy";
  /** Which of two different values for one interval is used. The default is `first`. */
  prefer?: "first" | "last";
  /**
   * Treats each monthly total as the bill that was read on this day of that month. By default it is the calendar
   * month.
   */
  readingDay?: number;
  /**
   * The meter's multiplier (乗率). The default is the one that the files name, if any. 1 leaves the values as they
   * are.
   */
  multiplier?: DecimalIn;
  /** Which of several supply points to read: its position counted from 1, or `sum` to add them all. */
  supplyPoint?: number | "sum";
  /**
   * Whether totals by time band go into `periods` and `dailyTotals` as `bands`. By default they do, unless the
   * files also give their sum. A list gives the plan's band id for each of the result's `bands`, in order.
   */
  bands?: boolean | string[];
}

/** The text of one usage file. */
export interface UsageText {
  /** The file's name, for messages. */
  name?: string;
  /** The file's content, decoded. */
  text: string;
  /**
   * `true` for a member of an archive or a workbook. If it has no usage table, it is listed in `skipped` and causes
   * no error. The default is `false`.
   */
  optional?: boolean;
  /** Marks a sheet of a workbook whose date serials count from 1904; false by default. */
  date1904?: boolean;
}

/** Usage files, and options that override the guesses about them. */
export interface ReadUsageRequest extends UsageOptions {
  /** The files, which are merged into one result. */
  files: UsageText[];
}

/** One reason for a reading. */
export interface UsageEvidence {
  /** `words` of the heading, title or cell format; the `shape` of the values; or the physical `sense` of the result. */
  kind: "words" | "shape" | "sense";
  /** The reason, as a sentence in the engine's language. */
  message: string;
}

/** A decision about how to read the files. */
export interface Guess<Value> {
  /** What was decided. */
  value: Value;
  /**
   * Whether the file `stated` it, the reader `guessed` it, or an option had `chosen` it. Show a guess to the user.
   */
  basis: "stated" | "guessed" | "chosen";
  /** Why this reading beat the others. Absent where it was chosen, or had no rival. */
  evidence?: UsageEvidence[];
}

/** How the files were read. The option of the same name overrides each entry. */
export interface UsageGuesses {
  /** The column of usage. It is absent when the values fill a grid of days and times. */
  column?: Guess<string | number> & {
    /** The columns that could be chosen instead. */
    choices: (string | number)[];
  };
  /** The unit of the values. */
  unit: Guess<UsageUnit>;
  /**
   * Whether times are starts or ends. It is absent for totals, and when the file names both ends of each interval.
   */
  labels?: Guess<LabelSide>;
  /** Whether the values are a meter's running readings. */
  cumulative: Guess<boolean>;
  /** Whether values that carry a time of day were read as daily or monthly totals. It is present if they were, or if the request said. */
  totals?: Guess<boolean>;
  /** The multiplier that was applied. It is present when the files name one or the request gave one. */
  multiplier?: Guess<Decimal>;
  /**
   * The supply point that was read, when the files have several. Without a `value`, none was chosen and they were
   * not added up.
   */
  supplyPoint?: Partial<Guess<number | "sum">> & {
    /** The supply points in the files. */
    choices: SupplyPoint[];
  };
}

/** One supply point (供給地点) in the files. */
export interface SupplyPoint {
  /** The value of the option `supplyPoint` that chooses it. */
  value: number;
  /** At most four digits of its number, as in `…0001`. It is empty when the point has only a name. */
  number: string;
  /** The file in which it first appears. */
  file: string;
  /** The line on which it first appears. */
  line: number;
}

/** One time band in the files. */
export interface UsageBand {
  /** The id under which `bands` lists its usage. Bands with the same id are added together. */
  id: string;
  /** The band's heading in the file. */
  heading: string;
  /** The band's total usage, in kWh. */
  kwh: Decimal;
}

/** A run of intervals, days or months without values. */
export interface UsageGap {
  /** The first one that is missing: a time for intervals, and a date for totals. */
  from: IsoTime;
  /** The last one that is missing. */
  to: IsoTime;
  /** How many are missing. */
  count: number;
}

/** A value, and where it was read. */
export interface UsageSource {
  /** The value, in kWh. */
  kwh: Decimal;
  /** The file's name. */
  file: string;
  /** The line in that file. */
  line: number;
}

/** Two different values for the same time. */
export interface UsageConflict {
  /** The time of the interval, or the first day of the total. */
  at: IsoTime;
  /** The value that was used. */
  used: UsageSource;
  /** The value that was ignored. */
  other: UsageSource;
}

/** The usage of consecutive days. */
export interface DailyTotals {
  /** The first day. */
  start: IsoDate;
  /** The energy bought on each day, in kWh. `null` marks a day without a complete total. */
  kwh: (DecimalIn | null)[];
  /** The energy sold on the same days, in kWh. */
  exportKwh?: (DecimalIn | null)[];
  /** The kWh of each time band on the same days, by the band's id. */
  bands?: Record<string, (DecimalIn | null)[]>;
}

/** The usage of one bill. `year` takes these in `periods`, and one can be spread into a `bill` request. */
export interface UsagePeriod {
  /** The days of the bill. */
  period: Period;
  /** The usage in those days. It has either `kwh` or `bands`. */
  usage: {
    /** The total usage, in kWh. */
    kwh?: Decimal;
    /** The kWh of each time band, by the band's id. */
    bands?: Record<string, Decimal>;
    /** The energy sold, in kWh. */
    exportKwh?: Decimal;
  };
}

/** The merged content of usage files. `from` and `to` are the days that they cover. */
export interface UsageReading extends Span {
  /**
   * The energy bought, in kWh: the exact sum of the values. Energy that is given at several resolutions counts
   * once.
   */
  kwh: Decimal;
  /** The energy sold (売電), in kWh, when the files have any. */
  exportKwh?: Decimal;
  /** The energy generated (発電), in kWh, when the files have any. */
  generatedKwh?: Decimal;
  /** The time bands, when the files have daily or monthly totals by band. */
  bands?: UsageBand[];
  /** The length of an interval, in minutes. It is absent for daily and monthly totals. */
  minutes?: 30 | 60;
  /** The number of intervals, days or months without a value, between the first and the last. */
  missing: number;
  /** The highest demand in any interval, in kW. It is absent for daily and monthly totals. */
  maxDemandKw?: Decimal;
  /** The first 200 runs of missing values. */
  gaps: UsageGap[];
  /** The number of times that have two different values. */
  conflictCount: number;
  /** The first 200 such conflicts. */
  conflicts: UsageConflict[];
  /** How the files were read. */
  guesses: UsageGuesses;
  /** The number of files that held usage. */
  filesRead: number;
  /** The members of archives and workbooks that held no usage. */
  skipped: {
    /** The member's name. */
    file: string;
    /** Why it was skipped, in the engine's language. */
    message: string;
  }[];
  /** The total of each day, for a chart. It is empty for monthly totals. */
  days: {
    /** The day. */
    date: IsoDate;
    /** The day's usage in kWh, or `null` when it has no value. */
    kwh: Decimal | null;
    /** `false` when part of the day has no value. */
    complete: boolean;
  }[];
  /** The total of each month, for a chart. */
  months: {
    /** The month. */
    month: IsoMonth;
    /** The month's usage in kWh, or `null` when it has no value. */
    kwh: Decimal | null;
    /** `false` when part of the month has no value. */
    complete: boolean;
  }[];
  /** The values for `usage.intervals` in a request, when the files have half-hours or hours. */
  intervals?: Intervals & {
    /** The energy bought in each interval, in kWh. `null` marks a gap. */
    kwh: (Decimal | null)[];
    /** The energy sold in the same intervals, in kWh. */
    exportKwh?: (Decimal | null)[];
    /** The energy generated in the same intervals, in kWh. */
    generatedKwh?: (Decimal | null)[];
  };
  /** The values for `usagePeriods`, when the files have daily totals. */
  dailyTotals?: DailyTotals;
  /**
   * The values for `periods` in `year`, when the files have totals: the monthly totals, or else the whole calendar
   * months of the daily ones.
   */
  periods?: UsagePeriod[];
  /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
  assumptions: Assumption[];
}

/** Daily totals, and the periods to add them up for. */
export interface UsagePeriodsRequest {
  /** The usage of each day, as `readUsage` returns it. */
  dailyTotals: DailyTotals;
  /** The one period to add up. By default every whole period that starts on `readingDay` is added up. */
  period?: Span;
  /** The day of the month on which each period starts, from 1 to 31. The default is 1. */
  readingDay?: number;
  /** How to fill days without a total. By default such a day inside a period is an error. */
  fill?: Intervals["fill"];
}

/** The operations on customers' usage files. */
export interface UsageOperations {
  /**
   * Reads and merges the texts of usage files. The function `readUsageFiles` also takes bytes, .xlsx and zip files.
   */
  readUsage(request: ReadUsageRequest): UsageReading;
  /** Adds up daily totals over meter-reading periods. */
  usagePeriods(request: UsagePeriodsRequest): {
    /** The usage of each period, in date order. */
    periods: UsagePeriod[];
    /** Everything that was guessed, carried forward or less than certain. Show each message to the customer. */
    assumptions: Assumption[];
  };
}
