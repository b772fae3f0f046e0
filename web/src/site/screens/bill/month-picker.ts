// A list of months that fills in the period's two dates.
import type { Span } from "denkidai/core";
import type { TemplateResult } from "lit";
import { inPeriod } from "../../customer/bill-edits.js";
import type { App } from "../../view.js";
import { addMonths, periodOfMonth } from "../../../shared/dates.js";
import { choice, select } from "../../../shared/fields.js";
import { form } from "../../../shared/form.js";
import { month, span } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { latestMonth } from "../../../shared/examples.js";

const MONTHS_AHEAD = 2;
const MONTHS_LISTED = 27;

function periods(app: App, fromFile: boolean): { period: Span; name: string }[] {
  const { t, plan, usageData } = app;
  if (fromFile && !usageData?.intervals && usageData?.periods) {
    return usageData.periods.map(({ period }) => ({ period, name: span(t, period) })).reverse();
  }
  const latest = latestMonth(app.today, plan.byMonthOfUse);
  const months = Array.from({ length: MONTHS_LISTED }, (_, index) => {
    const billed = addMonths(latest, MONTHS_AHEAD - index);
    return { period: periodOfMonth(billed, plan.byMonthOfUse), name: month(t, billed) + t("分", "") };
  });
  // The last prices are carried forward, but no month is billed before the first or between two versions.
  const isPriced = (day: string) =>
    plan.versions.some(
      ({ from, to }, index) => from <= day && (!to || day <= to || index === plan.versions.length - 1),
    );
  return months.filter(({ period }) => isPriced(period.from) && isPriced(period.to));
}

export function monthPicker(app: App, fromFile: boolean): TemplateResult {
  const key = ({ from, to }: Span) => `${from}/${to}`;
  const current = key(app.request().period);
  const listed = periods(app, fromFile).map(({ period, name }) => ({ value: key(period), label: name }));
  const other = choice("", "下の日付のとおり", "The dates below");
  const choices = listed.some(({ value }) => value === current) ? listed : [other, ...listed];
  const field = select("/month", label("何月分", "Month"), choices);
  return form(app.t, {
    id: "bill",
    fields: [field],
    values: { "/month": current },
    onChange: (values) => {
      const [from, to] = values["/month"]?.split("/") ?? [];
      if (from && to) app.setValues("bill", inPeriod(app.values("bill"), from, to));
    },
  });
}
