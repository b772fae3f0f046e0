import type { Engine } from "../engine.js";
import type { Assumption, Label } from "../types/common.js";
import type { Arguments, Fields } from "./arguments.js";

export interface Outcome {
  /** What `--json` prints. */
  result: unknown;
  /** The same for a reader. `say` picks the language. */
  lines(say: (label: Label) => string): string[];
}

/** A subcommand that builds its request from flags. */
export interface Command {
  fields: Fields;
  otherFlags?: string[];
  /** Its other arguments are files of its own, not a request. */
  takesFiles?: boolean;
  run(engine: Engine, args: Arguments, files: string[]): Outcome | Promise<Outcome>;
}

export function assumptionLines(assumptions: Assumption[], say: (label: Label) => string): string[] {
  if (assumptions.length === 0) return [];
  const heading = say({ ja: "前提と注意", en: "Assumptions" });
  return ["", heading, ...assumptions.map(({ code, message }) => `  - ${message ?? code}`)];
}
