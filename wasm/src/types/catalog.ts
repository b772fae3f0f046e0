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

/** An input that a form should ask for. */
export interface Need {
  /** The field of a `bill` request. */
  field: NeedField;
  /**
   * How prominent the input should be: `required` and `usual` belong on a simple form, and `further` under more
   * options. Half-hourly usage can always replace `usage.kwh`, `usage.bands` and `usage.maxDemandKw`.
   */
  level: "required" | "usual" | "further";
  /** The values on offer: amperes, voltages, options, time bands, further charges or kinds of equipment. */
  choices?: {
    /** The value or id to send in the request. */
    value: string;
    /** The name to show for it. */
    label: Label;
  }[];
}

/** Whether the fuel adjustment has a cap. `none` is for a plan without a fuel adjustment. */
export type FuelCap = "capped" | "uncapped" | "unknown" | "none";

/** A fee for leaving a plan. It is only shown, and no total includes it. */
export interface CancellationFee {
  /** The fee, in yen. */
  amount: number;
  /** When the fee is due. */
  when?: Label;
}

/** A figure in a tariff that is valid but unlikely. */
export interface TariffWarning {
  /** The kind of warning. */
  code: string;
  /** How serious it is. The quote element and the kiosk show no figures for a plan with an `implausible` warning. */
  level: "implausible" | "doubtful";
  /** The id of the plan that has the figure. */
  plan: string;
  /** A JSON Pointer to the figure in the tariff file, where its place is known. */
  path?: string;
  /** The billing month, when the warning concerns one month. */
  billingMonth?: IsoMonth;
  /**
   * What is outside its usual range, such as `basic.price`. It starts with the rule's name when the figure is in
   * one rule.
   */
  field?: string;
  /** The value of `field`, in the unit that the tariff file uses. */
  figure?: Decimal;
  /** What to check and the likely typo, in the engine's language. */
  message: string;
}

/** A plan, with what a form and a list need to know about it. */
export interface PlanInfo {
  /** The plan's id within its tariff. */
  id: string;
  /** The plan's name. */
  name: Label;
  /** The grid area in which it is sold. */
  area: Area;
  /** Other names that people search by. */
  aliases?: string[];
  /** The document that the plan's figures come from, when it is not the tariff's. */
  source?: {
    /** The document's title. */
    title: Label;
    /** The document's web address. */
    url?: string;
  };
  /** The last day on which the latest prices were checked. */
  confirmed?: IsoDate;
  /** Whether its fuel adjustment has a cap. */
  fuelCap?: FuelCap;
  /** Present when the plan's adjustment rule could not be found, so that an assumed one is used. */
  adjustmentAssumed?: true;
  /** Present when the plan has published adjustment unit prices and no formula. */
  publishedOnly?: true;
  /** An option that the plan requires in `contract.options`, such as `gas-bundle`. */
  requires?: string;
  /** Present when the plan takes no new customers. */
  closed?: true;
  /** The fee for leaving the plan, if it has one. */
  cancellationFee?: CancellationFee;
  /** `false` for a contract type that needs a separate price sheet. Such a plan has no versions and no needs. */
  priced: boolean;
  /** The class of voltage: 低圧, 高圧 or 特別高圧. */
  voltageClass?: "low" | "high" | "extra-high";
  /** Whether the plan is for lighting (電灯), for power (動力), or for any use. */
  use: "any" | "lighting" | "power";
  /** Whether the supply is ordinary, temporary (臨時), standby (自家発補給) or of last resort (最終保障). */
  purpose: "general" | "temporary" | "standby" | "last-resort";
  /** The smallest contract that may take the plan, in the unit of its contract size. */
  sizeFrom?: Decimal;
  /** Contracts must be smaller than this, in the unit of the plan's contract size. */
  sizeBelow?: Decimal;
  /** Any other condition that a customer must meet. */
  condition?: Label;
  /** Whether adjustments go by the calendar month of use rather than by the billing month. */
  byMonthOfUse?: boolean;
  /** The kWh that a minimum charge (最低料金) covers. */
  coversKwh?: number;
  /** The adjustments that the plan has. */
  adjustments?: ("fuel" | "island" | "market")[];
  /** The spans of days for which the plan has prices, oldest first. */
  versions: {
    /** The first day of these prices. */
    from: IsoDate;
    /** The last day of these prices. It is absent when no end is known. */
    to?: IsoDate;
    /** How reliable these prices are. */
    basis: Basis;
  }[];
  /** The last day on which the prices count as current. */
  pricesKnownUntil?: IsoDate;
  /** The inputs that a form should ask for to bill this plan. */
  needs: Need[];
  /** The names of the plan's rules on sizing, metering, payment, termination and construction. */
  terms: string[];
}

