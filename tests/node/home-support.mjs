// Made-up plans and loads for the tests of panels and batteries. Each plan is plain enough to restate as a linear programme.
import { load } from "denkidai";

const DAY_MS = 86_400_000;
export const LEVY = 4;

/** Dear in the evening and cheap at noon, and never the same two days running. In yen, by the half-hour from the start. */
const spotPrice = (slot) =>
  12 + Math.round(9 * Math.cos(((slot % 48) - 40) / 4.6)) + ((slot * 7) % 5) + ((slot >> 7) % 3);

const ALL_DAY = [[0, 24]];
const band = (hours, ...blocks) => ({ hours, blocks });

/**
 * `blocks` are `[price, upTo]`. A plan with `perKw` pays for the highest demand so far, and one with `minimum` at least
 * that much for its energy. A first block at 0 yen is covered by the basic charge (最低料金).
 */
export const PLANS = {
  single: { bands: [band(ALL_DAY, [30])] },
  blocks: { bands: [band(ALL_DAY, [22, 120], [29, 300], [36])] },
  night: { bands: [band([[7, 23]], [42]), band("rest", [18])] },
  narrow: { bands: [band([[7, 23]], [30]), band("rest", [28])] },
  "three-bands": { bands: [band([[16, 21]], [52]), band([[9, 15]], [21]), band("rest", [29])] },
  "blocks-by-day": { bands: [band([[8, 22]], [26, 90], [35, 220], [44]), band("rest", [19])] },
  "first-block": { bands: [band(ALL_DAY, [0, 60], [27, 120], [36])] },
  "single-minimum": { bands: [band(ALL_DAY, [34])], minimum: 2500 },
  "night-minimum": { bands: [band([[9, 21]], [40]), band("rest", [27])], minimum: 3000 },
  spot: { bands: [band(ALL_DAY, [9])], spot: spotPrice },
  demand: { bands: [band(ALL_DAY, [20])], perKw: 1800 },
  "demand-night": { bands: [band([[8, 22]], [27]), band("rest", [15])], perKw: 1800 },
};

export function bandAt({ bands }, slot) {
  const hour = (slot % 48) / 2;
  return bands.findIndex(({ hours }) => hours === "rest" || hours.some(([from, to]) => hour >= from && hour < to));
}

function rulesOf(name, { bands, perKw, spot, minimum }) {
  const clock = (hour) => `${String(hour).padStart(2, "0")}:00`;
  const times = (hours) =>
    hours === "rest" ? hours : hours.map(([from, to]) => ({ from: clock(from), to: clock(to) }));
  const priced = ({ blocks }) => ({ blocks: blocks.map(([price, upTo]) => ({ price, upTo })) });
  const rules = { name, basic: { clause: "-", per: perKw ? "kW" : "contract", price: perKw ?? 1000 } };
  if (minimum) rules.minimum = { clause: "-", amount: 1000 + minimum };
  const [[price, coversKwh], ...later] = bands[0].blocks;
  if (price === 0) {
    Object.assign(rules.basic, { coversKwh, levyOnCoveredKwh: false });
    return { ...rules, energy: { clause: "-", ...priced({ blocks: later }) } };
  }
  if (perKw)
    Object.assign(rules, { supply: { clause: "-", class: "high" }, contract: { clause: "-", demandMonths: 12 } });
  if (spot) return { ...rules, energy: { clause: "-", spot: { loss: 0, factor: 1, additions: [{ name, price: 9 }] } } };
  if (bands.length === 1) return { ...rules, energy: { clause: "-", ...priced(bands[0]) } };
  const prices = bands.map((each, n) => [`b${n}`, each.blocks.length > 1 ? priced(each) : each.blocks[0][0]]);
  return {
    ...rules,
    timeBands: { clause: "-", list: bands.map(({ hours }, n) => ({ id: `b${n}`, name, times: times(hours) })) },
    energy: { clause: "-", bands: Object.fromEntries(prices) },
  };
}

const SPOT_DAYS = 59;
const START = "2026-01-01";

/** The bundled prices, and the plans above as the tariff `made-up`. */
export async function homeEngine() {
  const engine = await load();
  engine.addTariff({
    format: "denkidai-tariff",
    formatVersion: 1,
    id: "made-up",
    name: "Made up",
    area: "tokyo",
    source: { title: "Made up" },
    checked: "2026-12-01",
    versions: [{ from: "2020-01-01", basis: "published" }],
    plans: Object.fromEntries(Object.entries(PLANS).map(([id, plan]) => [id, rulesOf(id, plan)])),
  });
  const rows = Array.from({ length: SPOT_DAYS * 48 }, (_, slot) => {
    const day = new Date(Date.parse(START) + Math.floor(slot / 48) * DAY_MS).toISOString().slice(0, 10);
    return `${day.replaceAll("-", "/")},${(slot % 48) + 1},${spotPrice(slot)}`;
  });
  engine.addSpotPrices({ csv: ["受渡日,時刻コード,エリアプライス東京(円/kWh)", ...rows].join("\n") });
  return engine;
}

/** The kWh of a half-hour, by its hour, its day and a number from 0 to 1. */
const LOADS = {
  family: (hour, _, noise) => 0.12 + (hour >= 17 && hour < 23 ? 0.5 : hour >= 6 && hour < 9 ? 0.3 : 0) * (0.4 + noise),
  "all-electric": (hour, _, noise) => 0.2 + (hour >= 2 && hour < 5 ? 0.8 : 0) + (noise > 0.85 ? 1.1 : 0.3 * noise),
  office: (hour, day, noise) => 30 + (day % 7 < 5 && hour >= 8 && hour < 19 ? 70 + 50 * noise : 8 * noise),
  works: (hour, day, noise) => 60 + 25 * noise + (hour >= 13 && hour < 15 && day % 3 === 0 ? 70 : 0),
};

export function halfHours(kind, days, seed = 1) {
  return Array.from({ length: days * 48 }, (_, slot) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return Number(LOADS[kind]((slot % 48) / 2, Math.floor(slot / 48), (seed % 1000) / 1000).toFixed(3));
  });
}

/** A request for `year` or `whatIf` over whole months from January 2026. */
export const requestOn = (plan, kwh, whatIf, exportPrice) => ({
  tariff: "made-up",
  plan,
  contract: { exportPrice },
  usage: { intervals: { start: `${START}T00:00`, minutes: 30, kwh } },
  readingDay: 1,
  prices: { levy: LEVY, relief: 0 },
  whatIf,
});

/** A what-if's half-hours as numbers, each with the index of its `period`. */
export const slotsOf = ({ flows }) =>
  flows.flatMap((flow, period) =>
    flow.use.map((_, slot) => {
      const kinds = ["use", "generated", "charged", "discharged", "bought", "sold"];
      return { period, ...Object.fromEntries(kinds.map((kind) => [kind, Number(flow[kind][slot])])) };
    }),
  );

export const netOf = (year) => year.net ?? year.total;
