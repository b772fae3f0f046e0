import type { Engine } from "../engine.js";
import { DenkidaiError } from "../error.js";
import type { Assumption, Label, Language } from "../types/common.js";
import { type Arguments, type Fields, Refusal } from "./arguments.js";
import { printJson, printLines } from "./terminal.js";

/** Picks the language. */
export type Say = (label: Label) => string;

export interface Outcome {
  /** What `--json` prints. */
  result: unknown;
  /** The same for a reader. */
  lines(say: Say): string[];
  /** The command has an answer, and that answer is a failure. */
  failed?: boolean;
  /** The lines are an error's, so they do not go to standard output. */
  toStandardError?: boolean;
}

/** A subcommand that builds its request from flags. */
export interface Command {
  fields: Fields;
  otherFlags?: string[];
  /** Its other arguments are files of its own, not a request. */
  takesFiles?: boolean;
  /** Its other argument is a folder. */
  takesFolder?: boolean;
  /** A command that streams its answer has printed it already, and returns nothing. */
  run(engine: Engine, args: Arguments, files: string[]): Outcome | Promise<Outcome> | Promise<void>;
}

export function print(outcome: Outcome, args: Arguments): void {
  if (args.has("json")) printJson(outcome.result);
  else
    printLines(
      outcome.lines((label) => label[args.language]),
      outcome.toStandardError ? process.stderr : process.stdout,
    );
  if (outcome.failed) process.exitCode = 1;
}

/** A refusal in one line. `flagAt` names the flag that a path into the request stands for. */
export function describe(error: unknown, language: Language, flagAt?: (path: string) => string | undefined): string {
  if (error instanceof Refusal) return error.text[language];
  if (!(error instanceof DenkidaiError)) return error instanceof Error ? error.message : String(error);
  return `${error.message} [${[error.code, error.path, flagAt?.(error.path)].filter(Boolean).join(" ")}]`;
}

export function assumptionLines(assumptions: Assumption[], say: Say): string[] {
  if (assumptions.length === 0) return [];
  const heading = say({ ja: "前提と注意", en: "Assumptions" });
  return ["", heading, ...assumptions.map(({ code, message }) => `  - ${message ?? code}`)];
}
