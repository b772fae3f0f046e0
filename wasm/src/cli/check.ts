// `denkidai check`: a tariff as a price list to compare with the leaflet, and what is doubtful in any file.
import { kindOf } from "../data-files.js";
import { inLoadOrder } from "../load-order.js";
import type { Engine } from "../engine.js";
import { SIZE_UNITS } from "../size-units.js";
import type { PriceList, TariffInfo, TariffReview, TariffWarning } from "../types/catalog.js";
import type { Label } from "../types/common.js";
import { decodeText } from "../usage/decode.js";
import { tariffLines } from "./catalog.js";
import type { Command, Say } from "./command.js";
import { naming, readFiles } from "./files.js";
import { seriesLines } from "./prices/status.js";
import { grouped, table } from "./terminal.js";

type Checked = (TariffInfo & TariffReview) | ReturnType<Engine["checkPrices"]>;

const LEVELS: Record<TariffWarning["level"], Label> = {
  implausible: { ja: "誤りの疑い", en: "implausible" },
  doubtful: { ja: "要確認", en: "doubtful" },
};

/** Each file is kept, so that the next can build on it or be compared with it. */
function checked(engine: Engine, bytes: Uint8Array): Checked {
  const text = decodeText(bytes);
  const isPrices = kindOf({ name: "", text }) === "prices";
  const result = isPrices ? engine.checkPrices(text) : engine.checkTariff(text);
  if (isPrices) engine.addPrices(text);
  else engine.addTariff(text);
  return result;
}

function billLines({ bills, billingMonth, contract, noBills }: PriceList, say: Say): string[] {
  if (bills.length === 0) return noBills ? [`  ${say({ ja: "試算なし", en: "No bills" })}: ${noBills}`] : [];
  const size = Object.entries(contract).map(([key, value]) => `, ${grouped(value)} ${SIZE_UNITS[key] ?? "V"}`);
  const rows = bills.map(({ kwh, total }) => [
    `    ${grouped(kwh)} kWh`,
    `${grouped(total)} ${say({ ja: "円", en: "yen" })}`,
  ]);
  return [`  ${say({ ja: "料金の試算", en: "Bills" })} (${billingMonth}${size.join("")})`, ...table(rows, "rr")];
}

function priceListLines(list: PriceList, say: Say): string[] {
  const rows = list.rows.map(({ label, price, per }) =>
    price === undefined
      ? [`  ${say(label)}`, say({ ja: "不明", en: "unknown" })]
      : [`  ${say(label)}`, grouped(price), say(per)],
  );
  const heading = `${say(list.name)} (${list.plan})  ${say({ ja: `${list.from} から`, en: `from ${list.from}` })}`;
  return ["", heading, ...table(rows, "lrl"), ...billLines(list, say)];
}

const listsOf = ({ priceLists, earlierPriceLists }: TariffReview): PriceList[] =>
  priceLists.flatMap((latest) => [...earlierPriceLists.filter(({ plan }) => plan === latest.plan), latest]);

function warningsOf(info: Checked): Pick<TariffWarning, "level" | "plan" | "path" | "message">[] {
  if ("plans" in info) return info.warnings;
  return info.disagreements.map(({ tariff, plan, message }) => ({
    level: "doubtful",
    plan: `${tariff}/${plan}`,
    message,
  }));
}

function fileLines(name: string, info: Checked, say: Say): string[] {
  const warnings = warningsOf(info).map(
    ({ level, plan, path, message }) => `  [${say(LEVELS[level])}] ${plan}: ${message}${path ? ` (${path})` : ""}`,
  );
  const count = warnings.length;
  const verdict = count
    ? {
        ja: `形式は正しいですが、警告が ${count} 件あります`,
        en: `valid, with ${count} warning${count > 1 ? "s" : ""}`,
      }
    : { ja: "問題ありません", en: "OK" };
  const withheld = {
    ja: "「誤りの疑い」のあるプランは、直すまで見積りと店頭端末に金額が出ません。",
    en: "The quote and the kiosk show no figure from an implausible plan until it is corrected.",
  };
  if (warningsOf(info).some(({ level }) => level === "implausible")) warnings.push(say(withheld));
  const body =
    "plans" in info
      ? [...tariffLines(info, say), ...listsOf(info).flatMap((list) => priceListLines(list, say))]
      : seriesLines(info, say);
  return [
    `${name}: ${say(verdict)}`,
    ...body,
    ...(count ? ["", say({ ja: "警告", en: "Warnings" }), ...warnings] : []),
  ];
}

export const check: Command = {
  fields: {},
  otherFlags: ["strict"],
  takesFiles: true,
  async run(engine, args, names) {
    const files = inLoadOrder(await readFiles(names), ({ bytes }) => decodeText(bytes));
    const found = files.map((file) => ({ name: file.name, info: naming(file, () => checked(engine, file.bytes)) }));
    return {
      result: found.length === 1 ? found[0]?.info : found.map(({ info }) => info),
      lines: (say) => found.flatMap(({ name, info }, i) => [...(i ? [""] : []), ...fileLines(name, info, say)]),
      failed: args.has("strict") && found.some(({ info }) => warningsOf(info).length > 0),
    };
  },
};
