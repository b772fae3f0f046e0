import { chmodSync, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Refusal } from "./arguments.js";

export function writeRefusal(path: string, error: unknown): Refusal {
  const { code = "" } = error as NodeJS.ErrnoException;
  return new Refusal({
    ja: `${path} に書き込めません (${code})。権限と空き容量を確かめてください。`,
    en: `Cannot write to ${path} (${code}). Check its permissions and free space.`,
  });
}

/**
 * Writes through a temporary file, so that a reader or a crash never meets half of the content. A symbolic link stays a
 * link, and the file keeps its mode.
 */
export function replaceFile(path: string, content: string | Uint8Array, { flush = true } = {}): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}`);
  try {
    const mode = statSync(target, { throwIfNoEntry: false })?.mode;
    writeFileSync(temporary, content, { flush, mode });
    // The umask may have narrowed the mode.
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw writeRefusal(path, error);
  }
}
