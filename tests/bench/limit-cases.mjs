// The heaviest requests that docs/limits.md allows. Each case prepares an engine, and returns the call to measure.
import { halfHours, planOf, TARIFF, tariffOf, usageOf } from "./workload.mjs";

const day = (year, month, date) => new Date(Date.UTC(year, month, date)).toISOString().slice(0, 10);
const times = (length, make) => Array.from({ length }, (_, n) => make(n));
const monthOf = (n, firstYear = 2016) => ({ from: day(firstYear, n, 1), to: day(firstYear, n + 1, 0) });
const monthsOf = (count, usage = { kwh: 300 }) => times(count, (n) => ({ period: monthOf(n), usage }));

const HOME = { contract: { amperes: 40 }, prices: { asOf: "2026-12-25" }, profile: "home" };
const NIGHT = { tariff: "chugoku-electric", plan: "night-holiday" };
const EQUIPMENT = { solar: { kw: 5 }, battery: { kwh: 10 } };
const PAYBACK = { ...EQUIPMENT, payback: { price: 1_000_000, years: 40 } };
const LEAP_YEAR = { from: "2028-01-01", to: "2028-12-31" };
const ESTIMATE = { period: { from: "2026-11-10", to: "2026-12-09" }, kwh: 300 };

const plainTariff = (plans, versions) => ({
  ...tariffOf([]),
  rules: { basic: { per: "contract", price: 0 }, energy: { price: 30 } },
  versions: times(versions, (n) => ({ from: day(2016, n, 1), basic: { price: 300 + n } })),
  plans: Object.fromEntries(times(plans, (n) => [`p${n}`, { name: "-" }])),
});

/** A comparison of so many plans with time bands and a demand charge. */
const ranking = (count, request, moreRules) => (engine) => {
  const plans = times(count, planOf);
  const tariff = tariffOf(plans);
  engine.addTariff({ ...tariff, rules: { ...tariff.rules, ...moreRules } });
  const candidates = plans.map(({ id }) => ({ tariff: TARIFF, plan: id }));
  return () => engine.compare({ candidates, prices: HOME.prices, ...request });
};
const call = (operation, request) => (engine) => () => engine[operation](request);

const site = (years) => usageOf(halfHours(2016, 2015 + years));
const SITE_EQUIPMENT = { solar: { kw: 200 }, battery: { kwh: 200 } };
/** Its price has run out, so each bill has a range of its own beside that of the fuel prices. */
const LAPSED_CHARGE = {
  charges: { capacity: { name: "-", per: "kWh", prices: [{ from: "2025-04", to: "2026-03", price: 1 }] } },
};
const eventful = (period) => ({
  period,
  usage: { kwh: 100_000, maxDemandKw: 500, powerFactor: 90 },
  events: {
    changes: times(27, (n) => ({
      date: `${period.from.slice(0, 8)}${String(n + 2).padStart(2, "0")}`,
      contract: { kw: 600 + n },
    })),
    curtailments: times(1_000, (n) => ({ date: `${period.from.slice(0, 8)}${10 + (n % 18)}`, minutes: 1 })),
  },
});
const LAST_RESORT = {
  tariff: "okinawa-last-resort",
  plan: "a",
  contract: { kw: 600, voltage: 20_000 },
  prices: HOME.prices,
};

const spotRows = (days) =>
  times(days * 48, (n) => `${day(2005, 0, 1 + Math.floor(n / 48)).replaceAll("-", "/")},${(n % 48) + 1},12.34`);
const usageRows = (days) =>
  times(days * 48, (n) => `${new Date(Date.UTC(2006, 0, 1) + n * 1_800_000).toISOString().slice(0, 16)},0.25`);

