// A month's cost against its usage on two plans, and where they cross.
import type { BreakEven, CostCurve, CurveRequest, Ranked, Span } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { needOf } from "../../../shared/examples.js";
import { chart } from "../../../shared/chart.js";
import { select } from "../../../shared/fields.js";
import { chosen } from "../../../shared/form-model.js";
import { quantity, span } from "../../../shared/format.js";
import { notice } from "../../../shared/notices.js";
import { fold } from "../../../shared/widgets.js";
import type { Basis } from "./basis.js";
import { caveats } from "./caveats.js";
import { householdOf, isWholeMonth } from "./known-usage.js";
import { keyOf, type Page } from "./page.js";
import type { Standings } from "./plans.js";
import { unitsFor } from "./units.js";
import { csvButton, tableOf, type Sheet } from "./sheet.js";

const LEAST_AXIS_KWH = 800;
const STEPS = 40;

/** A round figure that leaves room for well over twice the usage. */
function axisEnd(kwh: number): number {
  const wanted = Math.max(LEAST_AXIS_KWH, 2.5 * kwh);
  const power = 10 ** Math.floor(Math.log10(wanted));
  return Math.ceil(wanted / power) * power;
}

function verdict(
  page: Page,
  { cheaperAtFirst, crossings, sure, incomplete }: BreakEven,
  names: string[],
  maxKwh: number,
): string {
  const { t } = page;
  if (incomplete)
    return t(
      "単価の分からない料金があるため、比べられません。",
      "A charge has no known price, so they cannot be compared.",
    );
  const kwh = (value: number) => quantity(t, value, "kWh");
  if (cheaperAtFirst === undefined)
    return t("どの使用量でも、ほぼ同じ料金です。", "They cost about the same at any usage.");
  if (sure.length === 0)
    return t("どちらが安いかは、実際の調整単価しだいです。", "Which is cheaper depends on the real adjustment.");
  const first = names[cheaperAtFirst];
  if (crossings.length === 0) {
    return t(
      `月${kwh(maxKwh)}までなら、使用量によらず「${first}」が安くなります。`,
      `${first} is cheaper at any usage up to ${kwh(maxKwh)} a month.`,
    );
  }
  const turns = crossings.map(({ kwh: from, cheaper }) =>
    t(`月${kwh(from)}からは「${names[cheaper]}」`, `from ${kwh(from)} a month, ${names[cheaper]}`),
  );
  return t(
    `使用量が少ないうちは「${first}」、${turns.join("、")}が安くなります。`,
    `At low usage ${first} is cheaper; ${turns.join("; ")}.`,
  );
}

function charts(
  page: Page,
  curve: CostCurve,
  found: BreakEven | undefined,
  names: string[],
  notes: string[],
): TemplateResult {
  const { t, store } = page;
  const unit = t("円", "yen");
  const bill = store.bill().value;
  const used = bill && isWholeMonth(bill.period) && !store.usageIsExample && !householdOf(page) ? bill.kwh : undefined;
  const gap = { label: t("今のプランとの差", "Difference from your plan"), values: curve.plans[1]?.differences ?? [] };
  const lines = curve.plans.map(({ totals }, index) => ({ label: names[index] ?? "", values: totals }));
  const sheet: Sheet<number> = {
    title: t("使用量と1か月の料金", "A month's cost against usage"),
    rows: curve.kwh,
    columns: [
      { label: t("使用量", "Usage"), unit: "kWh", cell: (kwh) => kwh },
      ...[...lines, ...(found ? [gap] : [])].map(({ label, values }) => ({
        label,
        unit,
        cell: (_: number, row: number) => values[row],
      })),
    ],
  };
  const marks = [
    ...(found?.crossings ?? []).map(({ kwh }) => ({
      x: kwh,
      label: t(`${quantity(t, kwh, "kWh")}で逆転`, `Cross at ${quantity(t, kwh, "kWh")}`),
    })),
    ...(used === undefined ? [] : [{ x: used, label: t("ご使用量", "Your usage") }]),
  ];
  const assumptions = curve.plans.flatMap((plan) => plan.assumptions);
  const common = { xLabel: t("1か月の使用量 (kWh)", "kWh in a month"), x: curve.kwh, unit, marks };
  return html`${chart(t, {
    ...common,
    title: sheet.title,
    series: lines.map((line, index) => ({ ...line, kind: index === 0 ? "line" : "dashed" })),
    table: tableOf(sheet),
  })}
  ${
    found &&
    chart(t, {
      ...common,
      title: t("今のプランとの差（マイナスなら安い）", "The difference; below zero is cheaper than yours"),
      series: [{ ...gap, label: names[1] ?? "", kind: "dashed", colour: 1 }],
    })
  }
  ${caveats(
    t,
    assumptions.filter(({ code }) => code === "half-hours-from-profile" || code === "contract-size-converted"),
  )}
  ${csvButton(t, "cost-curve", sheet, [...notes, ...assumptions])}`;
}

