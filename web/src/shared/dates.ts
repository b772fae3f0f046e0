// Default periods for forms. The core does all the calendar work that touches money.
import type { IsoDate, IsoMonth, Span } from "denkidai/core";

export { addMonths, todayInJapan as today } from "denkidai/core";

const USUAL_READING_DAY = 10;

/** The `day` of the month that lies `months` after `start`; day 0 is the last day of the month before that. */
export function dayOf(start: IsoMonth, months: number, day: number): IsoDate {
  const time = Date.UTC(Number(start.slice(0, 4)), Number(start.slice(5, 7)) - 1 + months, day);
  return new Date(time).toISOString().slice(0, 10);
}

/** The period of a 「○月分」, or its calendar month of use. A month too short for `readingDay` is read on its last day. */
export function periodOfMonth(billingMonth: IsoMonth, byMonthOfUse = false, readingDay = USUAL_READING_DAY): Span {
  if (byMonthOfUse) return { from: dayOf(billingMonth, 0, 1), to: dayOf(billingMonth, 1, 0) };
  const read = (months: number) =>
    [dayOf(billingMonth, months, readingDay), dayOf(billingMonth, months + 1, 0)].sort()[0] ?? "";
  return { from: read(-1), to: addDays(read(0), -1) };
}

export const addDays = (day: IsoDate, days: number): IsoDate => dayOf(day, 0, Number(day.slice(8, 10)) + days);

/** Both ends count. */
export const dayCount = ({ from, to }: Span): number => (Date.parse(to) - Date.parse(from)) / 86_400_000 + 1;

/** Reading days move, so a month's bill runs for a few days more or fewer than the month. */
export const isAboutAMonth = (days: number): boolean => days >= 26 && days <= 35;
