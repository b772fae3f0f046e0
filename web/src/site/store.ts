// The page's state: the customer's session, the engine, and the bill that follows from them.
// Every change goes through here and ends in `onChange`.
import {
  AREAS,
  type AddedFile,
  type DataFile,
  decodeText,
  type Area,
  type Bill,
  type BillRequest,
  type Engine,
  type Language,
  type PlanId,
  type TariffFile,
  type TariffInfo,
} from "denkidai/core";
import { today } from "../shared/dates.js";
import { periodFor } from "../shared/examples.js";
import type { FormValues } from "../shared/form-model.js";
import { label, translator } from "../shared/language.js";
import type { Outcome } from "../shared/outcome.js";
import { calculate, type Calculation } from "./bill-form/calculation.js";
import { loadFurtherSections } from "./bill-form/sections.js";
import { ASIDE, editBill, inPeriod, isExampleUsage, switchPlan, withExamples } from "./customer/bill-edits.js";
import { isSameMonth, withFiles, withMonths, withoutMonths } from "./customer/model.js";
import type { Customer, Forms, KeptFile, Part, RecordedMonth } from "./customer/model.js";
import type { Session } from "./customer/session.js";
import { askToPersist, writeSetting, writeTab } from "./device.js";
import { isWhole, startEngine, type BillEngine } from "./downloads.js";
import { Library } from "./library.js";
import type { Inputs } from "./link.js";
import { Messages } from "./messages.js";
import type { App, UsageData, ViewId } from "./view.js";

const BLANK: FormValues = {};

const REPLACED = label("同じ月の記録を置き換えました。", "The earlier bill for that month was replaced.");

const NOT_KEPT = label(
  "この端末に保存できませんでした。このページを開いている間は、そのままお使いいただけます。",
  "Your data could not be saved on this device. It stays in use while this page is open.",
);

const NOT_FETCHED = label(
  "料金表などを読み込めませんでした。通信の状態を確かめて、もう一度お試しください。続くときは、ページを読み込み直してください。",
  "A tariff or a part of the page could not be loaded. Check the connection and try again. If that fails, load the page again.",
);

function whole(engine: BillEngine): Engine {
  if (isWhole(engine)) return engine;
  throw new Error("The whole engine has not arrived yet.");
}

export class Store implements App {
  readonly today = today();
  readonly messages = new Messages();
  t;
  view: ViewId = "bill";
  revision = 0;
  /** The browser has shown the page once. */
  painted = false;
  onChange = (): void => undefined;
  /** The page no longer shows just what the link in the address holds. */
  onLeaveLink = (): void => undefined;
  onReset = (): void => undefined;
  onNavigate: (view: ViewId) => void = () => undefined;
  private filled: { saved: FormValues; revision: number; values: FormValues } | undefined;
  private latest: { values: FormValues; revision: number; calculation: Calculation } | undefined;
  private pending = 0;
  /** The plan last asked for, while its tariff is on the way. */
  private awaited: Partial<PlanId> | undefined;

  /** The engine cannot drop a file, so `library` and its engine are replaced whenever one goes. */
  constructor(
    public library: Library,
    readonly session: Session,
  ) {
    this.t = translator(library.engine.language);
    session.onNotStored = () => {
      this.messages.add(NOT_KEPT);
      this.refresh();
    };
  }

  get usageData(): UsageData | undefined {
    return this.session.customer.usage;
  }

  get billEngine(): BillEngine {
    return this.library.engine;
  }

  get engine(): Engine {
    return whole(this.library.engine);
  }

  get operator() {
    return this.library.operator;
  }

  get config() {
    return this.operator.config;
  }

  /** Whether the operator lets the menus and suggestions lead to a view. */
  shows(view: ViewId): boolean {
    return view === "bill" || (this.config.screens?.includes(view) ?? true);
  }

  get busy(): boolean {
    return !this.painted || this.pending > 0;
  }

  get tariffs(): readonly TariffInfo[] {
    return this.library.tariffs;
  }

  get listings() {
    return this.library.listings;
  }

  get usageIsExample(): boolean {
    return isExampleUsage(this.values("bill"), this.calculation().form.mode);
  }

  get tariff() {
    return this.find(this.values("bill")).tariff;
  }

  get plan() {
    return this.find(this.values("bill")).plan;
  }

  calculation(): Calculation {
    const values = this.values("bill");
    if (this.latest?.values !== values || this.latest.revision !== this.revision) {
      this.latest = { values, revision: this.revision, calculation: calculate(this) };
    }
    return this.latest.calculation;
  }

  request(): BillRequest {
    return this.calculation().request;
  }

  bill(): Outcome<Bill> {
    return this.calculation().bill;
  }

