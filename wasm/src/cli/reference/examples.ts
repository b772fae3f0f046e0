// One request for each operation, which `--help` and the reference show. A test runs them all.
import type { Operations } from "../../engine.js";

const household = { tariff: "tepco", plan: "metered-b" };
const rival = { tariff: "tepco", plan: "standard-s" };
const contract = { amperes: 30 };
const period = { from: "2026-07-10", to: "2026-08-09" };
const bill = { ...household, period, contract, usage: { kwh: 260 } };
const estimate = { period, kwh: 260 };
const chubu = { tariff: "chubu-basic-2017" };
const okinawa = { tariff: "okinawa-last-resort" };
const motor = { kind: "three-phase-motor", outputKw: 7.5 };

const tariffFile = {
  format: "denkidai-tariff",
  formatVersion: 1,
  id: "made-up-denki",
  name: "Made-up Denki",
  area: "tokyo",
  example: true,
  source: { title: "Made-up prices" },
  checked: "2026-12-01",
  plans: {
    home: {
      name: "Home plan",
      basic: { per: "10A", price: "300.00" },
      energy: { blocks: [{ upTo: 120, price: "29.00" }, { price: "35.00" }] },
      adjustment: { follows: "incumbent", capped: false },
      versions: [{ from: "2026-04-01" }],
    },
  },
};

const levyFile = (unit: string) => ({
  format: "denkidai-prices",
  formatVersion: 1,
  checked: "2026-12-01",
  levy: [{ billingMonths: { from: "2027-05", to: "2028-04" }, unit, basis: "user-supplied", source: "Made up" }],
});

const REQUESTS: { [Name in keyof Operations]?: Parameters<Operations[Name]>[0] } = {
  bill,
  adjustment: { ...household, billingMonth: "2026-08" },
  tariffs: { area: "okinawa" },
  planRules: { ...household, date: "2026-06-01" },
  addTariff: tariffFile,
  checkTariff: tariffFile,
  reviewTariff: household,
  addPrices: levyFile("4.00"),
  checkPrices: levyFile("4.00"),
  mergePrices: { base: levyFile("4.00"), update: levyFile("4.10") },
  findTypos: { ...household, billingMonth: "2026-08", adjustmentUnit: "102.7" },
  priceStatus: {},
  readUsage: { files: [{ name: "usage.csv", text: "日付,使用量(kWh)\n2026/07/01,8.5\n2026/07/02,9.1\n" }] },
  usagePeriods: {
    dailyTotals: { start: "2026-07-01", kwh: [8.5, 9.1, 7.4] },
    period: { from: "2026-07-01", to: "2026-07-03" },
  },
  readBill: { text: "東京電力 従量電灯B 40A 2026年7月分 361kWh 請求金額 12,757円", today: "2026-12-25" },
  year: { ...household, contract, estimate, detail: "totals" },
  compare: { current: household, candidates: [rival], contract, estimate, date: "2026-12-01", detail: "totals" },
  whatIf: { ...household, contract, estimate, whatIf: { usagePercent: -10 } },
  usageForTotal: { ...household, period, contract, total: 8000 },
  bestContractPower: {
    tariff: "hokuriku-islands",
    plan: "high-voltage-b",
    contract: { kw: 800 },
    periods: [
      { period: { from: "2026-06-01", to: "2026-06-30" }, usage: { kwh: 200000, maxDemandKw: 620, powerFactor: 95 } },
      { period: { from: "2026-07-01", to: "2026-07-31" }, usage: { kwh: 240000, maxDemandKw: 700, powerFactor: 95 } },
    ],
  },
  costCurve: { plans: [household, rival], period, contract, maxKwh: 500, steps: 5 },
  breakEven: { plans: [household, rival], period, contract },
  checkBill: { ...bill, total: 8000 },
  explainChange: {
    before: bill,
    after: { ...bill, period: { from: "2026-08-10", to: "2026-09-09" }, usage: { kwh: 340 } },
  },
  forecast: { ...household, period, contract, soFar: { through: "2026-07-24", kwh: 130 } },
  reprice: { ...bill, date: "2026-12-01" },
  adjustmentHistory: { ...household, from: "2026-06", to: "2026-08" },
  profiles: { area: "tokyo" },
  halfHours: { period: { from: "2026-07-10", to: "2026-07-10" }, kwh: 9, profile: "home" },
  quote: { ...rival, compareWith: household, contract, kwh: 260, date: "2026-12-01" },
  contractTerms: { ...chubu, plan: "low-voltage-power" },
  eligibility: { tariff: "tepco", contract },
  meterUsage: { ...chubu, meters: [{ previous: 9890, current: 150, digits: 4 }] },
  missedReading: { ...chubu, previousKwh: 300, kwh: 650, months: 2 },
  agreedUsage: { ...chubu, method: "previous-month", kwh: 300, measuredDays: 30, days: 31 },
  contractSize: { ...chubu, plan: "low-voltage-power", method: "equipment", loads: [{ ...motor, count: 2 }] },
  capacitor: { ...chubu, hertz: 60, loads: [motor] },
  payment: { ...okinawa, obligationDate: "2026-06-01", paidOn: "2026-07-21", charge: 1100000, levy: 110000 },
  deposit: { ...okinawa, monthlyCharge: 1000000 },
  advancePayment: { ...chubu, amount: 30000, charges: [9000, 11000] },
  penalty: { ...chubu, months: [{ properCharge: 12000, billedCharge: 9000 }] },
  certificateFee: { tariff: "nirai-denki", contracts: 2 },
  construction: { ...chubu, overheadM: 1200 },
  earlyTermination: {
    tariff: "hokuriku-islands",
    plan: "high-voltage-b",
    contract: { kw: 800 },
    startDate: "2026-06-01",
    endDate: "2026-07-01",
    increasedFrom: 600,
    periods: [{ period: { from: "2026-06-01", to: "2026-06-30" }, usage: { kwh: 100000, powerFactor: 85 } }],
  },
  contractPeriod: { ...chubu, plan: "metered-lighting", startDate: "2017-07-10", on: "2018-12-24" },
};

