// Which plan is cheapest, by how much and why, and which plans could not be compared.
import type { Assumption, Comparison, Excluded, Ranked, RankedTotals } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { action, reveal } from "../bill/cautions.js";
import { needOf } from "../bill/examples.js";
import { AREAS } from "../shared/areas.js";
import { date, signedYen, span, yen } from "../shared/format.js";
import { facts, total } from "../shared/lines.js";
import { assumptionList, notice } from "../shared/notices.js";
import { lengthOf, otherSizeFields, priceFields, type Basis } from "./basis.js";
import { caveats, leftBehind, rangeText, yearDetail } from "./caveats.js";
import { contractPower } from "./contract-power.js";
import { crossing } from "./crossing.js";
import { differenceTable, groupColumns } from "./groups.js";
import { more, type Page } from "./page.js";
import { compareRequest, keyOf, leading, offered, standings, type Standings } from "./plans.js";
import type { Screen } from "./screen.js";
import { csvButton, type Sheet } from "./sheet.js";

const FIRST_PLANS = 10;

/** A condition of the plan that the customer does not meet already by being on theirs. */
function newCondition(page: Page, plan: RankedTotals): string {
  const text = page.t(page.infoOf(plan)?.condition ?? "");
  return text === page.t(page.store.plan.condition ?? "") ? "" : text;
}

function headline(page: Page, basis: Basis, { ranked, own }: Standings<Ranked>): TemplateResult {
  const { t } = page;
  const length = lengthOf(page, basis);
  const [best] = ranked;
  const cost = (plan: Ranked) => {
    const range = rangeText(t, plan.range);
    return (
      t(`合計 ${yen(t, plan.total)}`, `${yen(t, plan.total)} in ${length}`) +
      (range && t(`（目安 ${range}）`, ` (likely ${range})`))
    );
  };
  if (best && own?.pricesCurrent && best.difference?.direction === "cheaper") {
    const only = newCondition(page, best);
    const condition = only && html`<p>${t("加入条件：", "Only for: ")}${only}</p>`;
    return total(t, {
      label: t(
        `最安の ${page.nameOf(best).full} なら、${length}で`,
        `The cheapest, ${page.nameOf(best).full}, costs in ${length}`,
      ),
      yen: best.difference.amount,
      per: t(" 安い", " less"),
      detail: html`<p>${t("今のプランとの差（試算）", "than your plan, as estimated")}</p>
        <p>${cost(best)}</p>
        ${condition}`,
    });
  }
  if (own?.pricesCurrent && ranked.length > 1) {
    const label = t(`比べた${ranked.length}プランの中では`, `Of the ${ranked.length} plans compared`);
    return total(t, { label, text: t("今のプランが最安です", "Yours is the cheapest"), detail: cost(own) });
  }
  const shown = own?.pricesCurrent ? own : (best ?? own);
  const name = shown && page.nameOf(shown).full;
  const label = shown?.current
    ? t(`今のプランの${length}の電気代（試算）`, `Your plan, estimated for ${length}`)
    : t(`単価を確認できた中で最安：${name ?? "—"}`, `Cheapest with known prices: ${name ?? "—"}`);
  return total(t, { label, yen: shown?.total, detail: shown && yearDetail(t, shown) });
}

function cautions(page: Page, { ranked, own }: Standings<Ranked>): unknown {
  const { t, store } = page;
  const enter = action(t("プランの単価を登録する", "Enter a plan's prices"), () => store.navigate("own-plan"));
  if (own && !own.pricesCurrent) {
    const text = t(
      "今のプランは、この期間の単価を確認できていません。ほかのプランとの差は参考です。",
      "Your plan's prices are not known for this period, so its differences from other plans are only a guide.",
    );
    return notice("warning", html`${text}${enter}`);
  }
  if (ranked.length > 1 && (store.plan.purpose === "temporary" || store.plan.purpose === "standby")) {
    const text = t(
      "今のプランは臨時・補給用です。常時使用のプランとの比較は参考です。",
      "Your plan is for temporary or standby supply. Plans for ordinary supply are shown only as a guide.",
    );
    return notice("warning", text);
  }
  const text = t(
    "単価を確認できたほかのプランがありません。気になるプランは、単価を登録すると比べられます。",
    "No other plan here has prices known for this period. Enter the prices of one to compare it.",
  );
  return own && ranked.length === 1 ? notice("info", html`${text}${enter}`) : nothing;
}

