// A known year of usage, and a part of it written as a file through a seeded mix of layouts, units and headings.
import { ENCODINGS, workbook } from "../usage-writers.mjs";
import { addDays, randomSource } from "./random.mjs";

const FIRST_DAY = "2026-01-01";
const SERIAL_OF_FIRST_DAY = 46_023;
const MONTH_STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAY = 1440;
const pad = (number) => String(number).padStart(2, "0");
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** What panels give at a minute of the year, as a share of their peak. */
const sun = (minute) => Math.max(0, Math.cos((((minute % DAY) - 720) / DAY) * 2.2 * Math.PI));

/** Gives the Wh that a home or a business bought between two minutes of the year, which are multiples of 10. */
function yearOf(random) {
  const business = random.chance(0.25);
  const watts = business ? random.int(8_000, 400_000) : random.int(200, 1_800);
  const [panels, salt] = [!business && random.chance(0.2), random.int(1, 1000)];
  const noise = (index) => 0.6 + 0.8 * (Math.abs(Math.sin(index * 12.9898 + salt) * 43_758.5453) % 1);
  const seasonal = (day) => (1 + 0.3 * Math.cos((day / 365) * 4 * Math.PI)) * (0.75 + noise(day) / 4);
  const ofTenMinutes = (minute) => {
    const hour = (minute % DAY) / 60;
    const busy = business ? hour >= 8 && hour < 18 : (hour >= 6 && hour < 9) || hour >= 17;
    const load = seasonal(Math.floor(minute / DAY)) * (busy ? 1.5 : 0.7) * noise(Math.floor(minute / 30));
    return Math.round((Math.max(0, load - (panels ? 2 * sun(minute) : 0)) * watts) / 6);
  };
  // Whole days are not summed from their slots, which keeps a file of months quick to make.
  const ofDay = (minute) => Math.round(seasonal(minute / DAY) * watts * 24);
  return (from, to) => {
    const [step, of] = to - from >= DAY ? [DAY, ofDay] : [10, ofTenMinutes];
    return sum(Array.from({ length: (to - from) / step }, (_, index) => of(from + index * step)));
  };
}

const HEADINGS = {
  amounts: ["使用量", "ご使用量", "使用電力量", "買電量", "電力量", "Consumption", "Usage", "Import", "Grid", "Energy"],
  counter: ["積算電力量", "指示数", "正方向積算値", "Meter reading", "Cumulative energy", "Import", "Energy", "電力量"],
  today: ["本日の積算", "当日買電量", "import_today", "Energy today", "Energy", "電力量"],
  power: ["平均電力", "デマンド", "Power", "Demand", "Grid power", "買電"],
};
const PLAIN_HEADINGS = ["value", "値", "state", "Main"];
const TIME_HEADINGS = ["日時", "計測日時", "Time", "timestamp", "Date/Time", "Statistical Period"];

/** Each gives a cell from the row's Wh, its minute and its length in minutes. */
const LOOK_ALIKES = {
  "電気料金(円)": (wh) => Math.round(wh * 0.031),
  Cost: (wh) => Math.round(wh * 3.1) / 100,
  "前年使用量(kWh)": (wh) => Math.round(wh * 1.1) / 1000,
  "気温(℃)": (_, minute) => 10 + Math.round(sun(minute) * 90) / 10,
  "CO2排出量(kg)": (wh) => Math.round(wh * 0.44) / 1000,
  "売電量(kWh)": (_, minute, length) => Math.round(sun(minute + 30) * length * 20) / 1000,
  "Energy Produced (Wh)": (_, minute, length) => Math.round(sun(minute + 30) * length * 50),
  "Loss Due to Export Limitation (kWh)": () => 0,
  "Battery Charge Energy (kWh)": (wh) => Math.round(wh / 7) / 1000,
  "エアコン(kWh)": (wh) => Math.round(wh / 3) / 1000,
  "EV consumption (kWh)": (wh) => Math.round(wh / 4) / 1000,
  "書斎 消費電力量(kWh)": (wh) => Math.round(wh / 5) / 1000,
  "Garage usage (kWh)": (wh) => Math.round(wh / 6) / 1000,
  "Average daily usage (kWh)": (wh, _, length) => Math.round((wh * DAY) / length / 30) / 1000,
  "ガス使用量(m3)": (wh) => Math.round(wh / 90) / 100,
  "Unit rate": () => 29.8,
  一括受電割引率: () => 0.08,
  "Consumption type": () => "flat",
  使用量区分: () => "実績",
  "Voltage (V)": (wh) => 100 + (wh % 5),
};

/** The minutes at which the values start, and at which the last one ends. */
function marksOf(random, length) {
  if (length === "month") return MONTH_STARTS.slice(random.int(0, 4), random.int(8, 13)).map((day) => day * DAY);
  const days = length === DAY ? random.int(3, 45) : random.int(1, { 10: 1, 30: 2, 60: 3 }[length]);
  const first = random.int(0, 364 - days) * DAY;
  return random.list((days * DAY) / length + 1, (index) => first + index * length);
}

