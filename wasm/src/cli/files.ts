// Files named on the command line. `-` is standard input.
import { createReadStream, existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { addFiles, type DataFile, type DataKind } from "../data-files.js";
import type { Engine } from "../engine.js";
import { DenkidaiError } from "../error.js";
import type { Label } from "../types/common.js";
import { decodeText } from "../usage/decode.js";
import { type Arguments, Refusal } from "./arguments.js";

const MAX_MEGABYTES = 128;
const CAUSES: Partial<Record<string, Label>> = {
  ENOENT: {
    ja: "ファイルがありません。名前と場所を確かめてください。",
    en: "No such file. Check its name and folder.",
  },
  EISDIR: { ja: "フォルダーです。中のファイルを指定してください。", en: "This is a folder. Name the files in it." },
  EACCES: {
    ja: "読む権限がありません。権限を確かめてください。",
    en: "Not allowed to read it. Check its permissions.",
  },
};

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

function refusalFor(name: string, error: unknown): Refusal {
  const { code = "" } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? { ja: `読めません (${code})。`, en: `Cannot read it (${code}).` };
  return new Refusal({ ja: `${name}: ${cause.ja}`, en: `${name}: ${cause.en}` });
}

export async function* chunksOf(name: string): AsyncGenerator<Buffer> {
  try {
    yield* name === "-" ? process.stdin : createReadStream(name);
  } catch (error) {
    throw refusalFor(name, error);
  }
}

const WILDCARD = /[*?]/;

/** The paths that match `*` and `?`, in order. As on Windows, case does not count. */
function matching(pattern: string, folders = false): string[] {
  if (!WILDCARD.test(pattern)) return existsSync(pattern) ? [pattern] : [];
  const name = basename(pattern);
  const escaped = name.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  const wanted = new RegExp(`^${escaped.replace(/\*+/g, ".*").replaceAll("?", ".")}$`, "isu");
  const fits = (entry: string) => wanted.test(entry) && (name.startsWith(".") || !/^(\.|~\$)/.test(entry));
  const parent = dirname(pattern);
  return (parent === pattern ? [] : matching(parent, true)).flatMap((folder) => {
    try {
      const paths = readdirSync(folder)
        .filter(fits)
        .sort()
        .map((entry) => join(folder, entry));
      return paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() === folders);
    } catch (error) {
      throw refusalFor(folder, error);
    }
  });
}

/** Windows' shells leave wildcards to the program. A pattern that matches nothing is refused as a missing file. */
function expanded(name: string): string[] {
  const found = WILDCARD.test(name) && !existsSync(name) ? matching(name) : [];
  return found.length > 0 ? found : [name];
}

/** Reads the files one after another, since thousands can be named. */
export async function readFiles(names: string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  let size = 0;
  for (const name of names.flatMap(expanded)) {
    const chunks: Buffer[] = [];
    for await (const chunk of chunksOf(name)) {
      size += chunk.length;
      if (size > MAX_MEGABYTES * 2 ** 20) {
        throw new Refusal({
          ja: `${name}: 合計が ${MAX_MEGABYTES} MB を超えています。分けて渡してください。 [limit-exceeded]`,
          en: `${name}: More than ${MAX_MEGABYTES} MB in all. Send the input in parts. [limit-exceeded]`,
        });
      }
      chunks.push(chunk);
    }
    files.push({ name, bytes: Buffer.concat(chunks) });
  }
  return files;
}

/** Puts the file's name before the message of any refusal. */
export function naming<Result>(file: { name: string }, use: () => Result): Result {
  try {
    return use();
  } catch (error) {
    throw error instanceof DenkidaiError && file.name !== "-" ? error.inFile(file.name) : error;
  }
}

export const decoded = ({ name, bytes }: InputFile): DataFile => ({ name, text: decodeText(bytes) });

/** Throws the first error, with its file's name. */
export function addAll(engine: Engine, files: DataFile[], kind: DataKind): void {
  for (const { file, error } of addFiles(engine, files, kind)) {
    if (error) throw file.name === "-" ? error : error.inFile(file.name);
  }
}

export async function addGivenFiles(engine: Engine, args: Arguments): Promise<void> {
  const flags = [
    ["tariff-file", "tariff"],
    ["price-file", "prices"],
    ["spot-file", "spot"],
  ] as const;
  for (const [flag, kind] of flags) addAll(engine, (await readFiles(args.all(flag))).map(decoded), kind);
}
