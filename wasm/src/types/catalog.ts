import type { Area, Basis, Decimal, IsoDate, IsoMonth, Label } from "./common.js";

/** A field of a `bill` request that matters to a plan. */
export type NeedField =
  | "contract.amperes"
  | "contract.kva"
  | "contract.kw"
  | "contract.voltage"
  | "contract.options"
  | "contract.reserve"
  | "contract.standby"
  | "contract.levyExemption"
  | "contract.meteredAtOtherVoltage"
  | "contract.equipment"
  | "contract.exportPrice"
  | "usage.exportKwh"
  | "usage.kwh"
  | "usage.bands"
  | "usage.intervals"
  | "usage.maxDemandKw"
  | "usage.pastDemandKw"
  | "usage.powerFactor"
  | "usage.powerFactorMeter"
  | "usage.reserveKwh"
  | "usage.reserveDemandKw"
  | "usage.standbyUsed"
  | "usage.standbyDemandKw"
  | "usage.demandOutsideStandbyKw"
  | "usage.standbyRunOn"
  | "events.changes"
  | "events.suspensions"
  | "events.curtailments"
  | "events.curtailmentDiscount"
  | "events.disaster"
  | "events.disasterDays"
  | "events.unusableKw"
  | "prices.fuel"
  | "prices.marketAverage"
  | "prices.relief"
  | "prices.levy"
  | "prices.adjustmentUnit"
  | "prices.adjustmentFirstBlock"
  | "prices.charges";

export interface Need {
  field: NeedField;
  /** `required` and `usual` belong on a simple form, `further` under further options. Half-hours can always stand in for `usage.kwh`, `usage.bands` and `usage.maxDemandKw`. */
  level: "required" | "usual" | "further";
  /** Amperes, voltages, options, band ids, further charges or kinds of equipment. */
  choices?: { value: string; label: Label }[];
}

/** Whether the fuel adjustment has a cap. `none` is for a plan without a fuel adjustment. */
export type FuelCap = "capped" | "uncapped" | "unknown" | "none";

export interface CancellationFee {
  amount: number;
  /** When it is due. */
  when?: Label;
}

/** A figure that is valid but unlikely. `path` points into the tariff file, where the figure can be told. */
export interface TariffWarning {
  code: string;
  /** A plan with an `implausible` figure is not fit to quote from. */
  level: "implausible" | "doubtful";
  plan: string;
  path?: string;
  billingMonth?: IsoMonth;
  /** What is out of its usual range, such as `basic.price`. It starts with the rule's name where one rule holds it. */
  field?: string;
  /** The value of `field`, in the unit that the tariff file uses. */
  figure?: Decimal;
  message: string;
}

export interface PlanInfo {
  id: string;
  name: Label;
  area: Area;
  /** Other names that people search by. */
  aliases?: string[];
  /** Where the plan has a source of its own. */
  source?: { title: Label; url?: string };
  /** The last day on which someone checked the latest prices. */
  confirmed?: IsoDate;
  fuelCap?: FuelCap;
  /** The plan's adjustment was not seen, so bills rest on an assumption. */
  adjustmentAssumed?: true;
  /** The plan has published units and no formula. */
  publishedOnly?: true;
  /** An option that the plan needs in `contract.options`, such as `gas-bundle`. */
  requires?: string;
  /** The plan takes no new customers. */
  closed?: true;
  cancellationFee?: CancellationFee;
  /** False for a contract type that needs a price sheet; it has no versions and no needs. */
  priced: boolean;
  voltageClass?: "low" | "high" | "extra-high";
  use: "any" | "lighting" | "power";
  purpose: "general" | "temporary" | "standby" | "last-resort";
  /** The plan's scope, in the unit of its contract size. */
  sizeFrom?: Decimal;
  sizeBelow?: Decimal;
  /** Anything else that a customer must meet. */
  condition?: Label;
  /** Bills run by calendar month of use. */
  byMonthOfUse?: boolean;
  /** The kWh that a minimum charge (最低料金) covers. */
  coversKwh?: number;
  adjustments?: ("fuel" | "island" | "market")[];
  versions: { from: IsoDate; to?: IsoDate; basis: Basis }[];
  /** The last day on which the prices count as current. */
  pricesKnownUntil?: IsoDate;
  needs: Need[];
  /** The names of the plan's rules on sizing, metering, payment, termination and construction. */
  terms: string[];
}

export interface TariffInfo {
  id: string;
  name: Label;
  company: Label;
  /** The first of `areas`. Each plan names its own. */
  area: Area;
  areas: Area[];
  aliases?: string[];
  /** The id of the plan whose adjustment is the standard of the area, on the file of the area's incumbent. */
  incumbent?: string;
  source: { title: Label; url?: string };
  /** Credit that the source's licence asks for. Show it with the source. */
  credit?: Label;
  checked: IsoDate;
  /** Made-up prices. */
  example: boolean;
  /** A fingerprint of the file's content. */
  version: string;
  /** The ids of the tariffs that it takes rules from, directly or through others. Absent when there are none. */
  buildsOn?: string[];
  plans: PlanInfo[];
}

export interface PriceListRow {
  /** Such as `basic`, `energy`, `minimum`, `adjustment`, `charge`, `discount`, `fee`, `reward`. */
  kind: string;
  label: Label;
  /** Absent where the figure is not known. */
  price?: Decimal;
  /** What the price is for, such as 円/kWh. */
  per: Label;
}

/** A plan as a leaflet prints it, with the bills of one month at a few usages. */
export interface PriceList {
  plan: string;
  name: Label;
  from: IsoDate;
  rows: PriceListRow[];
  /** The contract and the month of `bills`. */
  contract: Partial<Record<"amperes" | "kva" | "kw" | "voltage", Decimal>>;
  billingMonth: IsoMonth;
  bills: { kwh: number; total: number }[];
  /** Why there are no bills, where there are none. */
  noBills?: string;
}

export interface TariffReview {
  priceLists: PriceList[];
  warnings: TariffWarning[];
}

/** A tariff file: its parsed JSON, its text, or its bytes in UTF-8, UTF-16 or Shift_JIS. */
export type TariffFile = object | string | Uint8Array;

export interface PlanRules {
  /** The first day of the version that is in force on the date. */
  from: IsoDate;
  /** Each billing rule by its name, as a tariff file writes it, without `sameAs` and `basis`. */
  rules: Record<string, Record<string, unknown>>;
}

export interface CatalogOperations {
  /** A plan's rules on a day, with all that it inherits filled in: the start of a plan of one's own. */
  planRules(request: { tariff: string; plan: string; date: IsoDate }): PlanRules;
  tariffs(request?: { area?: Area; tariff?: string }): { tariffs: TariffInfo[] };
  /** Replaces any tariff with the same id. A refused file changes nothing. */
  addTariff(file: TariffFile): TariffInfo;
  /** Checks a file without keeping it, and reviews it against the loaded prices. */
  checkTariff(file: TariffFile): TariffInfo & TariffReview;
  /** The same review of a loaded tariff, or of one of its plans. */
  reviewTariff(request: { tariff: string; plan?: string }): TariffReview;
}
