// One bar that shows what the bill is made of.
import type { Bill, LineGroup } from "denkidai/core";
import { html, nothing } from "lit";
import { label, type Translate } from "../../../shared/language.js";

const PARTS = [
  ["basic", label("基本料金", "Basic"), 2],
  ["energy", label("電力量料金", "Energy"), 0],
  ["adjustment", label("燃料費調整など", "Adjustments"), 3],
  ["levy", label("再エネ賦課金", "Levy"), 1],
] as const;

/** The sums here only size the bar; the lines under it have the figures. A part that lowers the bill has no length. */
export function composition(t: Translate, { lines }: Bill): unknown {
  const sum = (group: LineGroup) =>
    lines.reduce((total, line) => total + (line.group === group ? Number(line.amount) : 0), 0);
  const parts = PARTS.filter(([group]) => sum(group) > 0);
  if (parts.length < 2) return nothing;
  return html`<div aria-hidden="true" class="no-print">
    <div class="composition">
      ${parts.map(([group, , colour]) => html`<span .style=${`flex: ${sum(group)}; background: var(--series-${colour})`}></span>`)}
    </div>
    <ul class="chart-key">
      ${parts.map(([, name, colour]) => html`<li><span class="swatch bars series-${colour}"></span>${t(name)}</li>`)}
    </ul>
  </div>`;
}
