// Hands what was read to the rest of the page, and shows the bill for a period of it.
import type { Intervals, Span, UsagePeriod, UsageReading } from "denkidai/core";
import { tidyDate } from "denkidai/usage";
import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import { PERIOD_FIELDS, sizeFields } from "../../../shared/plan-fields.js";
import { planStrip } from "../bill/plan-picker.js";
import { allFields } from "../../bill-form/sections.js";
import { statement } from "../bill/statement.js";
import { dayOf } from "../../../shared/dates.js";
import { form, type Field, type FormValues } from "../../../shared/form.js";
import { span } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { total } from "../../../shared/lines.js";
import { attempt } from "../../../shared/outcome.js";
import { bandForm } from "./bands.js";
import type { Loader } from "./loader.js";

const SOURCE: Field = {
  kind: "select",
  path: "/source",
  label: label("計算に使う値", "Bill on"),
  choices: [
    { value: "", label: label("30分値・1時間値", "Half-hours or hours") },
    { value: "totals", label: label("日ごと・月ごとの合計", "Daily or monthly totals") },
  ],
};

const FILL: Field = {
  kind: "select",
  path: "/usage/intervals/fill",
  label: label("欠測の補い方", "How to fill gaps"),
  hint: label(
    "欠測のある期間は、補わないと計算できません。",
    "A period with gaps is billed only once they are filled.",
  ),
  choices: [
    { value: "", label: label("補わない", "Do not fill") },
    { value: "same-time", label: label("ほかの日の値を使う", "Copy from another day") },
    { value: "interpolate", label: label("前後の値から補う", "Between the values on each side") },
    { value: "zero", label: label("0 kWh とする", "Count as 0 kWh") },
  ],
};

const READING_DAY: Field = {
  kind: "select",
  path: "/readingDay",
  label: label("検針日", "Meter-reading day"),
  choices: [
    { value: "", label: label("暦の月で区切る", "Calendar months") },
    ...Array.from({ length: 31 }, (_, index) => ({
      value: String(index + 1),
      label: label(`毎月${index + 1}日`, `Day ${index + 1}`),
    })),
  ],
};

const keyOf = ({ from, to }: Partial<Span>) => `${from ?? ""}/${to ?? ""}`;
const addDays = (date: string, days: number) => dayOf(date.slice(0, 7), 0, Number(date.slice(8, 10)) + days);

function wholeDays({ start, minutes, kwh }: Intervals): Span {
  const lead = Number(start.slice(11, 13)) * 60 + Number(start.slice(14));
  return {
    from: addDays(start, lead > 0 ? 1 : 0),
    to: addDays(start, Math.floor((lead + kwh.length * minutes) / 1440) - 1),
  };
}

/** The whole reading periods inside `days`; a month too short for the reading day is read on its last day. */
function periodsIn(days: Span, readingDay: number): Span[] {
  const first = days.from.slice(0, 7);
  const start = (months: number) => [dayOf(first, months, readingDay), dayOf(first, months + 1, 0)].sort()[0] ?? "";
  const periods: Span[] = [];
  for (let months = 0; addDays(start(months + 1), -1) <= days.to; months++) {
    if (start(months) >= days.from) periods.push({ from: start(months), to: addDays(start(months + 1), -1) });
  }
  return periods;
}

export class Billing {
  /** The values of `SOURCE`, `FILL` and `READING_DAY`. */
  private choices: FormValues = {};

  constructor(
    private readonly store: Store,
    private readonly loader: Loader,
  ) {}

  private get fill(): Intervals["fill"] {
    return (this.choices[FILL.path] || undefined) as Intervals["fill"];
  }

  private get readingDay(): number {
    return Number(this.choices[READING_DAY.path]) || 1;
  }

  private slotsOf(reading: UsageReading): Intervals | undefined {
    return this.choices[SOURCE.path] && reading.periods ? undefined : reading.intervals;
  }

  /** The totals of whole periods. A `chosen` period of other dates takes the place of those that it overlaps. */
  private totalsOf({ dailyTotals, periods = [] }: UsageReading, chosen?: Span): UsagePeriod[] {
    if (!dailyTotals) return periods;
    const sum = (which: { period: Span } | { readingDay: number }) =>
      attempt(() => this.store.engine.usagePeriods({ dailyTotals, fill: this.fill, ...which }).periods).value;
    const whole = (this.fill && sum({ readingDay: this.readingDay })) ?? periods;
    const [own] = (chosen && sum({ period: chosen })) ?? [];
    if (!own) return whole;
    const before = whole.filter(({ period }) => period.to < own.period.from);
    return [...before, own, ...whole.filter(({ period }) => period.from > own.period.to)];
  }

