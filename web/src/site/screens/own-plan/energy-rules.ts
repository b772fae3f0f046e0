// From the answers on the energy charge to the rules `seasons`, `timeBands` and `energy`.
import type { Label } from "denkidai/core";
import type { FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import {
  Answer,
  BANDS,
  dayOfYear,
  figure,
  groupsOf,
  hasBands,
  hasLimitsByKw,
  idOfRow,
  inSeason,
  OTHER_SEASON,
} from "./answers.js";
import { pricedAt, REST_BAND, rowsOf, SEASONS, textAt, WHOLE, type Group, type Priced } from "./answers.js";

const seasonIds = (values: FormValues, { rows }: Group) => rows.map((row) => idOfRow(values, row));

function priceAt(values: FormValues, path: string): unknown {
  const rows = groupsOf(values, SEASONS).flatMap((group) => {
    const yen = figure(values, inSeason(path, group.id));
    return yen.text ? seasonIds(values, group).map((season) => ({ season, yen })) : [];
  });
  return rows.length > 0 ? [...rows, { yen: figure(values, path) }] : figure(values, path);
}

function blocksAt(values: FormValues, { blocks, price }: Priced): object[] {
  const limited = rowsOf(values, blocks).map((row) => ({
    upTo: figure(values, `${row}/upTo`),
    price: priceAt(values, `${row}/price`),
  }));
  return [...limited, { price: priceAt(values, price) }];
}

function seasonRule(values: FormValues): object | undefined {
  const day = (path: string, end?: boolean) => new Answer(path, dayOfYear(textAt(values, path), end));
  const dated = rowsOf(values, SEASONS).map((row) => ({
    id: idOfRow(values, row),
    name: new Answer(`${row}/name`, textAt(values, `${row}/name`)),
    from: day(`${row}/from`),
    to: day(`${row}/to`, true),
  }));
  const other = { id: OTHER_SEASON, name: textAt(values, "/otherSeason") || label("その他季", "other seasons") };
  return dated.length > 0 ? { list: [...dated, other] } : undefined;
}

/** A list that has not been touched holds its first choice. */
function hoursAt(values: FormValues, row: string) {
  const [from, to, days] = [
    ["from", "00:00"],
    ["to", "00:30"],
    ["days", "all"],
  ].map(([key, first = ""]) => textAt(values, `${row}/${key}`) || first);
  return { from: from ?? "", to: to ?? "", days: days ?? "" };
}

function timesAt(values: FormValues, row: string): object[] {
  const { from, to, days } = hoursAt(values, row);
  const time = { to: new Answer(`${row}/to`, to), from, days: days === "all" ? undefined : days };
  const season = textAt(values, `${row}/season`);
  const groups = groupsOf(values, SEASONS);
  const group = groups.find(({ id }) => id === season);
  if (group) return seasonIds(values, group).map((id) => ({ ...time, season: id }));
  return [{ ...time, season: season === OTHER_SEASON && groups[0] ? season : undefined }];
}

function bandName(values: FormValues, row: string): Label {
  const { from, to, days } = hoursAt(values, row);
  const [ja = "", en = ""] = { working: ["平日 ", "Working days, "], off: ["休日 ", "Days off, "] }[days] ?? [];
  return label(`${ja}${from}〜${to}`, `${en}${from} to ${to}`);
}

function daysOff(values: FormValues): unknown[] {
  const dates = textAt(values, "/datesOff")
    .split(/[\s,、，]+/)
    .filter(Boolean);
  // A month alone would be read as its first day.
  const day = (text: string) => (/\d\D+\d/.test(text.normalize("NFKC")) ? dayOfYear(text) : text);
  const weekdays = textAt(values, "/weekdaysOff").split("\n").filter(Boolean);
  return [...weekdays, ...dates.map((text) => new Answer("/datesOff", day(text)))];
}

function bandRules(values: FormValues, note: unknown): object {
  const groups = groupsOf(values, BANDS);
  const byDays = rowsOf(values, BANDS).some((row) => hoursAt(values, row).days !== "all");
  const priceOf = (place: Priced) =>
    values["/bandBlocks"] && rowsOf(values, place.blocks).length > 0
      ? { blocks: blocksAt(values, place) }
      : priceAt(values, place.price);
  const bands = groups.map(({ id, name, rows }) => ({
    id,
    name: name || bandName(values, rows[0]),
    times: rows.flatMap((row) => timesAt(values, row)),
  }));
  const restId = textAt(values, "/restId") || "rest";
  const rest = {
    id: restId,
    name: textAt(values, "/restName") || label("それ以外の時間", "Other times"),
    times: "rest",
  };
  const prices = Object.fromEntries(groups.map(({ id, rows }) => [id, priceOf(pricedAt(rows[0]))]));
  return {
    timeBands: { note, daysOff: byDays ? daysOff(values) : undefined, list: [...bands, rest] },
    energy: { clause: "電力量料金", bands: { ...prices, [restId]: priceOf(REST_BAND) } },
  };
}

/** `bandsNote` is any doubt about the hours of the plan that the form started from. */
export function energyRules(values: FormValues, bandsNote: unknown): object {
  const seasons = seasonRule(values);
  if (hasBands(values)) return { seasons, ...bandRules(values, bandsNote) };
  // Without its figure the core would ask for a price, of which this form shows none.
  const amount = figure(values, "/lump/amount");
  const lump = values["/lumped"]
    ? [{ upTo: figure(values, "/lump/upTo"), [amount.text ? "amount" : "price"]: amount }]
    : [];
  const limitsPerKw = hasLimitsByKw(values) && values["/limitsPerKw"] ? true : undefined;
  return { seasons, energy: { clause: "電力量料金", limitsPerKw, blocks: [...lump, ...blocksAt(values, WHOLE)] } };
}
