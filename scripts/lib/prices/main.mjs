// The command line of scripts/prices.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Refusal, Store, TARIFFS } from "./store.mjs";
import { fuel, levy, relief, spot } from "./updates.mjs";

const HELP = `Usage: scripts/prices [COMMAND] [--dir FOLDER] [--dry-run]

  status                                    how far each series reaches (the default)
  fuel MONTH --crude N --lng N --coal N     the three-month averages for the bill of MONTH
  levy MONTH --unit N [--to MONTH]          the levy from that bill, up to the April bill
  relief MONTH --low N --high N [--to MONTH] [--area AREA]
  relief --known-until MONTH                there is no further relief up to that bill
  spot FILE...                              market averages from JEPX's spot_summary CSV

A figure needs --source (a title or an address) and --basis (published, transcribed, computed,
user-supplied, one-source, reconstructed or unverified). --replace corrects a figure that is
already there. --force accepts a gap in a series, or a fuel price that moved by over 40%.`;

const ORIGIN = ["source", "basis", "replace"];
const COMMANDS = new Map([
  ["status", { options: [], values: 0 }],
  ["fuel", { update: fuel, file: "fuel.json", options: ["crude", "lng", "coal", "force", ...ORIGIN], values: 1 }],
  ["levy", { update: levy, file: "levy.json", options: ["unit", "to", "force", ...ORIGIN], values: 1 }],
  [
    "relief",
    {
      update: relief,
      file: "relief.json",
      options: ["low", "high", "to", "area", "known-until", ...ORIGIN],
      values: 1,
    },
  ],
  ["spot", { update: spot, file: "market.json", options: ["replace"], values: Infinity }],
]);
const SWITCHES = ["replace", "force", "dry-run", "help"];

function parse(args) {
  const named = args.length > 0 && !args[0].startsWith("-");
  const command = COMMANDS.get(named ? args[0] : "status");
  if (!command) throw new Refusal(`Unknown command "${args[0]}".\n\n${HELP}`);
  const names = [...command.options, "dir", "dry-run", "help"];
  const options = Object.fromEntries(
    names.map((name) => [name, { type: SWITCHES.includes(name) ? "boolean" : "string" }]),
  );
  const { values, positionals } = parseArgs({ args: args.slice(named ? 1 : 0), options, allowPositionals: true });
  if (positionals.length > command.values) throw new Refusal(`"${positionals.at(-1)}" is one argument too many.`);
  return { command, options: values, values: positionals };
}

function reach(series) {
  if (!series) return "none";
  const missing = series.missing.length > 0 ? `, without ${series.missing.join(" ")}` : "";
  return `${series.from} to ${series.to}${missing}${series.latestBasis ? ` (the latest is ${series.latestBasis})` : ""}`;
}

function report(status, today) {
  const lines = [
    "Billing months with prices:",
    `  fuel    ${reach(status.fuel)}`,
    `  levy    ${reach(status.levy)}`,
    `  relief  ${status.reliefKnownUntil ? `known up to ${status.reliefKnownUntil}` : "none"}`,
    ...status.market.map((series) => `  market  ${reach(series)}, for ${series.tariff}`),
    `Last checked ${status.checked ?? "never"}; version ${status.version}.`,
  ];
  if (status.completeUntil < today.slice(0, 7)) {
    lines.push(`Bills after ${status.completeUntil}, this month's among them, rest on carried-forward prices.`);
  }
  return lines;
}

/** The net units that the new prices give, to hold against the utilities' notices. */
function units(engine, billingMonth) {
  const lines = engine.tariffs().tariffs.flatMap((tariff) => {
    const plan = tariff.plans.find((each) => each.priced && each.voltageClass === "low");
    const inForce = plan?.versions.some(({ from, to }) => from <= `${billingMonth}-01` && !(to < `${billingMonth}-01`));
    if (!inForce || !plan.needs.some(({ field }) => field === "prices.fuel")) return [];
    const { unit } = engine.adjustment({ tariff: tariff.id, plan: plan.id, billingMonth });
    return [`  ${unit.padStart(7)}  ${tariff.id} ${plan.id}`];
  });
  return ["Net adjustment units, yen a kWh. Compare them with the utilities' notices:", ...lines];
}

async function main(args) {
  const { command, options, values } = parse(args);
  if (options.help) return [HELP];
  const today = new Date().toLocaleDateString("sv", { timeZone: "Asia/Tokyo" });
  const store = new Store(options.dir ?? join(TARIFFS, "prices"));
  const before = await store.engine();
  if (!command.update) return report(before.priceStatus(), today);

  const file = store.read(command.file);
  const { said, unitsOf } = command.update({ file, engine: before, options, values });
  store.stage(command.file, { ...file, checked: today });
  const after = await store.engine();
  if (unitsOf) said.push(...units(after, unitsOf));
  if (!options["dry-run"]) store.write(command.file);
  const outcome = options["dry-run"] ? "Dry run: nothing was written." : `Wrote ${join(store.folder, command.file)}.`;
  return [...said, outcome, ...report(after.priceStatus(), today)];
}

try {
  console.log((await main(process.argv.slice(2))).join("\n"));
} catch (error) {
  // Errors with a code are the core's, the file system's and the argument parser's.
  if (!(error instanceof Refusal) && !error.code) throw error;
  console.error(`${error.message}\nNothing was changed.`);
  process.exitCode = 1;
}
