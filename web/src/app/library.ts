// The files in the engine: bundled, the operator's, and the user's own.
import { inLoadOrder, type Engine, type TariffInfo } from "denkidai/core";
import { basesOf } from "../../../wasm/src/load-order.js";
import { attempt, type Problem } from "../shared/outcome.js";
import { addDataFile, kindOf, type DataFile } from "../shared/price-files.js";
import { isAddress, type Operator } from "./config.js";

/** Chat and mail programs cut links that are much longer. */
const LINK_CHARACTERS = 6000;

export interface OwnFile extends DataFile {
  tariff?: string | undefined;
  /** It came in a link, and does not replace anything kept on the device. */
  linked?: boolean;
}

export interface Refusal {
  file: string;
  problem: Problem;
}

/** A file's text without its white space, unless it is far too large for a link. */
function linkText(file: DataFile): string | undefined {
  if (file.text.length > 20 * LINK_CHARACTERS || kindOf(file) === "spot") return undefined;
  return file.text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1");
}

const identity = (file: OwnFile) => file.tariff ?? file.text;

export class Library {
  own: OwnFile[] = [];
  /** The offered tariffs that have a plan to bill on. */
  tariffs: TariffInfo[] = [];
  readonly refusals: Refusal[] = [];
  private readonly offered: Set<string | undefined>;

  constructor(
    private readonly engine: Engine,
    { config, files }: Operator,
  ) {
    const added = this.addEach(files, (file) => addDataFile(engine, file)?.id);
    this.offered = new Set([...config.tariffs.filter((entry) => !isAddress(entry)), ...added]);
    this.list();
    if (this.tariffs.length > 0) return;
    this.offered.add("*");
    this.list();
  }

  /** Throws the engine's refusal. */
  add(file: OwnFile): TariffInfo | undefined {
    const info = addDataFile(this.engine, file);
    const added = { ...file, tariff: info?.id };
    const replaced = (old: OwnFile) => identity(old) === identity(added) && (old.linked || !added.linked);
    this.own = [...this.own.filter((old) => !replaced(old)), added];
    this.list();
    return info;
  }

  /** A file that is refused is noted in `refusals`. */
  restore(files: readonly DataFile[], linked: boolean): void {
    const isNew = ({ text }: DataFile) => !this.own.some((old) => linkText(old) === text);
    this.addEach(files.filter(isNew), (file) => this.add({ ...file, linked }));
  }

  remove(file: OwnFile): void {
    this.own = this.own.filter((each) => each !== file);
  }

  isOwn(tariff: string): boolean {
    return this.own.some((file) => file.tariff === tariff);
  }

  /** The user's files that a bill on `tariff` rests on: those that fit in a link, and the names of the rest. */
  forLink(tariff: string): { files: DataFile[]; without: string[] } {
    const needed = new Set<OwnFile | undefined>();
    const ids = new Set([tariff]);
    for (const id of ids) {
      const file = this.own.findLast((each) => each.tariff === id);
      needed.add(file);
      for (const base of basesOf(file?.text ?? "")) ids.add(base);
    }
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

  private addEach<T>(files: readonly DataFile[], add: (file: DataFile) => T): (T | undefined)[] {
    return inLoadOrder(files, ({ text }) => text).map((file) => {
      const { value, problem } = attempt(() => add(file));
      if (problem) this.refusals.push({ file: file.name, problem });
      return value;
    });
  }

  private list(): void {
    const offered = ({ id, example }: TariffInfo) =>
      this.isOwn(id) || this.offered.has(id) || (this.offered.has("*") && !example);
    this.tariffs = this.engine.tariffs().tariffs.filter((each) => offered(each) && each.plans.some((p) => p.priced));
  }
}
