import type { Area, Basis, Decimal, DecimalIn, IsoDate, IsoMonth, Span } from "./common.js";

/** A price file: its parsed JSON, its text, or its bytes in UTF-8, UTF-16 or Shift_JIS. */
export type PriceFile = object | string | Uint8Array;

/** The first and last billing months that a series has prices for, and those between them that it lacks. */
export interface PriceReach {
  from: IsoMonth;
  to: IsoMonth;
  missing: IsoMonth[];
}

/** A series without any figure is left out. */
export interface PriceStatus {
  /** A fingerprint of the figures: the same prices give the same one, whichever files they came in. */
  version: string;
  /** The latest day on which a loaded file was checked. */
  checked?: IsoDate;
  /** By the billing month that follows a window by three months, as on household bills. */
  fuel?: PriceReach & { latestBasis: Basis };
  levy?: PriceReach & { latestBasis: Basis };
  /** Up to this billing month, a month without a relief record had none. */
  reliefKnownUntil?: IsoMonth;
  /** The last billing month up to which fuel, levy and relief are all known. Later bills rest on carried-forward prices. */
  completeUntil?: IsoMonth;
  /** For each series of published units. One without `plan` is for the tariff's common adjustment. */
  units?: (PriceReach & { tariff: string; plan?: string })[];
  /** For each tariff and area with a market price adjustment. */
  market: (PriceReach & { tariff: string; area: Area })[];
  spot: (Span & { area: Area; missingDays: number })[];
}

export interface MarketWindow {
  area: Area;
  window: Span;
  /** `HH:MM` on the half-hour, up to `24:00`. The whole day when left out. */
  hours?: { from: string; to: string };
}

export interface MarketAverage extends Required<MarketWindow> {
  /** Yen per kWh before tax, rounded to the sen. */
  price: Decimal;
}

export interface SpotPricesResult extends PriceStatus {
  /** Days on which the file lacks some half-hour's price in some area. They are left out for that area. */
  incompleteDays: IsoDate[];
  /** Every window of a loaded tariff that the spot prices now cover in full. */
  averages: (MarketAverage & { tariff: string; billingMonth: IsoMonth })[];
}

/** A published unit that disagrees with the formula of a loaded plan on that month's prices. */
export interface UnitDisagreement {
  tariff: string;
  plan: string;
  billingMonth: IsoMonth;
  /** Both before relief. */
  published: Decimal;
  formula: Decimal;
  message: string;
}

/** One month's figures, as someone copied them from a bill or a notice. Only those given are checked. */
export interface TypedPrices {
  /** The adjustment's unit price, in yen per kWh. */
  adjustmentUnit?: DecimalIn;
  /** The adjustment for the kWh that a minimum charge covers, in yen. */
  adjustmentFirstBlock?: DecimalIn;
  /** For a unit price that is to be filed: whether relief is inside it. By default it is net, as a bill prints it. */
  includesRelief?: boolean;
  /** The three-month average prices, in yen per kl of crude and per tonne of LNG and coal. */
  fuel?: { crude: DecimalIn; lng: DecimalIn; coal: DecimalIn };
  /** The renewable energy levy, in yen per kWh. */
  levy?: DecimalIn;
}

export interface FindTyposRequest extends TypedPrices {
  /** The tariff's id. Without it, `adjustmentUnit` is checked only for its size. */
  tariff?: string;
  /** The plan's id. It is required with `tariff`. */
  plan?: string;
  /** The month of the bill or notice. */
  billingMonth: IsoMonth;
  /** The adjustments that `adjustmentUnit` is made of. All of them by default. */
  covers?: ("fuel" | "island" | "market")[];
  /** Government relief, in yen per kWh and positive, at the plan's voltage; at low voltage without a plan. */
  relief?: DecimalIn;
}

export interface Typo {
  /**
   * The probable cause. `differs` (from a figure on file) and `far` (from an estimate) name none. `relief-unknown` is
   * for a unit price with `includesRelief: true` in a month whose relief is neither on file nor in the request.
   */
  code: "sign" | "decimal-point" | "relief" | "relief-unknown" | "first-block" | "swapped" | "differs" | "far";
  /** A JSON Pointer to the figure in the request. */
  path: string;
  /** `likely` when no real price has been so far off, and `possible` when the figure is only unusual. */
  level: "likely" | "possible";
  /** What to check, in the engine's language. */
  message: string;
  /** The fields of the request to change, when the cause shows what was meant. */
  suggestion?: TypedPrices;
}

export interface FindTyposResult {
  /** The plan's net unit price for the month from the loaded prices, in yen per kWh. Absent when it has none. */
  expectedUnit?: Decimal;
  /** Empty when every figure looks right. */
  typos: Typo[];
}

export interface MergePricesRequest {
  /** A price file, parsed. */
  base: Record<string, unknown>;
  /** The price file, parsed, whose records override those of `base`. */
  update: Record<string, unknown>;
}

export interface MergedPrices {
  /** One price file that says what the two say when they are loaded in order. */
  file: Record<string, unknown>;
  /** The records of `base` that were overridden in whole or in part, each with the name of its list. */
  replaced: { series: string; record: Record<string, unknown> }[];
}

export interface PriceOperations {
  /** Makes one price file of two. It changes nothing in the engine. */
  mergePrices(request: MergePricesRequest): MergedPrices;
  /** Compares typed figures with what the loaded prices lead it to expect. It changes nothing. */
  findTypos(request: FindTyposRequest): FindTyposResult;
  /** Its figures replace any for the same months. A refused file changes nothing. */
  addPrices(file: PriceFile): PriceStatus;
  /** Checks a file without keeping it, and says how far it reaches alone. */
  checkPrices(file: PriceFile): PriceStatus & { disagreements: UnitDisagreement[] };
  priceStatus(request?: Record<string, never>): PriceStatus;
  /** JEPX's spot summary (`spot_summary_YYYY.csv`), as text or as the bytes published. A refused file changes nothing. */
  addSpotPrices(request: { csv: string | Uint8Array }): SpotPricesResult;
  /** The mean of the loaded spot prices. A window with a day missing is refused as `missing-price`. */
  spotAverage(request: MarketWindow): MarketAverage;
}
