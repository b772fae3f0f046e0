// The slips that people make in copying a notice. The core works out each reading; they are only compared here.
import { levyYear, type Engine } from "denkidai/core";
import { idOf } from "../quote-request.js";
import type { FormValues } from "../form-model.js";
import { decimal, month as monthName, yen } from "../format.js";
import type { FormContext } from "./context.js";
import { priceFile, type Entry } from "./entry.js";
import { isSettled, knownOf, lacks, type Known } from "./fields.js";

/** In yen per kWh: below the first, another reading is not looked for; past the second, a move is unusual. */
const SMALL_MOVE = 0.8;
const LARGE_MOVE = 2;
const LARGE_FUEL_MOVE = 0.15;
/** How far the first block, for each of its kWh, may lie from the unit. */
const BLOCK_SLACK = 0.3;

export interface Doubt {
  code: string;
  message: string;
  /** What one press would put right. */
  fix?: { text: string; values: FormValues };
}

const negated = (figure: string) => (figure.startsWith("-") ? figure.slice(1) : `-${figure}`);
const gap = (first: Known | undefined, second: Known) => Math.abs(Number(first?.unit) - Number(second.unit));

function readings({ t }: FormContext, entry: Entry, unit: string, hasRelief: boolean): (Doubt & { entry: Entry })[] {
  const flipped = { unit: negated(unit), firstBlock: entry.firstBlock && negated(entry.firstBlock) };
  const includesRelief = !entry.includesRelief;
  const which = includesRelief ? t("値引き後", "after relief") : t("値引き前", "before relief");
  const sign = {
    code: "sign",
    entry: { ...entry, ...flipped },
    message: t(
      "プラスとマイナスが逆ではありませんか。お知らせの ▲ はマイナスです。",
      "Is the sign right? ▲ on a notice means minus.",
    ),
    fix: {
      text: t(`${yen(t, flipped.unit, 2)}に直す`, `Make it ${yen(t, flipped.unit, 2)}`),
      values: { "/unit": flipped.unit, "/firstBlock": flipped.firstBlock ?? "" },
    },
  };
  const relief = {
    code: "relief",
    entry: { ...entry, includesRelief },
    message: t(`入力した単価は、国の${which}のものではありませんか。`, `Is this not the unit ${which}?`),
    fix: {
      text: t(`${which}の単価に直す`, `Take it as ${which}`),
      values: { "/includesRelief": includesRelief ? "yes" : "no" },
    },
  };
  return hasRelief ? [sign, relief] : [sign];
}

function distance({ t }: FormContext, expected: Known, got: Known): Doubt {
  const [theirs, yours] = [yen(t, expected.unit, 2), yen(t, got.unit, 2)];
  const entered = t(
    `入力した数字では${yours}になります（どちらも値引き後）。`,
    ` Yours makes it ${yours}, both after relief.`,
  );
  if (expected.source === "formula") {
    const text = t(`燃料価格から計算した単価は${theirs}です。`, `The formula on the fuel prices gives ${theirs}.`);
    return { code: "formula", message: text + entered };
  }
  if (expected.source === "published") {
    return {
      code: "replaces",
      message: t(`この月分は${theirs}で登録済みです。`, `This month is already in as ${theirs}.`) + entered,
    };
  }
  return {
    code: "move",
    message: t(`これまでの単価からの見込みは${theirs}です。`, `Earlier months suggest ${theirs}.`) + entered,
  };
}

/** `tried` loads an entry over the last, and gives the month as it then stands. */
function unitDoubts(
  context: FormContext,
  entry: Entry,
  unit: string,
  tried: (entry: Entry) => Known | undefined,
): Doubt[] {
  const expected = tried({ ...entry, unit: undefined });
  const got = tried(entry);
  if (!expected || !got || expected.source === "none") return [];
  const off = gap(got, expected);
  if (isSettled(expected) ? off === 0 : off < SMALL_MOVE) return [];
  const [likelier] = readings(context, entry, unit, Number(got.relief) > 0)
    .map((reading) => ({ reading, off: gap(tried(reading.entry), expected) }))
    .filter((each) => each.off < off / 2)
    .sort((first, second) => first.off - second.off);
  const found = distance(context, expected, got);
  if (likelier) return [{ ...likelier.reading, message: `${likelier.reading.message} ${found.message}` }];
  return isSettled(expected) || off > LARGE_MOVE ? [found] : [];
}

