// Fields that replace the bundled prices.
import { day, number, PER_KWH, tick } from "../../shared/fields.js";
import type { Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import type { FieldTable } from "./field-table.js";
import { signed } from "./printed-prices.js";

export { printedUnitFields } from "./printed-prices.js";

const PER_TONNE = label("円/t", "yen/t");

export const ADJUSTMENT_FIELDS: FieldTable = {
  "prices.fuel": () => [
    number("/prices/fuel/crude", label("平均原油価格", "Crude oil price"), label("円/kl", "yen/kl")),
    number("/prices/fuel/lng", label("平均LNG価格", "LNG price"), PER_TONNE),
    number("/prices/fuel/coal", label("平均石炭価格", "Coal price"), PER_TONNE),
    signed(number("/prices/fuelPercent", label("燃料価格の増減", "Move fuel prices by"), "%")),
  ],
  "prices.marketAverage": () => [
    number("/prices/marketAverage", label("平均市場価格", "Average market price"), PER_KWH),
    signed(number("/prices/marketPercent", label("市場価格の増減", "Move market prices by"), "%")),
  ],
  "prices.relief": () => number("/prices/relief", label("国の支援による値引き単価", "Government relief"), PER_KWH),
};

export const PRICE_FIELDS: FieldTable = {
  ...ADJUSTMENT_FIELDS,
  "prices.levy": () => number("/prices/levy", label("再エネ賦課金の単価", "Renewable energy levy"), PER_KWH),
};

export const PRICE_DATE_FIELDS: readonly Field[] = [
  day("/prices/asOf", label("単価の基準日", "Use the prices of"), {
    hint: label("この日の単価で計算します（国の値引きを除く）", "That day's prices, without government relief"),
  }),
  tick("/strict", label("未収録の価格を、直近の値で代用しない", "Never carry a price forward")),
];
