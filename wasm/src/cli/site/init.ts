// `denkidai init`: copies the starter folder, with the retailer's name and area.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline/promises";
import { fileURLToPath } from "node:url";
import { todayInJapan } from "../../dates.js";
import type { Engine } from "../../engine.js";
import { type Arguments, Refusal } from "../arguments.js";
import type { Command } from "../command.js";
import { writeRefusal } from "../replace-file.js";
import { oneFolder } from "./command.js";

const STARTER = fileURLToPath(new URL("../../../starter", import.meta.url));
/** The name and area that the starter's files have. */
const EXAMPLE = { name: "みほん電気", area: "tokyo" };

/** A flag answers a question. Without a terminal none is asked, and the example's answer stands. */
async function answersOf(engine: Engine, args: Arguments): Promise<typeof EXAMPLE> {
  const areas: string[] = engine.tariffs().tariffs.flatMap(({ incumbent, area }) => (incumbent ? [area] : []));
  const interactive = process.stdin.isTTY && process.stdout.isTTY && !args.has("json");
  const terminal = interactive ? createInterface(process.stdin, process.stdout) : undefined;
  const ask = async (key: keyof typeof EXAMPLE, ja: string, en: string) =>
    (args.one(key) ?? (await terminal?.question(`${{ ja, en }[args.language]} [${EXAMPLE[key]}]: `)))?.trim() ||
    EXAMPLE[key];
  const list = areas.join(", ");
  try {
    const name = await ask("name", "会社やサービスの名前", "Your company's or brand's name");
    let area;
    do area = await ask("area", `供給エリア (${list})`, `Grid area (${list})`);
    while (terminal && !args.has("area") && !areas.includes(area));
    if (areas.includes(area)) return { name, area };
    throw new Refusal({ ja: `--area は ${list} から選んでください。`, en: `Choose --area from ${list}.` });
  } finally {
    terminal?.close();
  }
}

function filledIn(text: string, { name, area }: typeof EXAMPLE): string {
  return text
    .replaceAll(JSON.stringify(EXAMPLE.name), () => JSON.stringify(name))
    .replace(`"area": "${EXAMPLE.area}"`, `"area": "${area}"`)
    .replace(/(?<="checked": ")[\d-]+/, todayInJapan());
}

export const init: Command = {
  fields: {},
  otherFlags: ["name", "area"],
  takesFolder: true,
  async run(engine, args, folders) {
    const folder = oneFolder("init", args, folders);
    const paths = readdirSync(STARTER, { recursive: true, encoding: "utf8" });
    const names = paths.filter((name) => statSync(join(STARTER, name)).isFile()).sort();
    const taken = names.map((name) => join(folder, name)).find(existsSync);
    if (taken) {
      throw new Refusal({
        ja: `${taken} はすでにあるため、何も書いていません。新しいフォルダーを指定してください。`,
        en: `${taken} is already there, so nothing was written. Name a new folder.`,
      });
    }
    const answers = await answersOf(engine, args);
    for (const name of names) {
      const path = join(folder, name);
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, filledIn(readFileSync(join(STARTER, name), "utf8"), answers));
      } catch (error) {
        throw writeRefusal(path, error);
      }
    }
    return {
      result: { folder, files: names },
      lines: (say) => [
        say({ ja: `${folder} を作りました。`, en: `Made ${folder}.` }),
        ...names.map((name) => `  ${join(folder, name)}`),
        say({ ja: "このまま動きます。まず見てみるには:", en: "It works as it is. To look at it:" }),
        `  npx denkidai site ${folder} --serve`,
      ],
    };
  },
};
