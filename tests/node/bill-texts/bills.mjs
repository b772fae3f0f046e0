// Invented bills on the bundled plans, and the ways in which a bill can spell its figures.
import { addMonths } from "denkidai/core";
import { addDays } from "../generate/random.mjs";

export const TODAY = "2026-12-25";
const LINE_NAMES = {
  basic: ["基本料金"],
  minimum: ["最低料金"],
  adjustment: ["燃料費調整額", "燃料費等調整額", "燃料費調整"],
  relief: ["電気・ガス料金支援", "政府の支援による値引き", "国の値引き"],
  levy: ["再エネ発電賦課金", "再生可能エネルギー発電促進賦課金", "再エネ賦課金"],
};

export const householdPlans = (engine) =>
  engine
    .tariffs()
    .tariffs.flatMap((tariff) => tariff.plans.map((plan) => ({ tariff, plan })))
    .filter(({ plan }) => plan.priced && plan.voltageClass === "low" && plan.pricesKnownUntil >= TODAY)
    .filter(({ plan }) => !plan.needs.some(({ field }) => /intervals|equipment/.test(field)));

function contractOf(random, plan) {
  const need = plan.needs.find(({ field, level }) => level !== "further" && /^contract\.(amperes|kva|kw)$/.test(field));
  if (!need) return { contract: {}, size: "" };
  const key = need.field.slice("contract.".length);
  const value = Number(need.choices ? random.pick(need.choices).value : random.int(6, 14));
  return { contract: { [key]: value }, size: value + { amperes: "A", kva: "kVA", kw: "kW" }[key] };
}

function printedLines(random, bill) {
  const name = (kind) => random.pick(LINE_NAMES[kind]);
  const sum = (lines) => lines.reduce((sofar, { amount }) => sofar + Math.round(amount * 100), 0) / 100;
  const group = (id) => bill.lines.filter((line) => line.group === id);
  const energyName = random.pick([(n) => `${n}段料金`, (n) => `電力量料金（第${n}段階）`, (n) => `従量料金 ${n}段目`]);
  const row = (label, { amount, quantity, unitPrice, unit }) => ({
    label,
    amount: Number(amount),
    ...(unit === "kWh" && { kwh: Number(quantity), price: Number(unitPrice) }),
  });
  const merged = (label, lines) =>
    lines.length === 0 ? [] : [lines.length === 1 ? row(label, lines[0]) : { label, amount: sum(lines) }];
  const isAdjustment = ({ id }) => /^(fuel|island|market|adjustment|relief)/.test(id);
  const adjustments = group("adjustment").filter(isAdjustment);
  const relief = random.chance(0.4) ? adjustments.filter(({ id }) => id.startsWith("relief")) : [];
  const own = (line) => row(line.label.ja, line);
  return [
    ...group("basic").map((line) =>
      /^(basic|minimum-charge)$/.test(line.id) ? row(name(line.id === "basic" ? "basic" : "minimum"), line) : own(line),
    ),
    ...group("energy").map((line, i) => (line.id.includes("block") ? row(energyName(i + 1), line) : own(line))),
    ...merged(
      name("adjustment"),
      adjustments.filter((line) => !relief.includes(line)),
    ),
    ...merged(name("relief"), relief),
    ...[...group("adjustment").filter((line) => !isAdjustment(line)), ...group("discount"), ...group("fee")].map(own),
    ...merged(name("levy"), group("levy")),
  ];
}

/** A bill that the engine computes, with the bill of the month before. Undefined where the plan has no such month. */
export function inventBill(random, engine, { tariff, plan }) {
  const month = addMonths("2026-12", -random.pick([0, 0, 1, 2, 3, 4, 5, 7]));
  const day = String(random.int(2, 22)).padStart(2, "0");
  const period = { from: `${addMonths(month, -1)}-${day}`, to: addDays(`${month}-${day}`, -1) };
  const { contract, size } = contractOf(random, plan);
  const choices = plan.needs.find(({ field }) => field === "usage.bands")?.choices ?? [];
  const bands = choices.map(({ value, label }) => ({
    id: value,
    name: label.ja.split("（")[0],
    kwh: random.int(40, 420),
  }));
  const usage = bands.length
    ? { bands: Object.fromEntries(bands.map(({ id, kwh }) => [id, kwh])) }
    : { kwh: random.int(60, random.pick([400, 700, 1400])) };
  const options = plan.needs.find(({ field }) => field === "contract.options")?.choices ?? [];
  contract.options = options
    .filter(({ value }) => value === "direct-debit" && random.chance(0.5))
    .map(({ value }) => value);
  const request = { tariff: tariff.id, plan: plan.id, period, contract, usage };
  const attempt = (changes) => JSON.parse(engine.callJson("bill", { ...request, ...changes })).result;
  let bill = attempt();
  const onFile = Boolean(bill && !bill.range);
  if (!onFile) bill = attempt({ prices: { adjustmentUnit: random.int(-900, 400) / 100 } });
  if (!bill || bill.range || bill.incomplete) return undefined;
  const earlier = { from: `${addMonths(month, -2)}-${day}`, to: addDays(period.from, -1) };
  const before = (!bands.length && attempt({ period: earlier, usage: { kwh: bill.kwh + random.int(3, 50) } })) || {
    kwh: bill.kwh + 17,
    total: bill.total + 611,
  };
  return {
    ...{ tariff: tariff.id, plan: plan.id, company: tariff.company.ja, planName: plan.name.ja, area: plan.area },
    ...{ month, period, size, bands, kwh: bill.kwh, total: bill.total, tax: bill.tax },
    unit: Number(bill.adjustmentUnit),
    // It can be worked out without its lines and its dates.
    plain:
      onFile && contract.options.length === 0 && !bill.lines.some(({ days, label }) => days || /季/.test(label.ja)),
    lines: printedLines(random, bill),
    before: { month: addMonths(month, -1), period: earlier, kwh: before.kwh, total: before.total },
    lastYearKwh: Math.round(bill.kwh * 0.9),
    meter: random.int(1000, 60000),
  };
}

