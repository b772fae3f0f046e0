// The core's answer to "Should I switch?" in words. The site, the quote element and the kiosk all show it through this.
import type { Contender, Label, MissingInput, Range, SwitchVerdict, VerdictCheck } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { startText } from "./campaign.js";
import { aboutYen, roundedYen, withDates, yen } from "./format.js";
import { label, type Translate } from "./language.js";

interface Words {
  /** Leads up to the headline. */
  lead?: string | false | undefined;
  headline: string;
  notes: (string | false | undefined)[];
}

/** The headline of a verdict that is not sure. */
const CHECKS: Readonly<Record<VerdictCheck, Label>> = {
  unit: label("調整単価の確認が必要です", "Check its adjustment unit price"),
  "current-unit": label("今のプランの調整単価しだいです", "It depends on your plan's adjustment unit price"),
  "current-prices": label("今のプランの単価の確認が必要です", "Check your plan's prices first"),
  "plan-prices": label("1年先までの単価が未確認です", "Its prices are not known for a whole year"),
  "price-change": label("予定の料金改定しだいです", "It depends on a coming change of prices"),
  "future-prices": label("今後の調整単価しだいです", "It depends on prices that are not out yet"),
  usage: label("使い方しだいです", "It depends on your usage"),
  "contract-size": label("契約アンペアが分かると比べられます", "Give your contract size to compare"),
  voltage: label("供給電圧が分かると比べられます", "Give your supply voltage to compare"),
  "time-of-day": label("時間帯ごとの使い方が分かると比べられます", "Give your usage by time of day to compare"),
};

const INPUTS: Readonly<Record<MissingInput, Label>> = {
  "contract-size": label("契約アンペア", "the contract size"),
  voltage: label("供給電圧", "the supply voltage"),
  "time-of-day": label("時間帯ごとの使い方", "usage by time of day"),
};

function doubtCause(t: Translate, check: VerdictCheck): string {
  if (check === "usage") return t("使い方", "your usage");
  if (check === "price-change" || check === "plan-prices") return t("今後の料金改定", "coming changes of prices");
  return check === "future-prices"
    ? t("今後の調整単価", "coming adjustments")
    : t("実際の調整単価", "the real adjustment");
}

export function contenderName(t: Translate, { company, name }: Pick<Contender, "company" | "name">): string {
  return t(company) === t(name) ? t(name) : `${t(company)} ${t(name)}`;
}

/** `3,000円安い〜1,200円高い`, with each end rounded outwards. */
export function differenceSpread(t: Translate, { low, high }: Range): string {
  const size = (amount: number, way: "down" | "up") => roundedYen(t, Math.abs(amount), way);
  const [less, more] = [t("安い", " less"), t("高い", " more")];
  if (high <= 0) return `${size(high, "down")}${t("〜", " to ")}${size(low, "up")}${less}`;
  if (low >= 0) return `${size(low, "down")}${t("〜", " to ")}${size(high, "up")}${more}`;
  return `${size(low, "up")}${less}${t("〜", " to ")}${size(high, "up")}${more}`;
}

/** The size of a difference: to the yen where it is exact, and rounded where it has a range. */
export function differenceSize(t: Translate, difference: number, range: Range | undefined): string {
  return range ? aboutYen(t, Math.abs(difference)) : yen(t, Math.abs(difference));
}

function amountOf(t: Translate, { months }: SwitchVerdict, { difference, differenceRange }: Contender): string {
  const size = differenceSize(t, difference, differenceRange);
  if (months === 12) return t(`年間${size}`, `${size} a year`);
  return t(`${months}か月で${size}`, `${size} in ${months} month${months === 1 ? "" : "s"}`);
}

function savingWords(t: Translate, verdict: SwitchVerdict, rival: Contender): Words {
  const [name, amount] = [contenderName(t, rival), amountOf(t, verdict, rival)];
  const least = rival.differenceRange && roundedYen(t, verdict.atLeast ?? 0, "down");
  return {
    lead:
      verdict.against === "paid"
        ? t(`${name} なら、お支払額より`, `Against what you paid, ${name} would have cost`)
        : t(`${name} に切り替えると`, `${name} would cost`),
    headline: t(`${amount}安い`, `${amount} less`),
    notes: [
      least &&
        t(`使い方や単価が変わっても、${least}以上安い見込みです。`, `Over the likely range, at least ${least} less.`),
      rival.startsOn && startText(t, rival.startsOn) + t("のプランです。", "."),
    ],
  };
}

