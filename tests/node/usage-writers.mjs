// Writes half-hours as usage files: every layout, in the ways that people and programs save them.
import { strToU8, zipSync } from "fflate";
import { addDays } from "./generate/random.mjs";

const pad = (number) => String(number).padStart(2, "0");
const weekday = (date) => "日月火水木金土"[new Date(date).getUTCDay()];
const fields = (date) => date.split("-").map(Number);
const fullWidth = (text) => text.replace(/[\d./:]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));
const sum = (values) => values.reduce((total, value) => total + (value ?? 0), 0);
const SLOTS = Array.from({ length: 48 }, (_, slot) => slot);

const DATE_STYLES = [
  (date) => date,
  (date) => date.replaceAll("-", "/"),
  (date) => date.replaceAll("-", ""),
  (date) => fields(date).join("/"),
  (date) => `${fields(date).join("/")}(${weekday(date)})`,
  (date, [y, m, d] = fields(date)) => `${y}年${m}月${d}日（${weekday(date)}）`,
  (date, [y, m, d] = fields(date)) => `令和${y - 2018}年${m}月${d}日`,
  (date, [y, m, d] = fields(date)) => `R${y - 2018}.${m}.${d}`,
];
const CLOCK_STYLES = [
  (slot) => `${slot >> 1}:${pad((slot % 2) * 30)}`,
  (slot) => `${pad(slot >> 1)}:${pad((slot % 2) * 30)}`,
  (slot) => `${pad(slot >> 1)}:${pad((slot % 2) * 30)}:00`,
  (slot) => `${slot >> 1}時${pad((slot % 2) * 30)}分`,
];
const UNITS = [
  { name: "kWh", of: (wh) => wh / 1000 },
  { name: "Wh", of: (wh) => wh },
  { name: "kW", of: (wh) => wh / 500 },
];

/** One way of writing dates, times and numbers. */
export function styleOf(random) {
  const [unit, gap, clock] = [random.pick(UNITS), random.pick(["", "-", "---", "欠測"]), random.pick(CLOCK_STYLES)];
  const [grouped, wave] = [random.chance(0.5), random.pick(["～", "〜", "~"])];
  const range = (slot) => clock(slot) + wave + clock(slot + 1);
  return {
    date: random.pick(DATE_STYLES),
    clock,
    range,
    slotLabel: random.pick([clock, (slot) => clock(slot + 1), range]),
    heading: `使用量(${unit.name})`,
    value: (wh) => (wh === null ? gap : unit.of(wh).toLocaleString("en", { useGrouping: grouped })),
  };
}

const eachSlot = (days, row) => days.flatMap(({ date, wh }) => wh.map((value, slot) => row(date, slot, value)));
const instant = (date, slot) => new Date(Date.parse(`${date}T00:00+09:00`) + slot * 1_800_000);

/** Each takes `[{date, wh}]`, days of one month, and gives `{top, rows, foot}`; `rows` may come in any order. */
export const LAYOUTS = {
  "date and time apart": (days, s) => ({
    top: [["日付", "時刻", s.heading]],
    rows: eachSlot(days, (date, slot, wh) => [s.date(date), s.slotLabel(slot), s.value(wh)]),
    foot: [["合計", "", s.value(sum(days.flatMap((day) => day.wh)))]],
  }),
  "ten columns": (days, s) => ({
    top: [["お客さま番号", "ご契約名義", "年月日", "曜日", "契約メニュー", s.heading, "売電量"]],
    rows: eachSlot(days, (date, slot, wh) => [
      ...["0312345678901", "見本太郎", `${s.date(date)} ${s.slotLabel(slot)}`, weekday(date)],
      ...["従量電灯B", s.value(wh), "0.5"],
    ]),
  }),
  "ends at the next midnight": (days, s) => ({
    top: [[s.heading, "日時"]],
    rows: eachSlot(days, (date, slot, wh) => [
      s.value(wh),
      `${s.date(addDays(date, slot === 47 ? 1 : 0))} ${s.clock((slot + 1) % 48)}`,
    ]),
  }),
  "slot numbers": (days, s) => ({
    top: [["年月日", "コマ", s.heading]],
    rows: eachSlot(days, (date, slot, wh) => [s.date(date), String(slot + 1), s.value(wh)]),
  }),
  UTC: (days, s) => ({
    top: [["time", s.heading]],
    rows: eachSlot(days, (date, slot, wh) => [instant(date, slot).toISOString(), s.value(wh)]),
  }),
  "a day a row": (days, s) => ({
    top: [[s.heading], ["年月日", "お客様番号", "ご契約名義", ...SLOTS.map(s.slotLabel), "合計"]],
    rows: days.map(({ date, wh }) => [s.date(date), "0312345678901", "見本太郎", ...[...wh, sum(wh)].map(s.value)]),
  }),
  "a day a row, no headings": (days, s) => ({
    top: [[s.heading]],
    rows: days.map(({ date, wh }) => [s.date(date), ...wh.map(s.value)]),
  }),
  "no year": (days, s) => ({
    top: [
      ["お客さま番号：0312345678901", "ニックネーム：見本太郎"],
      [`対象期間：${s.date(days[0].date)} ～ ${s.date(days.at(-1).date)}`],
      ["", s.heading],
      ["", ...SLOTS.map(s.range)],
      ["期間合計", ...SLOTS.map((slot) => s.value(sum(days.map(({ wh }) => wh[slot]))))],
    ],
    rows: days.map(({ date, wh }) => [date.slice(5).replace("-", "/"), ...wh.map(s.value)]),
  }),
  "days across": (days, s, [year, month] = fields(days[0].date)) => ({
    top: [
      [`${year}年${month}月分 ${s.heading}`],
      ["No", "時間帯", ...days.map(({ date }) => `${fields(date)[2]}日`), "合計"],
    ],
    rows: SLOTS.map((slot) => {
      const values = days.map(({ wh }) => wh[slot]);
      return [String(slot + 1), s.slotLabel(slot), ...[...values, sum(values)].map(s.value)];
    }),
    foot: [["", "合計", ...days.map(({ wh }) => s.value(sum(wh)))]],
  }),
};

