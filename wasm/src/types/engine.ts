import type { ErrorCode } from "./common.js";

/** An error, as `callJson` and `denkidai batch` return it under `error`. */
export interface Refusal {
  /** The kind of error. */
  code: ErrorCode;
  /** Where the fault is: a JSON Pointer into the request, or a line of a file. */
  path: string;
  /** The cause and the remedy, in the engine's language. */
  message: string;
}

/** The operation that describes the engine itself. */
export interface EngineOperations {
  /** Lists the names of all operations. */
  operations(request?: Record<string, never>): {
    /** The name of each operation. */
    operations: string[];
  };
}
