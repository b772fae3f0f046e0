// Defines <denkidai-quote>, or in a browser that cannot run it, an element that says so.
import { QuoteElement } from "./element.js";
import { useSupply } from "./engines.js";
import { translatorAround } from "./language.js";
import type { Supply } from "./supply.js";

class OldBrowserElement extends HTMLElement {
  connectedCallback(): void {
    const t = translatorAround(this);
    const message = t(
      "このブラウザでは料金の試算を表示できません（iPhone・iPad は iOS 16.4 以降が必要です）。お手続きは、試算なしでこのまま続けられます。",
      "This browser cannot show the estimate (an iPhone or iPad needs iOS 16.4 or later). You can carry on without it.",
    );
    const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    (root.firstChild ?? root.appendChild(document.createElement("p"))).textContent = message;
    const detail = { code: "old-browser", path: "", message };
    this.dispatchEvent(new CustomEvent("denkidai-error", { detail, bubbles: true, composed: true }));
  }
}

export function define(supply: Supply): void {
  useSupply(supply);
  QuoteElement.billReader = supply.billReader;
  const capable = "attachInternals" in HTMLElement.prototype && "adoptedStyleSheets" in document && "toSorted" in [];
  customElements.define("denkidai-quote", capable ? QuoteElement : OldBrowserElement);
}
