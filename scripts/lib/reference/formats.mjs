// The pages on tariff files and price files, from their JSON Schemas.
import { descriptionOf, fieldsOf, schemaAt } from "../../../wasm/dist/cli/reference/fields.js";
import { anchorLink, fieldTable, linkedDefinitions, page, section, table } from "./markdown.mjs";

/** The definitions that get a section of their own. The others are written out wherever they are used. */
const VALUES = "id planReference decimal signedDecimal whole share date month monthDay clock text area basis".split(
  " ",
);
const PARTS = "price blocks daysOff source publishedUnit".split(" ");
/** The schema of the rules around the bill has its own copies of some values. */
const COPIES = { _figure: "decimal", _count: "whole", _text: "text", _basis: "basis", _sameAs: "planReference" };
const titleOf = (name) => COPIES[name] ?? ([...VALUES, ...PARTS].includes(name) ? name : undefined);

const tariffPart = (name) => schemaAt(`tariff.schema.json#/$defs/${name}`);
const withoutRef = (schema) => ({ ...schema, $ref: undefined });

function definitions() {
  const { naming, sections } = linkedDefinitions(titleOf);
  return { naming: (name) => titleOf(name) && naming(name, tariffPart(titleOf(name))), sections };
}

export function tariffPage() {
  const { naming, sections } = definitions();
  const frame = { plan: anchorLink("plan"), rules: anchorLink("rules"), versions: `list of ${anchorLink("version")}` };
  const framed = (name) => frame[name] ?? naming(name);
  const rules = Object.entries({
    ...tariffPart("rules").properties,
    ...schemaAt("contract-terms.schema.json").properties,
  });
  const common = tariffPart("citation");
  const isOwn = ({ path }) => !(path.replace("<key>.", "") in common.properties);
  return page(
    "# The tariff file",
    descriptionOf(schemaAt("tariff.schema.json")),
    "[Writing a tariff](../tariffs.md) shows how the keys fit together. A star (\\*) marks a key that its object must have.",
    ["## file", fieldTable(fieldsOf({ ...schemaAt("tariff.schema.json"), anyOf: undefined }, framed))],
    section("## plan", withoutRef(tariffPart("plan")), framed),
    section("## version", withoutRef(tariffPart("versions").items), framed),
    ["## rules", descriptionOf(tariffPart("rules"))],
    table(
      ["Rule", "Description"],
      rules.map(([name, rule]) => [anchorLink(name), descriptionOf(rule)]),
    ),
    "Every rule also takes these keys. A rule that is a map by id takes them in each entry, and `sameAs` beside its entries.",
    fieldTable(fieldsOf(common, naming)),
    rules.flatMap(([name, rule]) => section(`### ${name}`, rule, naming, isOwn)),
    ["## Values", ...sections()],
  );
}

export function pricePage() {
  const { naming, sections } = definitions();
  const file = schemaAt("prices.schema.json");
  const lists = Object.entries(file.properties).filter(([, schema]) => schema.items);
  const isTopLevel = ({ path }) => !path.includes("[]");
  const inPlace = (name) => (name === "publishedUnit" ? undefined : naming(name));
  return page(
    "# The price file",
    descriptionOf(file),
    "[Prices](../prices.md) shows how to write one. A star (\\*) marks a key that its object must have.",
    ["## file", fieldTable(fieldsOf(file, inPlace).filter(isTopLevel))],
    lists.flatMap(([name, { description, items }]) => section(`## ${name}`, { ...items, description }, inPlace)),
    ["## Values", ...sections()],
  );
}
