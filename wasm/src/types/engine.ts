import type { Decimal, ErrorCode } from "./common.js";

/** One answer to an error that is a question. */
export interface ErrorChoice {
  /** The value to give for the option that the error's `path` names. */
  value: string | number | boolean;
  /** The answer in words, in the engine's language. */
  label: string;
  /** The usage that this answer would give, in kWh. Absent for very large files, and where it leads to an error. */
  kwh?: Decimal;
}

/** An error, as `callJson` and `denkidai batch` return it under `error`. */
export interface Refusal {
  /** The kind of error. */
  code: ErrorCode;
  /** Where the fault is: a JSON Pointer into the request, or a line of a file. */
  path: string;
  /** The cause and the remedy, in the engine's language. */
  message: string;
  /** The possible answers, when the usage reader asks a question that has a list of them. */
  choices?: ErrorChoice[];
}

/** The operation that describes the engine itself. */
export interface EngineOperations {
  /** Lists the names of all operations. */
  operations(request?: Record<string, never>): {
    /** The name of each operation. */
    operations: string[];
  };
}
