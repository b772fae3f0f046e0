// The monthly update for a site's operator. It ends in one running price file to put on the host.
import { decodeText, type Engine } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { App, View } from "../../view.js";
import { keyOf } from "../../../shared/quote-request.js";
import { bytesOf, download, fileDrop } from "../../../shared/files.js";
import { notice, problemNotice } from "../../../shared/notices.js";
import { problemOf } from "../../../shared/outcome.js";
import { button, fold } from "../../../shared/widgets.js";
import type { FormContext } from "../../../shared/price-update/context.js";
import type { PriceRecords } from "../../../shared/price-update/entry.js";
import { UpdateForm } from "../../../shared/price-update/form.js";
import { fetchHosted, keepUpdates, keptUpdates, merged, notUploaded, type PendingUpdate } from "./running-file.js";
import { contents, FILE_NAME, steps } from "./steps.js";

const MAX_BYTES = 5_000_000;

class OperatorView implements View {
  private readonly form = new UpdateForm();
  private updates: PendingUpdate[] = [];
  /** The running file as the host has it, or as the operator has loaded it where the host does not give it. */
  private hosted?: PriceRecords;
  /** Why the hosted file could not be read. No file is offered meanwhile, as it would lack the earlier months. */
  private unreadable?: string;
  private running?: PriceRecords;
  private engine?: Engine;
  private report: unknown;

  constructor(private readonly app: App) {
    void this.change((updates) => updates);
  }

  /** Where the host has the running file, or is to have it. */
  private get address(): string {
    return this.app.operator.config.prices.find((each) => each.split("?")[0]?.endsWith(FILE_NAME)) ?? FILE_NAME;
  }

  private async scratch(file = this.running): Promise<Engine> {
    const engine = await this.app.scratchEngine();
    engine.language = this.app.t.language;
    if (file) engine.addPrices(file);
    return engine;
  }

  private async readHosted(engine: Engine): Promise<void> {
    if (!this.app.operator.config.prices.includes(this.address)) return;
    try {
      this.hosted = await fetchHosted(engine, this.address);
      this.unreadable = undefined;
    } catch (error) {
      this.unreadable = this.hosted ? undefined : problemOf(error).message;
    }
  }

  /** Starts from what the host and the other tabs have now. The whole file is tried before it is offered. */
  private async change(edit: (updates: PendingUpdate[]) => PendingUpdate[]): Promise<boolean> {
    const { t } = this.app;
    this.report = undefined;
    try {
      const engine = await this.app.scratchEngine();
      await this.readHosted(engine);
      const updates = edit(notUploaded(engine, this.hosted, keptUpdates() ?? this.updates));
      const running = merged(engine, this.hosted, updates);
      if (running) engine.addPrices(running);
      [this.engine, this.updates, this.running] = [engine, updates, running];
      const forgetful = t(
        "このブラウザは入力を保存できません。ページを閉じる前に、ファイルをサイトに反映してください。",
        "This browser keeps nothing. Put the file on your site before you close the page.",
      );
      if (!keepUpdates(updates) && updates.length > 0) this.report = notice("warning", forgetful);
      return true;
    } catch (error) {
      this.report = problemNotice(t, problemOf(error));
      return false;
    } finally {
      this.app.refresh();
    }
  }

  private add(file: PriceRecords, summary: string): Promise<boolean> {
    return this.change((updates) => [...updates, { summary, file }]);
  }

  private save(): void {
    download(FILE_NAME, `${JSON.stringify(this.running, null, 2)}\n`);
  }

  private async resume(engine: Engine, picked: File): Promise<void> {
    const { t } = this.app;
    try {
      if (picked.size > MAX_BYTES)
        throw new Error(t("5MB 以下のファイルを選んでください。", "Choose a file of at most 5 MB."));
      const text = decodeText(await bytesOf(picked));
      engine.checkPrices(text);
      const file = JSON.parse(text) as PriceRecords;
      if (this.unreadable) this.hosted = file;
      // What was typed here is newer than the file.
      await this.change((updates) => (this.hosted === file ? updates : [{ summary: picked.name, file }, ...updates]));
    } catch (error) {
      this.report = problemNotice(t, problemOf(error), picked.name);
      this.app.refresh();
    }
  }