  values(form: string): FormValues {
    const saved = this.session.forms[form] ?? BLANK;
    if (form !== "bill") return saved;
    if (this.filled?.saved !== saved || this.filled.revision !== this.revision) {
      const { tariff, plan } = this.find(saved);
      const values = withExamples(saved, { tariff: tariff.id, plan: plan.id }, plan, this.today);
      this.filled = { saved, revision: this.revision, values };
    }
    return this.filled.values;
  }

  setValues(form: string, values: FormValues, typed?: string): void {
    this.change(form === "bill" ? editBill(this.forms, values, typed) : { [form]: values });
  }

  /** `then` runs once the bill form is on that plan. */
  selectPlan(id: Partial<PlanId>, then?: () => void): void {
    this.awaited = id;
    const select = () => {
      if (this.awaited !== id) return;
      const { tariff, plan } = this.find({ "/tariff": id.tariff ?? "", "/plan": id.plan ?? "" });
      this.change(switchPlan(this.forms, { tariff: tariff.id, plan: plan.id }, this.plan, plan, this.today));
      then?.();
    };
    const listed = this.listings.find(({ tariff, plan }) => tariff.id === id.tariff && plan.id === id.plan);
    const loaded = this.tariffs.some((each) => each.id === id.tariff && each.plans.some((p) => p.id === id.plan));
    if (loaded || !listed) select();
    else void this.fetching(() => this.library.loadArea(listed.plan.area).then(select));
  }

  /** Marks the page as busy during `work`, and then draws it again. A failure is told to the user, and gives false. */
  async fetching(work: () => Promise<unknown>): Promise<boolean> {
    if (this.pending++ === 0) this.messages.list = this.messages.list.filter(({ text }) => text !== NOT_FETCHED);
    this.refresh();
    const done = await work().then(
      () => true,
      () => false,
    );
    if (!done) this.messages.add(NOT_FETCHED, "error");
    this.pending--;
    this.revision++;
    this.refresh();
    return done;
  }

  hasArea(area: Area): boolean {
    return this.library.hasArea(area);
  }

  async loadIndex(): Promise<boolean> {
    return this.library.hasIndex || this.fetching(() => this.library.loadIndex());
  }

  async loadArea(area: Area): Promise<boolean> {
    return this.hasArea(area) || this.fetching(() => this.library.loadArea(area));
  }

  loadTariff(id: string): Promise<boolean> {
    return this.fetching(() => this.library.loadTariff(id));
  }

  async scratchEngine(): Promise<Engine> {
    const library = await this.freshLibrary();
    await Promise.all((Object.keys(AREAS) as Area[]).map((area) => library.loadArea(area)));
    return whole(library.engine);
  }

  addTariff(file: TariffFile, answers?: FormValues): TariffInfo {
    const info = this.engine.checkTariff(file);
    const text = file instanceof Uint8Array ? decodeText(file) : typeof file === "string" ? file : JSON.stringify(file);
    const [added] = this.addFiles([{ name: this.t(info.name), text, answers }]);
    if (added?.error) throw added.error;
    return added?.tariff ?? info;
  }

  addFiles(files: readonly KeptFile[]): AddedFile<DataFile>[] {
    const added = this.library.add(files);
    const accepted = added.flatMap(({ file, tariff, error }) => (error ? [] : { ...file, tariff: tariff?.id }));
    if (accepted.length > 0) void this.update("files", (old) => withFiles(old, accepted));
    return added;
  }

  setUsageData(data: UsageData | undefined, period = data && periodFor(data, this.plan)): void {
    const values = this.values("bill");
    const moved = period && (period.from !== values["/period/from"] || period.to !== values["/period/to"]);
    void this.update("usage", () => data);
    this.setValues("bill", {
      ...(moved ? inPeriod(values, period.from, period.to) : values),
      "/by": data ? "file" : "",
    });
  }

  keepMonths(months: readonly RecordedMonth[]): void {
    const replaced = this.session.customer.months.filter((old) => months.some((each) => isSameMonth(old, each)));
    const text = (list: readonly RecordedMonth[]) => JSON.stringify(withMonths([], list));
    if (text(replaced) === text(months)) return;
    // Real bills are newer than the guess from the household's size.
    const { "/household": guess, ...rest } = this.values("scenarios");
    if (guess) this.setValues("scenarios", rest);
    void this.update("months", (old) => withMonths(old, months));
    void this.loadPlansOf(months);
    void askToPersist();
    const undo = () => void this.update("months", (old) => withMonths(withoutMonths(old, months), replaced));
    if (replaced.length > 0) this.messages.offerUndo(REPLACED, undo);
  }

  /** Changes a part of the customer, for every tab. */
  async update<P extends Part>(part: P, change: (old: Customer[P]) => Customer[P]): Promise<void> {
    const stored = this.session.update(part, change);
    this.messages.withdrawUndo();
    this.revision++;
    await this.fetching(() => stored);
  }

