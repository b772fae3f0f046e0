// `denkidai prices fuel`, `levy`, `relief` and `spot`.
import { addMonths, levyYear } from "../../dates.js";
import type { Engine } from "../../engine.js";
import type { IsoMonth, Label } from "../../types/common.js";
import type { MarketWindow, PriceReach } from "../../types/prices.js";
import { type Arguments, Refusal, tidied } from "../arguments.js";
import { naming, readFiles } from "../files.js";
import type { FuelRecord, MarketRecord, MonthsRecord } from "./records.js";
import { addRecord, billingMonth, type Context, figure, inBoth, merge, origin } from "./update.js";
import { refuseUnlessReplacing, typoWarnings, type Update } from "./update.js";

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
    en: "Net adjustment unit prices, yen a kWh. Compare them with the utilities' notices:",
  };
  return lines.length > 0 ? [heading, ...lines] : [];
}

export const fuel: Update = (context) => {
  const { args, values, alone } = context;
  const month = billingMonth(values[0]);
  const window = { from: addMonths(month, -5), to: addMonths(month, -3) };
  const prices = { crude: figure(args, "crude"), lng: figure(args, "lng"), coal: figure(args, "coal") };
  const record = { window, ...prices, ...origin(args) };
  if (addRecord(context, "fuel", record).length > 0) {
    refuseUnlessReplacing(args, { ja: `${month} 分の燃料価格`, en: `fuel prices for the ${month} bill` });
  }
  refuseGap(args, alone.priceStatus().fuel, month);
  const done = {
    ja: `${month} 分の燃料価格 (${window.from}〜${window.to} の平均)。`,
    en: `Fuel prices of ${window.from} to ${window.to}, for the ${month} bill.`,
  };
  const warnings = typoWarnings(context, { billingMonth: month, fuel: prices });
  return { said: [done, ...warnings], preview: (after) => incumbentUnits(after, month, record) };
};

function addMonthsRecord(context: Context, series: "levy" | "relief", record: MonthsRecord): void {
  for (const { billingMonths: old } of addRecord(context, series, record)) {
    const what = { ja: `${old.from}〜${old.to} 分の単価`, en: `a figure for ${old.from} to ${old.to}` };
    refuseUnlessReplacing(context.args, what);
  }
}

export const levy: Update = (context) => {
  const { args, values, alone } = context;
  const from = billingMonth(values[0]);
  const to = monthFlag(args, "to") ?? levyYear(from).to;
  const record = { billingMonths: { from, to }, unit: figure(args, "unit"), ...origin(args) };
  addMonthsRecord(context, "levy", record);
  refuseGap(args, alone.priceStatus().levy, from);
  const warnings = typoWarnings(context, { billingMonth: from, levy: record.unit });
  const ja = `${from}〜${to} 分の再エネ賦課金は ${record.unit} 円/kWh です。`;
  return { said: [{ ja, en: `Levy of ${record.unit} yen a kWh for the bills of ${from} to ${to}.` }, ...warnings] };
};

export const relief: Update = (context) => {
  const { args, values, file, alone, combined } = context;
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
    addMonthsRecord(context, "relief", record);
    // A first record in a new folder extends the bundled series, so it must not skip months either.
    const reach = known ?? combined.priceStatus().reliefKnownUntil;
    if (reach && from > addMonths(reach, 1)) {
      throw new Refusal({
        ja: `支援は ${reach} 分まで分かっています。その間の月に支援がなければ --known-until ${to} を付けてください。`,
        en: `Relief is known up to ${reach}. If the months between had none, add --known-until ${to}.`,
      });
    }
    // A regional programme adds to the national one, so it is not compared with that.
    if (!area) said.push(...typoWarnings(context, { billingMonth: from, relief: low }));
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

export const spot: Update = async (context) => {
  const { args, values, file, alone } = context;
  if (values.length === 0) {
    throw new Refusal({
      ja: "JEPXの spot_summary のCSVファイルを指定してください。",
      en: "Name at least one of JEPX's spot_summary CSV files.",
    });
  }
  const results = (await readFiles(values)).map((each) => naming(each, () => alone.addSpotPrices({ csv: each.bytes })));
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
  const added: MarketRecord[] = [];
  for (const [key, { tariff, billingMonth: month, ...average }] of averages) {
    const old = records.get(key);
    const agrees = Number(old?.price) === Number(average.price);
    const what = `${tariff.includes(average.area) ? tariff : `${tariff} (${average.area})`} ${month}`;
    if (old && !agrees) {
      const ja = `${what} の平均 ${old.price} (JEPXでは ${average.price}) `;
      refuseUnlessReplacing(args, { ja, en: `${old.price} for ${what}, where JEPX gives ${average.price}` });
    }
    if (!agrees) added.push({ ...average, basis: "computed", source: "JEPX spot market, area price" });
    const [ja, en] = agrees ? ["一致", "agrees with the file"] : old ? ["訂正", "replaced"] : ["追加", "new"];
    said.push({ ja: `${what}: ${average.price} (${ja})`, en: `${what}: ${average.price} (${en})` });
  }
  merge(context, "marketAverages", added);
  return { said };
};
