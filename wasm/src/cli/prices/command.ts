// `denkidai prices`: shows and updates a folder of price files.
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundledFiles } from "../../bundled-files.js";
import { todayInJapan } from "../../dates.js";
import { type Engine, load } from "../../node.js";
import type { IsoDate, Label } from "../../types/common.js";
import { type Arguments, Refusal } from "../arguments.js";
import type { Outcome } from "../command.js";
import { addGivenFiles } from "../files.js";
import { Folder, priceFolderOf, whileLocked } from "./folder.js";
import { emptyFile, type PriceRecords } from "./records.js";
import { fuel, levy, relief, spot } from "./series.js";
import { stale } from "./stale.js";
import { shortfallLines, statusLines } from "./status.js";
import { trade } from "./trade.js";
import { unit } from "./unit.js";
import { type Context, inBoth, type Update } from "./update.js";

export const BUNDLED_FOLDER = fileURLToPath(new URL("../../../../tariffs/prices", import.meta.url));

interface Action {
  flags: string[];
  /** How many arguments it takes beside its flags. */
  values: number;
  writes?: { file: string; update: Update };
}

const writing = (file: string, update: Update, values: number, flags: string): Action => ({
  flags: ["replace", ...flags.split(" ")],
  values,
  writes: { file, update },
});

const ACTIONS = new Map<string, Action>([
  ["status", { flags: [], values: 0 }],
  ["stale", { flags: ["days", "as-of"], values: 0 }],
  ["unit", writing("units.json", unit, 1, "tariff plan unit first-block includes-relief covers force basis source")],
  ["fuel", writing("fuel.json", fuel, 1, "crude lng coal force basis source")],
  ["trade", writing("fuel.json", trade, Infinity, "")],
  ["levy", writing("levy.json", levy, 1, "unit to force basis source")],
  ["relief", writing("relief.json", relief, 1, "low high to area known-until force basis source")],
  ["spot", writing("market.json", spot, Infinity, "")],
]);
const COMMON_FLAGS = ["dir", "dry-run"];
export const PRICE_FLAGS = [...COMMON_FLAGS, ...[...ACTIONS.values()].flatMap(({ flags }) => flags)].filter(Boolean);

const isBundled = ({ path }: Folder): boolean =>
  existsSync(path) && realpathSync(path) === realpathSync(BUNDLED_FOLDER);

type Engines = Pick<Context, "alone" | "combined">;
type Changed = Engines & { said: Label[]; written?: string };

async function enginesOf(folder: Folder, args: Arguments, readsSpot: boolean): Promise<Engines> {
  const { tariffs, prices } = await bundledFiles();
  const start = async (under: string[]): Promise<Engine> => {
    const engine = await load({ bundled: false, language: args.language, tariffs, prices: under });
    folder.addTo(engine);
    await addGivenFiles(engine, args);
    return engine;
  };
  const combined = await start(isBundled(folder) ? [] : prices);
  if (isBundled(folder)) return { alone: combined, combined };
  // Tariffs are most of the time to load, and only market averages mean nothing without them.
  if (readsSpot || folder.hasMarketAverages) return { alone: await start([]), combined };
  const alone = await load({ bundled: false, language: args.language });
  folder.addPricesTo(alone);
  return { alone, combined };
}

function howToUse(folder: Folder, path: string): Label[] {
  if (isBundled(folder)) return [];
  if (folder.isRetailers) {
    const command = `denkidai site ${join(folder.path, "..")}`;
    return [{ ja: `${command} で、サイト・見積り・店頭端末に反映します。`, en: `To publish it, run: ${command}` }];
  }
  return [
    { ja: "この価格を使うには:", en: "To put it to use:" },
    { ja: `  コマンド  --price-dir ${folder.path} を付けます。`, en: `  command  add --price-dir ${folder.path}` },
    {
      ja: `  サイト    ${path} をサイトに置き、config.json の "prices" に書きます。`,
      en: `  site     upload ${path}, and list it under "prices" in config.json`,
    },
    {
      ja: "  店頭端末  USBメモリーに入れ、係員メニューで読み込みます。",
      en: "  kiosk    load it from a USB stick in the staff menu",
    },
  ];
}

