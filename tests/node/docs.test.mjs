// Runs the examples of the README and docs/. A comment on the line before a fenced block marks it:
//   <!-- run -->                 a js, sh or python block, run from the project's root
//   <!-- run: OP total=8761 -->  a json block, sent to that operation; each field (a.b.0.c) of the result must match
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { load } from "denkidai";
import { commandPath, differences, root, scratchFolder } from "./support.mjs";

const EXAMPLE = /^<!-- run(?:: (.+?))? -->\n+(`{3,})(\w+)\n([^]*?)^\2$/gm;
const inDocs = readdirSync(join(root, "docs"), { recursive: true }).filter(
  (name) => name.endsWith(".md") && !name.startsWith("reference/"),
);
const pages = ["README.md", ...inDocs.map((name) => `docs/${name}`)];

const bin = scratchFolder();
symlinkSync(commandPath, join(bin, "denkidai"));

function runScript(language, code) {
  const runners = {
    js: [process.execPath, "--input-type=module", "-e"],
    sh: ["bash", "-eo", "pipefail", "-c"],
    python: ["python3", "-c"],
  };
  const [program, ...args] = runners[language];
  const env = { ...process.env, PATH: `${bin}:${process.env.PATH}` };
  const { status, stdout, stderr } = spawnSync(program, [...args, code], {
    cwd: root,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  assert.equal(status, 0, stderr || stdout);
}

function runRequest(engine, marker, code) {
  const [operation, ...checks] = marker.split(/\s+/);
  const result = engine.call(operation, code);
  for (const [path, expected] of checks.map((check) => check.split("="))) {
    const found = path
      .split(/[./]/)
      .filter(Boolean)
      .reduce((value, key) => value?.[key], result);
    assert.deepEqual(differences(expected, String(found), path), []);
  }
}

/** The file must exist, and so must the heading that the link names. */
function leadsSomewhere(page, link) {
  const [file, anchor] = link.split("#");
  const path = join(root, file ? join(dirname(page), file) : page);
  if (!existsSync(path)) return false;
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
  return (
    !anchor || [...readFileSync(path, "utf8").matchAll(/^#+ (.+)/gm)].some(([, each]) => anchorOf(each) === anchor)
  );
}

for (const page of pages) {
  const text = readFileSync(join(root, page), "utf8");
  const examples = [...text.matchAll(EXAMPLE)];

  test(page, async (t) => {
    assert.equal(examples.length, text.match(/^\s*<!-- *run/gm)?.length ?? 0, "a marker stands before no fenced block");
    // One engine for the page, so that an example can use a file that an earlier one added.
    const engine = await load({ language: "en" });
    for (const { 1: marker, 3: language, 4: code, index } of examples) {
      const name = `the example at line ${text.slice(0, index).split("\n").length}`;
      await t.test(name, () => (marker ? runRequest(engine, marker, code) : runScript(language, code)));
    }
    const links = [...text.replace(/^```[^]*?^```/gm, "").matchAll(/\]\((?!\w+:)([^)\s]+)/g)].map(([, link]) => link);
    assert.deepEqual(
      links.filter((link) => !leadsSomewhere(page, link)),
      [],
      "links lead nowhere",
    );
  });
}
