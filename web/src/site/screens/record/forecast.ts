// What the period in progress will cost, from the kWh so far or from half-hours that stop inside it.
import type { DecimalIn, Forecast, ForecastRequest, Span } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { foldedCaveats } from "../../../shared/caveats.js";
import { addDays, addMonths, periodOfMonth } from "../../../shared/dates.js";
import { day, number } from "../../../shared/fields.js";
import { readForm, type Field, type FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { aboutYen, date, month, quantity, roundedYen, span } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import { planOf, type Month } from "../../customer/record.js";
import type { Store } from "../../store.js";

const FORM = "forecast";
const FIELDS: readonly Field[] = [
  number("/soFar/kwh", label("ここまでの使用量", "Usage so far"), "kWh"),
  day("/soFar/through", label("いつまでの分", "Up to and including")),
];

export interface Prediction {
  period: Span;
  values: FormValues;
  forecast?: Forecast | undefined;
  problem?: Problem | undefined;
  fromFile?: boolean;
}

/** On the plan, the contract and the reading day of the last bill. There is none for a retailer that is not listed. */
export function predict(store: Store, last: Month | undefined): Prediction | undefined {
  const { engine, today, usageData } = store;
  const plan = planOf(store, last?.plan);
  if (!last?.plan || !plan) return undefined;
  const start = addDays(last.period.to, 1);
  const periods = [0, 1, 2].map((ahead) =>
    periodOfMonth(addMonths(today, ahead), plan.byMonthOfUse, Number(start.slice(8))),
  );
  const period = periods.find(({ from, to }) => from >= start && to >= today);
  if (!period) return undefined;
  // What was typed for one period does not count for the next.
  const typed = store.values(FORM)["/from"] === period.from ? store.values(FORM) : {};
  const yesterday = [addDays(today, -1), period.from].sort()[1] ?? "";
  const values = { "/soFar/through": yesterday, ...typed, "/from": period.from };
  const { soFar } = readForm(FIELDS, values) as { soFar?: { through: string; kwh?: DecimalIn } };
  const { powerFactor, maxDemandKw, pastDemandKw } = last.usage ?? {};
  const request: ForecastRequest = { ...last.plan, contract: last.contract, period };
  if (soFar?.kwh !== undefined) {
    const { value, problem } = attempt(() =>
      engine.forecast({ ...request, usage: { powerFactor, maxDemandKw, pastDemandKw }, soFar }),
    );
    return { period, values, forecast: value, problem };
  }
  const intervals = usageData?.intervals;
  const forecast = intervals && attempt(() => engine.forecast({ ...request, usage: { powerFactor, intervals } })).value;
  return { period, values, forecast, fromFile: forecast !== undefined };
}

function answer({ t }: Store, { billingMonth, total, range, kwh, soFar }: Forecast, fromFile = false): TemplateResult {
  const [name, through] = [month(t, billingMonth), date(t, soFar.through)];
  const likely = `${roundedYen(t, range.low)}${t("〜", " – ")}${roundedYen(t, range.high)}`;
  const used = quantity(t, kwh, "kWh");
  return html`<p class="forecast" data-forecast=${total}>
      ${t(`${name}分は`, `${name}:`)} <strong>${aboutYen(t, total)}</strong>
    </p>
    <p>${t(`${likely}の見込み（約${used}）`, `Likely ${likely} (about ${used})`)}</p>
    ${fromFile ? html`<p class="hint">${t(`${through}までの使用量データから予測しています。`, `From your usage files up to ${through}.`)}</p>` : nothing}`;
}

export function forecastCard(store: Store, prediction: Prediction | undefined): unknown {
  const { t } = store;
  if (!prediction) return nothing;
  const { period, values, forecast, problem, fromFile } = prediction;
  const onChange = (next: FormValues, path?: string) => {
    // New kWh are those up to yesterday, unless a day has been given for them today.
    const stale = path === "/soFar/kwh" && values["/typedOn"] !== store.today && "/typedOn" in values;
    store.setValues(FORM, {
      ...next,
      ...(stale && { "/soFar/through": addDays(store.today, -1) }),
      "/typedOn": store.today,
    });
  };
  return html`<section class="card ${forecast ? "" : "no-print"}" aria-labelledby="record-forecast">
    <div>
      <h2 id="record-forecast">${t("次の電気代の見込み", "Your next bill")}</h2>
      <p class="hint">
        ${span(t, period)}${t("。使用量は、電力会社のアプリや会員サイトで分かります。", ". Your retailer's app or site shows the usage so far.")}
      </p>
    </div>
    ${form(t, { id: FORM, fields: FIELDS, values, problem, onChange })}
    <div aria-live="polite">${forecast ? answer(store, forecast, fromFile) : nothing}</div>
    ${forecast ? foldedCaveats(t, forecast.assumptions) : nothing}
  </section>`;
}
