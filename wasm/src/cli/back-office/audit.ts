// `denkidai audit`: computes every bill of an export again, and lists those that differ.
import type { Engine } from "../../engine.js";
import type { BillExplanation } from "../../types/advice.js";
import type { Label } from "../../types/common.js";
import type { Command, Say } from "../command.js";
import { grouped, printLines, table } from "../terminal.js";
import { BillingExport, type BillRow, type Place, placeText } from "./export.js";
import { CsvReport, JsonReport, onlyFile } from "./output.js";

const SHOWN_ROWS = 30;

const HEADINGS = {
  place: { ja: "行", en: "Line" },
  id: { ja: "お客さま番号", en: "Customer" },
  month: { ja: "請求月", en: "Billing month" },
  billed: { ja: "請求額", en: "Billed" },
  computed: { ja: "再計算", en: "Computed" },
  gap: { ja: "差額", en: "Gap" },
  cause: { ja: "区分", en: "Cause" },
  message: { ja: "考えられる理由", en: "Likely cause" },
};
const UNEXPLAINED: Label = {
  ja: "入力を1つ変えるだけでは一致しません。プランと期間を確かめてください。",
  en: "No one input explains the gap. Check the plan and the dates.",
};
const ESTIMATED: Label = {
  ja: "（単価が未確定の月のため、再計算は推定です）",
  en: " (A price of the month is not known, so the computed total is an estimate.)",
};

interface Differing extends Place {
  billingMonth: string;
  billed: number;
  computed: number;
  /** `billed` less `computed`. */
  gap: number;
  cause: BillExplanation["code"] | "unexplained";
  message: string;
  explanations: BillExplanation[];
  estimated?: true;
}

function check(engine: Engine, file: BillingExport, row: BillRow): Differing | undefined {
  const billed = row.cells.total();
  const { matches, gap, bill, explanations, assumptions } = file.withKnownUnit(
    row,
    (request) => engine.checkBill({ ...request, total: billed }),
    (result) => result.bill,
  );
  file.note([...bill.assumptions, ...(assumptions ?? [])]);
  if (matches) return undefined;
  const { code: cause = "unexplained", message = UNEXPLAINED[engine.language] } = explanations[0] ?? {};
  const estimated = (bill.range ?? bill.incomplete) !== undefined || !bill.pricesCurrent;
  return {
    ...row.place,
    ...{ billingMonth: bill.billingMonth, billed, computed: bill.total, gap, cause, explanations },
    message: message + (estimated ? ESTIMATED[engine.language] : ""),
    estimated: estimated || undefined,
  };
}

function differingLines(shown: Differing[], count: number, say: Say): string[] {
  if (count === 0) return [];
  const { place, id, billed, computed, gap, message } = HEADINGS;
  const rows = shown.map((row) => [
    placeText(row, say),
    row.id,
    ...[row.billed, row.computed, row.gap].map(grouped),
    row.message,
  ]);
  const more = {
    ja: "… 全件は --out 結果.csv か --json で出力できます。",
    en: "… --out report.csv or --json lists them all.",
  };
  return [
    "",
    ...table([[place, id, billed, computed, gap, message].map(say), ...rows], "llrrrl"),
    ...(count > shown.length ? [say(more)] : []),
  ];
}

export const audit: Command = {
  fields: {},
  otherFlags: ["tariff", "plan", "area", "column", "out", "strict"],
  takesFiles: true,
  async run(engine, args, files) {
    const say = (label: Label) => label[args.language];
    const path = onlyFile(files);
    const file = new BillingExport(engine, args, ["total"]);
    const csv = new CsvReport(args, path, Object.values(HEADINGS));
    const json = args.has("json") ? new JsonReport("differing") : undefined;
    const lineOf = (place: Place) => (place.sheet ? placeText(place, say) : place.line);
    const shown: Differing[] = [];
    const sums = { matching: 0, overbilled: 0, underbilled: 0 };
    await file.read(path, {
      row(row) {
        const found = check(engine, file, row);
        if (!found) return sums.matching++;
        const { id, billingMonth, billed, computed, gap, cause, message } = found;
        sums[gap > 0 ? "overbilled" : "underbilled"] += Math.abs(gap);
        if (shown.length < SHOWN_ROWS) shown.push(found);
        csv.add([lineOf(found), id, billingMonth, billed, computed, gap, cause, message]);
        return json?.add(found);
      },
      error: (error) => csv.add([lineOf(error), error.id, "", "", "", "", "error", error.message]),
    });
    csv.close();

    const summary = file.summary();
    const count = summary.rows - summary.failed - sums.matching;
    if (summary.rows === summary.failed || (args.has("strict") && sums.matching < summary.rows)) process.exitCode = 1;
    if (json) return json.close({ ...sums, ...summary });
    const [rows, matching, differing, over, under] = [
      summary.rows,
      sums.matching,
      count,
      sums.overbilled,
      sums.underbilled,
    ].map(grouped);
    const headline = say({
      ja: `${rows} 行のうち、一致 ${matching}、不一致 ${differing}（過大請求 ${over}円、過少請求 ${under}円）`,
      en: `Of ${rows} rows, ${matching} match and ${differing} differ (${over} yen too much, ${under} yen too little).`,
    });
    printLines([headline, ...differingLines(shown, count, say), ...file.summaryLines(say)]);
  },
};
