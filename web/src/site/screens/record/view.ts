// The customer's bills: why the last one changed, what the next will be, and the way to add more.
import { html, nothing, type TemplateResult } from "lit";
import { billed, monthsOf } from "../../customer/record.js";
import type { Store } from "../../store.js";
import type { View } from "../../view.js";
import { Backup } from "./backup.js";
import { changeCard } from "./change.js";
import { EntryForm } from "./entry.js";
import { forecastCard, predict } from "./forecast.js";
import { bars, monthList, type Row } from "./months.js";
import { action, button } from "../../../shared/widgets.js";
import "./view.css";

class RecordView implements View {
  private readonly entry: EntryForm;
  private readonly backup: Backup;
  private latest: { key: string; rows: Row[] } | undefined;

  constructor(private readonly store: Store) {
    this.entry = new EntryForm(store);
    this.backup = new Backup(store);
  }

  /** A keystroke in a form changes no bill. */
  private rows(): Row[] {
    const { store } = this;
    const months = monthsOf(store, store.session.customer.months);
    const key = JSON.stringify([store.revision, months]);
    if (this.latest?.key !== key)
      this.latest = { key, rows: months.map((month) => ({ month, billed: billed(store, month) })) };
    return this.latest.rows;
  }

  render(): TemplateResult {
    const { store } = this;
    const { t } = store;
    const rows = this.rows();
    const prediction = predict(store, rows.at(-1)?.month);
    const intro = t(
      "検針票を記録すると、電気代が変わった理由と今月の見込みが分かり、プランの比較も確かになります。",
      "Keep your bills to see why they change and what this month will cost. They also make the comparison of plans surer.",
    );
    const history = html`<section class="card" aria-labelledby="record-months">
      <h2 id="record-months">${t("これまでの電気代", "Your bills so far")}</h2>
      ${bars(store, rows, prediction?.forecast)} ${monthList(store, rows, (month) => this.entry.edit(month))}
      ${button(t("この記録で、安いプランを探す", "Find a cheaper plan from these bills"), () => store.navigate("scenarios"), { hidden: !store.shows("scenarios") })}
    </section>`;
    return html`<div class="columns record">
      <div class="stack">
        ${rows.length > 0 ? [changeCard(store, rows), forecastCard(store, prediction)] : html`<p>${intro}</p>`}
      </div>
      <div class="stack">
        ${rows.length > 0 ? history : nothing}
        <section class="card no-print" aria-labelledby="record-add">
          <h2 id="record-add">${t("検針票を追加", "Add a bill")}</h2>
          ${this.entry.render(rows.map(({ month }) => month))}
          <p class="hint">
            ${t("使用量データや、月ごとの使用量と請求額の表からも追加できます。", "Months can also come from a usage file, or a sheet of kWh and yen.")}
            ${action(t("ファイルを読み込む", "Load a file"), () => store.navigate("usage"))}
          </p>
          ${this.backup.render()}
        </section>
      </div>
    </div>`;
  }
}

export default (store: Store): View => new RecordView(store);
