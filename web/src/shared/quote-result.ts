// A quote as the customer reads it, in the element, on the kiosk and on paper.
import type { AssumptionCode, Quote, QuotedPlan, QuoteSaving } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { foldedCaveats, leadCaveat } from "../shared/caveats.js";
import { aboutYen, date, quantity, roundedYen, yen, yenRange } from "../shared/format.js";
import { label, type Translate } from "../shared/language.js";
import { itemisedLines, total } from "../shared/lines.js";
import { notice } from "../shared/notices.js";
import { campaignCard, startText } from "./campaign.js";
import { dataTable } from "./table.js";
import { contenderName, verdictCard } from "./verdict.js";

const DIRECTIONS = { cheaper: label("安い", "less"), dearer: label("高い", "more"), same: label("同額", "The same") };

/** `412円 安い`, and an extra cost in the same words. */
function difference(t: Translate, { direction, amount }: QuoteSaving): string {
  return direction === "same" ? t(DIRECTIONS.same) : `${yen(t, amount)} ${t(DIRECTIONS[direction])}`;
}

/** It stays in place while there is no quote, so that screen readers announce the next. */
export function headline(t: Translate, quote: Quote | undefined): TemplateResult {
  const name = t("1か月の電気料金（試算・税込）", "Estimate for the month, with tax");
  if (!quote) return total(t, { label: name, detail: t("入力内容をお確かめください", "Please check the inputs") });
  const { plan } = quote;
  const { range } = plan.bill;
  const detail = html`${range ? html`<p class="range">${t("見込みの幅", "Likely range")} ${yenRange(t, range)}</p>` : nothing}
    <p>${contenderName(t, plan)}${t("・", " · ")}${quantity(t, quote.kwh, "kWh")}</p>
    <p class="yearly" data-yearly=${plan.yearly}>
      ${t("年間の目安", "For a year,")} <strong>${aboutYen(t, plan.yearly)}</strong>
    </p>
    ${plan.startsOn ? html`<p class="change">${startText(t, plan.startsOn) + t("のプランです", "")}</p>` : nothing}
    ${priceChange(t, plan)}`;
  return total(t, { label: name, yen: plan.monthly, about: range !== undefined, detail });
}

function priceChange(t: Translate, { pricesChangeOn }: QuotedPlan): unknown {
  if (!pricesChangeOn) return nothing;
  const day = date(t, pricesChangeOn);
  return html`<p class="change">${t(`${day}からの料金改定を含みます`, `Includes the change of prices on ${day}`)}</p>`;
}

function oldPrices(t: Translate, plan: QuotedPlan): string {
  const name = contenderName(t, plan);
  return t(
    `「${name}」のこの先の単価は未確認です。実際の料金と異なる場合があります。`,
    `The coming prices of “${name}” are not known. The real charge may differ. `,
  );
}

const PRICE_DOUBTS: readonly AssumptionCode[] = [
  "adjustment-assumed",
  "charge-carried-forward",
  "charge-price-unknown",
  "fuel-cap-unknown",
  "fuel-prices-carried-forward",
  "levy-carried-forward",
  "market-average-carried-forward",
  "relief-in-unit-unknown",
  "spot-prices-carried-forward",
  "unit-above-cap",
  "unit-carried-forward",
];

/** Why the month's figure is only an estimate. Made-up and old prices have notices of their own. */
function whyEstimated(t: Translate, { bill }: QuotedPlan): unknown {
  const causes = bill.assumptions.filter(({ code }) => PRICE_DOUBTS.includes(code));
  const caveat = leadCaveat(t, causes);
  return caveat ? html`<p class="hint" data-caveat=${caveat.code}>${caveat.text}</p>` : nothing;
}

