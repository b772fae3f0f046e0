// The last step: the plans on offer, the chosen one's quote, and its sheet of paper.
import type { Quote } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { keyOf, nameOf, optionChoices, type ListedPlan } from "../shared/quote-request.js";
import { logoImage } from "../shared/brand.js";
import { breakdown, headline, sideBySide, smallPrint, verdict } from "../shared/quote-result.js";
import { aboutYen, date, month, quantity, yen } from "../shared/format.js";
import type { Translate } from "../shared/language.js";
import { facts } from "../shared/lines.js";
import { notice } from "../shared/notices.js";
import { differenceSize, differenceSpread, verdictCard } from "../shared/verdict.js";
import { button, fold } from "../shared/widgets.js";
import { hasCondition, limits, marks, planFacts } from "./comparison.js";
import { shopName, type Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";
import { operator } from "./operator.js";
import { optionTiles } from "./options.js";
import { forCustomer, heading, leftOut, tile } from "./parts.js";
import { answersOf, offersFor, quoteFor, sizeNeed, sizeUnitOf, type Offer, type Offers } from "./pricing.js";
import { qrCode } from "./qr-code.js";
import { unitButton } from "./unit-step.js";

const OTHER_AMPERES = ["20", "30", "40", "50", "60"];

/** Every tile is for the coming year. A difference that could go either way is given as its range. */
function amounts(t: Translate, { ranked }: Offer): TemplateResult {
  const { total, pricesCurrent, difference, differenceRange: range, outcome } = ranked;
  if (!pricesCurrent) return html`${t("旧単価", "Old prices")}`;
  const size = differenceSize(t, difference?.amount ?? 0, range);
  const gap = {
    cheaper: t(`年間 ${size} 安い`, `${size} a year less`),
    dearer: t(`年間 ${size} 高い`, `${size} a year more`),
    level: t("今のプランと同程度", "Level with yours"),
    unsure: range
      ? t(`参考: 年間 ${differenceSpread(t, range)}`, `Not sure: ${differenceSpread(t, range)} a year`)
      : "",
  };
  return html`${t(`年間 ${aboutYen(t, total)}`, `${aboutYen(t, total)} a year`)}${outcome && html`<small class=${outcome}>${gap[outcome]}</small>`}`;
}

function offerTile(kiosk: Kiosk, offer: Offer, chosen: Offer): TemplateResult {
  const { t } = kiosk;
  const { company, name } = offer.ranked;
  const face = html`<span><small>${t(company)}</small>${t(name)}</span>
    <span class="amount">${amounts(t, offer)}</span>
    <span class="marks">${marks(t, offer)}</span>`;
  return tile(face, offer === chosen, () => kiosk.change({ offered: keyOf(offer) }));
}

function typedUnitFact({ t, visit }: Kiosk, listed: ListedPlan): [string, string][] {
  const typed = visit.units[keyOf(listed)];
  if (!typed) return [];
  const { adjustmentUnit, adjustmentFirstBlock: block, billingMonth = "" } = typed;
  const figures = [
    `${nameOf(t, listed)} ${month(t, billingMonth)}${t("分", "")}`,
    quantity(t, adjustmentUnit, "yen/kWh", 2),
    block !== undefined && t(`最低料金分 ${yen(t, block, 2)}`, `${yen(t, block, 2)} on the minimum charge`),
  ];
  return [[t("入力された調整単価", "Unit price as typed"), figures.filter(Boolean).join(t("、", ", "))]];
}

function conditions(kiosk: Kiosk, library: Library, present: ListedPlan, offer: Offer, quote: Quote): TemplateResult {
  const { t, visit } = kiosk;
  const options = optionChoices(t, offer, present).filter(({ value }) => visit.options.includes(value));
  const unit = sizeUnitOf(sizeNeed(present));
  const billed = month(t, answersOf(kiosk, present).month);
  return facts([
    [t("見積り日", "Date"), date(t, quote.date)],
    [t("現在のプラン", "Present plan"), `${nameOf(t, present)} ${unit ? quantity(t, Number(visit.size), unit) : ""}`],
    [t("ご使用量", "Usage"), quantity(t, quote.kwh, "kWh") + t(`（${billed}分）`, ` (${billed})`)],
    [t("ご請求額", "Amount billed"), visit.by === "total" ? yen(t, visit.amount) : undefined],
    [
      t("ほかのプランでの契約", "Size on other plans"),
      !unit && visit.otherAmperes ? quantity(t, visit.otherAmperes, "A") : undefined,
    ],
    [t("割引・オプション", "Discounts and options"), options.map(({ label }) => label).join(t("、", ", "))],
    ...library.plans.flatMap((listed) => typedUnitFact(kiosk, listed)),
  ]);
}

/** With `stated`, the screen's headline is already this plan's verdict. */
function summary({ t }: Kiosk, present: ListedPlan, offer: Offer, quote: Quote, stated = false): unknown[] {
  const { condition } = offer.plan;
  return [
    headline(t, quote),
    leftOut(t, quote.plan.bill),
    hasCondition(offer) && condition
      ? notice("warning", t("お申し込みの条件：", "Condition: ") + t(condition))
      : nothing,
    verdict(t, quote, offer.tariff.example || present.tariff.example, stated),
  ];
}

/** A plan without a contract size can be compared with those that have one once the customer names it. */
function sizeQuestion(kiosk: Kiosk, { verdict: said }: Offers): unknown {
  const { t, visit } = kiosk;
  if (said?.leftOut?.needs !== "contract-size" && !visit.otherAmperes) return nothing;
  const choice = (amperes: string) =>
    tile(quantity(t, amperes, "A"), amperes === visit.otherAmperes, () => kiosk.change({ otherAmperes: amperes }));
  return html`<p>${t("分電盤のブレーカーのアンペアを選んでください。", "Choose the amperes on your main breaker.")}</p>
    <div class="actions">${OTHER_AMPERES.map(choice)}</div>`;
}

/** For each of the two plans whose adjustment was not seen, the way to settle it. */
function unitButtons(kiosk: Kiosk, present: ListedPlan, offers: readonly (Offer | undefined)[]): unknown[] {
  const { t, today, visit } = kiosk;
  return [...new Set(offers)].map((offer) => {
    if (!offer || offer.ranked.startsOn || !(offer.ranked.adjustmentAssumed ?? visit.units[keyOf(offer)]))
      return nothing;
    const billed = keyOf(offer) === keyOf(present) ? answersOf(kiosk, present).month : today.slice(0, 7);
    const name = t(offer.plan.name);
    return unitButton(kiosk, offer, billed, t(`「${name}」の調整単価を入力する`, `Enter the unit price of “${name}”`));
  });
}

function paper(
  kiosk: Kiosk,
  library: Library,
  present: ListedPlan,
  offers: Offers,
  offer: Offer,
  quote: Quote,
): TemplateResult {
  const { t } = kiosk;
  const { logo } = operator.settings;
  return html`<div class="paper-quote">
    <p class="title">
      <span>${t("電気料金のお見積り", "Electricity quote")}</span
      ><small class="name">${logo ? logoImage(logo) : nothing}${shopName(kiosk)}</small>
    </p>
    <div class="head">
      ${conditions(kiosk, library, present, offer, quote)}${qrCode(kiosk, library, present, offer)}
    </div>
    <div class="halves">
      <div class="stack">${summary(kiosk, present, offer, quote)} ${planFacts(t, offer, offers.list.at(-1))}</div>
      <div>
        <h2>${t("1か月の料金の内訳", "The month, itemised")}</h2>
        ${breakdown(t, quote)}${sideBySide(t, quote)}
      </div>
    </div>
    ${smallPrint(t, quote)} ${limits(t, offers)}
  </div>`;
}

export function resultStep(kiosk: Kiosk, library: Library, present: ListedPlan): TemplateResult {
  const { t, visit } = kiosk;
  const { value: offers, problem } = kiosk.ask(library, () => offersFor(kiosk, library, present));
  const { list: best = [], all = [], leader } = offers ?? {};
  const list = all.filter((each) => visit.allOffers || best.includes(each) || keyOf(each) === visit.offered);
  const rest = all.length - list.length;
  const more = t(`ほかの${rest}プランも見る`, `Show ${rest} more`);
  const own = list.at(-1);
  // A plan with a condition, such as an all-electric home, is shown first only if the customer asks for it.
  const chosen =
    list.find((each) => keyOf(each) === visit.offered) ??
    [leader ?? [], list].flat().find((each) => !hasCondition(each)) ??
    own;
  const quoted = chosen && kiosk.ask(library, () => quoteFor(kiosk, library, present, chosen));
  const [quote, refusal] = [quoted?.value, problem ?? quoted?.problem];
  if (!offers || !chosen || !quote) {
    return html`${heading(t("お見積りできませんでした", "No quote could be made"))}
    ${notice("error", refusal && forCustomer(t, refusal))}`;
  }
  const said = offers.verdict?.standing === "alone" ? undefined : offers.verdict;
  const stated = said?.rival?.tariff === chosen.tariff.id && said.rival.plan === chosen.plan.id;
  const alone = t("ほかにご案内できるプランはありません。", "There is no other plan to offer here.");
  return html`<div class="stack no-print">
      ${heading(t("お見積り", "Your quote"))} ${said && verdictCard(t, said, sizeQuestion(kiosk, offers))}
      <div class="columns">
        <div class="stack">
          ${summary(kiosk, present, chosen, quote, stated)} ${optionTiles(kiosk, chosen, present)}
          ${unitButtons(kiosk, present, [chosen, own])} ${planFacts(t, chosen, own)}
        </div>
        <div class="stack offers">
          <h2>${list.length > 1 ? t("プランを選んで比べる", "Choose a plan to compare") : alone}</h2>
          ${list.map((offer) => offerTile(kiosk, offer, chosen))}
          ${rest > 0 ? button(more, () => kiosk.change({ allOffers: true })) : nothing} ${limits(t, offers)}
        </div>
      </div>
      <div class="card">
        ${conditions(kiosk, library, present, chosen, quote)} ${smallPrint(t, quote)}
        ${fold(t("料金の内訳", "What makes up the price"), [sideBySide(t, quote), breakdown(t, quote)])}
      </div>
    </div>
    ${paper(kiosk, library, present, offers, chosen, quote)}`;
}
