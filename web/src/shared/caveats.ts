// Assumptions in view without drowning the answer: the one that can move the figure most, and the rest one tap away.
import type { Assumption, AssumptionCode, Label } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { withDates } from "./format.js";
import { label, type Translate } from "./language.js";
import { assumptionList, notice } from "./notices.js";

const UNIT_NOT_IN = label(
  "まだ分からない燃料費調整単価を直近の月の値で代用しているため、金額は概算です。",
  "The fuel adjustment is not known yet, so the latest one stands in and the amount is an estimate.",
);

/** What can move a figure, the furthest first. Where there are no words here, the core's are plain enough. */
const MOVERS: readonly (readonly [code: AssumptionCode, words?: Label])[] = [
  ["usage-exceeds-contract"],
  ["much-usage-filled"],
  ["example-prices", label("架空の単価による見本です。", "These prices are made up.")],
  ["charge-price-unknown"],
  [
    "tariff-prices-outdated",
    label(
      "この期間の料金単価は未確認です。以前の単価で計算しているため、実際の請求と異なることがあります。",
      "This plan's prices are not known for this period. Earlier ones are used, so the real bill may differ.",
    ),
  ],
  ["year-from-one-month"],
  ["demand-from-one-month"],
  ["past-demand-missing"],
  ["half-hours-from-profile"],
  [
    "adjustment-assumed",
    label(
      "このプランの燃料費調整単価は未確認のため、金額は概算です。",
      "We have not seen this plan's fuel adjustment, so the amount is an estimate.",
    ),
  ],
  [
    "unit-above-cap",
    label(
      "この月の燃料費調整単価はまだ分かりません。実際の請求は、この概算より高い見込みです。",
      "This month's fuel adjustment is not known yet. The real bill is likely to be above this estimate.",
    ),
  ],
  ["relief-in-unit-unknown"],
  ["unit-carried-forward", UNIT_NOT_IN],
  ["fuel-prices-carried-forward", UNIT_NOT_IN],
  ["market-average-carried-forward", UNIT_NOT_IN],
  ["spot-prices-carried-forward"],
  ["flat-spot-price"],
  ["fuel-cap-unknown"],
  ["power-factor-assumed"],
  ["charge-carried-forward"],
  ["levy-carried-forward"],
  ["relief-unknown"],
  ["outside-plan-scope"],
  ["option-price-unknown"],
  ["minimum-unknown"],
];

export interface Caveat {
  code: AssumptionCode;
  text: string;
}

/** Nothing, where no assumption is likely to move the figure. */
export function leadCaveat(t: Translate, assumptions: readonly Assumption[]): Caveat | undefined {
  for (const [code, words] of MOVERS) {
    const found = assumptions.find((each) => each.code === code);
    if (found) return { code, text: words ? t(words) : withDates(t, found.message ?? code) };
  }
  return undefined;
}

/** Every assumption, behind one tap. Paper cannot be tapped, so there they stand open. */
export function foldedCaveats(t: Translate, assumptions: readonly Assumption[]): TemplateResult | typeof nothing {
  const messages = [...new Set(assumptions.map(({ code, message }) => withDates(t, message ?? code)))];
  if (messages.length === 0) return nothing;
  return html`<div class="caveats">
    <details class="no-print">
      <summary>
        ${t(`この試算の前提（${messages.length}件）`, `What this estimate assumes (${messages.length})`)}
      </summary>
      ${assumptionList(t, assumptions)}
    </details>
    <p class="hint on-paper">${t("この試算の前提：", "What this estimate assumes: ")}${messages.join(" ")}</p>
  </div>`;
}

/** The leading caveat, followed by `remedy`, and then the fold. */
export function caveats(t: Translate, assumptions: readonly Assumption[], remedy?: unknown): TemplateResult {
  const lead = leadCaveat(t, assumptions);
  const first = lead && notice("warning", html`<span data-caveat=${lead.code}>${lead.text}</span>${remedy}`);
  return html`${first}${foldedCaveats(t, assumptions)}`;
}
