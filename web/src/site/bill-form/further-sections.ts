// The sections of further options, as far as the plan has a use for them.
import type { Label, Need, PlanInfo, TariffInfo } from "denkidai/core";
import { day, number, PER_KWH, tick, yearMonth } from "../../shared/fields.js";
import type { Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import { SIZE_FIELDS } from "../../shared/plan-fields.js";
import { BACKUP_FIELDS } from "./further-backup.js";
import { eventFields } from "./further-events.js";
import { PRICE_DATE_FIELDS, PRICE_FIELDS } from "./further-prices.js";
import { DEMAND_FIELDS } from "./further-usage.js";
import { fieldsFor, type FieldTable, type Section } from "./field-table.js";

const CONTRACT_FIELDS: FieldTable = {
  "contract.levyExemption": () =>
    number("/contract/levyExemption", label("再エネ賦課金の減免率", "Share of the levy waived"), "", {
      hint: label("減免の認定を受けた事業所のみ。8割なら 0.8", "For certified businesses: 0.8 for 80%"),
    }),
  "contract.meteredAtOtherVoltage": () =>
    tick(
      "/contract/meteredAtOtherVoltage",
      label("供給電圧と異なる電圧で計量している", "Metered at a voltage other than the supply's"),
    ),
};

const EXPORT_FIELDS: FieldTable = {
  "usage.exportKwh": () =>
    number("/usage/exportKwh", label("売電量", "Energy sold"), "kWh", {
      hint: label(
        "「購入電力量のお知らせ」に記載されています",
        "On the notice of purchased energy (購入電力量のお知らせ)",
      ),
    }),
  "contract.exportPrice": () => number("/contract/exportPrice", label("売電単価", "Selling price"), PER_KWH),
};

const CYCLE_FIELDS: readonly Field[] = [
  day("/period/cycle/from", label("検針期間の初日", "Reading period's first day"), {
    hint: label("入居・退去の月は、前回の検針日", "When moving in or out: the last reading day"),
  }),
  day("/period/cycle/to", label("検針期間の最終日", "Reading period's last day"), {
    hint: label("次回の検針日の前日", "The day before the next reading"),
  }),
  yearMonth("/period/billingMonth", label("請求月（○月分）", "Billing month"), {
    hint: label("明細の月が検針票と違う場合", "If the month shown is not that on your bill"),
  }),
];

export function furtherSections(tariff: TariffInfo, plan: PlanInfo, needs: readonly Need[]): Section[] {
  const further = needs.filter(({ level }) => level === "further");
  const section = (id: string, title: Label, fields: readonly Field[]) => ({ id, title, fields });
  return [
    section("export", label("太陽光の売電", "Solar energy sold"), fieldsFor(EXPORT_FIELDS, needs)),
    section("contract", label("減免・計量などの条件", "Exemption and contract details"), [
      ...fieldsFor(SIZE_FIELDS, further),
      ...fieldsFor(CONTRACT_FIELDS, needs),
    ]),
    section("cycle", label("お引越しの日割・請求月", "Moving in or out, billing month"), CYCLE_FIELDS),
    section("demand", label("最大需要電力・力率", "Demand and power factor"), fieldsFor(DEMAND_FIELDS, further)),
    section("backup", label("予備電力・自家発補給電力", "Reserve and standby supply"), fieldsFor(BACKUP_FIELDS, needs)),
    section(
      "events",
      label("期間中の変更・停止", "Changes and stoppages"),
      fieldsFor(eventFields(tariff, plan), needs),
    ),
    section("prices", label("燃料価格・賦課金の指定", "Fuel prices and levy"), [
      ...fieldsFor(PRICE_FIELDS, needs),
      ...PRICE_DATE_FIELDS,
    ]),
  ].filter(({ fields }) => fields.length > 0);
}
