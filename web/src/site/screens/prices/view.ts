// The monthly update for a site's operator. It ends in one running price file to put on the host.
import { decodeText, type Engine } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { App, View } from "../../view.js";
import { keyOf } from "../../../shared/quote-request.js";
import { bytesOf, download, fileDrop } from "../../../shared/files.js";
import { month } from "../../../shared/format.js";
import { notice, problemNotice } from "../../../shared/notices.js";
import { attempt, problemOf } from "../../../shared/outcome.js";
import type { FormContext } from "../../../shared/price-update/context.js";
import type { PriceRecords } from "../../../shared/price-update/entry.js";
import { UpdateForm } from "../../../shared/price-update/form.js";

const FILE_NAME = "monthly-prices.json";
const MAX_BYTES = 5_000_000;

/** The running file after one more update. */
interface Stage {
  summary: string;
  file: PriceRecords;
}

class OperatorView implements View {
  private readonly form = new UpdateForm();
  private stages: Stage[] = [];
  private engine?: Engine;
  private report: unknown;

  constructor(private readonly app: App) {
    void this.move([]);
  }

  /** Where the host has the running file, or is to have it. */
  private get address(): string {
    return this.app.operator.config.prices.find((each) => each.split("?")[0]?.endsWith(FILE_NAME)) ?? FILE_NAME;
  }

  private get running(): PriceRecords | undefined {
    const hosted = this.app.operator.files.find(({ name }) => name === this.address);
    return this.stages.at(-1)?.file ?? (hosted && attempt(() => JSON.parse(hosted.text) as PriceRecords).value);
  }

  private async scratch(stages = this.stages): Promise<Engine> {
    const engine = await this.app.scratchEngine();
    const last = stages.at(-1);
    engine.language = this.app.t.language;
    if (last) engine.addPrices(last.file);
    return engine;
  }

  /** The whole file is tried before it is offered. */
  private async move(stages: Stage[]): Promise<boolean> {
    this.report = undefined;
    try {
      this.engine = await this.scratch(stages);
      this.stages = stages;
    } catch (error) {
      this.report = problemNotice(this.app.t, problemOf(error));
    }
    this.app.refresh();
    return this.stages === stages;
  }

  private add(engine: Engine, update: PriceRecords, summary: string): Promise<boolean> {
    const base = this.running;
    return this.move([...this.stages, { summary, file: base ? engine.mergePrices({ base, update }).file : update }]);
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
      await this.add(engine, JSON.parse(text) as PriceRecords, picked.name);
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
      highVoltage: true,
      scratch: () => this.scratch(),
      confirmText: t("価格ファイルをダウンロード", "Download the price file"),
      confirm: async (file, summary) => {
        const added = await this.add(engine, file, summary);
        if (added) this.save();
        document.querySelector<HTMLElement>(".update-steps h2")?.focus();
        return added;
      },
      redraw: () => this.app.refresh(),
    };
  }

  private steps(): TemplateResult {
    const { t, operator } = this.app;
    const { address, running } = this;
    const listed = operator.config.prices;
    const line = `"prices": ${JSON.stringify([...listed.filter((each) => each !== address), address])}`;
    const months = [...new Set(running?.units?.map(({ billingMonth }) => billingMonth))].sort();
    const undo = () => void this.move(this.stages.slice(0, -1));
    return html`<section class="card update-steps">
      <h2 tabindex="-1">${t("サイトに反映する手順", "Putting it on your site")}</h2>
      ${notice(
        "good",
        html`<ul>
          ${this.stages.map(({ summary }) => html`<li>${summary}</li>`)}
        </ul>`,
      )}
      <ol>
        <li>
          ${
            listed.includes(address)
              ? t(
                  `サーバーの ${address} を、ダウンロードしたファイルで上書きします。`,
                  `Upload the file over ${address} on your host.`,
                )
              : t(
                  `${FILE_NAME} を、サーバーの config.json と同じフォルダーに置きます。`,
                  `Upload ${FILE_NAME} to the folder that holds config.json.`,
                )
          }
        </li>
        <li ?hidden=${listed.at(-1) === address}>
          ${t("config.json の prices を次のようにします（初回だけ）。", "This once, set prices in config.json to:")}
          <pre><code>${line}</code></pre>
        </li>
        <li>
          ${t("サイトを開き直し、モデル料金が「更新後」の額になることを確かめます。", "Open the site again, and check the model bill.")}
        </li>
      </ol>
      <p class="hint">
        ${t("これまでの月の更新も、このファイルに入っています。", "The file holds the earlier months' updates too. ")}
        ${months.length > 0 ? t("調整単価：", "Units: ") + months.map((each) => month(t, each)).join(t("、", ", ")) : nothing}
      </p>
      <div class="actions">
        <button type="button" class="button" @click=${() => this.save()}>
          ${t("もう一度ダウンロード", "Download it again")}
        </button>
        <button type="button" class="button" @click=${undo}>
          ${t("最後の更新を取り消す", "Undo the last update")}
        </button>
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
        ${this.stages.length > 0 ? this.steps() : nothing}
        <details class="more">
          <summary>
            ${t("まだサーバーに置いていないファイルの続きから作る", "Go on from a file that is not uploaded yet")}
          </summary>
          ${drop}
        </details>
      </div>
    </div>`;
  }
}

export default function createView(app: App): View {
  return new OperatorView(app);
}
