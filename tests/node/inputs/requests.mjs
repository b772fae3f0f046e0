// A plain request for each operation on a plan, and the means to set one field of it.
import { addDays } from "../generate/random.mjs";

/** A customer of the plan in a month of its latest prices. */
export function siteOf(engine, plan) {
  const need = (field) => plan.needs.find((entry) => entry.field === field);
  const choices = (field) => need(field)?.choices?.map(({ value }) => value) ?? [];
  const large = /high/.test(plan.voltageClass);
  let from = `${addDays(plan.versions.at(-1)?.from ?? "2018-04-01", 100).slice(0, 8)}01`;
  // Some plans have one price all through a Sunday or New Year's Day.
  if (new Date(from).getUTCDay() === 0) from = `${addDays(from, -1).slice(0, 8)}01`;
  if (from.endsWith("01-01")) from = `${addDays(from, -1).slice(0, 8)}01`;
  const day = (offset) => addDays(from, offset);
  const kwh = large ? 60_000 : 400;
  const amperes = choices("contract.amperes");
  const kw = need("contract.kw") && (large ? (need("contract.kw").level === "usual" ? 200 : 600) : 5);
  const bands = choices("usage.bands");
  const byBands = Object.fromEntries(bands.map((band) => [band, kwh / 2]));
  const hourly = { start: `${from}T00:00`, minutes: 60, kwh: Array(need("usage.intervals") ? 30 * 24 : 0).fill(1) };
  return {
    ...{ ids: plan.ids, need, choices, large, day, kwh, bands },
    period: { from, to: day(29) },
    month: (offset) => day(31 * offset + 10).slice(0, 7),
    terms: engine.contractTerms(plan.ids),
    contract: {
      amperes: amperes.find((size) => size >= 30) ?? amperes.at(-1),
      kva: need("contract.kva")?.level === "required" ? 10 : undefined,
      kw,
      voltage: choices("contract.voltage").at(-1),
    },
    usage: need("usage.intervals") ? { intervals: hourly } : bands.length ? { bands: byBands } : { kwh },
  };
}

export const MOTOR = { kind: "three-phase-motor", outputKw: 3.7 };

/** Free up to 5 kWh and ruinous beyond, so that it crosses every plan at 6 kWh. It uses no optional field. */
export const RIVAL = {
  ...{ format: "denkidai-tariff", formatVersion: 1, id: "rival", name: "Rival", area: "tokyo", example: true },
  ...{ source: { title: "Made up" }, checked: "2026-12-21" },
  plans: {
    steep: {
      name: "Steep",
      basic: { per: "contract", price: 0 },
      energy: { blocks: [{ upTo: 5, price: 0 }, { price: 90_000_000 }] },
      versions: [{ from: "2016-01-01" }],
    },
  },
};

function billing({ ids, period, contract, usage, prices, month, day, kwh, large }) {
  const bill = { ...ids, period, contract, usage, prices };
  const run = { contract, prices, periods: [{ period, usage }] };
  // Only a profile turns a total into the bands or half-hours that some plans need.
  const totals = { period, contract, prices, profile: usage.kwh ? undefined : "home" };
  const curve = { ...totals, maxKwh: kwh };
  return {
    bill,
    checkBill: bill,
    reprice: bill,
    forecast: usage.intervals
      ? { ...bill, usage: { intervals: { ...usage.intervals, kwh: usage.intervals.kwh.slice(360) } } }
      : { ...bill, usage: undefined, soFar: { through: day(14), ...usage } },
    adjustment: { ...ids, billingMonth: month(1), prices },
    adjustmentHistory: { ...ids, from: month(1), to: month(2) },
    year: { ...ids, ...run },
    compare: { current: ids, candidates: [ids], ...run },
    whatIf: { ...ids, ...run, whatIf: {} },
    bestContractPower: { ...ids, contract, periods: [{ period, usage: { ...usage, maxDemandKw: 650 } }] },
    usageForTotal: { ...ids, ...totals, total: large ? 4_000_000 : 20_000 },
    costCurve: { plans: [ids], ...curve, steps: 1 },
    breakEven: { plans: [ids, { tariff: "rival", plan: "steep" }], ...curve, maxKwh: 8 },
    quote: { ...ids, contract, kwh, date: day(0) },
    earlyTermination: { ...ids, ...run, startDate: day(0), endDate: day(30) },
  };
}

