import type { Decimal, ErrorCode, Label, Language } from "./types/common.js";

/**
 * The package has one more code than the core: `engine-failure` means that the WebAssembly could not be loaded, or
 * that it stopped. After a stop, the next call runs on a new copy that has been given the same files.
 */
export type DenkidaiErrorCode = ErrorCode | "engine-failure";

/** One answer to an error that is a question. */
export interface ErrorChoice {
  /** The value to give for the option that the error's `path` names. */
  value: string | number | boolean;
  /** The answer in words, in the engine's language. */
  label: string;
  /** The usage that this answer would give, in kWh. Absent for very large files, and where it leads to an error. */
  kwh?: Decimal;
}

/** An error as plain data. */
interface Fault {
  /** The kind of error. */
  code: DenkidaiErrorCode;
  /** Where the fault is: a JSON Pointer into the request, or a line of a file. */
  path: string;
  /** The cause and the remedy. */
  message: string;
  /** The possible answers, when the error is a question that has a list of them. */
  choices?: ErrorChoice[];
}

/** The one class of error that the package throws. Its message names the cause and the remedy. */
export class DenkidaiError extends Error {
  /** The name of the class. */
  override readonly name = "DenkidaiError";
  /** The kind of error. */
  readonly code: DenkidaiErrorCode;
  /** Where the fault is: a JSON Pointer into the request, or a line of a file. */
  readonly path: string;
  /** The possible answers, when the usage reader asks a question that has a list of them. */
  declare readonly choices?: ErrorChoice[];

  constructor(fault: Fault, options?: { cause?: unknown }) {
    super(fault.message, options);
    this.code = fault.code;
    this.path = fault.path;
    if (fault.choices) this.choices = fault.choices;
  }

  /** The same error, with a file's name before its message. */
  inFile(name: string): DenkidaiError {
    return new DenkidaiError({ ...this.toJSON(), message: `${name}: ${this.message}` });
  }

  /** Returns the error as the command prints it. */
  toJSON(): Fault {
    const { code, path, message, choices } = this;
    return { code, path, message, ...(choices && { choices }) };
  }
}

export function engineFailure(message: Label, language: Language, cause?: unknown): DenkidaiError {
  return new DenkidaiError({ code: "engine-failure", path: "", message: message[language] }, { cause });
}
