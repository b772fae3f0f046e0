// The part of the form for a retailer: it collects plans and their revisions into one tariff file.
import { AREAS, decodeText, tidyDate, type Engine, type TariffReview } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { day, textLine } from "../../../shared/fields.js";
import { bytesOf, download, fileDrop } from "../../../shared/files.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { date } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { notice, problemNotice } from "../../../shared/notices.js";
import { attempt, problemOf, type Problem } from "../../../shared/outcome.js";
import { action, button } from "../../../shared/widgets.js";
import type { App } from "../../view.js";
import { reveal } from "../bill/cautions.js";
import { textAt } from "./answers.js";
import type { Draft } from "./draft.js";
import { leafletCheck, NO_LEAFLET_TOTAL } from "./leaflet.js";
import { offerNames } from "./offers.js";
import { exampleBills } from "./review.js";
import { bookOf, EMPTY_BOOK, entryOf, fileOf, isSameVersion, withEntry, type Book, type Entry } from "./tariff-book.js";

/** Its name among the saved forms. No link carries it. */
const BOOK = "tariff-file";
const FIRST_DAY = "/versions/0/from";
const MAX_BYTES = 5_000_000;

const HEADING: Field[] = [
  textLine("/company", label("会社名・サービス名", "Company or brand")),
  textLine("/id", label("料金表のID", "The tariff's id"), {
    hint: label("半角の英数字とハイフン。ファイル名になります。", "Letters, digits and hyphens. It names the file."),
  }),
  textLine("/source", label("出典", "Source"), { placeholder: label("電気需給約款 料金表", "Our price list") }),
];

/** What the form around it does for this part. */
export interface PlanForm {
  change(draft: Draft, values: FormValues): void;
  /** Runs `action` on a sound plan, or else leads to the field at fault. */
  ask(draft: Draft, action: () => void): void;
  start(answers: FormValues): void;
}

export class RetailerPart {
  private open: boolean;
  /** It has every bundled tariff, whichever areas the plans are in. */
  private engine?: Engine;
  private starting?: Promise<void>;
  private problem?: Problem;
  private report: unknown;
  private unconfirmed: string[] = [];
  private undoable?: Book;

  constructor(
    private readonly app: App,
    private readonly planForm: PlanForm,
  ) {
    this.open = this.book.entries.length > 0;
  }

  private get book(): Book {
    const kept = attempt(() => JSON.parse(this.app.values(BOOK)["/book"] ?? "") as Book & { formatVersion: 1 }).value;
    return kept?.formatVersion === 1 ? kept : EMPTY_BOOK;
  }

  private keep(book: Book, report?: string, undoable?: Book): void {
    [this.report, this.undoable, this.problem] = [report && notice("good", report), undoable, undefined];
    this.unconfirmed = [];
    this.app.setValues(BOOK, { "/book": JSON.stringify({ ...book, formatVersion: 1 }) });
  }

  private refuse(path: string, message: string): void {
    this.problem = { code: "invalid-request", path, message };
    this.app.refresh();
    reveal(path);
  }

  private add(draft: Draft, confirmed: string[]): void {
    const { t } = this.app;
    const { book } = this;
    if (!textAt(draft.values, "/name")) {
      this.report = notice("error", t("プラン名を入力してください。", "Give the plan a name."));
      return reveal("/name");
    }
    const typedDay = tidyDate(textAt(draft.values, FIRST_DAY));
    if (!typedDay)
      return this.refuse("/from", t("適用開始日を入力してください。", "Enter the first day of these prices."));
    const doubted = (draft.review?.warnings ?? []).flatMap(({ figure }) => figure ?? []);
    this.unconfirmed = doubted.filter((figure) => ![...book.confirmed, ...confirmed].includes(figure));
    if (this.unconfirmed.length > 0) return;
    const entry = entryOf(book, draft);
    const credit = draft.start?.tariff.credit;
    const replaces = book.entries.some((each) => isSameVersion(each, entry));
    const name = `${t(entry.name)}${t("（", " (")}${date(t, entry.version.from)}${t("から）", " on)")}`;
    this.keep(
      {
        ...book,
        entries: withEntry(book.entries, entry),
        confirmed: [...book.confirmed, ...confirmed],
        credits: [...book.credits, ...(credit ? [credit] : [])],
      },
      replaces ? t(`${name}を置き換えました。`, `Replaced ${name}.`) : t(`${name}を入れました。`, `Added ${name}.`),
      book,
    );
  }

