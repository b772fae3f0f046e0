import type { Intervals, Period, Usage } from "denkidai/core";

/** The customer's own usage, read from files. */
export interface UsageData {
  /** Says where it came from, such as a file's name. */
  name: string;
  /** Half-hours or hours. */
  intervals?: Intervals;
  /** Totals of whole reading periods, oldest first, where the files hold nothing finer. */
  periods?: { period: Period; usage: Usage }[];
}
