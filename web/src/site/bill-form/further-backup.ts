// Fields for reserve supply and standby supply.
import { choice, list, number, select, tick } from "../../shared/fields.js";
import type { Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import type { FieldTable } from "./field-table.js";

const HOURS = label("時間", "hours");
const standbyUsed = (field: Field): Field => ({ ...field, when: (get) => get("/usage/standbyUsed") === "true" });

export const RESERVE_ROWS = list(
  "/contract/reserve",
  label("予備電力", "Reserve supply"),
  [
    select("/kind", label("種類", "Kind"), [
      choice("", "選んでください", "Choose"),
      choice("line", "予備線（同じ変電所から）", "Reserve line (same substation)"),
      choice("source", "予備電源（別の変電所から）", "Reserve source (another substation)"),
    ]),
    number("/kw", label("契約電力", "Contract power"), "kW", {
      hint: label("空欄なら常時供給分と同じ", "Blank: as the main supply"),
    }),
    number("/voltage", label("供給電圧", "Voltage"), "V", {
      hint: label("空欄なら常時供給分と同じ", "Blank: as the main supply"),
    }),
  ],
  {
    hint: label("事故や補修に備えて契約する、予備の電線路です。", "A second line, kept for faults and repairs."),
    max: 2,
  },
);

export const STANDBY_KW = number(
  "/contract/standby/kw",
  label("自家発補給電力の契約電力", "Standby supply's contract power"),
  "kW",
  { hint: label("自家発電設備の検査や事故に備える契約", "For when your own generator is out of service") },
);

export const BACKUP_FIELDS: FieldTable = {
  "contract.reserve": () => RESERVE_ROWS,
  "usage.reserveKwh": () => number("/usage/reserveKwh", label("予備電力の使用量", "Reserve supply's usage"), "kWh"),
  "usage.reserveDemandKw": () =>
    number("/usage/reserveDemandKw", label("予備電力の最大需要電力", "Reserve supply's maximum demand"), "kW"),
  "contract.standby": () => STANDBY_KW,
  "usage.standbyUsed": () =>
    tick("/usage/standbyUsed", label("今月、自家発補給電力を使用した", "Standby supply was drawn this month")),
  "usage.standbyDemandKw": () =>
    standbyUsed(
      number("/usage/standbyDemandKw", label("自家発補給電力の最大需要電力", "Standby's maximum demand"), "kW"),
    ),
  "usage.demandOutsideStandbyKw": () =>
    standbyUsed(
      number(
        "/usage/demandOutsideStandbyKw",
        label("補給を受けていない間の最大需要電力", "Maximum demand outside standby use"),
        "kW",
      ),
    ),
  "usage.standbyRunOn": () => [
    number(
      "/usage/standbyRunOn/hours",
      label("前月から続いた補給の時間", "Standby use that ran on from last month"),
      HOURS,
      { hint: label("今月の使用が、前月からの継続分だけの場合", "Only if there was no other standby use") },
    ),
    number(
      "/usage/standbyRunOn/idleHoursLastMonth",
      label("前月に補給を受けなかった時間", "Hours without standby use last month"),
      HOURS,
    ),
  ],
};
