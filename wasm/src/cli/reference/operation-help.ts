// `denkidai OPERATION --help`: the operation's fields, from its JSON Schemas, and an example.
import { fileURLToPath } from "node:url";
import type { Language } from "../../types/common.js";
import { exampleLines } from "./examples.js";
import {
  descriptionOf,
  fieldsOf,
  filePageOf,
  type Naming,
  operationSchema,
  type Schema,
  summaryOf,
  typeOf,
} from "./fields.js";

const HEADINGS = {
  request: { ja: "入力 (* は必須。項目の説明は英語です)", en: "Request (* marks a required field)" },
  result: { ja: "結果 (* は必ず含まれます)", en: "Result (* marks a field that is always there)" },
  example: { ja: "例", en: "Example" },
  reference: { ja: "リファレンス", en: "Reference" },
};

const wrapped = (text: string, indent: string): string[] =>
  (text.match(/\S.{0,92}(?= |$)|\S+/g) ?? []).map((line) => indent + line);

const pagePath = (page: string): string =>
  fileURLToPath(new URL(`../../../../docs/reference/${page}`, import.meta.url));

function fieldLines(schema: Schema, naming: Naming): string[] {
  return fieldsOf(schema, naming).flatMap(({ path, required, type, description }) => [
    `  ${path}${required ? "*" : ""}: ${type}`,
    ...wrapped(description, "      "),
  ]);
}

/** The request's fields, followed once by each named type that they use. */
function requestLines(operation: string): string[] {
  const named = new Map<string, Schema>();
  const naming: Naming = (name, definition) => {
    named.set(name, definition);
    return name;
  };
  const lines = fieldLines(operationSchema(operation, "request"), naming);
  // The loop also reaches the types that are added while it runs.
  for (const [name, definition] of named) {
    lines.push("", `${name}: ${typeOf(definition, naming)}`);
    lines.push(...wrapped(descriptionOf(definition), "  "), ...fieldLines(definition, naming));
  }
  return lines;
}

/** `flags` are the lines of help on the flags of a command that has the operation's name. */
export function operationHelpLines(operation: string, language: Language, flags: string[] = []): string[] {
  const filePage = filePageOf(operation);
  return [
    `denkidai ${operation} [request.json | -]`,
    ...wrapped(summaryOf(operation), "  "),
    "",
    HEADINGS.example[language],
    ...exampleLines(operation),
    "",
    ...flags,
    HEADINGS.request[language],
    ...(filePage ? [`  ${pagePath(filePage)}`] : requestLines(operation)),
    "",
    HEADINGS.result[language],
    ...fieldLines(operationSchema(operation, "result"), (name) => name),
    "",
    `${HEADINGS.reference[language]}: ${pagePath(`operations/${operation}.md`)}`,
  ];
}
