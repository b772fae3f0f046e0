// `denkidai usage`, and the usage files of `denkidai bill`.
import type { Engine } from "../engine.js";
import { DenkidaiError } from "../error.js";
import type { BillRequest, Intervals } from "../types/bill.js";
import type { Assumption, Label } from "../types/common.js";
import type { Guess, UsageOptions, UsageReading } from "../types/usage.js";
import { readUsageFiles } from "../usage/index.js";
import { type Arguments, type Fields, Refusal } from "./arguments.js";
import { assumptionLines, type Command, type Say } from "./command.js";
import { readFiles } from "./files.js";
import { grouped, table } from "./terminal.js";

const YES_OR_NO = ["cumulative", "totals", "bought"] as const;
export const USAGE_SWITCHES = YES_OR_NO.flatMap((key) => [key, `no-${key}`]);
export const USAGE_FIELDS: Fields = {
  column: ["text", "column"],
  unit: ["text", "unit"],
  labels: ["text", "labels"],
  year: ["number", "year"],
  month: ["month", "month"],
  "date-order": ["text", "dateOrder"],
  prefer: ["text", "prefer"],
  "reading-day": ["number", "readingDay"],
  multiplier: ["number", "multiplier"],
  "supply-point": ["text", "supplyPoint"],
  "band-ids": ["text", "bands"],
};
const UNITS = ["kWh", "Wh", "MWh", "kW", "W"] as const;
const SHOWN_GAPS = 10;

async function read(engine: Engine, args: Arguments, names: string[], bands?: boolean): Promise<UsageReading> {
  const options: UsageOptions = args.request(USAGE_FIELDS);
  options.bands = args.one("band-ids")?.trim().split(/ *, */) ?? bands;
  if (/^\d+$/.test(String(options.column))) options.column = Number(options.column);
  options.unit = UNITS.find((unit) => unit.toLowerCase() === options.unit?.toLowerCase()) ?? options.unit;
  for (const key of YES_OR_NO) {
    if (args.has(key) || args.has(`no-${key}`)) options[key] = args.has(key);
  }
  return readUsageFiles(engine, await readFiles(names), options);
}

/** The request with its usage from `--usage-file`. Without `--from` and `--to`, the period is the files' span. */
export async function usageFromFiles(
  engine: Engine,
  args: Arguments,
  request: BillRequest,
): Promise<{ request: BillRequest; assumptions: Assumption[] }> {
  if (args.has("kwh") || args.has("band")) {
    throw new Refusal({
      ja: "使用量は --kwh、--band、--usage-file のどれか一つで指定してください。",
      en: "Give the usage by only one of --kwh, --band and --usage-file.",
    });
  }
  const plans = engine.tariffs().tariffs.find(({ id }) => id === request.tariff)?.plans ?? [];
  const byBand = plans.find(({ id }) => id === request.plan)?.needs.some(({ field }) => field === "usage.bands");
  const reading = await read(engine, args, args.all("usage-file"), byBand);
  const { from = reading.from, to = reading.to } = request.period ?? {};
  const fill = args.one("fill") as Intervals["fill"];
  const { dailyTotals, intervals } = reading;
  const summed =
    dailyTotals && !intervals ? engine.usagePeriods({ dailyTotals, period: { from, to }, fill }) : undefined;
  const month = (summed ?? reading).periods?.find(({ period }) => period.from === from && period.to === to);
  if (!intervals && !month) {
    throw new Refusal({
      ja: `ファイルの月別使用量に ${from} から ${to} の分がありません。--from と --to を1か月分に合わせるか、--reading-day で検針日を指定してください。`,
      en: `The files' monthly totals have none for ${from} to ${to}. Match --from and --to to one month, or give --reading-day.`,
    });
  }
  const usage = { ...request.usage, ...(intervals ? { intervals: { ...intervals, fill } } : month?.usage) };
  usage.exportKwh = request.usage?.exportKwh ?? usage.exportKwh;
  return {
    request: { ...request, period: { ...month?.period, ...request.period, from, to }, usage },
    assumptions: [...reading.assumptions, ...(summed?.assumptions ?? [])],
  };
}

