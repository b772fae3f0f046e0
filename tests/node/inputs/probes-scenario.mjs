// Probes for the fields of years, rankings, what-ifs, quotes and usage files.
import { DAYS, spotSheet } from "./requests.mjs";

const weights = (length) => Array.from({ length }, (_, i) => 10 + i);
const POINTS = ["1", "2"]
  .flatMap((end) => [1, 2].map((day) => `${"0".repeat(21)}${end},2026/6/${day},${end}`))
  .join("\n");
const sheet = (text) => ({ "files/0/text": text });

function estimateProbes({ day, month, kwh, bands, large }) {
  const total = large ? 4_000_000 : 20_000;
  const year = Number(day(0).slice(0, 4));
  const only = (hour) => Array.from({ length: 24 }, (_, each) => Number(each === hour));
  // New Year's Day is a day off, so January's weight moves use from noon to night.
  const newYear = {
    period: { from: `${year}-12-24`, to: `${year + 1}-01-01` },
    "profile/workday": only(13),
    "profile/dayOff": only(2),
  };
  const estimated = { "estimate/kwh": kwh };
  return {
    readingDay: [
      3,
      {
        "usage/intervals": { start: `${day(0)}T00:00`, minutes: 60, kwh: Array(34 * 24).fill(1) },
        periods: undefined,
        readingDay: 1,
      },
    ],
    "estimate/months/0/period/from": [day(-88), { "./../billingMonth": undefined }],
    "estimate/months/0/period/to": [day(-72), { "./../billingMonth": undefined }],
    "estimate/months/0/billingMonth": [month(5)],
    "estimate/months/0/total": [total, { "./kwh": undefined }],
    "estimate/months/0/bands/*": [
      kwh,
      { "./../kwh": undefined, "estimate/months/0/bands": Object.fromEntries(bands.map((id) => [id, 9])) },
      bands[0] ?? "day",
    ],
    "estimate/household": [3, { "./kwh": undefined }],
    "estimate/exportKwh": [100],
    "estimate/total": [total, { "./kwh": undefined }],
    "estimate/bands/*": [
      kwh,
      { "./../kwh": undefined, "estimate/bands": Object.fromEntries(bands.map((id) => [id, 9])) },
      bands[0] ?? "day",
    ],
    "estimate/demandKw/0": [900],
    "estimate/from": [day(30)],
    "reprice:date": ["2025-06-01"],
    "soFar/through": [day(9)],
    "soFar/kwh": [kwh + 50, { "./bands": undefined }],
    "soFar/bands/*": [kwh + 50, { "./../kwh": undefined }, bands[0] ?? "day"],
    "forecast:profile": ["office"],
    "forecast:profile/base": ["office"],
    "forecast:profile/months/0": [900, { ...newYear, "soFar/through": `${year}-12-28` }],
    "forecast:profile/workday/0": [900],
    "forecast:profile/dayOff/0": [900],
    kwh: [kwh + 50],
    total: [total + 5000],
    "quote:total": [total, { kwh: undefined }],
    profile: ["office", estimated],
    "profile/base": ["office", estimated],
    "profile/months/0": [90, estimated],
    "profile/workday/0": [900, estimated],
    "profile/dayOff/0": [900, estimated],
    ...Object.fromEntries(
      ["usageForTotal", "costCurve", "breakEven"].map((one) => [`${one}:profile/months/0`, [900, newYear]]),
    ),
    "profile/spreadPercent": [45, estimated],
  };
}

function whatIfProbes({ day, month, kwh }) {
  const brief = { "$period/to": day(1) };
  const panels = { "whatIf/solar/kw": 4 };
  const sold = { "$usage/exportKwh": 100 };
  const hours = { "hours/from": ["12:00"], "hours/to": ["15:00"] };
  return {
    "whatIf/reliefEnds": [true, { "prices/relief": 2 }],
    "whatIf/usagePercent": [30],
    "whatIf/shift/from/from": ["09:00"],
    "whatIf/shift/from/to": ["21:00"],
    "whatIf/shift/to/from": ["16:00"],
    "whatIf/shift/to/to": ["12:00"],
    "whatIf/shift/percent": [90],
    "whatIf/peak/kw": [kwh / 100],
    "whatIf/peak/percent": [30, { "./kw": undefined }],
    "whatIf/peak/month": [month(7)],
    "whatIf/powerFactor": [95],
    "whatIf/solar/kw": [8],
    "whatIf/solar/facing": ["west"],
    "whatIf/solar/yearlyKwh": [2000],
    "whatIf/solar/area": ["hokkaido", { "./area": "okinawa" }],
    "whatIf/solar/existingKw": [3],
    "whatIf/battery/kwh": [9],
    "whatIf/battery/kw": [1],
    "whatIf/battery/efficiency": [0.5],
    "electricCar/yearlyKwh": [9000],
    "waterHeater/yearlyKwh": [9000],
    ...hours,
    "whatIf/payback/price": [900_000],
    "whatIf/payback/years": [2],
    flows: [true, { ...brief, ...panels }],
    "feedIn/installed": [month(-30), sold],
    "feedIn/certified": ["2019-06", { ...sold, "./installed": "2020-06" }],
    "feedIn/outputControl": [true, { ...sold, "./installed": "2018-06", "./outputControl": false }],
    "feedIn/afterPrice": [3, { ...sold, "./installed": "2012-08" }],
  };
}

