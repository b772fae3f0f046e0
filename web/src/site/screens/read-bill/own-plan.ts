// The answers of the own-plan form, from a bill that prints its unit prices.
import type { Area, BillReading } from "denkidai/core";
import type { FormValues } from "../../../shared/form-model.js";
import type { Translate } from "../../../shared/language.js";

const BLOCKS = "/energy/blocks";
const CHARGES = "/charges";

/** Blocks end on round figures, which tells them from time bands. */
const BLOCK_STEP = 10;

function basicAnswers({ lines, contract: { amperes = "" } }: BillReading, covered: number): FormValues {
  const price = lines.find(({ kind }) => kind === "basic")?.amount;
  if (price === undefined) return { "/kind": "none" };
  if (covered > 0) return { "/kind": "minimum", "/basic/price": price, "/basic/coversKwh": String(covered) };
  if (amperes) return { "/kind": "amperes", [`/basic/table/${amperes}`]: price };
  return { "/kind": "contract", "/basic/price": price };
}

/** Undefined unless each energy line has its kWh and its unit price. */
export function ownPlanAnswers(t: Translate, reading: BillReading, area: Area): FormValues | undefined {
  const energy = reading.lines.filter(({ kind }) => kind === "energy");
  if (reading.plan || !reading.kwh || energy.length === 0 || energy.some(({ kwh }) => !kwh)) return undefined;
  // A minimum charge covers the kWh that no line prices.
  const covered = energy.reduce((left, { kwh }) => left - Number(kwh), reading.kwh);
  const answers: Record<string, string> = { "/area": area, "/base": "", [BLOCKS]: String(energy.length - 1) };
  let limit = covered;
  for (const [row, { kwh, unitPrice = "" }] of energy.slice(0, -1).entries()) {
    limit += Number(kwh);
    if (limit % BLOCK_STEP !== 0) return undefined;
    Object.assign(answers, { [`${BLOCKS}/${row}/upTo`]: String(limit), [`${BLOCKS}/${row}/price`]: unitPrice });
  }
  const charges = reading.lines.filter(({ kind }) => kind === "charge");
  for (const [row, { label, unitPrice, amount }] of charges.entries()) {
    const charge = { name: `${t(label)} ${row + 1}`, per: unitPrice ? "kWh" : "contract", price: unitPrice ?? amount };
    for (const [key, text] of Object.entries(charge)) answers[`${CHARGES}/${row}/${key}`] = text;
  }
  const rest = { "/rest": energy.at(-1)?.unitPrice ?? "", [CHARGES]: String(charges.length) };
  return covered < 0 ? undefined : { ...answers, ...basicAnswers(reading, covered), ...rest };
}
