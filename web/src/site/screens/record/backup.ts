// Saving everything to a file, and restoring it, for a new phone or a browser that has cleared its storage.
import { decodeText } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { bytesOf, download, fileDrop } from "../../../shared/files.js";
import { label } from "../../../shared/language.js";
import { notice } from "../../../shared/notices.js";
import { attempt } from "../../../shared/outcome.js";
import { button } from "../../../shared/widgets.js";
import { forgetEverything, replaceEverything } from "../../actions.js";
import { FORMAT_VERSION, readCustomer, type Customer } from "../../customer/model.js";
import type { Store } from "../../store.js";

const FORMAT = "denkidai-customer";
const MAX_BYTES = 64 * 2 ** 20;

const RESTORED = label("ファイルから記録を復元しました。", "Your data was restored from the file.");
const FAULTS = {
  foreign: label(
    "この画面で書き出したファイルではないか、壊れています。今の記録はそのままです。",
    "This file was not exported here, or is damaged. Your data is unchanged.",
  ),
  newer: label(
    "新しい版のページで書き出したファイルです。ページを更新してから、もう一度お試しください。",
    "A newer version of this page wrote the file. Update the page and try again.",
  ),
};

/** Half-hours from an earlier release may be a typed array, which JSON would write as an object. */
const asList = (_: string, value: unknown) => (value instanceof Float64Array ? [...value] : value);

export const writeBackup = (customer: Customer): string =>
  JSON.stringify({ format: FORMAT, formatVersion: FORMAT_VERSION, ...customer }, asList);

/** A file is restored whole or not at all. */
export function readBackup(text: string): Customer | keyof typeof FAULTS {
  const file = Object(attempt(() => JSON.parse(text)).value) as Record<string, unknown>;
  if (file.format !== FORMAT) return "foreign";
  if (file.formatVersion !== FORMAT_VERSION) return Number(file.formatVersion) > FORMAT_VERSION ? "newer" : "foreign";
  const customer = readCustomer(file);
  const count = (part: unknown) => Object.keys(part ?? {}).length;
  const whole = Object.entries(customer).every(([name, part]) => count(part) === count(file[name]));
  return whole && Array.isArray(file.months) ? customer : "foreign";
}

export class Backup {
  private fault: keyof typeof FAULTS | undefined;
  private persistent = false;

  constructor(private readonly store: Store) {}

  render(): TemplateResult {
    const { store } = this;
    const { t } = store;
    const save = () => download(`denkidai-${store.today}.json`, writeBackup(store.session.customer));
    const check = async () => {
      this.persistent = (await attempt(() => navigator.storage.persisted()).value) ?? false;
      store.refresh();
    };
    const risk = t(
      "ブラウザーがデータを消すことがあるため、ときどき書き出しておくと安心です。",
      "A browser may clear its storage, so export it now and then.",
    );
    return html`<details class="more no-print" data-section="backup" @toggle=${check}>
      <summary>${t("書き出し・復元・消去", "Export, restore or delete")}</summary>
      <div class="stack">
        <p class="hint">
          ${t("記録は、この端末のこのブラウザーだけにあります。", "Your data is only in this browser on this device. ")}${this.persistent ? nothing : risk}
        </p>
        <div class="actions">
          ${button(t("ファイルに書き出す", "Export to a file"), save, { id: "export" })}
          ${button(t("すべて消去", "Delete everything"), () => store.fetching(() => forgetEverything(store)), { kind: "quiet" })}
        </div>
        ${fileDrop({
          label: t("ファイルから復元", "Restore from a file"),
          hint: t("今の入力と記録は置き換わります。", "It replaces your inputs and bills."),
          onFiles: ([file]) => void store.fetching(() => this.restore(file)),
        })}
        <div aria-live="polite">${this.fault ? notice("error", t(FAULTS[this.fault])) : nothing}</div>
      </div>
    </details>`;
  }

  private async restore(file: File | undefined): Promise<void> {
    const bytes = file && file.size <= MAX_BYTES ? await bytesOf(file) : new Uint8Array();
    const read = readBackup(attempt(() => decodeText(bytes)).value ?? "");
    this.fault = typeof read === "string" ? read : undefined;
    if (typeof read !== "string") await replaceEverything(this.store, read, RESTORED);
  }
}
