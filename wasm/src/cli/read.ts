// `denkidai read`.
import { BillFileReader } from "../bill-files/index.js";
import { nodeTools } from "../bill-files/node.js";
import { todayInJapan } from "../dates.js";
import type { Engine } from "../engine.js";
import { DenkidaiError } from "../error.js";
import type { BillFields, BillReading } from "../types/bill-text.js";
import type { Label } from "../types/common.js";
import type { Fields } from "./arguments.js";
import { type Command, describe, type Say } from "./command.js";
import { readFiles } from "./files.js";
import { grouped, table } from "./terminal.js";

const FIELDS: Fields = { today: ["date", "today"] };
const SOURCES = {
  read: { ja: "", en: "" },
  inferred: { ja: "(推定)", en: "(inferred)" },
  missing: { ja: "(読み取れません)", en: "(missing)" },
};

function verdictOf({ status, reason, gap = 0 }: BillReading): Label {
  if (reason) return { ja: reason.message, en: reason.message };
  if (status === "matched") return { ja: "請求書と1円まで一致しました。", en: "It matches the bill to the yen." };
  const yen = grouped(Math.abs(gap));
  return {
    ja: `請求書は計算より${yen}円${gap > 0 ? "高く" : "安く"}なっています。`,
    en: `The bill is ${yen} yen ${gap > 0 ? "more" : "less"} than the computed total.`,
  };
}

function readingLines(engine: Engine, reading: BillReading, say: Say): string[] {
  const { contract, period, kwh, total, bands = {}, differences = [], explanations = [] } = reading;
  const tariff = reading.tariff ? engine.tariffs({ tariff: reading.tariff }).tariffs[0] : undefined;
  const plan = tariff?.plans.find(({ id }) => id === reading.plan);
  const { amperes, kva, kw } = contract;
  const facts: [keyof BillFields, Label, string | false | undefined][] = [
    ["plan", { ja: "プラン", en: "Plan" }, [tariff, plan].flatMap((each) => (each ? say(each.name) : [])).join(" ")],
    ["contract", { ja: "ご契約", en: "Contract" }, amperes ? `${amperes} A` : kva ? `${kva} kVA` : kw && `${kw} kW`],
    ["billingMonth", { ja: "請求月", en: "Month" }, reading.billingMonth],
    ["period", { ja: "ご使用期間", en: "Period" }, period && `${period.from} - ${period.to}`],
    ["kwh", { ja: "ご使用量", en: "Usage" }, kwh !== undefined && `${grouped(kwh)} kWh`],
    ["bands", { ja: "時間帯別", en: "By band" }, Object.entries(bands).flat().join(" ")],
    ["adjustment", { ja: "燃料費等調整単価", en: "Adjustment" }, reading.computed?.adjustmentUnit],
    ["total", { ja: "請求金額", en: "Total" }, total !== undefined && grouped(total)],
  ];
  const rows = facts.flatMap(([field, label, value]) => {
    const source = reading.fields[field];
    return source ? [[say(label), `${value || ""} ${say(SOURCES[source])}`.trim()]] : [];
  });
  const lines = reading.lines.map(({ label, amount }) => [`  ${say(label)}`, grouped(amount)]);
  const differing = differences.map(({ label, printed = "0", computed = "0" }) =>
    say({
      ja: `  ${label.ja}: 請求書 ${grouped(printed)}円、計算 ${grouped(computed)}円`,
      en: `  ${label.en}: printed ${grouped(printed)}, computed ${grouped(computed)}`,
    }),
  );
  const causes = explanations.map(({ message }) => `  ${message}`);
  const choices = reading.choices.map((choice) => `  ${choice.tariff} ${choice.plan}`);
  return [
    say(verdictOf(reading)),
    ...differing,
    ...causes,
    ...choices,
    "",
    ...table(rows, "ll"),
    ...table(lines, "lr"),
  ];
}

export const read: Command = {
  fields: FIELDS,
  takesFiles: true,
  async run(engine, args, names) {
    const { today = todayInJapan() }: { today?: string } = args.request(FIELDS);
    const reader = new BillFileReader(engine, nodeTools(args.language));
    const files = await readFiles(names);
    const results: (BillReading | { error: string })[] = [];
    try {
      for (const { name, bytes } of files) {
        const result = await reader.read(bytes, { today }).then(
          ({ reading }) => reading,
          (error: unknown) => {
            // One file that cannot be read does not stop the others.
            if (!(error instanceof DenkidaiError) || files.length === 1) throw error;
            return { error: describe(error.inFile(name), args.language) };
          },
        );
        results.push(result);
      }
    } finally {
      reader.close();
    }
    return {
      result: results.length === 1 ? results[0] : results,
      lines: (say) =>
        results.flatMap((each, i) => [
          ...(i ? [""] : []),
          ...("error" in each ? [each.error] : readingLines(engine, each, say)),
        ]),
      failed: results.some((each) => "error" in each),
    };
  },
};
