// Preloaded into the command: reports its processor time and peak memory as it exits.
const { peakMegabytes } = require("./peak-memory.cjs");

process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  process.stderr.write(JSON.stringify({ seconds: (user + system) / 1e6, megabytes: peakMegabytes() }));
});
