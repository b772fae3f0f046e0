// Fields for demand and power factor.
import { number, numbers } from "../../shared/fields.js";
import { label } from "../../shared/language.js";
import type { FieldTable } from "./field-table.js";

export const DEMAND_FIELDS: FieldTable = {
  "usage.maxDemandKw": () =>
    number("/usage/maxDemandKw", label("最大需要電力", "Maximum demand"), "kW", {
      hint: label("30分ごとの平均電力の、今月の最大値", "The month's highest half-hour average"),
    }),
  "usage.pastDemandKw": () =>
    numbers("/usage/pastDemandKw", label("過去11か月の最大需要電力", "Maximum demand of the past 11 months"), {
      unit: "kW",
      hint: label(
        "古い月から順に、スペースで区切ります（例：95 102 110）",
        "Oldest first, with spaces between: 95 102 110",
      ),
    }),
  "usage.powerFactor": () =>
    number("/usage/powerFactor", label("力率", "Power factor"), "%", {
      hint: label("電気を有効に使えた割合。高いほど基本料金が下がります", "A higher one lowers the basic charge"),
    }),
  "usage.powerFactorMeter": () => [
    number(
      "/usage/powerFactorMeter/kwh",
      label("力率測定用の有効電力量", "Active energy for the power factor"),
      "kWh",
      { hint: label("力率の代わりに、計量値から求める場合", "To work it out from the meter instead") },
    ),
    number("/usage/powerFactorMeter/kvarh", label("力率測定用の無効電力量", "Reactive energy"), "kvarh"),
  ],
};
