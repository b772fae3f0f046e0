// `denkidai prices unit`: an adjustment unit as a company announced it.
import { pricesAreOutdated } from "../../dates.js";
import type { Engine } from "../../engine.js";
import { DenkidaiError } from "../../error.js";
import type { Adjustment } from "../../types/adjustment.js";
import type { PlanInfo } from "../../types/catalog.js";
import type { IsoMonth, Label } from "../../types/common.js";
import { type Arguments, Refusal } from "../arguments.js";
import { table } from "../terminal.js";
import type { UnitRecord } from "./records.js";
import { addRecord, billingMonth, figure, inBoth, origin, refuseUnlessForced } from "./update.js";
import { refuseUnlessReplacing, required, typoWarnings, type Update } from "./update.js";

/** Undefined where the plan has no unit for the month. */
function adjustmentOf(engine: Engine, tariff: string, plan: string, month: IsoMonth): Adjustment | undefined {
  try {
    return engine.adjustment({ tariff, plan, billingMonth: month });
  } catch (error) {
    if (error instanceof DenkidaiError) return undefined;
    throw error;
  }
}

/** The plan that the unit is for; without `--plan`, the company's standard one. */
function planOf(engine: Engine, args: Arguments, tariff: string, id?: string): PlanInfo | undefined {
  const info = engine.tariffs().tariffs.find((each) => each.id === tariff);
  const wanted = id ?? info?.incumbent;
  const plan = info?.plans.find((each) => (wanted ? each.id === wanted : each.priced));
  const name = id ? `${tariff}/${id}` : tariff;
  if (!plan) {
    refuseUnlessForced(args, {
      ja: `${name} は読み込まれていません (一覧は denkidai tariffs、自社の料金表は --tariff-file)。`,
      en: `${name} is not loaded (denkidai tariffs lists the ids; --tariff-file adds your own).`,
    });
  } else if (!id && info && info.areas.length > 1) {
    throw new Refusal({
      ja: `${tariff} は複数のエリアにあり、単価はエリアごとに違います。--plan ${plan.id} のようにプランを指定してください。`,
      en: `${tariff} serves several areas, each with its own unit price. Name a plan, as in --plan ${plan.id}.`,
    });
  }
  return plan;
}

/** It need not be stated for a month that is known to have no relief. */
function includesRelief(engine: Engine, args: Arguments, month: IsoMonth, before?: Adjustment): boolean {
  const answer = args.one("includes-relief");
  if (answer === "yes" || answer === "no") return answer === "yes";
  const known = month <= (engine.priceStatus().reliefKnownUntil ?? "");
  if (answer === undefined && known && before && Number(before.relief) === 0) return false;
  throw new Refusal({
    ja: "単価が国の支援を差し引いた後なら --includes-relief yes、差し引く前なら --includes-relief no を付けてください。",
    en: "Add --includes-relief yes if the unit price is net of government relief, or --includes-relief no if it is before it.",
  });
}

/** Every plan that now takes another unit, since those that follow the same formula take it too. */
function changedPlans(before: Engine, after: Engine, month: IsoMonth): Label[] {
  const rows = after.tariffs().tariffs.flatMap(({ id: tariff, plans }) =>
    plans.flatMap(({ id, ...plan }) => {
      if (!plan.priced || pricesAreOutdated(plan, `${month}-01`)) return [];
      const [old, now] = [before, after].map((engine) => adjustmentOf(engine, tariff, id, month));
      const same = !now || (old?.unit === now.unit && old.firstBlock === now.firstBlock && old.source === now.source);
      return same ? [] : [[`  ${old?.unit ?? "-"}`, "->", now.unit, `${tariff} ${id}`]];
    }),
  );
  if (rows.length === 0)
    return [{ ja: "調整単価が変わるプランはありません。", en: "No current plan's unit price changes." }];
  const heading = { ja: "支援を差し引いた調整単価 (円/kWh):", en: "Net adjustment unit prices, yen a kWh:" };
  return [heading, ...table(rows, "rlrl").map(inBoth)];
}

export const unit: Update = (context) => {
  const { args, values, combined } = context;
  const month = billingMonth(values[0]);
  const [tariff, id] = [required(args, "tariff"), args.one("plan")];
  const plan = planOf(combined, args, tariff, id);
  const before = plan && adjustmentOf(combined, tariff, plan.id, month);
  const record: UnitRecord = {
    tariff,
    plan: id,
    billingMonth: month,
    unit: figure(args, "unit"),
    firstBlock: args.has("first-block") ? figure(args, "first-block") : undefined,
    includesRelief: includesRelief(combined, args, month, before),
    covers: args.one("covers")?.split(/[\s,、]+/) as UnitRecord["covers"],
    ...origin(args),
  };
  const name = id ? `${tariff}/${id}` : tariff;
  if (addRecord(context, "units", record).length > 0) {
    refuseUnlessReplacing(args, {
      ja: `${name} の ${month} 分の単価`,
      en: `a unit price of ${name} for the ${month} bill`,
    });
  }
  const { unit: adjustmentUnit, firstBlock: adjustmentFirstBlock, covers } = record;
  const figures = {
    billingMonth: month,
    adjustmentUnit,
    adjustmentFirstBlock,
    covers,
    includesRelief: record.includesRelief,
  };
  const warnings = typoWarnings(context, { ...(plan && { tariff, plan: plan.id }), ...figures });
  const said = [
    {
      ja: `${name} の ${month} 分の調整単価は ${record.unit} 円/kWh (支援を差し引${record.includesRelief ? "いた後" : "く前"}) です。`,
      en: `Unit of ${record.unit} yen a kWh, ${record.includesRelief ? "net of" : "before"} relief, for the ${month} bill of ${name}.`,
    },
    ...warnings,
  ];
  if (plan?.coversKwh && !record.firstBlock) {
    said.push({
      ja: `最初の ${plan.coversKwh} kWh までの額は推定になります。お知らせにある額を --first-block で指定できます。`,
      en: `The amount for the first ${plan.coversKwh} kWh will be estimated. --first-block takes it from the notice.`,
    });
  }
  return { said, preview: (after) => changedPlans(combined, after, month) };
};
