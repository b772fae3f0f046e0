// 請求書を読み取る: takes a photo, a file, a drop or a paste. What reads and shows them is fetched with the first.
import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import type { ReadBills } from "./view.js";
import "./view.css";

/** Tariff, price and JEPX files are dropped on the same screen. */
const isDataFile = ({ name }: File) => /\.(json|csv)$/i.test(name);

let current: BillReader | undefined;

// With no field in focus, a paste goes to the document.
document.addEventListener("paste", (event) => {
  const inField = event.target instanceof Element && event.target.closest("input, textarea, select");
  if (!inField && document.querySelector(".read-control")) current?.paste(event);
});

export class BillReader {
  private bills: ReadBills | undefined;
  private pasting = false;

  constructor(private readonly store: Store) {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the one listener above serves the latest reader.
    current = this;
  }

  /** False for files that are not bills. */
  takeDropped(files: readonly File[]): boolean {
    if (files.some(isDataFile)) return false;
    this.take(files);
    return true;
  }

  paste(event: ClipboardEvent): void {
    // A copied table comes with a picture of itself, and the text is the surer of the two.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const files = [...(event.clipboardData?.files ?? [])];
    const given = files.length > 0 && !/\d.*\n/.test(text) ? files : text.trim() ? [new Blob([text])] : [];
    if (given.length === 0) return;
    event.preventDefault();
    this.take(given);
  }

  /** The bills that were read, or undefined while there are none. */
  results(): TemplateResult | undefined {
    if (!this.bills?.queue.bills.length) return undefined;
    const drop = (event: DragEvent) => this.takeDropped([...(event.dataTransfer?.files ?? [])]);
    return html`<div class="stack read-bills" @drop=${drop}>${this.bills.render(this.control())}</div>`;
  }

  control(): TemplateResult {
    const { t } = this.store;
    const pick = (event: Event) => {
      const input = event.target as HTMLInputElement;
      this.take([...(input.files ?? [])]);
      input.value = "";
    };
    const toggle = () => {
      this.pasting = !this.pasting;
      this.store.refresh();
      setTimeout(() => document.querySelector<HTMLElement>("#read-text")?.focus());
    };
    return html`<div class="read-control stack">
      <div class="read-row">
        <label class="button">
          <input
            id="read-file"
            class="visually-hidden"
            type="file"
            multiple
            accept="image/*,application/pdf,text/plain"
            @change=${pick}
          />
          ${t("請求書を読み取る", "Read my bill")}<small>${t("写真・PDF", "photo, PDF")}</small>
        </label>
        <button type="button" class="button quiet" id="read-paste" aria-expanded=${this.pasting} @click=${toggle}>
          ${t("貼り付け", "Paste")}
        </button>
      </div>
      ${this.pasting ? this.pasteBox() : nothing}${this.bills?.queue.bills.length ? nothing : this.bills?.status()}
    </div>`;
  }

  private pasteBox(): TemplateResult {
    const { t } = this.store;
    // Some phones' keyboards insert the clipboard without a paste event.
    const inserted = ({ target }: Event) => {
      const box = target as HTMLTextAreaElement;
      if (/kwh/i.test(box.value.normalize("NFKC")) && box.value.includes("\n")) this.take([new Blob([box.value])]);
    };
    return html`<label class="hint">
      ${t(
        "メールやマイページの明細をコピーして、ここに貼り付けてください。内容はこの端末の外へ送りません。",
        "Copy the bill from an e-mail or your account page, and paste it here. Nothing leaves this device.",
      )}
      <textarea
        id="read-text"
        rows="3"
        autocomplete="off"
        spellcheck="false"
        @paste=${(event: ClipboardEvent) => this.paste(event)}
        @input=${inserted}
      ></textarea>
    </label>`;
  }

  private take(files: readonly Blob[]): void {
    if (files.length === 0) return;
    this.pasting = false;
    void this.store.fetching(async () => {
      const { ReadBills } = await import("./view.js");
      (this.bills ??= new ReadBills(this.store)).queue.add(files);
      scrollTo(0, 0);
    });
  }
}
