// The agreed contract power that costs least once excess charges are counted.
import type { BestContractPower, ContractPowerPoint } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { needOf } from "../bill/examples.js";
import { chart } from "../shared/chart.js";
import { quantity, yen } from "../shared/format.js";
import type { Translate } from "../shared/language.js";
import { facts } from "../shared/lines.js";
import { assumptionList } from "../shared/notices.js";
import { lengthOf, type Basis } from "./basis.js";
import { refusalNotice } from "./conditions.js";
import type { Page } from "./page.js";
import { csvButton, tableOf, type Sheet } from "./sheet.js";

function sheetOf(t: Translate, rows: readonly ContractPowerPoint[]): Sheet<ContractPowerPoint> {
  const unit = t("円", "yen");
  return {
    title: t("契約電力と料金の合計", "The total against contract power"),
    rows,
    columns: [
      { label: t("契約電力", "Contract power"), unit: "kW", cell: ({ kw }) => kw },
      { label: t("合計", "Total"), unit, cell: ({ total }) => total },
      { label: t("うち契約超過金", "Excess charge in it"), unit, cell: ({ excessCharge }) => excessCharge },
      { label: t("超過する月数", "Months exceeded"), unit: "", cell: ({ monthsExceeded }) => monthsExceeded },
    ],
  };
}

function advice(page: Page, basis: Basis, best: BestContractPower): TemplateResult {
  const { t } = page;
  const { current, saving = 0, points } = best;
  const kw = (value: number) => quantity(t, value, "kW");
  const length = lengthOf(page, basis);
  const sheet = sheetOf(t, points);
  const saved =
    current && saving > 0
      ? t(
          `今の${kw(current.kw)}より、${length}で${yen(t, saving)}安くなります。`,
          ` It saves ${yen(t, saving)} in ${length} on your ${kw(current.kw)}.`,
        )
      : "";
  const marks = [{ x: best.kw, label: t(`最安 ${kw(best.kw)}`, `Cheapest, ${kw(best.kw)}`) }];
  return html`<p class="verdict">
      ${t(`契約超過金を含めて最も安いのは${kw(best.kw)}です。`, `With excess charges counted, ${kw(best.kw)} costs least.`)}${saved}
    </p>
    ${facts([
      [t("料金の合計", "Total"), yen(t, best.total)],
      [t("うち契約超過金", "Excess charge in it"), yen(t, best.excessCharge)],
      [t("超過する月数", "Months exceeded"), best.monthsExceeded],
      [t("最大需要電力", "Highest demand"), kw(best.maxDemandKw)],
    ])}
    ${chart(t, {
      title: sheet.title,
      xLabel: t("契約電力 (kW)", "Contract power (kW)"),
      x: points.map((point) => point.kw),
      unit: t("円", "yen"),
      series: [{ label: t("合計", "Total"), values: points.map(({ total }) => total), kind: "line" }],
      marks,
      fromZero: false,
      table: tableOf(sheet),
    })}
    ${assumptionList(
      t,
      best.assumptions.filter(({ code }) => /^contract-power|demand/.test(code)),
    )}
    ${csvButton(t, "contract-power", sheet, best.assumptions)}`;
}

export function contractPower(page: Page, basis: Basis): unknown {
  const { t, store } = page;
  if (!needOf(store.plan, "usage.maxDemandKw")) return nothing;
  const request = { ...page.current, ...basis.scenario };
  const { value, problem } = page.ask("contract-power", request, (each) => store.engine.bestContractPower(each));
  // The plan has no excess charge, or its contract power follows demand: there is nothing to agree.
  if (problem?.path === "/plan" || problem?.path === "/contract/kw") return nothing;
  const lacksDemand = problem?.code === "incomplete-usage" && !basis.scenario.usage?.intervals;
  if (lacksDemand && needOf(store.plan, "usage.pastDemandKw")) return nothing;
  const ask = t(
    "各月の最大需要電力を入力すると、契約超過金を含めて最も安い契約電力が分かります。",
    "Give each month's maximum demand to find the contract power that costs least with its excess charges.",
  );
  const missing = { code: "demand-missing", path: "/usage/maxDemandKw", message: ask };
  return html`<section class="card contract-power">
    <h2>${t("契約電力の見直し", "The cheapest contract power")}</h2>
    ${value ? advice(page, basis, value) : refusalNotice(page, basis, lacksDemand ? missing : problem, lacksDemand ? "info" : "error")}
  </section>`;
}
