// Rows of loads and transformers, as the plan's tables know them.
import type { EquipmentKind, Label, Measure } from "denkidai/core";
import { choicesOf, list, number, only, select, tick } from "../../../shared/fields.js";
import type { Field } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { COUNT, whenAt, type Context } from "./tool.js";

const MEASURES: Record<Measure, readonly [Label, Label | string]> = {
  watts: [label("消費電力", "Power drawn"), "W"],
  va: [label("入力", "Input"), "VA"],
  outputW: [label("出力", "Output"), "W"],
  outputKw: [label("出力", "Output"), "kW"],
  outputHp: [label("出力（馬力）", "Output in hp"), label("馬力", "hp")],
  kva: [label("最大1次入力", "Highest primary input"), "kVA"],
  secondaryVolts: [label("2次電圧", "Secondary voltage"), "V"],
  lengthMm: [label("管の長さ", "Tube length"), "mm"],
  peakKv: [label("最高定格管電圧", "Peak tube voltage"), "kV"],
  milliamperes: [label("管電流", "Tube current"), "mA"],
  microfarads: [label("コンデンサ容量", "Capacitance"), "µF"],
};

const INPUT: EquipmentKind = {
  id: "input",
  name: label("入力がわかる機器", "Input is known"),
  measures: ["watts", "va"],
  oneMeasure: true,
  byPowerFactor: false,
};
const LIMITED: EquipmentKind = {
  ...INPUT,
  id: "limited-circuit",
  name: label("しゃ断器で制限した回路", "Circuit limited by a breaker"),
  measures: [],
};
const EITHER = label("どちらか一方", "Either one");
const SPARE = tick("/spare", label("予備の設備など、算定の対象外", "A spare, or otherwise not counted"));

export const AMPERES = number("/amperes", label("定格電流", "Rated current"), "A");
export const SUPPLY = select(
  "/supply",
  label("供給電気方式", "Wiring"),
  choicesOf({
    "single-phase-3-wire": label("単相3線式 100/200V", "Single-phase 3-wire"),
    "single-phase-2-wire-100": label("単相2線式 100V", "Single-phase 100 V"),
    "single-phase-2-wire-200": label("単相2線式 200V", "Single-phase 200 V"),
    "three-phase-200": label("3相3線式 200V", "Three-phase 200 V"),
  }),
);

/** The kind, the figures that it goes by, and the count. */
export function kindFields(kinds: readonly EquipmentKind[]): Field[] {
  const measuresOf = ({ id, measures, oneMeasure }: EquipmentKind) =>
    measures.flatMap((measure) => {
      const hint = oneMeasure && measures.length > 1 ? EITHER : undefined;
      return whenAt("/kind", [id], number(`/${measure}`, ...MEASURES[measure], { hint }));
    });
  const choices = kinds.map(({ id, name }) => ({ value: id, label: name }));
  return [select("/kind", label("種類", "Kind"), choices), ...kinds.flatMap(measuresOf), COUNT];
}

export function loadRows({ terms, has }: Context, path: string, name: Label): Field {
  const kinds = [INPUT, ...terms.loadKinds, ...(has("loadSizing", "limitedCircuits") ? [LIMITED] : [])];
  const typed = kinds.filter(({ byPowerFactor }) => byPowerFactor).map(({ id }) => id);
  const powerFactor = select(
    "/powerFactor",
    label("力率の型", "Power factor type"),
    choicesOf({
      "": label("指定しない", "Not given"),
      high: label("高力率型", "High"),
      low: label("低力率型", "Low"),
    }),
  );
  const lighting = tick("/lighting", label("電灯または小型機器", "A lamp or a small appliance"));
  const direct = tick(
    "/atSupplyVoltage",
    label("変圧器を通さず、受電電圧で使う", "Runs at supply voltage, with no transformer"),
  );
  return list(path, name, [
    ...kindFields(kinds),
    ...whenAt("/kind", typed, powerFactor),
    ...whenAt("/kind", [LIMITED.id], AMPERES, SUPPLY),
    ...only(has("loadSizing", "lightingAsOne"), lighting),
    ...only(has("transformerSizing"), direct),
    SPARE,
  ]);
}

function transformerRows({ has }: Context): Field {
  const single = {
    "three-phase": label("3相変圧器", "Three-phase"),
    "single-phase": label("単相変圧器", "Single-phase"),
  };
  const banks = {
    delta: label("単相3台のΔ結線", "Three units in delta"),
    star: label("単相3台のY結線", "Three units in star"),
    v: label("V結線（同容量）", "Two equal units in V"),
  };
  const unequal = { "v-unequal": label("変則V結線（異容量）", "Two unequal units in V") };
  return list("/transformers", label("変圧器", "Transformer"), [
    select(
      "/kind",
      label("種類", "Kind"),
      choicesOf(has("transformerBanks") ? { ...single, ...banks, ...unequal } : single),
    ),
    ...whenAt(
      "/kind",
      Object.keys({ ...single, ...banks }),
      number("/kva", label("1台の容量", "Capacity of one"), "kVA"),
    ),
    ...whenAt(
      "/kind",
      Object.keys(unequal),
      number("/sharedKva", label("電灯電力用の容量", "Unit for lighting and power"), "kVA"),
      number("/powerKva", label("電力用の容量", "Unit for power"), "kVA"),
    ),
    COUNT,
    SPARE,
  ]);
}

/** All that a size from equipment rests on. */
export function siteFields(context: Context): Field[] {
  const differs = label("機器の数と異なる場合のみ", "Only if it differs from the appliances");
  return [
    loadRows(context, "/loads", label("負荷設備", "Load")),
    ...only(context.has("transformerSizing"), transformerRows(context)),
    ...only(
      context.has("outlets"),
      number("/outlets", label("差込口（コンセント）の数", "Number of sockets"), "", { hint: differs }),
      tick(
        "/residential",
        label("住宅・アパート・寮・病院・学校・寺院", "A home, dormitory, hospital, school or temple"),
      ),
    ),
  ];
}
