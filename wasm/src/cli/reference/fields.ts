// Lists the fields of the package's JSON Schemas, for `--help` and for the generated reference.
import { readFileSync } from "node:fs";

export interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  description?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema;
  minimum?: number;
  maximum?: number;
  maxItems?: number;
}

export interface Field {
  /** Such as `contract.reserve[].kw`. `<key>` stands for a key that the writer chooses. */
  path: string;
  type: string;
  /** Whether the object that holds the field must have it. */
  required: boolean;
  description: string;
}

/** The text that stands for a definition that is described elsewhere, or undefined to list its fields in place. */
export type Naming = (name: string, definition: Schema) => string | undefined;

const files = new Map<string, Schema>();

/** The schema at an address such as `tariff.schema.json#/$defs/plan`. Every `$ref` in it names its file. */
export function schemaAt(address: string): Schema {
  const [file = "", pointer = ""] = address.split("#");
  if (!files.has(file)) {
    const text = readFileSync(new URL(`../../schema/${file}`, import.meta.url), "utf8");
    const withFile = (key: string, value: unknown) =>
      key === "$ref" && String(value).startsWith("#") ? file + String(value) : value;
    files.set(file, JSON.parse(text, withFile));
  }
  const keys = pointer.split("/").slice(1).map(decodeURIComponent);
  return keys.reduce((node, key) => Reflect.get(node, key), files.get(file) as Schema);
}

const nameAt = (address: string): string => decodeURIComponent(address.split("/").at(-1) ?? "");
const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** A schema with its alternatives, and with the definitions that it refers to unless they are named. */
function partsOf(schema: Schema, naming: Naming): Schema[] {
  const { $ref, anyOf = [] } = schema;
  const referred = $ref && !naming(nameAt($ref), schemaAt($ref)) ? [schemaAt($ref)] : [];
  return [schema, ...[...referred, ...anyOf].flatMap((part) => partsOf(part, naming))];
}

function requires(schema: Schema, key: string): boolean {
  if (schema.required?.includes(key) || (schema.$ref && requires(schemaAt(schema.$ref), key))) return true;
  const objects = schema.anyOf?.filter((each) => partsOf(each, () => undefined).some((part) => part.properties)) ?? [];
  return objects.length > 0 && objects.every((each) => requires(each, key));
}

function alternatives(schema: Schema, naming: Naming): string[] {
  if (schema.$ref && !schema.properties) {
    const definition = schemaAt(schema.$ref);
    const name = naming(nameAt(schema.$ref), definition);
    return name ? [name] : alternatives(definition, naming);
  }
  if (schema.anyOf) return schema.anyOf.flatMap((each) => alternatives(each, naming));
  const values = "const" in schema ? [schema.const] : schema.enum;
  if (values) return values.map((value) => JSON.stringify(value));
  const { items, additionalProperties: members, properties } = schema;
  return [schema.type ?? "any"].flat().map((type) => {
    if (type === "array") return `list of ${items ? typeOf(items, naming, true) : "values"}`;
    if (type !== "object" || properties || typeof members !== "object") return type;
    return `map of ${typeOf(members, naming, true)}`;
  });
}

/** A type in words, such as `list of (number or string)`. `null` is left out, because it means "not given". */
export function typeOf(schema: Schema, naming: Naming, nested = false): string {
  const all = unique(alternatives(schema, naming)).filter((each) => each !== "null");
  const text = [all.slice(0, -1).join(", "), all.at(-1)].filter(Boolean).join(" or ");
  if (!nested) return text;
  return all.length > 1 ? `(${text})` : text.replace(/^(object|string|number|integer)$/, "$1s");
}

function limitsOf({ minimum, maximum, maxItems }: Schema): string[] {
  if (minimum !== undefined && maximum !== undefined) return [`${minimum} to ${maximum}`];
  return maxItems === undefined ? [] : [`at most ${maxItems}`];
}

/** A schema's own description, or else that of the definition that it or its first alternative refers to. */
export function descriptionOf({ description, anyOf, $ref = anyOf?.[0]?.$ref }: Schema): string {
  return description?.replaceAll("\n", " ") ?? ($ref ? descriptionOf(schemaAt($ref)) : "");
}

/** Every field of a schema, each followed by the fields inside it. */
export function fieldsOf(schema: Schema, naming: Naming, path = ""): Field[] {
  const parts = partsOf(schema, naming);
  const inside = (key: string) => (path ? `${path}.${key}` : key);
  const keys = unique(parts.flatMap((part) => Object.keys(part.properties ?? {})));
  const own = keys.flatMap((key) => {
    const anyOf = parts.flatMap((part) => part.properties?.[key] ?? []);
    const type = [typeOf({ anyOf }, naming), ...unique(anyOf.flatMap(limitsOf))].join(", ");
    const description = anyOf.map(descriptionOf).find(Boolean) ?? "";
    const field = { path: inside(key), type, required: requires(schema, key), description };
    return [field, ...fieldsOf({ anyOf }, naming, field.path)];
  });
  const items = parts.flatMap((part) => part.items ?? []);
  const members = parts.flatMap(({ additionalProperties: each }) => (typeof each === "object" ? each : []));
  return [
    ...own,
    ...(items.length > 0 ? fieldsOf({ anyOf: items }, naming, `${path}[]`) : []),
    ...(members.length > 0 ? fieldsOf({ anyOf: members }, naming, inside("<key>")) : []),
  ];
}

/** An operation's request or result, without the reference to its own type's name. */
export function operationSchema(operation: string, side: "request" | "result"): Schema {
  const unnamed = (schema: Schema): Schema =>
    schema.$ref ? unnamed(schemaAt(schema.$ref)) : { ...schema, anyOf: schema.anyOf?.map(unnamed) };
  return unnamed(schemaAt(`${operation}.${side}.json`));
}

export const summaryOf = (operation: string): string => descriptionOf(schemaAt(`${operation}.request.json`));

/** The page of the reference that describes the request, for an operation that takes a tariff file or a price file. */
export function filePageOf(operation: string): string | undefined {
  const pages = new Map([
    ["tariff.schema.json", "tariff-file.md"],
    ["prices.schema.json", "price-file.md"],
  ]);
  return pages.get(schemaAt(`${operation}.request.json`).$ref ?? "");
}
