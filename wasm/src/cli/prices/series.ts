// `denkidai prices fuel`, `levy`, `relief` and `spot`.
import { addMonths, levyYear } from "../../dates.js";
import type { Engine } from "../../engine.js";
import type { IsoMonth, Label } from "../../types/common.js";
import type { MarketWindow, PriceReach } from "../../types/prices.js";
import { type Arguments, Refusal, tidied } from "../arguments.js";
import { naming, readFiles } from "../files.js";
import { type FuelRecord, FUELS, inOrder, type MonthsRecord } from "./records.js";
import { billingMonth, checkRecord, figure, inBoth, origin, refuseUnlessForced } from "./update.js";
import { refuseUnlessReplacing, type Update } from "./update.js";

/** The largest move from one window to the next in the bundled series is 31%. */
const LARGEST_USUAL_MOVE = 0.4;

function monthFlag(args: Arguments, flag: string): IsoMonth | undefined {
  const text = args.one(flag);
  return text === undefined ? undefined : tidied(flag, text, "month");
}

function refuseGap(args: Arguments, reach: PriceReach | undefined, month: IsoMonth): void {
  if (!reach || month <= addMonths(reach.to, 1) || args.has("force")) return;
  throw new Refusal({
    ja: `${reach.to} 分までしかありません。先に ${addMonths(reach.to, 1)} 分を追加するか、--force を付けてください。`,
    en: `The series ends with the ${reach.to} bill. Add ${addMonths(reach.to, 1)} first, or add --force.`,
  });
}

function jumps(record: FuelRecord, records: FuelRecord[]): Label[] {
  const previous = records.find((each) => each.window.to === addMonths(record.window.to, -1));
  if (!previous) return [];
  return FUELS.filter((name) => Math.abs(Number(record[name]) / Number(previous[name]) - 1) > LARGEST_USUAL_MOVE).map(
    (name) => ({
      ja: `--${name} ${record[name]} は前月 (${previous[name]}) と大きく違います。`,
      en: `--${name} ${record[name]} is far from the month before (${previous[name]}).`,
    }),
  );
}

/** The net unit that each incumbent's formula gives on these prices, even where a published unit outranks it. */
function incumbentUnits(engine: Engine, month: IsoMonth, { crude, lng, coal }: FuelRecord): Label[] {
  const day = `${month}-01`;
  const lines = engine.tariffs().tariffs.flatMap(({ id: tariff, incumbent, plans }) => {
    const plan = plans.find(({ id }) => id === incumbent);
    if (!plan?.versions.some(({ from, to = day }) => from <= day && day <= to)) return [];
    const prices = { fuel: { crude, lng, coal } };
    const { unit } = engine.adjustment({ tariff, plan: plan.id, billingMonth: month, prices });
    return [inBoth(`  ${unit.padStart(7)}  ${tariff} ${plan.id}`)];
  });
  const heading = {
    ja: "支援を差し引いた調整単価 (円/kWh)。各社のお知らせと見比べてください:",
    en: "Net adjustment units, yen a kWh. Compare them with the utilities' notices:",
  };
  return lines.length > 0 ? [heading, ...lines] : [];
}

export const fuel: Update = ({ args, values, file, alone, bundled }) => {
  const month = billingMonth(values[0]);
  const window = { from: addMonths(month, -5), to: addMonths(month, -3) };
  const prices = { crude: figure(args, "crude"), lng: figure(args, "lng"), coal: figure(args, "coal") };
  const record = { window, ...prices, ...origin(args) };
  checkRecord(alone, "fuel", record);
  const records = file.fuel ?? [];
  const others = records.filter((each) => each.window.to !== window.to);
  if (others.length < records.length) {
    refuseUnlessReplacing(args, { ja: `${month} 分の燃料価格`, en: `fuel prices for the ${month} bill` });
  }
  refuseGap(args, alone.priceStatus().fuel, month);
  for (const jump of jumps(record, others)) refuseUnlessForced(args, jump);
  file.fuel = inOrder([...others, record], (each) => each.window.to);
  const done = {
    ja: `${month} 分の燃料価格 (${window.from}〜${window.to} の平均)。`,
    en: `Fuel prices of ${window.from} to ${window.to}, for the ${month} bill.`,
  };
  const doubts = jumps(record, [...others, ...bundled.flatMap((each) => each.fuel ?? [])]);
  return { said: [done, ...doubts], preview: (after) => incumbentUnits(after, month, record) };
};

/** Puts a record of billing months in; the records that it overlaps keep their other months. */
function withMonths(args: Arguments, records: MonthsRecord[], added: MonthsRecord): MonthsRecord[] {
  const { from, to } = added.billingMonths;
  const kept = records.flatMap((record) => {
    const old = record.billingMonths;
    if (record.area !== added.area || old.to < from || old.from > to) return [record];
    refuseUnlessReplacing(args, { ja: `${old.from}〜${old.to} 分の単価`, en: `a figure for ${old.from} to ${old.to}` });
    const rest = [
      { from: old.from, to: addMonths(from, -1) },
      { from: addMonths(to, 1), to: old.to },
    ];
    return rest.filter((part) => part.from <= part.to).map((billingMonths) => ({ ...record, billingMonths }));
  });
  return inOrder([...kept, added], (record) => `${record.area ?? ""} ${record.billingMonths.from}`);
}

