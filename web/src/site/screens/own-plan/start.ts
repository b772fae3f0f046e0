// A listed plan as the form's first answers, so that only what differs has to be typed.
import { pricesAreOutdated, type PlanInfo, type TariffInfo } from "denkidai/core";
import type { App } from "../../view.js";
import { needOf } from "../../../shared/examples.js";
import type { FormValues } from "../../../shared/form-model.js";
import type { Translate } from "../../../shared/language.js";
import { BANDS, BLOCKS, CHARGES, inSeason, OTHER_SEASON, pricedAt, REST_BAND, SEASONS, WHOLE } from "./answers.js";
import type { Priced } from "./answers.js";
import { OWN_PREFIX, rulesToCopy, SAME_ADJUSTMENT } from "./followed-plans.js";
import { highVoltageValues } from "./high-voltage.js";
import type { Block, Price, Rules } from "./rule-types.js";

export interface Listed {
  /** `tariff/plan`. */
  reference: string;
  tariff: TariffInfo;
  plan: PlanInfo;
}

export interface Start extends Listed {
  /** The first day of `rules`, where they hold a market price formula that must not be applied before it. */
  since?: string;
  rules: Rules;
  values: FormValues;
  /** Its prices are not known to hold today. */
  stale: boolean;
}

type Values = Record<string, string>;

const WEEKENDS = ["saturday", "sunday", "national-holidays"];

export const DEFAULTS: FormValues = {
  "/kind": "10A",
  "/halved": "true",
  [BLOCKS]: "2",
  [`${BLOCKS}/0/upTo`]: "120",
  [`${BLOCKS}/1/upTo`]: "300",
  [BANDS]: "1",
  [`${BANDS}/0/from`]: "23:00",
  [`${BANDS}/0/to`]: "07:00",
};

/** The form holds plans that are priced by the kWh; the incumbent's come first. */
export function listedIn({ tariffs }: App, area: string): Listed[] {
  const fits = (plan: PlanInfo) =>
    plan.area === area &&
    plan.purpose === "general" &&
    // Whole high-voltage supply terms have rules, such as those on reserve supply, that the form has no place for.
    (plan.voltageClass === "low" || plan.terms.length === 0) &&
    !needOf(plan, "contract.equipment") &&
    (needOf(plan, "usage.kwh") ?? needOf(plan, "usage.bands"));
  return tariffs
    .filter(({ id }) => !id.startsWith(OWN_PREFIX))
    .sort((first, second) => Number(!first.incumbent) - Number(!second.incumbent))
    .flatMap((tariff) =>
      tariff.plans.filter(fits).map((plan) => ({ reference: `${tariff.id}/${plan.id}`, tariff, plan })),
    );
}

const shortDay = (day = "") => day.split("-").map(Number).join("/");
/** A figure that the form cannot hold, or that the plan does not know, is left for the user to type. */
const plain = (figure: unknown) =>
  /^(string|number)$/.test(typeof figure) && figure !== "unknown" ? String(figure) : "";

function priceIn(price: Price | undefined, season: string | undefined): string {
  if (!Array.isArray(price)) return plain(price);
  if (price.some(({ voltage, sizeBelow }) => voltage ?? sizeBelow)) return "";
  return plain(price.find((row) => row.season === undefined || row.season === season)?.yen);
}

function blocksOf(price: Price | { blocks: Block[] } | undefined): Block[] {
  return typeof price === "object" && "blocks" in price ? price.blocks : [{ price }];
}

/** Seasons with the same prices and hours get one name, as a leaflet's 夏・冬 does. The last takes the rest of the year. */
function seasonsOf(t: Translate, { seasons, energy, timeBands }: Rules) {
  const list = seasons?.list ?? [];
  const prices = [
    energy?.price,
    ...[energy?.blocks ?? [], ...Object.values(energy?.bands ?? {}).map(blocksOf)].flat().map(({ price }) => price),
  ];
  const timed = (timeBands?.list ?? []).flatMap(({ times }) =>
    times === "rest" ? [] : times.map(({ season }) => season),
  );
  const mark = (id: string) => JSON.stringify([timed.includes(id) && id, prices.map((price) => priceIn(price, id))]);
  const alike = (id: string) => list.filter((each) => mark(each.id) === mark(id));
  const nameOf = (id: string) =>
    alike(id)
      .map(({ name }) => t(name))
      .join(t("・", " and "));
  const other = list.at(-1)?.id;
  const dated = list.filter(({ id }) => other && mark(id) !== mark(other));
  const values: Values = { [SEASONS]: String(dated.length), "/otherSeason": other ? nameOf(other) : "" };
  dated.forEach(({ id, from, to }, index) => {
    const row = { id, name: nameOf(id), from: shortDay(from), to: shortDay(to) };
    for (const [key, text] of Object.entries(row)) values[`${SEASONS}/${index}/${key}`] = text;
  });
  return { values, other, priced: dated.map(({ id }) => id).filter((id) => alike(id)[0]?.id === id) };
}

