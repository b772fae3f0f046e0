// The files in the engine: bundled, the operator's, and the user's own.
import {
  addFiles,
  kindOf,
  type DataFile,
  idsOf,
  ownTariffs,
  referencesOf,
  type AddedFile,
  type Area,
  type PlanId,
  type TariffInfo,
} from "denkidai/core";
import { attempt, type Refusal } from "../shared/outcome.js";
import type { Listing } from "../shared/search.js";
import { Catalogue } from "./catalogue.js";
import { SettingsError, type Operator } from "./config.js";
import { isSameFile, type KeptFile } from "./customer/model.js";
import { dataFile, isWhole, wholeCore, type BillEngine } from "./downloads.js";

/** The plan that the shipped config.json opens on, written in by the build. */
declare const SHIPPED_PLAN: PlanId;
/** The ids of the areas' incumbents, likewise. */
declare const INCUMBENTS: string[];

/** Chat and mail programs cut links that are much longer. */
const LINK_CHARACTERS = 6000;

export interface OwnFile extends KeptFile {
  /** It came in a link, and does not replace anything kept on the device. */
  linked?: boolean;
}

/** A file's text without its white space, unless it is far too large for a link. */
function linkText(file: DataFile): string | undefined {
  if (file.text.length > 20 * LINK_CHARACTERS || kindOf(file) === "spot") return undefined;
  return file.text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1");
}

const idOf = ({ text }: DataFile) => idsOf(text)[0];

export class Library {
  own: OwnFile[] = [];
  /** The offered tariffs that are loaded and have a plan to bill on. */
  tariffs: TariffInfo[] = [];
  /** Every offered plan, once the index is here. Until then, those that are loaded. */
  listings: Listing[] = [];
  /** The plan that the page opens on. */
  usual: PlanId | undefined;
  readonly refusals: Refusal[] = [];
  /** The ids of the operator's tariffs. */
  private readonly published = new Set<string>();
  /** While the operator's settings are being followed. */
  private opening = true;
  private readonly catalogue = new Catalogue((id, file) => {
    const problem = this.replaces(id) ? undefined : attempt(() => this.engine.addTariff(file)).problem;
    if (problem && this.offers(id)) this.refusals.push({ file: id, problem });
  });

  private constructor(
    readonly engine: BillEngine,
    readonly operator: Operator,
  ) {}

  /** With the operator's files, and the tariff that the page opens on. It never offers more than the settings name. */
  static async open(engine: BillEngine, operator: Operator): Promise<Library> {
    const library = new Library(engine, operator);
    await library.prepare(operator.files);
    const added = addFiles(engine, operator.files);
    for (const { tariff } of added) if (tariff) library.published.add(tariff.id);
    library.noteRefusals(added);
    await library.loadUsual();
    library.opening = false;
    if (!isWhole(engine) && library.refusals.length > 0) {
      await library.complete();
      return Library.open(engine, operator);
    }
    if (library.tariffs.length > 0) return library;
    const refused = library.refusals.map(({ file, problem }) => `${file}: ${problem.message} ${problem.path}`);
    const places = [...operator.faults, ...refused];
    throw new SettingsError(places.join(", ") || `config.json: /tariffs ${operator.config.tariffs.join(" ")}`);
  }

  get hasIndex(): boolean {
    return this.catalogue.index !== undefined;
  }

  /** Moves to the whole engine, if that has not happened yet. */
  async complete(): Promise<void> {
    const { engine } = this;
    if (isWhole(engine)) return;
    await Promise.all([this.loadPrices("seasons"), wholeCore()]);
    await engine.complete?.();
  }

  hasArea(area: Area): boolean {
    return this.catalogue.hasArea(area);
  }

  async loadIndex(): Promise<void> {
    await this.catalogue.loadIndex();
    this.list();
  }

  async loadArea(area: Area): Promise<void> {
    // A bundled tariff can be refused where it builds on one that the operator has replaced.
    if (this.published.size > 0) await this.complete();
    await this.catalogue.loadArea(area);
    this.list();
  }

  /** Without `plan`, in all its areas. A tariff that is not on offer loads nothing. */
  async loadTariff(id: string, plan?: string): Promise<void> {
    const wanted = { name: id, plans: plan ? [plan] : undefined };
    if (this.offers(id) && !this.replaces(id)) await this.catalogue.loadTariff(wanted, this.opening);
    this.list();
  }

  /** A later price file wins, so the operator's and the user's are laid on top again. */
  async loadPrices(pack: "seasons" | "solar"): Promise<void> {
    for (const text of await dataFile<string[]>(pack)) this.engine.addPrices(text);
    const above = [...this.operator.files, ...this.own].filter((file) => kindOf(file) === "prices");
    addFiles(this.engine, above);
  }

