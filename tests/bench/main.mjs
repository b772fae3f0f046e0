import { cpus } from "node:os";

const PARTS = ["rates", "home", "decade", "batch", "back-office", "limits", "reading"];
const asked = process.argv.slice(2);
if (asked.some((name) => !PARTS.includes(name))) {
  console.error(`Usage: scripts/bench [${PARTS.join("] [")}]`);
  process.exit(2);
}
try {
  await import("denkidai");
} catch (error) {
  console.error(`The package is not built (${error.code}). Run scripts/build first.`);
  process.exit(2);
}
// The library reads its calendar in local time, where daylight saving would move its hours.
process.env.TZ = "Asia/Tokyo";

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model ?? "unknown processor"}`);
for (const name of asked.length > 0 ? asked : PARTS) {
  const { run } = await import(`./${name}.mjs`);
  await run();
}