/** Says why one month's verdict may not be the year's. */
function scopeOf({ t }: Page, period: Span, holdsDemand: boolean, curve: CostCurve | undefined): string {
  const byProfile = curve?.plans.some(({ assumptions }) =>
    assumptions.some(({ code }) => code === "half-hours-from-profile"),
  );
  const sentences = [
    t(`${span(t, period)}で比べています。`, `For ${span(t, period)}.`),
    holdsDemand && t("契約電力と最大需要電力は今のままです。", "Contract power and demand stay as they are."),
    curve?.plans.some(({ assumptions }) => assumptions.some(({ code }) => code === "adjustment-assumed")) &&
      t("調整額は想定の単価によるため、目安です。", "It rests on an assumed adjustment, so it is only a guide."),
    byProfile &&
      t(
        "時間帯ごとの使い方は想定のため、期間全体の順位とは異なることがあります。",
        "Its hours of use are assumed, so it may not agree with the ranking.",
      ),
  ];
  return sentences.filter(Boolean).join(t("", " "));
}

export function crossing(page: Page, { scenario }: Basis, { ranked, outdated, own }: Standings<Ranked>): unknown {
  const { t, store } = page;
  const bill = store.bill().value;
  const others = [...ranked, ...outdated].filter(({ current }) => !current);
  if (!own || !bill) return nothing;
  const mark = (plan: Ranked) => page.nameOf(plan).full + (plan.pricesCurrent ? "" : t("［旧単価］", " [old prices]"));
  const choices = others.map((plan) => ({ value: keyOf(plan), label: mark(plan) }));
  const field = select("/rival", t("比べるプラン", "Compare with"), choices);
  const rival = others.find((plan) => keyOf(plan) === chosen(field, store.values("scenarios")["/rival"]));
  const plans = rival ? [own, rival] : [own];
  const { contract, prices, profile, usage } = scenario;
  const heldDemand = needOf(store.plan, "usage.maxDemandKw") && (bill.maxDemandKw ?? bill.contractKw);
  const period = isWholeMonth(bill.period) ? bill.period : (own.bills?.[0]?.period ?? bill.period);
  const request: CurveRequest = {
    plans: plans.map(({ tariff, plan }) => ({ tariff, plan })),
    period,
    contract: { ...contract, kw: contract?.kw ?? bill.contractKw },
    // Left to the profile, only a plan priced by the hour would have a demand, and with it an excess charge.
    usage: { powerFactor: usage?.powerFactor, maxDemandKw: heldDemand },
    // The same prices as the ranking above.
    prices: { ...prices, asOf: scenario.date ?? prices?.asOf },
    ...unitsFor(page, plans),
    profile,
    maxKwh: axisEnd(bill.kwh),
  };
  const { value, problem } = page.ask("curve", request, (each) => ({
    curve: store.engine.costCurve({ ...each, steps: STEPS }),
    found: rival && store.engine.breakEven(each),
  }));
  const names = plans.map(mark);

  const dates = scopeOf(page, period, heldDemand !== undefined, value?.curve);
  const content = html`<div class="stack crossing">
    ${rival ? page.form("scenarios", [field]) : nothing} ${problem ? notice("error", problem.message) : nothing}
    <div>
      <p class="verdict" aria-live="polite">
        ${value?.found && verdict(page, value.found, names, request.maxKwh ?? 0)}
      </p>
      <p class="hint">${dates}</p>
    </div>
    ${value ? charts(page, value.curve, value.found, names, [dates]) : nothing}
  </div>`;
  return fold(t("使用量が変わると？", "At another usage"), content, "crossing");
}
