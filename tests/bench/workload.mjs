// A site's half-hours, and time-of-use plans with a demand charge. The prices are made up.
export const YEAR = 2025;
export const TARIFF = "bench";
const POWER_FACTOR = 95;
/** The power factor takes 1% off the demand charge for each point above 85. */
export const DEMAND_SHARE = 1 - (POWER_FACTOR - 85) / 100;
export const SUMMER = [6, 7, 8];
const DAY_MS = 86_400_000;

/** A load that follows working hours, with noise. The halves of an hour are equal, so hourly data say the same. */
export function halfHours(firstYear, lastYear) {
  const start = Date.UTC(firstYear, 0, 1);
  const kwh = new Float64Array(((Date.UTC(lastYear + 1, 0, 1) - start) / DAY_MS) * 48);
  let seed = 1;
  for (let slot = 0; slot < kwh.length; slot += 2) {
    seed = (seed * 48_271) % 2_147_483_647;
    const time = new Date(start + (slot / 48) * DAY_MS);
    const working = time.getUTCDay() % 6 !== 0 && time.getUTCHours() >= 8 && time.getUTCHours() < 19;
    kwh[slot] = kwh[slot + 1] = ((working ? 7_000 : 2_000) + (seed % 4_000)) / 100;
  }
  return { start: `${firstYear}-01-01T00:00`, minutes: 30, kwh };
}

/** The `n`th plan. Its prices and its hours both differ from its neighbours'. */
export function planOf(n) {
  return {
    id: `plan-${n}`,
    demand: (170_000 + ((n * 137) % 50_000)) / 100,
    peak: (3_000 + ((n * 31) % 700)) / 100,
    day: (2_500 + ((n * 17) % 400)) / 100,
    night: (1_800 + ((n * 13) % 500)) / 100,
    dayFrom: 6 + (n % 4),
    peakFrom: 12 + (n % 3),
    peakTo: 16 + (n % 2),
    dayTo: 19 + (n % 5),
  };
}

function rulesOf(plan) {
  const hours = (from, to, season) => {
    const [start, end] = [from, to].map((hour) => `${String(hour).padStart(2, "0")}:00`);
    return { from: start, to: end, days: "working", season };
  };
  const day = [
    hours(plan.dayFrom, plan.peakFrom),
    hours(plan.peakFrom, plan.peakTo, "other"),
    hours(plan.peakTo, plan.dayTo),
  ];
  return {
    name: plan.id,
    timeBands: {
      clause: "-",
      daysOff: ["saturday", "sunday"],
      list: [
        { id: "peak", name: "peak", times: [hours(plan.peakFrom, plan.peakTo, "summer")] },
        { id: "day", name: "day", times: day },
        { id: "night", name: "night", times: "rest" },
      ],
    },
    basic: { clause: "-", per: "kW", price: plan.demand },
    energy: { clause: "-", bands: { peak: plan.peak, day: plan.day, night: plan.night } },
  };
}

export function tariffOf(plans, id = TARIFF) {
  const seasons = [
    { id: "summer", name: "summer", from: "07-01", to: "09-30" },
    { id: "other", name: "other" },
  ];
  return {
    format: "denkidai-tariff",
    formatVersion: 1,
    id,
    name: "Benchmark",
    area: "tokyo",
    source: { title: "Made-up prices" },
    checked: "2026-12-01",
    versions: [{ from: "2016-01-01", basis: "published" }],
    rules: {
      supply: { clause: "-", class: "high" },
      seasons: { clause: "-", list: seasons },
      // The library has no ratchet over twelve months, so each month pays for its own demand.
      contract: { clause: "-", demandMonths: 1 },
      powerFactor: { clause: "-", base: 85, perPoint: "0.01" },
      fuelAdjustment: {
        clause: "-",
        weights: { crude: "0.0048", lng: "0.3827", coal: "0.6584" },
        basePrice: 57_500,
        unit: "0.174",
      },
    },
    plans: Object.fromEntries(plans.map((plan) => [plan.id, rulesOf(plan)])),
  };
}

export const usageOf = (intervals) => ({ usage: { intervals, powerFactor: POWER_FACTOR }, readingDay: 1 });
