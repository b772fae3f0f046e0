// Streams requests through `denkidai batch`: time grows in proportion, and memory does not grow.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

import { figure, printTable, verdict } from "./measure.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const command = here(`../../${JSON.parse(readFileSync(here("../../package.json"), "utf8")).bin.denkidai}`);
const COUNTS = [25_000, 100_000];
const LIMIT_MB = 200;
const LINES_PER_WRITE = 500;

function* requests(count) {
  const period = { from: "2025-12-10", to: "2026-01-09" };
  const line = (n) => {
    const request = { tariff: "tepco", plan: "metered-b", contract: { amperes: 30 }, period, usage: { kwh: n % 900 } };
    return `${JSON.stringify({ op: "bill", request })}\n`;
  };
  for (let sent = 0; sent < count; sent += LINES_PER_WRITE) {
    yield Array.from({ length: LINES_PER_WRITE }, (_, n) => line(sent + n)).join("");
  }
}

async function stream(count) {
  const child = spawn(process.execPath, ["--require", here("report-usage.cjs"), command, "batch"]);
  Readable.from(requests(count)).pipe(child.stdin);
  const usage = text(child.stderr);
  let results = 0;
  for await (const line of createInterface({ input: child.stdout })) results += line.startsWith('{"result"') ? 1 : 0;
  const { seconds, megabytes } = JSON.parse(await usage);
  return { count, results, megabytes, seconds };
}

export async function run() {
  const runs = [];
  for (const count of COUNTS) runs.push(await stream(count));
  const each = ({ seconds, count }) => (seconds * 1e6) / count;
  printTable("Itemised bills through denkidai batch, start-up included", [
    ["requests", "seconds", "µs each", "peak MB"],
    ...runs.map((one) => [one.count, one.seconds, each(one), one.megabytes].map(figure)),
  ]);
  const [shorter, longer] = runs;
  verdict(
    runs.every(({ count, results }) => results === count),
    "every request has its result",
  );
  verdict(each(longer) <= 1.5 * each(shorter), "time grows in proportion");
  verdict(
    longer.megabytes <= 1.2 * shorter.megabytes && runs.every(({ megabytes }) => megabytes < LIMIT_MB),
    `memory stays flat, and under ${LIMIT_MB} MB`,
  );
}