/** The answers to the reader's question, each as the flag that gives it, with the usage that would come of it. */
export function choiceLines(error: unknown): string[] {
  if (!(error instanceof DenkidaiError)) return [];
  const flag = error.path.slice(1).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const rows = (error.choices ?? []).map(({ value, label, kwh }) => [
    typeof value === "boolean" ? `  --${value ? "" : "no-"}${flag}` : `  --${flag} ${value}`,
    label,
    kwh === undefined ? "" : `${grouped(kwh)} kWh`,
  ]);
  return table(rows, "llr");
}

function chosenPoint({ supplyPoint }: UsageReading["guesses"]): string | undefined {
  const { value, choices = [] } = supplyPoint ?? {};
  const points = choices.filter((point) => value === "sum" || point.value === value);
  return value === undefined ? undefined : points.map((point) => `${point.value} ${point.number}`.trim()).join(" + ");
}

function readingLines(reading: UsageReading, say: Say): string[] {
  const { guesses, minutes, maxDemandKw } = reading;
  const guess = (found?: Guess<unknown>): string | undefined => {
    if (found?.basis !== "guessed") return found && String(found.value);
    const reasons = (found.evidence ?? []).map(({ message }) => message);
    return [String(found.value), say({ ja: "(推定)", en: "(guessed)" }), ...reasons].join(" ");
  };
  const facts: [Label, string | undefined][] = [
    [{ ja: "期間", en: "Span" }, `${reading.from} - ${reading.to}`],
    [{ ja: "使用量", en: "Usage" }, `${grouped(reading.kwh)} kWh`],
    ...(reading.bands ?? []).map(({ id, heading, kwh }): [Label, string] => {
      const name = `  ${heading} = ${id}`;
      return [{ ja: name, en: name }, `${grouped(kwh)} kWh`];
    }),
    [{ ja: "売電量", en: "Sold" }, reading.exportKwh && `${grouped(reading.exportKwh)} kWh`],
    [{ ja: "発電量", en: "Generated" }, reading.generatedKwh && `${grouped(reading.generatedKwh)} kWh`],
    [{ ja: "間隔", en: "Slots" }, minutes && say({ ja: `${minutes}分`, en: `${minutes} minutes` })],
    [{ ja: "日・月の合計 (--totals)", en: "Read as totals (--totals)" }, guess(guesses.totals)],
    [{ ja: "最大需要電力", en: "Maximum demand" }, maxDemandKw && `${grouped(maxDemandKw)} kW`],
    [{ ja: "欠測", en: "Missing" }, grouped(reading.missing)],
    [{ ja: "列 (--column)", en: "Column (--column)" }, guess(guesses.column)],
    [{ ja: "単位 (--unit)", en: "Unit (--unit)" }, guess(guesses.unit)],
    [
      { ja: "積算値 (--cumulative)", en: "Meter readings (--cumulative)" },
      guesses.cumulative.value ? guess(guesses.cumulative) : undefined,
    ],
    [{ ja: "時刻の意味 (--labels)", en: "Times name (--labels)" }, guess(guesses.labels)],
    [{ ja: "乗率 (--multiplier)", en: "Multiplier (--multiplier)" }, guess(guesses.multiplier)],
    [{ ja: "供給地点 (--supply-point)", en: "Supply point (--supply-point)" }, chosenPoint(guesses)],
  ];
  const rows = facts.flatMap(([label, value]) => (value === undefined ? [] : [[say(label), value]]));
  const gaps = reading.gaps
    .slice(0, SHOWN_GAPS)
    .map((gap) => [say({ ja: "欠測", en: "Gap" }), `${gap.from} - ${gap.to}`]);
  const skipped = reading.skipped.map(({ file, message }) => `${file}: ${message}`);
  return [...table([...rows, ...gaps], "ll"), ...skipped, ...assumptionLines(reading.assumptions, say)];
}

export const usage: Command = {
  fields: USAGE_FIELDS,
  otherFlags: USAGE_SWITCHES,
  takesFiles: true,
  async run(engine, args, files) {
    const result = await read(engine, args, files);
    return { result, lines: (say) => readingLines(result, say) };
  },
};
