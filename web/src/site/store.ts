// The page's state. Every change goes through here and ends in `onChange`.
import {
  type AddedFile,
  type DataFile,
  decodeText,
  type Area,
  type Bill,
  type BillRequest,
  type Engine,
  type Language,
  type PlanId,
  type Span,
  type TariffFile,
  type TariffInfo,
} from "denkidai/core";
import { calculate, type Calculation } from "./bill-form/calculation.js";
import { carriedOver, examples, isExampleUsage, markTyped, periodFor } from "../shared/examples.js";
import { loadFurtherSections } from "./bill-form/sections.js";
import { today } from "../shared/dates.js";
import type { FormValues } from "../shared/form-model.js";
import { label, translator } from "../shared/language.js";
import type { Outcome } from "../shared/outcome.js";
import { AREAS } from "../shared/areas.js";
import { keepFiles, writeSetting } from "./device.js";
import { isWhole, startEngine, type BillEngine } from "./downloads.js";
import { Library, type OwnFile } from "./library.js";
import type { Inputs } from "./link.js";
import { Messages } from "./messages.js";
import type { App, UsageData, ViewId } from "./view.js";

const NOT_KEPT = label(
  "ファイルをこの端末に保存できませんでした。このページを開いている間は、そのままお使いいただけます。",
  "The file could not be saved on this device. It stays in use while this page is open.",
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
  usageData: UsageData | undefined;
  revision = 0;
  /** Until something is entered, nothing is saved and the example follows the calendar. */
  edited = false;
  /** The inputs came from a link or from the device. */
  opened = false;
  /** The browser has shown the page once. */
  painted = false;
  onChange = (): void => undefined;
  onRestart = (): void => undefined;
  onReset = (): void => undefined;
  onNavigate: (view: ViewId) => void = () => undefined;
  private forms = new Map<string, FormValues>();
  private latest: { values: FormValues; revision: number; calculation: Calculation } | undefined;
  private pending = 0;
  /** The plan last asked for, while its tariff is on the way. */
  private awaited: Partial<PlanId> | undefined;

  /** A reset replaces `library`, and with it the engine. */
  constructor(public library: Library) {
    this.t = translator(library.engine.language);
    this.openForms(new Map());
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
    return isExampleUsage(this.values("bill"), this.calculation().form.mode, this.plan, this.today);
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
    if (!this.forms.has(form)) this.forms.set(form, {});
    return this.forms.get(form) ?? {};
  }

  setValues(form: string, values: FormValues): void {
    this.change(form, form === "bill" ? markTyped(this.values(form), values) : values);
  }

  selectPlan(id: Partial<PlanId>): void {
    this.awaited = id;
    const select = () => {
      if (this.awaited !== id) return;
      const { tariff, plan } = this.find({ "/tariff": id.tariff ?? "", "/plan": id.plan ?? "" });
      const values = carriedOver(this.values("bill"), this.plan, plan, this.today);
      this.change("bill", { ...values, "/tariff": tariff.id, "/plan": plan.id });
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

  /** Goes back to the example, without the user's files. It gives the way to undo that. */
  async reset(): Promise<() => void> {
    const { library, forms, usageData, edited, opened } = this;
    const fresh = library.own.length > 0 ? await this.freshLibrary() : library;
    const become = (state: object) => {
      Object.assign(this, state);
      this.billEngine.language = this.t.language;
      this.openForms(this.forms);
      this.revision++;
      this.onReset();
    };
    become({ library: fresh, forms: new Map(), usageData: undefined, edited: false, opened: false });
    return () => become({ library, forms, usageData, edited, opened });
  }

  addTariff(file: TariffFile): TariffInfo {
    const info = this.engine.checkTariff(file);
    const text = file instanceof Uint8Array ? decodeText(file) : typeof file === "string" ? file : JSON.stringify(file);
    const [added] = this.addFiles([{ name: `${info.id}.json`, text }]);
    if (added?.error) throw added.error;
    return added?.tariff ?? info;
  }

  addFiles(files: readonly DataFile[]): AddedFile<DataFile>[] {
    const added = this.library.add(files);
    if (added.every(({ error }) => error)) return added;
    this.openForms(this.forms);
    void this.filesChanged();
    return added;
  }

  /** The engine cannot drop a file, so the page starts again without it. */
  async removeFile(file: OwnFile): Promise<void> {
    this.library.remove(file);
    if (file.tariff === this.tariff.id) this.selectPlan({});
    await this.filesChanged();
    this.onRestart();
  }

  setUsageData(data: UsageData | undefined, period = data && periodFor(data, this.plan)): void {
    this.usageData = data;
    const dates = (span?: Span): FormValues => (span ? { "/period/from": span.from, "/period/to": span.to } : {});
    this.setValues("bill", { ...this.values("bill"), ...dates(period), "/by": data ? "file" : "" });
    void this.filesChanged();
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

  inputs(): Inputs {
    const { files, without } = this.library.forLink(this.tariff.id);
    const usage = this.usageData && this.values("bill")["/by"] === "file" ? [this.usageData.name] : [];
    return { forms: this.forms, files, without: [...without, ...usage] };
  }

  /** Takes up a link's or the device's inputs, and says what they need that is not here. */
  async open({ forms, files, without }: Inputs): Promise<void> {
    const { "/tariff": tariff, "/plan": plan } = forms.get("bill") ?? {};
    const loadTariffs = async () => {
      await this.library.restore(files, true);
      if (tariff) await this.library.loadTariff(tariff, plan);
    };
    await Promise.all([loadTariffs(), loadFurtherSections()]);
    this.opened = true;
    const present = [...this.library.own, this.usageData].map((file) => file?.name);
    this.messages.missingFiles(without.filter((name) => !present.includes(name)));
    this.openForms(forms);
    if (tariff && (tariff !== this.tariff.id || (plan && plan !== this.plan.id)))
      this.messages.missingPlan(tariff, plan);
    this.revision++;
  }

  private change(form: string, values: FormValues): void {
    this.forms.set(form, values);
    this.edited = true;
    this.messages.withdrawUndo();
    // The whole engine's download has failed, so it is tried again.
    if (!this.busy && !isWhole(this.billEngine)) void this.fetching(() => this.library.complete());
    this.refresh();
  }

  private async freshLibrary(): Promise<Library> {
    const engine = await startEngine("whole");
    engine.language = this.t.language;
    return Library.open(engine, this.operator);
  }

  private openForms(forms: Map<string, FormValues>): void {
    const values = forms.get("bill") ?? {};
    const { tariff, plan } = this.find(values);
    const bill = { ...examples(plan, this.today), ...values, "/tariff": tariff.id, "/plan": plan.id };
    this.forms = new Map(forms).set("bill", bill);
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

  private async filesChanged(): Promise<void> {
    this.edited = true;
    this.revision++;
    this.refresh();
    const files = this.library.own.filter(({ linked }) => !linked).map(({ name, text }) => ({ name, text }));
    await keepFiles({ files, usage: this.usageData }).catch(() => {
      this.messages.add(NOT_KEPT);
      this.refresh();
    });
  }
}
