import type { DailyTotals, DecimalIn, Intervals, Period, Usage } from "denkidai/core";

/** The customer's own usage, read from files. */
export interface UsageData {
  /** Says where it came from, such as a file's name. */
  name: string;
  /** Half-hours or hours. */
  intervals?: Intervals;
  /** Totals of whole reading periods, oldest first, where the files hold nothing finer. */
  periods?: FilePeriod[];
  /** Days without a total have been filled in `periods`. */
  filled?: boolean;
  /** The day of the month that the customer has said the meter is read on. */
  readingDay?: number | undefined;
  /** All that the files held, of which `intervals` or `periods` is the part in use. Further files are added to it. */
  held?: HeldUsage;
  /** How the customer chose that part, as the text of its form. */
  choices?: Readonly<Record<string, string>>;
}

export interface FilePeriod {
  period: Period;
  usage: Usage;
  /** From a column of yen. */
  paid?: DecimalIn | undefined;
}

export interface HeldUsage {
  intervals?: Intervals | undefined;
  dailyTotals?: DailyTotals | undefined;
  periods?: FilePeriod[] | undefined;
}
