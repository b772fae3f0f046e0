// One plan in a ranking: its name, its difference and at most one tag, with everything else one tap away.
import type { Assumption, CancellationFee, Range, Ranked, RankedTotals } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { campaignCard, firstYearText, startText } from "../../../shared/campaign.js";
import { aboutYen, date, decimal, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";
import { assumptionList, sourceLink } from "../../../shared/notices.js";
import { differenceSize, differenceSpread } from "../../../shared/verdict.js";
import { action } from "../../../shared/widgets.js";
import { rangeText } from "./caveats.js";
import { differenceTable } from "./groups.js";
import { keyOf, type Page } from "./page.js";
import { takenBundles } from "./plans.js";
import { askForUnit, hasUnit } from "./units.js";
import { planSteps } from "./verdict.js";

const gapText = (t: Translate, range: Range | undefined): string => (range ? differenceSpread(t, range) : "");

const feeText = (t: Translate, { amount, when }: CancellationFee): string =>
  yen(t, amount) + (when ? t(`（${when.ja}）`, ` (${when.en})`) : "");

function capText(t: Translate, { fuelCap }: Ranked): string {
  return {
    capped: t("燃料費の上限あり", "Fuel cap"),
    uncapped: t("燃料費の上限なし", "No fuel cap"),
    unknown: t("燃料費の上限は不明", "Fuel cap not known"),
    none: "",
  }[fuelCap];
}

/** The words that mark a plan, the weightiest first. A row shows the first, and the exported file all. */
export function marksOf(page: Page, plan: RankedTotals): { text: string; tone: string }[] {
  const { t, store } = page;
  const marks: [unknown, string, string?][] = [
    [plan.current, t("今のプラン", "Your plan")],
    [!plan.pricesCurrent, t("旧単価", "Old prices"), "warning"],
    [plan.closed, t("新規受付終了", "Closed to new customers"), "warning"],
    [plan.requires, t("セット契約が必要", "Needs a bundle"), "warning"],
    [plan.unavailable === "condition", t("加入条件あり", "Conditions"), "warning"],
    [plan.incomplete, t("未確認の料金あり", "A charge is missing"), "warning"],
    [plan.adjustmentAssumed, t("調整額は想定", "Adjustment assumed"), "warning"],
    [plan.campaign, plan.campaign ? firstYearText(t, plan.campaign) : ""],
    [plan.startsOn, plan.startsOn ? startText(t, plan.startsOn) : ""],
    [plan.pricesChangeOn, t("料金改定の予定あり", "Prices will change")],
    [store.library.isOwn(plan.tariff), t("登録した単価", "Your prices")],
  ];
  return marks.filter(([shown]) => shown).map(([, text, tone = ""]) => ({ text, tone }));
}

function gapOf(t: Translate, { difference, differenceRange, outcome, unavailable, net, total, range }: RankedTotals) {
  if (!difference || !outcome) return html`${range ? aboutYen(t, net ?? total) : yen(t, net ?? total)}`;
  const size = differenceSize(t, difference.amount, differenceRange);
  const words = {
    cheaper: t(`${size}安い`, `${size} less`),
    dearer: t(`${size}高い`, `${size} more`),
    same: t("同額", "The same"),
  };
  return html`<span class=${unavailable ? "unsure" : outcome}>${words[difference.direction]}</span>`;
}

/** A plan's place, its name, and its difference from the current plan. The current plan shows its total. */
export function standing(page: Page, plan: RankedTotals): TemplateResult {
  const names = page.nameOf(plan);
  const [mark] = marksOf(page, plan);
  return html`<span class="place">${plan.pricesCurrent ? plan.rank : "–"}</span>
    <span class="line-label">
      <small>${names.company}</small>${names.plan} ${mark && html`<span class="badge ${mark.tone}">${mark.text}</span>`}
    </span>
    <span class="line-amount">${gapOf(page.t, plan)}</span>`;
}

const endsOf = ({ difference, differenceRange }: RankedTotals): [expected: number, low: number, high: number] => {
  const expected = difference?.net ?? difference?.total ?? 0;
  return [expected, differenceRange?.low ?? expected, differenceRange?.high ?? expected];
};

/** The differences that the bars of these plans must have room for. */
export function scaleOf(plans: readonly RankedTotals[]): Range {
  const ends = plans.flatMap(endsOf);
  return { low: Math.min(0, ...ends), high: Math.max(0, ...ends) };
}

/** The difference as a bar from the current plan's line, with its range as a whisker. */
function bar(plan: RankedTotals, scale: Range): unknown {
  if (!plan.outcome || scale.low === scale.high) return nothing;
  const [expected, low, high] = endsOf(plan);
  const at = (value: number) => (100 * (value - scale.low)) / (scale.high - scale.low);
  const [left, right] = [at(Math.min(0, expected)), at(Math.max(0, expected))];
  return html`<svg class="gap-bar ${plan.unavailable ? "unsure" : plan.outcome}" aria-hidden="true">
    <rect x="${left}%" width="${right - left}%" y="1" height="8" />
    <line x1="${at(low)}%" x2="${at(high)}%" y1="5" y2="5" />
    <line x1="${at(0)}%" x2="${at(0)}%" y1="0" y2="10" />
  </svg>`;
}

/** The cheapest plan that the customer can take, in one line. */
export function cheapest(page: Page, plans: readonly RankedTotals[]): unknown {
  const { t } = page;
  const [best, second] = plans.filter(({ unavailable }) => !unavailable);
  if (!best || !second?.pricesCurrent) return nothing;
  const name = best.current ? t("今のプラン", "your plan") : page.nameOf(best).full;
  const unsure = best.outcome === "unsure";
  const lead = unsure ? t("想定では最安：", "Cheapest as assumed: ") : t("最安：", "Cheapest: ");
  return html`<p class="cheapest" aria-busy=${page.pace.doing !== undefined}>${lead}${name}</p>`;
}

/** What can move the total, or stands beside it. */
export function remarksOf(page: Page, plan: Ranked): string[] {
  const { t } = page;
  const risen = plan.totalIfFuelRises !== undefined && aboutYen(t, plan.totalIfFuelRises);
  const [cap, points] = [capText(t, plan), decimal(plan.rewardPoints ?? 0)];
  const until = date(t, plan.pricesKnownUntil);
  const remarks = [
    !plan.pricesCurrent && t(`${until}までの単価`, `Prices until ${until}`),
    hasUnit(page, plan) && !plan.adjustmentAssumed && t("入力した調整単価で計算", "At the unit price that you typed"),
    cap && cap + (risen ? t(`（燃料価格が5割上がると${risen}）`, ` (${risen} if fuel rose by half)`) : ""),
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
  const settle = action(t("このプランの調整単価を入力する", "Type this plan's unit price"), () =>
    askForUnit(page, plan),
  );
  const remarks = remarksOf(page, plan).join(t("。", ". "));
  return html`${campaignCard(t, plan.campaign)}${remarks ? html`<p class="remarks">${remarks}</p>` : nothing}
  ${plan.adjustmentAssumed ? html`<p>${settle}</p>` : nothing}${bundleBox(page, plan)}
  ${plan.difference?.groups && !plan.current ? differenceTable(t, page.nameOf(plan).full, plan.difference) : nothing}
  ${facts([
    [t("電気代の合計", "Total"), yen(t, plan.total)],
    [t("売電を差し引いた額", "Net of energy sold"), plan.net === undefined ? "" : yen(t, plan.net)],
    [t("1か月あたり", "Monthly average"), yen(t, plan.monthlyAverage)],
    [t("試算の幅", "Likely range"), rangeText(t, plan.range)],
    [t("差の幅", "Range of the difference"), gapText(t, plan.differenceRange)],
    [t("加入条件", "Only for"), plan.condition && t(plan.condition)],
    [t("解約金", "Cancellation fee"), plan.cancellationFee && feeText(t, plan.cancellationFee)],
    [t("プランの開始日", "Starts on"), plan.startsOn && date(t, plan.startsOn)],
    [t("料金改定の予定", "Prices change on"), plan.pricesChangeOn && date(t, plan.pricesChangeOn)],
    [t("単価の確認日", "Prices checked on"), date(t, plan.confirmed)],
    [t("出典", "Source"), source && sourceLink(t, source)],
  ])}
  ${assumptionList(t, plan.assumptions.filter(isNew))} ${plan.current ? nothing : planSteps(page, plan, "")}`;
}

export function standingRow(page: Page, plan: Ranked, general: readonly Assumption[], scale: Range): TemplateResult {
  return html`<details class="line standing" data-plan=${keyOf(plan)} data-total=${plan.total}>
    <summary>${standing(page, plan)}${bar(plan, scale)}</summary>
    <div class="stack">${details(page, plan, general)}</div>
  </details>`;
}
