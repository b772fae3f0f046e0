// The kiosk's large controls. Figures are typed into no input element, so the browser has nothing to remember.
import type { Bill } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Translate } from "../shared/language.js";
import { notice } from "../shared/notices.js";
import type { Problem } from "../shared/outcome.js";

export function heading(text: string, hint?: string): TemplateResult {
  return html`<div class="heading">
    <h1 tabindex="-1">${text}</h1>
    ${hint ? html`<p>${hint}</p>` : nothing}
  </div>`;
}

/** The core's remedy for a missing price is to load a file, which a customer cannot do. */
export function forCustomer(t: Translate, { code, message }: Problem): string {
  if (code !== "missing-price") return message;
  return t(
    "このプランの試算に必要な価格データがありません。別のプランを選ぶか、スタッフにお声がけください。",
    "This kiosk lacks price data that this plan needs. Choose another plan, or ask the staff.",
  );
}

/** The core asks for the printed figure of a charge whose price it lacks, and the kiosk has no place to type that. */
export function leftOut(t: Translate, { incomplete }: Bill): unknown {
  const text = t(
    "単価が分からない料金（基本料金など）を含めていません。実際のご請求はこれより高くなります。",
    "A charge whose price is not known, such as the basic charge, is left out. The real bill is higher.",
  );
  return incomplete ? notice("warning", text) : nothing;
}

export function tile(content: unknown, chosen: boolean, act: () => void): TemplateResult {
  return html`<button type="button" class="tile" aria-pressed=${chosen} @click=${act}>${content}</button>`;
}

export function display(name: string, figure: string, unit = ""): TemplateResult {
  return html`<div class="display" role="status">
    <span class="hint">${name}</span>
    <span><strong>${figure || "\u00a0"}</strong> ${unit}</span>
  </div>`;
}

export type Edit = (text: string) => string;

export interface Pad {
  maxLength: number;
  /** A PIN keeps its leading zeros, a contract's size may have a fraction, and a unit a sign too. */
  kind: "whole" | "decimal" | "signed" | "pin";
  onEdit: (edit: Edit) => void;
  /** The button under the keys. Without `act` it is disabled. */
  done: { text: string; act?: (() => void) | undefined };
}

function typed({ maxLength, kind }: Pad, text: string, key: string): string {
  if (text.length >= maxLength || (key === "." && text.includes("."))) return text;
  return kind === "pin" ? text + key : (text + key).replace(/^(-?)0(?=\d)/, "$1").replace(/^-?(?=\.)/, "$&0");
}

const signChanged: Edit = (text) => (/^[-−▲△]/.test(text) ? text.slice(1) : `-${text}`);

/** `data-key` names the key of a real keyboard that presses it. */
export function numberPad(t: Translate, pad: Pad): TemplateResult {
  const key = (name: string, face: string, edit: Edit, kind = "") =>
    html`<button type="button" class="tile ${kind}" data-key=${name} @click=${() => pad.onEdit(edit)}>${face}</button>`;
  const digit = (name: string) => key(name, name, (text) => typed(pad, text, name));
  const clear = key("Delete", t("全部消す", "Clear"), () => "", "word");
  return html`<div class="pad" role="group" aria-label=${t("数字キー", "Number pad")}>
    ${[..."123456789"].map(digit)} ${pad.kind === "decimal" || pad.kind === "signed" ? digit(".") : clear} ${digit("0")}
    ${key("Backspace", t("1字消す", "Delete"), (text) => text.slice(0, -1), "word")}
    ${pad.kind === "signed" ? [key("-", t("▲ マイナス", "− Minus"), signChanged, "word sign"), clear] : nothing}
    <button type="button" class="button primary" data-key="Enter" ?disabled=${!pad.done.act} @click=${pad.done.act}>
      ${pad.done.text}
    </button>
  </div>`;
}
