import type { ErrorCode, Label, Language } from "./types/common.js";

/** The core's codes, and `engine-failure` for an engine that could not be loaded or has stopped. */
export type DenkidaiErrorCode = ErrorCode | "engine-failure";

/** Everything that the package refuses. The message names the cause and the remedy. */
export class DenkidaiError extends Error {
  override readonly name = "DenkidaiError";
  readonly code: DenkidaiErrorCode;
  /** A JSON Pointer into the request, or a file's line. */
  readonly path: string;

  constructor(fault: { code: DenkidaiErrorCode; path: string; message: string }, options?: { cause?: unknown }) {
    super(fault.message, options);
    this.code = fault.code;
    this.path = fault.path;
  }

  /** The same error, with a file's name before its message. */
  inFile(name: string): DenkidaiError {
    return new DenkidaiError({ ...this.toJSON(), message: `${name}: ${this.message}` });
  }

  toJSON(): { code: DenkidaiErrorCode; path: string; message: string } {
    return { code: this.code, path: this.path, message: this.message };
  }
}

export function engineFailure(message: Label, language: Language, cause?: unknown): DenkidaiError {
  return new DenkidaiError({ code: "engine-failure", path: "", message: message[language] }, { cause });
}
