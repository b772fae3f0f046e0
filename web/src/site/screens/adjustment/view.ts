// A month's adjustment unit with the steps that lead to it, and how far the loaded prices reach.
import { AREAS, tidyMonth, type Adjustment, type AdjustmentRequest, type AdjustmentStep } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import type { View } from "../../view.js";
import { needOf } from "../../../shared/examples.js";
import { FileLoader } from "../bill/file-loader.js";
import { ADJUSTMENT_FIELDS } from "../../bill-form/further-prices.js";
import { fieldsFor } from "../../bill-form/field-table.js";
import { caveats } from "../../../shared/caveats.js";
import { addMonths } from "../../../shared/dates.js";
import { yearMonth } from "../../../shared/fields.js";
import { placeOf, readForm, type Field, type FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { month, quantity, span, yen, yenRange } from "../../../shared/format.js";
import { label, type Translate } from "../../../shared/language.js";
import { facts, total } from "../../../shared/lines.js";
import { notice } from "../../../shared/notices.js";
import { attempt } from "../../../shared/outcome.js";
import { action, button } from "../../../shared/widgets.js";
import { originOf, sourceOf } from "./origin.js";

const months = (t: Translate, range?: { from: string; to: string }, suffix = "") =>
  range && `${month(t, range.from)}${suffix}${t("〜", " – ")}${month(t, range.to)}${suffix}`;

function step(t: Translate, { label: name, formula, value, unit, clause }: AdjustmentStep): TemplateResult {
  return html`<li>
    <p><span>${t(name)}</span><strong>${quantity(t, value, unit, unit === "yen/kl" ? 0 : 2)}</strong></p>
    <p class="hint">${formula}</p>
    <p class="hint">${clause && t("根拠：", "Clause: ") + clause}</p>
  </li>`;
}

function working(t: Translate, result: Adjustment): TemplateResult {
  return html`<section class="card">
    <h2>${t("計算の手順", "The steps")}</h2>
    ${facts([
      [t("公表単価の出典", "Published in"), sourceOf(t, result)],
      [t("燃料価格の算定期間", "Fuel prices of"), months(t, result.fuelWindow)],
      [t("市場価格の算定期間", "Market prices of"), result.marketWindow && span(t, result.marketWindow)],
      [t("燃料価格の上限", "Cap on the fuel price"), result.fuelCapped ? t("上限を適用", "Applied") : ""],
      [t("最低料金分（1契約）", "On the minimum charge"), result.firstBlock && yen(t, result.firstBlock, 2)],
    ])}
    <ol class="steps">
      ${result.steps.map((each) => step(t, each))}
    </ol>
    ${caveats(t, result.assumptions)}
  </section>`;
}

function reach({ t, engine, tariff, plan }: Store): TemplateResult {
  const { fuel, levy, reliefKnownUntil, market, spot, units = [] } = engine.priceStatus();
  const billed = t("分", "");
  const relief = reliefKnownUntil && month(t, reliefKnownUntil);
  const series = units.filter((each) => each.tariff === tariff.id);
  const published = series.find((each) => each.plan === plan.id) ?? series.find((each) => !each.plan);
  return facts([
    [t("公表単価", "Published unit prices"), months(t, published, billed)],
    [t("燃料価格", "Fuel prices"), months(t, fuel, billed)],
    [t("再エネ賦課金", "Renewable levy"), months(t, levy, billed)],
    [t("国の値引き", "Government relief"), relief && t(`${relief}分まで`, `Up to ${relief}`)],
    [
      t("平均市場価格", "Market averages"),
      months(
        t,
        market.find((each) => each.tariff === tariff.id),
        billed,
      ),
    ],
    ...spot
      .filter(({ area }) => area === plan.area)
      .map((each) => [`JEPX ${t(AREAS[each.area])}`, span(t, each)] as const),
  ]);
}

function stepper(store: Store, values: FormValues): TemplateResult {
  const current = tidyMonth(values["/billingMonth"] ?? "");
  const step = (months: number, text: string) => {
    const move = () => store.setValues("adjustment", { ...values, "/billingMonth": addMonths(current ?? "", months) });
    return button(text, move, { disabled: !current });
  };
  return html`<div class="actions">
    ${step(-1, store.t("前の月", "Month before"))}${step(1, store.t("次の月", "Month after"))}
  </div>`;
}

function render(store: Store, loader: FileLoader): TemplateResult {
  const { t, tariff, plan } = store;
  const usual = store.bill().value?.billingMonth ?? store.today.slice(0, 7);
  const values = { "/billingMonth": usual, ...store.values("adjustment") };
  const monthField = yearMonth("/billingMonth", label("何月分", "Billing month"));
  const priceFields = fieldsFor(ADJUSTMENT_FIELDS, plan.needs);
  const request = { tariff: tariff.id, plan: plan.id, ...readForm([monthField, ...priceFields], values) };
  const { value: result, problem } = attempt(() => store.engine.adjustment(request as AdjustmentRequest));
  const inPrices = problem && placeOf(problem.path, priceFields, values) !== undefined;
  const part = (fields: Field[], faulty: boolean | undefined) =>
    form(t, {
      id: "adjustment",
      fields,
      values,
      problem: faulty ? problem : undefined,
      onChange: (next) => store.setValues("adjustment", next),
    });
  const typed = priceFields.some(({ path }) => path !== "/prices/relief" && store.values("adjustment")[path]?.trim());
  const range = result?.unitRange && result.unitRange.low !== result.unitRange.high && yenRange(t, result.unitRange);
  const noFormula = t(
    "このプランは単価だけが公表されていて算定式が分からないため、燃料価格を変えた計算はできません。",
    "This plan publishes its unit prices and no formula, so other fuel prices cannot be tried.",
  );
  const billed = result ? month(t, result.billingMonth) : "";
  return html`<div class="columns">
    <div class="stack">
      ${total(t, {
        label: billed
          ? t(`${billed}分の調整単価（合計）`, `Net adjustment unit price, ${billed}`)
          : t("調整単価", "Unit price"),
        yen: result?.unit,
        about: Boolean(range),
        detail:
          result &&
          html`<p data-source=${result.source}>${originOf(t, result, typed)}</p>
            ${range ? html`<p>${t("目安 ", "Likely ")}${range}</p>` : nothing}`,
        per: "/kWh",
      })}
      <section class="card">
        ${part([monthField], !inPrices)} ${stepper(store, values)}
        <p class="hint">
          ${t(
            "燃料費調整は、火力発電の燃料（原油・LNG・石炭）の輸入価格の変動を、毎月の電気料金に反映するしくみです。マイナスの月は、その分だけ料金が下がります。",
            "The adjustment passes changes in the import prices of oil, LNG and coal on to each month's bill. A negative unit price lowers it.",
          )}
        </p>
        ${plan.publishedOnly ? notice("info", noFormula) : nothing}
        <details class="more no-print" ?hidden=${priceFields.length === 0}>
          <summary>
            ${needOf(plan, "prices.fuel") ? t("燃料価格を変えて計算する", "Try other fuel prices") : t("条件を変えて計算する", "Try other figures")}
          </summary>
          ${part(priceFields, inPrices)}
        </details>
      </section>
    </div>
    <div class="stack">
      ${result ? working(t, result) : nothing}
      <section class="card no-print">
        <h2>${t("収録している価格", "The prices on hand")}</h2>
        ${reach(store)} ${loader.render()}
        <p class="hint" ?hidden=${!store.shows("prices")}>
          ${t("サイトを運営している方へ：", "For this site's operator:")}
          ${action(t("毎月の単価を更新する", "Update this month's prices"), () => store.navigate("prices"))}
        </p>
      </section>
    </div>
  </div>`;
}

export default function createView(store: Store): View {
  const loader = new FileLoader(store);
  return { render: () => render(store, loader) };
}
