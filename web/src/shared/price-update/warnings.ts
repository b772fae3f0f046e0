// The core's warnings about an entry, each with the form's values that would put it right.
import type { TypedPrices } from "denkidai/core";
import type { FormValues } from "../form-model.js";
import { yen } from "../format.js";
import type { Translate } from "../language.js";
import { idOf } from "../quote-request.js";
import type { FormContext } from "./context.js";
import type { Entry, PriceRecords } from "./entry.js";

export interface Warning {
  code: string;
  message: string;
  /** What one press would put right. */
  fix?: { text: string; values: FormValues };
}

function fixOf(
  t: Translate,
  { adjustmentUnit, adjustmentFirstBlock, includesRelief, fuel, levy }: TypedPrices,
): Warning["fix"] {
  if (fuel) {
    const values = { "/crude": String(fuel.crude), "/lng": String(fuel.lng) };
    return { text: t("原油と LNG を入れ替える", "Swap crude and LNG"), values };
  }
  if (includesRelief !== undefined) {
    return includesRelief
      ? { text: t("値引き後の単価に直す", "Take it as after relief"), values: { "/includesRelief": "yes" } }
      : { text: t("値引き前の単価に直す", "Take it as before relief"), values: { "/includesRelief": "no" } };
  }
  const all = Object.entries({ "/unit": adjustmentUnit, "/firstBlock": adjustmentFirstBlock, "/levy": levy });
  const figures = all.flatMap(([path, figure]) => (figure === undefined ? [] : [[path, String(figure)] as const]));
  const shown = yen(t, figures[0]?.[1] ?? "", 2);
  return { text: t(`${shown}に直す`, `Make it ${shown}`), values: Object.fromEntries(figures) };
}

/** Relief is taken off the bills of every company, so a unit price in its field would do wide harm. */
function strayUnitWarning(t: Translate, { strayUnit, unit, fuel, relief }: Entry): Warning[] {
  if (strayUnit === undefined || !relief) return [];
  const [typed, off] = [yen(t, strayUnit, 2), yen(t, relief.lowVoltage, 2)];
  const message = t(
    `「国の値引き」の欄の ${typed} は、燃料費調整単価ではありませんか。このまま進めると、すべての会社の料金から 1kWh あたり ${off} を値引きします。`,
    `Is the ${typed} in the relief field an adjustment unit price? As relief, it takes ${off} a kWh off every company's bills.`,
  );
  const values = { "/by": "unit", "/unit": strayUnit, "/lowVoltage": "", "/highVoltage": "" };
  const fix = { text: t("燃料費調整単価の欄に移す", "Move it to the unit price"), values };
  return [{ code: "relief-or-unit", message, fix: unit === undefined && !fuel ? fix : undefined }];
}

export function warningsOf({ t, engine }: FormContext, entry: Entry, file: PriceRecords): Warning[] {
  const { listed, month, unit, firstBlock, includesRelief, fuel, levy, relief } = entry;
  const covers = entry.fuelOnly ? ["fuel" as const] : undefined;
  const { typos } = engine.findTypos({
    ...idOf(listed),
    billingMonth: month,
    ...(unit !== undefined && { adjustmentUnit: unit, adjustmentFirstBlock: firstBlock, includesRelief, covers }),
    fuel: fuel && { crude: fuel.crude, lng: fuel.lng, coal: fuel.coal },
    levy,
    relief: (listed.plan.voltageClass ?? "low") === "low" ? relief?.lowVoltage : relief?.highVoltage,
  });
  // Fuel prices are also compared with the unit prices that companies have published for the month.
  const [disagreement] = fuel ? engine.checkPrices(file).disagreements : [];
  return [
    ...strayUnitWarning(t, entry),
    ...typos.map(({ code, message, suggestion }) => ({ code, message, fix: suggestion && fixOf(t, suggestion) })),
    ...(disagreement ? [{ code: "formula", message: disagreement.message }] : []),
  ];
}
