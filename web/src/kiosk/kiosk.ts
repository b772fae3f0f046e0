// The kiosk's state. All that belongs to the person in front of it is in `visit`, so that clearing is one assignment.
import type { Area, Engine, IsoDate, IsoMonth, Language, PrintedUnit } from "denkidai/core";
import { render } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { UpdateForm } from "../shared/price-update/form.js";
import { today } from "../shared/dates.js";
import type { FormValues } from "../shared/form-model.js";
import { setPageLanguage, translator, type Translate } from "../shared/language.js";
import type { Outcome } from "../shared/outcome.js";
import type { Letters } from "./letter-pad.js";
import { attemptTwice, openLibrary, storedUpdates, type Library, type Update } from "./library.js";
import { brandName, operator } from "./operator.js";
import { storedSettings } from "./settings.js";
import { openStorage } from "./storage.js";

export type Step =
  "start" | "area" | "plan" | "size" | "usage" | "unit" | "result" | "pin" | "staff" | "monthly" | "name";

export const isStaffStep = (step: Step): boolean => ["staff", "monthly", "name"].includes(step);

/** A printed unit price while it is typed. */
export interface UnitEntry {
  plan: string;
  billingMonth: IsoMonth;
  values: FormValues;
  /** The position of the field that the pad types into. */
  field: number;
}

export class Visit {
  language: Language = operator.settings.language;
  step: Step = "start";
  /** The steps that led here. The browser's history is never used. */
  trail: Step[] = [];
  area?: Area;
  /** `tariff/plan`, as is `offered`. */
  present?: string;
  offered?: string;
  allOffers = false;
  /** The ids of the discounts and options that the customer has ticked. */
  options: string[] = [];
  search: { query: string; active: number; letters?: Letters } = { query: "", active: 0 };
  size = "";
  /** The amperes to compare other plans on, where the present plan has no contract size. */
  otherAmperes?: string;
  by: "kwh" | "total" = "kwh";
  amount = "";
  month?: IsoMonth;
  /** By `tariff/plan`. */
  units: Record<string, PrintedUnit> = {};
  entry?: UnitEntry;
  pin: { typed: string; first?: string; changing?: boolean; busy?: boolean; fault?: "wrong" | "differ" | "storage" } = {
    typed: "",
  };
  monthly = new UpdateForm();
  /** The path of the figure in that form that the pad types into. */
  figure?: string;
  /** What the staff's last action came to. */
  report?: unknown;
  busy = false;
  /** The latest change of settings, and whether it is on the disk yet. */
  saving?: { done: boolean };
  /** How often the engine had to be replaced. */
  restarts = 0;
}

/** The retailer and the shop, as far as they are set. */
export const shopName = ({ t, settings }: Kiosk): string => `${t(brandName ?? "")} ${settings.name}`.trim();

const MAX_RESTARTS = 2;

export class Kiosk {
  visit = new Visit();
  settings = storedSettings();
  /** Absent while the engine starts. */
  library?: Library;
  /** The updates that staff have rolled back since the page was loaded, each with the place that it had. */
  rolledBack: { update: Update; index: number }[] = [];
  damagedUpdates = false;
  noStorage = false;
  /** The last start failed. */
  stalled = false;
  today: IsoDate = today();
  /** Set during the idle warning. */
  secondsLeft?: number;
  private starts = 0;

  constructor(private readonly screen: (kiosk: Kiosk) => unknown) {}

  get t(): Translate {
    return translator(this.visit.language);
  }

  draw(): void {
    const { language } = this.visit;
    setPageLanguage(language);
    if (this.library) this.library.engine.language = language;
    // A new visit gets new elements: no open section, scroll position or selection carries over.
    render(keyed(this.visit, this.screen(this)), document.body);
  }

  change(changes: Partial<Visit>): void {
    const moved = changes.step !== undefined;
    Object.assign(this.visit, changes);
    this.draw();
    if (moved) document.querySelector("h1")?.focus();
  }

  go(step: Step, changes: Partial<Visit> = {}): void {
    this.change({ ...changes, step, trail: [...this.visit.trail, this.visit.step] });
  }

  back(): void {
    const { trail } = this.visit;
    if (trail.length <= 1) this.clear();
    else this.change({ step: trail.at(-1), trail: trail.slice(0, -1) });
  }

  /** The engine is replaced too, since its memory holds the last request. */
  clear(): void {
    this.visit = new Visit();
    this.secondsLeft = undefined;
    this.change({ step: "start" });
    void this.restart();
  }

  /** Any engine at work carries on until the new one is ready. */
  async restart(): Promise<void> {
    const start = ++this.starts;
    this.draw();
    const opened = await openStorage();
    const { updates, damaged } = storedUpdates();
    if (!isStaffStep(this.visit.step)) this.settings = storedSettings();
    const library = await openLibrary(updates, this.visit.language).catch(() => undefined);
    if (start !== this.starts) return;
    this.library = library ?? this.library;
    this.stalled = !library;
    this.damagedUpdates = damaged;
    this.noStorage = !opened;
    this.draw();
  }

  /** Takes a library whose updates have just been stored. */
  adopt(library: Library): void {
    this.starts++;
    this.library = library;
    this.damagedUpdates = false;
  }

  /** An engine that fails twice running is replaced, and the step is then drawn again. */
  ask<T>({ engine }: Library, work: (engine: Engine) => T): Outcome<T> {
    const outcome = attemptTwice(() => work(engine));
    if (outcome.problem?.code === "engine-failure" && this.library && this.visit.restarts < MAX_RESTARTS) {
      this.visit.restarts++;
      this.library = undefined;
      queueMicrotask(() => void this.restart());
    }
    return outcome;
  }
}
