// The figures of the usage files, which outlast the files themselves. Later files are laid over them.
import type { DailyTotals, DecimalIn, Intervals, Span } from "denkidai/core";
import { addDays } from "../../../shared/dates.js";
import type { FilePeriod, HeldUsage, UsageData } from "../../../shared/usage-data.js";
import { overlaps } from "../../customer/model.js";

type Series = ArrayLike<DecimalIn | null> | undefined;
type Values = (DecimalIn | null)[];

const MINUTE_MS = 60_000;
const DAY_MINUTES = 1440;

const minuteOf = (start: string) => Date.parse(`${start.length > 10 ? start : `${start}T00:00`}Z`) / MINUTE_MS;
const isGap = (value: DecimalIn | null | undefined) => value === null || value === undefined || Number.isNaN(value);

export const hasGaps = (series: Series): boolean => Array.from(series ?? []).some(isGap);

/** Two series as one. Each starts `offset` slots into it, and the later one wins wherever it has a value. */
function overlaid(length: number, ...layers: [series: Series, offset: number][]): Values | undefined {
  if (layers.every(([series]) => !series)) return undefined;
  const values: Values = Array.from({ length }, () => null);
  for (const [series = [], offset] of layers)
    Array.from(series).forEach((value, index) => isGap(value) || (values[offset + index] = value));
  return values;
}

/** Adds up each `count` slots, from the slot `first`. A sum with a gap in it is a gap. */
function summed(series: Series, first: number, count: number): Values | undefined {
  const values = series && Array.from(series).slice(first);
  return (
    values &&
    Array.from({ length: Math.floor(values.length / count) }, (_, index) => {
      const part = values.slice(index * count, (index + 1) * count);
      return part.some(isGap) ? null : part.reduce<number>((sum, each) => sum + Number(each), 0).toFixed(4);
    })
  );
}

/** The whole hours or days of finer slots. */
function coarser({ start, minutes, kwh, exportKwh, generatedKwh }: Intervals, into: number) {
  const from = Math.ceil(minuteOf(start) / into) * into;
  const sum = (series: Series) => summed(series, (from - minuteOf(start)) / minutes, into / minutes);
  const time = new Date(from * MINUTE_MS).toISOString().slice(0, 16);
  return { start: time, kwh: sum(kwh) ?? [], exportKwh: sum(exportKwh), generatedKwh: sum(generatedKwh) };
}

export function daysOf(intervals: Intervals): DailyTotals {
  const { start, kwh, exportKwh } = coarser(intervals, DAY_MINUTES);
  return { start: start.slice(0, 10), kwh, exportKwh };
}

function merger<Run extends { start: string; kwh: NonNullable<Series> }>(old: Run, added: Run, minutes: number) {
  const start = old.start < added.start ? old.start : added.start;
  const offset = (run: Run) => (minuteOf(run.start) - minuteOf(start)) / minutes;
  const length = Math.max(...[old, added].map((run) => offset(run) + run.kwh.length));
  const merge = (pick: (run: Run) => Series) =>
    overlaid(length, [pick(old), offset(old)], [pick(added), offset(added)]);
  return { start, kwh: merge(({ kwh }) => kwh) ?? [], merge };
}

function mergeIntervals(first: Intervals, second: Intervals): Intervals {
  const minutes = first.minutes === second.minutes ? first.minutes : 60;
  const alike = (run: Intervals): Intervals => (run.minutes === minutes ? run : { ...coarser(run, minutes), minutes });
  const { merge, ...run } = merger(alike(first), alike(second), minutes);
  return {
    ...run,
    minutes,
    exportKwh: merge((each) => each.exportKwh),
    generatedKwh: merge((each) => each.generatedKwh),
  };
}

export function mergeDays(old: DailyTotals, added: DailyTotals): DailyTotals {
  const { merge, ...run } = merger(old, added, DAY_MINUTES);
  // Time bands are of use only where both have the same ones.
  const ids = Object.keys(added.bands ?? {});
  const sameBands = ids.length > 0 && ids.join() === Object.keys(old.bands ?? {}).join();
  const bands = sameBands
    ? Object.fromEntries(ids.map((id) => [id, merge((each) => each.bands?.[id]) ?? []]))
    : undefined;
  return { ...run, exportKwh: merge((each) => each.exportKwh), bands };
}

export function mergePeriods(old: readonly FilePeriod[], added: readonly FilePeriod[]): FilePeriod[] {
  const kept = old.filter(({ period }) => !added.some((each) => overlaps(each.period, period)));
  return [...kept, ...added].sort((first, second) => first.period.from.localeCompare(second.period.from, "en"));
}

export function mergeHeld(old: HeldUsage, added: HeldUsage): HeldUsage {
  const either = <Part>(first: Part | undefined, second: Part | undefined, merge: (a: Part, b: Part) => Part) =>
    first && second ? merge(first, second) : (second ?? first);
  return {
    intervals: either(old.intervals, added.intervals, mergeIntervals),
    dailyTotals: either(old.dailyTotals, added.dailyTotals, mergeDays),
    periods: either(old.periods, added.periods, mergePeriods),
  };
}

/** Earlier releases kept only the part in use. */
export const heldIn = (data: UsageData | undefined): HeldUsage =>
  data?.held ?? { intervals: data?.intervals, periods: data?.periods };

/** The whole days of the slots, or where there is none, the days that they touch. */
export function wholeDays({ start, minutes, kwh }: Intervals): Span {
  const lead = minuteOf(start) % DAY_MINUTES;
  const days = (lead + kwh.length * minutes) / DAY_MINUTES;
  const whole = { from: addDays(start, lead > 0 ? 1 : 0), to: addDays(start, Math.floor(days) - 1) };
  return whole.from <= whole.to ? whole : { from: addDays(start, 0), to: addDays(start, Math.ceil(days) - 1) };
}
