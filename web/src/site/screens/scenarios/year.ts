// The current plan's bills over the year, as stacked bars.
import type { Bill, Year } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import { INK } from "../../../shared/chart.js";
import { select } from "../../../shared/fields.js";
import { decimal, month, quantity, span, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts, itemisedLines, total } from "../../../shared/lines.js";
import { fold } from "../../../shared/widgets.js";
import { adjustmentHistory } from "./adjustment-history.js";
import { lengthOf } from "./basis.js";
import { caveats, leftBehind, yearDetail } from "./caveats.js";
import { WHEN } from "./conditions.js";
import { groupColumns, GROUPS, groupsIn } from "./groups.js";
import { nextBillOffer } from "./known-usage.js";
import { type Page } from "./page.js";
import type { Screen } from "./screen.js";
import { type Column, type Sheet, billedMonth, csvButton, monthlyChart } from "./sheet.js";
import { unitForm } from "./units.js";

function sheetOf(t: Translate, { bills }: Year): Sheet<Bill> {
  const optional: Column<Bill>[] = [
    { label: t("幅の下限", "Low"), unit: t("円", "yen"), cell: (bill) => bill.range?.low },
    { label: t("幅の上限", "High"), unit: t("円", "yen"), cell: (bill) => bill.range?.high },
    { label: t("契約電力", "Contract power"), unit: "kW", cell: (bill) => bill.contractKw },
    { label: t("最大需要電力", "Maximum demand"), unit: "kW", cell: (bill) => bill.maxDemandKw },
    { label: t("力率", "Power factor"), unit: "%", cell: (bill) => bill.powerFactor },
  ];
  return {
    title: t("月ごとの電気代", "Each month's bill"),
    rows: bills,
    columns: [
      billedMonth(t),
      { label: t("合計", "Total"), unit: t("円", "yen"), cell: (bill) => bill.total },
      { label: t("使用量", "Usage"), unit: "kWh", cell: (bill) => bill.kwh },
      ...groupColumns(t, bills, (bill) => bill.groups),
      ...optional.filter(({ cell }) => bills.some((bill, index) => cell(bill, index) !== undefined)),
      { label: t("初日", "From"), cell: (bill) => bill.period.from },
      { label: t("最終日", "To"), cell: (bill) => bill.period.to },
    ],
  };
}

function oneBill(page: Page, { bills }: Year): TemplateResult {
  const { t } = page;
  const bill = bills.find(({ period }) => period.from === page.store.values("scenarios")["/bill"]) ?? bills[0];
  const choices = bills.map(({ period, billingMonth }) => ({ value: period.from, label: month(t, billingMonth) }));
  return fold(t("月ごとの明細を見る", "See a month itemised"), [
    page.form("scenarios", [select("/bill", t("何月分", "Billing month"), choices)]),
    bill && itemisedLines(t, bill.lines, bill.total),
  ]);
}

function billsCard(page: Page, year: Year): TemplateResult {
  const { t } = page;
  const { bills } = year;
  const sheet = sheetOf(t, year);
  const assumptions = [...year.assumptions, ...leftBehind(page)];
  const stacked = groupsIn([year.groups]).filter((group) => group !== "rounding");
  return html`<section class="card year">
    <h2 class="visually-hidden">${sheet.title}</h2>
    ${page.form("scenarios", [{ ...WHEN, hint: span(t, year.period) }], undefined, {}, "year")}
    ${monthlyChart(t, sheet, t("円", "yen"), [
      ...stacked.map((group) => ({ label: t(GROUPS[group]), values: bills.map(({ groups }) => groups[group]) })),
      { label: t("合計", "Total"), values: bills.map((bill) => bill.total), kind: "line", colour: INK },
    ])}
    <h3>${t("期間全体の内訳", "Over the whole period")}</h3>
    ${facts([
      [t("使用量", "Usage"), quantity(t, year.kwh, "kWh")],
      [t("1kWhあたり", "Per kWh"), year.yenPerKwh && yen(t, year.yenPerKwh)],
      [t("ポイント（合計とは別）", "Points, besides"), year.rewardPoints ? decimal(year.rewardPoints) : ""],
      ...groupsIn([year.groups]).map((group) => [t(GROUPS[group]), yen(t, year.groups[group], 2)] as const),
      [t("売電額（合計とは別）", "Energy sold, besides"), year.export && yen(t, year.export.amount)],
      [t("売電を差し引いた額", "Net of energy sold"), year.net === undefined ? "" : yen(t, year.net)],
    ])}
    ${oneBill(page, year)} ${unitForm(page, [{ ...page.current, adjustmentAssumed: year.adjustmentAssumed }])}
    ${caveats(t, assumptions)} ${csvButton(t, "year", sheet, [page.nameOf(page.current).full, ...assumptions])}
  </section>`;
}

export const yearScreen: Screen = (page, basis) => {
  const { t, store } = page;
  const request = { ...page.current, ...basis.scenario };
  const { value: year, problem } = page.ask("year", request, (each) => store.engine.year(each));
  const length = lengthOf(page, basis);
  return {
    problem,
    content: html`${total(t, {
        label: t(`今のプランの${length}の電気代（試算・税込）`, `Your plan, estimated for ${length}, with tax`),
        yen: year?.total,
        detail: year && yearDetail(t, year),
      })}
      ${nextBillOffer(page, year?.nextBill)}
      <div class="columns">${year && billsCard(page, year)}${adjustmentHistory(page)}</div>`,
  };
};
