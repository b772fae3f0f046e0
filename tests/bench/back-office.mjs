// `denkidai audit` and `denkidai impact` on long exports in Shift_JIS: time grows in proportion, and memory does not.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { load } from "denkidai";
import { csvOf, exportedBills, HEADER } from "../node/billing-export.mjs";
import { commandPath, scratchFolder } from "../node/support.mjs";
import { ENCODINGS } from "../node/usage-writers.mjs";
import { figure, printTable, verdict } from "./measure.mjs";

const COUNTS = [25_000, 100_000];
const WRONG_SHARE = 0.02;
const LIMIT_SECONDS = 30;
const COMMANDS = { audit: [], impact: ["--to-plan", "standard-s"] };

function measure(name, bills) {
  const content = ENCODINGS.Shift_JIS(csvOf([HEADER, ...bills.map(({ cells }) => cells)]));
  const file = join(scratchFolder({ "bills.csv": content }), "bills.csv");
  const report = fileURLToPath(new URL("report-usage.cjs", import.meta.url));
  const args = ["--require", report, commandPath, name, file, "--tariff", "tepco", "--json", ...COMMANDS[name]];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  const { seconds, megabytes } = JSON.parse(stderr.split("\n").at(-1));
  const { rows, failed, differing } = JSON.parse(stdout);
  const right =
    rows === bills.length && failed === 0 && (!differing || differing.length === bills.filter(({ gap }) => gap).length);
  return { name, rows, right, megabytes, seconds };
}

export async function run() {
  const bills = [...exportedBills(await load(), COUNTS.at(-1), WRONG_SHARE)];
  const pairs = Object.keys(COMMANDS).map((name) => COUNTS.map((count) => measure(name, bills.slice(0, count))));
  printTable("Billing exports, one customer a row and 2% of the bills wrong, start-up included", [
    ["command", "rows", "seconds", "peak MB"],
    ...pairs.flat().map(({ name, rows, seconds, megabytes }) => [name, ...[rows, seconds, megabytes].map(figure)]),
  ]);
  for (const [shorter, longer] of pairs) {
    verdict(shorter.right && longer.right, `${longer.name} answers every row`);
    verdict(longer.seconds < LIMIT_SECONDS, `${longer.name} takes under ${LIMIT_SECONDS} s`);
    verdict(
      longer.megabytes <= 1.3 * shorter.megabytes,
      `${longer.name}'s memory grows by under 30% for four times the rows`,
    );
  }
}
