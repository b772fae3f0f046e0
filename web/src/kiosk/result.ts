// The last step: the plans on offer, the chosen one's quote, and its sheet of paper.
import type { Quote } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { keyOf, nameOf, type ListedPlan } from "../shared/quote-request.js";
import { breakdown, difference, fold, headline, sideBySide, smallPrint, verdict } from "../shared/quote-result.js";
import { date, month, quantity, yen } from "../shared/format.js";
import type { Translate } from "../shared/language.js";
import { facts } from "../shared/lines.js";
import { notice } from "../shared/notices.js";
import { conclusion, hasCondition, limits, marks, openRange, planFacts, spread } from "./comparison.js";
import type { Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";
import { button, forCustomer, heading, leftOut, tile } from "./parts.js";
import { answersOf, offersFor, sizeNeed, sizeUnitOf, type Offer, type Offers } from "./pricing.js";
import { unitButton } from "./unit-step.js";

/** Where prices change within the year, only the month can be compared. */
function amounts(t: Translate, offer: Offer): TemplateResult {
  const { plan, saving } = offer.quote;
  if (!plan.pricesCurrent) return html`${t("旧単価", "Old prices")}`;
  const byMonth = saving !== undefined && !saving.yearly;
  const [gap, price] = byMonth ? [saving.monthly, yen(t, plan.monthly)] : [saving?.yearly, yen(t, plan.yearly)];
  const priced = byMonth ? t(`1か月 ${price}`, `${price} a month`) : t(`年間 約${price}`, `About ${price} a year`);
  const open = openRange(offer);
  if (open) return html`${priced}<small>${spread(t, open)}</small>`;
  return html`${priced}${gap ? html`<small class=${gap.direction}>${difference(t, gap)}</small>` : nothing}`;
}

function offerTile(kiosk: Kiosk, offer: Offer, chosen: Offer): TemplateResult {
  const { t } = kiosk;
  const { company, name } = offer.quote.plan;
  const face = html`<span><small>${t(company)}</small>${t(name)}</span>
    <span class="amount">${amounts(t, offer)}</span>
    <span class="marks">${marks(t, offer)}</span>`;
  return tile(face, offer === chosen, () => kiosk.change({ offered: keyOf(offer) }));
}

function conditions(kiosk: Kiosk, present: ListedPlan, { quote }: Offer): TemplateResult {
  const { t, visit } = kiosk;
  const unit = sizeUnitOf(sizeNeed(present));
  const billed = month(t, answersOf(kiosk, present).month);
  return facts([
    [t("見積り日", "Date"), date(t, quote.date)],
    [t("現在のプラン", "Present plan"), `${nameOf(t, present)} ${unit ? quantity(t, Number(visit.size), unit) : ""}`],
    [t("ご使用量", "Usage"), quantity(t, quote.kwh, "kWh") + t(`（${billed}分）`, ` (${billed})`)],
    [t("ご請求額", "Amount billed"), visit.by === "total" ? yen(t, visit.amount) : undefined],
  ]);
}

/** A difference that could go either way is given as its range, never as a saving. */
const claimed = (offer: Offer): Quote => (openRange(offer) ? { ...offer.quote, saving: undefined } : offer.quote);

function summary({ t }: Kiosk, present: ListedPlan, offer: Offer): unknown[] {
  const { tariff, plan, quote, ranked } = offer;
  const option = plan.needs.flatMap(({ choices = [] }) => choices).find(({ value }) => value === ranked?.requires);
  const needed = quote.compareWith && (plan.condition ?? option?.label ?? ranked?.requires);
  const condition = needed && notice("warning", t("お申し込みの条件：", "Condition: ") + t(needed));
  const range = quote.compareWith?.pricesCurrent ? ranked?.differenceRange : undefined;
  const width = range && spread(t, range);
  const unsure = t(
    `現在のプランとの年間の差：${width}（調整単価や使い方によります）`,
    `Depending on the adjustment and your use, a year may cost ${width} than on your plan.`,
  );
  const example = tariff.example || present.tariff.example;
  return [
    headline(t, quote),
    leftOut(t, quote.plan.bill),
    condition,
    verdict(t, claimed(offer), example),
    range && notice("info", unsure),
  ];
}

/** For each of the two plans whose adjustment was not seen, the way to settle it. */
function unitButtons(kiosk: Kiosk, present: ListedPlan, offers: readonly (Offer | undefined)[]): unknown[] {
  const { t, today, visit } = kiosk;
  return [...new Set(offers)].map((offer) => {
    if (!offer || !(offer.ranked?.adjustmentAssumed ?? visit.units[keyOf(offer)])) return nothing;
    const billed = keyOf(offer) === keyOf(present) ? answersOf(kiosk, present).month : today.slice(0, 7);
    const name = t(offer.plan.name);
    return unitButton(kiosk, offer, billed, t(`「${name}」の調整単価を入力する`, `Enter the unit of “${name}”`));
  });
}

function paper(kiosk: Kiosk, present: ListedPlan, offer: Offer, offers: Offers): TemplateResult {
  const { t, settings } = kiosk;
  return html`<div class="paper-quote">
    <p class="title"><span>${t("電気料金のお見積り", "Electricity quote")}</span><small>${settings.name}</small></p>
    ${conditions(kiosk, present, offer)}
    <div class="halves">
      <div class="stack">${summary(kiosk, present, offer)} ${planFacts(t, offer, offers.list.at(-1))}</div>
      <div>
        <h2>${t("1か月の料金の内訳", "The month, itemised")}</h2>
        ${breakdown(t, offer.quote)}${sideBySide(t, claimed(offer))}
      </div>
    </div>
    ${smallPrint(t, offer.quote)} ${limits(t, offers)}
  </div>`;
}

export function resultStep(kiosk: Kiosk, library: Library, present: ListedPlan): TemplateResult {
  const { t, visit } = kiosk;
  const { value: offers, problem } = kiosk.ask(library, () => offersFor(kiosk, library, present));
  const { list: best = [], all = [], leader } = offers ?? {};
  const list = visit.allOffers ? all : best;
  const rest = all.length - list.length;
  const more = t(`ほかの${rest}プランも見る`, `Show ${rest} more`);
  const own = list.at(-1);
  // A plan with a condition, such as an all-electric home, is shown first only if the customer asks for it.
  const chosen =
    list.find((each) => keyOf(each) === visit.offered) ??
    [leader ?? [], list].flat().find((each) => !hasCondition(each)) ??
    own;
  if (!offers || !chosen) {
    return html`${heading(t("お見積りできませんでした", "No quote could be made"))}
    ${notice("error", problem && forCustomer(t, problem))}`;
  }
  const alone = t("ほかにご案内できるプランはありません。", "There is no other plan to offer here.");
  return html`<div class="stack no-print">
      ${heading(t("お見積り", "Your quote"))} ${conclusion(t, offers)}
      <div class="columns">
        <div class="stack">
          ${summary(kiosk, present, chosen)} ${unitButtons(kiosk, present, [chosen, own])} ${planFacts(t, chosen, own)}
        </div>
        <div class="stack offers">
          <h2>${list.length > 1 ? t("プランを選んで比べる", "Choose a plan to compare") : alone}</h2>
          ${list.map((offer) => offerTile(kiosk, offer, chosen))}
          ${rest > 0 ? button(more, () => kiosk.change({ allOffers: true })) : nothing} ${limits(t, offers)}
        </div>
      </div>
      <div class="card">
        ${conditions(kiosk, present, chosen)} ${smallPrint(t, chosen.quote)}
        ${fold(t("料金の内訳", "What makes up the price"), [sideBySide(t, claimed(chosen)), breakdown(t, chosen.quote)])}
      </div>
    </div>
    ${paper(kiosk, present, chosen, offers)}`;
}