/** A plan's place, name, total and difference from the current plan. */
export function standing(page: Page, plan: RankedTotals): TemplateResult {
  const { t, store } = page;
  const names = page.nameOf(plan);
  const badge = (shown: unknown, text: string, tone = "") =>
    shown ? html`<span class="badge ${tone}">${text}</span> ` : "";
  const { difference } = plan;
  return html`<span class="place">${plan.pricesCurrent ? plan.rank : "–"}</span>
    <span class="line-label">
      <small>${names.company}</small>${names.plan}
      ${badge(plan.current, t("今のプラン", "Your plan"))}${badge(store.library.isOwn(plan.tariff), t("登録した単価", "Your prices"))}${badge(
        !plan.pricesCurrent,
        t("旧単価", "Old prices"),
        "warning",
      )}${badge(newCondition(page, plan), t("加入条件あり", "Conditions"), "warning")}
    </span>
    <span class="line-amount">
      ${yen(t, plan.total)}
      ${
        difference && !plan.current
          ? html`<small class=${plan.pricesCurrent ? difference.direction : ""}
              >${signedYen(t, difference.total)}</small
            >`
          : nothing
      }
    </span>`;
}

function planList(page: Page, plans: readonly Ranked[], general: readonly Assumption[]): TemplateResult {
  const { t } = page;
  const isNew = ({ message }: Assumption) => general.every((each) => each.message !== message);
  const item = (plan: Ranked) =>
    html`<details class="line standing" data-plan=${keyOf(plan)}>
      <summary>${standing(page, plan)}</summary>
      <div class="stack">
        ${plan.difference && !plan.current ? differenceTable(t, page.nameOf(plan).full, plan.difference) : nothing}
        ${facts([
          [t("1か月あたり", "Monthly average"), yen(t, plan.monthlyAverage)],
          [t("試算の幅", "Likely range"), rangeText(t, plan.range)],
          [t("加入条件", "Only for"), plan.condition && t(plan.condition)],
          [t("単価の確認期限", "Prices known until"), plan.pricesCurrent ? "" : date(t, plan.pricesKnownUntil)],
        ])}
        ${assumptionList(t, plan.assumptions.filter(isNew))}
      </div>
    </details>`;
  const first = leading(plans, FIRST_PLANS);
  const rest = plans.filter((plan) => !first.includes(plan));
  const title = t(`ほかの${rest.length}プラン`, `${rest.length} more`);
  return html`<div>
    ${repeat(first, keyOf, item)}${rest.length > 0 ? more(title, html`<div>${repeat(rest, keyOf, item)}</div>`) : nothing}
  </div>`;
}

/** The core compares one area, so it does not hear of the user's own plans elsewhere. */
function leftOut(page: Page, { excluded }: Comparison): Excluded[] {
  const { t, store } = page;
  const elsewhere = store.tariffs.filter(({ id, area }) => store.library.isOwn(id) && area !== store.tariff.area);
  const own = elsewhere.flatMap(({ id, area, plans }) => {
    const message = t(`${t(AREAS[area])}エリアのプランです。`, `The plan is for the ${t(AREAS[area])} area.`);
    return plans.map((plan) => ({ tariff: id, plan: plan.id, reason: "area", message }));
  });
  return [...own, ...offered(page, excluded)];
}

