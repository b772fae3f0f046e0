const { existsSync, readFileSync } = require("node:fs");

const STATUS = "/proc/self/status";

/** This process's peak memory. On Linux, `maxRSS` would start at the size of the parent that spawned it. */
exports.peakMegabytes = () =>
  (existsSync(STATUS)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1])
    : process.resourceUsage().maxRSS) / 1024;
