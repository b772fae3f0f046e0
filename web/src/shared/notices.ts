import { html, nothing, type TemplateResult } from "lit";
import type { Assumption, Label } from "denkidai/core";
import { withDates } from "./format.js";
import type { Translate } from "./language.js";
import type { Problem } from "./outcome.js";

export type Tone = "info" | "good" | "warning" | "error";

export function notice(tone: Tone, content: unknown): TemplateResult {
  return html`<div class="notice ${tone}">${content}</div>`;
}

/** With `file`, it names the file and the place in it. */
export function problemNotice(t: Translate, problem: Problem, file?: string): TemplateResult {
  if (file === undefined) return notice("error", problem.message);
  return notice(
    "error",
    html`<strong>${t(`「${file}」を読み込めませんでした`, `Could not load “${file}”`)}</strong>
      <p>${problem.message}</p>
      ${problem.path ? html`<p>${t("場所：", "Place: ")}<code>${problem.path}</code></p>` : nothing}`,
  );
}

/** Everything that the core guessed or carried forward, each message once. */
export function assumptionList(t: Translate, assumptions: readonly Assumption[]): TemplateResult | typeof nothing {
  const codes = new Map(assumptions.map(({ code, message }) => [message ?? code, code]));
  if (codes.size === 0) return nothing;
  return html`<div class="assumptions">
    <p class="assumptions-title">${t("この試算の前提", "What this estimate assumes")}</p>
    <ul>
      ${[...codes].map(([message, code]) => html`<li data-code=${code}>${withDates(t, message)}</li>`)}
    </ul>
  </div>`;
}

/** A retailer's own site is an official one. */
export function disclaimer(t: Translate, official = false): string {
  if (official) {
    return t(
      "表示する金額は試算です。実際のご請求額は、検針票や請求書でお確かめください。",
      "The amounts are estimates. Your own bill has the amount due.",
    );
  }
  return t(
    "表示する金額は試算です。電力会社の公式サービスではありません。実際のご請求額は、検針票や請求書でお確かめください。",
    "The amounts are estimates. This is not an official service of any utility; your own bill has the amount due.",
  );
}

/** Only a web address may become a link, so that a tariff file cannot run script. */
export const webAddress = (url: string | undefined): string | undefined =>
  url && /^https?:\/\//i.test(url) ? url : undefined;

export function sourceLink(t: Translate, source: { title: Label | string; url?: string }): TemplateResult {
  if (!webAddress(source.url)) return html`${t(source.title)}`;
  return html`<a href=${source.url} target="_blank" rel="noopener noreferrer">${t(source.title)}</a>`;
}
