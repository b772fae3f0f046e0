// The reference and `--help` are made of these descriptions, so every field needs one, in ordinary words.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { ASSUMPTION_CODES } from "denkidai";
import { root } from "./support.mjs";

/** Words that the project once used in senses of its own, each with the ordinary one. */
const JARGON = [
  [/\b(adjustment|published|printed|announced|net|typed) units?\b(?! price)/i, "unit price"],
  [/\bslips?\b/i, "typo"],
  [/\b(holds?|held) (\w+ )?against\b/i, "compare"],
  [/\b(lies?|laid|lay) over\b/i, "override"],
  [/\b(works?|worked) (\w+ )?out\b/i, "compute"],
  [/\brefus(es?|ed|al)\b/i, "returns an error"],
];

function faultOf(description) {
  if (!description) return "has no description";
  if (/^[a-z]/.test(description) || !/\.$/.test(description.trim())) return "needs a capital letter and a full stop";
  const ordinary = JARGON.find(([jargon]) => jargon.test(description))?.[1];
  return ordinary && `should say "${ordinary}"`;
}

const faultsOf = (described) =>
  described.flatMap(([place, description]) => (faultOf(description) ? `${place} ${faultOf(description)}` : []));

/** The declaration of each type and class that the package exports. */
function exportedTypes() {
  const entry = join(root, "scripts/lib/reference/exports.ts");
  const options = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram([entry], { ...options, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter((symbol) => symbol.flags & ts.SymbolFlags.Type)
    .flatMap((symbol) => symbol.declarations);
}

/** A declaration and the members inside it, each with its description. */
function describedIn(node, outer = "") {
  if (ts.isBlock(node) || ts.isConstructorDeclaration(node)) return [];
  const isMember = !outer || ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name);
  const place = isMember ? `${outer}${outer && "."}${node.name.getText()}` : outer;
  const found = isMember ? [[place, ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment)]] : [];
  ts.forEachChild(node, (child) => void found.push(...describedIn(child, place)));
  return found;
}

test("every exported type, and every property and method of one, has a description", () => {
  const described = exportedTypes().flatMap((node) => describedIn(node));
  assert.ok(described.length > 1000);
  assert.deepEqual(faultsOf(described), []);
});

test("every assumption code has a description", () => {
  assert.deepEqual(faultsOf(Object.entries(ASSUMPTION_CODES)), []);
});

const folder = join(root, "tariffs/schema");
const schemas = new Map(readdirSync(folder).map((name) => [name, JSON.parse(readFileSync(join(folder, name)))]));

/** These definitions say how a value is written but not what it means, so a key of their type needs its own words. */
const PLAIN_VALUE =
  /\/(id|planReference|decimal|signedDecimal|whole|share|date|month|monthDay|clock|text|price|_figure|_count|_text)$/;

function descriptionOf(schema, file) {
  const { description, $ref = schema.anyOf?.[0].$ref } = schema;
  if (description || !$ref || PLAIN_VALUE.test($ref)) return description;
  const [other, name] = $ref.split("#/$defs/");
  return descriptionOf(schemas.get(other || file).$defs[name], other || file);
}

function describedKeys(node, file, place) {
  if (typeof node !== "object" || node === null) return [];
  const keys = Object.entries(node.properties ?? {}).map(([key, each]) => [
    `${place}/${key}`,
    descriptionOf(each, file),
  ]);
  const own = typeof node.description === "string" ? [[place, node.description]] : [];
  // The file's top-level `anyOf` only says where an area is required.
  const inner = Object.entries(node).filter(([key]) => place !== file || key !== "anyOf");
  return [...keys, ...own, ...inner.flatMap(([key, each]) => describedKeys(each, file, `${place}/${key}`))];
}

test("every key of a tariff file and a price file has a description", () => {
  const described = [...schemas].flatMap(([file, schema]) => describedKeys(schema, file, file));
  assert.ok(described.length > 500);
  assert.deepEqual(faultsOf(described), []);
});
