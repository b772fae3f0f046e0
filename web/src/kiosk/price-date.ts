// The date of the prices, which is on every screen and on paper, and the warnings that follow the clock.
import { AREAS, type IsoMonth } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import { idOf, keyOf, type ListedPlan } from "../shared/quote-request.js";
import { addMonths } from "../shared/dates.js";
import { date, month } from "../shared/format.js";
import type { Translate } from "../shared/language.js";
import { attempt } from "../shared/outcome.js";
import type { Kiosk } from "./kiosk.js";
import { remembered, type Library } from "./library.js";
import { isOutdated, isStandard } from "./pricing.js";

/** Further ahead than any unit is published. */
const FAR_MONTHS = 24;
/** As far back as a customer can choose a bill. */
const MONTHS_BACK = 12;

/** The plans that this kiosk's quotes lean on: those on offer, and the standard plan of each area served. */
export function watchedPlans({ settings, visit }: Kiosk, { plans, published }: Library): ListedPlan[] {
  const area = settings.area || visit.area;
  const offered = plans.filter(({ tariff }) =>
    settings.offer ? tariff.id === settings.offer : published.has(tariff.id),
  );
  const isServed = ({ plan }: ListedPlan) =>
    area ? plan.area === area : offered.length === 0 || offered.some((each) => each.plan.area === plan.area);
  return [...offered, ...plans.filter(isStandard)].filter(isServed);
}

/** The month whose unit or fuel prices stand in for `billingMonth`, where it has neither. */
function standIn(library: Library, listed: ListedPlan, billingMonth: IsoMonth): IsoMonth | undefined {
  const work = () => library.engine.adjustment({ ...idOf(listed), billingMonth }).carriedFrom;
  return attempt(() => remembered(library, ["carried", keyOf(listed), billingMonth], work)).value;
}

/** The bills for which a plan's adjustment is known, from a published unit price or from fuel prices. */
export interface Coverage {
  /** Every bill up to this one is covered. */
  until?: IsoMonth;
  /** The last bill that is covered, and those before it that are not. */
  last?: IsoMonth;
  gaps: IsoMonth[];
}

export function coverageOf({ today }: Kiosk, library: Library, listed: ListedPlan): Coverage {
  const { fuel } = library.prices;
  const last = fuel && standIn(library, listed, addMonths(fuel.to, FAR_MONTHS));
  const from = addMonths(today, -MONTHS_BACK);
  if (!last || last < from) return { until: last, last, gaps: [] };
  const work = () => library.engine.adjustmentHistory({ ...idOf(listed), from, to: last }).months;
  const months = attempt(() => remembered(library, ["history", keyOf(listed), from], work)).value ?? [];
  const gaps = months.filter(({ source }) => source === "carried-forward").map(({ billingMonth }) => billingMonth);
  return { until: gaps[0] ? addMonths(gaps[0], -1) : last, last, gaps };
}

export function gapText(t: Translate, { gaps, last = "" }: Coverage): string {
  if (gaps.length === 0) return "";
  const list = gaps.map((each) => month(t, each)).join(t("・", ", "));
  return t(
    `${list}分が未登録です（${month(t, last)}分は登録済み）`,
    `missing for ${list}, though ${month(t, last)} is in`,
  );
}

/** One sentence for each company that has a gap. */
function gapWarnings(kiosk: Kiosk, library: Library): string[] {
  const { t } = kiosk;
  const texts = watchedPlans(kiosk, library).flatMap((listed) => {
    const [company, gap] = [t(listed.tariff.company), gapText(t, coverageOf(kiosk, library, listed))];
    return gap ? [t(`${company}の調整単価は、${gap}。`, `The unit price of ${company} is ${gap}. `)] : [];
  });
  return [...new Set(texts)];
}

function staleness(kiosk: Kiosk, library: Library): string | undefined {
  const { t, today } = kiosk;
  const { levy, reliefKnownUntil = "" } = library.prices;
  const now = today.slice(0, 7);
  const watched = watchedPlans(kiosk, library);
  const stale = watched.filter((each) => standIn(library, each, now));
  const name = month(t, now);
  if ((levy?.to ?? "") < now || reliefKnownUntil < now || (stale.length > 0 && stale.length === watched.length)) {
    return t(
      `価格データの期限が切れているため、${name}分は概算です。`,
      `The price data have run out, so the ${name} bill is an estimate. `,
    );
  }
  const some = t(
    `${name}分の調整単価が未登録のプランは、概算になります。`,
    `Plans without a unit price for ${name} get an estimate. `,
  );
  return stale.length > 0 ? some : undefined;
}

function warnings(kiosk: Kiosk, library: Library): string[] {
  const { t, today, settings } = kiosk;
  const { prices, plans, refused } = library;
  const offered = settings.offer ? plans.filter(({ tariff }) => tariff.id === settings.offer) : plans;
  const day = date(t, today);
  const list = [
    offered.length === 0 && t("ご案内する料金表が見つかりません。", "The tariff on offer is missing. "),
    offered.length > 0 &&
      offered.every((each) => isOutdated(each, today)) &&
      t("料金表の有効期限が切れています。", "The tariffs have run out. "),
    staleness(kiosk, library),
    ...gapWarnings(kiosk, library),
    today < (prices.checked ?? today) &&
      t(`端末の日付（${day}）を確かめてください。`, `Check this machine's date (${day}). `),
    (kiosk.damagedUpdates || kiosk.noStorage || refused.size > 0) &&
      t("読み込めない更新があります。スタッフにお知らせください。", "An update did not load. Please tell the staff."),
  ];
  return list.filter((each) => typeof each === "string");
}

export function priceDate(kiosk: Kiosk, library: Library): TemplateResult {
  const { t } = kiosk;
  const { checked, completeUntil, levy, reliefKnownUntil } = library.prices;
  const ends = watchedPlans(kiosk, library).flatMap((each) => coverageOf(kiosk, library, each).until ?? []);
  const [until] = ends.length > 0 ? [...ends, levy?.to, reliefKnownUntil].sort() : [completeUntil];
  const { builtInChecked = checked } = library;
  const [day, last] = [builtInChecked ? date(t, builtInChecked) : "—", until ? month(t, until) : "—"];
  const added =
    checked && checked !== builtInChecked
      ? t(`、${date(t, checked)}に一部を更新`, `, partly updated ${date(t, checked)}`)
      : "";
  // Other areas' data may end sooner, so a date that holds for the customer's area alone says so.
  const area = !kiosk.settings.area && kiosk.visit.area ? t(AREAS[kiosk.visit.area]) : "";
  const list = warnings(kiosk, library);
  return html`<p class="price-date ${list.length > 0 ? "warning" : ""}" role="status">
    <span
      >${t(`${area && `${area}の`}価格データ：${last}分まで（${day}確認${added}）`, `Price data${area && ` for ${area}`}: to the ${last} bill (checked ${day}${added})`)}</span
    >
    <strong>${list}</strong>
  </p>`;
}
