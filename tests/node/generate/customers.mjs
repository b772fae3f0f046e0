// Plausible customers of any plan, made from the needs that `tariffs` lists.
import { addDays, daysIn } from "./random.mjs";

const need = (plan, field) => plan.needs.find((entry) => entry.field === field);
const choices = (plan, field) => need(plan, field)?.choices?.map(({ value }) => value) ?? [];
const isLarge = (plan) => plan.voltageClass !== "low";

/** `make()` when the plan needs the field: always, or now and then for a further option. */
function asNeeded(random, plan, field, make, furtherShare = 0.12) {
  const level = need(plan, field)?.level;
  return level && random.maybe(level === "further" ? furtherShare : 1, make);
}

export function someDay(random, plan) {
  const { from, to = addDays(from, 700) } = random.pick(plan.versions);
  return addDays(from, random.int(0, Math.max(0, daysIn({ from, to }) - 32)));
}

export const monthFrom = (random, from) => ({ from, to: addDays(from, random.int(27, 32)) });

export function contractOf(random, plan) {
  const field = (name, make) => asNeeded(random, plan, `contract.${name}`, make);
  const chosen = (name) => random.pick(choices(plan, `contract.${name}`));
  const amperes = field("amperes", () => chosen("amperes") ?? 30);
  return {
    amperes,
    kva: amperes ? undefined : field("kva", () => random.int(6, 49)),
    kw: field("kw", () => (isLarge(plan) ? random.int(50, 2500) : random.int(1, 49))),
    voltage: field("voltage", () => chosen("voltage") ?? 6000),
    options: field("options", () => [chosen("options")]),
    reserve: field("reserve", () => [{ kind: chosen("reserve") ?? "line" }]),
    standby: field("standby", () => ({ kw: random.int(10, 300) })),
    levyExemption: field("levyExemption", () => random.pick(["0.2", "0.4", 0.8])),
    meteredAtOtherVoltage: field("meteredAtOtherVoltage", () => true),
    equipment: field("equipment", () => [{ kind: chosen("equipment"), watts: random.int(5, 100) }]),
  };
}

/** Some values have more than four decimals, and some lie on a rounding tie. */
function intervalsOf(random, period, most) {
  const minutes = random.pick([30, 30, 60]);
  const places = random.pick([1, 3, 5]);
  const kwh = random.list((daysIn(period) * 1440) / minutes, () => Number(random.decimal(0, most, places)));
  const fill = random.maybe(0.2, () => random.pick(["zero", "interpolate", "same-time"]));
  if (fill) kwh[random.int(0, kwh.length - 1)] = null;
  return { start: `${period.from}T00:00`, minutes, kwh, fill };
}

export function usageOf(random, plan, period, intervalShare = 0.04) {
  const most = isLarge(plan) ? 200_000 : 900;
  const amount = () => (random.chance(0.04) ? 0 : random.decimal(0, most, random.int(0, 2)));
  const field = (name, make) => asNeeded(random, plan, `usage.${name}`, make);
  const others = {
    powerFactor: field("powerFactor", () => random.decimal(70, 100, 1)),
    pastDemandKw: field("pastDemandKw", () => random.list(random.int(1, 11), () => random.int(5, 480))),
  };
  if (need(plan, "usage.intervals")?.level === "required" || random.chance(intervalShare)) {
    return { ...others, intervals: intervalsOf(random, period, most / 700) };
  }
  const bands = choices(plan, "usage.bands");
  const energy = bands.length ? { bands: Object.fromEntries(bands.map((id) => [id, amount()])) } : { kwh: amount() };
  return { ...others, ...energy, maxDemandKw: field("maxDemandKw", () => random.decimal(1, isLarge(plan) ? 600 : 20)) };
}

function eventsOf(random, plan, { from }) {
  const field = (name, make) => asNeeded(random, plan, `events.${name}`, make, 0.06);
  const date = addDays(from, random.int(2, 20));
  return {
    changes: field("changes", () => [{ date, contract: contractOf(random, plan) }]),
    suspensions: field("suspensions", () => [{ from: date, to: addDays(date, random.int(0, 5)) }]),
    curtailments: field("curtailments", () => [{ date, minutes: random.int(5, 600) }]),
    disasterDays: field("disasterDays", () => random.int(1, 20)),
  };
}

export function pricesOf(random) {
  const fuel = () => ({ crude: random.int(2e4, 1e5), lng: random.int(3e4, 16e4), coal: random.int(8e3, 6e4) });
  const printed = () => ({ adjustmentUnit: random.decimal(-12, 12) });
  const overrides = () => ({ fuel: fuel(), marketAverage: random.decimal(2, 40), levy: random.decimal(0, 5) });
  return random.maybe(0.3, random.pick([printed, overrides, overrides]));
}

export function billOf(random, plan) {
  const cycle = monthFrom(random, someDay(random, plan));
  const period = random.chance(0.12) ? { from: addDays(cycle.from, random.int(1, 25)), to: cycle.to, cycle } : cycle;
  const [contract, usage] = [contractOf(random, plan), usageOf(random, plan, period)];
  return { ...plan.ids, period, contract, usage, events: eventsOf(random, plan, period), prices: pricesOf(random) };
}

/** The fields that `year`, `compare` and their kin share, for a few months. */
export function runOf(random, plan) {
  const from = someDay(random, plan);
  const contract = contractOf(random, plan);
  if (random.chance(0.1)) {
    const intervals = intervalsOf(random, { from, to: addDays(from, 70) }, isLarge(plan) ? 200 : 1);
    const powerFactor = isLarge(plan) ? random.int(80, 100) : undefined;
    return { contract, usage: { intervals, powerFactor }, readingDay: random.int(1, 31) };
  }
  const periods = random.list(random.int(1, 4), (i) => {
    const period = { from: addDays(from, i * 30), to: addDays(from, i * 30 + 29) };
    return { period, usage: { ...usageOf(random, plan, period, 0), pastDemandKw: undefined } };
  });
  return { contract, periods, prices: pricesOf(random) };
}
