// Timing that stands up to a busy machine: the contestants take turns, and only the processor's time counts.
const SAMPLE_MS = 60;
/** Node compiles wasm with its optimising compiler only after some thousands of calls. */
const WARM_UP_MS = 2_000;

export function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function repeat(work, times) {
  const start = processorMs();
  for (let i = 0; i < times; i++) work();
  return (processorMs() - start) / times;
}

/** Milliseconds a call for each of `{name: work}`: the median and the best of `rounds` samples. */
export function race(contestants, rounds) {
  const entries = Object.entries(contestants).map(([name, work]) => {
    let calls = 0;
    for (const start = processorMs(); processorMs() - start < WARM_UP_MS; calls++) work();
    return { name, work, times: Math.ceil((calls * SAMPLE_MS) / WARM_UP_MS), samples: [] };
  });
  for (let round = 0; round < rounds; round++) {
    for (const { work, times, samples } of entries) samples.push(repeat(work, times));
  }
  return Object.fromEntries(
    entries.map(({ name, samples }) => {
      samples.sort((a, b) => a - b);
      return [name, { median: samples[samples.length >> 1], best: samples[0] }];
    }),
  );
}

/** Three significant figures. */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 6 });

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : String(cell).padStart(widths[column]));
  console.log(`\n${title}\n${rows.map((row) => `  ${row.map(pad).join("  ")}`).join("\n")}`);
}

/** Prints a claim, and fails the run when it does not hold. */
export function verdict(holds, claim) {
  console.log(`  ${holds ? "ok    " : "FAILED"} ${claim}`);
  if (!holds) process.exitCode = 1;
}
