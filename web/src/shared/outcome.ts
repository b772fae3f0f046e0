// A refusal as a value, so that a template can show it in place of a result.
export interface Problem {
  code: string;
  /** A JSON Pointer into the request, or a file's line. */
  path: string;
  message: string;
}

/** A file that the engine did not take. */
export interface Refusal {
  file: string;
  problem: Problem;
}

export type Outcome<T> = { value: T; problem?: undefined } | { value?: undefined; problem: Problem };

export function problemOf(error: unknown): Problem {
  const { code, path, message } = Object(error) as Partial<Record<keyof Problem, unknown>>;
  return {
    code: typeof code === "string" ? code : "failure",
    path: typeof path === "string" ? path : "",
    message: typeof message === "string" ? message : String(error),
  };
}

export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}
