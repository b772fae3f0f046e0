// The kiosk's large controls. Figures are typed into no input element, so the browser has nothing to remember.
import { html, nothing, type TemplateResult } from "lit";
import type { Translate } from "../shared/language.js";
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

export function button(text: unknown, act: () => void, kind = ""): TemplateResult {
  return html`<button type="button" class="button ${kind}" @click=${act}>${text}</button>`;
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

export interface Pad {
  text: string;
  maxLength: number;
  /** A PIN keeps its leading zeros, and a contract's size may have a fraction. */
  kind: "whole" | "decimal" | "pin";
  onInput: (text: string) => void;
  /** The button under the keys. Without `act` it is disabled. */
  done: { text: string; act?: (() => void) | undefined };
}

function typed({ text, maxLength, kind }: Pad, key: string): string {
  if (text.length >= maxLength || (key === "." && text.includes("."))) return text;
  return kind === "pin" ? text + key : (text + key).replace(/^0(?=\d)/, "").replace(/^\./, "0.");
}

/** `data-key` names the key of a real keyboard that presses it. */
export function numberPad(t: Translate, pad: Pad): TemplateResult {
  const key = (name: string, face: string, text: string, kind = "") =>
    html`<button type="button" class="tile ${kind}" data-key=${name} @click=${() => pad.onInput(text)}>
      ${face}
    </button>`;
  const digit = (name: string) => key(name, name, typed(pad, name));
  return html`<div class="pad" role="group" aria-label=${t("数字キー", "Number pad")}>
    ${[..."123456789"].map(digit)}
    ${pad.kind === "decimal" ? digit(".") : key("Delete", t("全部消す", "Clear"), "", "word")} ${digit("0")}
    ${key("Backspace", t("1字消す", "Delete"), pad.text.slice(0, -1), "word")}
    <button type="button" class="button primary" data-key="Enter" ?disabled=${!pad.done.act} @click=${pad.done.act}>
      ${pad.done.text}
    </button>
  </div>`;
}