function fileProbes() {
  const banded = sheet("年月,昼間(kWh),夜間(kWh)\n2026/5,100,50\n2026/6,200,70");
  const twice = { "files/1": { text: "日付,時刻,使用量\n2026/6/1,1:00,7\n2026/6/1,1:30,8" } };
  return {
    csv: [spotSheet("2026-06-03")],
    "spotAverage:area": ["kansai"],
    "window/from": ["2026-06-02"],
    "window/to": ["2026-06-01"],
    "spotAverage:hours/from": ["10:00"],
    "spotAverage:hours/to": ["12:00"],
    "files/0/text": ["日付,使用量\n2026/6/1,1\n2026/6/2,2"],
    "files/0/name": ["a.csv", twice],
    "files/0/optional": [true, { ...twice, ...sheet("memo") }],
    column: [3],
    unit: ["Wh"],
    labels: ["end"],
    cumulative: [true],
    "readUsage:totals": [false, sheet("日時,使用量(kWh)\n2026/6/1 0:00,9\n2026/6/1 1:00,\n2026/6/2 0:00,11")],
    bought: [true, sheet("年月,x\n2026/4,0.1\n2026/5,0.3\n2026/6,0.2")],
    "files/0/date1904": [true, sheet("日付,使用量\n44700,1\n44701,2")],
    year: [2025, { ...sheet("日付,使用量\n6/1,1\n6/2,2"), year: 2026 }],
    month: ["2025-06", { ...sheet("日,使用量\n1日,1\n2日,2"), month: "2026-06" }],
    dateOrder: ["dmy", { ...sheet("date,kWh\n6/1/2026,1\n6/2/2026,2"), dateOrder: "mdy" }],
    multiplier: [60],
    supplyPoint: ["sum", sheet(`供給地点特定番号,日付,使用量\n${POINTS}`)],
    bands: [false, banded],
    "bands/0": ["noon", { ...banded, bands: ["day", "night"] }],
    prefer: ["last", twice],
    "readUsage:readingDay": [10, sheet("年月,使用量\n2026/5,100\n2026/6,200")],
    "dailyTotals/start": ["2026-06-02"],
    "dailyTotals/exportKwh/0": [50],
    "dailyTotals/bands/*/0": [50, {}, "day"],
    "dailyTotals/kwh/0": [50],
    "usagePeriods:period/from": ["2026-06-05"],
    "usagePeriods:period/to": ["2026-06-15"],
    "usagePeriods:readingDay": [3],
    "usagePeriods:fill": ["zero", { "dailyTotals/kwh/3": null }],
    "halfHours:period/from": ["2026-01-31"],
    "halfHours:period/to": ["2026-02-03"],
  };
}

export function scenarioProbes(site) {
  const { ids, day, month, period, kwh } = site;
  const brief = { "$period/to": day(1) };
  const measured = { "$usage/intervals/minutes": 30, "$usage/maxDemandKw": undefined };
  const night = { yearlyKwh: kwh * 10, hours: { from: "23:00", to: "05:00" } };
  const shift = { from: { from: "13:00", to: "16:00" }, to: { from: "01:00", to: "05:00" }, percent: 50 };
  return {
    starts: {
      estimate: [{ period, kwh, from: period.from }, { periods: undefined }],
      "estimate/months/0": [{ billingMonth: month(-1), kwh: kwh / 2 }],
      "estimate/months/0/period": [{ from: day(-92), to: day(-63) }],
      "quote:period": [period],
      "usagePeriods:period": [{ from: "2026-06-01", to: "2026-06-30" }],
      "spotAverage:hours": [{ from: "08:00", to: "20:00" }],
      "profile/months": [weights(12)],
      "profile/workday": [weights(24)],
      "profile/dayOff": [weights(24)],
      "whatIf/shift": [shift, measured],
      "whatIf/peak": [{ kw: kwh / 30 }, measured],
      "whatIf/solar": [{ kw: 4 }, brief],
      "whatIf/battery": [{ kwh: 5 }, brief],
      "whatIf/electricCar": [night, measured],
      "whatIf/waterHeater": [night, measured],
      "whatIf/payback": [
        { price: 1e6, years: 1 },
        { "whatIf/solar/kw": 4, "estimate/kwh": kwh },
      ],
      "units/0": [{ ...ids, adjustmentUnit: 1 }],
      compareWith: [ids],
      "dailyTotals/exportKwh": [DAYS],
      "dailyTotals/bands/day": [DAYS],
    },
    probes: {
      from: [month(0)],
      to: [month(3)],
      area: ["kansai", { candidates: undefined, area: "tokyo" }],
      use: ["power", { candidates: undefined, area: "tokyo", use: "lighting" }],
      outdated: ["exclude", { $period: { from: "2036-06-01", to: "2036-06-30" }, current: undefined }],
      "tariffs/0": ["tepco", { candidates: undefined, area: "tokyo", tariffs: ["tokyo-gas"] }],
      examples: [true, { candidates: [{ tariff: "rival", plan: "steep" }] }],
      "periods/0/paid": [90_000, { current: undefined }],
      detail: ["totals"],
      "units/0/adjustmentUnit": [3],
      "units/0/adjustmentFirstBlock": [12.34],
      maxKwh: [3],
      steps: [2],
      date: [day(70)],
      ...estimateProbes(site),
      ...whatIfProbes(site),
      ...fileProbes(),
    },
  };
}
