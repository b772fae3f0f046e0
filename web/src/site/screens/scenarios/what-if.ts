// Sliders, and what they do to the current plan's year and to the ranking.
import type { RankedTotals, WhatIf, WhatIfResult } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { signedYen, yen } from "../../../shared/format.js";
import { total } from "../../../shared/lines.js";
import { notice } from "../../../shared/notices.js";
import type { Problem } from "../../../shared/outcome.js";
import { action, button, fold } from "../../../shared/widgets.js";
import { lengthOf, type Basis } from "./basis.js";
import { caveats, leftBehind, rangeText } from "./caveats.js";
import { capNote, monthsChart, monthsSheet, peakCard } from "./effects.js";
import { differenceTable } from "./groups.js";
import { leversFor, whatIfOf, type Lever } from "./levers.js";
import { keyOf, type Page } from "./page.js";
import { compareRequest, leading, standings } from "./plans.js";
import type { Screen } from "./screen.js";
import { csvButton } from "./sheet.js";
import { movedTo, slider } from "./slider.js";
import { cheapest, standing } from "./standing.js";

const FIRST_PLANS = 5;

function rankingWith(page: Page, basis: Basis, name: string, whatIf?: WhatIf): RankedTotals[] {
  const request = { ...compareRequest(page, basis), whatIf, detail: "totals" as const };
  const { value } = page.askAtRest(name, request, (each) => page.store.engine.compare(each));
  const { ranked, outdated } = standings(value?.ranking ?? []);
  return [...ranked, ...outdated];
}

function headline(
  page: Page,
  basis: Basis,
  result: WhatIfResult | undefined,
  plans: readonly RankedTotals[],
): TemplateResult {
  const { t } = page;
  const length = lengthOf(page, basis);
  const { difference, after } = result ?? {};
  let detail = t("入力内容をお確かめください", "Please check the inputs");
  const unmoved = after?.assumptions.some(({ code }) => code === "no-fuel-formula");
  if (difference?.direction === "same") detail = t("今のままと同じ金額です", "The same as now");
  else if (difference) {
    const [change, monthly] = [signedYen(t, difference.total), signedYen(t, difference.monthlyAverage)];
    detail = t(`今のままより ${change}（月 ${monthly}）`, `${change} on now (${monthly} a month)`);
  }
  if (unmoved) detail = t("燃料価格の影響は含みません（算定式が不明）", "Without fuel prices: no formula is known");
  const old = after && !after.pricesCurrent ? t("・単価は未確認", ", prices not confirmed") : "";
  return total(t, {
    label: t(`この条件での${length}の電気代（試算${old}）`, `Your plan for ${length}, so changed${old}`),
    yen: after?.total,
    detail: html`<p>${detail}</p>
      ${cheapest(page, plans)}`,
  });
}

function control(page: Page, lever: Lever, problem: Problem | undefined, cap: string | undefined): unknown {
  const { fields = [], title, defaults } = lever;
  const note = lever.note ?? (lever.slider?.path === "/prices/fuelPercent" && cap);
  const inputs = fields.length > 0 && page.form("what-if", fields, problem, defaults);
  const below = [note && html`<p class="hint">${note}</p>`, inputs && (title ? fold(title, inputs) : inputs)].filter(
    Boolean,
  );
  if (!lever.slider) return html`<div class="stack">${below}</div>`;
  const spec = { ...lever.slider, below: below.length > 0 ? below : undefined };
  return slider(spec, page.store.values("what-if"), (changes) => page.set("what-if", changes));
}

