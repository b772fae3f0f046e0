// `denkidai bill` and `denkidai adjustment` from flags.
import type { Engine } from "../engine.js";
import type { Adjustment, AdjustmentRequest } from "../types/adjustment.js";
import type { AdjustmentSource, Bill, BillRequest, Prices } from "../types/bill.js";
import type { Label, Line, PlanId } from "../types/common.js";
import { type Arguments, type Fields, put, Refusal, tidied } from "./arguments.js";
import { assumptionLines, type Command, type Say } from "./command.js";
import { grouped, table } from "./terminal.js";
import { USAGE_FIELDS, USAGE_SWITCHES, usageFromFiles } from "./usage.js";

const PLAN_AND_PRICES: Fields = {
  tariff: ["text", "tariff"],
  plan: ["text", "plan"],
  crude: ["number", "prices.fuel.crude"],
  lng: ["number", "prices.fuel.lng"],
  coal: ["number", "prices.fuel.coal"],
  "market-average": ["number", "prices.marketAverage"],
  relief: ["number", "prices.relief"],
};

const BILL_FIELDS: Fields = {
  ...PLAN_AND_PRICES,
  from: ["date", "period.from"],
  to: ["date", "period.to"],
  "cycle-from": ["date", "period.cycle.from"],
  "cycle-to": ["date", "period.cycle.to"],
  "billing-month": ["month", "period.billingMonth"],
  amperes: ["number", "contract.amperes"],
  kva: ["number", "contract.kva"],
  kw: ["number", "contract.kw"],
  voltage: ["number", "contract.voltage"],
  "levy-exemption": ["number", "contract.levyExemption"],
  "export-price": ["number", "contract.exportPrice"],
  kwh: ["number", "usage.kwh"],
  "export-kwh": ["number", "usage.exportKwh"],
  "max-demand": ["number", "usage.maxDemandKw"],
  "power-factor": ["number", "usage.powerFactor"],
  levy: ["number", "prices.levy"],
  "adjustment-unit": ["number", "prices.adjustmentUnit"],
  "adjustment-first-block": ["number", "prices.adjustmentFirstBlock"],
};

const UNITS: Partial<Record<string, Label>> = {
  day: { ja: "日", en: "days" },
  hour: { ja: "時間", en: "hours" },
  item: { ja: "件", en: "items" },
  "10A": { ja: "(10A単位)", en: "(10 A each)" },
  yen: { ja: "円", en: "yen" },
  "yen/kl": { ja: "円/kl", en: "yen/kl" },
  "yen/kWh": { ja: "円/kWh", en: "yen/kWh" },
};

const SOURCES: Record<AdjustmentSource, Label> = {
  request: { ja: "指定された値による", en: "from the figures given" },
  published: { ja: "公表された単価", en: "as published" },
  formula: { ja: "算定式による", en: "by the formula" },
  "carried-forward": { ja: "直近の値を据え置いた見込み", en: "carried forward from the latest known month" },
  none: { ja: "このプランに調整はありません", en: "the plan has no adjustment" },
};

const withUnit = (value: string | number, unit: string, say: Say): string =>
  `${grouped(value)} ${say(UNITS[unit] ?? { ja: unit, en: unit })}`;

/** The figures of a repeatable flag whose values are `ID=N`, by id. */
function figuresById(args: Arguments, flag: string, example: string): [string, string][] {
  const entries = args.all(flag).map((text) => /^([^=＝]+)[=＝](.*)$/.exec(text));
  const ids = new Set(entries.map((entry) => entry?.[1]));
  if (ids.has(undefined) || ids.size < entries.length) {
    throw new Refusal({
      ja: `--${flag} は --${flag} ${example} のように、IDごとに1回ずつ指定してください。`,
      en: `Give --${flag} once for each id, as in --${flag} ${example}.`,
    });
  }
  return entries.map((entry) => [entry?.[1] ?? "", tidied(flag, entry?.[2] ?? "", "number")]);
}

function charges(args: Arguments): Prices["charges"] {
  const prices = figuresById(args, "charge", "capacity=1.10");
  const amounts = figuresById(args, "charge-amount", "capacity=286");
  const [twice] = amounts.find(([id]) => prices.some(([other]) => other === id)) ?? [];
  if (twice) {
    throw new Refusal({
      ja: `${twice} は --charge と --charge-amount のどちらか一方で指定してください。`,
      en: `Give ${twice} with only one of --charge and --charge-amount.`,
    });
  }
  return { ...Object.fromEntries(prices), ...Object.fromEntries(amounts.map(([id, amount]) => [id, { amount }])) };
}

function billRequest(args: Arguments): BillRequest {
  const request = args.request(BILL_FIELDS);
  const pastDemand = args.all("past-demand").map((text) => tidied("past-demand", text, "number"));
  if (pastDemand.length) put(request, "usage.pastDemandKw", pastDemand);
  if (args.has("band")) put(request, "usage.bands", Object.fromEntries(figuresById(args, "band", "night=120")));
  if (args.has("charge") || args.has("charge-amount")) put(request, "prices.charges", charges(args));
  if (args.has("option")) put(request, "contract.options", args.all("option"));
  if (args.has("strict")) request.strict = true;
  return request as unknown as BillRequest;
}

function title(engine: Engine, id: PlanId, say: Say): string {
  const [tariff] = engine.tariffs({ tariff: id.tariff }).tariffs;
  const plan = tariff?.plans.find((known) => known.id === id.plan);
  return tariff && plan ? `${say(tariff.name)}  ${say(plan.name)}` : `${id.tariff}  ${id.plan}`;
}

