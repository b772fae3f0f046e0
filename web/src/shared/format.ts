// Writes the core's figures for people. Decimals are handled as text, so no digit can change on the way.
import type { Decimal, IsoDate, IsoMonth, Label, Span } from "denkidai/core";
import { label, type Translate } from "./language.js";

const MINUS = "−";
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const UNITS = new Map<string, Label>([
  ["yen", label("円", "yen")],
  ["yen/kWh", label("円/kWh", "yen/kWh")],
  ["yen/kl", label("円/kl", "yen/kl")],
  ["day", label("日", "days")],
  ["hour", label("時間", "hours")],
  ["item", label("件", "items")],
  ["10A", label("× 10A", "× 10 A")],
]);

/** Groups thousands and pads the fraction to `places`. It never rounds. */
export function decimal(value: Decimal | number, places = 0): string {
  const parts = /^(-?)(\d+)(?:\.(\d+))?$/.exec(String(value));
  if (!parts) return String(value);
  const [, sign, whole = "", digits = ""] = parts;
  const fraction = digits.padEnd(places, "0");
  return `${sign ? MINUS : ""}${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${fraction ? "." : ""}${fraction}`;
}

/** For printing only: a longer fraction goes to the nearest sen, half away from zero. */
export function toSen(value: Decimal): Decimal {
  const [, sign = "", whole = "", digits] = /^(-?)(\d+)\.(\d{3,})$/.exec(value) ?? [];
  if (!digits) return value;
  const sen = (BigInt(whole + digits.slice(0, 3)) + 5n) / 10n;
  return (sen === 0n ? "" : sign) + String(sen).padStart(3, "0").replace(/\d\d$/, ".$&");
}

/** 8,634円 or ¥8,634. An amount with a fraction shows at least the sen. */
export function yen(t: Translate, value: Decimal | number, places = String(value).includes(".") ? 2 : 0): string {
  const figure = decimal(value, places);
  if (t.language === "ja") return `${figure}円`;
  return figure.startsWith(MINUS) ? `${MINUS}¥${figure.slice(1)}` : `¥${figure}`;
}

/** An estimate's whole yen, to three figures and no finer than 100 yen. A bound goes `down` or `up`, so that it still holds. */
export function roundedYen(t: Translate, value: number, way: "down" | "up" | "nearest" = "nearest"): string {
  const digits = String(Math.abs(value)).length;
  const step = digits <= 3 ? 1 : 10 ** Math.max(2, digits - 3);
  return yen(t, { down: Math.floor, up: Math.ceil, nearest: Math.round }[way](value / step) * step);
}

/** 約125,000円 or about ¥125,000. */
export const aboutYen = (t: Translate, value: number): string => t("約", "about ") + roundedYen(t, value);

/** 9,500円〜9,980円 or ¥9,500 – ¥9,980. */
export function yenRange(t: Translate, { low, high }: { low: Decimal | number; high: Decimal | number }): string {
  return `${yen(t, low)}${t("〜", " – ")}${yen(t, high)}`;
}

/** A difference: +120円, −120円 or 0円. */
export function signedYen(t: Translate, value: Decimal | number): string {
  return (/^[\d.]*[1-9]/.test(String(value)) ? "+" : "") + yen(t, value);
}

/** A figure with one of the core's units, such as `kWh`, `day` or `yen/kWh`. */
export function quantity(t: Translate, value: Decimal | number, unit: string, places = 0): string {
  const name = t(UNITS.get(unit) ?? unit);
  const gap = /^[a-z×]/i.test(name) ? "\u00a0" : "";
  return decimal(value, places) + gap + name;
}

export function month(t: Translate, value: IsoMonth): string {
  const number = Number(value.slice(5, 7));
  const year = value.slice(0, 4);
  return t(`${year}年${String(number)}月`, `${MONTHS[number - 1] ?? ""} ${year}`);
}

export function date(t: Translate, value: IsoDate): string {
  const day = String(Number(value.slice(8, 10)));
  return t(`${month(t, value)}${day}日`, `${day} ${month(t, value)}`);
}

/** The start of a half-hour of the day, as `HH:MM`. */
export const clock = (slot: number): string => `${String(slot >> 1).padStart(2, "0")}:${slot % 2 ? "30" : "00"}`;

/** A sentence of the core's, with its dates as people write them. */
export function withDates(t: Translate, sentence: string): string {
  const pattern = t.language === "ja" ? / ?\b(\d{4}-\d\d-\d\d)\b ?/g : /\b(\d{4}-\d\d-\d\d)\b/g;
  return sentence.replace(pattern, (_, day: IsoDate) => date(t, day));
}

/** The year is written once where both ends share it. */
export function span(t: Translate, { from, to }: Span): string {
  const [first, last] = [date(t, from), date(t, to)];
  if (from.slice(0, 4) !== to.slice(0, 4)) return t(`${first}〜${last}`, `${first} – ${last}`);
  return t(`${first}〜${last.slice(5)}`, `${first.slice(0, -5)} – ${last}`);
}