/** Leads to the condition that would bring a plan in, where there is one. */
function remedy(page: Page, excluded: Excluded): unknown {
  const plan = page.infoOf(excluded);
  const spot = excluded.reason === "missing-price" && plan && needOf(plan, "usage.intervals");
  const [field] = spot ? priceFields(page) : excluded.reason === "invalid-request" ? otherSizeFields(page) : [];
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
  ${others.length > 0 ? more(title, list(others), "left-out") : nothing}`;
}

function sheetOf(page: Page, plans: readonly Ranked[], excluded: readonly Excluded[]): Sheet<Excluded | Ranked> {
  const { t } = page;
  const unit = t("円", "yen");
  const rows = [...plans, ...excluded];
  const billed = (row: Excluded | Ranked) => ("total" in row ? row : undefined);
  const remark = (row: Excluded | Ranked) => {
    if (!("total" in row)) return t("対象外：", "Left out: ") + (row.message ?? row.reason);
    const old =
      !row.pricesCurrent && t(`旧単価（${row.pricesKnownUntil}まで）`, `Old prices (until ${row.pricesKnownUntil})`);
    return [row.current && t("今のプラン", "Your plan"), old, row.condition && t(row.condition)]
      .filter(Boolean)
      .join(" / ");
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
      ...groupColumns(t, rows, (row) => billed(row)?.difference?.groups, t("差：", "Difference: ")),
      { label: t("幅の下限", "Low"), unit, cell: (row) => billed(row)?.range?.low },
      { label: t("幅の上限", "High"), unit, cell: (row) => billed(row)?.range?.high },
      { label: t("備考", "Remarks"), cell: remark },
    ],
  };
}

function rankingCard(page: Page, basis: Basis, comparison: Comparison, plans: Standings<Ranked>): TemplateResult {
  const { t, store } = page;
  const { ranked, outdated, own } = plans;
  const general = [...comparison.assumptions, ...(own?.assumptions ?? []), ...leftBehind(page)];
  const excluded = leftOut(page, comparison);
  const area = t(AREAS[store.tariff.area]);
  const all = [...ranked, ...outdated];
  const notes = [span(t, comparison.period), ...general, ...all.flatMap(({ assumptions }) => assumptions)];
  const old = html`<div>
      <h3>${t("参考：単価が古いプラン", "For reference: plans with old prices")}</h3>
      <p class="hint">
        ${t(
          "この期間の単価を確認できないため、順位を付けていません。その後に値上げされていることがあります。",
          "Their prices are not known for this period and may have risen since, so they get no rank.",
        )}
      </p>
    </div>
    ${planList(page, outdated, general)}`;
  return html`<section class="card ranking">
    <div>
      <h2>${t(`${area}エリアのプラン（安い順）`, `Plans in ${area}, cheapest first`)}</h2>
      <p class="hint">
        ${t(
          `${lengthOf(page, basis)}の合計と、今のプランとの差。収録しているプランだけの比較です。`,
          `The total for ${lengthOf(page, basis)}, and the difference from your plan. Only the plans on hand are compared.`,
        )}
      </p>
    </div>
    ${ranked.length > 0 ? planList(page, ranked, general) : nothing} ${outdated.length > 0 ? old : nothing}
    ${leftOutList(page, excluded)} ${caveats(t, general)} ${csvButton(t, "plans", sheetOf(page, all, excluded), notes)}
  </section>`;
}

export const rankingScreen: Screen = (page, basis) => {
  const { engine } = page.store;
  const { value, problem } = page.ask("compare", compareRequest(page, basis), (request) => engine.compare(request));
  if (!value) return { problem };
  const plans = standings(page, value.ranking);
  const unbilled = value.excluded.find((plan) => keyOf(plan) === keyOf(page.current));
  return {
    problem: unbilled && { code: unbilled.reason, path: "", message: unbilled.message ?? unbilled.reason },
    content: html`${headline(page, basis, plans)}${cautions(page, plans)}
      <div class="columns">
        <div class="stack">${rankingCard(page, basis, value, plans)}${contractPower(page, basis)}</div>
        ${crossing(page, basis, plans)}
      </div>`,
  };
};
