// From the bill form to the core's bill.
import { tidyDate } from "denkidai/core";
import type { Bill, BillRequest, Period, PlanInfo, ProfileId, Span, Usage, UsageForTotal } from "denkidai/core";
import { examplePaths } from "../customer/bill-edits.js";
import { isWhole } from "../downloads.js";
import type { App, UsageData } from "../view.js";
import { addDays, addMonths, dayCount, periodOfMonth } from "../../shared/dates.js";
import { readForm } from "../../shared/form-model.js";
import { attempt, type Outcome } from "../../shared/outcome.js";
import { isBusiness, needOf } from "../../shared/examples.js";
import { allFields, billForm, type BillForm } from "./sections.js";

/** The code of the problem that stands in while the whole engine is on its way. */
export const PENDING = "pending";

export interface Calculation {
  form: BillForm;
  request: BillRequest;
  /** The yen, where they were typed in place of the usage. */
  typedTotal?: string;
  bill: Outcome<Bill & Partial<UsageForTotal>>;
}

function usageFrom(data: UsageData, { period }: BillRequest, app: App): Usage {
  if (data.intervals) return { intervals: data.intervals };
  const found = data.periods?.find((each) => each.period.from === period.from && each.period.to === period.to);
  if (found) return found.usage;
  const message = app.t(
    "この期間の使用量はファイルにありません。「何月分」から期間を選んでください。",
    "The file has no usage for these dates. Choose one of its periods under “Month”.",
  );
  throw Object.assign(new Error(message), { code: "incomplete-usage", path: "/period/from" });
}

export const profileOf = (plan: PlanInfo): ProfileId => (isBusiness(plan) ? "office" : "home");

/** An excess charge comes of the gap between two figures, so both must be the customer's own. */
function withoutExamplePenalty<Result extends Bill>(app: App, bill: Result): Result {
  const path = examplePaths(app.values("bill")).find((each) => /^\/(contract\/kw|usage\/maxDemandKw)$/.test(each));
  if (!path || bill.excessCharge === 0) return bill;
  const message = app.t(
    "入力例のままでは、最大需要電力が契約電力を超えます。検針票の値を入力してください。",
    "With this example, the demand exceeds the contract power. Type the figure on your bill.",
  );
  throw Object.assign(new Error(message), { code: "invalid-request", path });
}

/** A plan priced by the hour spreads a bare total over the day by a profile, which the assumptions then name. */
function billOnTotal(app: App, request: BillRequest): Bill {
  const { billEngine, plan } = app;
  const { kwh, ...rest } = request.usage ?? {};
  if (kwh === undefined || needOf(plan, "usage.kwh")) return billEngine.bill(request);
  const { period, events, prices, strict, contract, tariff } = request;
  const { pastDemandKw, ...usage } = rest;
  const profile = profileOf(plan);
  const periods = [{ period, usage: { ...usage, kwh }, events }];
  const year = app.engine.year({ tariff, plan: plan.id, contract, prices, strict, pastDemandKw, profile, periods });
  const [bill] = year.bills;
  return bill ? { ...bill, assumptions: [...year.assumptions, ...bill.assumptions] } : billEngine.bill(request);
}

/** Whether a short period began with moving `in`, or ended with moving `out`. */
export const MOVED = "/moved";

export const isShort = (period: Span): boolean => dayCount(period) < 26;

/** The period with the reading period around it, which the answer about moving implies unless it was typed. */
function periodOf(typed: Period, moved: string | undefined): Period {
  const { from = "", to = "", cycle } = typed;
  if (!tidyDate(from) || !tidyDate(to)) return typed;
  // Someone who types the reading day as the last day of use means the day before it.
  if (cycle) return tidyDate(cycle.to ?? "") && to === addDays(cycle.to, 1) ? { ...typed, to: cycle.to } : typed;
  if (!moved || !isShort(typed)) return typed;
  const reading = moved === "in" ? addDays(to, 1) : from;
  const around = periodOfMonth(addMonths(reading, moved === "in" ? 0 : 1), false, Number(reading.slice(8)));
  return { ...typed, cycle: around };
}

export function calculate(app: App): Calculation {
  const { t, tariff, plan, usageData } = app;
  const form = billForm(app);
  const { total, ...typed } = readForm(allFields(form), app.values("bill"));
  const request = { tariff: tariff.id, plan: plan.id, period: {}, ...typed } as BillRequest;
  request.period = periodOf(request.period, app.values("bill")[MOVED]);
  const { value, problem } = attempt(() => {
    if (form.mode === "file" && usageData) request.usage = { ...usageFrom(usageData, request, app), ...request.usage };
    if (form.mode !== "yen") return withoutExamplePenalty(app, billOnTotal(app, request));
    const profile = needOf(plan, "usage.kwh") ? undefined : profileOf(plan);
    const bill = withoutExamplePenalty(app, app.engine.usageForTotal({ ...request, total: total as string, profile }));
    request.usage = { ...request.usage, kwh: bill.kwh };
    return bill;
  });
  if (!problem) return { form, request, typedTotal: total as string, bill: { value } };
  if (!isWhole(app.billEngine)) {
    return { form, request, bill: { problem: { code: PENDING, path: "", message: t("計算中…", "Calculating…") } } };
  }
  const path = problem.path.replace(/^\/periods\/0/, "");
  // The core's word for an empty field names its key, which a customer has never seen.
  const blank = allFields(form).find((field) => field.path === path && !app.values("bill")[path]?.trim());
  const named = blank && problem.code === "invalid-request";
  const message = named ? t(`${t(blank.label)}を入力してください。`, `Fill in “${t(blank.label)}”.`) : problem.message;
  return { form, request, bill: { problem: { ...problem, path, message } } };
}
