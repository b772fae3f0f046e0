// Everything that the site knows about its customer. This is what the device stores, and what an export holds.
import type { Area, Contract, DataFile, DecimalIn, Events, IsoMonth } from "denkidai/core";
import type { Period, PlanId, Prices, Span, Usage } from "denkidai/core";
import type { FormValues } from "../../shared/form-model.js";
import type { FilePeriod, UsageData } from "../../shared/usage-data.js";

export const FORMAT_VERSION = 1;

/** One bill of the record. It has `usage`, `paid` or both. */
export interface RecordedMonth {
  /** The 「○月分」. A home and a business each have at most one bill for it. */
  billingMonth: IsoMonth;
  period: Period;
  area: Area;
  /** A supply at high voltage. */
  business?: boolean | undefined;
  /** Absent where the retailer is not listed. */
  plan?: PlanId | undefined;
  /** The name of a retailer that is not listed, if it is known. */
  retailer?: string | undefined;
  contract?: Contract | undefined;
  /** The kWh or the time bands, with any demand and energy sold. Half-hours stay in `Customer.usage`. */
  usage?: Omit<Usage, "intervals"> | undefined;
  /** The yen printed on the bill. */
  paid?: DecimalIn | undefined;
  /** The unit prices printed on the bill, such as `adjustmentUnit`. */
  prices?: Prices | undefined;
  events?: Events | undefined;
}

/** A tariff file, price file or JEPX file of the customer's own. */
export interface KeptFile extends DataFile {
  /** The id of the tariff in it. */
  tariff?: string | undefined;
  /** For a plan that was typed in: the answers of its form, so that it can be edited. */
  answers?: FormValues | undefined;
}

/** The text of each form, by the form's name. */
export type Forms = Readonly<Record<string, FormValues>>;

export interface Customer {
  forms: Forms;
  /** The record, oldest first. */
  months: readonly RecordedMonth[];
  files: readonly KeptFile[];
  usage?: UsageData | undefined;
}

/** The parts that all tabs share. Forms are not among them: each tab has its own, and the device keeps the latest. */
export type Part = "months" | "files" | "usage";

export const NOBODY: Customer = { forms: {}, months: [], files: [] };

export const isNobody = ({ forms, months, files, usage }: Customer): boolean =>
  Object.keys(forms).length + months.length + files.length === 0 && !usage;

export const overlaps = (first: Span, second: Span): boolean => first.from <= second.to && second.from <= first.to;

export const isSameMonth = (first: RecordedMonth, second: RecordedMonth): boolean =>
  first.billingMonth === second.billingMonth && !first.business === !second.business;

export const withoutMonths = (months: readonly RecordedMonth[], gone: readonly RecordedMonth[]): RecordedMonth[] =>
  months.filter((old) => !gone.some((each) => isSameMonth(old, each)));

/** Each added month replaces any earlier bill for that month. */
export function withMonths(months: readonly RecordedMonth[], added: readonly RecordedMonth[]): RecordedMonth[] {
  return added
    .reduce((all, month) => [...withoutMonths(all, [month]), month], [...months])
    .sort((first, second) => first.billingMonth.localeCompare(second.billingMonth, "en"));
}

/** A tariff replaces the one with its id. Any other file replaces only a copy of itself. */
export const isSameFile = (first: KeptFile, second: KeptFile): boolean =>
  (first.tariff ?? first.text) === (second.tariff ?? second.text);

export function withFiles(files: readonly KeptFile[], added: readonly KeptFile[]): KeptFile[] {
  return added.reduce((all, file) => [...all.filter((old) => !isSameFile(old, file)), file], [...files]);
}

const isText = (value: unknown) => typeof value === "string";
const listOf = <Item>(value: unknown, isSound: (item: Partial<Item>) => boolean): Item[] =>
  Array.isArray(value) ? value.filter((item) => isSound(Object(item))) : [];

const hasDays = (period: Span | undefined) =>
  [period?.from, period?.to].every((day) => /^\d{4}-\d\d-\d\d$/.test(String(day)));

export const readMonths = (value: unknown): RecordedMonth[] =>
  listOf<RecordedMonth>(
    value,
    ({ billingMonth, area, period }) =>
      [billingMonth, area].every(isText) && /^\d{4}-\d\d$/.test(billingMonth ?? "") && hasDays(period),
  );

function isUsage({ name, intervals, periods }: Partial<UsageData>): boolean {
  if (intervals) return isText(name) && isText(intervals.start) && typeof intervals.kwh?.length === "number";
  const sound = listOf<FilePeriod>(periods, ({ period, usage }) => hasDays(period) && usage instanceof Object);
  return isText(name) && sound.length === periods?.length;
}

/** Leaves out whatever does not have the shape of the model, so that damaged data cannot blank the page. */
export function readCustomer(value: unknown): Customer {
  const { forms, months, files, usage } = Object(value) as Partial<Customer>;
  const isForm = ([, values]: [string, unknown]) => values instanceof Object && Object.values(values).every(isText);
  return {
    forms: Object.fromEntries(Object.entries<FormValues>(Object(forms)).filter(isForm)),
    months: readMonths(months),
    files: listOf<KeptFile>(files, ({ name, text }) => isText(name) && isText(text)),
    usage: isUsage(Object(usage)) ? usage : undefined,
  };
}