function blockDoubts({ t }: FormContext, { unit, firstBlock, listed: { plan } }: Entry): Doubt[] {
  if (!plan.coversKwh || !(Math.abs(Number(firstBlock) / plan.coversKwh - Number(unit)) > BLOCK_SLACK)) return [];
  const message = t(
    `最初の${plan.coversKwh}kWhまでの額は、ふつう1kWhの単価の約${plan.coversKwh}倍です。符号と、同じ欄の数字かを確かめてください。`,
    `The first ${plan.coversKwh} kWh usually come to about ${plan.coversKwh} times the unit. Check the sign, and that both are from one column.`,
  );
  return [{ code: "first-block", message }];
}

/** Prices are held against the units that companies published for the month, and against the month before. */
function fuelDoubts(
  context: FormContext,
  engine: Engine,
  entry: Entry,
  { crude, lng, coal }: NonNullable<Entry["fuel"]>,
): Doubt[] {
  const { t } = context;
  const { listed, month } = entry;
  const [disagreement] = engine.checkPrices(priceFile(entry, context.today)).disagreements;
  if (disagreement) return [{ code: "formula", message: disagreement.message }];
  if (!listed.plan.adjustments?.includes("fuel")) return [];
  const average = (prices: object) =>
    engine.adjustment({ ...idOf(listed), billingMonth: month, prices }).averageFuelPrice ?? NaN;
  const [last, typed] = [average({ fuelPercent: 0 }), average({ fuel: { crude, lng, coal } })];
  const swapped = average({ fuel: { crude: lng, lng: crude, coal } });
  const move = Math.abs(typed / last - 1);
  const isSwapped = move > LARGE_FUEL_MOVE / 2 && Math.abs(swapped / last - 1) < move / 4;
  if (!isSwapped && !(move > LARGE_FUEL_MOVE) && Number(coal) < Math.min(Number(crude), Number(lng))) return [];
  const message = t(
    `平均燃料価格が${decimal(last)}円から${decimal(typed)}円に変わります。桁と、原油・LNG・石炭の順を確かめてください。`,
    `The average fuel price goes from ¥${decimal(last)} to ¥${decimal(typed)}. Check the digits, and the order: crude, LNG, coal.`,
  );
  const fix = { text: t("原油と LNG を入れ替える", "Swap crude and LNG"), values: { "/crude": lng, "/lng": crude } };
  return [{ code: "fuel", message, ...(isSwapped && { fix }) }];
}

function sharedDoubts({ t }: FormContext, { levy, relief, month }: Entry, known: Known): Doubt[] {
  const differs = (typed: string | undefined, held: string) => typed !== undefined && Number(typed) !== Number(held);
  const [from = "", to = ""] = Object.values(levyYear(month)).map((each: string) => monthName(t, each));
  const [oldLevy, oldRelief] = [yen(t, known.levy, 2), yen(t, known.relief, 2)];
  const doubts: Doubt[] = [];
  if (differs(levy, known.levy) && !lacks(known, "levy-carried-forward")) {
    const message = t(
      `再エネ賦課金が変わるのは5月分だけです。${from}分〜${to}分は${oldLevy}で登録済みで、その全部が置き換わります。`,
      `The levy changes only with the May bill. ${from} to ${to} is already in as ${oldLevy}, and all of it would be replaced.`,
    );
    doubts.push({ code: "levy", message });
  }
  if (differs(relief?.lowVoltage, known.relief) && !lacks(known, "relief-unknown")) {
    const message = t(
      `この月分の国の値引きは${oldRelief}で登録済みです。`,
      `This month's relief is already in as ${oldRelief}.`,
    );
    doubts.push({ code: "relief-replaces", message });
  }
  return doubts;
}

/** It leaves some reading of the entry in `engine`: load the entry itself afterwards. */
export function doubtsOf(context: FormContext, engine: Engine, entry: Entry): Doubt[] {
  const { listed, month, unit, fuel } = entry;
  const known = knownOf(engine, listed, month);
  const tried = (reading: Entry) => {
    const file = priceFile(reading, context.today);
    if (file.units ?? file.levy ?? file.relief) engine.addPrices(file);
    return knownOf(engine, listed, month);
  };
  return [
    ...(unit === undefined ? [] : [...unitDoubts(context, entry, unit, tried), ...blockDoubts(context, entry)]),
    ...(fuel ? fuelDoubts(context, engine, entry, fuel) : []),
    ...(known ? sharedDoubts(context, entry, known) : []),
  ];
}
