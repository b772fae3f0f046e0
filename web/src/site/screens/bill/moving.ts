// A period of a few days is the first or the last of a supply, and only the customer knows which.
import { html, nothing } from "lit";
import { dayCount } from "../../../shared/dates.js";
import { radios } from "../../../shared/fields.js";
import { notice } from "../../../shared/notices.js";
import { isShort, MOVED } from "../../bill-form/calculation.js";
import type { Store } from "../../store.js";
import { form } from "../../../shared/form.js";

export function movingQuestion(store: Store): unknown {
  const { t } = store;
  const { bill, request } = store.calculation();
  const values = store.values("bill");
  const stated = !values[MOVED] && (request.period.cycle ?? request.period.billingMonth);
  if (!bill.value || !isShort(bill.value.period) || stated || store.calculation().form.mode === "file") return nothing;
  const days = dayCount(bill.value.period);
  const field = radios(
    MOVED,
    t(`ご使用期間が${days}日間です。お引越しの月ですか？`, `The period has ${days} days. Did you move?`),
    [
      { value: "", label: t("いいえ", "No") },
      { value: "in", label: t("入居した", "Moved in") },
      { value: "out", label: t("退去した", "Moved out") },
    ],
    { hint: t("何月分の料金かと、日割の計算が変わります。", "It decides the billing month and the pro-rating.") },
  );
  const onChange = (next: typeof values) => store.setValues("bill", next);
  return notice(
    values[MOVED] ? "info" : "warning",
    html`${form(t, { id: "bill", fields: [field], values, onChange })}`,
  );
}
