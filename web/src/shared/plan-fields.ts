// The simple form: contract size, usage and period, as far as the plan needs them.
import type { Label, Need, NeedField, PlanInfo } from "denkidai/core";
import { choice, day, list, number, radios, select, YEN } from "./fields.js";
import type { UsageData } from "./usage-data.js";
import { chosen, pathKey, type Choice, type ChoiceField, type Field, type FormValues } from "../shared/form-model.js";
import { label } from "../shared/language.js";
import { needOf } from "./examples.js";

export type UsageMode = "kwh" | "yen" | "bands" | "file";

/** A list where the plan prices only certain values. */
function sized(need: Need, path: string, name: Label, unit: string): Field {
  return need.choices?.length ? select(path, name, need.choices) : number(path, name, unit);
}

const EQUIPMENT = (need: Need): Field =>
  list("/contract/equipment", label("電灯・小型機器", "Lamps and appliances"), [
    select("/kind", label("種類", "Kind"), need.choices ?? []),
    number("/watts", label("1台の容量（入力）", "Input of one"), "W・VA"),
    number("/count", label("台数", "How many"), "", { placeholder: "1" }),
  ]);

export const SIZE_FIELDS: Partial<Record<NeedField, (need: Need) => Field>> = {
  "contract.amperes": (need) => sized(need, "/contract/amperes", label("ご契約アンペア", "Contract amperes"), "A"),
  "contract.kva": () => number("/contract/kva", label("契約容量", "Contract capacity"), "kVA"),
  "contract.kw": ({ level }) => {
    const hint = label("空欄なら、最大需要電力から求めます", "Blank: worked out from demand");
    return number("/contract/kw", label("契約電力", "Contract power"), "kW", {
      hint: level === "required" ? undefined : hint,
    });
  },
  "contract.voltage": (need) => sized(need, "/contract/voltage", label("供給電圧", "Supply voltage"), "V"),
  "contract.equipment": EQUIPMENT,
};

/** The ways in which usage can be given on this plan, the most usual first. */
export function modeField(plan: PlanInfo, data: UsageData | undefined): ChoiceField {
  const byBands = needOf(plan, "usage.bands");
  const metered = byBands ?? needOf(plan, "usage.kwh") ?? needOf(plan, "usage.intervals");
  const choices: (Choice | undefined)[] = [
    metered && { value: "kwh", label: byBands ? label("合計kWh", "Total kWh") : label("使用量から", "From kWh") },
    metered && choice("yen", "請求額から", "From yen"),
    metered && data && choice("file", "ファイルから", "From my file"),
  ];
  if (byBands) choices.unshift(choice("bands", "時間帯別", "By time band"));
  const name = label("計算のしかた", "What you know");
  return radios(
    "/by",
    name,
    choices.filter((choice) => choice !== undefined),
  );
}

export function modeOf(plan: PlanInfo, data: UsageData | undefined, values: FormValues): UsageMode | "" {
  return chosen(modeField(plan, data), values["/by"]) as UsageMode | "";
}

export function sizeFields(plan: PlanInfo): Field[] {
  return plan.needs.flatMap((need) => (need.level === "further" ? [] : (SIZE_FIELDS[need.field]?.(need) ?? [])));
}

export function usageFields(plan: PlanInfo, mode: UsageMode | ""): Field[] {
  if (mode === "kwh") return [number("/usage/kwh", label("ご使用量", "Usage"), "kWh")];
  if (mode === "yen") return [number("/total", label("ご請求額", "Amount billed"), YEN)];
  const bands = (mode === "bands" && needOf(plan, "usage.bands")?.choices) || [];
  return bands.map((band) => number(`/usage/bands/${pathKey(band.value)}`, band.label, "kWh"));
}

export const PERIOD_FIELDS: readonly Field[] = [
  day("/period/from", label("ご使用期間の初日", "First day")),
  day("/period/to", label("ご使用期間の最終日", "Last day")),
];
