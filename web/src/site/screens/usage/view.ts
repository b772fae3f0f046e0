// The customer's own usage files: taking them in, showing what was understood, and billing on them.
import type { UsageReading } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import type { Store } from "../../store.js";
import type { View } from "../../view.js";
import { fileDrop } from "../../../shared/files.js";
import type { Field } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { decimal, quantity } from "../../../shared/format.js";
import { notice } from "../../../shared/notices.js";
import { button, fold } from "../../../shared/widgets.js";
import { Billing } from "./billing.js";
import { guessFields, multiplierField, questionFields } from "./choices.js";
import { held, Loader } from "./loader.js";
import { doubts, keyFacts, usageChart } from "./summary.js";
import "./view.css";

class UsageView implements View {
  private readonly loader: Loader;
  private readonly billing: Billing;
  private readonly element = createRef();
  private pasted = "";

  constructor(private readonly store: Store) {
    this.loader = new Loader(store, () => this.billing.take());
    this.billing = new Billing(store, this.loader);
    // A paste anywhere on the view counts, except into a field.
    document.addEventListener("paste", ({ target, clipboardData }) => {
      const typing = target instanceof Element && target.closest("input, textarea, select");
      if (typing || !clipboardData || !this.element.value?.isConnected) return;
      // A spreadsheet puts a picture of the cells beside their text.
      const text = clipboardData.getData("text/plain");
      if (/[\t\n]/.test(text.trim())) this.addText(text);
      else this.addFiles([...clipboardData.files]);
    });
  }

  private addFiles(files: File[]): void {
    const [first, ...rest] = files;
    if (!first) return;
    const more = rest.length > 0 ? this.store.t(` ほか${rest.length}件`, ` and ${rest.length} more`) : "";
    // The name is kept and can reach a link, so a customer's number is left out of it.
    void this.loader.add({ name: first.name.replace(/\d{10,}/g, "…") + more, files: files.map(held) });
  }

  private addText(text: string): void {
    const name = this.store.t("貼り付けた表", "Pasted table");
    if (text.trim()) void this.loader.add({ name, files: [{ name, text }] });
  }

  private pasteBox(): TemplateResult {
    const { t } = this.store;
    const onInput = (event: Event) => (this.pasted = (event.target as HTMLTextAreaElement).value);
    const box = html`<label for="usage-text"
        >${t("1行に、年月（または日時）と使用量。見出しを付ければ、請求額（円）の列も読み込みます", "On each line, a month (or a time) and its usage. A column headed “yen” is read as the amount billed")}</label
      >
      <textarea
        id="usage-text"
        rows="6"
        spellcheck="false"
        placeholder=${t("2026年9月 310\n2026年10月 260", "2026-09 310\n2026-10 260")}
        .value=${this.pasted}
        @input=${onInput}
      ></textarea>
      <div class="actions">${button(t("読み込む", "Read it"), () => this.addText(this.pasted))}</div>`;
    return fold(t("表を貼り付ける・入力する", "Paste or type a table"), box);
  }

  private progress(): unknown {
    const { t } = this.store;
    const { progress } = this.loader;
    if (!progress) return nothing;
    const count = `${decimal(progress.done)} / ${decimal(progress.total)}`;
    const stage =
      progress.stage === "opening" ? t("ファイルを開いています", "Opening files") : t("集計しています", "Adding up");
    return html`<div class="actions progress">
      <progress aria-label=${stage} max=${progress.total + 1} value=${progress.done}></progress>
      <span>${stage} ${count}</span>
      ${button(t("中止", "Stop"), () => this.loader.cancel(), { kind: "quiet" })}
    </div>`;
  }

  /** A refusal, with a field for the answer if it is a question. */
  private refusal(): unknown {
    const { t, usageData } = this.store;
    const { failed } = this.loader;
    // A refused change of a guess is shown beside the guesses, unless it raises a question.
    if (!failed || (failed.batches === this.loader.batches && !failed.choices)) return nothing;
    const { path } = failed.problem;
    const fields = questionFields(path);
    const asks = fields.length > 0 || failed.choices !== undefined;
    const title = asks ? t("確認が必要です", "One question") : t("読み込めませんでした", "Could not be read");
    const kept = usageData
      ? html`<p>${t("読み込み済みのデータはそのままです。", "What was already loaded is unchanged.")}</p>`
      : nothing;
    const submit = (event: Event) => {
      event.preventDefault();
      void this.loader.read(failed.batches, failed.answers);
    };
    const onChange = (answers: typeof failed.answers) => {
      failed.answers = answers;
      this.store.refresh();
    };
    const question = html`<form class="stack" @submit=${submit}>
      ${form(t, { id: "usage-question", fields, values: failed.answers, onChange })}
      <div class="actions">
        <button class="button primary">${t("この内容で読み込む", "Read with this answer")}</button>
      </div>
    </form>`;
    const choices = failed.choices?.map(({ value, label, kwh }) => {
      const answer = () => this.loader.read(failed.batches, { ...failed.answers, [path]: String(value) });
      return html`<button type="button" class="button answer" @click=${answer}>
        <span>${label}</span> ${kwh && html`<strong>${quantity(t, kwh, "kWh")}</strong>`}
      </button>`;
    });
    const content = html`<strong>${title}</strong>
      <p>${failed.problem.message}</p>
      ${choices ? html`<div class="stack">${choices}</div>` : asks ? question : kept}`;
    return notice(asks ? "warning" : "error", content);
  }

