// The few dates that the command and the pages work out. The core does all the calendar work that touches money.
import type { IsoDate, IsoMonth } from "./types/common.js";

const HOUR_MS = 3_600_000;

/** Today's date in Japan, wherever the device is; or the date `daysAhead` days later. */
export function todayInJapan(daysAhead = 0): IsoDate {
  return new Date(Date.now() + (9 + 24 * daysAhead) * HOUR_MS).toISOString().slice(0, 10);
}

/** The month that lies `count` months after that of `start`, which may also be a date. */
export function addMonths(start: IsoMonth, count: number): IsoMonth {
  return new Date(Date.UTC(Number(start.slice(0, 4)), Number(start.slice(5, 7)) - 1 + count)).toISOString().slice(0, 7);
}

/** The billing months, from May to April, that share the renewable energy levy of `month`. */
export function levyYear(month: IsoMonth): { from: IsoMonth; to: IsoMonth } {
  const from = `${addMonths(month, -4).slice(0, 4)}-05`;
  return { from, to: addMonths(from, 11) };
}

/** Whether `day` lies after the last day on which a listed plan's prices are known to hold. */
export const pricesAreOutdated = (plan: { pricesKnownUntil?: IsoDate }, day: IsoDate): boolean =>
  (plan.pricesKnownUntil ?? day) < day;
