import type { ErrorCode, Label, Language } from "./types/common.js";
import type { ErrorChoice, Refusal } from "./types/engine.js";

/**
 * The package has one more code than the core: `engine-failure` means that the WebAssembly could not be loaded, or
 * that it stopped. After a stop, the next call runs on a new copy that has been given the same files.
 */
export type DenkidaiErrorCode = ErrorCode | "engine-failure";

/** An error as plain data. */
interface Fault extends Omit<Refusal, "code"> {
  /** The kind of error. */
  code: DenkidaiErrorCode;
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
