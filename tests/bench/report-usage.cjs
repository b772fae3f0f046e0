// Preloaded into the command: reports its processor time and peak memory as it exits.
process.on("exit", () => process.stderr.write(JSON.stringify(process.resourceUsage())));