async function change(
  folder: Folder,
  args: Arguments,
  action: Action,
  values: string[],
  today: IsoDate,
): Promise<Changed> {
  const before = await enginesOf(folder, args, action.writes?.update === spot);
  if (!action.writes) return { ...before, said: [] };
  const { file: name, update } = action.writes;
  const file = folder.read(name, before.alone) ?? emptyFile(today);
  const unchanged = JSON.stringify(file);
  const bundled = isBundled(folder)
    ? []
    : (await bundledFiles()).prices.map((text) => JSON.parse(text) as PriceRecords);
  const done = await update({ args, values, file, bundled, ...before });
  if (update === trade && JSON.stringify(file) === unchanged) {
    return { ...before, said: [...done.said, { ja: "追加するものはありません。", en: "Nothing to add." }] };
  }
  file.checked = today;
  folder.stage(name, file);
  const after = await enginesOf(folder, args, false);
  const { disagreements } = after.combined.checkPrices(file);
  const said = [
    ...done.said,
    ...(done.preview?.(after.combined) ?? []),
    ...disagreements.map((each) => inBoth(each.message)),
  ];
  if (args.has("dry-run")) {
    return {
      ...after,
      said: [...said, { ja: "試行のため、書き込んでいません。", en: "Dry run: nothing was written." }],
    };
  }
  folder.write(name, file);
  const written = join(folder.path, name);
  said.push({ ja: `${written} に書き込みました。`, en: `Wrote ${written}.` }, ...howToUse(folder, written));
  return { ...after, said, written };
}

function actionOf(args: Arguments, name: string, values: string[]): Action {
  // First, since the value of a misspelt flag would pass for an argument.
  args.allow(PRICE_FLAGS);
  const action = ACTIONS.get(name);
  const names = [...ACTIONS.keys()].join(", ");
  if (!action) {
    throw new Refusal({
      ja: `「${name}」はありません。${names} から選んでください。`,
      en: `Unknown command "${name}". Choose one of ${names}.`,
    });
  }
  args.allow([...COMMON_FLAGS, ...action.flags]);
  if (values.length > action.values) {
    throw new Refusal({ ja: `「${values.at(-1)}」は余分です。`, en: `"${values.at(-1)}" is one argument too many.` });
  }
  if (args.has("price-dir")) {
    throw new Refusal({
      ja: "ここではフォルダーを --dir で指定してください。",
      en: "Here, name the folder with --dir.",
    });
  }
  return action;
}

/** `ownFolder` is where to write without `--dir`. An installed package has none: its next release would undo the update. */
export async function prices(args: Arguments, words: string[], ownFolder?: string): Promise<Outcome> {
  const [name = "status", ...values] = words;
  const action = actionOf(args, name, values);
  const named = args.one("dir") ?? ownFolder;
  const path = named && priceFolderOf(named);
  if (path === undefined && action.writes && !args.has("dry-run")) {
    throw new Refusal({
      ja: "価格ファイルを置くフォルダーを --dir prices のように指定してください。なければ作ります。",
      en: "Name a folder for your price files, as in --dir prices. It is made if it is not there.",
    });
  }
  const today = todayInJapan();
  const run = () => change(new Folder(path ?? BUNDLED_FOLDER, Boolean(action.writes)), args, action, values, today);
  const writes = path && action.writes && !args.has("dry-run");
  const { alone, combined, said, written } = await (writes ? whileLocked(path, run) : run());
  if (name === "stale") return stale(combined, args, today);
  const [status, withBundled] = [alone.priceStatus(), combined.priceStatus()];
  return {
    result: { messages: said.map((label) => label[args.language]), written, status, withBundled },
    lines: (say) => [
      ...said.map(say),
      ...statusLines(status, say),
      ...shortfallLines(withBundled, today.slice(0, 7), say),
    ],
  };
}
