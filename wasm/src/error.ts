import type { ErrorCode, Label, Language } from "./types/common.js";

/**
 * The package has one more code than the core: `engine-failure` means that the WebAssembly could not be loaded, or
 * that it stopped. After a stop, the next call runs on a new copy that has been given the same files.
 */
export type DenkidaiErrorCode = ErrorCode | "engine-failure";

/** The one class of error that the package throws. Its message names the cause and the remedy. */
export class DenkidaiError extends Error {
  /** The name of the class. */
  override readonly name = "DenkidaiError";
  /** The kind of error. */
  readonly code: DenkidaiErrorCode;
  /** Where the fault is: a JSON Pointer into the request, or a line of a file. */
  readonly path: string;

  constructor(
    fault: {
      /** The kind of error. */
      code: DenkidaiErrorCode;
      /** Where the fault is: a JSON Pointer into the request, or a line of a file. */
      path: string;
      message: string;
    },
    options?: { cause?: unknown },
  ) {
    super(fault.message, options);
    this.code = fault.code;
    this.path = fault.path;
  }

  /** The same error, with a file's name before its message. */
  inFile(name: string): DenkidaiError {
    return new DenkidaiError({ ...this.toJSON(), message: `${name}: ${this.message}` });
  }

  /** Returns the error as the command prints it. */
  toJSON(): {
    /** The kind of error. */
    code: DenkidaiErrorCode;
    /** Where the fault is. */
    path: string;
    /** The cause and the remedy. */
    message: string;
  } {
    return { code: this.code, path: this.path, message: this.message };
  }
}

export function engineFailure(message: Label, language: Language, cause?: unknown): DenkidaiError {
  return new DenkidaiError({ code: "engine-failure", path: "", message: message[language] }, { cause });
}
