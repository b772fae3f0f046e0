// Fields for the figures that a bill prints: its adjustment unit, and its further charges.
import type { PlanInfo } from "denkidai/core";
import { number, YEN } from "../../shared/fields.js";
import { pathKey, type Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import { needOf } from "../../shared/examples.js";
import { printedUnitFields as unitFields } from "../../shared/printed-unit.js";

export const signed = (field: Field): Field => (field.kind === "number" ? { ...field, signed: true } : field);

/** The net unit prices that a bill prints. */
export const printedUnitFields = (plan: PlanInfo): Field[] =>
  needOf(plan, "prices.adjustmentUnit") ? unitFields(plan, "/prices") : [];

/** Each further charge's printed unit price, or else the amount of its line. */
export function printedChargeFields(plan: PlanInfo): Field[] {
  return (needOf(plan, "prices.charges")?.choices ?? []).flatMap(({ value, label: { ja, en } }) => {
    const path = `/prices/charges/${pathKey(value)}`;
    const yen = YEN;
    const hint = label("単価の記載がなければ、金額を入力します", "If no unit price is printed, give the amount");
    return [
      signed(number(path, label(`${ja}の単価`, `${en}: unit price`), yen)),
      {
        ...signed(number(`${path}/amount`, label(`${ja}の金額`, `${en}: amount`), yen, { hint })),
        when: (get) => get(path).trim() === "",
      },
    ];
  });
}
