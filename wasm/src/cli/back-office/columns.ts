// Which column of a billing export holds what, by its heading.
import { type Arguments, Refusal } from "../arguments.js";

const START = "(開始|開始日|開始年月日|自|from|start|startdate)";
const END = "(終了|終了日|終了年月日|至|to|end|enddate)";
const PERIOD = "(電気)?(使用|利用|検針|請求|算定|料金算定|対象)?(期間)?(period|usage|billing)?";

/** For each field, its headings as `plain` leaves them. Where a file has several, the earlier pattern wins. */
const HEADINGS = {
  id: [
    "(客さま|客様|顧客|需要家|契約|契約者|会員|customer|account|contract)(番号|id|no|number|コード)|id|customer|account",
    "(供給)?地点(特定)?番号|請求(書)?番号|invoice(id|no|number)?",
    "no|番号",
  ],
  tariff: ["tariff(id)?|料金表(id)?|約款", "電力会社|小売事業者"],
  plan: ["plan(id|name)?|(料金|契約)?(プラン|メニュー)(名|id|コード)?", "契約種別"],
  area: ["(供給|電力)?(エリア|区域)(名)?|area"],
  from: [PERIOD + START, "前回検針日"],
  to: [PERIOD + END],
  period: ["(電気)?(使用|利用|検針|請求|算定|料金算定|対象)?期間|(billing|usage)?period"],
  reading: ["(今回|当月)?検針日|readingdate"],
  month: ["(請求|料金)(対象)?(年)?月(分)?|(年)?月分|billingmonth", "(対象)?年月|month"],
  amperes: ["契約(アンペア(数)?|電流)a?|(契約|契約容量)a|アンペア(数)?|(contract)?(amperes?|amps)"],
  kva: ["(契約|契約容量|contract)?kva"],
  kw: ["契約電力(kw)?|(契約|契約容量|contract)?kw"],
  size: ["契約(容量|内容|サイズ)?(a?kva(kw)?)?|容量|contract(size)?"],
  voltage: ["(供給|受電)?電圧v?|voltage"],
  options: ["オプション|options?"],
  kwh: ["(当月|合計)?(電気|電力)?(使用|利用)(電力)?量(合計)?(kwh)?|電力量(kwh)?|(usage)?kwh|usage"],
  demand: ["最大(需要電力|デマンド)(kw)?|maxdemand(kw)?"],
  powerFactor: ["力率|powerfactor"],
  unit: ["燃料費(等)?調整単価(kwh)?|燃調単価(kwh)?|adjustmentunit"],
  total: [
    "(当月|今回)?請求(予定|合計)?(金)?額(合計)?|請求合計|billed(total|amount)?|(amount|total)billed",
    "電気料金(合計)?|料金(合計)?|合計(金)?額|合計|total(amount)?",
    "金額|amount|paid",
  ],
} as const;

export type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];
const PATTERNS = FIELDS.map((field) => [field, HEADINGS[field].map((each) => new RegExp(`^(${each})$`))] as const);

/** Without width, case, spaces, signs, the polite prefix, and the words for yen with tax. */
export const plain = (heading: string): string =>
  heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|消費税込み?|税込み?|円|yen|jpy/gu, "")
    .replace(/^[ごお御]/, "");

export interface Columns {
  headings: string[];
  places: Partial<Record<Field, number>>;
}

/** The headings that `--column FIELD=HEADING` gives. */
export function givenColumns(args: Arguments): Map<Field, string> {
  return new Map(
    args.all("column").map((text) => {
      const [, name, heading = ""] = /^(\w+)[=＝](.+)$/.exec(text) ?? [];
      const field = FIELDS.find((each) => each === name);
      if (field) return [field, plain(heading)];
      throw new Refusal({
        ja: `--column は total=請求額 のように書いてください。項目: ${FIELDS.join(", ")}`,
        en: `Write --column like total=Amount. The fields are: ${FIELDS.join(", ")}`,
      });
    }),
  );
}

export function columnsOf(headings: string[], given: Map<Field, string>): Columns {
  const names = headings.map(plain);
  const taken = new Set(given.values());
  const places: Columns["places"] = {};
  for (const [field, patterns] of PATTERNS) {
    const found = given.has(field)
      ? [names.indexOf(given.get(field) ?? "")]
      : patterns.map((pattern) => names.findIndex((name) => !taken.has(name) && pattern.test(name)));
    const place = found.find((index) => index >= 0);
    if (place !== undefined) places[field] = place;
  }
  return { headings: headings.map((heading) => heading.trim()), places };
}

/** The fields that the row needs to be a header, and has not. A plan with time bands needs no column of kWh. */
export function lacking({ places }: Columns, needed: Field[]): Field[] {
  const has = (field: Field) => field in places;
  const dates: Field[] = has("period") ? [] : ["from", has("reading") ? "reading" : "to"];
  return [...dates, ...needed].filter((field) => !has(field));
}
