// What the element shows: loading, a failure, or the form and its quote.
import { html, nothing, type TemplateResult } from "lit";
import { guide } from "../bill/guide.js";
import { form, type FormValues } from "../shared/form.js";
import type { Translate } from "../shared/language.js";
import { notice } from "../shared/notices.js";
import type { Calculation } from "./inputs.js";
import { breakdown, fold, headline, sideBySide, smallPrint, verdict } from "./result.js";

export function loadingView(t: Translate): TemplateResult {
  return html`<p class="hint" role="status">${t("料金の試算を読み込んでいます…", "Loading the estimate…")}</p>`;
}

export function failureView(t: Translate, retry: () => void): TemplateResult {
  const text = t(
    "料金の試算を読み込めませんでした。お手続きは、試算なしでこのまま続けられます。",
    "The estimate could not be loaded. You can carry on without it.",
  );
  return html`<div role="alert">${notice("warning", text)}</div>
    <div class="actions">
      <button type="button" class="button" @click=${retry}>${t("もう一度読み込む", "Try again")}</button>
    </div>`;
}

export function quoteView(
  t: Translate,
  { fields, values, quote: { value: quote, problem }, example }: Calculation,
  { disabled, onChange }: { disabled: boolean; onChange: (values: FormValues) => void },
): TemplateResult {
  const invitation = t("お手元の検針票の数字に書き換えてください。", "Replace these figures with those on your bill.");
  return html`<p class="hint">${invitation}</p>
    <fieldset class="inputs stack" ?disabled=${disabled} aria-label=${t("試算の条件", "Inputs")}>
      ${form(t, { id: "quote", fields, values, problem, onChange })}
    </fieldset>
    ${headline(t, quote)}
    <div class="stack" aria-live="polite">${quote ? verdict(t, quote, example) : nothing}</div>
    <div class="folds">
      ${fold(t("検針票のどこを見ればいい？", "Where is this on my bill?"), guide(t))}
      ${quote ? fold(t("料金の内訳", "What makes up the price"), [sideBySide(t, quote), breakdown(t, quote)]) : nothing}
    </div>
    ${quote ? smallPrint(t, quote) : nothing}`;
}
