// The plans of an area, cheapest first, and those that could not be compared.
import { AREAS, type Assumption, type Comparison, type Excluded, type PlanId, type Ranked } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { reveal } from "../bill/cautions.js";
import { needOf } from "../../../shared/examples.js";
import { span } from "../../../shared/format.js";
import { notice } from "../../../shared/notices.js";
import { action, fold } from "../../../shared/widgets.js";
import { lengthOf, otherSizeFields, priceFields, type Basis } from "./basis.js";
import { caveats, leftBehind } from "./caveats.js";
import { crossing } from "./crossing.js";
import { groupColumns } from "./groups.js";
import { keyOf, type Page } from "./page.js";
import { comparison, leading, namedIn, standings, type Standings } from "./plans.js";
import { limitsNote, limitsOf } from "./ranking-limits.js";
import type { Screen } from "./screen.js";
import { csvButton, type Sheet } from "./sheet.js";
import { marksOf, remarksOf, scaleOf, standingRow } from "./standing.js";
import { unitForm } from "./units.js";
import { headline } from "./verdict.js";

const FIRST_PLANS = 5;

function planList(page: Page, plans: readonly Ranked[], general: readonly Assumption[], also?: PlanId) {
  const first = leading(plans, FIRST_PLANS, also);
  const rest = plans.filter((plan) => !first.includes(plan));
  const rows = (some: readonly Ranked[]) =>
    repeat(some, keyOf, (plan) => standingRow(page, plan, general, scaleOf(some)));
  const title = page.t(`ほかの${rest.length}プラン`, `${rest.length} more`);
  return html`<div>${rows(first)}${rest.length > 0 ? fold(title, html`<div>${rows(rest)}</div>`) : nothing}</div>`;
}

/** They are folded away, unless the customer's own plan is among them. */
function oldPlans(page: Page, plans: readonly Ranked[], general: readonly Assumption[]): TemplateResult {
  const { t } = page;
  return html`<details class="more" data-section="old" ?open=${plans.some(({ current }) => current)}>
    <summary>${t(`参考：単価が古いプラン（${plans.length}件）`, `Plans with old prices (${plans.length})`)}</summary>
    <p class="hint">
      ${t(
        "この期間の単価を確認できないため、順位を付けていません。その後に値上げされていることがあります。",
        "Their prices are not known for this period and may have risen since, so they get no rank.",
      )}
    </p>
    ${planList(page, plans, general)}
  </details>`;
}

/** The core compares one area, so it does not hear of the user's own plans elsewhere. */
function leftOut(page: Page, { excluded }: Comparison): Excluded[] {
  const { t, store } = page;
  const own = store.tariffs
    .filter(({ id }) => store.library.isOwn(id))
    .flatMap(({ id, plans }) =>
      plans
        .filter(({ area }) => area !== page.area)
        .map(({ id: plan, area }) => {
          const message = t(`${t(AREAS[area])}エリアのプランです。`, `The plan is for the ${t(AREAS[area])} area.`);
          return { tariff: id, plan, reason: "area", message };
        }),
    );
  return [...own, ...excluded];
}

/** Leads to the condition that would bring a plan in, where there is one. */
function remedy(page: Page, excluded: Excluded): unknown {
  const plan = page.infoOf(excluded);
  const spot = excluded.reason === "missing-price" && plan && needOf(plan, "usage.intervals");
  const [field] = spot ? priceFields(page) : excluded.needs === "contract-size" ? otherSizeFields(page) : [];
  return field && action(page.t("入力する", "Enter it"), () => reveal(field.path));
}

function leftOutList(page: Page, excluded: readonly Excluded[]): unknown {
  const { t, store } = page;
  const item = (plan: Excluded) =>
    html`<li data-excluded=${keyOf(plan)}>
      ${page.nameOf(plan).full} <span class="hint">${plan.message}${remedy(page, plan)}</span>
    </li>`;
  const list = (plans: readonly Excluded[]) =>
    html`<ul class="left-out">
      ${plans.map(item)}
    </ul>`;
  // Someone who has entered a plan looks for it, so its absence is explained without a tap.
  const own = excluded.filter(({ tariff }) => store.library.isOwn(tariff));
  const others = excluded.filter((plan) => !own.includes(plan));
  const ownTitle = t("登録したプランのうち、比べられなかったもの", "Your own plans that could not be compared");
  const title = t(`対象外のプランと理由（${others.length}件）`, `Plans left out, and why (${others.length})`);
  return html`${own.length > 0 ? notice("warning", html`<strong>${ownTitle}</strong>${list(own)}`) : nothing}
  ${others.length > 0 ? fold(title, list(others), "left-out") : nothing}`;
}