  private loaded(): unknown {
    const { t, usageData } = this.store;
    const { loader } = this;
    const row = (name: string, remove: () => unknown) =>
      html`<li>
        <span>${name}</span>
        ${button(t("外す", "Remove"), remove, { kind: "quiet", name: t(`${name} を外す`, `Remove ${name}`) })}
      </li>`;
    if (!usageData) return nothing;
    const rows = loader.batches.map((batch) => row(batch.name, () => loader.remove(batch)));
    const earlier = this.billing.earlierName;
    const saved = earlier && row(t("保存済み：", "Saved: ") + earlier, () => this.billing.dropEarlier());
    return html`<ul class="loaded" aria-label=${t("読み込み済み", "Loaded")}>
      ${saved}${rows}
    </ul>`;
  }

  private intake(): TemplateResult {
    const { t } = this.store;
    return html`<section class="card stack" aria-labelledby="usage-files-title">
      <h2 id="usage-files-title">${t("ファイルを選ぶ", "Choose your files")}</h2>
      <p>
        ${t(
          "電力会社の会員サイトや HEMS（家庭の電力モニター）からダウンロードした使用量を読み込めます。ファイルはどこにも送信しません。お客さま番号・お名前・ご住所は保存しません。",
          "Load the usage that you downloaded from your utility or home energy monitor (HEMS). The files are sent nowhere, and customer numbers, names and addresses are not kept.",
        )}
      </p>
      ${fileDrop({
        label: this.store.usageData ? t("ファイルを追加", "Add files") : t("ファイルを選択", "Choose files"),
        hint: t(
          "ここにドロップもできます。CSV・Excel（.xlsx）・JSON・zip、複数可",
          "Or drop them here: CSV, .xlsx, JSON or zip, one or many",
        ),
        multiple: true,
        onFiles: (files) => this.addFiles(files),
      })}
      ${this.progress()}
      <div role="alert">${this.refusal()}</div>
      ${this.loaded()} ${this.pasteBox()}
    </section>`;
  }

  private understood(reading: UsageReading): TemplateResult {
    const { t } = this.store;
    const { loader } = this;
    const problem = loader.failed?.batches === loader.batches ? loader.failed.problem : undefined;
    const choices = (id: string, fields: Field[], owns: boolean) =>
      form(t, {
        id,
        fields,
        values: loader.draft,
        problem: owns ? problem : undefined,
        onChange: (answers) => void loader.read(loader.batches, answers),
      });
    const { guesses } = reading;
    const multiplied = guesses.multiplier !== undefined || "/multiplier" in loader.draft;
    const atMultiplier = problem?.path === "/multiplier";
    return html`<section class="card stack" aria-labelledby="usage-read-title">
      <h2 id="usage-read-title">${t("読み取った内容", "What was understood")}</h2>
      <div role="status">${keyFacts(t, reading)}</div>
      ${guard([reading, t], () => [usageChart(t, reading), doubts(t, reading)])}
      ${choices("usage-guesses", guessFields(t, reading, loader.draft), !atMultiplier)}
      <details class="more" ?open=${multiplied}>
        <summary>${t("メーターの乗率（工場・ビルなど）", "The meter's multiplier (factories, buildings)")}</summary>
        ${choices("usage-multiplier", [multiplierField(t, guesses)], atMultiplier)}
      </details>
    </section>`;
  }

  render(): TemplateResult {
    const { store, loader } = this;
    this.billing.follow();
    void loader.followLanguage();
    const dropAnywhere = (event: DragEvent) => {
      if (!event.defaultPrevented) this.addFiles([...(event.dataTransfer?.files ?? [])]);
    };
    const billed = store.usageData && store.calculation().form.mode === "file";
    const use = () => store.setValues("bill", { ...store.values("bill"), "/by": "file" });
    const offer =
      store.usageData && button(store.t("このデータで電気代を試算", "Bill on this usage"), use, { kind: "primary" });
    return html`<div class="usage" ${ref(this.element)} @drop=${dropAnywhere}>
      <div class="stack">${this.intake()} ${loader.reading ? this.understood(loader.reading) : nothing}</div>
      <div class="stack">${billed ? this.billing.render() : offer}</div>
    </div>`;
  }
}

export default (store: Store): View => new UsageView(store);
