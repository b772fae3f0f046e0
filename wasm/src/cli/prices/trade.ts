// `denkidai prices trade`: three-month fuel prices from the trade statistics.
import { addMonths } from "../../dates.js";
import { DenkidaiError } from "../../error.js";
import type { IsoMonth, Label } from "../../types/common.js";
import { Refusal } from "../arguments.js";
import { readFiles } from "../files.js";
import { type Fuel, type FuelRecord, FUELS } from "./records.js";
import { type ImportsByMonth, readImports } from "./trade-file.js";
import { type Context, merge, type Update } from "./update.js";

const ORIGIN = { basis: "computed", source: "Ministry of Finance trade statistics, value / quantity" };

/** Σvalue ÷ Σquantity in whole yen, rounded half up; undefined unless all three months are out. */
function averagePrice(months: ImportsByMonth, last: IsoMonth, fuel: Fuel): number | undefined {
  const three = [-2, -1, 0].flatMap((back) => months.get(addMonths(last, back))?.[fuel] ?? []);
  if (three.length < 3) return undefined;
  const yen = three.reduce((sum, { value }) => sum + value * 1000n, 0n);
  const quantity = three.reduce((sum, month) => sum + month.quantity, 0n);
  return Number((2n * yen + quantity) / (2n * quantity));
}

function completeWindows(months: ImportsByMonth): FuelRecord[] {
  return [...months.keys()].sort().flatMap((to) => {
    const [crude, lng, coal] = FUELS.map((fuel) => averagePrice(months, to, fuel));
    if (crude === undefined || lng === undefined || coal === undefined) return [];
    return [{ window: { from: addMonths(to, -2), to }, crude, lng, coal, ...ORIGIN }];
  });
}

const figures = (record: FuelRecord): string => FUELS.map((fuel) => Number(record[fuel])).join(" / ");

/** The utilities bill on the figures that they print, which later revisions of the statistics do not change. */
const wasPrinted = ({ basis }: FuelRecord): boolean => basis === "published" || basis === "transcribed";

/** Whether the record goes in, and what to say of it. */
function outcome({ args, file, bundled }: Context, record: FuelRecord): { add: boolean; said: Label } {
  const sameWindow = (each: FuelRecord): boolean => each.window.to === record.window.to;
  const old = file.fuel?.find(sameWindow);
  if (!old) {
    const under = bundled.flatMap((each) => each.fuel ?? []).find(sameWindow);
    if (!under || !wasPrinted(under) || figures(under) === figures(record)) {
      return { add: true, said: { ja: "追加", en: "new" } };
    }
    const ja = `追加。同梱の公表値 ${figures(under)} より優先されます`;
    return { add: true, said: { ja, en: `new; it will stand in for the bundled, printed ${figures(under)}` } };
  }
  if (figures(old) === figures(record)) return { add: false, said: { ja: "一致", en: "agrees with the file" } };
  if (args.has("replace") && !wasPrinted(old)) return { add: true, said: { ja: "訂正", en: "replaced" } };
  const kept = `${figures(old)}, ${old.basis}`;
  return { add: false, said: { ja: `今の値 ${kept} を残します`, en: `the file keeps ${kept}` } };
}

function addWindow(context: Context, record: FuelRecord): void {
  try {
    merge(context, "fuel", [record]);
  } catch (error) {
    if (!(error instanceof DenkidaiError)) throw error;
    const what = `${record.window.from} - ${record.window.to} (${figures(record)})`;
    throw new Refusal({ ja: `${what}: ${error.message}`, en: `${what}: ${error.message}` });
  }
}

export const trade: Update = async (context) => {
  const { values } = context;
  const windows = completeWindows(readImports(await readFiles(values)));
  if (windows.length === 0) {
    throw new Refusal({
      ja: "連続する3か月がそろっていません。貿易統計の輸入のCSVを、前の年の分もあわせて指定してください。",
      en: "No three months in a row are complete. Name the trade statistics' import files, with the year before.",
    });
  }
  const said = windows.map((record) => {
    const { add, said: state } = outcome(context, record);
    if (add) addWindow(context, record);
    const line = `  ${addMonths(record.window.to, 3)}  ${figures(record)}`;
    return { ja: `${line} (${state.ja})`, en: `${line} (${state.en})` };
  });
  return { said: [{ ja: "月分と、原油 / LNG / 石炭の価格:", en: "Billing month, and crude / LNG / coal:" }, ...said] };
};
