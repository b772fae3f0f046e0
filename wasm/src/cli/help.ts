import type { Label, Language } from "../types/common.js";
import { table } from "./terminal.js";

type Row = [syntax: string, ja: string, en: string];

const SECTIONS: [Label, Row[]][] = [
  [
    { ja: "使い方: denkidai コマンド (English: --help --lang en)", en: "Usage: denkidai COMMAND" },
    [
      ["bill --tariff T --plan P --from D --to D --kwh N", "1か月の電気料金", "One month's bill"],
      [
        "adjustment --tariff T --plan P --billing-month M",
        "燃料費等調整単価",
        "The adjustment unit price and its steps",
      ],
      ["tariffs [--area A] [--tariff T]", "プランと必要な入力の一覧", "The plans and what each needs"],
      ["read FILE... [--today D]", "請求書を読み取って検算", "Reads and checks a bill (text, PDF, PNG, JPEG)"],
      ["usage FILE...", "使用量ファイルを読む", "Reads usage files (CSV, TSV, JSON, xlsx, zip)"],
      [
        "check FILE... [--strict]",
        "料金表・価格ファイルの検査と単価一覧",
        "Checks tariff and price files, and lists their prices",
      ],
      ["init DIR [--name N] [--area A]", "小売事業者のフォルダーを作る", "Makes a retailer's folder"],
      [
        "site DIR [--out OUT] [--serve [--port N]]",
        "サイト、見積り、店頭端末を書き出す",
        "Writes its site, quote element and kiosk",
      ],
      [
        "    [--confirm N] [--force]",
        "疑われた数字を認める、使用中の OUT に書く",
        "Accepts a doubted figure; writes into a used OUT",
      ],
      ["audit FILE", "請求データを再計算して照合", "Computes an export's bills again, and lists those that differ"],
      [
        "impact FILE --on D",
        "料金改定やプラン変更の影響額",
        "What a revision or a change of plan does to each customer",
      ],
      ["prices ...", "毎月の価格の更新 (prices --help)", "The monthly update of prices (prices --help)"],
      ["batch [FILE]", '1行1件の {"id","op","request"}', 'Answers each line of {"id","op","request"}'],
      ["OPERATION [request.json | -]", "任意の操作 (JSON)", "Any operation, JSON in and out"],
      ["OPERATION --help", "その操作の項目と例", "That operation's fields, and an example"],
    ],
  ],
  [
    { ja: "共通", en: "With any command" },
    [
      ["--json", "結果をJSONで出力", "Prints the result as JSON"],
      ["--lang ja|en", "表示の言語", "The language of text and messages"],
      ["--tariff-file F  --price-file F", "料金表、価格を追加 (複数可)", "Adds tariffs, prices (repeatable)"],
      ["--price-dir D", "フォルダー内の価格と料金表を追加", "Adds a folder's price and tariff files"],
      ["--spot-file F", "JEPXのスポット価格CSVを追加", "Adds JEPX's spot CSV (repeatable)"],
      ["--help  --version", "", ""],
    ],
  ],
  [
    { ja: "audit と impact (CSV, xlsx)", en: "audit and impact (CSV, xlsx)" },
    [
      ["--tariff T --plan P --area A", "列にないときの料金表・プラン・エリア", "For rows that name none"],
      ["--column FIELD=HEADING", "列の指定 (例: total=合計)", "Names a column, as in total=Sum"],
      ["--out F.csv", "結果をCSVに保存", "Saves the list as CSV"],
      ["--strict", "不一致や読めない行があれば失敗", "Fails if any row differs or cannot be read"],
      ["--on D", "impact: 改定日の前日と当日を比べる", "impact: compares that day's tariff with the day before's"],
      ["--revised-file F", "impact: 改定後の料金表", "impact: the revised tariff file"],
      ["--to-tariff T  --to-plan P", "impact: 変更先のプラン", "impact: the plan to move to"],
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
      ["--adjustment-unit N  --adjustment-first-block N", "検針票の調整単価", "The net unit price printed on a bill"],
      ["--crude N  --lng N  --coal N  --market-average N", "燃料価格、市場価格", "Fuel and market prices"],
      ["--relief N  --levy N", "国の支援、再エネ賦課金の単価", "Relief and levy per kWh"],
      [
        "--charge ID=N  --charge-amount ID=N",
        "容量拠出金などの単価、金額",
        "A further charge's printed price, or amount",
      ],
      ["--export-kwh N  --export-price N", "売電量と売電単価", "Energy sold, and its price"],
      ["--strict", "未公表の価格を据え置かない", "Refuses to carry a price forward"],
    ],
  ],
  [
    { ja: "usage と --usage-file (推定を上書き)", en: "usage and --usage-file (each replaces a guess)" },
    [
      ["--column NAME|N|N+N  --unit kWh|Wh|MWh|kW|W", "使用量の列と単位", "The value column and its unit"],
      ["--labels start|end", "時刻がコマの始めか終わりか", "Which end of its slot a time names"],
      ["--cumulative  --no-cumulative", "積算の指示数かどうか", "Whether values are running readings"],
      ["--totals  --no-totals", "1日に1つの値が1日の合計かどうか", "Whether one value a day is the day's total"],
      ["--bought  --no-bought", "発電量に見える表が買電量かどうか", "Whether a doubtful table is energy bought"],
      ["--year N  --month M  --date-order ymd|mdy|dmy", "日付に足りない情報", "What the dates leave open"],
      ["--prefer first|last", "値が食い違うときに使う方", "Which of two differing values counts"],
      ["--multiplier N", "メーターの乗率 (1 なら掛けない)", "The meter's multiplier; 1 for none"],
      ["--supply-point N|sum", "何番目の供給地点か、合計", "Which supply point, or their sum"],
      ["--band-ids ID,ID", "ファイルの時間帯に当たるプランの時間帯", "The plan's band for each of the file's"],
      ["--reading-day N", "月別使用量の検針日", "The reading day of monthly totals"],
    ],
  ],
];

