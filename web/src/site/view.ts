// What a view can rely on. A view's module exports, as its default, a function that makes the view once.
import type {
  Area,
  Bill,
  BillRequest,
  Engine,
  IsoDate,
  PlanId,
  PlanInfo,
  SCREENS,
  Span,
  TariffFile,
  TariffInfo,
} from "denkidai/core";
import type { FormValues } from "../shared/form-model.js";
import type { Translate } from "../shared/language.js";
import type { Outcome } from "../shared/outcome.js";
import type { Listing } from "../shared/search.js";
import type { UsageData } from "../shared/usage-data.js";
import type { RecordedMonth } from "./customer/model.js";
import type { BillEngine } from "./downloads.js";
import type { Operator } from "./config.js";

export type { UsageData };

export type ViewId = (typeof SCREENS)[number];

export interface App {
  /** There from the first paint. Its messages are in the page's language. */
  readonly billEngine: BillEngine;
  /** The same engine with every operation. Only the bill screen is drawn before that, and there reading it throws. */
  readonly engine: Engine;
  readonly t: Translate;
  readonly today: IsoDate;
  /** The loaded tariffs that the operator offers, and the user's own. A view is drawn once `plan.area` is loaded. */
  readonly tariffs: readonly TariffInfo[];
  /** Every offered plan of every area, loaded or not. */
  readonly listings: readonly Listing[];
  readonly operator: Operator;
  readonly tariff: TariffInfo;
  readonly plan: PlanInfo;
  readonly usageData: UsageData | undefined;
  /** The bill form's usage is still the example's. */
  readonly usageIsExample: boolean;
  /** Rises whenever a tariff, a price file, the usage data or the language changes; a key for cached results. */
  readonly revision: number;

  /** The bill form as a request. An amount typed in yen has been turned into kWh. */
  request(): BillRequest;
  bill(): Outcome<Bill>;
  /** Takes any listed plan: at once if it is loaded, else when its area has arrived. */
  selectPlan(id: PlanId): void;
  hasArea(area: Area): boolean;
  /** These draw the page again when done. On a failure they tell the user, and give false. */
  loadArea(area: Area): Promise<boolean>;
  loadTariff(id: string): Promise<boolean>;
  /** A new engine with every bundled tariff and the operator's files, and none of the user's. */
  scratchEngine(): Promise<Engine>;
  /**
   * Checks a tariff file and keeps it on this device. What it builds on must be loaded. It throws the engine's refusal,
   * and then changes nothing. `answers` are those of the form that made the file.
   */
  addTariff(file: TariffFile, answers?: FormValues): TariffInfo;
  /** Adds bills to the record. Each replaces any other bill of its month, and that can be undone. */
  keepMonths(months: readonly RecordedMonth[]): void;
  /** Keeps the data on this device and bills on it, over `period` if given. `undefined` removes it. */
  setUsageData(data: UsageData | undefined, period?: Span): void;

  /** A form's text, by any name; `bill` is the bill form. It is saved, linked and forgotten with the rest. */
  values(form: string): FormValues;
  setValues(form: string, values: FormValues, typed?: string): void;
  navigate(view: ViewId): void;
  /** Draws the page again, after a view has changed state of its own. */
  refresh(): void;
}

export interface View {
  /** Called after every change. The page supplies the h1; start with h2. */
  render(): unknown;
}
