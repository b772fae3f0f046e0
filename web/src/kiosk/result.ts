// The last step: the plans on offer, the chosen one's quote, and its sheet of paper.
import { html, nothing, type TemplateResult } from "lit";
import { keyOf, nameOf, type ListedPlan } from "../quote/request.js";
import { breakdown, difference, fold, headline, sideBySide, smallPrint, verdict } from "../quote/result.js";
import { date, month, quantity, yen } from "../shared/format.js";
import { facts } from "../shared/lines.js";
import { notice } from "../shared/notices.js";
import type { Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";
import { forCustomer, heading, tile } from "./parts.js";
import { answersOf, offersFor, SIZE_UNITS, sizeNeed, type Offer } from "./pricing.js";

function offerTile(kiosk: Kiosk, offer: Offer, chosen: Offer): TemplateResult {
  const { t } = kiosk;
  const { plan, saving, compareWith } = offer.quote;
  const own = html`<span class="badge">${t("現在のプラン", "Your present plan")}</span>`;
  // Where prices change within the year, only the month can be compared.
  const byMonth = saving !== undefined && !saving.yearly;
  const [gap, price] = byMonth ? [saving.monthly, yen(t, plan.monthly)] : [saving?.yearly, yen(t, plan.yearly)];
  const priced = byMonth ? t(`1か月 ${price}`, `${price} a month`) : t(`年間 ${price}`, `${price} a year`);
  const amount = plan.pricesCurrent ? priced : t("旧単価", "Old prices");
  const face = html`<span><small>${t(plan.company)}</small>${t(plan.name)}</span>
    <span class="amount">
      ${amount}${compareWith ? nothing : own}
      ${gap ? html`<small class=${gap.direction}>${difference(t, gap)}</small>` : nothing}
    </span>`;
  return tile(face, offer === chosen, () => kiosk.change({ offered: keyOf(offer) }));
}

function conditions(kiosk: Kiosk, present: ListedPlan, { quote }: Offer): TemplateResult {
  const { t, visit } = kiosk;
  const unit = SIZE_UNITS.get(sizeNeed(present)?.field ?? "");
  const billed = month(t, answersOf(kiosk, present).month);
  return facts([
    [t("見積り日", "Date"), date(t, quote.date)],
    [t("現在のプラン", "Present plan"), `${nameOf(t, present)} ${unit ? quantity(t, Number(visit.size), unit) : ""}`],
    [t("ご使用量", "Usage"), quantity(t, quote.kwh, "kWh") + t(`（${billed}分）`, ` (${billed})`)],
    [t("ご請求額", "Amount billed"), visit.by === "total" ? yen(t, visit.amount) : undefined],
  ]);
}

function summary({ t }: Kiosk, present: ListedPlan, { tariff, plan, quote }: Offer): unknown[] {
  const condition = plan.condition && notice("info", t("お申し込みの条件：", "Condition: ") + t(plan.condition));
  return [headline(t, quote), verdict(t, quote, tariff.example || present.tariff.example), condition];
}

function paper(kiosk: Kiosk, present: ListedPlan, offer: Offer): TemplateResult {
  const { t, settings } = kiosk;
  return html`<div class="paper-quote">
    <p class="title"><span>${t("電気料金のお見積り", "Electricity quote")}</span><small>${settings.name}</small></p>
    ${conditions(kiosk, present, offer)}
    <div class="halves">
      <div class="stack">${summary(kiosk, present, offer)}</div>
      <div>
        <h2>${t("1か月の料金の内訳", "The month, itemised")}</h2>
        ${breakdown(t, offer.quote)}${sideBySide(t, offer.quote)}
      </div>
    </div>
    ${smallPrint(t, offer.quote)}
  </div>`;
}

export function resultStep(kiosk: Kiosk, library: Library, present: ListedPlan): TemplateResult {
  const { t, visit } = kiosk;
  const { value: offers = [], problem } = kiosk.ask(library, () => offersFor(kiosk, library, present));
  // A plan with a condition, such as an all-electric home, is shown first only if the customer asks for it.
  const chosen =
    offers.find((each) => keyOf(each) === visit.offered) ?? offers.find(({ plan }) => !plan.condition) ?? offers.at(-1);
  if (!chosen) {
    return html`${heading(t("お見積りできませんでした", "No quote could be made"))}
    ${notice("error", problem && forCustomer(t, problem))}`;
  }
  const alone = t("ほかにご案内できるプランはありません。", "There is no other plan to offer here.");
  return html`<div class="stack no-print">
      ${heading(t("お見積り", "Your quote"))}
      <div class="columns">
        <div class="stack">${summary(kiosk, present, chosen)}</div>
        <div class="stack offers">
          <h2>${offers.length > 1 ? t("プランを選んで比べる", "Choose a plan to compare") : alone}</h2>
          ${offers.map((offer) => offerTile(kiosk, offer, chosen))}
        </div>
      </div>
      <div class="card">
        ${conditions(kiosk, present, chosen)} ${smallPrint(t, chosen.quote)}
        ${fold(t("料金の内訳", "What makes up the price"), [sideBySide(t, chosen.quote), breakdown(t, chosen.quote)])}
      </div>
    </div>
    ${paper(kiosk, present, chosen)}`;
}