/** A loaded tariff and its plans. */
export interface TariffInfo {
  /** The tariff's id. */
  id: string;
  /** The tariff's name. */
  name: Label;
  /** The retailer's name. */
  company: Label;
  /** The first of `areas`. Each plan also names its own area. */
  area: Area;
  /** The grid areas in which its plans are sold. */
  areas: Area[];
  /** Other names that people search by. */
  aliases?: string[];
  /**
   * Present on the tariff of an area's incumbent utility: the id of the plan whose adjustment is the area's
   * standard.
   */
  incumbent?: string;
  /** The document that the figures come from. */
  source: {
    /** The document's title. */
    title: Label;
    /** The document's web address. */
    url?: string;
  };
  /** The credit that the source's licence requires. Show it with the source. */
  credit?: Label;
  /** The day on which the file was last compared with its source. */
  checked: IsoDate;
  /** Whether the prices are made up. Such a tariff is left out of comparisons by default. */
  example: boolean;
  /** A fingerprint of the file's content. */
  version: string;
  /** The ids of the tariffs that it takes rules from, directly or through others. Absent when there are none. */
  buildsOn?: string[];
  /** The tariff's plans. */
  plans: PlanInfo[];
}

/** One price of a plan. */
export interface PriceListRow {
  /**
   * The kind of price, such as `basic`, `energy`, `minimum`, `adjustment`, `charge`, `discount`, `fee` or `reward`.
   */
  kind: string;
  /** The price's name. */
  label: Label;
  /** The price, in the unit that `per` names. It is absent when the figure is unknown. */
  price?: Decimal;
  /** The unit of the price, such as 円/kWh. */
  per: Label;
}

/** A plan as a leaflet prints it, with the bills of one month at a few usages. */
export interface PriceList {
  /** The plan's id. */
  plan: string;
  /** The plan's name. */
  name: Label;
  /** The first day of these prices. */
  from: IsoDate;
  /** The plan's prices. */
  rows: PriceListRow[];
  /** The contract that `bills` are for: its size in `amperes`, `kva` or `kw`, and its `voltage` in volts. */
  contract: Partial<Record<"amperes" | "kva" | "kw" | "voltage", Decimal>>;
  /** The billing month that `bills` are for. */
  billingMonth: IsoMonth;
  /** Sample bills, to compare with the retailer's own. */
  bills: {
    /** The usage, in kWh. */
    kwh: number;
    /** The bill's total, in yen. */
    total: number;
  }[];
  /** Why `bills` is empty, when it is. */
  noBills?: string;
}

/** What a person needs to check a tariff against its leaflet. */
export interface TariffReview {
  /** The latest prices of each plan. */
  priceLists: PriceList[];
  /** The prices before a revision, where they hold on the tariff's `checked` day or start after it. */
  earlierPriceLists: PriceList[];
  /** The figures that look wrong. */
  warnings: TariffWarning[];
}

/** A tariff file: its parsed JSON, its text, or its bytes in UTF-8, UTF-16 or Shift_JIS. */
export type TariffFile = object | string | Uint8Array;

/** A plan's billing rules on one day. */
export interface PlanRules {
  /** The first day of the version that is in force on the date. */
  from: IsoDate;
  /** Each billing rule by its name, as a tariff file writes it, without `sameAs` and `basis`. */
  rules: Record<string, Record<string, unknown>>;
}

/** The operations that load and list tariffs. */
export interface CatalogOperations {
  /**
   * Returns a plan's billing rules on a day, with everything that it inherits filled in. Use it to start a plan of
   * your own.
   */
  planRules(request: {
    /** The tariff's id. */
    tariff: string;
    /** The plan's id. */
    plan: string;
    /** The day whose rules are wanted. */
    date: IsoDate;
  }): PlanRules;
  /** Lists the loaded tariffs, their plans, and the inputs that each plan needs. */
  tariffs(request?: {
    /** Lists only the tariffs of this area. By default all areas are listed. */
    area?: Area;
    /** Lists only the tariff with this id. By default all tariffs are listed. */
    tariff?: string;
  }): {
    /** The tariffs that match. */
    tariffs: TariffInfo[];
  };
  /** Loads a tariff file, replacing any tariff with the same id. A file with an error changes nothing. */
  addTariff(file: TariffFile): TariffInfo;
  /** Checks a tariff file without loading it, lists its prices, and warns of figures that look wrong. */
  checkTariff(file: TariffFile): TariffInfo & TariffReview;
  /** Lists the prices of a loaded tariff, and warns of figures that look wrong. */
  reviewTariff(request: {
    /** The tariff's id. */
    tariff: string;
    /** Reviews only the plan with this id. By default all plans are reviewed. */
    plan?: string;
  }): TariffReview;
}
