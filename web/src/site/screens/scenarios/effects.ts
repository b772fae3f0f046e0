// What a what-if does: month by month, where the fuel cap bites, and after a shaved peak.
import type { PlanInfo, WhatIfMonth, WhatIfResult } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { INK } from "../../../shared/chart.js";
import { month, quantity, signedYen, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { notice } from "../../../shared/notices.js";
import { type Column, type Sheet, billedMonth, csvButton, monthlyChart } from "./sheet.js";

type Change = Omit<WhatIfMonth, "fuelCapped">;

function changeColumns(t: Translate, rows: readonly Change[]): Column<Change>[] {
  const unit = t("円", "yen");
  const power: Column<Change>[] = [
    { label: t("契約電力・変更前", "Contract before"), unit: "kW", cell: (row) => row.contractKwBefore },
    { label: t("契約電力・変更後", "Contract after"), unit: "kW", cell: (row) => row.contractKwAfter },
  ];
  return [
    billedMonth(t),
    { label: t("今のまま", "As now"), unit, cell: (row) => row.before },
    { label: t("変更後", "Changed"), unit, cell: (row) => row.after },
    { label: t("差", "Difference"), unit, cell: (row) => row.difference },
    ...(rows.some((row) => row.contractKwBefore !== row.contractKwAfter) ? power : []),
  ];
}

export function monthsSheet(t: Translate, { months, fuelCap }: WhatIfResult): Sheet<WhatIfMonth> {
  const unit = t("円/kl", "yen/kl");
  const cap: Column<WhatIfMonth>[] = [
    { label: t("平均燃料価格", "Average fuel price"), unit, cell: (row) => row.averageFuelPrice },
    { label: t("上限", "Cap"), unit, cell: (row) => row.fuelCap },
    { label: t("備考", "Remarks"), cell: (row) => (row.fuelCapped ? t("上限を適用", "Capped") : "") },
  ];
  const columns = [...changeColumns(t, months), ...(fuelCap ? cap : [])];
  return { title: t("月ごとの電気代の変化", "Each month, before and after"), rows: months, columns };
}

export function monthsChart(t: Translate, sheet: Sheet<WhatIfMonth>): TemplateResult {
  return monthlyChart(t, sheet, t("円", "yen"), [
    { label: t("変更後", "Changed"), values: sheet.rows.map(({ after }) => after) },
    { label: t("今のまま", "As now"), values: sheet.rows.map(({ before }) => before), kind: "line", colour: INK },
  ]);
}

export function capNote(t: Translate, { fuelCap, months }: WhatIfResult, plan: PlanInfo): string {
  if (plan.fuelCap === "unknown") {
    return t(
      "上限の有無は不明のため、上限なしとして計算します。",
      "Whether it has a cap is not known; none is applied.",
    );
  }
  const last = months.findLast((each) => each.fuelCap !== undefined);
  if (!fuelCap || last?.fuelCap === undefined) {
    return t("このプランの燃料費調整に上限はありません。", "This plan's fuel adjustment has no cap.");
  }
  const cap = quantity(t, last.fuelCap, "yen/kl");
  if (fuelCap.months > 0) {
    const saved = yen(t, fuelCap.saved);
    return t(
      `${fuelCap.months}か月で上限（${cap}）に達し、上限がない場合より${saved}安く済みます。`,
      `The cap of ${cap} bites in ${fuelCap.months} of the months, and saves ${saved}.`,
    );
  }
  if (last.averageFuelPrice === undefined) {
    return t(`燃料費調整は、上限（${cap}）に達していません。`, `The fuel adjustment is under its cap of ${cap}.`);
  }
  const price = quantity(t, last.averageFuelPrice, "yen/kl");
  return t(
    `平均燃料価格は${price}で、上限（${cap}）に達していません。`,
    `The average fuel price, ${price}, is under the cap of ${cap}.`,
  );
}

export function peakCard(t: Translate, { peak, after }: WhatIfResult): unknown {
  if (!peak) return nothing;
  const { months } = peak;
  const [from, to] = [peak.demandKwBefore, peak.demandKwAfter].map((kw) => quantity(t, kw, "kW"));
  const [billed, change, later] = [month(t, peak.billingMonth), signedYen(t, peak.difference), months.length - 1];
  const projected = t(
    "データより先の月は、1年前と同じ使い方としています。",
    "Months past the data repeat those of a year before.",
  );
  const sheet: Sheet<(typeof months)[number]> = {
    title: t("ピークカットによる各月の差", "What the shaving does to each month"),
    rows: months,
    columns: [
      ...changeColumns(t, months),
      { label: t("備考", "Remarks"), cell: (row) => (row.projected ? t("1年前と同じ使い方", "As a year before") : "") },
    ],
  };
  return html`<section class="card peak">
    <h2>${t("ピークカットの効果", "The effect of a shaved peak")}</h2>
    <p class="verdict">
      ${t(
        `${billed}分のピークを${from}から${to}に下げると、その月と続く${later}か月の料金の差は、合計 ${change} です。`,
        `Taking the peak of ${billed} from ${from} to ${to} changes that month and the next ${later} by ${change}.`,
      )}
    </p>
    ${monthlyChart(t, sheet, t("円", "yen"), [{ label: t("差", "Difference"), values: months.map(({ difference }) => difference) }])}
    ${months.some((each) => each.projected) ? notice("info", projected) : nothing}
    ${csvButton(t, "peak", sheet, [projected, ...after.assumptions])}
  </section>`;
}
