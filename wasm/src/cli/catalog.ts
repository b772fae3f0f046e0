// `denkidai tariffs` and `denkidai check`.
import type { Engine } from "../engine.js";
import type { Need, PlanInfo, TariffInfo } from "../types/catalog.js";
import type { Label } from "../types/common.js";
import type { PriceStatus } from "../types/prices.js";
import { decodeText } from "../usage/decode.js";
import type { Command } from "./command.js";
import { basesFirst, naming, readFiles } from "./files.js";
import { table } from "./terminal.js";

type Say = (label: Label) => string;

function needText({ field, level, choices }: Need): string {
  const text = field + (choices ? `=${choices.map(({ value }) => value).join("|")}` : "");
  return level === "required" ? text : `[${text}]`;
}

function planRow(plan: PlanInfo, say: Say): string[] {
  const needs = plan.needs.filter(({ level }) => level !== "further").map(needText);
  const inputs = plan.priced ? needs.join(" ") : say({ ja: "(料金表が必要です)", en: "(needs a price sheet)" });
  return [`  ${plan.id}`, say(plan.name), inputs];
}

function tariffLines(tariff: TariffInfo, say: Say): string[] {
  const rows = tariff.plans.map((plan) => planRow(plan, say));
  const [company, name] = [say(tariff.company), say(tariff.name)];
  return [
    `${tariff.id}  ${name.includes(company) ? name : `${company}  ${name}`} (${tariff.area})`,
    ...table(rows, "lll"),
  ];
}

function priceLines({ fuel, levy, market }: PriceStatus, say: Say): string[] {
  const series = [
    fuel && { ...fuel, name: say({ ja: "燃料価格", en: "Fuel prices" }) },
    levy && { ...levy, name: say({ ja: "再エネ賦課金", en: "Levy" }) },
    ...market.map((reach) => ({ ...reach, name: `${say({ ja: "市場価格", en: "Market" })} ${reach.tariff}` })),
  ];
  const rows = series.flatMap((reach) => (reach ? [[`  ${reach.name}`, `${reach.from} - ${reach.to}`]] : []));
  return table(rows, "ll");
}

function checked(engine: Engine, bytes: Uint8Array): TariffInfo | PriceStatus {
  const text = decodeText(bytes);
  // A tariff is kept, so that the next file can build on it.
  return /"format"\s*:\s*"denkidai-prices"/.test(text) ? engine.checkPrices(text) : engine.addTariff(text);
}

export const tariffs: Command = {
  fields: { area: ["text", "area"], tariff: ["text", "tariff"] },
  run(engine, args) {
    const result = engine.tariffs(args.request(this.fields));
    return { result, lines: (say) => result.tariffs.flatMap((tariff) => [...tariffLines(tariff, say), ""]) };
  },
};

export const check: Command = {
  fields: {},
  takesFiles: true,
  async run(engine, _args, names) {
    const files = basesFirst(await readFiles(names));
    const found = files.map((file) => ({ name: file.name, info: naming(file, (bytes) => checked(engine, bytes)) }));
    const lines = (say: Say): string[] =>
      found.flatMap(({ name, info }) => [
        `${name}: ${say({ ja: "問題ありません", en: "OK" })}`,
        ...("plans" in info ? tariffLines(info, say) : priceLines(info, say)),
      ]);
    return { result: found.length === 1 ? found[0]?.info : found.map(({ info }) => info), lines };
  },
};