function controls(page: Page, levers: readonly Lever[], problem: Problem | undefined, result?: WhatIfResult) {
  const { t, store } = page;
  const cap = result && capNote(t, result, store.plan);
  return html`<section class="card levers">
    <div class="card-head">
      <h2>${t("条件を動かす", "Change something")}</h2>
      ${button(t("元に戻す", "Reset"), () => store.setValues("what-if", {}), { kind: "quiet", id: "reset" })}
    </div>
    ${repeat(
      levers,
      (lever) => lever.slider?.path,
      (lever) => control(page, lever, problem, cap),
    )}
    <div role="status">${problem ? notice("error", problem.message) : nothing}</div>
    <p class="no-print" ?hidden=${!store.shows("solar")}>
      ${action(t("太陽光・蓄電池の効果を試算する", "Try solar panels and a battery"), () => store.navigate("solar"))}
    </p>
  </section>`;
}

/** The changes in words, for the exported file. */
function changesMade(page: Page, levers: readonly Lever[]): string[] {
  const values = page.store.values("what-if");
  return levers.flatMap(({ slider: spec, fields = [], qualifies, defaults }) => {
    const stop = spec && movedTo(spec, values);
    const typed = (qualifies && !stop ? [] : fields).flatMap(({ path, label }) => {
      const text = values[path] ?? defaults?.[path];
      return text ? `${page.t(label)}: ${text}` : [];
    });
    return [...(stop ? [`${spec.label}: ${spec.text(stop)}`] : []), ...typed];
  });
}

function outcome(page: Page, result: WhatIfResult, changes: readonly string[]): TemplateResult {
  const { t } = page;
  const { before, after, difference } = result;
  const sheet = monthsSheet(t, result);
  const assumptions = [...after.assumptions, ...leftBehind(page)];
  const range = rangeText(t, after.range);
  return html`<section class="card outcome">
    <div>
      <h2>${t("今のプランはこう変わる", "What it does to your plan")}</h2>
      <p class="hint">
        ${yen(t, before.total)} → ${yen(t, after.total)}${range && t(`（目安 ${range}）`, ` (likely ${range})`)}
      </p>
    </div>
    ${difference.direction === "same" ? nothing : differenceTable(t, t("差の内訳", "Where it differs"), difference)}
    ${monthsChart(t, sheet)} ${caveats(t, assumptions)}
    ${csvButton(t, "what-if", sheet, [page.nameOf(page.current).full, ...changes, ...assumptions])}
  </section>`;
}

function rivals(page: Page, plans: readonly RankedTotals[]): unknown {
  if (plans.length < 2) return nothing;
  const row = (plan: RankedTotals) =>
    html`<li class="line standing" data-plan=${keyOf(plan)}>${standing(page, plan)}</li>`;
  return html`<section class="card rivals" aria-busy=${page.pace.doing !== undefined}>
    <h2>${page.t("この条件で安いプラン", "The cheapest plans, so changed")}</h2>
    <ul>
      ${leading(plans, FIRST_PLANS).map(row)}
    </ul>
  </section>`;
}

export const whatIfScreen: Screen = (page, basis) => {
  const { t, store } = page;
  const request = { ...page.current, ...basis.scenario };
  const { value: year, problem: refusal } = page.ask("year", request, (each) => store.engine.year(each));
  if (!year) return { problem: refusal };
  const others = rankingWith(page, basis, "rivals").flatMap((plan) => (plan.pricesCurrent && page.infoOf(plan)) || []);
  const levers = leversFor({ page, basis, year }, others);
  const whatIf = whatIfOf(levers, store.values("what-if"));
  const { value: result, problem } = page.ask("what-if", { ...request, whatIf }, (each) => store.engine.whatIf(each));
  const atLever = problem && { ...problem, path: problem.path.replace(/^\/whatIf/, "") };
  const plans = result ? rankingWith(page, basis, "rivals-changed", whatIf) : [];
  const results = result && [
    peakCard(t, result),
    outcome(page, result, changesMade(page, levers)),
    rivals(page, plans),
  ];
  return {
    content: html`<div class="what-if stack">
      ${headline(page, basis, result, plans)}
      <div class="columns">
        ${controls(page, levers, atLever, result)}
        <div class="stack">${results}</div>
      </div>
    </div>`,
  };
};