  private save(engine: Engine): void {
    const { t, today } = this.app;
    const { book } = this;
    if (!book.company.trim()) return this.refuse("/company", t("入力してください。", "Fill this in."));
    const text = `${JSON.stringify(fileOf(book, today), null, 2)}\n`;
    const { value, problem } = attempt(() => engine.checkTariff(text));
    if (problem) return this.refuse(problem.path, problem.message);
    download(`${value.id}.json`, text);
    const next = t(
      `${value.id}.json を保存しました。フォルダーの tariffs/ に置き、npx denkidai site . を実行してください。`,
      `Saved ${value.id}.json. Put it in your folder's tariffs/, and run: npx denkidai site .`,
    );
    this.keep(book, next);
  }

  private async load(engine: Engine, picked: File): Promise<void> {
    const { t, today } = this.app;
    try {
      if (picked.size > MAX_BYTES)
        throw new Error(t("5MB 以下のファイルを選んでください。", "Choose a file of at most 5 MB."));
      const text = decodeText(await bytesOf(picked));
      engine.checkTariff(text);
      const book = bookOf(text, today);
      const foreign = t(
        "この画面で作ったあと手を加えていないファイルだけを開けます。ほかのファイルは、エディターで直してください。",
        "Only a file as this form wrote it can be opened here. Edit any other in a text editor.",
      );
      if (!book) throw new Error(foreign);
      this.keep(book, t(`${picked.name} を開きました。`, `Opened ${picked.name}.`), this.book);
    } catch (error) {
      this.report = problemNotice(t, problemOf(error), picked.name);
      this.app.refresh();
    }
  }

  private row(entry: Entry, review: TariffReview | undefined): TemplateResult {
    const { t } = this.app;
    const { book } = this;
    const title = `${t(entry.name)}${t("・", ", ")}${t(AREAS[entry.area])}${t("・", ", from ")}${date(t, entry.version.from)}${t("から", "")}`;
    const edit = (answers: FormValues) => () => {
      this.planForm.start({ ...entry.answers, ...answers });
      reveal("/name");
    };
    // The second click of a double one would meet the next row.
    const remove = ({ detail }: MouseEvent) =>
      detail < 2 &&
      this.keep(
        { ...book, entries: book.entries.filter((each) => !isSameVersion(each, entry)) },
        t(`${title}を外しました。`, `Removed ${title}.`),
        book,
      );
    const command = (text: string, act: (event: MouseEvent) => unknown) =>
      button(text, act, { kind: "quiet", name: `${title}: ${text}` });
    const extras = offerNames(entry.answers).join(t("、", ", "));
    const list = [...(review?.earlierPriceLists ?? []), ...(review?.priceLists ?? [])].find(
      ({ plan, from }) => plan === entry.id && from === entry.version.from,
    );
    return html`<li>
      <div>
        <p><strong>${title}</strong> <code>${entry.id}</code></p>
        ${extras ? html`<p class="hint">${t("割引・キャンペーン：", "Discounts and campaigns: ")}${extras}</p>` : nothing}
        <span class="actions">
          ${command(t("編集", "Edit"), edit({}))}${command(t("改定", "Revise"), edit({ [FIRST_DAY]: "", ...NO_LEAFLET_TOTAL }))}
          ${command(t("外す", "Remove"), remove)}
        </span>
      </div>
      ${list?.noBills ? html`<p class="hint">${list.noBills}</p>` : exampleBills(t, list, false)}
    </li>`;
  }

