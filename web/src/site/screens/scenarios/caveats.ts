// Assumptions in view without drowning the answer: those that can move it most are shown, the rest are one tap away.
import type { Assumption, AssumptionCode, Range, YearSummary } from "denkidai/core";
import { html, nothing } from "lit";
import { roundedYen, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { assumptionList } from "../../../shared/notices.js";
import { fold } from "../../../shared/widgets.js";
import { priceFields } from "./basis.js";
import { type Page } from "./page.js";
import { unitOnBill } from "./units.js";

const WEIGHTY: readonly AssumptionCode[] = [
  "year-from-one-month",
  "year-from-months",
  "year-from-household",
  "prices-as-of",
  "tariff-prices-outdated",
  "example-prices",
  "input-not-used",
  "demand-as-given",
  "demand-from-hourly",
  "demand-from-one-month",
  "demand-missing",
  "no-fuel-formula",
  "adjustment-assumed",
  "charge-price-unknown",
  "fuel-prices-carried-forward",
  "unit-carried-forward",
  "spot-prices-carried-forward",
  "relief-in-unit-unknown",
];

/** What the bill form says of its one month is not true of every month. */
export function leftBehind(page: Page): Assumption[] {
  const { t, store } = page;
  const { prices, events } = store.request();
  const used = Object.keys(unitOnBill(page) ?? {});
  const isUsed = (key: string) => used.includes(key) || priceFields(page).some(({ path }) => path === `/prices/${key}`);
  if (!events && Object.keys(prices ?? {}).every(isUsed)) return [];
  const message = t(
    "「電気代」の画面で入力した単価や期間中の変更は、その月だけのものとして、ここでは使っていません。",
    "Unit prices and events typed under “Bill” belong to that one month, and are not used here.",
  );
  return [{ code: "input-not-used", message }];
}

export function caveats(t: Translate, assumptions: readonly Assumption[]): unknown {
  const all = [...new Map(assumptions.map((each) => [each.message ?? each.code, each])).values()];
  const rest = all.filter(({ code }) => !WEIGHTY.includes(code));
  const weighty = all.filter((each) => !rest.includes(each));
  const title =
    weighty.length > 0
      ? t(`その他の前提（${rest.length}件）`, `Other assumptions (${rest.length})`)
      : t(`この試算の前提（${rest.length}件）`, `Assumptions (${rest.length})`);
  return html`${assumptionList(t, weighty)}${rest.length > 0 ? fold(title, assumptionList(t, rest), "caveats") : nothing}`;
}

export const rangeText = (t: Translate, range: Range | undefined): string =>
  range && range.low !== range.high
    ? `${roundedYen(t, range.low, "down")}${t("〜", " – ")}${roundedYen(t, range.high, "up")}`
    : "";

/** What stands under a year's total: how sure it is, and what it comes to in a month. */
export function yearDetail(
  t: Translate,
  { pricesCurrent, adjustmentAssumed, range, monthlyAverage }: YearSummary,
): string {
  const [likely, monthly] = [rangeText(t, range), yen(t, monthlyAverage)];
  const parts = [
    !pricesCurrent && t("単価は未確認", "prices not confirmed"),
    adjustmentAssumed && t("調整額は想定", "adjustment assumed"),
    likely && t(`目安 ${likely}`, `Likely ${likely}`),
    t(`月平均 ${monthly}`, `${monthly} a month`),
  ];
  return parts.filter(Boolean).join(t("・", " · "));
}
