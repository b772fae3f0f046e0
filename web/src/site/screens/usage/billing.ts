// Hands what was read to the rest of the page, and shows the bill for a period of it.
import type { DailyTotals, Intervals, Span } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import { choice, DAYS_OF_MONTH, select } from "../../../shared/fields.js";
import { PERIOD_FIELDS, sizeFields } from "../../../shared/plan-fields.js";
import { planStrip } from "../bill/plan-picker.js";
import { allFields } from "../../bill-form/sections.js";
import { statement } from "../bill/statement.js";
import { addDays, addMonths, periodOfMonth } from "../../../shared/dates.js";
import { typedDate, type FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { span } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { total } from "../../../shared/lines.js";
import { attempt } from "../../../shared/outcome.js";
import type { FilePeriod, HeldUsage, UsageData } from "../../../shared/usage-data.js";
import { button } from "../../../shared/widgets.js";
import { bandForm } from "./bands.js";
import { daysOf, hasGaps, heldIn, mergeHeld, mergePeriods, wholeDays } from "./held.js";
import type { Loader } from "./loader.js";

const SOURCE = select("/source", label("計算に使う値", "Bill on"), [
  choice("", "30分値・1時間値", "Half-hours or hours"),
  choice("totals", "日ごと・月ごとの合計", "Daily or monthly totals"),
]);

const FILL = select(
  "/usage/intervals/fill",
  label("欠測の補い方", "How to fill gaps"),
  [
    choice("", "補わない", "Do not fill"),
    choice("same-time", "ほかの日の値を使う", "Copy from another day"),
    choice("interpolate", "前後の値から補う", "Between the values on each side"),
    choice("zero", "0 kWh とする", "Count as 0 kWh"),
  ],
  {
    hint: label(
      "欠測のある期間は、補わないと計算できません。",
      "A period with gaps is billed only once they are filled.",
    ),
  },
);

const READING_DAY = select("/readingDay", label("検針日", "Meter-reading day"), [
  choice("", "暦の月で区切る", "Calendar months"),
  ...DAYS_OF_MONTH,
]);

const keyOf = ({ from, to }: Partial<Span>) => `${from ?? ""}/${to ?? ""}`;

const spanOf = ({ start, kwh }: DailyTotals): Span => ({ from: start, to: addDays(start, kwh.length - 1) });

/** The whole reading periods inside `days`. */
function periodsIn(days: Span | undefined, readingDay: number): Span[] {
  const periods: Span[] = [];
  for (let months = 1; days; months++) {
    const period = periodOfMonth(addMonths(days.from, months), false, readingDay);
    if (period.to > days.to) break;
    if (period.from >= days.from) periods.push(period);
  }
  return periods;
}

export class Billing {
  /** The data from before the loader's files, and the data that this view last handed over. */
  private earlier: UsageData | undefined;
  private handed: UsageData | undefined;
  /** The values of `SOURCE`, `FILL` and `READING_DAY`. */
  private choices: FormValues = {};
  private held: HeldUsage = {};

  constructor(
    private readonly store: Store,
    private readonly loader: Loader,
  ) {
    this.startFrom(store.usageData);
  }

  /** What was loaded before this visit, or in another tab. */
  get earlierName(): string | undefined {
    return this.earlier?.name;
  }

  /** Another tab may have replaced the data, and this view's files are then no longer what it rests on. */
  follow(): void {
    if (this.store.usageData === this.handed) return;
    this.startFrom(this.store.usageData);
    this.loader.clear();
  }

  private startFrom(data: UsageData | undefined): void {
    this.earlier = this.handed = data;
    this.held = heldIn(data);
    this.choices = data?.choices ?? { [FILL.path]: data?.intervals?.fill ?? "" };
  }

  /** Takes up the loader's latest reading, on top of what was there before it. */
  take(): void {
    const { intervals, dailyTotals, periods } = this.loader.reading ?? {};
    this.held = mergeHeld(heldIn(this.earlier), { intervals, dailyTotals, periods: dailyTotals ? undefined : periods });
    this.handOver();
  }

  dropEarlier(): void {
    const { store, earlier } = this;
    const before = store.usageData;
    this.earlier = undefined;
    this.take();
    const undo = () => store.setUsageData(before);
    store.messages.offerUndo(label(`「${earlier?.name}」を外しました。`, `Removed “${earlier?.name}”.`), undo);
  }

  private get fill(): Intervals["fill"] {
    return (this.choices[FILL.path] || undefined) as Intervals["fill"];
  }

  private get readingDay(): number {
    return Number(this.choices[READING_DAY.path]) || 1;
  }

  private get hasTotals(): boolean {
    return Boolean(this.held.periods ?? this.held.dailyTotals);
  }

  /** Half-hours are used unless the customer says otherwise, or the totals of earlier files reach further back. */
  private get source(): string {
    const { intervals } = this.held;
    const { periods, dailyTotals } = heldIn(this.earlier);
    const first = periods?.[0]?.period.from ?? dailyTotals?.start;
    return this.choices[SOURCE.path] ?? (intervals && first && first < intervals.start.slice(0, 10) ? "totals" : "");
  }

  private get slots(): Intervals | undefined {
    return this.source && this.hasTotals ? undefined : this.held.intervals;
  }

  /** The totals of whole periods. A `chosen` period of other dates takes the place of those that it overlaps. */
  private totals(chosen?: Span): FilePeriod[] {
    const { intervals, dailyTotals, periods = [] } = this.held;
    const sum = (days: DailyTotals | undefined, which: { period: Span } | { readingDay: number }) =>
      (days &&
        attempt(() => this.store.engine.usagePeriods({ dailyTotals: days, fill: this.fill, ...which })).value
          ?.periods) ??
      [];
    // A period with a gap is refused, and must not take the others with it.
    const whole = (days: DailyTotals | undefined) =>
      periodsIn(days && spanOf(days), this.readingDay).flatMap((period) => sum(days, { period }));
    const fromDays = mergePeriods(whole(intervals && daysOf(intervals)), whole(dailyTotals));
    return mergePeriods(mergePeriods(fromDays, periods), chosen ? sum(dailyTotals, { period: chosen }) : []);
  }

  private offered(): Span[] {
    const { slots, held } = this;
    const days = slots ? wholeDays(slots) : held.dailyTotals && spanOf(held.dailyTotals);
    const periods = slots ? periodsIn(days, this.readingDay) : this.totals().map(({ period }) => period);
    return periods.length > 0 || !days ? periods : [days];
  }

  /** Bills on the files over `period`, or else over their latest whole period. */
  private handOver(period = this.offered().at(-1)): void {
    const { store, fill, slots, held, choices } = this;
    const names = [this.earlier, ...this.loader.batches].flatMap((each) => each?.name ?? []);
    const data = slots ? { intervals: { ...slots, fill } } : { periods: this.totals(period) };
    const readingDay = Number(choices[READING_DAY.path]) || undefined;
    const filled = !slots && Boolean(fill) && hasGaps(held.dailyTotals?.kwh);
    const name = [...new Set(names.join(", ").split(", "))].join(", ");
    this.handed = name ? { name, ...data, filled, readingDay, held, choices } : undefined;
    if (!name) this.choices = {};
    store.setUsageData(this.handed, period);
  }

  private choose(values: FormValues, path: string): void {
    const { loader } = this;
    const text = values[path] ?? "";
    this.choices = { ...this.choices, [path]: text };
    if (path === READING_DAY.path && loader.reading?.periods)
      void loader.read(loader.batches, { ...loader.answers, [path]: text });
    else this.handOver(path === FILL.path ? this.typedPeriod() : undefined);
  }

  private typedPeriod(): Span | undefined {
    const [from, to] = PERIOD_FIELDS.map(({ path }) => typedDate(this.store.values("bill")[path] ?? ""));
    return from && to ? { from, to } : undefined;
  }

  private choiceForm(): TemplateResult {
    const { t } = this.store;
    const current = keyOf(this.typedPeriod() ?? {});
    const offered = this.offered();
    const listed = offered.map((period) => ({ value: keyOf(period), label: span(t, period) })).reverse();
    const other = listed.some(({ value }) => value === current)
      ? []
      : [{ value: current, label: t("下の日付のとおり", "The dates below") }];
    const picker = select("/period", label("ご使用期間", "Period"), [...other, ...listed]);
    const { intervals, dailyTotals } = this.held;
    const partDay =
      intervals && (!intervals.start.endsWith("00:00") || (intervals.kwh.length * intervals.minutes) % 1440 > 0);
    const gappy = hasGaps(intervals?.kwh) || hasGaps(dailyTotals?.kwh) || partDay;
    const fields = [
      ...(intervals && this.hasTotals ? [SOURCE] : []),
      ...(gappy ? [FILL] : []),
      ...((intervals ?? dailyTotals ?? this.loader.reading) ? [READING_DAY] : []),
      picker,
    ];
    return form(t, {
      id: "usage-bill",
      fields,
      values: { ...this.choices, [SOURCE.path]: this.source, "/period": current },
      onChange: (values, path = "") => {
        if (path === "/period") this.handOver(offered.find((period) => keyOf(period) === values[path]));
        else this.choose(values, path);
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
      onChange: (values, typed) => {
        store.setValues("bill", values, typed);
        const period = this.typedPeriod();
        if (period && typed?.startsWith("/period/") && this.held.dailyTotals && !this.slots) this.handOver(period);
      },
    });
    return html`<section class="card stack" aria-labelledby="usage-bill-title">
        <h2 id="usage-bill-title">${t("このデータで電気代を試算", "The bill for this usage")}</h2>
        ${planStrip(store)} ${this.choiceForm()} ${reading ? bandForm(store, this.loader, reading) : nothing} ${inputs}
        ${button(t("月ごとの記録を見る", "See it month by month"), () => store.navigate("record"), { hidden: !store.shows("record") })}
      </section>
      ${total(t, {
        label: t("電気料金（試算・税込）", "Estimated bill, with tax"),
        yen: bill?.total,
        detail: bill ? span(t, bill.period) : t("上の条件をお確かめください", "Please check the choices above"),
      })}
      ${bill ? statement(store, bill) : nothing}`;
  }
}