/** Rows of `{minute, value, wh}`, in Wh or W, and the Wh that they hold. */
function seriesOf(random, { kind, length, solar }) {
  const bought = solar ? (from, to) => Math.round(sun((from + to) / 2) * (to - from) * 60) : yearOf(random);
  const marks = marksOf(random, length);
  const amounts = marks.slice(1).map((end, index) => bought(marks[index], end));
  const ends = kind === "today" || (length < DAY && random.chance(0.3));
  if (kind !== "counter") {
    let today = 0;
    const rows = amounts.map((wh, index) => {
      today = (marks[index] % DAY === 0 ? 0 : today) + wh;
      const value = { amounts: wh, power: (wh * 60) / length, today }[kind];
      return { minute: marks[index + Number(ends)], value, wh };
    });
    return { rows, wh: sum(amounts) };
  }
  const step = random.pick([1, 1, 10, 100, 1000]);
  let reading = Math.round((sum(amounts) / (marks.at(-1) - marks[0])) * DAY * random.int(300, 3000));
  const rows = marks.map((minute, index) => {
    reading += amounts[index - 1] ?? 0;
    return { minute, value: reading - (reading % step), wh: amounts[index - 1] ?? 0 };
  });
  // A logger that writes whenever the reading changes misses the marks.
  for (const row of length <= 30 && random.chance(0.2) ? rows.slice(1, -1) : []) row.minute += random.int(3, 9);
  return { rows, wh: rows.at(-1).value - rows[0].value };
}

const dateOf = (minute) => addDays(FIRST_DAY, Math.floor(minute / DAY));
const clockOf = (minute) => `${pad(Math.floor((minute % DAY) / 60))}:${pad(minute % 60)}`;

/** The headings of the time, and a function that gives a row's cells for them. */
function timesOf(random, { length, book }) {
  const serial = (minute) => SERIAL_OF_FIRST_DAY - (book?.from1904 ? 1462 : 0) + minute / DAY;
  const utc = (minute) => new Date(Date.parse(`${FIRST_DAY}T00:00+09:00`) + minute * 60_000).toISOString();
  const japanese = (minute) => dateOf(minute).replace(/(\d+)-0?(\d+)-0?(\d+)/, "$1年$2月$3日");
  const one = (headings, cell) => [[random.pick(headings)], (minute) => [cell(minute)]];
  const inBook = (...styles) => (book ? styles : []);
  if (length === "month") {
    const suffix = random.pick(["", "分"]);
    return random.pick([
      one(["年月", "請求月"], (minute) => japanese(minute).replace("1日", suffix)),
      one(["Month"], (minute) => dateOf(minute).slice(0, 7)),
      [["year", "month"], (minute) => dateOf(minute).split("-", 2).map(Number)],
      ...inBook(one(["年月", "Month"], (minute) => ({ serial: serial(minute) }))),
    ]);
  }
  const stamped = length === DAY ? random.pick([0, 60, 540, 1439]) : 0;
  const clock = (minute) => ({
    serial: ((minute % DAY) + (book?.daysInClock ? minute - (minute % DAY) : 0)) / DAY,
    format: "h:mm",
  });
  return random.pick([
    one(TIME_HEADINGS, (minute) => `${dateOf(minute)} ${clockOf(minute + stamped)}`),
    one(TIME_HEADINGS, (minute) => utc(minute + stamped)),
    length === DAY
      ? one(["日付", "Date"], japanese)
      : [["日付", "時刻"], (minute) => [japanese(minute), clockOf(minute)]],
    ...inBook(
      one(TIME_HEADINGS, serial),
      one(TIME_HEADINGS, (minute) => ({ serial: serial(minute) })),
    ),
    ...(length < DAY
      ? inBook([["Date", "Time"], (minute) => [{ serial: Math.floor(serial(minute)) }, clock(minute)]])
      : []),
  ]);
}

/** Whole days of amounts as a grid: a day in each row, or in each column under rows of the year and the month. */
function gridOf(random, rows, length, cell) {
  const perDay = DAY / length;
  const days = random.list(rows.length / perDay, (day) => rows.slice(day * perDay, (day + 1) * perDay));
  const ranges = random.list(perDay, (slot) => `${clockOf(slot * length)}-${clockOf((slot + 1) * length)}`);
  if (days.length < 3 || random.chance(0.3)) {
    return [["日付", ...ranges], ...days.map((day) => [dateOf(day[0].minute), ...day.map(cell)])];
  }
  const field = (index) => days.map((day) => Number(dateOf(day[0].minute).split("-")[index]));
  const merged = (numbers, mark) =>
    numbers.map((number, index) => (number === numbers[index - 1] ? "" : number + mark));
  return [
    ["年", ...merged(field(0), "年")],
    ["月", ...merged(field(1), "月")],
    ["日", ...field(2)],
    ...ranges.map((range, slot) => [range, ...days.map((day) => cell(day[slot]))]),
  ];
}

