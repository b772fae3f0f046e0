#!/usr/bin/env node
// The `denkidai` command.
import { type Engine, load } from "../node.js";
import { Arguments, Refusal } from "./arguments.js";
import { audit } from "./back-office/audit.js";
import { impact } from "./back-office/impact.js";
import { runBatch } from "./batch.js";
import { adjustment, bill } from "./bill.js";
import { tariffs } from "./catalog.js";
import { check } from "./check.js";
import { type Command, describe, print } from "./command.js";
import { addGivenFiles, naming, readFiles } from "./files.js";
import { commandHelpLines, flagHelpLines, helpLines, pricesHelpLines } from "./help.js";
import { PRICE_FLAGS, prices } from "./prices/command.js";
import { Folder, priceFolderOf } from "./prices/folder.js";
import { read } from "./read.js";
import { operationHelpLines } from "./reference/operation-help.js";
import { site } from "./site/command.js";
import { init } from "./site/init.js";
import { printJson, printLines } from "./terminal.js";
import { choiceLines, usage } from "./usage.js";

const COMMANDS = new Map<string, Command>(
  Object.entries({ bill, read, adjustment, tariffs, usage, check, init, site, audit, impact }),
);
const flagsOf = (command: Command): string[] => [...Object.keys(command.fields), ...(command.otherFlags ?? [])];
const ALL_FLAGS = [...new Set([...[...COMMANDS.values()].flatMap(flagsOf), ...PRICE_FLAGS])];

async function runCommand(engine: Engine, args: Arguments, command: Command, files: string[]): Promise<void> {
  if (command.takesFiles && files.length === 0) {
    throw new Refusal({ ja: "読むファイルを指定してください。", en: "Name the files to read." });
  }
  const outcome = await command.run(engine, args, files);
  if (outcome) print(outcome, args);
}

async function runOperation(engine: Engine, name: string, files: string[]): Promise<void> {
  if (files.length > 1) {
    throw new Refusal({
      ja: `${name} に渡せるファイルは一つです。「${files[1]}」を確かめてください。`,
      en: `${name} takes one file. Check "${files[1]}".`,
    });
  }
  if (name === "batch") return runBatch(engine, files[0] ?? "-");
  // An unknown name is refused before anything waits for standard input.
  const [file] = engine.operations().operations.includes(name) ? await readFiles(files) : [];
  printJson(file ? naming(file, () => engine.call(name, file.bytes)) : engine.call(name));
}

async function run(args: Arguments): Promise<void> {
  const [name, ...files] = args.positionals;
  if (name === "prices") {
    return args.has("help") ? printLines(pricesHelpLines(args.language)) : print(await prices(args, files), args);
  }
  const engine = await load({ language: args.language });
  if (args.has("version")) return printLines([engine.version]);
  const topic = name === "help" ? files[0] : args.has("help") && name;
  if (topic && engine.operations().operations.includes(topic)) {
    return printLines(operationHelpLines(topic, args.language, flagHelpLines(topic, args.language)));
  }
  const ownHelp = topic && COMMANDS.has(topic) ? commandHelpLines(topic, args.language) : [];
  if (ownHelp.length > 0) return printLines(ownHelp);
  if (name === undefined || name === "help" || args.has("help")) {
    const asked = name !== undefined || args.has("help");
    process.exitCode = asked ? 0 : 1;
    return printLines(
      helpLines(args.language, engine.operations().operations),
      asked ? process.stdout : process.stderr,
    );
  }
  // First of all, since the value of a misspelt flag would pass for a file.
  args.allow(ALL_FLAGS);
  const named = COMMANDS.get(name);
  const command = named?.takesFiles || named?.takesFolder || files.length === 0 ? named : undefined;
  args.allow(command ? flagsOf(command) : []);
  for (const path of args.all("price-dir")) new Folder(priceFolderOf(path)).addTo(engine);
  await addGivenFiles(engine, args);
  return command ? runCommand(engine, args, command, files) : runOperation(engine, name, files);
}

/** The flag that a refusal's path stands for, when the request was made of flags. */
function flagAt(path: string, args: Arguments): string | undefined {
  const [name = "", ...files] = args.positionals;
  const command = COMMANDS.get(name);
  if (!command || (files.length > 0 && !command.takesFiles)) return undefined;
  const fields = Object.entries({ ...command.fields, ...(args.has("usage-file") ? usage.fields : {}) });
  const flags = fields.filter(([, [, place]]) => `/${place.replaceAll(".", "/")}/`.startsWith(`${path}/`));
  return path && flags.length ? flags.map(([flag]) => `--${flag}`).join(" ") : undefined;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no failure.
  if (error.code !== "EPIPE") printLines([`denkidai: ${error.message}`], process.stderr);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

const args = new Arguments(process.argv.slice(2), ALL_FLAGS);
try {
  await run(args);
} catch (error) {
  printLines(
    [`denkidai: ${describe(error, args.language, (path) => flagAt(path, args))}`, ...choiceLines(error)],
    process.stderr,
  );
  process.exitCode = 1;
}
