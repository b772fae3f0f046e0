// Reads invented bills, and judges each reading against the bill that it was made from.
import { randomSource } from "../generate/random.mjs";
import { householdPlans, inventBill, spelling, TODAY, withNoise } from "./bills.mjs";

/** `count` bills in a layout. `alter` changes a bill before it is printed. */
export function* printedBills(engine, layout, seed, count, alter = (bill) => bill) {
  const random = randomSource(seed);
  const plans = householdPlans(engine);
  while (count > 0) {
    const invented = inventBill(random, engine, random.pick(plans));
    if (!invented || (layout.brief && !invented.plain)) continue;
    const bill = alter(invented, random);
    const clean = layout(bill, spelling(random)).filter(Boolean).join("\n");
    yield { bill, clean, text: withNoise(random, clean), random };
    count--;
  }
}

export const read = (engine, text) => JSON.parse(engine.callJson("readBill", { text, today: TODAY })).result ?? {};

export const hasFigures = (reading, bill) =>
  reading.billingMonth === bill.month && reading.kwh === bill.kwh && reading.total === bill.total;

export const isRight = (reading, bill) =>
  hasFigures(reading, bill) && reading.tariff === bill.tariff && reading.plan === bill.plan;
