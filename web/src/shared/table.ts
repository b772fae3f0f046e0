import { html, type TemplateResult } from "lit";

export interface Table {
  /** Unique on the screen: it also names the region that scrolls. */
  caption: string;
  /** Keeps the caption for screen readers only, where a heading already says it. */
  hideCaption?: boolean;
  columns: readonly { label: string; numeric?: boolean }[];
  /** Formatted text or templates. The first cell heads its row. */
  rows: readonly (readonly unknown[])[];
}

/** A wide table scrolls inside its own frame, never the page. */
export function dataTable({ caption, hideCaption, columns, rows }: Table): TemplateResult {
  const align = (column: number) => (columns[column]?.numeric ? "numeric" : "");
  const cell = (content: unknown, column: number) =>
    column === 0 ? html`<th scope="row">${content}</th>` : html`<td class=${align(column)}>${content}</td>`;
  return html`<div class="table-frame" role="group" tabindex="0" aria-label=${caption}>
    <table>
      <caption class=${hideCaption ? "visually-hidden" : ""}>
        ${caption}
      </caption>
      <thead>
        <tr>
          ${columns.map(({ label }, column) => html`<th scope="col" class=${align(column)}>${label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
