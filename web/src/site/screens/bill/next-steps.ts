// What to do with the bill on the screen: keep it, and when the next one has come, start on that.
import { html, nothing } from "lit";
import { addDays, addMonths, periodOfMonth } from "../../../shared/dates.js";
import { month } from "../../../shared/format.js";
import { notice } from "../../../shared/notices.js";
import { action, button } from "../../../shared/widgets.js";
import { examplePaths, inPeriod } from "../../customer/bill-edits.js";
import { isSameMonth, type RecordedMonth } from "../../customer/model.js";
import { isSamePlan, monthOnForm } from "../../customer/record.js";
import type { Store } from "../../store.js";
import { reveal } from "./cautions.js";

const figuresOf = ({ period, contract = {}, usage, prices, events }: RecordedMonth) =>
  JSON.stringify([period, contract, usage, prices, events], (_, value) =>
    typeof value === "number" ? String(value) : value,
  );

function startNextBill(store: Store, { billingMonth, period }: RecordedMonth): unknown {
  const { t, plan, today } = store;
  const periodOf = (each: string) => periodOfMonth(each, plan.byMonthOfUse, Number(addDays(period.to, 1).slice(8)));
  const due = [0, -1].map((back) => addMonths(today, back)).find((each) => periodOf(each).to < today);
  if (!due || due <= billingMonth) return nothing;
  const start = () => {
    const { from, to } = periodOf(due);
    const values = Object.entries(inPeriod(store.values("bill"), from, to));
    const isOfThatBill = (path: string) => /^\/(total|usage\/(kwh|bands|maxDemandKw|exportKwh))/.test(path);
    store.setValues("bill", Object.fromEntries(values.map(([path, text]) => [path, isOfThatBill(path) ? "" : text])));
    const first = store.calculation().form.simple.find(({ path }) => isOfThatBill(path));
    queueMicrotask(() => reveal(first?.path ?? ""));
  };
  const name = month(t, due);
  return button(t(`${name}分を入力する`, `Enter the bill for ${name}`), start, { id: "next-bill" });
}

export function nextSteps(store: Store): unknown {
  const { t } = store;
  const shown = monthOnForm(store);
  const examples = examplePaths(store.values("bill"));
  if (!store.shows("record")) return nothing;
  if (!shown || store.calculation().form.simple.some(({ path }) => examples.includes(path))) return nothing;
  const name = month(t, shown.billingMonth);
  const kept = store.session.customer.months.find((each) => isSameMonth(each, shown));
  // The form shows an unlisted retailer's bill on a plan that only stands in for it.
  const same =
    kept &&
    (!kept.plan || isSamePlan(kept.plan, shown.plan)) &&
    (kept.usage ? figuresOf(kept) === figuresOf(shown) : true);
  if (same && (shown.paid === undefined || String(shown.paid) === String(kept.paid))) {
    const open = action(t("記録を見る", "See my bills"), () => store.navigate("record"));
    return html`${notice("good", html`<span role="status">${t(`${name}分は記録済みです。`, `${name} is kept.`)}</span>${open}`)}
    ${startNextBill(store, kept)}`;
  }
  // The yen on the bill still hold when only its details are corrected.
  const keep = () =>
    store.keepMonths([{ ...shown, paid: shown.paid ?? (isSamePlan(kept?.plan, shown.plan) ? kept?.paid : undefined) }]);
  return button(
    kept
      ? t(`${name}分の記録を置き換える`, `Replace my bill for ${name}`)
      : t(`${name}分として記録する`, `Keep as my bill for ${name}`),
    keep,
    { kind: "primary", id: "keep" },
  );
}
