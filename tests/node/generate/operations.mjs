// One request builder for each operation: `(random, plan, world)`. A new operation needs a line here.
import { billOf, contractOf, monthFrom, pricesOf, runOf, someDay } from "./customers.mjs";
import { addDays } from "./random.mjs";

const SUPPLIES = ["single-phase-2-wire-100", "single-phase-2-wire-200", "single-phase-3-wire", "three-phase-200"];
const yen = (random) => random.int(1_000, 3_000_000);
const someMonth = (random, plan) => addDays(someDay(random, plan), 31).slice(0, 7);
const profile = (random) => random.pick(["home", "all-electric-home", "office", "factory"]);
const motors = (random) => [
  { kind: "three-phase-motor", outputKw: random.pick([0.75, 2.2, 3.7]), count: random.int(1, 6) },
];
const rival = (random, plan, { plans }) =>
  random.pick(plans.filter((other) => other.area === plan.area && other.voltageClass === plan.voltageClass)).ids;

function withoutEnergy(random, plan) {
  const { usage, period, contract, prices } = billOf(random, plan);
  return { period, contract, prices, usage: { powerFactor: usage.powerFactor, maxDemandKw: usage.maxDemandKw } };
}

function curve(random, plan, world) {
  const plans = [plan.ids, rival(random, plan, world)];
  return { plans, ...withoutEnergy(random, plan), profile: profile(random), maxKwh: random.int(10, 40) };
}

function usageSheet(random, plan) {
  const date = someDay(random, plan).replaceAll("-", random.pick(["-", "/"]));
  const time = (slot) => `${slot >> 1}:${slot % 2 ? "30" : "00"}`;
  const rows = random.list(48, (slot) => `${date},${time(slot)},${random.decimal(0, 3)}`);
  return ["日付,時刻,使用量(kWh)", ...rows].join(random.pick(["\n", "\r\n"]));
}

const AREAS = ["北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州"];
const SPOT_START = "2026-06-01";

/** Made-up prices in the layout of JEPX's spot summary. */
export function spotSheet(random, from, days) {
  const heading = ["受渡日", "時刻コード", ...AREAS.map((area) => `エリアプライス${area}(円/kWh)`)];
  const rows = random.list(days * 48, (i) => {
    const date = addDays(from, Math.floor(i / 48)).replaceAll("-", "/");
    return [date, (i % 48) + 1, ...AREAS.map(() => random.decimal(0.01, 40))];
  });
  return [heading, ...rows].join("\r\n");
}

/** Spot prices for every generated period of a plan that follows the market. */
export const spotPrices = (random) => ({ csv: spotSheet(random, "2026-01-01", 365) });

const billing = {
  bill: billOf,
  adjustment: (random, plan) => ({ ...plan.ids, billingMonth: someMonth(random, plan), prices: pricesOf(random) }),
  tariffs: (random, plan) => random.pick([{ area: plan.area }, { tariff: plan.ids.tariff }]),
  operations: () => ({}),
  checkTariff: (random, plan, world) => JSON.parse(random.pick(world.files.tariffs)),
  planRules: (random, plan) => ({ ...plan.ids, date: someDay(random, plan) }),
  reviewTariff: (random, plan) => plan.ids,
  addTariff: (random, plan, world) => ({ ...JSON.parse(random.pick(world.files.tariffs)), id: "generated" }),
};

const prices = {
  addPrices: (random, plan, world) => JSON.parse(random.pick(world.files.prices)),
  checkPrices: (random, plan, world) => JSON.parse(random.pick(world.files.prices)),
  mergePrices: (random, plan, { files }) => ({
    base: JSON.parse(random.pick(files.prices)),
    update: JSON.parse(random.pick(files.prices)),
  }),
  priceStatus: () => ({}),
  findTypos: (random, plan) => ({
    ...plan.ids,
    billingMonth: someMonth(random, plan),
    adjustmentUnit: random.pick([random.int(-900, 900), random.int(-900, 900) / 100]),
    levy: random.int(0, 900) / 100,
  }),
  addSpotPrices: (random) => ({ csv: spotSheet(random, addDays(SPOT_START, random.int(0, 30)), 1) }),
  spotAverage: (random, { area }) => ({ area, window: monthFrom(random, addDays(SPOT_START, random.int(0, 90))) }),
};

const usage = {
  readBill: (random, plan) => ({
    text: `${plan.name.ja} 30A ${someMonth(random, plan)} ${random.int(0, 900)}kWh 請求金額 ${random.int(100, 30_000)}円 燃料費調整単価 -3.21円`,
    today: "2026-12-25",
    corrections: random.maybe(0.7, () => plan.ids),
  }),
  readUsage: (random, plan) => ({ files: [{ name: "使用量.csv", text: usageSheet(random, plan) }] }),
  usagePeriods: (random, plan) => ({
    dailyTotals: { start: someDay(random, plan), kwh: random.list(90, () => random.decimal(0, 30)) },
    readingDay: random.int(1, 31),
  }),
};

