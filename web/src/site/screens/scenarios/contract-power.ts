// The agreed contract power that costs least once excess charges are counted.
import type { AssumptionCode, BestContractPower, ContractPowerPoint } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { needOf } from "../../../shared/examples.js";
import { DEMAND_FIELDS } from "../../bill-form/further-usage.js";
import { fieldsFor } from "../../bill-form/field-table.js";
import { chart } from "../../../shared/chart.js";
import type { Field } from "../../../shared/form-model.js";
import { quantity, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";
import { assumptionList, notice } from "../../../shared/notices.js";
import type { Outcome } from "../../../shared/outcome.js";
import { fold } from "../../../shared/widgets.js";
import { lengthOf, pastDemandFields, YEAR, type Basis } from "./basis.js";
import { atField } from "./conditions.js";
import { type Page } from "./page.js";
import { csvButton, tableOf, type Sheet } from "./sheet.js";

const ESTIMATED_DEMAND: readonly AssumptionCode[] = ["demand-from-hourly", "demand-from-one-month"];
const ABOUT_DEMAND: readonly AssumptionCode[] = [
  ...ESTIMATED_DEMAND,
  "contract-power-exceeded",
  "contract-power-not-agreed",
  "demand-as-given",
  "demand-missing",
  "past-demand-missing",
  "standby-demand-shared",
];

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

function verdict(page: Page, basis: Basis, best: BestContractPower): TemplateResult {
  const { t } = page;
  const { current, saving = 0 } = best;
  const kw = (value: number) => quantity(t, value, "kW");
  const length = lengthOf(page, basis);
  const saved =
    current && saving > 0
      ? t(
          `今の${kw(current.kw)}より、${length}で${yen(t, saving)}安くなります。`,
          ` It saves ${yen(t, saving)} in ${length} on your ${kw(current.kw)}.`,
        )
      : "";
  const estimated = t(
    "推定したピークによる目安です。各月の最大需要電力を入力すると、確かな値になります。",
    "This rests on estimated peaks. Type each month's maximum demand for a sure figure.",
  );
  const isEstimated = !hasAllPeaks(basis) || best.assumptions.some(({ code }) => ESTIMATED_DEMAND.includes(code));
  return html`<p class="verdict">
      ${t(`契約超過金を含めて最も安いのは${kw(best.kw)}です。`, `With excess charges counted, ${kw(best.kw)} costs least.`)}${saved}
    </p>
    ${isEstimated ? notice("warning", estimated) : nothing}`;
}

const hasAllPeaks = ({ scenario: { estimate, periods, usage } }: Basis): boolean =>
  usage?.intervals !== undefined ||
  (periods?.every((each) => each.usage?.maxDemandKw !== undefined) ?? estimate?.demandKw?.length === YEAR);

function workings(page: Page, best: BestContractPower): TemplateResult {
  const { t } = page;
  const { points } = best;
  const kw = (value: number) => quantity(t, value, "kW");
  const sheet = sheetOf(t, points);
  const content = html`${facts([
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
    marks: [{ x: best.kw, label: t(`最安 ${kw(best.kw)}`, `Cheapest, ${kw(best.kw)}`) }],
    fromZero: false,
    table: tableOf(sheet),
  })}
  ${csvButton(t, "contract-power", sheet, best.assumptions)}`;
  const cautions = best.assumptions.filter(({ code }) => ABOUT_DEMAND.includes(code));
  return html`${assumptionList(t, cautions)}${fold(t("内訳とグラフ", "Figures and chart"), content, "contract-power")}`;
}

/** The bill form's own fields for the peaks, unless half-hours give them. */
export function peakFields(page: Page, { scenario }: Basis): Field[] {
  if (scenario.usage?.intervals) return [];
  const latest = fieldsFor(DEMAND_FIELDS, [{ field: "usage.maxDemandKw", level: "usual" }]);
  return [...latest, ...pastDemandFields(page)];
}

function advice(page: Page, basis: Basis): Outcome<BestContractPower> {
  if (basis.problem) return { problem: basis.problem };
  const request = { ...page.current, ...basis.scenario };
  return page.ask("contract-power", request, (each) => page.store.engine.bestContractPower(each));
}

/** Absent where there is nothing to agree: the plan has no excess charge, or its contract power follows demand. */
export function contractPower(page: Page, basis: Basis): TemplateResult | undefined {
  const { t, store } = page;
  if (!needOf(store.plan, "usage.maxDemandKw")) return undefined;
  const { value, problem } = advice(page, basis);
  if (problem?.path === "/plan") return undefined;
  const lacksDemand = problem?.code === "incomplete-usage" && !basis.scenario.usage?.intervals;
  const follows = !basis.problem && problem?.path === "/contract/kw";
  // Peaks that are half typed must not take their own fields away.
  const inUse = document.activeElement?.closest(".contract-power");
  if (!inUse && (follows || (lacksDemand && needOf(store.plan, "usage.pastDemandKw")))) return undefined;
  const ask = t(
    "各月の最大需要電力を入力すると、契約超過金を含めて最も安い契約電力が分かります。",
    "Give each month's maximum demand to find the contract power that costs least with its excess charges.",
  );
  const wanting = lacksDemand ? ask : follows && problem.message;
  return html`<section class="card contract-power">
    <h2>${t("契約電力の見直し", "The cheapest contract power")}</h2>
    <div class="stack" aria-live="polite">
      ${value ? verdict(page, basis, value) : wanting ? notice("info", wanting) : nothing}
    </div>
    ${page.form("bill", peakFields(page, basis), wanting ? undefined : atField(problem))}
    ${value ? workings(page, value) : nothing}
  </section>`;
}
