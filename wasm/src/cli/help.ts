import type { Label, Language } from "../types/common.js";
import { table } from "./terminal.js";

type Row = [syntax: string, ja: string, en: string];

const SECTIONS: [Label, Row[]][] = [
  [
    { ja: "使い方: denkidai コマンド (English: --help --lang en)", en: "Usage: denkidai COMMAND" },
    [
      ["bill --tariff T --plan P --from D --to D --kwh N", "1か月の電気料金", "One month's bill"],
      ["adjustment --tariff T --plan P --billing-month M", "燃料費等調整単価", "The adjustment unit and its steps"],
      ["tariffs [--area A] [--tariff T]", "プランと必要な入力の一覧", "The plans and what each needs"],
      ["usage FILE...", "使用量ファイルを読む", "Reads usage files (CSV, TSV, xlsx, zip)"],
      ["check FILE...", "料金表・価格ファイルの検査", "Checks tariff and price files"],
      ["batch [FILE]", '1行1件の {"op","request"}', 'Answers each line of {"op","request"}'],
      ["OPERATION [request.json | -]", "任意の操作 (JSON)", "Any operation, JSON in and out"],
    ],
  ],
  [
    { ja: "共通", en: "With any command" },
    [
      ["--json", "結果をJSONで出力", "Prints the result as JSON"],
      ["--lang ja|en", "表示の言語", "The language of text and messages"],
      ["--tariff-file F  --price-file F", "料金表、価格を追加 (複数可)", "Adds tariffs, prices (repeatable)"],
      ["--spot-file F", "JEPXのスポット価格CSVを追加", "Adds JEPX's spot CSV (repeatable)"],
      ["--help  --version", "", ""],
    ],
  ],
  [
    { ja: "bill", en: "bill" },
    [
      ["--amperes N  --kva N  --kw N  --voltage N", "契約", "The contract"],
      ["--option ID  --levy-exemption N", "口座振替など、賦課金の減免率", "Options (repeatable), levy waived"],
      [
        "--kwh N  --band ID=N  --usage-file F",
        "使用量: 合計、時間帯別、ファイル",
        "Usage: total, by band, or from files",
      ],
      ["--fill zero|interpolate|same-time", "ファイルの欠測の埋め方", "Fills the files' gaps"],
      ["--max-demand N  --past-demand N", "最大需要電力 (過去分は古い順)", "Demand; earlier months, oldest first"],
      ["--power-factor N", "力率 (%)", "In percent"],
      ["--cycle-from D  --cycle-to D", "日割りの検針期間", "The reading period, to pro-rate"],
      ["--billing-month M", "○月分", "Where the default is not right"],
      ["--adjustment-unit N  --adjustment-first-block N", "検針票の調整単価", "The net unit printed on a bill"],
      ["--crude N  --lng N  --coal N  --market-average N", "燃料価格、市場価格", "Fuel and market prices"],
      ["--relief N  --levy N", "国の支援、再エネ賦課金の単価", "Relief and levy per kWh"],
      ["--strict", "未公表の価格を据え置かない", "Refuses to carry a price forward"],
    ],
  ],
  [
    { ja: "usage と --usage-file (推定を上書き)", en: "usage and --usage-file (each replaces a guess)" },
    [
      ["--column NAME|N  --unit kWh|Wh|MWh|kW|W", "使用量の列と単位", "The value column and its unit"],
      ["--labels start|end", "時刻がコマの始めか終わりか", "Which end of its slot a time names"],
      ["--cumulative  --no-cumulative", "積算の指示数かどうか", "Whether values are running readings"],
      ["--year N  --month M  --date-order ymd|mdy|dmy", "日付に足りない情報", "What the dates leave open"],
      ["--prefer first|last", "値が食い違うときに使う方", "Which of two differing values counts"],
      ["--reading-day N", "月別使用量の検針日", "The reading day of monthly totals"],
    ],
  ],
];

export function helpLines(language: Language, operations: string[]): string[] {
  const sections = SECTIONS.flatMap(([heading, rows]) => {
    const cells = rows.map(([syntax, ja, en]) => [`  ${syntax}`, { ja, en }[language]]);
    return [heading[language], ...table(cells, "ll"), ""];
  });
  const wrapped = operations.join(" ").match(/\S.{0,90}(?= |$)/g) ?? [];
  return [...sections, "OPERATION", ...wrapped.map((line) => `  ${line}`)];
}
