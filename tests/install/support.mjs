import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";

/** As from a new shell: without what an enclosing `npm test` passes down. */
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$)/.test(name)));

export function attempt(cwd, program, args, { env, input } = {}) {
  return spawnSync(program, args, {
    cwd,
    input,
    env: { ...environment, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}

/** The standard output of a program that must succeed. */
export function run(cwd, program, args, options) {
  const { status, stdout, stderr, error } = attempt(cwd, program, args, options);
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

export const programPath = (name) => run(".", "sh", ["-c", `command -v ${name}`]).trim();
