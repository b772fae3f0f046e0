// The generated reference in docs/reference, and `denkidai OPERATION --help`.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { ASSUMPTION_CODES, load } from "denkidai";
import { operationHelpLines } from "../../wasm/dist/cli/reference/operation-help.js";
import { commandPath, root, scratchFolder } from "./support.mjs";

const reference = join(root, "docs/reference");
const read = (path) => readFileSync(path, "utf8");
const engine = await load({ language: "en" });
const { operations } = engine.operations();
const exampleIn = (help) => /^Example\n([^]*?^END)$/m.exec(help)[1];

const scratch = scratchFolder();
symlinkSync(commandPath, join(scratch, "denkidai"));

function shell(script) {
  const env = { ...process.env, PATH: `${scratch}:${process.env.PATH}` };
  const { status, stdout, stderr } = spawnSync("bash", ["-e", "-c", script], { cwd: scratch, env, encoding: "utf8" });
  assert.equal(status, 0, stderr);
  return stdout;
}

/** A plain request goes straight to the engine, which saves starting the command for each operation. */
function answerTo(example, name) {
  const [command, ...lines] = example.split("\n");
  if (command !== `denkidai ${name} - <<'END'`) return { result: JSON.parse(shell(example)) };
  return JSON.parse(engine.callJson(name, lines.slice(0, -1).join("\n")));
}

test("the example of every operation gives a result, and uses every field that it sets", () => {
  const faults = operations.flatMap((name) => {
    const example = exampleIn(operationHelpLines(name, "en").join("\n"));
    assert.ok(read(join(reference, `operations/${name}.md`)).includes(example), name);
    const { result, error } = answerTo(example, name);
    if (error) return `${name} ${error.path}: ${error.message}`;
    return JSON.stringify(result).includes("input-not-used") ? `${name} ignores a field` : [];
  });
  assert.deepEqual(faults, [], `Correct wasm/src/cli/reference/examples.ts:\n${faults.join("\n")}`);
});

test("--help prints an operation's fields and flags, and its example runs in a shell", () => {
  const help = shell("denkidai bill --help --lang en");
  for (const field of [/^ {2}period\*: Period$/m, /^ {2}reserve\[\]\.kind\*: "line" or "source"$/m, /--amperes N/]) {
    assert.match(help, field);
  }
  assert.ok(existsSync(/^Reference: (.*)/m.exec(help)[1]));
  assert.equal(JSON.parse(shell(exampleIn(help))).kwh, 260);
});

test("the reference lists every operation, error code and assumption code", () => {
  const errorCodes = JSON.parse(read(join(root, "wasm/dist/schema/error.json"))).$defs.ErrorCode.enum;
  for (const [page, names] of [
    ["README.md", operations.map((name) => `(operations/${name}.md)`)],
    ["errors.md", [...errorCodes, "engine-failure"].map((code) => `\`${code}\``)],
    ["assumptions.md", Object.keys(ASSUMPTION_CODES).map((code) => `\`${code}\``)],
  ]) {
    const text = read(join(reference, page));
    const missing = names.filter((name) => !text.includes(name));
    assert.deepEqual(missing, [], page);
  }
});

function anchorsIn(path) {
  const headings = Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, heading]) => heading);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test("every link into the reference or out of it leads to a page, and to a heading on it", () => {
  const pages = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
  const links = ["../README.md", ...pages].flatMap((name) => {
    const from = join(root, "docs", name);
    const found = read(from).matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)/g);
    return Array.from(found, ([, file, anchor]) => ({ from, to: file ? join(dirname(from), file) : from, anchor }));
  });
  const touching = links.filter(({ from, to }) => from.startsWith(reference) || to.startsWith(reference));
  assert.ok(touching.length > 1000);
  const broken = touching.filter(({ to, anchor }) => !existsSync(to) || (anchor && !anchorsIn(to).includes(anchor)));
  assert.deepEqual(broken, []);
});