const PRICE_SECTIONS: [Label, Row[]][] = [
  [
    {
      ja: "使い方: denkidai prices コマンド --dir フォルダー (MONTH は○月分)",
      en: "Usage: denkidai prices COMMAND --dir FOLDER (MONTH is the billing month)",
    },
    [
      ["status", "価格が何月分まであるか (既定)", "How far each series reaches (the default)"],
      [
        "unit price MONTH --tariff T [--plan P] --unit N",
        "各社が公表した調整単価",
        "A company's announced adjustment unit price",
      ],
      ["    --includes-relief yes|no", "国の支援を差し引いた後の単価か", "Whether it is net of government relief"],
      ["    [--first-block N]", "最低料金の部分の額", "The amount for a minimum charge's kWh"],
      [
        "    [--covers fuel,island,market]",
        "単価に含まれる部分 (既定は全部)",
        "The parts that it holds; all by default",
      ],
      ["fuel MONTH --crude N --lng N --coal N", "3か月平均の燃料価格", "The three-month fuel prices"],
      ["trade FILE...", "同じものを貿易統計のCSVから", "The same, from the trade statistics' CSV"],
      ["levy MONTH --unit N [--to MONTH]", "再エネ賦課金 (既定は4月分まで)", "The levy, up to the April bill"],
      ["relief MONTH --low N --high N [--to MONTH] [--area A]", "国の支援", "Government relief"],
      ["relief --known-until MONTH", "その月分まで支援はほかにない", "No further relief up to that bill"],
      ["spot FILE...", "JEPXのCSVから市場価格の平均", "Market averages from JEPX's spot_summary CSV"],
      ["stale [--days 90] [--as-of D]", "確認から日がたったプラン", "The plans whose check is older than that"],
    ],
  ],
  [
    { ja: "オプション", en: "Options" },
    [
      ["--source TEXT", "出典 (手入力の値に必須)", "A title or an address; a typed figure needs it"],
      ["--basis B", "確かさ (同上): published, transcribed, computed,", "The same: published, transcribed, computed,"],
      [
        "",
        "user-supplied, one-source, reconstructed, unverified",
        "user-supplied, one-source, reconstructed or unverified",
      ],
      ["--replace", "すでにある値を訂正", "Corrects a figure that is already there"],
      ["--force", "月の抜けや大きな変動を認める", "Accepts a gap, or an unusually large move"],
      ["--dry-run", "書き込まずに結果を見る", "Shows the result and writes nothing"],
      ["--tariff-file F  --json  --lang ja|en", "", ""],
    ],
  ],
];

function sectionLines(sections: [Label, Row[]][], language: Language): string[] {
  return sections.flatMap(([heading, rows]) => {
    const cells = rows.map(([syntax, ja, en]) => [`  ${syntax}`, { ja, en }[language]]);
    return [heading[language], ...table(cells, "ll"), ""];
  });
}

export function helpLines(language: Language, operations: string[]): string[] {
  const wrapped = operations.join(" ").match(/\S.{0,90}(?= |$)/g) ?? [];
  return [...sectionLines(SECTIONS, language), "OPERATION", ...wrapped.map((line) => `  ${line}`)];
}

/** The rows and the section on the flags of a command, or nothing where `name` is only an operation. */
export function flagHelpLines(name: string, language: Language): string[] {
  const rows = SECTIONS.flatMap(([heading, all]) =>
    all.filter(([syntax]) => heading.en === name || syntax.startsWith(`${name} `)),
  );
  const heading = { ja: "JSONの代わりにフラグで指定する場合", en: "With flags in place of JSON" };
  return rows.length > 0 ? sectionLines([[heading, rows]], language) : [];
}

/** The help on a command that is no operation; empty for one that has no flags of its own. */
export function commandHelpLines(name: string, language: Language): string[] {
  const own = SECTIONS.filter(([heading]) => heading.en.split(/[ ,]+/).includes(name));
  const rows = SECTIONS.flatMap(([, all]) => all.filter(([syntax]) => syntax.startsWith(`${name} `)));
  return own.length > 0 ? sectionLines([[{ ja: "denkidai", en: "denkidai" }, rows], ...own], language) : [];
}

export const pricesHelpLines = (language: Language): string[] => sectionLines(PRICE_SECTIONS, language).slice(0, -1);
