// `denkidai site`: checks a retailer's folder, and writes its site, quote element and kiosk.
import { join } from "node:path";
import type { Engine } from "../../engine.js";
import type { Label } from "../../types/common.js";
import { type Arguments, Refusal, tidied } from "../arguments.js";
import type { Command, Outcome } from "../command.js";
import { table } from "../terminal.js";
import { assemble } from "./assemble.js";
import { checkOutput, writeSite } from "./output.js";
import { openRetailer, type Retailer } from "./retailer.js";
import { confirmFigures, type Finding, findingLine, likelyTypos, notesOn, refuseUnknownFigures } from "./review.js";
import { serve } from "./serve.js";

const USUAL_PORT = "8080";
const PRODUCTS: [string, Label][] = [
  ["index.html", { ja: "サイト", en: "Site" }],
  ["quote/example/index.html", { ja: "見積りページ", en: "Quote page" }],
  ["quote/denkidai-quote.js", { ja: "見積りの埋め込み用", en: "Quote element" }],
  ["kiosk.html", { ja: "店頭端末", en: "Kiosk" }],
];

export function oneFolder(command: string, args: Arguments, folders: string[]): string {
  const [folder, extra] = folders;
  if (["tariff-file", "price-file", "price-dir", "spot-file"].some((flag) => args.has(flag))) {
    throw new Refusal({
      ja: "料金表と価格のファイルは、フォルダーの tariffs/ と prices/ に置いてください。",
      en: "Put tariff and price files in the folder's tariffs/ and prices/.",
    });
  }
  if (folder !== undefined && extra === undefined) return folder;
  throw new Refusal({
    ja: `denkidai ${command} my-denki のように、フォルダーを1つ指定してください。`,
    en: `Name one folder, as in: denkidai ${command} my-denki`,
  });
}

function portOf(args: Arguments): number {
  const port = Number(args.one("port") ?? USUAL_PORT);
  if (Number.isInteger(port) && port >= 0 && port <= 65535 && (args.has("serve") || !args.has("port"))) return port;
  throw new Refusal({
    ja: "--port は、--serve --port 8080 のように指定してください。",
    en: "Give --port as in --serve --port 8080.",
  });
}

function stopped(typos: Finding[]): Outcome {
  const flags = [...new Set(typos.map(({ figure }) => `--confirm ${figure}`))].join(" ");
  return {
    result: { typos: typos.map(({ file, ...warning }) => ({ file: file.name, ...warning })) },
    lines: (say) => [
      say({
        ja: "料金表に入力ミスと思われる数字があるため、何も書き出していません。",
        en: "Nothing was written, because a tariff has figures that look like typos.",
      }),
      ...typos.map(findingLine),
      say({
        ja: `直してから、もう一度実行してください。そのままで正しければ ${flags} を付けます。`,
        en: `Correct them and run it again. If they are right as they are, add ${flags}`,
      }),
    ],
    failed: true,
    toStandardError: true,
  };
}

/** The folder, once the figures named by `--confirm` are written into its files. */
function confirmedRetailer(engine: Engine, folder: string, figures: string[]): Retailer {
  const retailer = openRetailer(engine, folder);
  if (figures.length === 0) return retailer;
  const typos = likelyTypos(engine, retailer);
  refuseUnknownFigures(retailer, typos, figures);
  confirmFigures(retailer, typos, figures);
  return openRetailer(engine, folder);
}

export const site: Command = {
  fields: {},
  otherFlags: ["out", "serve", "port", "confirm", "force"],
  takesFolder: true,
  async run(engine, args, folders) {
    const folder = oneFolder("site", args, folders);
    const [out, port] = [args.one("out") ?? join(folder, "public"), portOf(args)];
    checkOutput(out, folder, args.has("force"));
    const figures = args.all("confirm").map((text) => tidied("confirm", text, "number"));
    const retailer = confirmedRetailer(engine, folder, figures);
    const typos = likelyTypos(engine, retailer);
    if (typos.length > 0) return stopped(typos);
    const notes = notesOn(engine, retailer);
    const files = assemble(engine, retailer);
    writeSite(out, files);
    const address = args.has("serve") ? await serve(out, port) : undefined;
    const placeOf = (name: string) => (address ? address + name.replace("index.html", "") : join(out, name));
    const ending = address
      ? { ja: "Ctrl+C で終了します。", en: "Ctrl+C stops it." }
      : {
          ja: `${out} の中身を Web サーバーに置いてください。先に確かめるには --serve を付けます。`,
          en: `Upload the contents of ${out} to your web host. Add --serve to look at them first.`,
        };
    return {
      result: { out, address, files: [...files.keys()], notes: notes.map((note) => note[args.language]) },
      lines: (say) => [
        ...notes.map((note) => `${say({ ja: "注意", en: "Note" })}: ${say(note)}`),
        say({ ja: `${out} に書き出しました。`, en: `Wrote ${out}.` }),
        ...table(
          PRODUCTS.map(([name, label]) => [`  ${say(label)}`, placeOf(name)]),
          "ll",
        ),
        say(ending),
      ],
    };
  },
};
