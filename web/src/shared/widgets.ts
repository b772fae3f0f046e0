// The buttons and folds of all three apps.
import { html, nothing, type TemplateResult } from "lit";

interface ButtonOptions {
  /** Further classes, such as `primary` or `quiet`. */
  kind?: string;
  id?: string;
  /** What a screen reader says in place of the text. */
  name?: string;
  disabled?: boolean;
  hidden?: boolean;
}

export function button(
  text: unknown,
  act: (event: MouseEvent) => unknown,
  options: ButtonOptions = {},
): TemplateResult {
  const { kind = "", id = nothing, name = nothing, disabled, hidden } = options;
  return html`<button
    type="button"
    class="button ${kind}"
    id=${id}
    aria-label=${name}
    ?disabled=${disabled}
    ?hidden=${hidden}
    @click=${act}
  >
    ${text}
  </button>`;
}

/** A button that looks like a link, for the end of a sentence. */
export const action = (text: string, act: () => void): TemplateResult =>
  html` <button type="button" class="inline no-print" @click=${act}>${text}</button>`;

export function fold(title: unknown, content: unknown, section?: string): TemplateResult {
  return html`<details class="more" data-section=${section ?? nothing}>
    <summary>${title}</summary>
    <div class="stack">${content}</div>
  </details>`;
}
