import type { Area, Basis, Decimal, IsoDate, Label } from "./common.js";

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
  | "events.disasterDays"
  | "events.unusableKw"
  | "prices.fuel"
  | "prices.marketAverage"
  | "prices.relief"
  | "prices.levy"
  | "prices.adjustmentUnit"
  | "prices.adjustmentFirstBlock";

export interface Need {
  field: NeedField;
  /** `required` and `usual` belong on a simple form, `further` under further options. Half-hours can always stand in for `usage.kwh`, `usage.bands` and `usage.maxDemandKw`. */
  level: "required" | "usual" | "further";
  /** Amperes, voltages, options, band ids or kinds of equipment. */
  choices?: { value: string; label: Label }[];
}

export interface PlanInfo {
  id: string;
  name: Label;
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
  area: Area;
  source: { title: Label; url?: string };
  checked: IsoDate;
  /** Made-up prices. */
  example: boolean;
  /** A fingerprint of the file's content. */
  version: string;
  plans: PlanInfo[];
}

/** A tariff file: its parsed JSON, its text, or its bytes in UTF-8, UTF-16 or Shift_JIS. */
export type TariffFile = object | string | Uint8Array;

export interface CatalogOperations {
  tariffs(request?: { area?: Area; tariff?: string }): { tariffs: TariffInfo[] };
  /** Replaces any tariff with the same id. A refused file changes nothing. */
  addTariff(file: TariffFile): TariffInfo;
  /** Checks a file without keeping it. */
  checkTariff(file: TariffFile): TariffInfo;
}
