// From the form's answers to an ordinary tariff file, which the core then checks.
// It copies the plan that it started from: a plan that `extends` another would end when that one's prices do.
import { tidyDate, type Label } from "denkidai/core";
import type { FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { AMPERES, Answer, CHARGES, figure, hashOf, rowsOf, shareOf, textAt } from "./answers.js";
import { energyRules } from "./energy-rules.js";
import { isPrice, type Setting } from "./fields.js";
import { afterLastGap, ANNOUNCED, NO_ADJUSTMENT, OWN_PREFIX, type FollowedPlan } from "./followed-plans.js";
import { highVoltageRules, voltageOf } from "./high-voltage.js";
import { campaigns, optionalDiscounts } from "./offers.js";
import { extrasOf, type Start } from "./start.js";

export const PLAN_ID = "plan";

/** Households have been free to choose a retailer since this day. */
const EARLIEST_START = "2016-04-01";
/** Low-voltage supply is for contracts under this many kW or kVA. */
const LOW_VOLTAGE_BELOW = 50;
const UNDATED = label(
  "入力した単価の適用開始日が未入力のため、どの月もこの単価で計算しています。",
  "The typed prices have no first day, so every month is billed at them.",
);

const orNone = <Rule extends object>(rule: Rule) => (Object.values(rule).some(Boolean) ? rule : undefined);

/** Without a price beyond the flat step, a larger contract has none, and is refused. */
function sizedPrice(values: FormValues): object {
  if (voltageOf(values) !== "low" && values["/kind"] === "kW") return { price: figure(values, "/basic/price") };
  const [price, upTo, flat] = ["price", "flat/upTo", "flat/price"].map((key) => figure(values, `/basic/${key}`));
  if (!upTo?.text && !flat?.text) return { price };
  const within = [{ sizeBelow: Math.floor(Number(upTo?.text)) + 1, yen: 0 }];
  const step = { upTo: figure(values, "/basic/flat/smaller/upTo"), price: figure(values, "/basic/flat/smaller/price") };
  const smaller = step.upTo.text || step.price.text ? step : undefined;
  return { flat: { upTo, price: flat, smaller }, price: !price?.text && Number(upTo?.text) >= 1 ? within : price };
}

function ampereTable(values: FormValues): object {
  const sizes = AMPERES.map((size) => [size, figure(values, `/basic/table/${size}`)] as const);
  return sizes.some(([, { text }]) => text) ? Object.fromEntries(sizes) : new Answer("/basic/table/30", "");
}

function basicRule(values: FormValues, start: Start | undefined): object {
  const kind = values["/kind"] ?? "";
  const kept = kind === start?.values["/kind"] ? start.rules.basic : undefined;
  const price = figure(values, "/basic/price");
  if (kind === "none") return { clause: "基本料金", per: "contract", price: 0 };
  if (kind === "minimum") {
    const covers = figure(values, "/basic/coversKwh");
    // Left out, it would pass as a plain basic charge.
    const coversKwh = covers.text ? covers : [covers];
    return { ...kept, clause: "最低料金", per: "contract", price, coversKwh };
  }
  const byAmperes = kind === "10A" || kind === "amperes";
  return {
    ...kept,
    clause: "基本料金",
    per: kind,
    flat: undefined,
    ...(kind === "kVA" || kind === "kW"
      ? sizedPrice(values)
      : { price: kind === "amperes" ? ampereTable(values) : price }),
    pricePerKva: byAmperes ? figure(values, "/basic/pricePerKva") : undefined,
    every: values["/daily"] ? "day" : undefined,
    noUseShare: values["/halved"] ? "0.5" : start?.values["/halved"] ? undefined : kept?.noUseShare,
  };
}

function followedPlan({ values, followable, start }: Setting): FollowedPlan | undefined {
  const chosen = values["/follows"];
  if (chosen === NO_ADJUSTMENT || chosen === ANNOUNCED) return undefined;
  return followable.find(({ reference }) => reference === chosen) ?? start ?? followable[0];
}

function adjustmentRules({ values, start }: Setting, followed: FollowedPlan | undefined, id: string): object {
  if (!followed) return values["/follows"] === NO_ADJUSTMENT ? {} : { adjustment: { unitsOf: id } };
  // Unit prices by name outlast the plan that they were found on.
  if (voltageOf(values) !== "low" && followed.rules?.adjustment?.unitsOf) {
    return { adjustment: followed.rules.adjustment, marketAdjustment: followed.rules.marketAdjustment };
  }
  const follows = new Answer("/follows", followed.reference);
  if (followed.rules && (followed === start || voltageOf(values) !== "low")) {
    const { adjustment, marketAdjustment } = followed.rules;
    return { adjustment: { ...adjustment, follows }, marketAdjustment };
  }
  const cap = values["/cap"];
  if (cap === "unknown") return { adjustment: { follows, capped: "unknown", assumed: true } };
  return { adjustment: { follows, capped: cap === "same" } };
}

function chargeRule({ values, start }: Setting): object | undefined {
  const charges = rowsOf(values, CHARGES).map((row, index) => {
    const id = textAt(values, `${row}/id`);
    const first = start?.rules.charges?.[id];
    const price = figure(values, `${row}/price`);
    const name = new Answer(`${row}/name`, textAt(values, `${row}/name`));
    const charge = { name, per: textAt(values, `${row}/per`) || "kWh" };
    // A charge that is left as it was keeps its monthly prices, or stays unknown.
    const latest = String(first?.price ?? first?.prices?.at(-1)?.price);
    if (first && (!price.text || price.text === latest))
      return [id, { ...first, ...charge, ...(!price.text && { price: "unknown", prices: undefined }) }];
    return [id || `charge-${index + 1}`, { ...charge, price: price.text ? price : [price] }];
  });
  return orNone(Object.fromEntries(charges) as object);
}

function extraRules({ values, start }: Setting): object {
  const ticked = textAt(values, "/kept").split("\n");
  const kept = (name: string) =>
    Object.fromEntries(
      extrasOf(start?.rules ?? {}).flatMap(({ key, rule, id, extra }) =>
        rule === name && ticked.includes(key) ? [[id, extra]] : [],
      ),
    );
  const always = { clause: "割引", optional: false };
  const amount = figure(values, "/discounts/fixed/amount");
  const share = shareOf(figure(values, "/discounts/percentage/share"));
  const discounts = {
    ...kept("discounts"),
    ...(amount.text && { fixed: { name: label("定額割引", "Fixed discount"), ...always, amount } }),
    ...(share.text && { percentage: { name: label("定率割引", "Percentage discount"), ...always, share } }),
    ...optionalDiscounts(values),
  };
  const least = figure(values, "/minimum/amount");
  const unknown = start?.rules.minimum?.amount === "unknown" ? start.rules.minimum : undefined;
  return {
    minimum: least.text ? { clause: "最低月額料金", amount: least } : unknown,
    discounts: orNone(discounts),
    campaigns: orNone(campaigns(values)),
    fees: orNone(kept("fees")),
    rewards: orNone(kept("rewards")),
  };
}

/** How many of the prices that the form started with have been left as they were. */
export function untouchedPrices({ values, start }: Setting, file: unknown): { left: number; all: number } {
  const prices = new Map(
    answersIn(file)
      .filter(({ path, text }) => text && isPrice(path))
      .map((each) => [each.path, each]),
  );
  const left = [...prices.keys()].filter((path) => textAt(values, path) === start?.values[path]);
  return { left: left.length, all: prices.size };
}

function startNote({ tariff, plan, stale }: Start, left: number): Label {
  const [ja, en] = [`${tariff.company.ja} ${plan.name.ja}`, `${tariff.company.en} ${plan.name.en}`];
  return label(
    `単価のうち${left}件は、「${ja}」の${stale ? "旧単価" : "収録単価"}のままです。`,
    `${left} of the prices are still the ${stale ? "old" : "listed"} ones of ${en}.`,
  );
}

function versionOf(setting: Setting, followed: FollowedPlan | undefined, rules: object): object {
  const { values, start } = setting;
  const typed = textAt(values, "/versions/0/from");
  // Text that is no date goes on for the core to refuse.
  const day = typed ? (tidyDate(typed) ?? typed) : EARLIEST_START;
  const since = followed?.since ?? (followed?.plan && afterLastGap(followed.plan));
  const from = new Answer("/versions/0/from", since && Date.parse(day) < Date.parse(since) ? since : day);
  const { left, all } = untouchedPrices(setting, rules);
  const notes = [...(start && left > 0 ? [startNote(start, left)] : []), ...(typed ? [] : [UNDATED])];
  const note = label(notes.map(({ ja }) => ja).join(""), notes.map(({ en }) => en).join(" "));
  // Old prices do not become current by being copied. A first day after their end says that they still hold.
  const end = start?.stale && left === all ? start.plan.pricesKnownUntil : undefined;
  return { from, to: end && from.text <= end ? end : undefined, basis: "user-supplied", note: notes[0] && note };
}

export function tariffFile(setting: Setting): { id: string; plans: object } & Record<string, unknown> {
  const { values, start, today } = setting;
  const typedName = textAt(values, "/name");
  const name = typedName || label("マイプラン", "My plan");
  const followed = followedPlan(setting);
  const { contract, billing, proration, powerFactor, timeBands } = start?.rules ?? {};
  const sameSize = values["/kind"] === start?.values["/kind"];
  // The same name and area give the same id, so that a correction replaces the plan.
  const id = OWN_PREFIX + hashOf(`${values["/area"] ?? ""} ${typedName}`);
  const isLow = voltageOf(values) === "low";
  const bySize = values["/kind"] === "kW" || values["/kind"] === "kVA";
  const use = values["/kind"] === "kW" && values["/use"] === "power" ? "power" : "lighting";
  const rules = {
    scope: isLow ? { use, sizeBelow: bySize ? LOW_VOLTAGE_BELOW : undefined } : undefined,
    basic: basicRule(values, start),
    ...energyRules(values, timeBands?.note),
    ...adjustmentRules(setting, followed, id),
    charges: chargeRule(setting),
    ...extraRules(setting),
    ...(isLow ? sameSize && { contract, powerFactor } : highVoltageRules(values)),
    billing,
    proration,
  };
  return {
    format: "denkidai-tariff",
    formatVersion: 1,
    id,
    name,
    company: label("入力した単価", "Typed prices"),
    area: values["/area"],
    source: { title: label("ご自身で入力した単価", "Prices that you typed") },
    credit: start?.tariff.credit,
    checked: today,
    plans: { [PLAN_ID]: { name, ...rules, versions: [versionOf(setting, followed, rules)] } },
  };
}

export function answersIn(node: unknown): Answer[] {
  if (node instanceof Answer) return [node];
  return typeof node === "object" && node ? Object.values(node).flatMap(answersIn) : [];
}

/** The answer at a place in the file; else an empty one inside it, or the first; else one of the nearest rule around it. */
export function answerAt(file: object, filePath: string): Answer | undefined {
  const keys = filePath.split("/").slice(1);
  const nodes = [file as unknown];
  for (const key of keys) nodes.push((Object(nodes.at(-1)) as Record<string, unknown>)[key]);
  // The first three are the file, its plans and the plan, which hold every answer.
  const inside = nodes
    .slice(3)
    .map(answersIn)
    .findLast((answers) => answers.length > 0);
  return inside?.find(({ text }) => !text) ?? inside?.[0];
}
