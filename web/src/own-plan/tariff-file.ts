// From the form's answers to an ordinary tariff file. Figures are copied as text; the core checks them.
import type { IsoDate } from "denkidai/core";
import { label } from "../shared/language.js";
import { BANDS, BLOCKS } from "./fields.js";
import { OWN_PREFIX, type Lender } from "./lenders.js";

export const PLAN_ID = "plan";

interface Band {
  from: string;
  to: string;
  days: string;
  price?: string;
  summer?: string;
}

/** What `readForm` makes of the fields. */
export interface Answers {
  name?: string;
  area: string;
  kind: string;
  basic?: { price?: string; coversKwh?: string; flat?: object };
  halved?: true;
  daily?: true;
  shape?: string;
  energy?: { blocks: object[] };
  timeBands?: { list: Band[] };
  rest?: string;
  follows: string;
  cap?: string;
  minimum?: object;
  discounts?: { fixed?: object; percentage?: { share: string } };
  versions?: { 0: { from: string } };
}

/** Households have been free to choose a retailer since this day. */
const EARLIEST_START = "2016-04-01";
const UNDATED = label(
  "入力した単価の適用開始日が未入力のため、どの月もこの単価で計算しています。",
  "The typed prices have no first day, so every month is billed at them.",
);
const SEASONS = [
  { id: "summer", name: label("夏季", "summer"), from: "07-01", to: "09-30" },
  { id: "other", name: label("その他季", "other seasons") },
];

/** The same name and area give the same id, so that a correction replaces the plan. */
function idOf(words: string): string {
  let hash = 0;
  for (const letter of words) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) >>> 0;
  return OWN_PREFIX + hash.toString(36);
}

/** Moves the decimal point; text that is no plain number goes on for the core to refuse. */
function shareOf(percent: string): string {
  const [, whole, fraction = ""] = /^(\d+)(?:\.(\d+))?$/.exec(percent) ?? [];
  return whole === undefined ? percent : whole.padStart(3, "0").replace(/\d\d$/, ".$&") + fraction;
}

function basicRule({ kind, basic, halved, daily }: Answers): object {
  if (kind === "none") return { clause: "基本料金", per: "contract", price: 0 };
  if (kind === "minimum") return { clause: "最低料金", per: "contract", ...basic, coversKwh: basic?.coversKwh ?? "" };
  return { clause: "基本料金", per: kind, ...basic, every: daily && "day", noUseShare: halved && "0.5" };
}

function bandName({ from, to, days }: Band) {
  const [ja = "", en = ""] = { working: ["平日 ", "Working days, "], off: ["土日祝 ", "Days off, "] }[days] ?? [];
  return label(`${ja}${from}〜${to}`, `${en}${from} to ${to}`);
}

function bandRules(bands: Band[], rest: string | undefined): object {
  const priceOf = ({ price, summer }: Band) =>
    summer === undefined ? price : [{ season: "summer", yen: summer }, { yen: price ?? "" }];
  const list = bands.map((band, index) => ({
    id: String(index + 1),
    name: bandName(band),
    times: [{ from: band.from, to: band.to, days: band.days }],
  }));
  const prices = Object.fromEntries(bands.map((band, index) => [index + 1, priceOf(band)]));
  return {
    seasons: bands.some(({ summer }) => summer !== undefined) ? { list: SEASONS } : undefined,
    timeBands: {
      daysOff: ["saturday", "sunday", "national-holidays"],
      list: [...list, { id: "rest", name: label("それ以外の時間", "Other times"), times: "rest" }],
    },
    energy: { clause: "電力量料金", bands: { ...prices, rest } },
  };
}

function energyRules({ shape, energy, timeBands, rest }: Answers): object {
  if (shape === "bands") return bandRules(timeBands?.list ?? [], rest);
  return { energy: { clause: "電力量料金", blocks: [...(energy?.blocks ?? []), { price: rest }] } };
}

function adjustmentRules({ cap, basic }: Answers, lender: Lender): object {
  // A unit per contract is for the lender's own first kWh, and fits no other number of them.
  const fits = basic?.coversKwh === undefined || Number(basic.coversKwh) === Number(lender.plan.coversKwh);
  const borrowed = { sameAs: lender.reference, firstBlockUnit: fits ? undefined : null };
  return {
    fuelAdjustment: { ...borrowed, cap: cap === "same" ? undefined : null },
    islandAdjustment: lender.island ? borrowed : undefined,
  };
}

/** Text that is no date goes on for the core to refuse. */
function firstDay(typed: string | undefined, lender: Lender | undefined): string {
  const day = typed ?? EARLIEST_START;
  return lender?.since && Date.parse(day) < Date.parse(lender.since) ? lender.since : day;
}

function discountRule({ fixed, percentage }: NonNullable<Answers["discounts"]>): object {
  const always = { clause: "割引", optional: false };
  return {
    fixed: fixed && { name: label("定額割引", "Fixed discount"), ...always, ...fixed },
    percentage: percentage && {
      name: label("定率割引", "Percentage discount"),
      ...always,
      share: shareOf(percentage.share),
    },
  };
}

export function tariffFile(
  answers: Answers,
  lender: Lender | undefined,
  today: IsoDate,
): { id: string } & Record<string, unknown> {
  const name = answers.name ?? label("マイプラン", "My plan");
  const from = answers.versions?.[0].from;
  const plan = {
    name,
    basic: basicRule(answers),
    ...energyRules(answers),
    minimum: answers.minimum && { clause: "最低月額料金", ...answers.minimum },
    ...(lender && adjustmentRules(answers, lender)),
    discounts: answers.discounts && discountRule(answers.discounts),
    versions: [{ from: firstDay(from, lender), basis: "user-supplied", note: from ? undefined : UNDATED }],
  };
  return {
    format: "denkidai-tariff",
    formatVersion: 1,
    id: idOf(`${answers.area} ${answers.name ?? ""}`),
    name,
    company: label("入力した単価", "Typed prices"),
    area: answers.area,
    source: { title: label("ご自身で入力した単価", "Prices that you typed") },
    checked: today,
    plans: { [PLAN_ID]: plan },
  };
}

/** The form's field for a place in the file. */
export function fieldPath(filePath: string, { energy }: Answers): string {
  const path = filePath.replace(`/plans/${PLAN_ID}`, "");
  if (path === "/energy/bands/rest" || path === `${BLOCKS}/${String(energy?.blocks.length ?? 0)}/price`) return "/rest";
  const [, band, row] = /^\/energy\/bands\/(\d+)(?:\/(\d))?/.exec(path) ?? [];
  if (band) return `${BANDS}/${String(Number(band) - 1)}/${row === "0" ? "summer" : "price"}`;
  return path.replace(/\/times\/0.*/, "/to").replace(/^\/\w+Adjustment.*/, "/follows");
}