  private adding(draft: Draft): TemplateResult {
    const { t } = this.app;
    const { values } = draft;
    const add = (confirmed: string[]) => () => this.planForm.ask(draft, () => this.add(draft, confirmed));
    const fields: Field[] = [
      day("/from", label("上の単価の適用開始日", "First day of the prices above"), {
        hint: label(
          "同じプラン名とエリアで、別の日にすると料金改定になります。",
          "The same name and area with another day make a revision.",
        ),
      }),
    ];
    const onChange = (next: FormValues) => {
      this.problem = undefined;
      this.planForm.change(draft, { ...values, [FIRST_DAY]: next["/from"] ?? "" });
    };
    const figures = this.unconfirmed.filter((figure) => draft.review?.warnings.some((each) => each.figure === figure));
    const doubt = t(
      `通常の範囲を外れた数字（${figures.join("、")}）があります。上の欄を直してください。`,
      `Some figures are outside the usual range (${figures.join(", ")}). Correct them above. `,
    );
    const confirm = action(t("このままで正しいので入れる", "They are right, so add the plan"), add(figures));
    const problem = this.problem?.path === "/from" ? this.problem : undefined;
    return html`<h3>${t("料金表に入れる", "Add it to your tariff")}</h3>
      ${form(t, { id: BOOK, fields, values: { "/from": values[FIRST_DAY] ?? "" }, problem, onChange })}
      <button type="button" class="button" data-action="add-plan" @click=${add([])}>
        ${t("上のプランを料金表に入れる", "Add the plan above")}
      </button>
      ${figures.length > 0 ? html`<div role="alert">${notice("warning", html`${doubt}${confirm}`)}</div>` : nothing}`;
  }

  private content(engine: Engine, draft: Draft): TemplateResult {
    const { t, today } = this.app;
    const { book, undoable } = this;
    engine.language = t.language;
    // The heading may still be empty, and has no bearing on the bills.
    const review = attempt(() => engine.checkTariff(fileOf({ ...book, id: EMPTY_BOOK.id, company: "-" }, today))).value;
    const values = { "/company": book.company, "/id": book.id, "/source": book.source };
    const onChange = ({ "/company": company = "", "/id": id = "", "/source": source = "" }: FormValues) =>
      this.keep({ ...book, company, id, source });
    const problem = this.problem?.path === "/from" ? undefined : this.problem;
    const file = html`<ul class="book">
        ${book.entries.map((entry) => this.row(entry, review))}
      </ul>
      ${form(t, { id: BOOK, fields: HEADING, values, problem, onChange })}
      <button type="button" class="button primary" data-action="save-tariff" @click=${() => this.save(engine)}>
        ${t("料金表ファイルをダウンロード", "Download the tariff file")}
      </button>`;
    return html`${leafletCheck(engine, draft, (next) => this.planForm.change(draft, next))} ${this.adding(draft)}
      ${book.entries.length > 0 ? file : nothing}
      <div aria-live="polite" data-section="report">
        ${this.report}${undoable ? action(t("元に戻す", "Undo"), () => this.keep(undoable)) : nothing}
      </div>
      ${fileDrop({
        label: t("前に作った料金表ファイルを開く", "Open a tariff file made here"),
        onFiles: ([picked]) => void (picked && this.load(engine, picked)),
      })}`;
  }

  private async startEngine(): Promise<void> {
    try {
      this.engine = await this.app.scratchEngine();
    } catch (error) {
      this.report = problemNotice(this.app.t, problemOf(error));
    }
    this.app.refresh();
  }

  render(draft: Draft): TemplateResult {
    const { t } = this.app;
    const { engine } = this;
    if (this.open) this.starting ??= this.startEngine();
    const toggle = (event: Event) => {
      this.open = (event.target as HTMLDetailsElement).open;
      if (!this.open && !engine) this.starting = undefined;
      this.app.refresh();
    };
    const waiting = this.report ?? html`<p class="hint">${t("読み込み中…", "Loading…")}</p>`;
    return html`<details class="more" data-section="retailer" ?open=${this.open} @toggle=${toggle}>
      <summary>${t("小売電気事業者の方：料金表ファイルを作る", "For retailers: make a tariff file")}</summary>
      <div class="stack">${this.open ? (engine ? this.content(engine, draft) : waiting) : nothing}</div>
    </details>`;
  }
}
