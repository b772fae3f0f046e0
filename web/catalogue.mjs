// Cuts the bundled tariffs and prices into the files that the site fetches (web/src/site/catalogue.ts reads them):
//   prices.json               the price files that every bill needs
//   seasons.json, solar.json  those of a year, and of the solar view
//   index.json                the names of every plan
//   area.AREA.json            an area's tariffs, with those that they build on
//   one/NAME.json             the same for one tariff, so that a first bill needs neither the index nor its area
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createEngine } from "../wasm/dist/lean.js";
import { inLoadOrder, referencesOf } from "../wasm/dist/load-order.js";
import { decodeText } from "../wasm/dist/usage/decode.js";

const LATER_PRICES = {
  "seasons.json": "seasons",
  "profiles.json": "seasons",
  "solar.json": "solar",
  "feed-in.json": "solar",
};
const TARIFF_KEYS = ["id", "name", "company", "aliases", "incumbent"];
const PLAN_KEYS = ["id", "name", "area", "aliases", "voltageClass", "purpose", "pricesKnownUntil", "closed", "terms"];

const pick = (object, keys) => Object.fromEntries(keys.map((key) => [key, object[key]]));
const minified = (json) => json.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1");

function filesIn(folder) {
  const url = new URL(`../${folder}/`, import.meta.url);
  const names = readdirSync(url).filter((name) => name.endsWith(".json") && !name.startsWith("."));
  const read = (name) => minified(decodeText(readFileSync(new URL(encodeURIComponent(name), url))));
  return names.sort().map((name) => ({ name, text: read(name) }));
}

/** A file for several areas gives a part for each. The page joins the parts' plans. */
function partsOf(text, { id, plans: listed }) {
  const { plans, ...rest } = JSON.parse(text);
  const areas = [...new Set(listed.map(({ area }) => area))];
  if (areas.length === 1 || rest.incumbent || rest.extends) {
    const standard = listed.find((plan) => plan.id === rest.incumbent);
    return [{ id, areas, incumbentOf: standard?.area, text }];
  }
  return areas.map((area) => {
    const ids = listed.filter((plan) => plan.area === area).map((plan) => plan.id);
    return { id, areas: [area], area, file: { ...rest, plans: pick(plans, ids) } };
  });
}

/** The wanted parts, each after those that it builds on. */
function pack(wanted, all) {
  const [seen, ordered] = [new Set(), []];
  const visit = (part) => {
    if (seen.has(part)) return;
    seen.add(part);
    const bases = referencesOf(part.text ?? JSON.stringify(part.file)).map(({ name }) => name);
    const isBase = ({ id, incumbentOf }) => bases.includes(id) || bases.includes(`incumbent:${incumbentOf}`);
    all.filter((other) => other.id !== part.id && isBase(other)).forEach(visit);
    ordered.push(pick(part, ["id", "text", "area", "file"]));
  };
  wanted.forEach(visit);
  return { parts: ordered };
}

function tariffPacks(tariffs, parts) {
  const files = new Map();
  for (const area of new Set(parts.flatMap(({ areas }) => areas))) {
    const wanted = parts.filter(({ areas }) => areas.includes(area));
    files.set(`area.${area}`, pack(wanted, parts));
  }
  for (const part of parts) {
    const own = pack([part], parts);
    files.set(part.text ? `one/${part.id}` : `one/${part.id}.${part.area}`, own);
    if (part.incumbentOf) files.set(`one/incumbent.${part.incumbentOf}`, own);
  }
  for (const { id, plans } of tariffs.filter((tariff) => !files.has(`one/${tariff.id}`))) {
    files.set(`one/${id}`, { parts: [], areas: Object.fromEntries(plans.map((plan) => [plan.id, plan.area])) });
  }
  return files;
}

/** The text of each file by its name, and a folder for them that is named by their content. */
export async function siteCatalogue() {
  const prices = filesIn("tariffs/prices");
  const texts = inLoadOrder(filesIn("tariffs"), ({ text }) => text).map(({ text }) => text);
  const engine = await createEngine({ wasm: readFileSync(new URL("../wasm/dist/core.wasm", import.meta.url)) });
  const tariffs = texts
    .map((text) => engine.addTariff(text))
    .map((tariff) => ({ ...tariff, plans: tariff.plans.map((plan) => ({ area: tariff.area, ...plan })) }));
  const parts = texts.flatMap((text, index) => partsOf(text, tariffs[index]));
  const index = tariffs
    .toSorted((first, second) => (first.id < second.id ? -1 : 1))
    .map((tariff) => ({
      tariff: pick(tariff, TARIFF_KEYS),
      example: tariff.example || undefined,
      plans: tariff.plans.filter(({ priced }) => priced).map((plan) => pick(plan, PLAN_KEYS)),
      areas: [...new Set(tariff.plans.map(({ area }) => area))],
    }));
  const priceTexts = (pack) =>
    prices.filter(({ name }) => (LATER_PRICES[name] ?? "prices") === pack).map(({ text }) => text);
  const contents = [
    ...["prices", "seasons", "solar"].map((pack) => [pack, priceTexts(pack)]),
    ["index", index],
    ...tariffPacks(tariffs, parts),
  ];
  const hash = createHash("sha256").update(JSON.stringify(contents)).digest("hex").slice(0, 8);
  return {
    folder: `assets/data-${hash}`,
    incumbents: tariffs.filter(({ incumbent }) => incumbent).map(({ id }) => id),
    files: new Map(contents.map(([name, content]) => [`${name}.json`, JSON.stringify(content)])),
  };
}
