// A price file as the command edits it. The core has checked a file before it is read as one of these.
import type { Decimal, DecimalIn, IsoDate, IsoMonth, Label } from "../../types/common.js";
import type { FindTyposRequest, MarketWindow } from "../../types/prices.js";

export const FUELS = ["crude", "lng", "coal"] as const;
export type Fuel = (typeof FUELS)[number];

export interface Months {
  from: IsoMonth;
  to: IsoMonth;
}

export interface Origin {
  basis: string;
  source: string | Label;
}

export type FuelRecord = Origin & Record<Fuel, DecimalIn> & { window: Months };
export type MonthsRecord = Origin & { billingMonths: Months; area?: string };
export type MarketRecord = Origin & MarketWindow & { price: DecimalIn };

export interface UnitRecord extends Origin {
  tariff: string;
  plan?: string;
  billingMonth: IsoMonth;
  unit: Decimal;
  firstBlock?: Decimal;
  includesRelief: boolean;
  covers?: FindTyposRequest["covers"];
}

export interface PriceRecords {
  format: "denkidai-prices";
  formatVersion: 1;
  checked: IsoDate;
  reliefKnownUntil?: IsoMonth;
  fuel?: FuelRecord[];
  levy?: MonthsRecord[];
  relief?: MonthsRecord[];
  marketAverages?: MarketRecord[];
  units?: UnitRecord[];
}

export const emptyFile = (checked: IsoDate): PriceRecords => ({ format: "denkidai-prices", formatVersion: 1, checked });

function oneLine(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(oneLine).join(", ")}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${members.map(([key, member]) => `${JSON.stringify(key)}: ${oneLine(member)}`).join(", ")} }`;
}

/** One record a line, so that a month's update is one line of a diff. */
export function fileText(file: PriceRecords): string {
  const member = ([key, value]: [string, unknown]): string =>
    `  ${JSON.stringify(key)}: ` +
    (Array.isArray(value) ? `[\n${value.map((record) => `    ${oneLine(record)}`).join(",\n")}\n  ]` : oneLine(value));
  return `{\n${Object.entries(file).map(member).join(",\n")}\n}\n`;
}