/** The second half of the rows beside the first, as a long table is printed. */
function inTwoStrips([headings, ...rows]) {
  const half = rows.length / 2;
  return [[...headings, ...headings], ...rows.slice(0, half).map((row, index) => [...row, ...rows[half + index]])];
}

function savedAs(random, table, { book, json }) {
  if (book) return workbook({ Sheet1: table }, book);
  if (json) {
    const records = table.slice(1).map((row) => Object.fromEntries(row.map((cell, index) => [table[0][index], cell])));
    return Buffer.from(JSON.stringify({ data: records }));
  }
  const separator = random.pick([",", ",", "\t", ";"]);
  const text = table.map((row) => row.join(separator)).join(random.pick(["\n", "\r\n"]));
  return random.pick(Object.values(ENCODINGS))(text);
}

/**
 * `kwh` is the energy bought that the file holds, or undefined for a file of generation alone. `answers` has the true
 * answer to each question that the reader may ask.
 */
export function usageFileOf(seed) {
  const random = randomSource(Math.imul(seed, 0x9e3779b1) ^ (seed >>> 3));
  const length = random.pick([10, 30, 30, 30, 60, 60, 60, DAY, DAY, "month"]);
  const slots = length < DAY;
  const solar = slots && random.chance(0.05);
  const kinds = slots ? ["amounts", "amounts", "counter", "power", "today"] : ["amounts", "amounts", "counter"];
  const kind = solar ? "amounts" : random.pick(kinds);
  const book = random.maybe(0.25, () => ({
    from1904: random.chance(0.3),
    folder: random.pick(["xl/", "xl/", "", "book/parts/"]),
    cachedCopies: random.chance(0.3),
    daysInClock: random.chance(0.5),
  }));
  const grid = kind === "amounts" && slots && length >= 30 && random.chance(0.25);
  const json = !book && !grid && random.chance(0.12);
  const unit = random.pick(kind === "power" ? ["kW", "W"] : ["kWh", "kWh", "Wh"]);
  // Nothing tells kW from kWh where neither is written, so power always has its unit.
  const unitIn = random.pick([
    ...["heading", "heading", "heading", "cells"],
    ...(json ? [] : ["title"]),
    ...(kind === "power" ? [] : ["nowhere"]),
  ]);
  const { rows, wh } = seriesOf(random, { kind, length, solar });
  const names = solar ? ["Energy Produced", "発電量", "Yield", "Energy", "電力量", "value"] : HEADINGS[kind];
  const name = random.pick(random.chance(0.15) ? PLAIN_HEADINGS : names);
  const heading = unitIn === "heading" ? `${name}${random.pick([`(${unit})`, ` [${unit}]`, `_${unit}`])}` : name;
  const cell = ({ value }) => {
    const number = unit.startsWith("k") ? value / 1000 : value;
    if (unitIn !== "cells") return number;
    return book ? { serial: number, format: `0.0&quot; ${unit}&quot;` } : `${number} ${unit}`;
  };
  const title = unitIn === "title" ? [[random.pick([`単位：${unit}`, `Unit: ${unit}`])]] : [];
  const answers = { unit, cumulative: kind === "counter" || kind === "today", totals: !slots, bought: !solar };
  let table;
  if (grid) {
    const starts = rows.map((row) => ({ ...row, minute: row.minute - (rows[0].minute % DAY) }));
    table = [[heading], ...gridOf(random, starts, length, cell)];
  } else {
    const [timeHeadings, timeCells] = timesOf(random, { length, book });
    const others = random.list(solar ? 0 : random.int(0, 3), () => random.pick(Object.keys(LOOK_ALIKES)));
    const columns = [...new Set(others)];
    columns.splice(random.int(0, columns.length), 0, heading);
    answers.column = timeHeadings.length + columns.indexOf(heading) + 1;
    const cellOf = (row, column) =>
      column === heading ? cell(row) : LOOK_ALIKES[column](row.wh, row.minute, slots ? length : DAY);
    const body = rows.map((row) => [...timeCells(row.minute), ...columns.map((column) => cellOf(row, column))]);
    table = [[...timeHeadings, ...columns], ...(random.chance(0.2) ? body.reverse() : body)];
    if (!json && body.length % 2 === 0 && body.length > 8 && random.chance(0.05)) table = inTwoStrips(table);
  }
  table = [...title, ...table];
  const file = { name: "usage", bytes: savedAs(random, table, { book, json }) };
  return { file, kwh: solar ? undefined : String(wh / 1000), answers, table };
}