function aroundTheBill({ ids, day, terms }) {
  const { rules, workKinds } = terms;
  const sized = rules.generatorSizing
    ? { method: "generators", generators: [{ kw: 200 }] }
    : { method: "equipment", loads: [{ kind: "input", watts: 4000 }] };
  return {
    tariffs: {},
    reviewTariff: ids,
    contractTerms: ids,
    eligibility: ids,
    meterUsage: { ...ids, meters: [{ previous: 100.9, current: 360.1 }] },
    missedReading: { ...ids, previousKwh: 300, kwh: 700, months: 2 },
    agreedUsage: { ...ids, method: "previous-month", kwh: 300, measuredDays: 30, days: 20 },
    contractSize: { ...ids, ...sized },
    capacitor: { ...ids, hertz: 60, loads: [MOTOR] },
    payment: { ...ids, obligationDate: day(0), paidOn: day(100), charge: 110_000, levy: 11_000 },
    deposit: { ...ids, monthlyCharge: 1e6, amount: 2e6, depositedOn: day(0), returnedOn: day(200) },
    advancePayment: { ...ids, amount: 1000, charges: [400] },
    penalty: rules.penalty?.includes("factor")
      ? { ...ids, months: Array(7).fill({ properCharge: 5000, billedCharge: 4000 }) }
      : { ...ids, networkCharge: 500 },
    certificateFee: ids,
    construction: { ...ids, works: [{ kind: workKinds[0]?.id, cost: 1000 }] },
    contractPeriod: {
      ...ids,
      startDate: day(0),
      useEndsOn: rules.contractPeriod?.includes("endsWithUse") ? day(90) : undefined,
    },
  };
}

export const requestsOn = (site) => ({ ...billing(site), ...aroundTheBill(site) });

/** Made-up spot prices for two days, in JEPX's layout. */
export function spotSheet(from) {
  const slots = Array.from(
    { length: 96 },
    (_, i) => `${addDays(from, Math.floor(i / 48))},${(i % 48) + 1},${i},${2 * i}`,
  );
  return ["受渡日,時刻コード,エリアプライス東京(円/kWh),エリアプライス関西(円/kWh)", ...slots]
    .join("\n")
    .replaceAll("-", "/");
}

export const DAYS = Array(65).fill(10);

/** Of the operations that take no plan. */
export const planlessRequests = {
  addSpotPrices: { csv: spotSheet("2026-06-01") },
  spotAverage: { area: "tokyo", window: { from: "2026-06-01", to: "2026-06-02" } },
  profiles: {},
  halfHours: { period: { from: "2026-01-30", to: "2026-02-02" }, kwh: 40 },
  readUsage: { files: [{ text: "日付,時刻,使用量\n2026/6/1,1:00,1\n2026/6/1,1:30,2\n2026/6/1,2:00,4" }] },
  usagePeriods: { dailyTotals: { start: "2026-06-01", kwh: DAYS } },
};

/** The entry whose key is the longest ending of the path. A key `op:path` is for one operation, and goes first. */
export function lookUp(table, operation, path) {
  for (let keys = path.split("/"); keys.length > 0; keys = keys.slice(1)) {
    const ending = keys.join("/");
    const key = [`${operation}:${ending}`, ending].find((each) => Object.hasOwn(table, each));
    if (key) return key;
  }
}

/** As a value: only the objects on the way to the field are made. */
export const AS_IT_IS = Symbol("as it is");

/**
 * Sets each path of `settings`; `undefined` removes one. `$` stands for the place of the period and its usage. An
 * object or a list that is missing on the way is taken from `starts`, as `[value, further settings]`.
 */
export function apply(request, settings, operation, starts) {
  for (const [written, value] of Object.entries(settings ?? {})) {
    const keys = written.replace("$", request.periods ? "periods/0/" : "").split("/");
    let owner = request;
    for (const [depth, key] of keys.slice(0, -1).entries()) {
      if (typeof owner?.[key] !== "object" && value !== undefined) {
        const [start, further] = starts[lookUp(starts, operation, keys.slice(0, depth + 1).join("/"))] ?? [];
        owner[key] = structuredClone(start ?? (keys[depth + 1] === "0" ? [] : {}));
        apply(request, further, operation, starts);
      }
      owner = owner?.[key];
    }
    if (owner && value !== AS_IT_IS) owner[keys.at(-1)] = structuredClone(value);
  }
  return request;
}
