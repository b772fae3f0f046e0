// Are panels and a battery worth it, and on which plan?
import type { WhatIfResult } from "denkidai/core";
import { html, noChange, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import type { View } from "../../view.js";
import { reveal } from "../bill/cautions.js";
import { basisOf, lengthOf, type Basis } from "../scenarios/basis.js";
import { conditions, refusalNotice } from "../scenarios/conditions.js";
import { Page } from "../scenarios/page.js";
import { compareRequest } from "../scenarios/plans.js";
import { cheapest } from "../scenarios/standing.js";
import "../scenarios/view.css";
import { total } from "../../../shared/lines.js";
import { notice } from "../../../shared/notices.js";
import type { Problem } from "../../../shared/outcome.js";
import { action } from "../../../shared/widgets.js";
import { chosenInWords, equipmentCard, EXPORT_PRICE, PRICE, questionOf } from "./equipment.js";
import { paybackCard, paybackInWords, returnsOf, type Returns } from "./payback.js";
import { Ranking, rankingCard } from "./ranking.js";
import { daysCard, savingRange, yearCard } from "./results.js";
import "./view.css";

/** Each line is always there, so that a slider does not move under the finger. */
function headline(page: Page, length: string, result?: WhatIfResult, returns?: Returns, plan?: unknown) {
  const { t } = page;
  const { direction, amount, netRange } = result?.difference ?? {};
  const [first, last] = [returns?.value?.years[0], returns?.value?.years.at(-1)];
  const when = first?.exportPrice === last?.exportPrice ? length : t(`最初の${length}`, `${length}, at first`);
  const old = result && !result.after.pricesCurrent ? t("・単価は未確認", ", prices not confirmed") : "";
  const ask = html`<button type="button" class="inline ask" @click=${() => reveal(PRICE.path)}>
    ${t("費用を入力して、回収年数を見る", "Type the price to see when it pays back")}
  </button>`;
  const likely = [
    netRange && t("目安 ", "Likely ") + savingRange(t, netRange),
    returns?.value && (returns.priced ? paybackInWords(t, returns.value) : ask),
  ];
  return total(t, {
    label:
      direction === "dearer"
        ? t(`${when}で増える負担（試算${old}）`, `You would pay more in ${when}${old}`)
        : t(`${when}でお得になる額（試算${old}）`, `You would save in ${when}${old}`),
    yen: amount,
    about: Boolean(amount),
    detail: likely.map((text) => html`<p>${text || nothing}</p>`).concat(html`<div>${plan}</div>`),
  });
}

/** What the figure cannot be read without. */
function cautions(page: Page, { after }: WhatIfResult): unknown {
  const { t } = page;
  const said = (code: string) => after.assumptions.find((each) => each.code === code)?.message;
  const unpriced = said("export-price-missing") ?? said("export-price-assumed");
  const notes = [said("panels-added"), said("battery-idle"), said("battery-rests")];
  const type = action(t("売電単価を入力する", "Type the selling price"), () => reveal(EXPORT_PRICE.path));
  return [
    unpriced && notice("warning", html`${unpriced}${type}`),
    ...notes.map((text) => text && notice("info", text)),
  ].filter(Boolean);
}

function refusal(page: Page, basis: Basis, problem: Problem): TemplateResult {
  if (!/^\/(whatIf|feedIn|contract\/exportPrice)/.test(problem.path)) return refusalNotice(page, basis, problem);
  const remedy = action(page.t("入力を確かめる", "Check the input"), () => reveal(problem.path));
  return html`<div role="status">${notice("error", html`${problem.message}${remedy}`)}</div>`;
}

function screen(page: Page, ranking: Ranking): TemplateResult {
  const { t, store } = page;
  const basis = basisOf(page);
  const length = lengthOf(page, basis);
  const question = questionOf(page, basis);
  const request = { ...page.current, ...basis.scenario, ...question };
  const { value: result, problem } = basis.problem
    ? { value: undefined, problem: basis.problem }
    : page.ask("what-if", request, (each) => store.engine.whatIf(each));
  const chosen = chosenInWords(page, basis);
  const { solar, battery } = question.whatIf;
  const returns = result && (solar ?? battery) ? returnsOf(page, request) : undefined;
  ranking.follow(result && chosen.length > 0 ? { ...compareRequest(page, basis), ...question } : undefined);
  const plan =
    ranking.progress === undefined ? cheapest(page, ranking.plans) : t("プランを比較中…", "Comparing plans…");
  return html`${conditions(page, basis, problem)}
    <div class="what-if solar stack">
      ${headline(page, length, result, returns, plan)}
      <div class="columns">
        <div class="stack">
          ${equipmentCard(page, basis, problem)}
          ${problem ? refusal(page, basis, problem) : result && cautions(page, result)}
        </div>
        ${result ? yearCard(page, result, length, chosen) : nothing}
      </div>
      ${result ? daysCard(t, result) : nothing}
      <div class="columns">${returns ? paybackCard(page, returns) : nothing} ${rankingCard(page, ranking, length)}</div>
    </div>`;
}

export default function createView(store: Store): View {
  const page = new Page(store);
  const ranking = new Ranking(page);
  const render = () => {
    const { doing, listener } = page.pace;
    const typing = doing === "typing";
    return html`<div
      class="stack screen"
      aria-busy=${typing}
      @keydown=${listener}
      @keyup=${listener}
      @input=${listener}
    >
      ${typing ? noChange : screen(page, ranking)}
    </div>`;
  };
  return { render };
}
