import type { Area, Basis, Decimal, DecimalIn, IsoDate, IsoMonth, Span } from "./common.js";

/** A price file: its parsed JSON, its text, or its bytes in UTF-8, UTF-16 or Shift_JIS. */
export type PriceFile = object | string | Uint8Array;

/** The billing months for which a series has prices. */
export interface PriceReach {
  /** The first billing month with a price. */
  from: IsoMonth;
  /** The last billing month with a price. */
  to: IsoMonth;
  /** The months between them that have no price. */
  missing: IsoMonth[];
}

/** How far the loaded prices reach. A series without any figure is left out. */
export interface PriceStatus {
  /** A fingerprint of the figures. The same prices give the same fingerprint, whichever files they came in. */
  version: string;
  /** The latest day on which a loaded file was checked. */
  checked?: IsoDate;
  /**
   * The reach of the fuel prices. Each three-month average counts for the billing month three months after its end,
   * as on household bills.
   */
  fuel?: PriceReach & {
    /** How reliable the latest figures are. */
    latestBasis: Basis;
  };
  /** The reach of the renewable energy levy. */
  levy?: PriceReach & {
    /** How reliable the latest figure is. */
    latestBasis: Basis;
  };
  /** The last billing month for which relief is known. Up to it, a month without a record had no relief. */
  reliefKnownUntil?: IsoMonth;
  /**
   * The last billing month for which fuel prices, the levy and relief are all known. Later bills use prices that
   * are carried forward.
   */
  completeUntil?: IsoMonth;
  /** The reach of each series of published adjustment unit prices. */
  units?: (PriceReach & {
    /** The id of the tariff that the series is for. */
    tariff: string;
    /** The id of the plan that it is for. It is absent for the tariff's common adjustment. */
    plan?: string;
  })[];
  /** The reach of the market averages, for each tariff and area with a market price adjustment. */
  market: (PriceReach & {
    /** The tariff's id. */
    tariff: string;
    /** The area whose market prices are averaged. */
    area: Area;
  })[];
  /** The days for which half-hourly spot prices are loaded, in each area. */
  spot: (Span & {
    /** The area. */
    area: Area;
    /** The number of days between `from` and `to` that have no prices. */
    missingDays: number;
  })[];
}

/** The spot prices to average. */
export interface MarketWindow {
  /** The area whose JEPX prices are used. */
  area: Area;
  /** The days to average. */
  window: Span;
  /** The hours of each day to average. The default is the whole day. */
  hours?: {
    /** The start, as `HH:MM` on the hour or half-hour. */
    from: string;
    /** The end, as `HH:MM` on the hour or half-hour, up to `24:00`. */
    to: string;
  };
}

/** An average of spot prices. */
export interface MarketAverage extends Required<MarketWindow> {
  /** The average in yen per kWh before tax, rounded to 0.01 yen. */
  price: Decimal;
}

/** The reach of the prices after a JEPX file was loaded. */
export interface SpotPricesResult extends PriceStatus {
  /** The days on which the file lacks the price of some half-hour in some area. They are left out for that area. */
  incompleteDays: IsoDate[];
  /** The average of every window that a loaded tariff uses and that the spot prices now cover in full. */
  averages: (MarketAverage & {
    /** The id of the tariff that uses the window. */
    tariff: string;
    /** The billing month that the window is for. */
    billingMonth: IsoMonth;
  })[];
}

/** A published adjustment unit price that differs from what a loaded plan's formula gives for that month. */
export interface UnitDisagreement {
  /** The tariff's id. */
  tariff: string;
  /** The plan's id. */
  plan: string;
  /** The billing month (○月分). */
  billingMonth: IsoMonth;
  /** The published unit price before relief, in yen per kWh. */
  published: Decimal;
  /** The formula's unit price before relief, in yen per kWh. */
  formula: Decimal;
  /** The explanation, in the engine's language. */
  message: string;
}

/** One month's figures, as someone copied them from a bill or a notice. Only those given are checked. */
export interface TypedPrices {
  /** The adjustment's unit price, in yen per kWh. */
  adjustmentUnit?: DecimalIn;
  /** The adjustment for the kWh that a minimum charge covers, in yen. */
  adjustmentFirstBlock?: DecimalIn;
  /**
   * For a unit price that is to go into a price file: whether relief is already subtracted from it. By default it
   * is, as on a bill.
   */
  includesRelief?: boolean;
  /** The three-month average import prices of fuel. */
  fuel?: {
    /** The price of crude oil, in yen per kl. */
    crude: DecimalIn;
    /** The price of LNG, in yen per tonne. */
    lng: DecimalIn;
    /** The price of coal, in yen per tonne. */
    coal: DecimalIn;
  };
  /** The renewable energy levy, in yen per kWh. */
  levy?: DecimalIn;
}

/** Typed figures, and the plan and month that they are for. */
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

/** A figure that is probably mistyped. */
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

/** The probable typos among the figures. */
export interface FindTyposResult {
  /** The plan's net unit price for the month from the loaded prices, in yen per kWh. Absent when it has none. */
  expectedUnit?: Decimal;
  /** The figures to check again. It is empty when every figure looks right. */
  typos: Typo[];
}

/** Two price files. */
export interface MergePricesRequest {
  /** The earlier price file, as parsed JSON. */
  base: Record<string, unknown>;
  /** The price file whose records override those of `base`, as parsed JSON. */
  update: Record<string, unknown>;
}

/** The result of merging two price files. */
export interface MergedPrices {
  /** One price file with the same effect as loading the two in order. */
  file: Record<string, unknown>;
  /** The records of `base` that were overridden, in whole or in part. */
  replaced: {
    /** The name of the list that held the record, such as `fuel`. */
    series: string;
    /** The record as `base` had it. */
    record: Record<string, unknown>;
  }[];
}

/** The operations on fuel prices, the levy, relief and market prices. */
export interface PriceOperations {
  /** Merges two price files into one. It changes nothing in the engine. */
  mergePrices(request: MergePricesRequest): MergedPrices;
  /**
   * Finds probable typos in typed figures, by comparing them with the loaded prices. It changes nothing in the
   * engine.
   */
  findTypos(request: FindTyposRequest): FindTyposResult;
  /** Loads a price file. Its figures replace any for the same months. A file with an error changes nothing. */
  addPrices(file: PriceFile): PriceStatus;
  /** Checks a price file without loading it, and says how far its own prices reach. */
  checkPrices(file: PriceFile): PriceStatus & {
    /** The file's published unit prices that differ from a loaded plan's formula. */
    disagreements: UnitDisagreement[];
  };
  /** Says how far the loaded prices reach. */
  priceStatus(request?: Record<string, never>): PriceStatus;
  /**
   * Loads JEPX's half-hourly spot prices. A day counts only with all 48 prices. A file with an error changes
   * nothing.
   */
  addSpotPrices(request: {
    /** JEPX's spot summary (`spot_summary_YYYY.csv`), as text or as the published bytes. */
    csv: string | Uint8Array;
  }): SpotPricesResult;
  /** Averages the loaded spot prices. It returns the error `missing-price` if a day of the window is missing. */
  spotAverage(request: MarketWindow): MarketAverage;
}
