// Writes the reference into docs/reference, from the package's types and schemas. It needs the built package.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ASSUMPTION_CODES } from "../../../wasm/dist/assumption-codes.js";
import { fieldsOf, schemaAt, summaryOf } from "../../../wasm/dist/cli/reference/fields.js";
import { pricePage, tariffPage } from "./formats.mjs";
import { fieldTable, page, table } from "./markdown.mjs";
import { operationPage } from "./operations.mjs";
import { writeTypePages } from "./types.mjs";

process.chdir(fileURLToPath(new URL("../../..", import.meta.url)));
const folder = "docs/reference";
const write = (name, ...blocks) => writeFileSync(`${folder}/${name}`, page(...blocks).trimEnd() + "\n");

rmSync(folder, { recursive: true, force: true });
mkdirSync(`${folder}/operations`, { recursive: true });
const exported = await writeTypePages(`${folder}/types`);
const commentOn = (name) =>
  exported
    .getChildByName(name)
    .comment.summary.map(({ text }) => text)
    .join("");

const operations = readdirSync("wasm/dist/schema").flatMap((name) => /^(\w+)\.request\.json$/.exec(name)?.[1] ?? []);
for (const name of operations) write(`operations/${name}.md`, operationPage(name));
write("tariff-file.md", tariffPage());
write("price-file.md", pricePage());

const settings = readFileSync(`${folder}/types/SiteSettings.md`, "utf8");
write("settings.md", settings.replace(/^[^]*?^# .*/m, "# The settings file").replace(/\]\((?=\w+\.md)/g, "](types/"));

write(
  "errors.md",
  "# Errors",
  "The package throws a [`DenkidaiError`](types/DenkidaiError.md), and `callJson` and `denkidai batch` return the same fields under `error`. A call that fails changes nothing.",
  fieldTable(fieldsOf(schemaAt("error.json"), (name) => ({ ErrorCode: "[code](#codes)" })[name])),
  "## Codes",
  commentOn("ErrorCode"),
  commentOn("DenkidaiErrorCode"),
);

write(
  "assumptions.md",
  "# Assumption codes",
  "A result lists under `assumptions` everything that was guessed, carried forward or less than certain. Each entry has one of these codes, and a message to show to the customer. The package exports this table as `ASSUMPTION_CODES`.",
  table(
    ["Code", "Meaning"],
    Object.entries(ASSUMPTION_CODES).map(([code, meaning]) => [`\`${code}\``, meaning]),
  ),
);

write(
  "README.md",
  "# Reference",
  "These pages are generated from the package's types and schemas. To change one, edit the description at its source.",
  table(
    ["Page", "Describes"],
    [
      ["[The tariff file](tariff-file.md)", "Every key of a retailer's plans"],
      ["[The price file](price-file.md)", "Fuel prices, the levy, government relief and published unit prices"],
      ["[The settings file](settings.md)", "The `config.json` of a site, quote element and kiosk"],
      ["[Errors](errors.md)", "The fields of an error, and every error code"],
      ["[Assumption codes](assumptions.md)", "Everything that a result can say it assumed"],
      ["[The package's exports](types/README.md)", "Every function, class and TypeScript type"],
      ["[The quote element](types/QuoteAttributes.md)", "The attributes of `<denkidai-quote>`"],
    ],
  ),
  "## Operations",
  "`denkidai OPERATION --help` prints the same fields and example in a terminal.",
  table(
    ["Operation", "Description"],
    operations.map((name) => [`[${name}](operations/${name}.md)`, summaryOf(name)]),
  ),
);
