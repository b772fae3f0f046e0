// What the customer knows besides the one bill: the months of the record, or only the size of the household.
import type { Estimate, KnownMonth, NextBill, Span } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { isBusiness } from "../../../shared/examples.js";
import { dayCount, isAboutAMonth } from "../../../shared/dates.js";
import { choice, select } from "../../../shared/fields.js";
import { month, quantity, yen } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { action } from "../../../shared/widgets.js";
import { overlaps } from "../../customer/model.js";
import { askForMonth, billed, isSamePlan, monthsOf, type Month } from "../../customer/record.js";
import type { Page } from "./page.js";

const MAX_MONTHS = 24;
const PEOPLE = ["1", "2", "3", "4", "5"];

export const HOUSEHOLD = select(
  "/household",
  label("世帯人数から推定", "Go by household size"),
  [
    choice("", "使わない", "No"),
    ...PEOPLE.map((value) => choice(value, `${value}人`, value === "1" ? "1 person" : `${value} people`)),
  ],
  { hint: label("検針票がお手元にないときに", "If you have no bill at hand") },
);

/** A bill for moving in or out is no month. */
export const isWholeMonth = (period: Span): boolean => isAboutAMonth(dayCount(period));

export const isHousehold = ({ store: { plan } }: Page): boolean => !isBusiness(plan) && plan.use !== "power";

export function householdOf(page: Page): number | undefined {
  const people = PEOPLE.find((each) => each === page.store.values("scenarios")[HOUSEHOLD.path]);
  return people && isHousehold(page) ? Number(people) : undefined;
}

/** Whether the bill form holds a bill of the customer's own. */
export const hasOwnBill = ({ store }: Page): boolean => !store.usageIsExample && store.bill().value !== undefined;

/** The record's months, without the one that the bill form stands for. */
function otherMonths(page: Page): Month[] {
  const { store } = page;
  const bill = hasOwnBill(page) ? store.bill().value : undefined;
  const isOther = ({ billingMonth, period }: Month) =>
    !bill || (billingMonth !== bill.billingMonth && !overlaps(period, bill.period));
  const months = monthsOf(store, store.session.months);
  return months.filter((each) => isWholeMonth(each.period) && isOther(each)).slice(-MAX_MONTHS);
}

/** Time bands and yen mean something only on their own plan, so another plan's become kWh. */
function knownMonth(page: Page, recorded: Month): KnownMonth[] {
  const {
    period: { from, to },
    usage,
    paid,
    plan,
  } = recorded;
  const period = { from, to };
  if (usage?.kwh !== undefined) return [{ period, kwh: usage.kwh }];
  if (isSamePlan(plan, page.current)) return [usage?.bands ? { period, bands: usage.bands } : { period, total: paid }];
  const kwh = billed(page.store, recorded)?.value?.bill.kwh;
  return kwh === undefined ? [] : [{ period, kwh }];
}

export const knownMonths = (page: Page): KnownMonth[] => otherMonths(page).flatMap((each) => knownMonth(page, each));

/** `bill` is the bill form's. It gives way to a household, and an example gives way to real months. */
export function knownUsage(page: Page, bill: Estimate): Estimate {
  const household = householdOf(page);
  if (household) return { period: bill.period, household };
  const months = knownMonths(page);
  if (months.length === 0) return bill;
  return hasOwnBill(page) ? { ...bill, months } : { period: months.at(-1)?.period, months };
}

/** Whether the year rests on nothing but the bill form's example. */
export const restsOnExample = (page: Page): boolean =>
  page.store.usageIsExample && !householdOf(page) && knownMonths(page).length === 0;

export function knownInWords(page: Page): string {
  const { t, store } = page;
  const people = householdOf(page);
  if (people) return t(`${people}人世帯の平均から推定`, `From the mean of households of ${people}`);
  const others = knownMonths(page).length;
  const count = others + Number(hasOwnBill(page));
  if (others > 0) return t(`${count}回分の検針票から推定`, `From ${count} of your bills`);
  const bill = store.bill().value;
  if (!bill) return "—";
  const typedYen = store.calculation().form.mode === "yen" ? `${yen(t, bill.total)} = ` : "";
  const used = typedYen + quantity(t, bill.kwh, "kWh");
  const days = dayCount(bill.period);
  const words = isWholeMonth(bill.period)
    ? t(`月${used}から推定`, `From ${used} in a month`)
    : t(`${days}日間の${used}から推定`, `From ${used} in ${days} days`);
  return store.usageIsExample ? t(`入力例：${words}`, `Example: ${words}`) : words;
}

/** The bill that would narrow the range most, with the way to add it. */
export function nextBillOffer(page: Page, next: NextBill | undefined): unknown {
  const { t, store } = page;
  if (!next || restsOnExample(page) || store.session.link || !store.shows("record")) return nothing;
  const name = month(t, next.billingMonth);
  return html`<p class="hint no-print" data-next-bill=${next.billingMonth}>
    ${t(`${name}分の検針票があれば、使用量による幅が約${next.narrowsPercent}%狭まります。`, `Your bill for ${name} would narrow the range from usage by about ${next.narrowsPercent}%.`)}
    ${action(t("記録に追加する", "Add it"), () => askForMonth(store, next.billingMonth))}
  </p>`;
}

export function recordedList({ t, store }: Page, months: readonly Month[]): TemplateResult {
  const item = ({ billingMonth, usage, paid }: Month) => {
    const figures = [usage?.kwh !== undefined && quantity(t, usage.kwh, "kWh"), paid !== undefined && yen(t, paid)];
    return html`<li data-month=${billingMonth}>
      ${month(t, billingMonth)}${t("分", "")} ${figures.filter(Boolean).join(" ")}
    </li>`;
  };
  const text =
    months.length > 0 ? t("記録を開く", "Open my bills") : t("ほかの月の検針票を記録する", "Add other months");
  return html`<div class="hint" ?hidden=${!store.shows("record")}>
    ${
      months.length > 0
        ? html`<ul>
            ${months.map(item)}
          </ul>`
        : nothing
    }${action(text, () => store.navigate("record"))}
  </div>`;
}

export function knownUsageForm(page: Page): TemplateResult {
  return html`${householdOf(page) ? nothing : recordedList(page, otherMonths(page))}
  ${isHousehold(page) ? page.form("scenarios", [HOUSEHOLD]) : nothing}`;
}