  /** Fetches the bundled tariffs that these files build on, and for a user's files the engine that can refuse them. */
  async prepare(files: readonly DataFile[]): Promise<void> {
    const tariffs = files.filter((file) => kindOf(file) === "tariff");
    const given = (name: string, file: DataFile) => tariffs.some((other) => other !== file && idOf(other) === name);
    const wanted = tariffs.flatMap((file) =>
      referencesOf(file.text).filter(({ name }) => !given(name, file) && !this.replaces(name)),
    );
    // A copy of an incumbent may lack that mark. Its followers then keep to the bundled file, which must come first.
    const copied = INCUMBENTS.filter((id) => tariffs.some((file) => idOf(file) === id) && !this.replaces(id));
    await Promise.all([
      ...[...wanted, ...copied.map((name) => ({ name }))].map((each) => this.catalogue.loadTariff(each, this.opening)),
      // The move to the whole engine takes along only the latest file of each id, so it cannot come after a copy.
      (copied.length > 0 || (!this.opening && files.length > 0)) && this.complete(),
    ]);
  }

  /** Keeps those that the engine accepts. */
  add(files: readonly OwnFile[]): AddedFile<OwnFile>[] {
    const results = addFiles(this.engine, files);
    for (const { file, tariff } of results.filter(({ error }) => !error)) {
      const added = { ...file, tariff: tariff?.id };
      const replaced = (old: OwnFile) => isSameFile(old, added) && (old.linked || !added.linked);
      this.own = [...this.own.filter((old) => !replaced(old)), added];
    }
    this.list();
    return results;
  }

  /** A file that is refused is noted in `refusals`. */
  async restore(files: readonly KeptFile[], linked: boolean): Promise<void> {
    await this.prepare(files);
    const isNew = ({ text }: DataFile) => !this.own.some((old) => linkText(old) === text);
    this.noteRefusals(this.add(files.filter(isNew).map((file) => ({ ...file, linked }))));
  }

  /** Whether a tariff is the operator's own. */
  isOperators(tariff: string): boolean {
    return ownTariffs(this.operator.config, [...this.published]).includes(tariff);
  }

  /** Whether a tariff is ranked. Where it is not, it can still be the customer's present one. */
  ranks(tariff: string): boolean {
    return this.operator.config.rankRivals !== false || this.isOperators(tariff) || this.isOwn(tariff);
  }

  isOwn(tariff: string): boolean {
    return this.own.some((file) => file.tariff === tariff);
  }

  /** The user's files that bills on these tariffs rest on: those that fit in a link, and the names of the rest. */
  forLink(tariffs: readonly string[]): { files: DataFile[]; without: string[] } {
    const ids = [
      ...tariffs,
      ...this.tariffs.flatMap(({ id, buildsOn = [] }) => (tariffs.includes(id) ? buildsOn : [])),
    ];
    const needed = new Set(ids.map((id) => this.own.findLast((each) => each.tariff === id)));
    const result = { files: [] as DataFile[], without: [] as string[] };
    let room = LINK_CHARACTERS;
    for (const file of this.own.filter((each) => needed.has(each) || !each.tariff)) {
      const text = linkText(file);
      if (text && text.length <= room) {
        room -= text.length;
        result.files.push({ name: file.name, text });
      } else result.without.push(file.name);
    }
    return result;
  }

  private noteRefusals(added: readonly AddedFile<DataFile>[]): void {
    for (const { file, error } of added) if (error) this.refusals.push({ file: file.name, problem: error });
  }

  /** Whether a file of the operator's or the user's stands in place of any bundled one of that id. */
  private replaces(id: string): boolean {
    return this.isOwn(id) || this.published.has(id);
  }

  private offers(id: string, example = false): boolean {
    const { tariffs } = this.operator.config;
    return this.replaces(id) || tariffs.includes(id) || (tariffs.includes("*") && !example);
  }

  private async loadUsual(): Promise<void> {
    const { defaultPlan, tariffs } = this.operator.config;
    const load = async (id: PlanId | undefined) => {
      if (id) await this.loadTariff(id.tariff, id.plan);
      return this.tariffs.some((tariff) => tariff.id === id?.tariff) ? id : undefined;
    };
    const firstListed = async () => {
      await this.loadIndex();
      const [first] = this.listings;
      return first && { tariff: first.tariff.id, plan: first.plan.id };
    };
    this.usual =
      (await load(defaultPlan)) ??
      (await load(tariffs.includes("*") ? SHIPPED_PLAN : undefined)) ??
      (await load(await firstListed()));
  }

  private list(): void {
    const { index } = this.catalogue;
    const isOffered = ({ id, example, plans }: TariffInfo) => this.offers(id, example) && plans.some((p) => p.priced);
    this.tariffs = this.engine.tariffs().tariffs.filter(isOffered);
    for (const tariff of this.tariffs) for (const plan of tariff.plans) plan.area ??= tariff.area;
    const loaded = this.tariffs
      .filter(({ id }) => !index || this.replaces(id))
      .map((tariff) => ({ tariff, plans: tariff.plans.filter(({ priced }) => priced) }));
    const bundled = index?.filter(({ tariff: { id }, example }) => this.offers(id, example) && !this.replaces(id));
    this.listings = [...loaded, ...(bundled ?? [])]
      .sort((first, second) => (first.tariff.id < second.tariff.id ? -1 : 1))
      .flatMap(({ tariff, plans }) => plans.map((plan) => ({ tariff, plan })));
  }
}