/** The month beside the verdict's year. */
function monthBeside(t: Translate, { saving, compareWith }: Quote): unknown {
  if (!saving || !compareWith) return nothing;
  const { monthly } = saving;
  const { range } = compareWith.bill;
  const [name, exact] = [contenderName(t, compareWith), yen(t, compareWith.monthly)];
  const cost = range ? t(`約${exact}`, `about ${exact}`) : exact;
  const month = html`<p class=${monthly.direction} data-saving="monthly">
    ${t("この1か月では", "For this month:")} <strong>${difference(t, monthly)}</strong>
  </p>`;
  return html`${monthly.uncertain ? nothing : month}
    <p class="hint">
      ${t(
        `今のプラン（${name}）も、同じ日の単価・国の支援なしで計算しています（1か月 ${cost}）。`,
        `Your plan (${name}) is also priced at the same day's rates, without government relief: ${cost} for the month.`,
      )}
    </p>`;
}

/** The verdict, or why there is none. With `stated`, the same verdict already stands on the screen. */
export function verdict(t: Translate, quote: Quote, example: boolean, stated = false): TemplateResult {
  const old = [quote.plan, quote.compareWith].flatMap((plan) =>
    plan?.pricesCurrent === false ? oldPrices(t, plan) : [],
  );
  const unclaimed = quote.compareWith ? t("このため、差額は表示しません。", "No difference is therefore shown.") : "";
  const month = monthBeside(t, quote);
  const card = quote.verdict && old.length === 0 && !quote.plan.incomplete && !stated;
  return html`${whyEstimated(t, quote.plan)} ${card && quote.verdict ? verdictCard(t, quote.verdict, month) : month}
  ${campaignCard(t, quote.plan.campaign)} ${old.length > 0 ? notice("warning", [old, unclaimed]) : nothing}
  ${example ? notice("warning", t("架空の単価による見本です。", "These prices are made up.")) : nothing}`;
}

/** Two amounts side by side would suggest a saving, so they too stand only where one is claimed. */
export function sideBySide(t: Translate, { plan, compareWith, saving: claimed, ...quote }: Quote): unknown {
  if (!claimed || !compareWith) return nothing;
  const use = (name: string, kwh: number) => html`${name} <small>${quantity(t, kwh, "kWh")}</small>`;
  const year = [use(t("年間", "Year"), quote.yearlyKwh), aboutYen(t, plan.yearly), aboutYen(t, compareWith.yearly)];
  return dataTable({
    caption: t("料金の比較", "The two plans"),
    hideCaption: true,
    columns: [
      { label: t("ご使用量", "Usage") },
      { label: t(plan.name), numeric: true },
      { label: t("現在のプラン", "Present plan"), numeric: true },
    ],
    rows: [
      [use(t("1か月", "Month"), quote.kwh), yen(t, plan.monthly), yen(t, compareWith.monthly)],
      ...(claimed.yearly ? [year] : []),
    ],
  });
}

export function breakdown(t: Translate, { plan: { bill } }: Quote): TemplateResult {
  return html`${itemisedLines(t, bill.lines, bill.total)}
    <p class="hint">${t("うち消費税等相当額", "Consumption tax included:")} ${yen(t, bill.tax)}</p>`;
}

export function smallPrint(t: Translate, quote: Quote): TemplateResult {
  const { low, high } = quote.plan.range;
  const range = `${roundedYen(t, low, "down")}${t("〜", " – ")}${roundedYen(t, high, "up")}`;
  const day = date(t, quote.plan.startsOn ?? quote.date);
  // The pages ask for the options of both plans at once, and say which plan each is for.
  const assumptions = quote.assumptions.filter(({ code }) => code !== "option-not-offered");
  return html`${foldedCaveats(t, assumptions)}
    <p class="hint">
      ${t(
        `${day}時点の単価による試算（国の支援を除く）で、ご請求額をお約束するものではありません。年間の料金は、使い方や燃料価格により${range}程度の幅があります。`,
        `An estimate at the prices of ${day}, without government relief, and no promise of the amount billed. Depending on your use and on fuel prices, a year may cost about ${range}.`,
      )}
    </p>`;
}