export const levy: Update = ({ args, values, file, alone }) => {
  const from = billingMonth(values[0]);
  const to = monthFlag(args, "to") ?? levyYear(from).to;
  const record = { billingMonths: { from, to }, unit: figure(args, "unit"), ...origin(args) };
  checkRecord(alone, "levy", record);
  refuseGap(args, alone.priceStatus().levy, from);
  file.levy = withMonths(args, file.levy ?? [], record);
  const ja = `${from}〜${to} 分の再エネ賦課金は ${record.unit} 円/kWh です。`;
  return { said: [{ ja, en: `Levy of ${record.unit} yen a kWh for the bills of ${from} to ${to}.` }] };
};

export const relief: Update = ({ args, values, file, alone, combined }) => {
  const said: Label[] = [];
  const stated = monthFlag(args, "known-until");
  const before = alone.priceStatus().reliefKnownUntil;
  if (stated && before && stated < before) {
    refuseUnlessReplacing(args, { ja: `${before} 分までの支援`, en: `relief up to ${before}` });
  }
  let known = stated ?? before;
  if (values.length > 0 || !stated || ["low", "high", "to", "area"].some((flag) => args.has(flag))) {
    const from = billingMonth(values[0]);
    const to = monthFlag(args, "to") ?? from;
    const [low, high, area] = [figure(args, "low"), figure(args, "high"), args.one("area")];
    const record = { billingMonths: { from, to }, area, lowVoltage: low, highVoltage: high, ...origin(args) };
    checkRecord(alone, "relief", record);
    // A first record in a new folder extends the bundled series, so it must not skip months either.
    const reach = known ?? combined.priceStatus().reliefKnownUntil;
    if (reach && from > addMonths(reach, 1)) {
      throw new Refusal({
        ja: `支援は ${reach} 分まで分かっています。その間の月に支援がなければ --known-until ${to} を付けてください。`,
        en: `Relief is known up to ${reach}. If the months between had none, add --known-until ${to}.`,
      });
    }
    file.relief = withMonths(args, file.relief ?? [], record);
    if (!area && (!known || known < to)) known = to;
    said.push({
      ja: `${from}〜${to} 分の支援は、低圧 ${low} 円/kWh、高圧 ${high} 円/kWh です。`,
      en: `Relief of ${low} and ${high} yen a kWh for the bills of ${from} to ${to}.`,
    });
  }
  if (known) {
    file.reliefKnownUntil = known;
    said.push({ ja: `支援の有無は ${known} 分まで分かっています。`, en: `Relief is known up to ${known}.` });
  }
  return { said };
};

const windowKey = ({ area, window, hours = { from: "00:00", to: "24:00" } }: MarketWindow): string =>
  [area, hours.from, hours.to, window.from, window.to].join(" ");

export const spot: Update = async ({ args, values, file, alone }) => {
  if (values.length === 0) {
    throw new Refusal({
      ja: "JEPXの spot_summary のCSVファイルを指定してください。",
      en: "Name at least one of JEPX's spot_summary CSV files.",
    });
  }
  const results = (await readFiles(values)).map((each) => naming(each, (csv) => alone.addSpotPrices({ csv })));
  const said = results.flatMap(({ incompleteDays: days }, index) => {
    const ja = `${values[index]}: 価格のそろわない ${days.length} 日分 (最初は ${days[0]}) は除きました。`;
    const en = `${values[index]}: ${days.length} incomplete days left out, the first on ${days[0]}.`;
    return days.length > 0 ? [{ ja, en }] : [];
  });
  const averages = new Map(results.at(-1)?.averages.map((average) => [windowKey(average), average]));
  if (averages.size === 0) {
    const ja = "どのプランの平均期間もそろっていません。前後のファイルも指定してください。";
    const en = "The files cover no tariff's window in full. Add the files around them.";
    throw new Refusal(said.reduceRight((all, one) => ({ ja: one.ja + all.ja, en: `${one.en} ${all.en}` }), { ja, en }));
  }
  const records = new Map((file.marketAverages ?? []).map((record) => [windowKey(record), record]));
  for (const [key, { tariff, billingMonth: month, ...average }] of averages) {
    const old = records.get(key);
    const agrees = Number(old?.price) === Number(average.price);
    const what = `${tariff.includes(average.area) ? tariff : `${tariff} (${average.area})`} ${month}`;
    if (old && !agrees) {
      const ja = `${what} の平均 ${old.price} (JEPXでは ${average.price}) `;
      refuseUnlessReplacing(args, { ja, en: `${old.price} for ${what}, where JEPX gives ${average.price}` });
    }
    if (!agrees) records.set(key, { ...average, basis: "computed", source: "JEPX spot market, area price" });
    const [ja, en] = agrees ? ["一致", "agrees with the file"] : old ? ["訂正", "replaced"] : ["追加", "new"];
    said.push({ ja: `${what}: ${average.price} (${ja})`, en: `${what}: ${average.price} (${en})` });
  }
  file.marketAverages = inOrder([...records.values()], windowKey);
  return { said };
};