  private context(engine: Engine): FormContext {
    const { t, today, listings } = this.app;
    const offered = new Set(listings.map(({ tariff, plan }) => `${tariff.id}/${plan.id}`));
    const plans = engine
      .tariffs()
      .tariffs.flatMap((tariff) => tariff.plans.map((plan) => ({ tariff, plan })))
      .filter((each) => each.plan.priced && (offered.has(keyOf(each)) || each.tariff.incumbent === each.plan.id));
    return {
      t,
      today,
      engine,
      plans,
      usual: plans.find((each) => keyOf(each) === keyOf(this.app)),
      scratch: () => this.scratch(),
      confirmText: t("価格ファイルをダウンロード", "Download the price file"),
      confirm: async (file, summary) => {
        const added = await this.add(file, summary);
        if (added) this.save();
        document.querySelector<HTMLElement>(".update-steps h2")?.focus();
        return added;
      },
      redraw: () => this.app.refresh(),
    };
  }

  private missingFile(reason: string, drop: TemplateResult): TemplateResult {
    const { t } = this.app;
    const text = t(
      `これまでの月分が入った ${this.address} を読み込めません（${reason}）。その月分が消えないよう、ファイルを読めるまで入力を止めています。読み込み直すか、手元の控えを選んでください。`,
      `${this.address}, which holds the earlier months, could not be loaded (${reason}). So that they are not lost, nothing can be entered until it is. Try again, or choose your own copy.`,
    );
    return html`<div class="stack" role="alert">
      ${notice("error", text)} ${this.report}
      <div class="actions">${button(t("読み込み直す", "Try again"), () => this.change((updates) => updates))}</div>
      ${drop}
    </div>`;
  }

  private pending(running: PriceRecords): TemplateResult {
    const { t, operator } = this.app;
    const undo = () => void this.change((updates) => updates.slice(0, this.updates.length - 1));
    return html`<section class="card update-steps">
      <h2 tabindex="-1">${t("まだサイトに反映していない更新", "Updates that are not on your site yet")}</h2>
      ${notice(
        "info",
        html`<ul>
          ${this.updates.map(({ summary }) => html`<li>${summary}</li>`)}
        </ul>`,
      )}
      ${contents(t, running)}
      <h3>${t("サイトに反映する手順", "Putting it on your site")}</h3>
      ${steps(t, operator.config.prices, this.address)}
      <div class="actions">
        ${button(t("もう一度ダウンロード", "Download it again"), () => this.save())}
        ${button(t("最後の更新を取り消す", "Undo the last update"), ({ detail }: MouseEvent) => detail < 2 && undo())}
      </div>
    </section>`;
  }

  render(): TemplateResult {
    const { t } = this.app;
    const { engine } = this;
    if (!engine) return html`${this.report ?? notice("info", t("読み込み中…", "Loading…"))}`;
    engine.language = t.language;
    const drop = fileDrop({
      label: t("価格ファイルを選ぶ", "Choose the price file"),
      onFiles: ([file]) => void (file && this.resume(engine, file)),
    });
    if (this.unreadable) return this.missingFile(this.unreadable, drop);
    return html`<div class="columns">
      <div class="stack">
        <p class="hint">
          ${t(
            "電力会社の「燃料費調整のお知らせ」の数字から、サーバーに置く価格ファイルを作ります。置くまでは、サイトの計算は変わりません。",
            "The figures on a utility's notice become a price file for your host. The site does not change until you upload it.",
          )}
        </p>
        ${this.form.render(this.context(engine))}
      </div>
      <div class="stack">
        <div aria-live="polite">${this.report}</div>
        ${this.running && this.updates.length > 0 ? this.pending(this.running) : nothing}
        ${fold(t("別の端末で作った、未反映のファイルの続きから作る", "Go on from a file that was made elsewhere and is not uploaded yet"), drop)}
      </div>
    </div>`;
  }
}

export default function createView(app: App): View {
  return new OperatorView(app);
}
