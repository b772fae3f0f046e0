// The bills that were read. While there are any, they take the place of the bill form.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { month } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { notice } from "../../../shared/notices.js";
import { button } from "../../../shared/widgets.js";
import { isSameMonth, withMonths, type RecordedMonth } from "../../customer/model.js";
import { showOnForm } from "../../customer/record.js";
import type { Store } from "../../store.js";
import { ownPlanAnswers } from "./own-plan.js";
import { Queue } from "./queue.js";
import type { ReadBill } from "./read-bill.js";
import { billResult } from "./result.js";

const OWN_PLAN_FORM = "own-plan";
const REPLACED = label("請求書の単価に置き換えました。", "The prices from your bill have replaced those typed.");

export class ReadBills {
  readonly queue: Queue;
  private language: string;

  constructor(private readonly store: Store) {
    this.queue = new Queue(store);
    this.language = store.t.language;
  }

  /** The progress, and the files that could not be read. */
  status(): TemplateResult {
    const { t } = this.store;
    const { waiting, done, progress, failures } = this.queue;
    const count = waiting.length > 1 ? ` (${Math.min(done + 1, waiting.length)}/${waiting.length})` : "";
    const step =
      progress?.step === "loading"
        ? t("文字認識を準備しています（初回は約4MB）", "Getting text recognition ready (about 4 MB the first time)")
        : t("読み取っています", "Reading");
    const bar = progress?.step === "recognising" ? progress.share : nothing;
    const working = html`<div class="read-progress">
      <label>${step}${count}<progress value=${bar}></progress></label>
      ${button(t("中止", "Cancel"), () => this.queue.cancel(), { kind: "quiet" })}
    </div>`;
    return html`${waiting.length > 0 ? working : nothing}
    ${failures.map(({ place, message }) => html`<div role="alert">${notice("error", place + message)}</div>`)}`;
  }

  render(control: unknown): TemplateResult {
    const { t } = this.store;
    const { bills } = this.queue;
    if (this.language !== t.language) for (const bill of bills) bill.readAgain();
    this.language = t.language;
    const unkept = bills.filter((bill) => bill.month() && !this.isKept(bill));
    const months = unkept.flatMap((bill) => bill.month() ?? []);
    // Of two bills for one month, the customer chooses which to keep.
    const keepAll =
      months.length > 1 && withMonths([], months).length === months.length
        ? button(t(`${months.length}通をまとめて記録する`, `Keep all ${months.length}`), () => this.keep(unkept), {
            kind: "primary",
          })
        : nothing;
    return html`${this.status()}${keepAll}
      ${repeat(
        bills,
        (bill) => bill,
        (bill, index) => billResult(this.store, bill, `read-${index}`, this.actions(bill)),
      )}
      <section class="card">
        ${control} ${button(t("入力画面に戻る", "Back to the form"), () => this.close(), { kind: "quiet" })}
      </section>`;
  }

  private keptFor(month: RecordedMonth): RecordedMonth | undefined {
    return this.store.session.customer.months.find((each) => isSameMonth(each, month));
  }

  private isKept(bill: ReadBill): boolean {
    const own = bill.month();
    const figures = ({ plan, area, period, contract, usage, paid }: RecordedMonth) =>
      JSON.stringify([plan, area, period, contract, usage, paid]);
    const kept = own && this.keptFor(own);
    return own !== undefined && kept !== undefined && figures(kept) === figures(own);
  }

  /** The form moves to the newest bill of the record, so that the other screens go by its plan. */
  private keep(bills: readonly ReadBill[]): void {
    const { store } = this;
    const months = bills.flatMap((bill) => bill.month() ?? []);
    const newest = withMonths(store.session.customer.months, months).at(-1);
    if (newest && bills.some((bill) => bill.fitsForm() && bill.reading.billingMonth === newest.billingMonth))
      showOnForm(store, newest);
    store.keepMonths(months);
  }

  private close(shown?: RecordedMonth): void {
    this.queue.bills = [];
    this.queue.failures = [];
    this.queue.cancel();
    if (shown) showOnForm(this.store, shown);
    scrollTo(0, 0);
  }

  private ownPlan(bill: ReadBill): unknown {
    const { store } = this;
    const answers = ownPlanAnswers(store.t, bill.reading, bill.area);
    if (!answers) return nothing;
    return button(store.t("この単価でプランを作る", "Make a plan from these prices"), () => {
      const typed = store.values(OWN_PLAN_FORM);
      store.setValues(OWN_PLAN_FORM, answers);
      store.navigate("own-plan");
      if (Object.keys(typed).length > 0)
        store.messages.offerUndo(REPLACED, () => store.setValues(OWN_PLAN_FORM, typed));
    });
  }

  private actions(bill: ReadBill): unknown[] {
    const { store } = this;
    const { t } = store;
    const own = bill.month();
    if (!own) return [];
    const name = month(t, own.billingMonth);
    const keep = this.keptFor(own)
      ? t(`${name}分の記録を置き換える`, `Replace my bill for ${name}`)
      : t(`${name}分として記録する`, `Keep as my bill for ${name}`);
    const kept = html`<p class="kept" role="status">${t(`${name}分は記録済みです。`, `${name} is kept.`)}</p>
      ${button(t("ほかのプランと比べる", "Compare plans"), () => store.navigate("scenarios"), { kind: "primary" })}
      ${button(t("記録を見る", "See my bills"), () => store.navigate("record"))}`;
    return [
      this.isKept(bill) ? kept : button(keep, () => this.keep([bill]), { kind: "primary" }),
      this.ownPlan(bill),
      bill.fitsForm() ? button(t("この内容で試算する", "Open in the form"), () => this.close(own)) : nothing,
    ];
  }
}
