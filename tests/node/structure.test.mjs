import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "./support.mjs";

const LAYERS = [
  "text",
  "numbers",
  "calendar",
  "json",
  "tariff",
  "usage",
  "market",
  "rating",
  "contract",
  "scenario",
  "bill_text",
  "api",
];

const sources = readdirSync(join(root, "core"), { recursive: true })
  .filter((path) => /\.[ch]pp$/.test(path))
  .map((path) => ({ path, text: readFileSync(join(root, "core", path), "utf8") }));
const withoutComments = (text) => text.replaceAll(/\/\/.*/g, "");

test("the core's includes run one way", () => {
  assert.ok(sources.length > 0);
  for (const { path, text } of sources) {
    const own = LAYERS.indexOf(path.split("/")[0]);
    assert.notEqual(own, -1, `${path} is in no layer`);
    for (const [, layer] of text.matchAll(/#include "(\w+)\//g)) {
      assert.ok(LAYERS.slice(0, own + 1).includes(layer), `${path} includes ${layer}`);
    }
  }
});

/** All that `start` leads to. */
function reachedFrom(graph, start) {
  const reached = new Set(graph.get(start));
  for (const each of reached) for (const next of graph.get(each) ?? []) reached.add(next);
  return [...reached];
}

const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

test("measuring and pricing include nothing of the charges", () => {
  const includes = new Map(sources.map(({ path, text }) => [path, matches(text, /#include "(.+?)"/g)]));
  const lower = [...includes.keys()].filter((path) => /^rating\/(measure|prices)\//.test(path));
  assert.ok(lower.length > 0);
  for (const path of lower) assert.doesNotMatch(reachedFrom(includes, path).join(" "), /rating\/charge/, path);
});

/** The scripts of a folder, each with the scripts that it imports by a relative path that `pattern` finds. */
function importsIn(folder, pattern) {
  const paths = readdirSync(join(root, folder), { recursive: true }).filter((path) => /(?<!\.d)\.(ts|css)$/.test(path));
  const importsOf = (path) =>
    matches(readFileSync(join(root, folder, path), "utf8"), pattern).map((name) =>
      join(dirname(path), name.replace(/\.js$/, ".ts")),
    );
  return new Map(paths.map((path) => [path, importsOf(path)]));
}

const edgesOf = (graph) => [...graph].flatMap(([from, others]) => others.map((to) => [from, to]));
const inCircles = (graph) => [...graph.keys()].filter((each) => reachedFrom(graph, each).includes(each));

/** Each may import those before it. A file is in the layer with the longest name that its path starts with. */
const PACKAGE_LAYERS = ["error.ts", "types/", "usage/", "embedded/", "", "quote/", "cli/"];

test("the package's imports of code run one way", () => {
  const imports = importsIn("wasm/src", /^(?:import|export) (?!type )[^;=(]*?"(\.[^"]+\.js)";/gm);
  const layerOf = (path) => {
    const [longest] = PACKAGE_LAYERS.filter((name) => path.startsWith(name)).sort((a, b) => b.length - a.length);
    return PACKAGE_LAYERS.indexOf(longest);
  };
  const upward = edgesOf(imports).filter(([from, to]) => layerOf(to) > layerOf(from));
  assert.ok(edgesOf(imports).length > 50);
  assert.deepEqual(upward, []);
  assert.deepEqual(inCircles(imports), []);
});

/** Imports of types, of style sheets and on demand all count. */
const pageImports = importsIn("web/src", /(?:from |import |import\()"(\.[^"]+)"/g);

test("the pages are three apps that import only shared components and the package's exports", () => {
  const appOf = (path) => path.split("/")[0];
  const outside = edgesOf(pageImports).filter(([from, to]) => ![appOf(from), "shared"].includes(appOf(to)));
  assert.deepEqual(new Set([...pageImports.keys()].map(appOf)), new Set(["site", "quote", "kiosk", "shared"]));
  assert.ok(edgesOf(pageImports).length > 100);
  assert.deepEqual(outside, []);
});

test("the pages' files import each other in no circle, and neither do the site's screens", () => {
  const screenOf = (path) => /^site\/screens\/([^/]+)\//.exec(path)?.[1] ?? path;
  const screens = new Map([...pageImports.keys()].map((path) => [screenOf(path), []]));
  for (const [from, to] of edgesOf(pageImports).map((edge) => edge.map(screenOf))) {
    if (from !== to) screens.get(from).push(to);
  }
  assert.deepEqual(inCircles(pageImports), []);
  assert.deepEqual(inCircles(screens), []);
});

test("the core has no floating point, clock or file", () => {
  const banned = /\b(double|float|system_clock|localtime|fopen)\b|<(cmath|ctime|fstream|iostream|locale)>/;
  for (const { path, text } of sources) assert.doesNotMatch(withoutComments(text), banned, path);
});

test("the core names no tariff", () => {
  const files = readdirSync(join(root, "tariffs")).filter((name) => name.endsWith(".json"));
  for (const id of files.map((name) => name.replace(".json", ""))) {
    for (const { path, text } of sources) assert.ok(!text.includes(id), `${path} names ${id}`);
  }
});