/** JSON in which whatever fits on a line stays on one. */
function compactJson(value: unknown, indent = ""): string {
  const oneLine = JSON.stringify(value, null, 1).replace(/\n */g, " ");
  if (typeof value !== "object" || value === null || indent.length + oneLine.length <= 80) return oneLine;
  const isList = Array.isArray(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${indent}  ${isList ? "" : `"${key}": `}${compactJson(member, `${indent}  `)}`,
  );
  return `${isList ? "[" : "{"}\n${members.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}

const SPOT_HEADING = "受渡日,時刻コード,エリアプライス東京(円/kWh)";

/** No spot prices are bundled, so these make up the 48 prices of one day. */
const SCRIPTS: Partial<Record<string, string[]>> = {
  addSpotPrices: [
    "denkidai addSpotPrices - <<END",
    String.raw`{ "csv": "${SPOT_HEADING}\n$(printf '2026/06/01,%s,12.34\\n' $(seq 48))" }`,
    "END",
  ],
  spotAverage: [
    `(echo '${SPOT_HEADING}'; seq -f '2026/06/01,%g,12.34' 48) > made-up-spot.csv`,
    "denkidai spotAverage - --spot-file made-up-spot.csv <<'END'",
    '{ "area": "tokyo", "window": { "from": "2026-06-01", "to": "2026-06-01" } }',
    "END",
  ],
};

/** An operation's example, as the lines of a shell script. */
export function exampleLines(operation: string): string[] {
  const request = compactJson(Reflect.get(REQUESTS, operation) ?? {}).split("\n");
  return SCRIPTS[operation] ?? [`denkidai ${operation} - <<'END'`, ...request, "END"];
}
