// The bundled files as the quote loads them: the prices whole, and each tariff apart.
import { idsOf, referencesOf } from "../wasm/dist/load-order.js";
import { bytesAt } from "./one-script.mjs";

const bundled = JSON.parse(bytesAt("../wasm/dist/bundled.json"));

export const prices = bundled.prices;
/** Each tariff's text, by its id. */
export const tariffs = new Map(bundled.tariffs.map((text) => [JSON.parse(text).id, text]));

const idByName = new Map([...tariffs].flatMap(([id, text]) => idsOf(text).map((name) => [name, id])));

function withBases(id) {
  const ids = new Set([id]);
  for (const each of ids) {
    for (const { name } of referencesOf(tariffs.get(each))) if (idByName.has(name)) ids.add(idByName.get(name));
  }
  return [...ids];
}

export const BUNDLED_NEEDS = Object.fromEntries([...idByName].map(([name, id]) => [name, withBases(id)]));
