// The browser tests run on a fixed day, so they also need that day's prices. The monthly price files are replaced by
// the copies in frozen-prices/ in the pages under test and in the engine that the tests compare them with.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import * as denkidai from "denkidai";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const plain = (text) => JSON.stringify(JSON.parse(text));

const frozenByCurrent = new Map(
  readdirSync(new URL("frozen-prices", import.meta.url)).map((name) => [
    plain(read(`../../tariffs/prices/${name}`)),
    plain(read(`frozen-prices/${name}`)),
  ]),
);

/** Takes and returns the texts of price files. */
function frozen(texts) {
  const found = texts.filter((text) => frozenByCurrent.has(plain(text)));
  assert.equal(found.length, frozenByCurrent.size, "The build's prices are not those of tariffs/prices. Build again.");
  return texts.map((text) => frozenByCurrent.get(plain(text)) ?? text);
}

function frozenBundle(json) {
  const bundled = JSON.parse(json);
  return { ...bundled, prices: frozen(bundled.prices) };
}

/** The package's `load`, on the frozen prices. */
export function load({ prices = [], tariffs = [], ...options } = {}) {
  const bundled = frozenBundle(read("../../wasm/dist/bundled.json"));
  const files = { prices: [...bundled.prices, ...prices], tariffs: [...bundled.tariffs, ...tariffs] };
  return denkidai.load({ bundled: false, ...files, ...options });
}

/** A file of the built site or quote, as the tests' server sends it. */
export function frozenFile(name, content) {
  return /(^|\/)prices(-\w+)?\.json$/.test(name) ? JSON.stringify(frozen(JSON.parse(content))) : content;
}

export function frozenKiosk(html) {
  const [, json] = /<script type="application\/json" id="bundled">(.+?)<\/script>/s.exec(html);
  return html.replace(json, () => JSON.stringify(frozenBundle(json)).replaceAll("<", "\\u003c"));
}