function sheetOf(page: Page, rows: readonly (Excluded | Ranked)[]): Sheet<Excluded | Ranked> {
  const { t } = page;
  const unit = t("円", "yen");
  const billed = (row: Excluded | Ranked) => ("total" in row ? row : undefined);
  const remark = (row: Excluded | Ranked) => {
    if (!("total" in row)) return t("対象外：", "Left out: ") + (row.message ?? row.reason);
    const marks = marksOf(page, row).map(({ text }) => text);
    return [...marks, ...remarksOf(page, row), ...(row.condition ? [t(row.condition)] : [])].join(" / ");
  };
  return {
    title: t("プランの比較", "The ranking"),
    rows,
    columns: [
      { label: t("順位", "Rank"), cell: (row) => (billed(row)?.pricesCurrent ? billed(row)?.rank : "") },
      { label: t("電力会社", "Company"), cell: (row) => page.nameOf(row).company },
      { label: t("プラン", "Plan"), cell: (row) => page.nameOf(row).plan },
      { label: t("合計", "Total"), unit, cell: (row) => billed(row)?.total },
      { label: t("今のプランとの差", "Difference"), unit, cell: (row) => billed(row)?.difference?.total },
      ...(rows.some((row) => billed(row)?.net !== undefined)
        ? [
            {
              label: t("売電を差し引いた額", "Net of energy sold"),
              unit,
              cell: (row: Excluded | Ranked) => billed(row)?.net,
            },
          ]
        : []),
      ...groupColumns(t, rows, (row) => billed(row)?.difference?.groups, t("差：", "Difference: ")),
      { label: t("幅の下限", "Low"), unit, cell: (row) => billed(row)?.range?.low },
      { label: t("幅の上限", "High"), unit, cell: (row) => billed(row)?.range?.high },
      { label: t("燃料5割高の合計", "If fuel rose by half"), unit, cell: (row) => billed(row)?.totalIfFuelRises },
      { label: t("単価の確認日", "Prices checked on"), cell: (row) => billed(row)?.confirmed },
      { label: t("備考", "Remarks"), cell: remark },
    ],
  };
}

function rankingCard(page: Page, basis: Basis, result: Comparison, plans: Standings<Ranked>): TemplateResult {
  const { t } = page;
  const { ranked, outdated, own } = plans;
  const general = [...result.assumptions, ...(own?.assumptions ?? []), ...leftBehind(page)];
  const excluded = leftOut(page, result);
  const area = t(AREAS[page.area]);
  const all = [...ranked, ...outdated];
  const limits = limitsOf(page, all);
  const notes = [span(t, result.period), ...limits, ...general, ...all.flatMap(({ assumptions }) => assumptions)];
  const length = lengthOf(page, basis);
  const sold = all.some(({ net }) => net !== undefined) ? t("売電額を引いた", " and net of the energy sold") : "";
  const base = result.paid === undefined ? t("今のプラン", "your plan") : t("お支払額", "what you paid");
  const legend = t(
    `${sold}${length}の、${base}との差。横線は見込みの幅です。`,
    `The difference from ${base} in ${length}${sold}. The thin line is its likely range.`,
  );
  const basics = html`${limitsNote(limits)} ${caveats(t, general)}
  ${csvButton(t, "plans", sheetOf(page, [...all, ...excluded]), notes)}`;
  return html`<section class="card ranking">
    <div>
      <h2>${t(`${area}エリアのプラン（安い順）`, `Plans in ${area}, cheapest first`)}</h2>
      <p class="hint">${legend}</p>
    </div>
    <div>
      ${ranked.length > 0 ? planList(page, ranked, general, namedIn(result)) : nothing} ${unitForm(page, all)}
      ${crossing(page, basis, plans)} ${outdated.length > 0 ? oldPlans(page, outdated, general) : nothing}
      ${leftOutList(page, excluded)}
      ${fold(t("この比較の範囲と前提", "What this comparison covers and assumes"), basics, "limits")}
    </div>
  </section>`;
}

/** The ways to pay less besides switching. */
function otherWays(page: Page): TemplateResult {
  const { t, store } = page;
  const way = (title: string, hint: string, act: () => void) =>
    html`<li>${action(title, act)}<span class="hint">${hint}</span></li>`;
  const whatIf = () => page.set("scenarios", { "/screen": "what-if" });
  return html`<section class="card other-ways no-print">
    <h2>${t("切り替えのほかに", "Besides switching")}</h2>
    <ul class="left-out">
      ${store.shows("solar") ? way(t("太陽光・蓄電池を付けたら", "Solar panels and a battery"), t("安くなる額と、元が取れる年数", "What they save, and when they pay back"), () => store.navigate("solar")) : nothing}
      ${way(t("契約や使い方を変えたら", "Another contract or usage"), t("アンペアを下げる、使う時間をずらす", "Fewer amperes, or other hours of use"), whatIf)}
    </ul>
  </section>`;
}

export const rankingScreen: Screen = (page, basis) => {
  const { value, problem } = comparison(page, basis);
  if (!value) return { problem };
  const plans = standings(value.ranking);
  const unbilled = value.excluded.find((plan) => keyOf(plan) === keyOf(page.current));
  return {
    problem: unbilled && { code: unbilled.reason, path: "", message: unbilled.message ?? unbilled.reason },
    content: html`<div class="columns">
      <div class="stack">${headline(page, basis, value, plans.own)}${rankingCard(page, basis, value, plans)}</div>
      ${otherWays(page)}
    </div>`,
  };
};
