// Draws a list of fields, with a refusal at the field that caused it.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { labelledControl } from "./controls.js";
import { maxRows, placeOf, rowCount, rowFields, shownFields, withoutRow } from "./form-model.js";
import type { Field, FormValues, RowsField } from "./form-model.js";
import type { Translate } from "./language.js";
import { problemNotice } from "./notices.js";
import type { Problem } from "./outcome.js";
import { button } from "./widgets.js";

export interface Form {
  /** Prefixes the ids of the controls. */
  id: string;
  fields: readonly Field[];
  values: FormValues;
  problem?: Problem | undefined;
  /** `typed` is the path of the field that was typed in. */
  onChange: (values: FormValues, typed?: string) => void;
}

interface Context extends Form {
  t: Translate;
  place: string | undefined;
}

export const controlId = (formId: string, path: string): string => formId + path.replace(/[/\s]/g, "-");

function rows(context: Context, field: RowsField): TemplateResult {
  const { t, values, onChange } = context;
  const count = rowCount(field, values);
  const name = t(field.label);
  // The pressed button may vanish, so the focus moves to the list.
  const change = (event: Event, next: FormValues) => {
    (event.target as HTMLElement).closest<HTMLElement>(".rows")?.focus({ preventScroll: true });
    onChange(next);
  };
  const row = (index: number) => {
    const title = `${name} ${String(index + 1)}`;
    return html`<div class="row" role="group" aria-label=${title}>
      ${grid(context, rowFields(field, values, index))}
      ${button(
        t("削除", "Remove"),
        (event: Event) => {
          change(event, withoutRow(field, values, index));
        },
        { kind: "quiet", name: t(`${title} を削除`, `Remove ${title}`) },
      )}
    </div>`;
  };
  return html`<fieldset class="field wide rows" id=${controlId(context.id, field.path)} tabindex="-1">
    <legend>${name}</legend>
    ${field.hint ? html`<p class="hint">${t(field.hint)}</p>` : nothing}
    ${Array.from({ length: count }, (_, index) => row(index))}
    ${context.place === field.path ? html`<p class="field-error">${context.problem?.message}</p>` : nothing}
    <button
      type="button"
      class="button"
      data-path=${field.path}
      aria-label=${t(`${name}を追加`, `Add: ${name}`)}
      ?hidden=${count >= maxRows(field)}
      @click=${(event: Event) => {
        change(event, { ...values, [field.path]: String(count + 1) });
      }}
    >
      <span aria-hidden="true">＋</span>${t("追加", "Add")}
    </button>
  </fieldset>`;
}

function grid(context: Context, fields: readonly Field[]): TemplateResult {
  const { t, values, onChange } = context;
  const draw = (field: Field) =>
    field.kind === "rows"
      ? rows(context, field)
      : labelledControl(t, field, {
          id: controlId(context.id, field.path),
          text: values[field.path],
          error: context.place === field.path ? context.problem?.message : undefined,
          onInput: (text) => {
            onChange({ ...values, [field.path]: text }, field.path);
          },
        });
  return html`<div class="fields">${repeat(fields, (field) => field.path, draw)}</div>`;
}

/** A problem that belongs to none of the fields is shown under them. */
export function form(t: Translate, spec: Form): TemplateResult {
  const { fields, values, problem } = spec;
  const place = problem && placeOf(problem.path, fields, values);
  return html`${grid({ ...spec, t, place }, shownFields(fields, values))}
    <div aria-live="polite">
      ${problem && (place ? html`<p class="visually-hidden">${problem.message}</p>` : problemNotice(t, problem))}
    </div>`;
}
