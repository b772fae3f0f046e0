// One function for each series. Each changes the parsed price file and returns lines that say what it did.
import { decodedFile, inFile, Refusal, typedMonth, typedNumber } from "./store.mjs";

/** The largest move from one window to the next in the bundled series is 31%. */
const LARGEST_USUAL_MOVE = 0.4;
const FUELS = ["crude", "lng", "coal"];

function plus(month, count) {
  const [year, number] = month.split("-").map(Number);
  return new Date(Date.UTC(year, number - 1 + count)).toISOString().slice(0, 7);
}

function required(options, name) {
  if (options[name] === undefined) throw new Refusal(`--${name} is missing. See scripts/prices --help.`);
  return options[name];
}

const figure = (options, name) => typedNumber(required(options, name));
const origin = (options) => ({ basis: required(options, "basis"), source: required(options, "source") });
const inOrder = (records, keyOf) => records.sort((a, b) => keyOf(a).localeCompare(keyOf(b), "en"));

function refuseUnlessReplacing(options, what) {
  if (!options.replace) throw new Refusal(`The file already has ${what}. Add --replace to correct it.`);
}

function refuseGap(options, reach, month) {
  if (!reach || month <= plus(reach.to, 1) || options.force) return;
  throw new Refusal(`The series ends with the ${reach.to} bill. Add ${plus(reach.to, 1)} first, or add --force.`);
}

/** Checks the record alone, so that a refusal names the option at fault. */
function checkRecord(engine, key, record) {
  try {
    engine.checkPrices({ format: "denkidai-prices", formatVersion: 1, checked: "2000-01-01", [key]: [record] });
  } catch (error) {
    const field = error.path.split("/").at(-1).replace("Voltage", "");
    throw new Refusal(`--${field}: ${error.message}`);
  }
}

function refuseJump(options, record, previous) {
  for (const name of previous && !options.force ? FUELS : []) {
    if (Math.abs(record[name] / previous[name] - 1) <= LARGEST_USUAL_MOVE) continue;
    throw new Refusal(
      `--${name} ${record[name]} is far from the month before (${previous[name]}). Check it; if it is right, add --force.`,
    );
  }
}

/** Puts a record of billing months in; the records that it overlaps keep their other months. */
function withMonths(records, added, options) {
  const { from, to } = added.billingMonths;
  const kept = records.flatMap((record) => {
    const old = record.billingMonths;
    if (record.area !== added.area || old.to < from || old.from > to) return [record];
    refuseUnlessReplacing(options, `a figure for ${old.from} to ${old.to}`);
    const rest = [
      { from: old.from, to: plus(from, -1) },
      { from: plus(to, 1), to: old.to },
    ];
    return rest.filter((part) => part.from <= part.to).map((billingMonths) => ({ ...record, billingMonths }));
  });
  return inOrder([...kept, added], (record) => `${record.area ?? ""} ${record.billingMonths.from}`);
}

export function fuel({ file, engine, options, values }) {
  const month = typedMonth(values[0], "the billing month");
  const window = { from: plus(month, -5), to: plus(month, -3) };
  const prices = Object.fromEntries(FUELS.map((name) => [name, figure(options, name)]));
  const record = { window, ...prices, ...origin(options) };
  checkRecord(engine, "fuel", record);
  const records = file.fuel ?? [];
  const others = records.filter((each) => each.window.to !== window.to);
  if (others.length < records.length) refuseUnlessReplacing(options, `fuel prices for the ${month} bill`);
  refuseGap(options, engine.priceStatus().fuel, month);
  const previous = others.find((each) => each.window.to === plus(window.to, -1));
  refuseJump(options, record, previous);
  file.fuel = inOrder([...others, record], (each) => each.window.to);
  return { said: [`Fuel prices of ${window.from} to ${window.to}, for the ${month} bill.`], unitsOf: month };
}

export function levy({ file, engine, options, values }) {
  const from = typedMonth(values[0], "the first billing month");
  const nextApril = `${plus(from, 8).slice(0, 4)}-04`;
  const to = options.to ? typedMonth(options.to, "--to") : nextApril;
  const record = { billingMonths: { from, to }, unit: figure(options, "unit"), ...origin(options) };
  checkRecord(engine, "levy", record);
  refuseGap(options, engine.priceStatus().levy, from);
  file.levy = withMonths(file.levy ?? [], record, options);
  return { said: [`Levy of ${record.unit} yen a kWh for the bills of ${from} to ${to}.`] };
}

export function relief({ file, engine, options, values }) {
  const said = [];
  let known = engine.priceStatus().reliefKnownUntil;
  if (options["known-until"]) {
    const until = typedMonth(options["known-until"], "--known-until");
    if (until < known) refuseUnlessReplacing(options, `relief up to ${known}`);
    known = until;
  }
  if (values.length > 0 || !options["known-until"] || options.low || options.high) {
    const from = typedMonth(values[0], "the billing month");
    const to = options.to ? typedMonth(options.to, "--to") : from;
    const units = { lowVoltage: figure(options, "low"), highVoltage: figure(options, "high") };
    const record = { billingMonths: { from, to }, area: options.area, ...units, ...origin(options) };
    checkRecord(engine, "relief", record);
    if (known && from > plus(known, 1)) {
      throw new Refusal(`Relief is known up to ${known}. If the months between had none, add --known-until ${to}.`);
    }
    file.relief = withMonths(file.relief ?? [], record, options);
    if (!options.area && (!known || known < to)) known = to;
    said.push(`Relief of ${units.lowVoltage} and ${units.highVoltage} yen a kWh for the bills of ${from} to ${to}.`);
  }
  if (known) file.reliefKnownUntil = known;
  return { said: [...said, `Relief is known up to ${known ?? "no month"}.`] };
}

export function spot({ file, engine, options, values }) {
  if (values.length === 0) throw new Refusal("Name at least one of JEPX's spot_summary CSV files.");
  const results = values.map((path) => inFile(path, () => engine.addSpotPrices({ csv: decodedFile(path) })));
  const said = results.flatMap(({ incompleteDays: days }, index) =>
    days.length > 0 ? [`${values[index]}: ${days.length} incomplete days left out, the first on ${days[0]}.`] : [],
  );
  const { averages } = results.at(-1);
  if (averages.length === 0) {
    throw new Refusal([...said, "The files cover no tariff's window in full. Add the files around them."].join("\n"));
  }
  const keyOf = ({ area, window, hours }) => [area, hours?.from, hours?.to, window.from, window.to].join(" ");
  const records = new Map((file.marketAverages ?? []).map((record) => [keyOf(record), record]));
  for (const { tariff, billingMonth, ...average } of averages) {
    const old = records.get(keyOf(average));
    const agrees = Number(old?.price) === Number(average.price);
    const what = `${tariff} ${billingMonth}`;
    if (old && !agrees) refuseUnlessReplacing(options, `${old.price} for ${what}, where JEPX gives ${average.price}`);
    if (!agrees) records.set(keyOf(average), { ...average, basis: "computed", source: "JEPX spot market, area price" });
    said.push(`${what}: ${average.price} (${agrees ? "agrees with the file" : old ? "replaced" : "new"})`);
  }
  file.marketAverages = inOrder([...records.values()], keyOf);
  return { said };
}
