// One bill that was read, with the customer's corrections. Its text stays in memory, and goes when it is closed.
import type { Area, BillCorrections, BillReading } from "denkidai/core";
import { periodOfMonth } from "../../../shared/dates.js";
import { isBusiness, needOf } from "../../../shared/examples.js";
import { readForm, type Field, type FormValues } from "../../../shared/form-model.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import type { RecordedMonth } from "../../customer/model.js";
import { asValues, planOf } from "../../customer/record.js";
import type { Store } from "../../store.js";
import { fieldsFor, missingPaths, UNLISTED } from "./fields.js";

function valuesOf({ tariff, plan, area, contract, billingMonth, period, kwh, total, fields }: BillReading): FormValues {
  const figures = { area, contract, billingMonth, kwh, total, period: fields.period === "read" ? period : undefined };
  return { ...asValues(figures, ""), "/plan": plan ? `${tariff}/${plan}` : "" };
}

export class ReadBill {
  /** Only what the customer has changed. */
  private typed: FormValues = {};
  /** A field that has been asked for stays in place while it is filled in. */
  readonly asked = new Set<string>();
  problem: Problem | undefined;

  constructor(
    private readonly store: Store,
    private readonly text: string,
    public reading: BillReading,
    readonly recognised = false,
  ) {
    this.ask();
  }

  get values(): FormValues {
    return { "/area": this.store.plan.area, ...valuesOf(this.reading), ...this.typed };
  }

  get area(): Area {
    return this.values["/area"] as Area;
  }

  get fields(): Field[] {
    return fieldsFor(this.store, this.reading, this.area);
  }

  isCorrected(path: string): boolean {
    return Object.keys(this.typed).some((each) => each.startsWith(path));
  }

  correct(next: FormValues): void {
    const { values } = this;
    const changed = Object.entries(next).filter(([path, text]) => text !== values[path]);
    this.typed = { ...this.typed, ...Object.fromEntries(changed) };
    this.readAgain();
  }

  /** Also puts the messages in the page's language. */
  readAgain(): void {
    const { store, text } = this;
    const outcome = attempt(() => store.engine.readBill({ text, today: store.today, corrections: this.corrections() }));
    this.reading = outcome.value ?? this.reading;
    this.problem = outcome.problem && { ...outcome.problem, path: outcome.problem.path.replace("/corrections", "") };
    this.ask();
  }

  /** The bill as the record holds it. Undefined while it lacks its month, or has neither usage nor total. */
  month(): RecordedMonth | undefined {
    const { tariff, plan: planId, billingMonth, bill, kwh, total, fields } = this.reading;
    if (this.problem || !billingMonth || (kwh ?? total) === undefined || fields.contract === "missing")
      return undefined;
    const id = tariff && planId ? { tariff, plan: planId } : undefined;
    const plan = planOf(this.store, id);
    if (!plan && total === undefined) return undefined;
    const days = this.reading.period ?? periodOfMonth(billingMonth, plan?.byMonthOfUse);
    return {
      billingMonth,
      period: bill?.period ?? { ...days, billingMonth },
      area: plan?.area ?? this.area,
      business: (plan && isBusiness(plan)) || undefined,
      plan: id,
      contract: this.reading.contract,
      usage: bill?.usage ?? (kwh === undefined ? undefined : { kwh }),
      paid: total,
      prices: bill?.prices,
    };
  }

  /** Whether the bill form can show it. */
  fitsForm(): boolean {
    const plan = planOf(this.store, this.month()?.plan);
    return plan !== undefined && !needOf(plan, "usage.intervals");
  }

  private ask(): void {
    for (const path of missingPaths(this.reading)) this.asked.add(path);
  }

  private corrections(): BillCorrections {
    // A period needs both its days.
    const isGiven = ({ path }: Field) => this.isCorrected(path.startsWith("/period") ? "/period" : path);
    const given = this.fields.filter((field) => field.kind !== "select" || field.path.startsWith("/contract"));
    const figures = readForm(given.filter(isGiven), this.values) as BillCorrections;
    const [tariff, plan] = (this.typed["/plan"] ?? "").split("/");
    return { ...figures, ...(plan && { tariff, plan }), ...(tariff === UNLISTED && { unlisted: true }) };
  }
}
