// A billing system's export of made-up customers, with errors planted in it.
import { addDays, randomSource } from "./generate/random.mjs";

export const HEADER = [
  "お客さま番号",
  "氏名",
  "料金プラン",
  "ご契約",
  "使用開始日",
  "使用終了日",
  "ご使用量(kWh)",
  "ご請求金額（円）",
];

const slashed = (day) => day.split("-").map(Number).join("/");

/** Each kind of error: the cause that an audit should name, and how the billing system went wrong. */
const ERRORS = {
  "contract-size": (request) => ({ ...request, contract: { amperes: 20 } }),
  "neighbouring-month": (request) => ({ ...request, period: { ...request.period, billingMonth: "2026-05" } }),
  levy: (request) => ({ ...request, prices: { levy: "3.98" } }),
  relief: (request) => ({ ...request, prices: { relief: "4.5" } }),
  usage: (request) => ({ ...request, usage: { kwh: request.usage.kwh + 100 } }),
};

/** `{cells, id, cause?, gap}` for each of `count` bills of June 2026. `share` of them have a planted error. */
export function* exportedBills(engine, count, share) {
  const random = randomSource(22);
  for (let n = 1; n <= count; n++) {
    const from = addDays("2026-05-01", random.int(0, 27));
    const request = {
      ...{ tariff: "tepco", plan: "metered-b", period: { from, to: addDays(from, random.int(28, 31)) } },
      ...{ contract: { amperes: random.pick([30, 40, 50, 60]) }, usage: { kwh: random.int(60, 900) } },
    };
    const cause = random.maybe(share, () => random.pick(Object.keys(ERRORS)));
    const right = engine.bill(request).total;
    const total = cause ? engine.bill(ERRORS[cause](request)).total : right;
    const id = `C${String(n).padStart(6, "0")}`;
    const { period, contract, usage } = request;
    const figures = [`${contract.amperes}A`, slashed(period.from), slashed(period.to), usage.kwh];
    yield {
      id,
      cause,
      gap: total - right,
      cells: [id, "見本 太郎", "従量電灯B", ...figures, total.toLocaleString("en")],
    };
  }
}

export const csvOf = (rows) =>
  rows.map((cells) => `${cells.map((cell) => (/[,\n]/.test(cell) ? `"${cell}"` : cell)).join(",")}\r\n`).join("");