function lineRow(line: Line, say: Say): string[] {
  const days = line.days ? ` (${line.days.from} - ${line.days.to})` : "";
  const priced = line.unit || line.quantity !== "1" || line.factors.length > 0;
  const quantity = line.unit || line.quantity !== "1" ? [withUnit(line.quantity, line.unit, say).trimEnd()] : [];
  const terms = [...quantity, grouped(line.unitPrice), ...line.factors.map(({ value }) => value)];
  return [say(line.label) + days, priced ? terms.join(" x ") : "", grouped(line.amount), line.clause];
}

/** The total, and what stands beside it: its range, energy sold and points. */
function totalRows({ total, tax, range, export: sold, net, rewards = [] }: Bill, say: Say): string[][] {
  const name = range ? { ja: "ご請求予定額 (概算)", en: "Total (estimate)" } : { ja: "ご請求予定額", en: "Total" };
  const rows = [
    [say(name), range ? `${grouped(range.low)} - ${grouped(range.high)}` : "", grouped(total)],
    [say({ ja: "(うち消費税等相当額)", en: "(consumption tax included)" }), "", grouped(tax)],
  ];
  if (sold && net !== undefined) {
    rows.push(
      [say({ ja: "売電額", en: "Energy sold" }), withUnit(sold.kwh, "kWh", say), grouped(sold.amount)],
      [say({ ja: "差引 (ご請求予定額 - 売電額)", en: "Net (total less energy sold)" }), "", grouped(net)],
    );
  }
  const apart = say({ ja: "料金とは別", en: "apart from the bill" });
  return [...rows, ...rewards.map(({ label, points }) => [`${say(label)} (${apart})`, `${grouped(points)} pt`])];
}

function billLines(bill: Bill, say: Say): string[] {
  const facts: [Label, string | number | undefined, string][] = [
    [{ ja: "ご使用量", en: "Usage" }, bill.kwh, "kWh"],
    [{ ja: "契約電力", en: "Contract power" }, bill.contractKw, "kW"],
    [{ ja: "最大需要電力", en: "Maximum demand" }, bill.maxDemandKw, "kW"],
    [{ ja: "力率", en: "Power factor" }, bill.powerFactor, "%"],
  ];
  const [year, month] = bill.billingMonth.split("-");
  const billed = say({ ja: `${year}年${Number(month)}月分`, en: `bill of ${bill.billingMonth}` });
  const head = [
    [say({ ja: "ご使用期間", en: "Period" }), `${bill.period.from} - ${bill.period.to} (${billed})`],
    ...facts.flatMap(([label, value, unit]) => (value === undefined ? [] : [[say(label), withUnit(value, unit, say)]])),
    [
      say({ ja: "調整単価", en: "Net unit price" }),
      `${withUnit(bill.adjustmentUnit, "yen/kWh", say)} (${say(SOURCES[bill.adjustmentSource])})`,
    ],
  ];
  const body = [
    say({ ja: "内訳|計算|金額 (円)|根拠", en: "Item|Arithmetic|Yen|Clause" }).split("|"),
    [],
    ...bill.lines.map((line) => lineRow(line, say)),
    [],
    ...totalRows(bill, say),
  ];
  const hint = {
    ja: "検針票の調整単価を --adjustment-unit で指定すると、その単価で計算します。",
    en: "--adjustment-unit takes the unit price printed on the bill in place of the estimate.",
  };
  const estimate = bill.range && bill.adjustmentSource !== "request" ? ["", say(hint)] : [];
  return [...table(head, "ll"), "", ...table(body, "lrrl"), ...estimate, ...assumptionLines(bill.assumptions, say)];
}

function adjustmentLines(adjustment: Adjustment, say: Say): string[] {
  const steps = adjustment.steps.flatMap((step) => [
    `${say(step.label)}: ${withUnit(step.value, step.unit, say)}  ${step.clause}`,
    ...(step.formula ? [`    ${step.formula}`] : []),
  ]);
  const net = `${say({ ja: "調整単価", en: "Net unit price" })} (${adjustment.billingMonth})`;
  const unit = withUnit(adjustment.unit, "yen/kWh", say);
  const { source, published, unitRange } = adjustment;
  const facts = [
    `${net}: ${unit} (${say(SOURCES[source])})`,
    unitRange && `${say({ ja: "見込みの幅", en: "Range" })}: ${unitRange.low} .. ${unitRange.high}`,
    published &&
      `${say({ ja: "出典", en: "Source" })}: ${say(published.source)} (${published.billingMonth}, ${published.basis})`,
  ];
  return [...facts.filter((fact) => fact !== undefined), "", ...steps, ...assumptionLines(adjustment.assumptions, say)];
}

export const bill: Command = {
  fields: BILL_FIELDS,
  otherFlags: ["band", "charge", "charge-amount", "option", "past-demand", "strict", "usage-file", "fill"].concat(
    Object.keys(USAGE_FIELDS),
    USAGE_SWITCHES,
  ),
  async run(engine, args) {
    const request = billRequest(args);
    const read = args.has("usage-file") ? await usageFromFiles(engine, args, request) : undefined;
    const result = engine.bill(read?.request ?? request);
    result.assumptions.unshift(...(read?.assumptions ?? []));
    return { result, lines: (say) => [title(engine, request, say), ...billLines(result, say)] };
  },
};

export const adjustment: Command = {
  fields: { ...PLAN_AND_PRICES, "billing-month": ["month", "billingMonth"] },
  otherFlags: ["strict"],
  run(engine, args) {
    const request = { ...args.request(this.fields), strict: args.has("strict") } as unknown as AdjustmentRequest;
    const result = engine.adjustment(request);
    return { result, lines: (say) => [title(engine, request, say), ...adjustmentLines(result, say)] };
  },
};
