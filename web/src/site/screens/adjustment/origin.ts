// Where a month's unit came from, in the order of trust: a published unit, the formula, or an earlier month.
import type { Adjustment, Basis, Label } from "denkidai/core";
import { month } from "../../../shared/format.js";
import { label, type Translate } from "../../../shared/language.js";

const HOW_READ: Readonly<Record<Basis, Label>> = {
  published: label("公表元の資料で確認", "Read in the publisher's own notice"),
  transcribed: label("第三者の転記による", "Copied by others"),
  computed: label("公表された数値から計算", "Worked out from published figures"),
  "user-supplied": label("入力された値", "As it was typed"),
  "one-source": label("第三者の資料1件のみ", "From one third party only"),
  reconstructed: label("公表された数値から逆算", "Solved from other published figures"),
  unverified: label("未確認", "Not verified"),
};

const isAssumed = ({ assumptions }: Adjustment) => assumptions.some(({ code }) => code === "adjustment-assumed");

/** `typed` says that the user has put in prices of their own. */
export function originOf(t: Translate, result: Adjustment, typed = false): string {
  const from = result.carriedFrom ? month(t, result.carriedFrom) : t("直近の月", "the latest month");
  const origin = {
    request: t("入力した単価", "The unit price that you typed"),
    published:
      result.published?.basis === "reconstructed"
        ? t("電力会社が公表した数値から逆算", "Solved from figures that the company published")
        : t("電力会社の公表単価", "As the company published it"),
    formula: typed
      ? t("入力した価格から算定式で計算", "By the formula, on your prices")
      : t("この月の価格から算定式で計算", "By the formula, on this month's prices"),
    "carried-forward": result.published
      ? t(`${from}分の公表単価で代用`, `The unit price published for ${from} stands in`)
      : t(`${from}分の価格で代用`, `The prices of ${from} stand in`),
    none: t("このプランに燃料費調整はありません", "This plan has no fuel adjustment"),
  }[result.source];
  return isAssumed(result)
    ? t("想定の単価（実際の単価は未確認）", "Assumed: this plan's own unit price was not seen")
    : origin;
}

export const sourceOf = (t: Translate, { published }: Adjustment): string | undefined =>
  published && `${t(published.source)}${t("（", " (")}${t(HOW_READ[published.basis])}${t("）", ")")}`;
