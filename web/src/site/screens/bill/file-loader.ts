// Loading one's own tariff files, price files and JEPX files, and the list of those loaded.
import { kindOf, type DataFile, decodeText } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import { fileName, removeFile } from "../../actions.js";
import type { OwnFile } from "../../library.js";
import type { Store } from "../../store.js";
import { bytesOf, fileDrop } from "../../../shared/files.js";
import { label, type Translate } from "../../../shared/language.js";
import { notice, problemNotice } from "../../../shared/notices.js";
import { problemOf, type Problem } from "../../../shared/outcome.js";
import { button } from "../../../shared/widgets.js";

/** A year of JEPX prices is about 3 MB. */
const MAX_MEGABYTES = 32;
const KINDS = {
  tariff: label("料金表", "Tariff"),
  prices: label("燃料価格など", "Prices"),
  spot: label("JEPX 市場価格", "JEPX spot prices"),
};

async function read(t: Translate, file: File): Promise<DataFile> {
  if (file.size <= MAX_MEGABYTES * 2 ** 20) return { name: file.name, text: decodeText(await bytesOf(file)) };
  throw new Error(
    t(
      `ファイルが大きすぎます。${MAX_MEGABYTES}MB 以下のものを選んでください。`,
      `The file is too large. Choose one of at most ${MAX_MEGABYTES} MB.`,
    ),
  );
}

export class FileLoader {
  private results: { name: string; problem?: Problem | undefined }[] = [];

  constructor(private readonly store: Store) {}

  async load(picked: readonly File[]): Promise<void> {
    const { store } = this;
    const results: typeof this.results = [];
    const files: DataFile[] = [];
    for (const file of picked) {
      await read(store.t, file).then(
        (data) => files.push(data),
        (error: unknown) => results.push({ name: file.name, problem: problemOf(error) }),
      );
    }
    if (!(await store.fetching(() => store.library.prepare(files)))) return;
    for (const { file, tariff, error } of store.addFiles(files)) {
      results.push({ name: file.name, problem: error });
      const plan = tariff?.id === store.tariff.id ? store.plan.id : undefined;
      if (tariff?.plans.some(({ priced }) => priced)) store.selectPlan({ tariff: tariff.id, plan });
    }
    this.results = results;
    store.refresh();
  }

  render(): TemplateResult {
    const { t, library } = this.store;
    const result = ({ name, problem }: (typeof this.results)[number]) =>
      problem
        ? problemNotice(t, problem, name)
        : notice("good", t(`「${name}」を読み込みました。`, `Loaded “${name}”.`));
    return html`${fileDrop({
        label: t("ファイルを選ぶ", "Choose files"),
        hint: t(
          "料金表・価格ファイル（JSON）、JEPX のスポット価格（CSV）。ここにドロップもできます。",
          "A tariff or price file (JSON), or JEPX's spot prices (CSV). You can also drop them here.",
        ),
        multiple: true,
        onFiles: (files) => void this.load(files),
      })}
      <div class="stack" aria-live="polite">${this.results.map(result)}</div>
      ${library.own.map((file) => this.listed(file))}`;
  }

  private listed(file: OwnFile): TemplateResult {
    const { t } = this.store;
    const name = fileName(this.store, file);
    const remove = () => this.store.fetching(() => removeFile(this.store, file));
    return html`<div class="own-file">
      <span><span class="badge">${t(KINDS[kindOf(file)])}</span> ${name}</span>
      ${button(t("削除", "Remove"), remove, { kind: "quiet", name: t(`${name} を削除`, `Remove ${name}`) })}
    </div>`;
  }
}