  /** Takes up what another tab has stored. */
  async follow(part: Part | "all"): Promise<void> {
    await this.session.follow(part);
    if (part === "all") this.onReset();
    if (part !== "usage") await this.load(part !== "months");
  }

  /** Brings the engine into line with the session: its files, and the tariffs that it names. */
  async load(filesMayHaveGone = false): Promise<void> {
    const { session } = this;
    const anew = filesMayHaveGone && this.library.own.length > 0;
    const library = anew ? await this.freshLibrary() : this.library;
    const { "/tariff": tariff, "/plan": plan } = session.forms.bill ?? {};
    if (library.own.length === 0) await library.restore(session.customer.files, false);
    await library.restore(session.link?.files ?? [], true);
    await Promise.all([tariff && library.loadTariff(tariff, plan), tariff && loadFurtherSections()]);
    this.library = library;
    this.revision++;
    if (anew) this.onReset();
    if (tariff && (tariff !== this.tariff.id || (plan && plan !== this.plan.id)))
      this.messages.missingPlan(tariff, plan);
    if (Object.keys(this.values("scenarios")).some((path) => path.startsWith("/months")))
      await this.recordTypedMonths();
    if (this.painted) await this.loadPlansOf([...session.customer.months, ...session.months]);
    this.rememberTab();
  }

  async loadPlansOf(months: readonly RecordedMonth[]): Promise<void> {
    const areas = [...new Set(months.map(({ area }) => area))].filter((area) => !this.hasArea(area));
    await Promise.all(areas.map((area) => this.loadArea(area)));
  }

  setLanguage(language: Language): void {
    this.billEngine.language = language;
    this.t = translator(language);
    writeSetting("language", language);
    this.revision++;
    this.refresh();
  }

  navigate(view: ViewId): void {
    this.onNavigate(view);
  }

  refresh(): void {
    this.onChange();
  }

  /** What a link holds. The record goes along only from the screens whose figures rest on it. */
  inputs(): Inputs {
    const months = this.view === "scenarios" || this.view === "solar" ? this.session.months : [];
    const tariffs = [this.tariff.id, ...months.flatMap(({ plan }) => plan?.tariff ?? [])];
    const { files, without } = this.library.forLink(tariffs);
    const usage = this.usageData && this.values("bill")["/by"] === "file" ? [this.usageData.name] : [];
    const shared = Object.entries(this.forms).filter(
      ([name]) => !name.startsWith(ASIDE) && name !== "record" && name !== "tariff-file",
    );
    const language = this.t.language === this.config.language ? undefined : this.t.language;
    return { forms: Object.fromEntries(shared), months, files, without: [...without, ...usage], language };
  }

  /** Shows a link's figures, and says what they need that is not here. */
  async openLink({ forms, months, files, without }: Inputs): Promise<void> {
    const hadFiles = Boolean(this.session.link?.files.length);
    this.session.link = { forms, months, files };
    await this.load(hadFiles);
    const present = [...this.library.own, this.usageData].map((file) => file?.name);
    this.messages.missingFiles(without.filter((name) => !present.includes(name)));
  }

  private get forms(): Forms {
    return { ...this.session.forms, bill: this.values("bill") };
  }

  private async recordTypedMonths(): Promise<void> {
    const { session, tariff, plan } = this;
    const { typedMonths } = await import("./customer/earlier-formats.js");
    const id = { tariff: tariff.id, plan: plan.id };
    const { forms, months } = typedMonths(this.forms, id, plan, this.request().contract);
    if (session.link) session.link = { ...session.link, months };
    else await session.update("months", (old) => withMonths(months, old));
    session.setForms(forms);
  }

  private change(forms: Forms): void {
    this.session.setForms(forms);
    this.rememberTab();
    this.onLeaveLink();
    this.messages.withdrawUndo();
    // The whole engine's download has failed, so it is tried again.
    if (!this.busy && !isWhole(this.billEngine)) void this.fetching(() => this.library.complete());
    this.refresh();
  }

  private rememberTab(): void {
    writeTab({ ...this.session.state, language: this.t.language });
  }

  private async freshLibrary(): Promise<Library> {
    const engine = await startEngine("whole");
    engine.language = this.t.language;
    return Library.open(engine, this.operator);
  }

  /** The plan that the values name, else the operator's default, else the first. */
  private find({ "/tariff": tariffId, "/plan": planId }: FormValues) {
    const named = this.tariffs.find(({ id }) => id === tariffId);
    const tariff = named ?? this.tariffs.find(({ id }) => id === this.library.usual?.tariff) ?? this.tariffs[0];
    const plans = tariff?.plans.filter(({ priced }) => priced) ?? [];
    const plan = plans.find(({ id }) => id === (named ? planId : this.library.usual?.plan)) ?? plans[0];
    if (!tariff || !plan) throw new Error("No tariff is loaded.");
    return { tariff, plan };
  }
}
