// A tool's result: the headline, then its lines, steps and assumptions.
import type { Step } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { date, quantity, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { itemisedLines, total } from "../../../shared/lines.js";
import { assumptionList } from "../../../shared/notices.js";
import type { Result, Tool } from "./tool.js";

function written(t: Translate, value: string | number, unit: string): string {
  if (unit === "text") return String(value);
  if (unit === "date") return date(t, String(value));
  return unit === "yen" ? yen(t, value) : quantity(t, value, unit);
}

const given = (result: Result | undefined) =>
  result?.figures.flatMap(([name, value, unit]) => (value === undefined ? [] : [{ name, value, unit }])) ?? [];

export function headline(t: Translate, tool: Tool, result: Result | undefined, example: boolean): TemplateResult {
  const [first, ...others] = given(result);
  const detail = others.map(
    ({ name, value, unit }) => html`<p>${t(name)}${t("：", ": ")}${written(t, value, unit)}</p>`,
  );
  return total(t, {
    label: t(first?.name ?? tool.name) + (example ? t("（入力例）", " (example)") : ""),
    ...(first?.unit === "yen" ? { yen: first.value } : { text: first ? written(t, first.value, first.unit) : "—" }),
    detail: others.length > 0 && detail,
  });
}

function step(t: Translate, { label, formula, value, unit, clause }: Step): TemplateResult {
  return html`<li>
    <p><span>${t(label)}</span><strong>${written(t, value, unit)}</strong></p>
    <p class="hint step-source"><span>${formula}</span><span>${clause}</span></p>
  </li>`;
}

export function explanation(t: Translate, { working, sum, content }: Result): TemplateResult {
  if (!working) return html`<section class="card tool-result">${content}</section>`;
  const { lines, steps, assumptions } = working;
  return html`<section class="card tool-result">
    ${
      lines.length > 0
        ? html`<h2>${t("内訳", "Itemised")}</h2>
            ${itemisedLines(t, lines, sum)}`
        : nothing
    }
    ${
      steps.length > 0
        ? html`<h2>${t("計算の手順", "The steps")}</h2>
            <ol class="steps">
              ${steps.map((each) => step(t, each))}
            </ol>`
        : nothing
    }
    ${assumptionList(t, assumptions)}
  </section>`;
}
