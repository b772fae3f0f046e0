// Fields for the figures that a bill prints: its adjustment unit, and its further charges.
import type { PlanInfo } from "denkidai/core";
import { pathKey, type Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import { needOf } from "../../shared/examples.js";
import { number } from "../../shared/plan-fields.js";

export const PER_KWH = label("円/kWh", "yen/kWh");
export const signed = (field: Field): Field => (field.kind === "number" ? { ...field, signed: true } : field);

/** The net units that a bill prints. */
export function printedUnitFields(plan: PlanInfo): Field[] {
  const unit = number(
    "/prices/adjustmentUnit",
    label("燃料費調整単価", "Adjustment unit"),
    PER_KWH,
    label(
      "マイナスは -7.32 や ▲7.32 と入力します。国の値引きや離島調整が別に書かれていれば、合算してください。",
      "Such as -7.32. Where government relief or the island adjustment is printed apart, give their net.",
    ),
  );
  const firstBlock = number(
    "/prices/adjustmentFirstBlock",
    label("最低料金分の燃料費調整額", "Adjustment on the minimum charge"),
    label("円", "yen"),
    label("「最初の15kWhまで」などと書かれた、1契約あたりの額", "Per contract, printed as for the first 15 kWh or so"),
  );
  return [
    ...(needOf(plan, "prices.adjustmentUnit") ? [signed(unit)] : []),
    ...(needOf(plan, "prices.adjustmentFirstBlock") ? [signed(firstBlock)] : []),
  ];
}

/** Each further charge's printed unit price, or else the amount of its line. */
export function printedChargeFields(plan: PlanInfo): Field[] {
  return (needOf(plan, "prices.charges")?.choices ?? []).flatMap(({ value, label: { ja, en } }) => {
    const path = `/prices/charges/${pathKey(value)}`;
    const yen = label("円", "yen");
    const hint = label("単価の記載がなければ、金額を入力します", "If no unit price is printed, give the amount");
    return [
      signed(number(path, label(`${ja}の単価`, `${en}: unit price`), yen)),
      {
        ...signed(number(`${path}/amount`, label(`${ja}の金額`, `${en}: amount`), yen, hint)),
        when: (get) => get(path).trim() === "",
      },
    ];
  });
}
