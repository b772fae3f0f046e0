// The ranking's headline: a saving only where the core finds that it survives the range; else level, or what to check.
import type { Comparison, Ranked, SwitchVerdict } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { action, reveal } from "../bill/cautions.js";
import { yen } from "../../../shared/format.js";
import { total } from "../../../shared/lines.js";
import { notice } from "../../../shared/notices.js";
import { lengthOf, type Basis } from "./basis.js";
import { rangeText, yearDetail } from "./caveats.js";
import { householdOf } from "./known-usage.js";
import type { Page } from "./page.js";
import { namedIn, type Standings } from "./plans.js";
import { feeText, gapText, lacksCharge, newCondition } from "./standing.js";
import { askForUnit } from "./units.js";

const lines = (texts: readonly (string | false | undefined)[]) =>
  texts.filter(Boolean).map((text) => html`<p>${text}</p>`);

function cost({ t }: Page, length: string, plan: Ranked): string {
  const range = rangeText(t, plan.range);
  const sum = yen(t, plan.total);
  const whose = plan.current
    ? t(`今のプランは${length}で ${sum}`, `Yours costs ${sum} in ${length}`)
    : t(`合計 ${sum}`, `${sum} in ${length}`);
  return whose + (range && t(`（目安 ${range}）`, ` (likely ${range})`));
}

/** What a saving does not count, and a customer would hold against it. */
function catches(page: Page, plan: Ranked, own: Ranked): (string | false | undefined)[] {
  const { t } = page;
  const only = newCondition(page, plan);
  const [theirs, yours] = [plan.totalIfFuelRises, own.totalIfFuelRises];
  return [
    only && t("加入条件：", "Only for: ") + only,
    theirs !== undefined &&
      yours !== undefined &&
      theirs > yours &&
      t("燃料価格が5割上がると、今のプランより高くなります。", "If fuel rose by half, it would cost more than yours."),
    own.cancellationFee && t("今のプランの解約金：", "Leaving your plan costs ") + feeText(t, own.cancellationFee),
    own.rewardPoints !== undefined &&
      own.rewardPoints > 0 &&
      t("今のプランのポイントは、差額に含めていません。", "Your plan's points are not counted."),
  ];
}

function saving(page: Page, length: string, plan: Ranked, own: Ranked, atLeast?: number): TemplateResult {
  const { t } = page;
  const name = page.nameOf(plan).full;
  const gap = gapText(t, plan.differenceRange);
  // The middle of a range means little where a unit is only assumed.
  const least = gap && (plan.adjustmentAssumed ?? own.adjustmentAssumed) ? atLeast : undefined;
  return total(t, {
    label: least
      ? t(`${name} なら、${length}で少なくとも`, `${name} costs in ${length} at least`)
      : t(`${name} なら、${length}で`, `${name} costs in ${length}`),
    yen: least ?? plan.difference?.amount,
    per: t(" 安い", " less"),
    detail: lines([
      t("今のプランとの差（試算）", "than your plan, as estimated") + (gap && t(`：${gap}`, `: ${gap}`)),
      cost(page, length, plan),
      ...catches(page, plan, own),
    ]),
  });
}

function toCheck(page: Page, length: string, plan: Ranked, own: Ranked, { check }: SwitchVerdict): TemplateResult {
  const { t } = page;
  const name = page.nameOf(plan).full;
  const gap = gapText(t, plan.differenceRange);
  const text = {
    unit: t("調整単価の確認が必要です", "Check its adjustment unit"),
    usage: t("使い方しだいです", "It depends on your usage"),
    "current-unit": t("今の調整単価しだいです", "Check your adjustment unit"),
    "current-prices": t("今の単価の確認が必要です", "Check your plan's prices"),
    "future-prices": t("今後の調整単価しだいです", "It depends on coming prices"),
  }[check ?? "unit"];
  return total(t, {
    label: t(`${name} が安い可能性があります`, `${name} may be cheaper`),
    text,
    detail: lines([
      gap && t(`今のプランとの差は、${length}で ${gap}`, `Against your plan: ${gap} in ${length}`),
      cost(page, length, own),
    ]),
  });
}