const AREAS = "hokkaido tohoku tokyo chubu hokuriku kansai chugoku shikoku kyushu okinawa".split(" ");

/** One company's habits: how it writes yen, a minus, a month and a period. */
export function spelling(random) {
  const minus = random.pick(["-", "▲", "△", "−", "‐"]);
  const grouped = (value, places) =>
    Math.abs(value).toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: places });
  const sign = (value) => (value < 0 ? minus : "");
  const form = random.pick(["sen", "point", "sign", "bare"]);
  const yen = (value, places = Number.isInteger(value) ? 0 : 2) => {
    const digits = grouped(value, places);
    if (form === "sen") return sign(value) + (places ? `${digits.replace(".", "円")}銭` : `${digits}円`);
    return sign(value) + (form === "sign" ? `¥${digits}` : form === "bare" && places ? digits : `${digits}円`);
  };
  const parts = (date) => date.split("-").map(Number);
  const [month, day] = random.pick([
    [(y, m) => `${y}年${m}月分`, (y, m, d) => `${m}月${d}日`],
    [(y, m) => `${y}年${String(m).padStart(2, "0")}月`, (y, m, d) => `${y}年${m}月${d}日`],
    [(y, m) => `令和${y - 2018}年${m}月分`, (y, m, d) => `令和${y - 2018}年${m}月${d}日`],
    [(y, m) => `R${y - 2018}.${m}月分`, (y, m, d) => `R${y - 2018}.${m}.${d}`],
    [(y, m) => `${y}/${String(m).padStart(2, "0")}`, (y, m, d) => `${y}/${m}/${d}`],
    [(y, m) => `${m}月分`, (y, m, d) => `${m}/${d}`],
    [(y, m) => `${y - 2018}年 ${m}月分`, (y, m, d) => `${m}月 ${d}日`],
  ]);
  const join = random.pick(["～", " ～ ", "〜", " - ", "から"]);
  return {
    yen,
    number: (value, places = 0) => sign(value) + grouped(value, places),
    month: (text) => month(...parts(text)),
    day: (text) => day(...parts(text)),
    period: ({ from, to }) => day(...parts(from)) + join + day(...parts(to)),
    point: (area) => `${String(AREAS.indexOf(area) + 1).padStart(2, "0")}-0011-2233-4455-6677-8899`,
  };
}

const OCR_SLIPS = [
  [/,/g, "."],
  [/[▲△]/g, "合"],
  [/[～〜]/g, ""],
  [/賦/g, "婚"],
  [/銭/g, ""],
  [/力/g, "カ"],
  [/kWh/g, "kWn"],
];

/** What copying and OCR do to a text without changing a digit. */
export function withNoise(random, text) {
  const kind = random.pick(["none", "none", "wide", "ocr", "ocr", "spaced", "radicals"]);
  if (kind === "wide") return text.replace(/[!-~]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0));
  if (kind === "spaced") return text.replace(/(?<=[ぁ-龥])(?=[ぁ-龥])/g, " ").replaceAll("\n", "\r\n\r\n");
  if (kind === "radicals") return text.replace(/[月用金日]/g, (c) => "⽉⽤⾦⽇"["月用金日".indexOf(c)]);
  if (kind === "none") return text;
  return OCR_SLIPS.reduce((sofar, [from, to]) => sofar.replace(from, (c) => (random.chance(0.5) ? to : c)), text);
}

/** One digit misread. */
export function withWrongDigit(random, text) {
  const { index } = random.pick([...text.matchAll(/\d/g)]);
  return text.slice(0, index) + ((Number(text[index]) + random.int(1, 9)) % 10) + text.slice(index + 1);
}
