// One plan in a ranking: its place and total, what a price table does not show, and the details behind them.
import type { Assumption, CancellationFee, Range, Ranked, RankedTotals } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { action } from "../bill/cautions.js";
import { date, decimal, signedYen, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";
import { assumptionList, sourceLink } from "../../../shared/notices.js";
import { rangeText } from "./caveats.js";
import { differenceTable } from "./groups.js";
import { keyOf, type Page } from "./page.js";
import { takenBundles } from "./plans.js";
import { askForUnit, hasUnit } from "./units.js";

/** A condition of the plan that the customer does not meet already by being on theirs. */
export function newCondition(page: Page, plan: RankedTotals): string {
  const text = page.t(page.infoOf(plan)?.condition ?? "");
  return text === page.t(page.store.plan.condition ?? "") ? "" : text;
}

export const gapText = (t: Translate, range: Range | undefined): string =>
  range && range.low !== range.high ? `${signedYen(t, range.low)}${t("〜", " to ")}${signedYen(t, range.high)}` : "";

export const feeText = (t: Translate, { amount, when }: CancellationFee): string =>
  yen(t, amount) + (when ? t(`（${when.ja}）`, ` (${when.en})`) : "");

function capText(t: Translate, { fuelCap }: Ranked): string {
  return {
    capped: t("燃料費の上限あり", "Fuel cap"),
    uncapped: t("燃料費の上限なし", "No fuel cap"),
    unknown: t("燃料費の上限は不明", "Fuel cap not known"),
    none: "",
  }[fuelCap];
}

/** Its total leaves out a charge whose price was not seen. */
export const lacksCharge = ({ assumptions }: RankedTotals): boolean =>
  assumptions.some(({ code }) => code === "charge-price-unknown");

/** The words that mark a plan, as badges and in the exported file. */
export function marksOf(page: Page, plan: RankedTotals): { text: string; tone: string }[] {
  const { t, store } = page;
  const marks: [unknown, string, string?][] = [
    [plan.current, t("今のプラン", "Your plan")],
    [store.library.isOwn(plan.tariff), t("登録した単価", "Your prices")],
    [!plan.pricesCurrent, t("旧単価", "Old prices"), "warning"],
    [plan.adjustmentAssumed, t("調整額は想定", "Adjustment assumed"), "warning"],
    [lacksCharge(plan), t("未確認の料金あり", "A charge is missing"), "warning"],
    [plan.requires, t("セット契約が必要", "Needs a bundle"), "warning"],
    [!plan.requires && newCondition(page, plan), t("加入条件あり", "Conditions"), "warning"],
    [plan.closed, t("新規受付終了", "Closed to new customers"), "warning"],
  ];
  return marks.filter(([shown]) => shown).map(([, text, tone = ""]) => ({ text, tone }));
}

/** A plan's place, name, total and difference from the current plan. */
export function standing(page: Page, plan: RankedTotals): TemplateResult {
  const { t } = page;
  const names = page.nameOf(plan);
  const { difference, differenceRange: range } = plan;
  const sure =
    plan.pricesCurrent && !plan.requires && !plan.closed && !lacksCharge(plan) && !(range && range.high >= 0);
  const gap =
    difference &&
    !plan.current &&
    html`<small class=${sure ? difference.direction : ""}>${signedYen(t, difference.net ?? difference.total)}</small>`;
  return html`<span class="place">${plan.pricesCurrent ? plan.rank : "–"}</span>
    <span class="line-label">
      <small>${names.company}</small>${names.plan}
      ${marksOf(page, plan).map(({ text, tone }) => html`<span class="badge ${tone}">${text}</span> `)}
    </span>
    <span class="line-amount">${yen(t, plan.net ?? plan.total)} ${gap || nothing}</span>`;
}

/** The cheapest plan that the customer can take, in one line. */
export function cheapest(page: Page, plans: readonly RankedTotals[]): unknown {
  const { t } = page;
  const [best, second] = plans.filter(({ current, requires, closed }) => current ?? (!requires && !closed));
  if (!best || !second?.pricesCurrent) return nothing;
  const name = best.current ? t("今のプラン", "your plan") : page.nameOf(best).full;
  const unsure = best.adjustmentAssumed ?? (best.differenceRange && best.differenceRange.high >= 0);
  const lead = unsure ? t("想定では最安：", "Cheapest as assumed: ") : t("最安：", "Cheapest: ");
  return html`<p class="cheapest" aria-busy=${page.pace.doing !== undefined}>${lead}${name}</p>`;
}

/** What can move the total, or stands beside it. */
export function remarksOf(page: Page, plan: Ranked): string[] {
  const { t } = page;
  const [gap, range] = [gapText(t, plan.differenceRange), rangeText(t, plan.range)];
  const risen = plan.totalIfFuelRises !== undefined && yen(t, plan.totalIfFuelRises);
  const [cap, points] = [capText(t, plan), decimal(plan.rewardPoints ?? 0)];
  const until = date(t, plan.pricesKnownUntil);
  const remarks = [
    !plan.pricesCurrent && t(`${until}までの単価`, `Prices until ${until}`),
    plan.adjustmentAssumed &&
      (gap ? t(`差の幅 ${gap}`, `Difference ${gap}`) : range && t(`目安 ${range}`, `Likely ${range}`)),
    hasUnit(page, plan) && !plan.adjustmentAssumed && t("入力した調整単価で計算", "At the unit that you typed"),
    cap && cap + (risen ? t(`（5割高で ${risen}）`, ` (${risen} if fuel rose by half)`) : ""),
    points !== "0" && t(`別に${points}ポイント`, `${points} points besides`),
    plan.cancellationFee &&
      plan.cancellationFee.amount > 0 &&
      t("解約金 ", "Cancellation fee ") + yen(t, plan.cancellationFee.amount),
  ];
  return remarks.filter((text): text is string => Boolean(text));
}

/** The bundle is the customer's to claim, since only they know whether they would take it. */
function bundleBox(page: Page, plan: Ranked): unknown {
  const option = page.infoOf(plan)?.requires;
  if (!option || plan.current) return nothing;
  const all = takenBundles(page);
  const [taken, others] = [all.includes(option), all.filter((each) => each !== option)];
  const toggle = () => page.set("scenarios", { "/bundles": [...others, ...(taken ? [] : [option])].join("\n") });
  return html`<label class="check">
    <input type="checkbox" autocomplete="off" .checked=${taken} @change=${toggle} />
    <span>${page.t("セットで契約するものとして比べる", "Compare as if I took the bundle")}</span>
  </label>`;
}

function details(page: Page, plan: Ranked, general: readonly Assumption[]): TemplateResult {
  const { t, store } = page;
  const isNew = ({ message }: Assumption) => general.every((each) => each.message !== message);
  const source = page.infoOf(plan)?.source ?? store.tariffs.find(({ id }) => id === plan.tariff)?.source;
  const settle = action(t("このプランの調整単価を入力する", "Type this plan's unit"), () => askForUnit(page, plan));
  return html`${plan.adjustmentAssumed ? html`<p>${settle}</p>` : nothing}${bundleBox(page, plan)}
  ${plan.difference && !plan.current ? differenceTable(t, page.nameOf(plan).full, plan.difference) : nothing}
  ${facts([
    [t("電気代の合計", "The bills alone"), plan.net === undefined ? "" : yen(t, plan.total)],
    [t("1か月あたり", "Monthly average"), yen(t, plan.monthlyAverage)],
    [t("試算の幅", "Likely range"), rangeText(t, plan.range)],
    [t("差の幅", "Range of the difference"), gapText(t, plan.differenceRange)],
    [t("加入条件", "Only for"), plan.condition && t(plan.condition)],
    [t("解約金", "Cancellation fee"), plan.cancellationFee && feeText(t, plan.cancellationFee)],
    [t("単価の確認日", "Prices checked on"), date(t, plan.confirmed)],
    [t("出典", "Source"), source && sourceLink(t, source)],
  ])}
  ${assumptionList(t, plan.assumptions.filter(isNew))}`;
}

export function standingRow(page: Page, plan: Ranked, general: readonly Assumption[]): TemplateResult {
  const remarks = remarksOf(page, plan).map((text) => html`<span>${text}</span> `);
  return html`<details class="line standing" data-plan=${keyOf(plan)}>
    <summary>${standing(page, plan)} <small class="remarks">${remarks}</small></summary>
    <div class="stack">${details(page, plan, general)}</div>
  </details>`;
}
