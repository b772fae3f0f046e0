// What the first screen and the contents of its folds are both made of.
import { html, nothing, type TemplateResult } from "lit";
import { examplePaths } from "../../customer/bill-edits.js";
import type { Store } from "../../store.js";
import { placeOf, readForm, type Field } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";

export function fields(store: Store, list: readonly Field[]): TemplateResult {
  const values = store.values("bill");
  const { problem } = store.bill();
  const marked = (field: Field): Field =>
    examplePaths(values).includes(field.path)
      ? { ...field, label: store.t(field.label) + store.t("（入力例）", " (example)") }
      : field;
  return form(store.t, {
    id: "bill",
    fields: list.map(marked),
    values,
    problem: problem && placeOf(problem.path, list, values) ? problem : undefined,
    onChange: (next, typed) => store.setValues("bill", next, typed),
  });
}

export function section(id: string, title: string, note: unknown, content: unknown): TemplateResult {
  return html`<details class="more" id="section-${id}">
    <summary><span>${title}</span>${note}</summary>
    <div class="stack">${content}</div>
  </details>`;
}

export function inUse(store: Store, list: readonly Field[]): unknown {
  const used = Object.keys(readForm(list, store.values("bill"))).length > 0;
  return used ? html`<span class="badge">${store.t("入力あり", "In use")}</span>` : nothing;
}
