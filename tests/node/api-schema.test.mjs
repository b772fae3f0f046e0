// The operations' JSON Schemas come from the TypeScript types. Here they are held against what the core does.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import { load } from "denkidai";
import { extraFiles, generatedCalls } from "./generate/requests.mjs";
import { root, workedCases } from "./support.mjs";

const folder = join(root, "wasm/dist/schema");
const schemas = new Map(
  readdirSync(folder).map((name) => [name, JSON.parse(readFileSync(join(folder, name), "utf8"))]),
);
const ajv = new Ajv({ strictTypes: false, strictTuples: false, schemas: [...schemas.values()] });
const engine = await load({ language: "en" });
const { operations } = engine.operations();
const answerTo = (op, request) => JSON.parse(engine.callJson(op, request));
const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (each instanceof Float64Array ? [...each] : each)));

const worked = workedCases().map((call) => ({ ...call, answer: answerTo(call.op, call.request) }));
for (const { op, request } of extraFiles()) engine.call(op, request);
const generated = [...generatedCalls(engine, 11, 1_500)]
  .filter(({ op, odd }) => !odd && !op.startsWith("add"))
  .map(({ op, request }) => ({ op, request: asJson(request), answer: answerTo(op, request) }));
const calls = [...worked, ...generated];

test("every operation has its two schemas, which the package exports", () => {
  const named = [...schemas.keys()].filter((name) => /\.(request|result)\.json$/.test(name));
  assert.deepEqual(named.sort(), operations.flatMap((op) => [`${op}.request.json`, `${op}.result.json`]).sort());
  for (const name of named) assert.ok(ajv.getSchema(name), name);
  assert.match(import.meta.resolve("denkidai/schema/bill.request.json"), /dist\/schema\/bill\.request\.json$/);
  const { request, answer } = worked.find((call) => call.op === "bill" && call.answer.result);
  assert.equal(ajv.validate("bill.request.json", { ...request, plan: undefined }), false);
  assert.equal(ajv.validate("bill.result.json", { ...answer.result, total: "1" }), false);
});

test("definitions bear the names of the package's types, which code generators take over", () => {
  const ofOperations = [...schemas].filter(([name]) => !name.endsWith(".schema.json"));
  const names = ofOperations.flatMap(([, { $defs = {} }]) => Object.keys($defs));
  assert.ok(names.includes("BillRequest"));
  assert.deepEqual(
    names.filter((name) => !/^[A-Z]\w*(<\w+>)?$/.test(name)),
    [],
  );
});

test("the worked cases and generated calls fit them: each accepted request, each result and each refusal", () => {
  const faults = new Set();
  const check = (name, value) => {
    if (ajv.validate(name, value)) return;
    const deepest = ajv.errors.reduce((a, b) => (b.instancePath.length >= a.instancePath.length ? b : a));
    const errors = ajv.errors.filter(({ instancePath }) => instancePath === deepest.instancePath);
    const reasons = errors.map(({ message, params }) => params.additionalProperty ?? message);
    faults.add(`${name} ${deepest.instancePath.replace(/\d+/g, "n")}: ${[...new Set(reasons)].join("; ")}`);
  };
  for (const { op, request, answer } of calls) {
    if (answer.error) check("error.json", answer.error);
    else {
      check(`${op}.request.json`, request);
      check(`${op}.result.json`, answer.result);
    }
  }
  assert.deepEqual([...faults], []);
});

/** The keys of every closed object in a schema, by its place. A list's items are at `/0`. */
function keysByPlace(whole, node = whole, path = "", found = new Map()) {
  if (node.$ref?.startsWith("#")) {
    return keysByPlace(whole, whole.$defs[decodeURIComponent(node.$ref.split("/").at(-1))], path, found);
  }
  for (const branch of node.anyOf ?? []) keysByPlace(whole, branch, path, found);
  if (node.items) keysByPlace(whole, node.items, `${path}/0`, found);
  if (node.additionalProperties !== false) return found;
  found.set(path, new Set([...(found.get(path) ?? []), ...Object.keys(node.properties ?? {})]));
  for (const [key, member] of Object.entries(node.properties ?? {}))
    keysByPlace(whole, member, `${path}/${key}`, found);
  return found;
}

function withKey(value, [step, ...rest], key) {
  if (step === undefined) return { [key]: null, ...(value?.constructor === Object && value) };
  if (step !== "0") return { ...(value?.constructor === Object && value), [step]: withKey(value?.[step], rest, key) };
  const [first, ...others] = Array.isArray(value) ? value : [];
  return [withKey(first, rest, key), ...others];
}

/** What the core lists when it refuses an unknown key at `path`, or undefined if it does not get that far. */
function listedKeys(op, request, path, key = "unheardOf") {
  const { error } = answerTo(op, withKey(request, path.split("/").slice(1), key));
  if (error?.path !== `${path}/${key}`) return undefined;
  return error.message.startsWith("No key belongs") ? [] : /Known keys: (.*)/.exec(error.message)?.[1].split(", ");
}

/** One request for each set of keys and each kind, since the keys that an object takes can depend on those. */
function variedRequests(op) {
  const shape = (request) =>
    JSON.stringify(request, (key, value) =>
      Array.isArray(value) ? value.slice(0, 1) : typeof value === "object" || key === "kind" ? value : 0,
    );
  const accepted = calls.filter((call) => call.op === op && call.answer.result).map(({ request }) => request);
  const distinct = [...new Map(accepted.map((request) => [shape(request), request])).values()];
  return distinct.length > 0 ? distinct.slice(0, 40) : [{}];
}

/** These share the reader of a bill's usage, and refuse its energy in words of their own. */
const REFUSED_LATER = /^(usageForTotal|costCurve|breakEven|forecast) \/usage\/(kwh|bands|intervals) /;

test("the schemas allow every key that the core's readers take, and a request's own keys are all taken", () => {
  const faults = [];
  let reached = 0;
  for (const op of operations) {
    const requests = variedRequests(op);
    for (const [path, declared] of keysByPlace(schemas.get(`${op}.request.json`))) {
      const lists = requests
        .slice(0, path.split("/").length > 2 ? 12 : undefined)
        .map((request) => ({ request, keys: listedKeys(op, request, path) }))
        .filter(({ keys }) => keys);
      if (lists.length === 0) {
        if (path === "") faults.push(`${op} accepts an unknown key`);
        continue;
      }
      reached++;
      const taken = new Set(lists.flatMap(({ keys }) => keys));
      // A long list is cut short.
      const cut = taken.delete("…");
      const refused = (key) => !taken.has(key) && (!cut || listedKeys(op, lists[0].request, path, key));
      // Further down, an object's keys depend on its kind, and the samples do not have every kind.
      if (path === "")
        faults.push(...[...declared].filter(refused).map((key) => `${op} ${path}/${key} is only in the types`));
      faults.push(
        ...[...taken].filter((key) => !declared.has(key)).map((key) => `${op} ${path}/${key} is only in the core`),
      );
    }
  }
  assert.deepEqual(
    faults.filter((fault) => !REFUSED_LATER.test(fault)),
    [],
  );
  assert.ok(reached > 100, `only ${reached} objects were reached`);
});
