// No request within the limits takes over 3 s or 512 MB. Each runs cold, in a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { load } from "denkidai";

import { CASES } from "./limit-cases.mjs";
import { figure, printTable, processorMs, verdict } from "./measure.mjs";
import { peakMegabytes } from "./peak-memory.cjs";

const MAX_SECONDS = 3;
const MAX_MB = 512;
const script = fileURLToPath(import.meta.url);

/** The memory is the whole process's peak, with Node, the engine and the request as the caller holds it. */
async function measure(name) {
  const work = CASES[name]()(await load());
  const start = processorMs();
  let outcome = "answered";
  try {
    work();
  } catch (error) {
    outcome = error.code ?? error.message;
  }
  return { seconds: (processorMs() - start) / 1000, megabytes: peakMegabytes(), outcome };
}

export function run() {
  const runs = Object.keys(CASES).map((name) => ({
    name,
    ...JSON.parse(execFileSync(process.execPath, [script, name], { encoding: "utf8" })),
  }));
  printTable("The heaviest requests", [
    ["", "seconds", "peak MB", ""],
    ...runs.map(({ name, seconds, megabytes, outcome }) => [name, figure(seconds), figure(megabytes), outcome]),
  ]);
  verdict(
    runs.every(({ seconds, megabytes }) => seconds <= MAX_SECONDS && megabytes <= MAX_MB),
    `none takes over ${MAX_SECONDS} s or ${MAX_MB} MB`,
  );
}

if (process.argv[1] === script) console.log(JSON.stringify(await measure(process.argv[2])));
