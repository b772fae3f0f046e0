// The box into which a customer pastes the text of a bill. The text is read at once, and is kept nowhere.
import type { BillReading, LightEngine } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { today } from "../shared/dates.js";
import type { Field, FormValues } from "../shared/form-model.js";
import { month, quantity } from "../shared/format.js";
import type { Translate } from "../shared/language.js";
import { notice } from "../shared/notices.js";
import { problemOf } from "../shared/outcome.js";

/** Starts the whole core with every bundled tariff, since the bill can be of any company. */
export type BillReaderSource = () => Promise<LightEngine<"readBill">>;

let engine: ReturnType<BillReaderSource> | undefined;

/** The answers that a reading gives to the element's form. A plan that is not among the choices is "another". */
export function valuesFrom(reading: BillReading, fields: readonly Field[]): FormValues {
  const { tariff, plan, contract, kwh, billingMonth } = reading;
  const offers = (path: string, value: string) =>
    fields.some(
      (field) => field.path === path && (!("choices" in field) || field.choices.some((each) => each.value === value)),
    );
  const present = `${tariff}/${plan}`;
  const answers = {
    "/present": offers("/present", present) ? present : "",
    "/by": "kwh",
    "/kwh": kwh?.toString(),
    "/month": billingMonth,
    "/contract/amperes": contract.amperes,
    "/contract/kva": contract.kva,
    "/contract/kw": contract.kw,
  };
  // Where the page names one plan to compare with, the customer has no list to choose it from again.
  const fits = ([path, text]: [string, string | undefined]) =>
    text !== undefined && (!["/month", "/present"].includes(path) || offers(path, text));
  return Object.fromEntries(Object.entries(answers).filter(fits)) as FormValues;
}

export class PasteBox {
  private state: "idle" | "reading" | { reading: BillReading } | { message: string } = "idle";

  constructor(
    private readonly redraw: () => void,
    private readonly onRead: (reading: BillReading) => void,
  ) {}

  reset(): void {
    this.state = "idle";
  }

  render(t: Translate, source: BillReaderSource, disabled: boolean): TemplateResult {
    // The host's page must not see the text, which holds the customer's name and address.
    const take = (event: Event) => {
      event.stopPropagation();
      const box = event.target as HTMLTextAreaElement;
      const pasted = (event as ClipboardEvent).clipboardData?.getData("text/plain");
      const text = pasted ?? (box.value.includes("\n") && /kwh/i.test(box.value.normalize("NFKC")) ? box.value : "");
      if (!text) return;
      event.preventDefault();
      box.value = "";
      void this.read(t, source, text);
    };
    return html`<label class="paste hint">
        ${t(
          "メールやマイページの明細を貼り付けると、数字が入ります。貼り付けた文章は送信しません。",
          "Paste your bill from an e-mail or your account page to fill in the figures. The text is not sent.",
        )}
        <textarea
          rows="2"
          autocomplete="off"
          spellcheck="false"
          ?disabled=${disabled}
          @paste=${take}
          @input=${take}
        ></textarea>
      </label>
      <div aria-live="polite">${this.outcome(t)}</div>`;
  }

  private outcome(t: Translate): unknown {
    const { state } = this;
    if (state === "idle") return nothing;
    if (state === "reading") return html`<p class="hint">${t("読み取っています…", "Reading…")}</p>`;
    if ("message" in state) return notice("warning", state.message);
    const { status, billingMonth, kwh = 0 } = state.reading;
    const read = [billingMonth && month(t, billingMonth) + t("分", ""), quantity(t, kwh, "kWh")]
      .filter(Boolean)
      .join(" ");
    const check =
      status === "matched"
        ? t("請求書と1円まで一致しました。", "It matches your bill to the yen.")
        : t("下の数字を請求書と見比べてください。", "Compare the figures below with your bill.");
    return notice(status === "matched" ? "good" : "info", t(`${read} を読み取りました。`, `Read ${read}. `) + check);
  }

  private async read(t: Translate, source: BillReaderSource, text: string): Promise<void> {
    this.state = "reading";
    this.redraw();
    const typeInstead = t(
      "読み取れませんでした。数字を入力してください。",
      "It could not be read. Please type the figures.",
    );
    const reader = await (engine ??= source()).catch(() => (engine = undefined));
    try {
      if (reader) reader.language = t.language;
      const reading = reader?.readBill({ text, today: today() });
      this.state = reading?.kwh === undefined ? { message: typeInstead } : { reading };
      if (reading?.kwh !== undefined) this.onRead(reading);
    } catch (error) {
      this.state = { message: problemOf(error).message };
    }
    this.redraw();
  }
}