const scenarios = {
  year: (random, plan) => ({ ...plan.ids, ...runOf(random, plan), detail: random.pick(["lines", "totals"]) }),
  compare(random, plan) {
    const run = runOf(random, plan);
    if (run.periods && random.chance(0.3)) {
      return { area: plan.area, ...run, periods: run.periods.map((each) => ({ ...each, paid: yen(random) })) };
    }
    return {
      area: plan.area,
      current: plan.ids,
      ...run,
      date: random.maybe(0.3, () => addDays(someDay(random, plan), 31)),
    };
  },
  whatIf: (random, plan) => ({
    ...plan.ids,
    ...runOf(random, plan),
    whatIf: { usagePercent: random.int(-50, 50), prices: { fuelPercent: random.int(-30, 80) } },
  }),
  usageForTotal: (random, plan) => ({
    ...plan.ids,
    ...withoutEnergy(random, plan),
    total: plan.voltageClass === "low" ? random.int(5_000, 90_000) : 5 * yen(random),
    profile: profile(random),
  }),
  bestContractPower: (random, plan) => ({ ...plan.ids, ...runOf(random, plan) }),
  costCurve: (random, plan, world) => ({ ...curve(random, plan, world), steps: 5 }),
  breakEven: curve,
  checkBill: (random, plan) => ({ ...billOf(random, plan), total: yen(random) }),
  explainChange: (random, plan, { plans }) => ({
    before: billOf(random, plan),
    after: billOf(random, random.chance(0.8) ? plan : random.pick(plans.filter(({ area }) => area === plan.area))),
  }),
  reprice: (random, plan) => ({ ...billOf(random, plan), date: someDay(random, plan) }),
  forecast(random, plan) {
    const { usage, ...bill } = billOf(random, plan);
    const { kwh, bands, ...rest } = usage;
    const { intervals } = usage;
    if (intervals)
      return { ...bill, usage: { ...rest, intervals: { ...intervals, kwh: intervals.kwh.slice(0, 130) } } };
    return { ...bill, usage: rest, soFar: { through: addDays(bill.period.from, random.int(0, 20)), kwh, bands } };
  },
  adjustmentHistory(random, plan) {
    const day = someDay(random, plan);
    return { ...plan.ids, from: day.slice(0, 7), to: addDays(day, 200).slice(0, 7) };
  },
  profiles: () => ({}),
  halfHours(random, plan) {
    const from = someDay(random, plan);
    return { period: { from, to: addDays(from, 2) }, kwh: random.decimal(0, 900), profile: profile(random) };
  },
  quote: (random, plan, world) => ({
    ...plan.ids,
    compareWith: rival(random, plan, world),
    contract: contractOf(random, plan),
    kwh: random.int(0, 900),
    date: addDays(someDay(random, plan), 31),
  }),
};

const contracts = {
  contractTerms: (random, plan) => plan.ids,
  eligibility: (random, plan) => ({ area: plan.area, contract: contractOf(random, plan) }),
  meterUsage: (random, plan) => ({
    ...plan.ids,
    meters: [{ previous: random.decimal(0, 999), current: random.decimal(999, 5000), multiplier: random.int(1, 60) }],
  }),
  missedReading: (random, plan) => ({
    ...plan.ids,
    previousKwh: random.int(0, 900),
    kwh: random.int(900, 2000),
    months: 2,
  }),
  agreedUsage: (random, plan) => ({
    ...plan.ids,
    method: random.pick(["previous-month", "same-month-last-year"]),
    kwh: random.int(0, 90_000),
    measuredDays: random.int(28, 33),
    days: random.int(1, 33),
  }),
  contractSize: (random, plan) => ({
    ...plan.ids,
    ...random.pick([
      { method: "breaker", amperes: random.int(10, 200), supply: random.pick(SUPPLIES) },
      { method: "equipment", loads: motors(random) },
    ]),
  }),
  capacitor: (random, plan) => ({ ...plan.ids, hertz: random.pick([50, 60]), loads: motors(random) }),
  payment(random, plan) {
    const obligationDate = someDay(random, plan);
    const paidOn = addDays(obligationDate, random.int(0, 120));
    return { ...plan.ids, obligationDate, paidOn, charge: yen(random), levy: random.int(0, 900) };
  },
  deposit: (random, plan) => ({ ...plan.ids, monthlyCharge: yen(random) }),
  advancePayment: (random, plan) => ({ ...plan.ids, amount: yen(random), charges: [yen(random)] }),
  penalty: (random, plan) => ({
    ...plan.ids,
    months: [{ properCharge: yen(random), billedCharge: random.int(0, 999) }],
  }),
  certificateFee: (random, plan) => ({
    ...plan.ids,
    from: "2022-01",
    to: `202${random.int(2, 4)}-0${random.int(1, 9)}`,
  }),
  construction: (random, plan) => ({
    ...plan.ids,
    overheadM: random.int(0, 3000),
    undergroundM: random.int(0, 400),
    ...(plan.voltageClass === "low"
      ? {}
      : { voltage: contractOf(random, plan).voltage ?? 6000, addedKw: random.int(50, 1900) }),
  }),
  contractPeriod(random, plan) {
    const startDate = addDays(plan.versions[0].from, random.int(0, 700));
    return {
      ...plan.ids,
      startDate,
      on: addDays(startDate, random.int(0, 900)),
      useEndsOn: addDays(startDate, random.int(0, 400)),
    };
  },
  earlyTermination(random, plan) {
    const { contract, periods = [] } = runOf(random, plan);
    const endDate = periods.length ? addDays(periods.at(-1).period.to, 1) : undefined;
    return { ...plan.ids, contract, periods, startDate: periods[0]?.period.from, endDate };
  },
};

export const builders = { ...billing, ...prices, ...usage, ...scenarios, ...contracts };

/** The rule of a plan's terms that an operation needs. */
const RULES = {
  meterUsage: "metering",
  missedReading: "missedReading",
  agreedUsage: "agreedUsage",
  contractSize: "sizing",
  capacitor: "capacitors",
  deposit: "deposit",
  advancePayment: "advancePayment",
  penalty: "penalty",
  certificateFee: "certificateFee",
  construction: "works",
  contractPeriod: "contractPeriod",
};

export function suits(operation, plan) {
  if (operation === "bestContractPower") return plan.voltageClass !== "low";
  if (operation in RULES) return plan.terms.includes(RULES[operation]);
  return !(operation in contracts) || plan.terms.length > 0;
}