function checkWords(t: Translate, verdict: SwitchVerdict): Words {
  const { rival, check = "unit" } = verdict;
  const [name, amount] = rival ? [contenderName(t, rival), amountOf(t, verdict, rival)] : [];
  const spread = rival?.differenceRange && differenceSpread(t, rival.differenceRange);
  return {
    lead: rival && t(`${name} が${amount}安く見えますが`, `${name} looks ${amount} cheaper, but that is not sure`),
    headline: t(CHECKS[check]),
    notes: [
      spread && t(`差の幅は、${spread}です。`, `It may cost ${spread}.`),
      check === "current-prices" &&
        t(
          "今のプランに未確認の単価があるため、ほかのプランとの差は参考です。",
          "Some of your plan's prices are not known, so its differences from other plans are only a guide.",
        ),
    ],
  };
}

function levelWords(t: Translate, verdict: SwitchVerdict): Words {
  const { rival, doubt, standing = "alone" } = verdict;
  const yours = verdict.against === "paid" ? t("今のお支払額", "What you pay") : t("今のプラン", "Your plan");
  const headline = {
    cheapest: t(`${yours}が最安です`, `${yours} is the cheapest`),
    tied: t(`${yours}は最安と同程度です`, `${yours} is level with the cheapest`),
    "cheapest-available": t(`${yours}が最安です`, `${yours} is the cheapest`),
    alone: t("比べられるプランがありません", "There is no other plan to compare"),
  }[standing];
  const lead =
    standing === "cheapest-available"
      ? t("条件なしで申し込めるプランの中では", "Of the plans that are open to you")
      : standing !== "alone" && t("比べたプランの中では", "Of the plans compared");
  const [next, gap] = rival && rival.difference > 0 ? [contenderName(t, rival), amountOf(t, verdict, rival)] : [];
  const [other, cause] = doubt ? [contenderName(t, doubt), doubtCause(t, doubt.check)] : [];
  const named = standing !== "tied" && other === next;
  return {
    lead,
    headline,
    notes: [
      standing !== "tied" && next && t(`${next} にすると、${gap}高くなります。`, `${next} would cost ${gap} more.`),
      doubt &&
        t(
          `ただし${named ? "" : ` ${other} は`}、${cause}しだいで安くなることもあります。`,
          `Depending on ${cause}, ${named ? "it" : other} may yet be cheaper.`,
        ),
    ],
  };
}

/** What the verdict did not weigh: plans with a condition, and plans that wait for an input. */
function asides(t: Translate, verdict: SwitchVerdict): Words["notes"] {
  const { conditional, leftOut } = verdict;
  const [name, amount] = conditional ? [contenderName(t, conditional), amountOf(t, verdict, conditional)] : [];
  return [
    conditional &&
      t(
        `条件（${t(conditional.condition)}）を満たせば、${name} が${amount}安くなります。`,
        `If you meet its condition (${t(conditional.condition)}), ${name} would cost ${amount} less.`,
      ),
    leftOut &&
      t(
        `${leftOut.plans}プランは、${t(INPUTS[leftOut.needs])}が分からないため比べていません。`,
        `For want of ${t(INPUTS[leftOut.needs])}, ${leftOut.plans} of the plans could not be compared.`,
      ),
  ];
}

/** `more` follows the verdict's own sentences: a page's further figures, or its next step. */
export function verdictCard(t: Translate, verdict: SwitchVerdict, more?: unknown): TemplateResult {
  const { kind, rival } = verdict;
  const words =
    kind === "saving" && rival
      ? savingWords(t, verdict, rival)
      : (kind === "level" ? levelWords : checkWords)(t, verdict);
  const notes = [
    ...words.notes,
    ...verdict.catches.map(({ text }) => withDates(t, t(text))),
    ...asides(t, verdict),
  ].filter(Boolean);
  return html`<div class="verdict-card ${kind}" data-verdict=${kind}>
    <div role="status">
      ${words.lead ? html`<p class="verdict-lead">${words.lead}</p>` : nothing}
      <p class="verdict-headline">${words.headline}</p>
      ${notes.map((note) => html`<p class="verdict-note">${note}</p>`)}
    </div>
    ${more}
  </div>`;
}