/** Running readings in steps of 1 Wh, from near the end of a five-digit counter. The days have no gaps. */
export function counterLayout(days, s, before) {
  let reading = 99_990_000 + before;
  const row = (date, slot, wh) => [`${s.date(date)} ${s.clock(slot + 1)}`, String(((reading += wh) % 1e8) / 1000)];
  return { top: [["日時", "積算電力量(kWh)"]], rows: [row(days[0].date, -1, 0), ...eachSlot(days, row)] };
}

const shiftJisCodes = new Map();
for (let code = 0xeaa4; code >= 0x8140; code--) {
  shiftJisCodes.set(new TextDecoder("shift_jis").decode(Uint8Array.of(code >> 8, code)), [code >> 8, code & 0xff]);
}
const shiftJisOf = (char) => (char < "\x80" ? char.charCodeAt(0) : (shiftJisCodes.get(char) ?? [0x81, 0x60]));

export const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  Shift_JIS: (text) => Buffer.from([...text].flatMap(shiftJisOf)),
};

/**
 * `sheets` maps names to rows. A cell is text, a number, `{serial}` for a date or time, or `{serial, format}` for a
 * number in that format. With `cachedCopies`, each inline string has a `v` beside it.
 */
export function workbook(sheets, { from1904, folder = "xl/", cachedCopies } = {}) {
  const column = (index) =>
    (index >= 26 ? column(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
  const formats = [
    ...new Set(
      Object.values(sheets)
        .flat(2)
        .flatMap((value) => value.format ?? []),
    ),
  ];
  const cell = (value, at) => {
    const copy = cachedCopies ? `<v>${value}</v>` : "";
    if (typeof value === "string") return value && `<c r="${at}" t="inlineStr">${copy}<is><t>${value}</t></is></c>`;
    const style = value.serial === undefined ? 0 : formats.indexOf(value.format) + 2;
    return `<c r="${at}" s="${style}"><v>${value.serial ?? value}</v></c>`;
  };
  const row = (cells, y) =>
    `<row r="${y + 1}">${cells.map((value, x) => cell(value, column(x) + (y + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${relations}/${type}" Target="${target}"/>`;
  const links = names.map((_, i) => link(`s${i}`, "worksheet", `worksheets/${i}.xml`)).join("");
  const list = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`).join("");
  const codes = formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`).join("");
  const styles = [0, 22, ...formats.map((_, i) => 164 + i)].map((id) => `<xf numFmtId="${id}"/>`).join("");
  const epoch = from1904 ? '<workbookPr date1904="1"/>' : "";
  const parts = {
    "_rels/.rels": `<Relationships>${link("b", "officeDocument", `${folder}workbook.xml`)}</Relationships>`,
    [`${folder}workbook.xml`]: `<workbook xmlns:r="${relations}">${epoch}<sheets>${list}</sheets></workbook>`,
    [`${folder}_rels/workbook.xml.rels`]: `<Relationships>${links}${link("t", "styles", "styles.xml")}</Relationships>`,
    [`${folder}styles.xml`]: `<styleSheet>${codes && `<numFmts>${codes}</numFmts>`}<cellXfs>${styles}</cellXfs></styleSheet>`,
  };
  for (const [i, name] of names.entries()) {
    parts[`${folder}worksheets/${i}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** A table as bytes, with a random order of rows, separator, quoting, line ending and encoding. */
export function saved({ top, rows, foot = [] }, random) {
  const shuffled = () =>
    rows
      .map((row) => [random.int(0, 1e9), row])
      .sort(([a], [b]) => a - b)
      .map(([, row]) => row);
  const body = random.pick([() => rows, () => [...rows].reverse(), shuffled])();
  if (random.chance(0.3)) body.splice(random.int(0, body.length), 0, []);
  const all = [...(random.chance(0.3) ? [["電気のご使用実績"], []] : []), ...top, ...body, ...foot];
  if (random.chance(0.1)) return workbook({ 説明: [["この表について"]], データ: all });
  const [separator, quoteAll, wide] = [random.pick([",", ",", "\t", ";"]), random.chance(0.3), random.chance(0.2)];
  const cell = (text) => (quoteAll || text.includes(separator) ? `"${text}"` : text);
  const text = all.map((cells) => cells.map(cell).join(separator)).join(random.pick(["\n", "\r\n", "\r"]));
  return random.pick(Object.values(ENCODINGS))(wide ? fullWidth(text) : text);
}

/** A file for each day, labelled by slot ends, as `{name, text}`. `kwh` takes the day's and the slot's index. */
export function dailyFiles(from, count, kwh) {
  return Array.from({ length: count }, (_, day) => {
    const date = addDays(from, day);
    const rows = SLOTS.map((slot) => `0312345678901,${date} ${CLOCK_STYLES[1](slot + 1)},${kwh(day, slot)},0.0`);
    return { name: `${date}.csv`, text: ["お客さま番号,年月日,ご使用量,売電量", ...rows].join("\r\n") };
  });
}
