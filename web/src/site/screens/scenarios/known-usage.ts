// What the customer knows besides the one bill: further months, or only the size of the household.
import type { Estimate, KnownMonth, Span } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { isBusiness, latestMonth } from "../../../shared/examples.js";
import { addMonths, dayCount, isAboutAMonth } from "../../../shared/dates.js";
import { readForm, type Field } from "../../../shared/form-model.js";
import { month, quantity, yen } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import type { Problem } from "../../../shared/outcome.js";
import { more, type Page } from "./page.js";

const MONTHS = "/months/";
const MOST_MONTHS = 24;
const PEOPLE = ["1", "2", "3", "4", "5"];

export const HOUSEHOLD: Field = {
  kind: "select",
  path: "/household",
  label: label("世帯人数から推定", "Go by household size"),
  hint: label("検針票がお手元にないときに", "If you have no bill at hand"),
  choices: [
    { value: "", label: label("使わない", "No") },
    ...PEOPLE.map((value) => ({ value, label: label(`${value}人`, value === "1" ? "1 person" : `${value} people`) })),
  ],
};

const MONTHS_BY: Field = {
  kind: "radios",
  path: "/monthsBy",
  label: label("入力する数字", "What you know"),
  choices: [
    { value: "kwh", label: label("使用量", "kWh") },
    { value: "total", label: label("請求額", "Yen") },
  ],
};

/** A bill for moving in or out is no month. */
export const isWholeMonth = (period: Span): boolean => isAboutAMonth(dayCount(period));

export const isHousehold = ({ store: { plan } }: Page): boolean => !isBusiness(plan) && plan.use !== "power";

export function householdOf(page: Page): number | undefined {
  const people = PEOPLE.find((each) => each === page.store.values("scenarios")[HOUSEHOLD.path]);
  return people && isHousehold(page) ? Number(people) : undefined;
}

const inYen = ({ store }: Page) => store.values("scenarios")[MONTHS_BY.path] === "total";

/** The year before the bill, newest first, and any other month that has been typed. An example leaves its month open. */
function monthFields(page: Page): Field[] {
  const { t, store } = page;
  const billed = store.bill().value?.billingMonth ?? latestMonth(store.today);
  const typed = Object.entries(store.values("scenarios")).flatMap(([path, text]) =>
    /^\/months\/\d{4}-\d\d$/.test(path) && text.trim() ? path.slice(MONTHS.length) : [],
  );
  const year = Array.from({ length: 12 }, (_, back) => addMonths(billed, -back));
  const months = [...new Set([...year, ...typed])].filter((each) => each !== billed || store.usageIsExample);
  const unit = inYen(page) ? label("円", "yen") : "kWh";
  const newest = months.sort().reverse().slice(0, MOST_MONTHS);
  return newest.map((each) => ({ kind: "number", path: MONTHS + each, label: month(t, each) + t("分", ""), unit }));
}

export function knownMonths(page: Page): KnownMonth[] {
  const { months = {} } = readForm(monthFields(page), page.store.values("scenarios")) as {
    months?: Record<string, string>;
  };
  const key = inYen(page) ? "total" : "kwh";
  return Object.entries(months).map(([billingMonth, figure]) => ({ billingMonth, [key]: figure }));
}

/** `bill` is the usage on the bill form. It gives way to a household, and an example gives way to real months. */
export function knownUsage(page: Page, bill: Estimate): Estimate {
  const household = householdOf(page);
  if (household) return { household };
  const months = knownMonths(page);
  return months.length > 0 ? { ...(!page.store.usageIsExample && bill), months } : bill;
}

/** Whether the year rests on nothing but the bill form's example. */
export const restsOnExample = (page: Page): boolean =>
  page.store.usageIsExample && !householdOf(page) && knownMonths(page).length === 0;

export function knownInWords(page: Page): string {
  const { t, store } = page;
  const people = householdOf(page);
  if (people) return t(`${people}人世帯の平均から推定`, `From the mean of households of ${people}`);
  const others = knownMonths(page).length;
  const count = others + Number(!store.usageIsExample);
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

/** The field of a month that the core names by its place in the list. */
export function atMonth(page: Page, path: string): string {
  const known = knownMonths(page)[Number(/^\/estimate\/months\/(\d+)/.exec(path)?.[1])];
  return known ? `${MONTHS}${known.billingMonth}` : path;
}

export function knownUsageForm(page: Page, problem: Problem | undefined): TemplateResult {
  const { t } = page;
  const months = html`<p class="hint">
      ${t("分かる月だけで構いません。多いほど、試算の幅が狭くなります。", "Any that you know. Each one narrows the range.")}
    </p>
    ${page.form("scenarios", [MONTHS_BY])}
    <div class="months">${page.form("scenarios", monthFields(page), problem)}</div>`;
  return html`${isHousehold(page) ? page.form("scenarios", [HOUSEHOLD]) : nothing}
  ${householdOf(page) ? nothing : more(t("ほかの月も入力する", "Add other months"), months, "months")}`;
}