export function headline(page: Page, basis: Basis, result: Comparison, plans: Standings<Ranked>): TemplateResult {
  const { t } = page;
  const { ranked, own } = plans;
  const length = lengthOf(page, basis);
  const { verdict } = result;
  const named = namedIn(result);
  if (own && named && verdict?.kind === "saving") return saving(page, length, named, own, verdict.atLeast);
  if (own?.pricesCurrent && named && verdict?.kind === "check") return toCheck(page, length, named, own, verdict);
  if (own?.pricesCurrent && !lacksCharge(own) && ranked.length > 1) {
    const cheaper = ranked.filter(({ difference }) => difference?.direction === "cheaper");
    const unsure = ranked.some(({ differenceRange }) => differenceRange && differenceRange.low < 0);
    const barred = cheaper.some(({ requires, closed }) => requires ?? closed);
    return total(t, {
      label: t(`比べた${ranked.length}プランの中では`, `Of the ${ranked.length} plans compared`),
      text:
        cheaper.length === 0 && !unsure
          ? t("今のプランが最安です", "Yours is the cheapest")
          : t("今のプランは最安と同程度です", "Yours is level with the cheapest"),
      detail: lines([
        cost(page, length, own),
        barred && t("セット契約が必要なプランと、受付を終えたプランは除きます。", "Bundles and closed plans aside."),
        unsure &&
          t(
            "「調整額は想定」のプランは、実際の単価しだいで安いこともあります。",
            "An assumed plan may yet be cheaper.",
          ),
      ]),
    });
  }
  const shown = own?.pricesCurrent ? own : (ranked.find(({ requires, closed }) => !requires && !closed) ?? own);
  const name = shown && page.nameOf(shown).full;
  const label = shown?.current
    ? t(`今のプランの${length}の電気代（試算）`, `Your plan, estimated for ${length}`)
    : t(`単価を確認できた中で最安：${name ?? "—"}`, `Cheapest with known prices: ${name ?? "—"}`);
  return total(t, { label, yen: shown?.total, detail: shown && yearDetail(t, shown) });
}

function unitCaution(page: Page, plan: Ranked): TemplateResult {
  const { t } = page;
  const name = plan.current ? t("今のプラン", "your plan") : page.nameOf(plan).full;
  const text = t(
    `${name}の燃料費等調整単価は確認できていません。入力すると、安いかどうかが分かります。`,
    `The adjustment unit of ${name} is not known here. Type it to settle which is cheaper.`,
  );
  return notice("warning", html`${text}${action(t("単価を入力する", "Type the unit"), () => askForUnit(page, plan))}`);
}

function usageCaution(page: Page): TemplateResult {
  const { t, store } = page;
  const text = t(
    "どちらが安いかは、季節や時間帯ごとの実際の使用量で決まります。",
    "Which is cheaper turns on your real usage over the seasons and the day.",
  );
  const months = action(t("ほかの月を入力する", "Add other months"), () => reveal("", ".months input"));
  const files = action(t("データを読み込む", "Load usage files"), () => store.navigate("usage"));
  return notice("warning", html`${text}${householdOf(page) ? nothing : months}${files}`);
}

/** The one thing that stands between the customer and a sure answer, with the way to settle it. */
export function caution(page: Page, result: Comparison, { ranked, own }: Standings<Ranked>): unknown {
  const { t, store } = page;
  const enter = action(t("プランの単価を登録する", "Enter a plan's prices"), () => store.navigate("own-plan"));
  if (own && !own.pricesCurrent) {
    const text = t(
      "今のプランは、この期間の単価を確認できていません。ほかのプランとの差は参考です。",
      "Your plan's prices are not known for this period, so its differences from other plans are only a guide.",
    );
    return notice("warning", html`${text}${enter}`);
  }
  if (own && lacksCharge(own)) {
    const text = t(
      "今のプランの合計には、単価の分からない料金が含まれていません。ほかのプランとの差は参考です。",
      "Your plan's total lacks a charge whose price is not known, so its differences from other plans are only a guide.",
    );
    return notice("warning", html`${text}${enter}`);
  }
  if (ranked.length > 1 && (store.plan.purpose === "temporary" || store.plan.purpose === "standby")) {
    const text = t(
      "今のプランは臨時・補給用です。常時使用のプランとの比較は参考です。",
      "Your plan is for temporary or standby supply. Plans for ordinary supply are shown only as a guide.",
    );
    return notice("warning", text);
  }
  const [check, named] = [result.verdict?.check, namedIn(result)];
  if (check === "usage") return usageCaution(page);
  const unseen = check === "unit" ? named : check === "current-unit" ? own : undefined;
  if (unseen) return unitCaution(page, unseen);
  const text = t(
    "単価を確認できたほかのプランがありません。気になるプランは、単価を登録すると比べられます。",
    "No other plan here has prices known for this period. Enter the prices of one to compare it.",
  );
  return own && ranked.length === 1 ? notice("info", html`${text}${enter}`) : nothing;
}
