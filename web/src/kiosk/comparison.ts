// What may honestly be said of the plans side by side, and what the comparison leaves out.
import type { Range, Ranked } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../shared/quote-request.js";
import { date, decimal, yen } from "../shared/format.js";
import { label, type Translate } from "../shared/language.js";
import { facts } from "../shared/lines.js";
import { notice } from "../shared/notices.js";
import type { Offer, Offers } from "./pricing.js";

const CHECKS = {
  unit: label(
    "そのプランの調整単価が未確認のため、確かではありません。",
    "Its adjustment unit is not known, so that is not sure.",
  ),
  "current-unit": label(
    "現在のプランの調整単価が未確認のため、確かではありません。",
    "Your own plan's adjustment unit is not known, so that is not sure.",
  ),
  "current-prices": label(
    "現在のプランの最新の単価が未確認のため、確かではありません。",
    "Your own plan's latest prices are not known, so that is not sure.",
  ),
  "future-prices": label(
    "今後の調整単価しだいで、逆になることもあります。",
    "Adjustments that are not out yet could reverse that.",
  ),
  usage: label(
    "季節や時間帯ごとの使い方しだいで、逆になることもあります。",
    "How your use falls over the seasons and hours could reverse that.",
  ),
};
const CAPS = {
  capped: label("あり", "Yes"),
  uncapped: label("なし", "None"),
  unknown: label("未確認", "Not known"),
  none: "",
};

/** The range of a difference that could go either way. */
export function openRange({ ranked }: Offer): Range | undefined {
  const range = ranked?.differenceRange;
  return range && range.low <= 0 && range.high >= 0 ? range : undefined;
}

export const hasCondition = ({ plan, ranked }: Offer): boolean => (ranked?.requires ?? plan.condition) !== undefined;

/** `3,000円安い〜1,200円高い`. */
export function spread(t: Translate, { low, high }: Range): string {
  const size = (amount: number) => yen(t, String(amount).replace("-", ""));
  const end = (amount: number) => {
    if (amount === 0) return t("同額", "the same");
    return size(amount) + (amount < 0 ? t("安い", " less") : t("高い", " more"));
  };
  const ends = high < 0 ? [size(high), end(low)] : [low > 0 ? size(low) : end(low), end(high)];
  return ends.join(t("〜", " to "));
}

export function conclusion(t: Translate, { verdict, leader, list }: Offers): unknown {
  if (!verdict || list.length < 2) return nothing;
  const said = (tone: "good" | "info", text: string) =>
    notice(tone, html`<strong data-verdict=${verdict.kind}>${text}</strong>`);
  const name = leader ? nameOf(t, leader) : "";
  if (verdict.kind === "saving" && leader) {
    const least = yen(t, verdict.atLeast ?? 0);
    const proviso = hasCondition(leader) ? t("条件を満たせば、", "If you meet its condition, ") : "";
    return said(
      "good",
      proviso +
        t(
          `「${name}」なら、年間で${least}以上安くなる見込みです。`,
          `“${name}” should save you at least ${least} a year.`,
        ),
    );
  }
  if (verdict.kind === "check") {
    const looks = leader ? t(`「${name}」のほうが安く見えますが、`, `“${name}” looks cheaper. `) : "";
    return said("info", looks + t(CHECKS[verdict.check ?? "unit"]));
  }
  return said(
    "info",
    t(
      "どなたでも申し込めるプランに、今より安いといえるものはありません。",
      "No plan that is open to everyone is cheaper than yours.",
    ),
  );
}

export function marks(t: Translate, offer: Offer): TemplateResult[] {
  const { ranked, quote } = offer;
  const list = [
    !quote.compareWith && ["", t("現在のプラン", "Your present plan")],
    ranked?.adjustmentAssumed && ["warning", t("調整単価は未確認", "Adjustment assumed")],
    quote.compareWith && hasCondition(offer) && ["warning", t("条件あり", "Conditional")],
    ranked?.fuelCap === "uncapped" && ["", t("燃料費の上限なし", "No fuel cap")],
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
  if (!ranked) return nothing;
  const year = (amount?: number) => amount && t(`年間 ${yen(t, amount)}`, `${yen(t, amount)} a year`);
  const own = present?.ranked !== ranked && present?.quote.plan.pricesCurrent && year(present.ranked?.totalIfFuelRises);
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

export function limits(t: Translate, { compared }: Offers): unknown {
  if (compared.length < 2) return nothing;
  const [oldest = ""] = compared.map(({ confirmed }) => confirmed).sort();
  const copied = compared.some(({ basis }) => basis !== "published" && basis !== "user-supplied");
  return html`<p class="hint limits">
    ${t(
      `比べたのは、この端末にある${compared.length}プランだけです。単価は${date(t, oldest)}以降に確認したもの${copied ? "で、各社の公式資料以外から得たものを含みます" : "です"}。ポイントとキャンペーンは料金に含みません。`,
      `Only the ${compared.length} plans on this kiosk are compared. Their prices were checked on or after ${date(t, oldest)}${copied ? ", some in third parties' lists" : ""}. Points and campaigns are in no amount.`,
    )}
  </p>`;
}