/** Every function returns a function, so that the requests are built only in the process that measures them. */
export const CASES = {
  "addTariff, 19,500 plans": () => call("addTariff", plainTariff(19_500, 1)),
  "addTariff, 125 plans of 200 versions": () => call("addTariff", plainTariff(125, 200)),
  "checkTariff, 125 plans of 200 versions": () => call("checkTariff", plainTariff(125, 200)),
  "addSpotPrices, 8,000 days": () =>
    call("addSpotPrices", { csv: ["受渡日,時刻コード,エリアプライス東京(円/kWh)", ...spotRows(8_000)].join("\n") }),
  "readUsage, 20 years": () =>
    call("readUsage", { files: [{ text: ["日時,使用量(kWh)", ...usageRows(7_300)].join("\n") }] }),
  "a request of 2,000,000 values": () => call("bill", { ...NIGHT, usage: times(1_999_000, () => 1) }),
  "a request of 47 MB": () => call("bill", { ...NIGHT, period: "x".repeat(47 << 20) }),
  "a request of 100 MB": () => call("bill", { ...NIGHT, period: "x".repeat(100 << 20) }),
  "checkBill, 27 changes and 1,000 curtailments": () =>
    call("checkBill", { ...LAST_RESORT, ...eventful(monthOf(0)), total: 1 }),
  "year, 240 such bills": () => call("year", { ...LAST_RESORT, periods: times(240, (n) => eventful(monthOf(n))) }),
  "whatIf, 240 months with flows and payback": () =>
    call("whatIf", { ...NIGHT, ...HOME, periods: monthsOf(240), whatIf: PAYBACK, flows: true }),
  "bestContractPower, 240 months": () =>
    call("bestContractPower", {
      ...LAST_RESORT,
      periods: times(240, (n) => ({
        period: monthOf(n),
        usage: { kwh: 100_000, maxDemandKw: 500 + n, powerFactor: 90 },
      })),
    }),
  "adjustmentHistory, 240 months": () => call("adjustmentHistory", { ...NIGHT, from: "2026-07", to: "2046-06" }),
  "costCurve, 3 plans, 500 steps, 366 days": () =>
    call("costCurve", { ...HOME, plans: times(3, () => NIGHT), period: LEAP_YEAR, steps: 500, maxKwh: 100_000 }),
  "breakEven, 366 days": () =>
    call("breakEven", { ...HOME, plans: [NIGHT, { ...NIGHT, plan: "denka-style" }], period: LEAP_YEAR, maxKwh: 1e9 }),
  "usageForTotal, 366 days": () => call("usageForTotal", { ...NIGHT, ...HOME, period: LEAP_YEAR, total: 1e10 }),
  "compare, Tokyo, 240 months with payback": () =>
    call("compare", { ...HOME, area: "tokyo", periods: monthsOf(240), whatIf: PAYBACK }),
  "compare, Chugoku, 240 months with payback": () =>
    call("compare", { ...HOME, area: "chugoku", periods: monthsOf(240), whatIf: PAYBACK }),
  "compare, 5,000 plans, 10 years, totals": () => ranking(5_000, { ...site(10), detail: "totals" }),
  "compare, the same with a lapsed charge": () => ranking(5_000, { ...site(10), detail: "totals" }, LAPSED_CHARGE),
  "compare, 2,990 of those plans": () => ranking(2_990, { ...site(10), detail: "totals" }, LAPSED_CHARGE),
  "compare, 19,500 plans, 2 years, totals": () => ranking(19_500, { ...site(2), detail: "totals" }),
  "compare, 7,100 plans, 1 year, itemised": () => ranking(7_100, site(1)),
  "compare, 357 plans, 20 years, itemised": () => ranking(357, site(20)),
  "compare, 12,500 plans from one month": () =>
    ranking(12_500, { contract: { kw: 6 }, estimate: ESTIMATE, detail: "totals" }),
  "compare, 8,000 of them with a lapsed charge": () =>
    ranking(8_000, { contract: { kw: 6 }, estimate: ESTIMATE, detail: "totals" }, LAPSED_CHARGE),
  "compare, 980 plans with a battery": () => ranking(980, { ...site(1), whatIf: SITE_EQUIPMENT, detail: "totals" }),
};
