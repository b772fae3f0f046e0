// The same year on the same plan, by the library and by a loop with the plan written into it.
import library from "@bellawatt/electric-rate-engine";

import { DEMAND_SHARE, SUMMER, YEAR } from "./workload.mjs";

const { LoadProfile, RateCalculator } = library;
RateCalculator.shouldValidate = false;

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const without = (all, some) => all.filter((item) => !some.includes(item));

export function loadProfileOf(kwh) {
  const hours = range(0, kwh.length / 2).map((hour) => kwh[2 * hour] + kwh[2 * hour + 1]);
  return new LoadProfile(hours, { year: YEAR });
}

/** `perKwh` is each month's adjustment and levy, which the library cannot work out and is given. */
export function libraryYear(plan, perKwh, loadProfile) {
  const daysOfWeek = range(1, 6);
  const dayHours = range(plan.dayFrom, plan.dayTo);
  const peakHours = range(plan.peakFrom, plan.peakTo);
  const band = (name, filters) => ({ name, charge: plan[name], ...filters });
  const element = (rateElementType, rateComponents) => ({ name: rateElementType, rateElementType, rateComponents });
  const rateElements = [
    element("Demand", [{ name: "demand", demandPeriod: "monthly", charge: plan.demand * DEMAND_SHARE }]),
    element("EnergyTimeOfUse", [
      band("peak", { months: SUMMER, daysOfWeek, hourStarts: peakHours }),
      band("day", { months: SUMMER, daysOfWeek, hourStarts: without(dayHours, peakHours) }),
      band("day", { months: without(range(0, 12), SUMMER), daysOfWeek, hourStarts: dayHours }),
      band("night", { daysOfWeek, hourStarts: without(range(0, 24), dayHours) }),
      band("night", { daysOfWeek: [0, 6] }),
    ]),
    element("MonthlyEnergy", [{ name: "adjustment and levy", charge: perKwh }]),
  ];
  return () => new RateCalculator({ name: plan.id, rateElements, loadProfile }).annualCost();
}

/** Floating point, no rounding, no checks and no explanation: about as fast as JavaScript can go. */
export function loopYear(plan, perKwh, kwh) {
  const months = range(0, 12).map((month) => new Date(Date.UTC(YEAR, month + 1, 0)).getUTCDate());
  const firstWeekday = new Date(Date.UTC(YEAR, 0, 1)).getUTCDay();
  const pricesOf = (working, summer) =>
    Float64Array.from(range(0, 48), (slot) => {
      if (!working || slot < 2 * plan.dayFrom || slot >= 2 * plan.dayTo) return plan.night;
      return summer && slot >= 2 * plan.peakFrom && slot < 2 * plan.peakTo ? plan.peak : plan.day;
    });
  const [dayOff, summerDay, otherDay] = [pricesOf(false), pricesOf(true, true), pricesOf(true, false)];
  return () => {
    let total = 0;
    for (let month = 0, day = 0; month < 12; month++) {
      const workday = SUMMER.includes(month) ? summerDay : otherDay;
      let [sum, peak] = [0, 0];
      for (const end = day + months[month]; day < end; day++) {
        const prices = ((firstWeekday + day) % 7) % 6 === 0 ? dayOff : workday;
        for (let slot = 0; slot < 48; slot++) {
          const value = kwh[day * 48 + slot];
          total += value * prices[slot];
          sum += value;
          if (value > peak) peak = value;
        }
      }
      total += sum * perKwh[month] + 2 * peak * plan.demand * DEMAND_SHARE;
    }
    return total;
  };
}

/** The most that the terms' rounding can move a year: half a kWh in each band and in all, half a kW, and two cuts. */
export function roundingBound(plan, perKwh) {
  const eachMonth = (plan.peak + plan.day + plan.night + plan.demand * DEMAND_SHARE) / 2 + 2;
  return perKwh.reduce((bound, unit) => bound + eachMonth + Math.abs(unit) / 2, 0);
}
