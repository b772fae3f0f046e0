/** Seeded choices: the same seed gives the same ones on any machine. */
export function randomSource(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const int = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    int,
    pick: (items) => items[int(0, items.length - 1)],
    chance: (share) => next() < share,
    /** The value of `make` that often, else undefined, which leaves its key out of a request. */
    maybe: (share, make) => (next() < share ? make() : undefined),
    /** As a number or as a string. */
    decimal(least, most, places = 2) {
      const text = (least + next() * (most - least)).toFixed(places);
      return next() < 0.5 ? text : Number(text);
    },
    list: (length, make) => Array.from({ length }, (_, i) => make(i)),
  };
}

const DAY = 86_400_000;
export const addDays = (date, days) => new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
export const daysIn = ({ from, to }) => (Date.parse(to) - Date.parse(from)) / DAY + 1;
