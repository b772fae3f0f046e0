// One labelled control for each kind of field. The text is never rewritten while it is typed, which keeps an IME working.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { checked, chosen, typedDate, type CheckboxField, type ChoiceField, type TextField } from "./form-model.js";
import type { Translate } from "./language.js";

export interface Control {
  /** Unique within the document or shadow root. */
  id: string;
  text: string | undefined;
  error?: string | undefined;
  onInput: (text: string) => void;
}

type Leaf = TextField | ChoiceField | CheckboxField;

const valueOf = (event: Event) => (event.target as HTMLInputElement).value;
const isTicked = (event: Event) => (event.target as HTMLInputElement).checked;

function notes(t: Translate, field: Leaf, { id, error }: Control): TemplateResult {
  return html`<div id="${id}-notes">
    ${error ? html`<p class="field-error">${error}</p>` : nothing}
    ${field.hint ? html`<p class="hint">${t(field.hint)}</p>` : nothing}
  </div>`;
}

/** The browser's own calendar, for pointers. The text box beside it serves keyboards and screen readers. */
function calendar({ text = "", onInput }: Control): TemplateResult {
  const open = (event: Event) => {
    try {
      (event.target as HTMLInputElement).showPicker();
    } catch {
      // Where a script may not open it, the tap itself does.
    }
  };
  return html`<span class="calendar" aria-hidden="true">
    <svg viewBox="0 0 20 20"><path d="M3 5h14v12H3zM3 9h14M7 2v4M13 2v4" /></svg>
    <input
      type="date"
      tabindex="-1"
      autocomplete="off"
      .value=${typedDate(text) ?? ""}
      @click=${open}
      @change=${(event: Event) => {
        onInput(valueOf(event));
      }}
    />
  </span>`;
}

function textBox(t: Translate, field: TextField, control: Control): TemplateResult {
  const { id, text = "", error, onInput } = control;
  const example = {
    date: t("年/月/日", "YYYY-MM-DD"),
    month: t("年/月", "YYYY-MM"),
    time: "09:30",
    number: "",
    numbers: "",
    text: "",
  };
  return html`<div class="box">
    <input
      id=${id}
      data-path=${field.path}
      type="text"
      inputmode=${field.kind === "number" && !field.signed ? "decimal" : "text"}
      autocomplete="off"
      spellcheck="false"
      maxlength="400"
      placeholder=${t(field.placeholder ?? example[field.kind]) || nothing}
      aria-invalid=${error ? "true" : "false"}
      aria-describedby="${field.unit ? `${id}-unit ` : ""}${id}-notes"
      .value=${live(text)}
      @input=${(event: Event) => {
        onInput(valueOf(event));
      }}
    />
    ${field.unit ? html`<span class="unit" id="${id}-unit">${t(field.unit)}</span>` : nothing}
    ${field.kind === "date" ? calendar(control) : nothing}
  </div>`;
}

function select(t: Translate, field: ChoiceField, { id, text, error, onInput }: Control): TemplateResult {
  const current = chosen(field, text);
  const groups = [...new Set(field.choices.map(({ group }) => group))];
  const options = (group: string | undefined) =>
    repeat(
      field.choices.filter((choice) => choice.group === group),
      ({ value }) => value,
      ({ value, label }) => html`<option value=${value} .selected=${live(value === current)}>${t(label)}</option>`,
    );
  return html`<select
    id=${id}
    data-path=${field.path}
    autocomplete="off"
    aria-invalid=${error ? "true" : "false"}
    aria-describedby="${id}-notes"
    @change=${(event: Event) => {
      onInput(valueOf(event));
    }}
  >
    ${groups.map((group) => (group ? html`<optgroup label=${group}>${options(group)}</optgroup>` : options(group)))}
  </select>`;
}

function choiceGroup(t: Translate, field: ChoiceField, control: Control): TemplateResult {
  const { id, text, onInput } = control;
  const many = field.kind === "checks";
  const current = many ? checked(field, text) : [chosen(field, text)];
  const change = (event: Event) => {
    const others = many ? current.filter((value) => value !== valueOf(event)) : [];
    onInput([...others, ...(isTicked(event) ? [valueOf(event)] : [])].join("\n"));
  };
  return html`<fieldset class="field wide" id=${id} data-path=${field.path} aria-describedby="${id}-notes">
    <legend>${t(field.label)}</legend>
    <div class=${many ? "checks" : "segments"}>
      ${field.choices.map(
        ({ value, label }) =>
          html`<label class=${many ? "check" : "segment"}>
            <input
              type=${many ? "checkbox" : "radio"}
              name=${id}
              value=${value}
              autocomplete="off"
              .checked=${live(current.includes(value))}
              @change=${change}
            />
            <span>${t(label)}</span>
          </label>`,
      )}
    </div>
    ${notes(t, field, control)}
  </fieldset>`;
}

function checkbox(t: Translate, field: CheckboxField, control: Control): TemplateResult {
  return html`<div class="field wide">
    <label class="check">
      <input
        id=${control.id}
        data-path=${field.path}
        type="checkbox"
        autocomplete="off"
        aria-describedby="${control.id}-notes"
        .checked=${live(control.text === "true")}
        @change=${(event: Event) => {
          control.onInput(isTicked(event) ? "true" : "");
        }}
      />
      <span>${t(field.label)}</span>
    </label>
    ${notes(t, field, control)}
  </div>`;
}

function labelled(t: Translate, field: Leaf, control: Control, input: TemplateResult): TemplateResult {
  return html`<div class="field ${field.kind === "numbers" ? "wide" : ""}">
    <label for=${control.id}>${t(field.label)}</label>${input}${notes(t, field, control)}
  </div>`;
}

export function labelledControl(t: Translate, field: Leaf, control: Control): TemplateResult {
  switch (field.kind) {
    case "checkbox":
      return checkbox(t, field, control);
    case "radios":
    case "checks":
      return choiceGroup(t, field, control);
    case "select":
      return labelled(t, field, control, select(t, field, control));
    default:
      return labelled(t, field, control, textBox(t, field, control));
  }
}
