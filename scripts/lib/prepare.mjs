// npm's `prepare` step: builds the package and its pages for `npm pack` and for an install from a git URL.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

// npm also runs it after installing the checkout's own dependencies and before `npx denkidai`, which call for no build.
const { npm_command: command, INIT_CWD: startedIn = "." } = process.env;
const inCheckout = (realpathSync(startedIn) + sep).startsWith(process.cwd() + sep);
if (inCheckout && ["ci", "install", "update", "uninstall", "exec"].includes(command)) process.exit(0);

// Installing a package must not install system packages, and `npm pack` keeps standard output for the file's name.
const env = { ...process.env, DENKIDAI_NO_INSTALL: "1" };
const { status, error } = spawnSync("bash", ["scripts/build"], { env, stdio: ["ignore", 2, 2] });
if (error) console.error("Building denkidai needs bash, CMake and Emscripten. The packed tarball needs only Node.");
process.exit(status ?? 1);
