// What the element shows: loading, a failure, or the form and its quote.
import { html, nothing, type TemplateResult } from "lit";
import { guide } from "../shared/guide.js";
import type { Field, FormValues } from "../shared/form-model.js";
import { form } from "../shared/form.js";
import { date, month } from "../shared/format.js";
import type { Translate } from "../shared/language.js";
import { notice } from "../shared/notices.js";
import { printedUnitForm } from "../shared/printed-unit.js";
import { IMPLAUSIBLE, type Calculation } from "./inputs.js";
import { nameOf, type ListedPlan } from "../shared/quote-request.js";
import { breakdown, headline, sideBySide, smallPrint, verdict } from "../shared/quote-result.js";
import { button, fold } from "../shared/widgets.js";
import { lacksUnit } from "./units.js";

export function loadingView(t: Translate): TemplateResult {
  return html`<p class="hint" role="status">${t("料金の試算を読み込んでいます…", "Loading the estimate…")}</p>`;
}

export function failureView(t: Translate, retry: () => void): TemplateResult {
  const text = t(
    "料金の試算を読み込めませんでした。お手続きは、試算なしでこのまま続けられます。",
    "The estimate could not be loaded. You can carry on without it.",
  );
  return html`<div role="alert">${notice("warning", text)}</div>
    <div class="actions">${button(t("もう一度読み込む", "Try again"), retry)}</div>`;
}

function checkedOn(t: Translate, plans: readonly ListedPlan[]): TemplateResult {
  const days = plans.map((each) => `${nameOf(t, each)} ${date(t, each.plan.confirmed ?? each.tariff.checked)}`);
  return html`<p class="hint checked">${t("単価の確認日：", "Prices last checked: ")}${days.join(t("、", "; "))}</p>`;
}

function sources(t: Translate, plans: readonly ListedPlan[]): unknown {
  const credits = new Set(plans.flatMap(({ tariff }) => (tariff.credit ? t(tariff.credit) : [])));
  const lines = [...credits].map((credit) => html`<p class="hint">${credit}</p>`);
  return lines.length > 0 ? fold(t("単価の出典", "Where the prices come from"), lines) : nothing;
}

export function quoteView(
  t: Translate,
  { fields, unitQuestions, engine, values, plans, quote: { value: quote, problem } }: Calculation,
  { disabled, onChange }: { disabled: boolean; onChange: (values: FormValues) => void },
): TemplateResult {
  const invitation = t("お手元の検針票の数字に書き換えてください。", "Replace these figures with those on your bill.");
  const example = plans.some(({ tariff }) => tariff.example);
  const inUnits = problem?.path.startsWith("/unit/");
  const needsUnit = lacksUnit(problem);
  const why = needsUnit
    ? t(
        "試算には、検針票やお知らせの燃料費調整単価が必要です。",
        "The estimate needs the fuel adjustment unit price from a bill or a notice.",
      )
    : t(
        "検針票やお知らせに燃料費調整単価があれば、入力すると正確に計算できます（任意）。",
        "If a bill or a notice gives the fuel adjustment unit price, type it for an exact figure (optional).",
      );
  const unitForm = (question: Calculation["unitQuestions"][number]) => {
    const own = problem?.path.startsWith(`${question.base}/`) ? problem : undefined;
    const title =
      nameOf(t, question.listed) + t(`：${month(t, question.billingMonth)}分`, `: ${month(t, question.billingMonth)}`);
    const draw = (each: Field[]) => form(t, { id: "quote", fields: each, values, problem: own, onChange });
    return html`<div class="stack" role="group" aria-label=${title}>
      <p><strong>${title}</strong></p>
      ${printedUnitForm(t, { ...question, engine: () => engine, values, onChange, draw })}
    </div>`;
  };
  const units = html`<fieldset class="inputs units stack" ?disabled=${disabled}>
    <legend class="hint">${why}</legend>
    ${unitQuestions.map(unitForm)}
  </fieldset>`;
  return html`<p class="hint">${invitation}</p>
    <fieldset class="inputs stack" ?disabled=${disabled} aria-label=${t("試算の条件", "Inputs")}>
      ${form(t, { id: "quote", fields, values, problem: inUnits || needsUnit ? undefined : problem, onChange })}
    </fieldset>
    ${problem?.code === IMPLAUSIBLE ? nothing : headline(t, quote)}
    <div class="stack" aria-live="polite">${quote ? verdict(t, quote, example) : nothing}</div>
    ${unitQuestions.length > 0 ? units : nothing}
    <div class="folds">
      ${fold(t("検針票のどこを見ればいい？", "Where is this on my bill?"), guide(t))}
      ${quote ? fold(t("料金の内訳", "What makes up the price"), [sideBySide(t, quote), breakdown(t, quote)]) : nothing}
      ${quote ? sources(t, plans) : nothing}
    </div>
    ${quote ? [smallPrint(t, quote), checkedOn(t, plans)] : nothing}`;
}
