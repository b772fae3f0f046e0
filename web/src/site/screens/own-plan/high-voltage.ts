// What a high-voltage plan has that a low-voltage one has not: its class, the power factor, and contract power by demand.
import { choice, number, radios, tick } from "../../../shared/fields.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { BLOCKS, figure, textAt } from "./answers.js";
import type { Rules } from "./rule-types.js";

export type Voltage = "low" | "high" | "extra-high";

export const voltageOf = (values: FormValues): Voltage =>
  (["high", "extra-high"] as const).find((each) => each === values["/voltage"]) ?? "low";

export const VOLTAGE_FIELD = radios(
  "/voltage",
  label("電圧", "Voltage"),
  [choice("", "低圧", "Low"), choice("high", "高圧", "High"), choice("extra-high", "特別高圧", "Extra-high")],
  {
    hint: label(
      "ご家庭と、契約電力が50kW未満のお店は低圧です。国の値引きと燃料費調整が変わります。",
      "Homes, and shops under 50 kW, are low voltage. It decides the relief and the fuel adjustment.",
    ),
  },
);

/** The usual terms at each voltage, which the form shows and the user can change. */
export function usualTerms(voltage: Voltage, values: FormValues): FormValues {
  if (voltage === "low") return { "/follows": "" };
  const byDemand = voltage === "high" ? "true" : "";
  // The empty form has a household's three blocks, which high voltage seldom has.
  const blocks: FormValues = textAt(values, `${BLOCKS}/0/price`) ? {} : { [BLOCKS]: "0" };
  return {
    ...blocks,
    "/follows": "",
    "/kind": "kW",
    "/powerFactor": "true",
    "/powerFactor/base": "85",
    "/byDemand": byDemand,
  };
}

export function highVoltageFields(values: FormValues): Field[] {
  if (voltageOf(values) === "low" || values["/kind"] !== "kW") return [];
  return [
    tick("/byDemand", label("契約電力は実量制", "Contract power follows demand"), {
      hint: label(
        "500kW未満では、過去12か月の最大需要電力を契約電力にします。",
        "Under 500 kW, it is the highest demand of the past 12 months.",
      ),
    }),
    tick("/powerFactor", label("力率による割引・割増がある", "The power factor changes it")),
    number("/powerFactor/base", label("基準の力率", "Base power factor"), "%", {
      hint: label("1%上回るごとに基本料金を1%割引、下回れば割増", "Each point above takes 1% off; each below adds 1%"),
      when: (get) => get("/powerFactor") !== "",
    }),
  ];
}

/** The answers that a listed plan's rules stand for. */
export function highVoltageValues({ supply, contract, powerFactor }: Rules): FormValues {
  if ((supply?.class ?? "low") === "low") return {};
  return {
    "/voltage": supply?.class ?? "",
    "/byDemand": contract?.demandMonths ? "true" : "",
    "/powerFactor": powerFactor ? "true" : "",
    "/powerFactor/base": String(powerFactor?.base ?? 85),
  };
}

export function highVoltageRules(values: FormValues): object {
  const perKw = values["/kind"] === "kW";
  const base = figure(values, "/powerFactor/base");
  return {
    supply: { class: voltageOf(values) },
    contract: perKw && values["/byDemand"] ? { clause: "契約電力", demandMonths: 12, agreedFrom: 500 } : undefined,
    powerFactor:
      perKw && values["/powerFactor"]
        ? { clause: "力率割引・割増", base, perPoint: "0.01", from: "08:00", to: "22:00" }
        : undefined,
  };
}
