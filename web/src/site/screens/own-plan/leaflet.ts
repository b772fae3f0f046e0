// The worked example that a leaflet prints, billed on the form's plan. It catches a price that is only a little off.
import {
  SIZE_UNITS,
  type Assumption,
  type Contract,
  type DecimalIn,
  type Engine,
  type IsoMonth,
  type PlanInfo,
} from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { addMonths, periodOfMonth } from "../../../shared/dates.js";
import { choice, number, PER_KWH, select, yearMonth, YEN } from "../../../shared/fields.js";
import { readForm, shownFields, type Field, type FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { yen } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { itemisedLines } from "../../../shared/lines.js";
import { assumptionList, notice } from "../../../shared/notices.js";
import { attempt } from "../../../shared/outcome.js";
import type { Draft } from "./draft.js";
import { voltageOf } from "./high-voltage.js";
import { PLAN_ID } from "./tariff-file.js";

const BASE = "/leaflet";
/** A leaflet's total is for one area and one version of the prices. */
export const NO_LEAFLET_TOTAL = { [`${BASE}/total`]: "" };
const SIZE_OF_KIND: Partial<Record<string, string>> = { "10A": "amperes", amperes: "amperes", kVA: "kva", kW: "kw" };

interface Example {
  month?: string;
  contract?: Contract;
  usage?: { kwh?: DecimalIn; powerFactor?: DecimalIn };
  covers: "all" | "no-adjustment" | "neither";
  adjustmentUnit?: DecimalIn;
  total?: string;
}

function fieldsOf({ values }: Draft): Field[] {
  const size = SIZE_OF_KIND[values["/kind"] ?? ""];
  const covers = [
    choice("all", "燃料費調整額と再エネ賦課金を含む", "With the adjustment and the levy"),
    choice("no-adjustment", "再エネ賦課金だけを含む", "With the levy only"),
    choice("neither", "どちらも含まない", "With neither"),
  ];
  return [
    number(`/contract/${size}`, label("ご契約", "Contract"), SIZE_UNITS[size ?? ""], {
      when: () => size !== undefined,
    }),
    number("/usage/kwh", label("使用量", "Usage"), "kWh"),
    number("/usage/powerFactor", label("力率", "Power factor"), "%", {
      when: () => voltageOf(values) !== "low" && Boolean(values["/powerFactor"]),
    }),
    number("/total", label("パンフレットの金額", "The leaflet's total"), YEN),
    yearMonth("/month", label("何月分", "Billing month"), { hint: label("空欄なら今月分", "This month's if empty") }),
    select("/covers", label("その金額は", "That total is"), covers),
    number("/adjustmentUnit", label("燃料費調整単価", "Adjustment unit price"), PER_KWH, {
      hint: label("書かれていれば。国の値引きの後の単価", "If it is printed; after government relief"),
      signed: true,
      when: (get) => get("/covers") === "all",
    }),
  ];
}

/** This month, or the first whose usual period lies wholly within the plan. */
function usualMonth({ today }: Draft, plan: PlanInfo | undefined): IsoMonth {
  const from = plan?.versions[0]?.from ?? today;
  const months = [addMonths(today, 0), ...[0, 1, 2].map((ahead) => addMonths(from, ahead))];
  return months.find((month) => periodOfMonth(month, plan?.byMonthOfUse).from >= from) ?? addMonths(today, 0);
}

/** The profile is sent for the sake of plans with time bands, and the user did not choose it. */
const isAboutTheBill = ({ code }: Assumption): boolean => code !== "input-not-used";

function billOf(engine: Engine, draft: Draft, { month, contract, usage, covers, adjustmentUnit }: Example) {
  const { id, plans } = engine.addTariff(JSON.stringify(draft.file));
  const prices = { adjustmentUnit: covers === "all" ? adjustmentUnit : 0, levy: covers === "neither" ? 0 : undefined };
  const periods = [
    { period: periodOfMonth(month ?? usualMonth(draft, plans[0]), plans[0]?.byMonthOfUse), usage: usage ?? {} },
  ];
  const profile = voltageOf(draft.values) === "low" ? "home" : "office";
  const { bills, assumptions } = engine.year({ tariff: id, plan: PLAN_ID, contract, profile, prices, periods });
  return bills.map((bill) => ({
    ...bill,
    assumptions: [...assumptions, ...bill.assumptions].filter(isAboutTheBill),
  }))[0];
}

/** `engine` is one that may take the unfinished plan. */
export function leafletCheck(engine: Engine, draft: Draft, onChange: (values: FormValues) => void): TemplateResult {
  const { t, values } = draft;
  const own = fieldsOf(draft);
  const example = readForm(own, values, BASE) as unknown as Example;
  const { total, month = "2000-01" } = example;
  const isReady =
    total !== undefined && example.usage?.kwh !== undefined && /^\d{4}-\d\d$/.test(month) && !draft.problem;
  const { value: bill, problem } = isReady ? attempt(() => billOf(engine, draft, example)) : {};
  const matches = bill && String(bill.total) === total;
  const [computed, printed] = [yen(t, bill?.total ?? 0), /^\d+$/.test(total ?? "") ? yen(t, total ?? 0) : total];
  const verdict = matches
    ? t(`パンフレットの金額（${printed}）と一致しました。`, `It matches the leaflet's ${printed}.`)
    : t(
        `この単価では ${computed} になり、パンフレットの ${printed} と合いません。内訳と見比べてください。`,
        `These prices give ${computed}, not the leaflet's ${printed}. Compare the lines.`,
      );
  const fields = shownFields(own, values, BASE).map((field) => ({ ...field, when: undefined }));
  const placed = problem && { ...problem, path: BASE + problem.path.replace(/^\/(periods\/0|prices)/, "") };
  return html`<h3>${t("パンフレットの計算例と照らす", "Check it against your leaflet's example")}</h3>
    ${form(t, { id: "leaflet", fields, values, problem: placed, onChange })}
    <div class="stack" data-section="leaflet" aria-live="polite">
      ${bill ? notice(matches ? "good" : "warning", verdict) : nothing}
      ${bill && !matches ? [itemisedLines(t, bill.lines, bill.total), assumptionList(t, bill.assumptions)] : nothing}
    </div>`;
}