  private offered(reading: UsageReading): Span[] {
    const slots = this.slotsOf(reading);
    const days = slots ? wholeDays(slots) : reading;
    const periods = slots ? periodsIn(days, this.readingDay) : this.totalsOf(reading).map(({ period }) => period);
    return periods.length > 0 ? periods : [days.from <= days.to ? days : reading];
  }

  /** Bills on `reading` over `period`, or else over its latest whole period. */
  handOver(reading: UsageReading | undefined, period = reading && this.offered(reading).at(-1)): void {
    const { store, fill } = this;
    if (!reading) {
      this.choices = {};
      store.setUsageData(undefined);
      return;
    }
    const slots = this.slotsOf(reading);
    const filled = !slots && fill && reading.missing > 0 ? store.t("（欠測を補完）", " (gaps filled)") : "";
    const name = this.loader.batches.map((batch) => batch.name).join(", ") + filled;
    const data = slots ? { intervals: { ...slots, fill } } : { periods: this.totalsOf(reading, period) };
    store.setUsageData({ name, ...data }, period);
  }

  private choose(reading: UsageReading, values: FormValues): void {
    const changed = (path: string) => (values[path] ?? "") !== (this.choices[path] ?? "");
    const [sameDates, newDay] = [changed(FILL.path), changed(READING_DAY.path)];
    this.choices = values;
    if (newDay && reading.periods) {
      const { loader } = this;
      void loader.read(loader.batches, { ...loader.answers, [READING_DAY.path]: values[READING_DAY.path] ?? "" });
    } else {
      this.handOver(reading, sameDates ? this.typedPeriod() : undefined);
    }
  }

  private typedPeriod(): Span | undefined {
    const [from, to] = PERIOD_FIELDS.map(({ path }) => tidyDate(this.store.values("bill")[path] ?? ""));
    return from && to ? { from, to } : undefined;
  }

  private choiceForm(reading: UsageReading): TemplateResult {
    const { t } = this.store;
    const current = keyOf(this.typedPeriod() ?? {});
    const offered = this.offered(reading);
    const listed = offered.map((period) => ({ value: keyOf(period), label: span(t, period) })).reverse();
    const other = listed.some(({ value }) => value === current)
      ? []
      : [{ value: current, label: t("下の日付のとおり", "The dates below") }];
    const picker: Field = {
      kind: "select",
      path: "/period",
      label: label("ご使用期間", "Period"),
      choices: [...other, ...listed],
    };
    const gappy = reading.missing > 0 || reading.days.some((day) => !day.complete);
    const fields = [
      ...(reading.intervals && reading.periods ? [SOURCE] : []),
      ...(gappy && reading.days.length > 0 ? [FILL] : []),
      READING_DAY,
      picker,
    ];
    return form(t, {
      id: "usage-bill",
      fields,
      values: { ...this.choices, "/period": current },
      onChange: ({ "/period": picked, ...values }) => {
        if (picked === current) this.choose(reading, values);
        else
          this.handOver(
            reading,
            offered.find((period) => keyOf(period) === picked),
          );
      },
    });
  }

  render(): TemplateResult {
    const { store } = this;
    const { t } = store;
    const { reading } = this.loader;
    const { value: bill, problem } = store.bill();
    const { usageData } = store;
    const sells = usageData?.intervals?.exportKwh ?? usageData?.periods?.some(({ usage }) => usage.exportKwh);
    const price = allFields(store.calculation().form).filter(({ path }) => sells && path === "/contract/exportPrice");
    const inputs = form(t, {
      id: "usage-period",
      fields: [...PERIOD_FIELDS, ...sizeFields(store.plan), ...price],
      values: store.values("bill"),
      problem,
      onChange: (values) => {
        store.setValues("bill", values);
        const period = this.typedPeriod();
        if (period && reading?.dailyTotals && !this.slotsOf(reading)) this.handOver(reading, period);
      },
    });
    return html`<section class="card stack" aria-labelledby="usage-bill-title">
        <h2 id="usage-bill-title">${t("このデータで電気代を試算", "The bill for this usage")}</h2>
        ${planStrip(store)} ${reading ? [this.choiceForm(reading), bandForm(store, this.loader, reading)] : nothing}
        ${inputs}
      </section>
      ${total(t, {
        label: t("電気料金（試算・税込）", "Estimated bill, with tax"),
        yen: bill?.total,
        detail: bill ? span(t, bill.period) : t("上の条件をお確かめください", "Please check the choices above"),
      })}
      ${bill ? statement(store, bill) : nothing}`;
  }
}
