// A page for each operation, from the JSON Schemas of its request and result.
import { exampleLines } from "../../../wasm/dist/cli/reference/examples.js";
import { fieldsOf, filePageOf, operationSchema, summaryOf } from "../../../wasm/dist/cli/reference/fields.js";
import { fieldTable, linkedDefinitions, page } from "./markdown.mjs";

export function operationPage(name) {
  const elsewhere = { AssumptionCode: "[AssumptionCode](../assumptions.md)" };
  const { naming, sections } = linkedDefinitions((type) => type.replace(/<(\w+)>/, "Of$1"), elsewhere);
  const tableOf = (side) => fieldTable(fieldsOf(operationSchema(name, side), naming));
  const filePage = filePageOf(name);
  const request = filePage ? `The request is [the file itself](../${filePage}).` : tableOf("request");
  const result = tableOf("result");
  const types = sections();
  return page(
    `# The operation ${name}`,
    summaryOf(name),
    `Call it as \`engine.${name}(request)\`, or from the command line:`,
    ["```sh", ...exampleLines(name), "```"].join("\n"),
    "A star (\\*) marks a field that a request must have, or that a result always has, whenever the object around it is present. [The reference](../README.md) lists the other operations.",
    ["## Request", request || "The request has no fields."],
    ["## Result", result],
    types.length > 0 ? ["## Types", ...types] : [],
  );
}