function energyValues(t: Translate, rules: Rules): Values {
  const { energy, timeBands } = rules;
  const { values, other, priced } = seasonsOf(t, rules);
  const putPrice = (path: string, price: Price | undefined) => {
    // A band of one season alone has a price in no other.
    const usual = [other, ...priced].map((id) => priceIn(price, id)).find(Boolean) ?? "";
    values[path] = usual;
    for (const id of priced) if (priceIn(price, id) !== usual) values[inSeason(path, id)] = priceIn(price, id);
  };
  const put = (place: Priced, blocks: readonly Block[]) => {
    values[place.blocks] = String(blocks.length - 1);
    blocks.slice(0, -1).forEach(({ upTo, price }, index) => {
      values[`${place.blocks}/${index}/upTo`] = plain(upTo);
      putPrice(`${place.blocks}/${index}/price`, price);
    });
    putPrice(place.price, blocks.at(-1)?.price);
  };
  if (!energy?.bands || !timeBands) {
    const blocks = energy?.blocks ?? [{ price: energy?.price }];
    const lump = blocks.find(({ amount }) => amount !== undefined);
    put(
      WHOLE,
      blocks.filter((block) => block !== lump),
    );
    return {
      ...values,
      ...(lump && { "/lumped": "true", "/lump/upTo": plain(lump.upTo), "/lump/amount": plain(lump.amount) }),
    };
  }
  const rest = timeBands.list.find(({ times }) => times === "rest") ?? timeBands.list.at(-1);
  let count = 0;
  for (const band of timeBands.list) {
    put(band === rest ? REST_BAND : pricedAt(`${BANDS}/${count}`), blocksOf(energy.bands[band.id]));
    if (band === rest || band.times === "rest") continue;
    for (const { from = "00:00", to = "24:00", days = "all", season = "" } of band.times) {
      const row = { id: band.id, name: t(band.name), from, to: to === "00:00" ? "24:00" : to, days };
      for (const [key, text] of Object.entries(row)) values[`${BANDS}/${count}/${key}`] = text;
      values[`${BANDS}/${count++}/season`] = season === other ? OTHER_SEASON : season;
    }
  }
  const daysOff = timeBands.daysOff ?? WEEKENDS;
  return {
    ...values,
    "/shape": "bands",
    [BANDS]: String(count),
    "/bandBlocks": Object.values(energy.bands).some((price) => blocksOf(price).length > 1) ? "true" : "",
    "/restId": rest?.id ?? "",
    "/restName": t(rest?.name ?? ""),
    "/weekdaysOff": daysOff.filter((day) => !/^\d/.test(day)).join("\n"),
    "/datesOff": daysOff
      .filter((day) => /^\d/.test(day))
      .map(shortDay)
      .join(" "),
  };
}

function basicValues({ basic, minimum, scope }: Rules): Values {
  const { per = "", price, flat, coversKwh } = basic ?? {};
  const table = typeof price === "object" && per === "amperes" ? Object.entries(price) : [];
  const free = per === "contract" && Number(price) === 0;
  return {
    "/kind": coversKwh ? "minimum" : free ? "none" : per,
    "/basic/price": free ? "" : plain(price),
    "/basic/coversKwh": plain(coversKwh),
    "/basic/flat/upTo": plain(flat?.upTo),
    "/basic/flat/price": plain(flat?.price),
    "/basic/flat/smaller/upTo": plain(flat?.smaller?.upTo),
    "/basic/flat/smaller/price": plain(flat?.smaller?.price),
    "/basic/pricePerKva": plain(basic?.pricePerKva),
    ...Object.fromEntries(table.map(([amperes, yen]) => [`/basic/table/${amperes}`, plain(yen)])),
    "/halved": Number(basic?.noUseShare) === 0.5 ? "true" : "",
    "/daily": basic?.every === "day" ? "true" : "",
    "/minimum/amount": plain(minimum?.amount),
    "/use": scope?.use === "power" ? "power" : "",
  };
}

/** The discounts, fees and points that come along unless they are unticked. */
export function extrasOf(rules: Rules) {
  return (["discounts", "fees", "rewards"] as const).flatMap((rule) =>
    Object.entries(rules[rule] ?? {}).map(([id, extra]) => ({ key: `${rule}/${id}`, rule, id, extra })),
  );
}

function chargeValues(t: Translate, { charges = {} }: Rules): Values {
  const rows = Object.entries(charges).flatMap(([id, { name, per, price, prices }], index) =>
    Object.entries({ id, name: t(name), per, price: plain(price ?? prices?.at(-1)?.price) }).map(
      ([key, text]) => [`${CHARGES}/${index}/${key}`, text] as const,
    ),
  );
  return { [CHARGES]: String(Object.keys(charges).length), ...Object.fromEntries(rows) };
}

export function startFrom(app: App, listed: Listed): Start {
  const { t } = app;
  const { tariff, plan } = listed;
  // An old plan takes the prices that its base plan had then. A change that is yet to come is not today's price.
  const { from = app.today } = plan.versions.findLast((each) => each.from <= app.today) ?? plan.versions[0] ?? {};
  const rules = rulesToCopy(app.engine, { tariff: tariff.id, plan: plan.id }, from);
  const values = {
    "/name": t(plan.name),
    ...basicValues(rules),
    ...highVoltageValues(rules),
    ...energyValues(t, rules),
    ...chargeValues(t, rules),
    "/limitsPerKw": rules.energy?.limitsPerKw ? "true" : "",
    "/follows": SAME_ADJUSTMENT,
    "/kept": extrasOf(rules)
      .map(({ key }) => key)
      .join("\n"),
  };
  const since = plan.voltageClass !== "low" && rules.marketAdjustment ? from : undefined;
  return { ...listed, rules, since, values, stale: pricesAreOutdated(plan, app.today) };
}
