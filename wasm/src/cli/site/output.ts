// Writes a site into its folder. Only files that an earlier run wrote there are ever removed.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { Refusal } from "../arguments.js";
import { replaceFile, writeRefusal } from "../replace-file.js";
import type { SiteFiles } from "./assemble.js";
import { PRICE_FOLDER, TARIFF_FOLDER } from "./retailer.js";

/** The names of the files that the last run wrote, one on each line. */
const LIST = ".denkidai-files";
/** These name the other files, so a folder that is being served gets them last. */
const ENTRIES = ["config.json", "quote/denkidai-quote.js", "index.html", "sw.js"];

const located = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
const isWithin = (inner: string, outer: string): boolean =>
  (located(inner) + sep).startsWith(join(located(outer), sep));

export function checkOutput(out: string, folder: string, force: boolean): void {
  if (isWithin(folder, out) || [TARIFF_FOLDER, PRICE_FOLDER].some((inner) => isWithin(out, join(folder, inner)))) {
    throw new Refusal({
      ja: `--out ${out} では、元のファイルを上書きしてしまいます。--out ${join(folder, "public")} のように別の場所にしてください。`,
      en: `--out ${out} would overwrite your own files. Choose another place, such as --out ${join(folder, "public")}.`,
    });
  }
  const isUsed =
    statSync(out, { throwIfNoEntry: false })?.isDirectory() && readdirSync(out).some((name) => !name.startsWith("."));
  if (isUsed && !existsSync(join(out, LIST)) && !force) {
    throw new Refusal({
      ja: `${out} にはほかのファイルがあります。空のフォルダーを指定してください。同じ名前のファイルを上書きしてよければ --force を付けます。`,
      en: `${out} holds other files. Name an empty folder, or add --force to overwrite those of the same names.`,
    });
  }
}

export function writeSite(out: string, site: SiteFiles): void {
  const list = join(out, LIST);
  const earlier = existsSync(list) ? readFileSync(list, "utf8").split("\n").filter(Boolean) : [];
  const write = (name: string, content: Buffer | string) => {
    const path = join(out, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
    } catch (error) {
      throw writeRefusal(dirname(path), error);
    }
    replaceFile(path, content, { flush: false });
  };
  // A run that is cut short leaves a list from which the next one can clear up.
  write(LIST, [...new Set([...earlier, ...site.keys()])].join("\n"));
  const inOrder = [...site].sort(([first], [second]) => ENTRIES.indexOf(first) - ENTRIES.indexOf(second));
  for (const [name, content] of inOrder) write(name, content);
  for (const name of earlier) {
    if (!site.has(name) && isWithin(join(out, name), out)) rmSync(join(out, name), { force: true });
  }
  write(LIST, [...site.keys()].join("\n"));
}
