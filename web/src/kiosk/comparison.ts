// The plans side by side: their marks, the facts that their amounts do not tell, and the limits of the comparison.
import type { Ranked } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { firstYearText, startText } from "../shared/campaign.js";
import { aboutYen, date, decimal, yen } from "../shared/format.js";
import { label, type Translate } from "../shared/language.js";
import { facts } from "../shared/lines.js";
import type { Offer, Offers } from "./pricing.js";

const CAPS = {
  capped: label("あり", "Yes"),
  uncapped: label("なし", "None"),
  unknown: label("未確認", "Not known"),
  none: "",
};

export const hasCondition = ({ ranked }: Offer): boolean => ranked.unavailable !== undefined;

export function marks(t: Translate, offer: Offer): TemplateResult[] {
  const { ranked } = offer;
  const list = [
    ranked.current && ["", t("現在のプラン", "Your present plan")],
    ranked.campaign && ["", firstYearText(t, ranked.campaign)],
    ranked.startsOn && ["", startText(t, ranked.startsOn)],
    ranked.adjustmentAssumed && ["warning", t("調整単価は未確認", "Adjustment assumed")],
    hasCondition(offer) && ["warning", t("条件あり", "Conditional")],
    ranked.fuelCap === "uncapped" && ["", t("燃料費の上限なし", "No fuel cap")],
  ];
  return list
    .filter((each) => Array.isArray(each))
    .map(([tone, text]) => html`<span class="badge ${tone}">${text}</span>`);
}

function fee(t: Translate, { cancellationFee }: Ranked): string | undefined {
  const when = cancellationFee?.when;
  return cancellationFee && yen(t, cancellationFee.amount) + (when ? t(`（${when.ja}）`, ` (${when.en})`) : "");
}

/** What the amounts do not tell. */
export function planFacts(t: Translate, { ranked, tariff, plan }: Offer, present: Offer | undefined): unknown {
  const year = (amount?: number) => amount && t(`年間 ${aboutYen(t, amount)}`, `${aboutYen(t, amount)} a year`);
  const own = present?.ranked !== ranked && present?.ranked.pricesCurrent && year(present.ranked.totalIfFuelRises);
  const rise = year(ranked.totalIfFuelRises);
  const points = ranked.rewardPoints && decimal(ranked.rewardPoints);
  const source = [t((plan.source ?? tariff.source).title), tariff.credit && t(tariff.credit)].filter(Boolean).join(" ");
  return html`${facts([
      [t("燃料費調整の上限", "Cap on the fuel adjustment"), t(CAPS[ranked.fuelCap])],
      [
        t("燃料価格が1.5倍になると", "If fuel rose by half"),
        rise && rise + (own ? t(`（現在のプランは${own}）`, ` (yours: ${own})`) : ""),
      ],
      [
        t("ポイント（料金とは別）", "Points, apart from the price"),
        points ? t(`年間 約${points}ポイント`, `About ${points} a year`) : "",
      ],
      [t("解約金", "Cancellation fee"), fee(t, ranked)],
      [t("単価を確認した日", "Prices last checked"), date(t, ranked.confirmed)],
    ])}
    <p class="hint">${t("単価の出典：", "Source of the prices: ")}${source}</p>`;
}

export function limits(t: Translate, { all }: Offers): unknown {
  const compared = all.map(({ ranked }) => ranked);
  if (compared.length < 2) return nothing;
  const [oldest = ""] = compared.map(({ confirmed }) => confirmed).sort();
  const copied = compared.some(({ basis }) => basis !== "published" && basis !== "user-supplied");
  return html`<p class="hint limits">
    ${t(
      `比べたのは、この端末にある${compared.length}プランだけです。単価は${date(t, oldest)}以降に確認したもの${copied ? "で、各社の公式資料以外から得たものを含みます" : "です"}。順位と差額に、ポイントとキャンペーンは含みません。`,
      `Only the ${compared.length} plans on this kiosk are compared. Their prices were checked on or after ${date(t, oldest)}${copied ? ", some in third parties' lists" : ""}. The order and the differences leave out points and campaigns.`,
    )}
  </p>`;
}
