// The contents of the bill page's folds. Import it through later.ts, or it joins the first download.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Store } from "../../store.js";
import { monthPicker } from "./month-picker.js";
import { fields, inUse, section } from "./parts.js";
import { customerPicker, planPicker } from "./plan-picker.js";
import { besideTheBill } from "./beside-the-bill.js";
import { action } from "../../../shared/widgets.js";
import "../../../shared/guide.css";

export { BillReader } from "../read-bill/control.js";
export { composition } from "./composition.js";
export { FileLoader } from "./file-loader.js";
export { movingQuestion } from "./moving.js";
export { nextSteps } from "./next-steps.js";
export { glossary } from "./glossary.js";
export { guide } from "../../../shared/guide.js";
export { planStrip } from "./plan-picker.js";

function unlisted(store: Store): TemplateResult {
  const { t } = store;
  return html`<p class="hint">
    ${t("ご契約のプランが一覧にない場合は、", "If your plan is not listed, ")}
    <button type="button" class="inline" @click=${() => store.navigate("own-plan")}>
      ${t("単価を登録して計算できます", "enter its prices")}
    </button>
  </p>`;
}

/** On a phone the statement is far below, so what is sold also stands beside its fields. */
function sold(store: Store): TemplateResult {
  const bill = store.bill().value;
  const text = store.t("太陽光・蓄電池の効果を試算する", "See what panels or a battery would save");
  return html`${bill ? besideTheBill(store, { ...bill, rewards: [] }) : nothing}
    <p class="hint" ?hidden=${!store.shows("solar")}>${action(text, () => store.navigate("solar"))}</p>`;
}

export function planFold(store: Store): unknown[] {
  const { mode, withPlan } = store.calculation().form;
  return [
    customerPicker(store),
    planPicker(store),
    unlisted(store),
    monthPicker(store, mode === "file"),
    fields(store, withPlan),
  ];
}

export function furtherFold(store: Store): TemplateResult {
  return html`<div>
    ${repeat(
      store.calculation().form.further,
      ({ id }) => id,
      ({ id, title, fields: list }) =>
        section(id, store.t(title), inUse(store, list), [fields(store, list), id === "export" ? sold(store) : nothing]),
    )}
  </div>`;
}
