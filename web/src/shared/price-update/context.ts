// What the monthly update form needs from the page that shows it.
import type { Engine, IsoDate } from "denkidai/core";
import type { ListedPlan } from "../quote-request.js";
import type { Translate } from "../language.js";
import type { PriceRecords } from "./entry.js";

export interface FormContext {
  t: Translate;
  today: IsoDate;
  /** Holds the prices in use. The form only reads it. */
  engine: Engine;
  plans: readonly ListedPlan[];
  /** The plan that the form opens on. */
  usual: ListedPlan | undefined;
  /** Another engine with the same files, to try the figures in. */
  scratch: () => Promise<Engine>;
  /** The words on the button that calls `confirm`. */
  confirmText: string;
  /** False when the update was not taken. The form then keeps its figures. */
  confirm: (file: PriceRecords, summary: string) => Promise<boolean>;
  redraw: () => void;
}
