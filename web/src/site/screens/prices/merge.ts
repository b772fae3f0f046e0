// Lays a month's price file over the operator's running one, as the core would lay one file over the other.
import { addMonths } from "../../../shared/dates.js";
import type { Months, PriceRecords } from "../../../shared/price-update/entry.js";

interface Spanned {
  billingMonths: Months;
  area?: string;
}

/** What is left of an old record beside a new one: one file may not name a month twice. */
function around(old: Spanned, { billingMonths: taken, area }: Spanned): Spanned[] {
  const { from, to } = old.billingMonths;
  if (old.area !== area || to < taken.from || from > taken.to) return [old];
  const parts = [
    { from, to: addMonths(taken.from, -1) },
    { from: addMonths(taken.to, 1), to },
  ];
  return parts.filter((part) => part.from <= part.to).map((billingMonths) => ({ ...old, billingMonths }));
}

function spanned(old: Spanned[] = [], added: Spanned[] = []): Spanned[] {
  return [...added.reduce((left, record) => left.flatMap((each) => around(each, record)), old), ...added];
}

function keyed<T>(keyOf: (record: T) => string, old: T[] = [], added: T[] = []): T[] {
  return [...new Map([...old, ...added].map((record) => [keyOf(record), record])).values()];
}

/** Whatever else the old file holds stays. */
export function merged(old: PriceRecords, added: PriceRecords): PriceRecords {
  const series = {
    units: keyed(({ tariff, plan, billingMonth }) => `${tariff}/${plan ?? ""}/${billingMonth}`, old.units, added.units),
    fuel: keyed(({ window }) => window.from, old.fuel, added.fuel),
    levy: spanned(old.levy, added.levy),
    relief: spanned(old.relief, added.relief),
  };
  return {
    ...old,
    ...Object.fromEntries(Object.entries(series).filter(([, records]) => records.length > 0)),
    checked: added.checked,
    reliefKnownUntil: [old.reliefKnownUntil ?? "", added.reliefKnownUntil ?? ""].sort().at(-1) || undefined,
  };
}
