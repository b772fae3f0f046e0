// The tool for ending or reducing a contract within a year.
import type { EarlyTerminationRequest, PlanInfo } from "denkidai/core";
import { needOf } from "../../../shared/examples.js";
import { choicesOf, day, list, number, numbers, only, select, tick, YEN } from "../../../shared/fields.js";
import { PERIOD_FIELDS, sizeFields, usageFields } from "../../../shared/plan-fields.js";
import { eventFields } from "../../bill-form/further-events.js";
import { printedUnitFields } from "../../bill-form/further-prices.js";
import { BACKUP_FIELDS } from "../../bill-form/further-backup.js";
import { fieldsFor } from "../../bill-form/field-table.js";
import { dayOf } from "../../../shared/dates.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { siteFields } from "./equipment-fields.js";
import { ownBillValues } from "./examples.js";
import { contextOf, FORM_ONLY, whenAt, type Context, type Tool } from "./tool.js";

const RULE = "earlyTermination";
const DETAILED = `/${FORM_ONLY}/detailed`;
const FROM_FILE = `/${FORM_ONLY}/file`;

const rebills = ({ has }: Context) => !has(RULE, "exempt") && (has(RULE, "uplift") || has(RULE, "temporaryPlan"));

function sizeUnit({ plan }: Context): string {
  if (needOf(plan, "contract.amperes")) return "A";
  if (needOf(plan, "contract.equipment")) return "VA";
  return needOf(plan, "contract.kva") ? "kVA" : "kW";
}

/** The bill form's fields for reserve and standby supply: those of the contract, or those of a month. */
const backupFields = (plan: PlanInfo, part: "contract" | "usage"): Field[] =>
  fieldsFor(BACKUP_FIELDS, plan.needs).filter(({ path }) => path.startsWith(`/${part}/`));

function supplyFields({ plan }: Context): Field[] {
  const contracts = backupFields(plan, "contract");
  const which = select(
    "/supply",
    label("終了・減少する契約", "Which contract ends or is reduced"),
    choicesOf({
      "": label("すべて", "All of them"),
      main: label("主契約だけ", "Only the main supply"),
      ...(needOf(plan, "contract.reserve") && { reserve: label("予備電力だけ", "Only the reserve supply") }),
      ...(needOf(plan, "contract.standby") && { standby: label("自家発補給電力だけ", "Only the standby supply") }),
    }),
  );
  return only(contracts.length > 0, ...contracts, which);
}

function periodRows({ app, plan }: Context): Field {
  const fields = [
    ...PERIOD_FIELDS,
    ...usageFields(plan, needOf(plan, "usage.bands") ? "bands" : "kwh"),
    ...only(
      needOf(plan, "usage.maxDemandKw"),
      number("/usage/maxDemandKw", label("最大需要電力", "Maximum demand"), "kW"),
    ),
    ...only(needOf(plan, "usage.powerFactor"), number("/usage/powerFactor", label("力率", "Power factor"), "%")),
    tick(
      DETAILED,
      label("日割・期間中の変更・調整単価などを入力する", "Part of a month, changes, a printed unit price and more"),
    ),
    ...whenAt(
      DETAILED,
      ["true"],
      day("/period/cycle/from", label("検針期間の初日", "Reading period's first day")),
      day("/period/cycle/to", label("検針期間の最終日", "Reading period's last day")),
      ...printedUnitFields(plan),
      ...backupFields(plan, "usage"),
      ...fieldsFor(eventFields(app.tariff, plan), plan.needs),
    ),
  ];
  const hint = label(
    "はじめの日から終了の前日までの分を、古い順に。",
    "Every bill up to the day before the end, oldest first.",
  );
  return list("/periods", label("ご請求の期間", "Billing period"), fields, { hint });
}

function usageSource(context: Context): Field[] {
  const data = context.app.usageData;
  if (!data) return [periodRows(context)];
  return [
    tick(FROM_FILE, label(`読み込んだデータ（${data.name}）を使う`, `Use my data (${data.name})`)),
    ...whenAt(
      FROM_FILE,
      ["true"],
      ...only(data.intervals, number("/readingDay", label("検針日", "Reading day"), label("日", ""))),
    ),
    ...whenAt(FROM_FILE, [""], periodRows(context)),
  ];
}

function worksFields({ has }: Context): Field[] {
  const lineCost = label("契約を減らす場合に、臨時工事費のかわりに", "On a reduction, in place of the temporary cost");
  const voltage = label("供給電圧を変える場合", "If the voltage changes");
  return [
    number("/works/temporaryCost", label("臨時工事費として算定される額", "Works, costed as temporary"), YEN),
    ...only(
      has("capacityContribution"),
      number("/works/lineCost", label("事業者の負担前の工事費", "Works before the supplier's share"), YEN, {
        hint: lineCost,
      }),
    ),
    number("/works/contributionPaid", label("支払い済みの工事費負担金", "Contribution already paid"), YEN),
    number("/works/newContribution", label("新たな設備の工事費負担金", "Contribution for new facilities"), YEN, {
      hint: voltage,
    }),
    number("/works/continuingShare", label("1年以上使われる設備の割合", "Share that stays in use a year"), "", {
      hint: label("半分なら 0.5", "0.5 for half"),
    }),
  ];
}

/** The equipment that sizes temporary supply, by the rules of the tariff's temporary plan. */
function temporarySite({ app, has }: Context): Field[] {
  const temporary = app.tariff.plans.find(
    ({ purpose, terms }) => purpose === "temporary" && terms.includes("loadSizing"),
  );
  if (!temporary || !has(RULE, "temporaryPlan")) return [];
  const hint = label(
    "小さい契約では、臨時電力の契約電力を設備から求めます。",
    "On a small contract, this sets the power of temporary supply.",
  );
  return siteFields(contextOf(app, temporary)).map((field) => (field.kind === "rows" ? { ...field, hint } : field));
}

function further(context: Context): Field[] {
  const { has, plan } = context;
  const continuing = label("設備が引き続き1年以上使われる場合", "If the facilities stay in use for a year");
  const past = numbers("/pastDemandKw", label("それ以前の最大需要電力（古い順）", "Earlier demand, oldest first"), {
    unit: "kW",
  });
  return [
    ...only(rebills(context), ...supplyFields(context)),
    ...only(
      has("cancellationFee"),
      day("/supplyStartDate", label("使用開始日", "Day supply began"), {
        hint: label("増加した日と異なる場合", "If the size was raised later"),
      }),
    ),
    ...only(has(RULE, "settlesWorks"), ...worksFields(context)),
    ...only(
      has(RULE, "passesOnNetworkCharge"),
      number("/networkCharge", label("送配電事業者からの精算金", "The network operator's claim"), YEN),
    ),
    ...only(
      has(RULE, "wheelingWaiver"),
      number("/wheelingCharge", label("接続送電サービス料金", "Wheeling charge"), YEN, { hint: continuing }),
    ),
    ...only(rebills(context), number("/alreadySettled", label("精算済みの額", "Already settled"), YEN)),
    ...only(rebills(context) && needOf(plan, "usage.pastDemandKw"), past),
    ...temporarySite(context),
    ...only(
      has(RULE),
      tick("/unavoidable", label("非常変災など、やむをえない理由による", "A disaster or the like made it unavoidable")),
    ),
    ...only(
      has(RULE, "waivedIfFacilitiesKept"),
      tick("/facilitiesKept", label("事業者が供給設備を常置する", "The supplier keeps the facilities")),
    ),
    ...only(
      has(RULE, "waivedIfTemporaryWorksPaid"),
      tick(
        "/temporaryWorksPaid",
        label("臨時工事費を支払って施設した設備である", "The facilities were paid for as temporary works"),
      ),
    ),
  ];
}

/** The bill form's contract, and its period and usage as the first row. */
function copied(bill: FormValues): FormValues {
  const entries = Object.entries(bill).flatMap(([path, text]): [string, string][] => {
    if (path.startsWith("/contract/")) return [[path, text]];
    return /^\/(usage\/|period\/(from|to)$)/.test(path) ? [[`/periods/0${path}`, text]] : [];
  });
  return Object.fromEntries(entries);
}

/** A contract that lasted only for the month of the bill form. */
function example({ app }: Context): FormValues {
  const { period } = app.bill().value ?? { period: { from: dayOf(app.today, -1, 1), to: dayOf(app.today, 0, 0) } };
  return {
    ...copied(app.values("bill")),
    "/startDate": period.from,
    "/endDate": dayOf(period.to, 0, Number(period.to.slice(8)) + 1),
    "/periods": "1",
    "/periods/0/period/from": period.from,
    "/periods/0/period/to": period.to,
    "/readingDay": String(Number(period.from.slice(8))),
  };
}

export const earlyTermination: Tool = {
  id: "termination",
  name: label("1年未満の解約・契約の減少", "Ending or reducing within a year"),
  intro: label(
    "契約を結んだり増やしたりしてから1年たたずに、やめる・減らすときの精算です。",
    "What is owed when a contract is ended or reduced within a year of being set or raised.",
  ),
  rules: [RULE, "cancellationFee"],
  fields: (context) => [
    day("/startDate", label("契約した日・増加した日", "Day the size was set or raised")),
    day("/endDate", label("終了する日・減少する日", "Day it ends or is reduced")),
    number("/increasedFrom", label("増加する前の大きさ", "Size before the increase"), sizeUnit(context), {
      hint: label("新規の契約なら空欄", "Empty for a new contract"),
    }),
    number("/reducedTo", label("減少した後の大きさ", "Size after the reduction"), sizeUnit(context), {
      hint: label("解約なら空欄", "Empty when the contract ends"),
    }),
    ...only(rebills(context), ...sizeFields(context.plan), ...usageSource(context)),
  ],
  further,
  example,
  own: ({ app }) => copied(ownBillValues(app)),
  run: (context, request: EarlyTerminationRequest, values) => {
    const { engine, usageData } = context.app;
    const fromFile = usageData && rebills(context) && values[FROM_FILE] === "true";
    const loaded = usageData?.intervals
      ? { usage: { intervals: usageData.intervals } }
      : { periods: usageData?.periods };
    const result = engine.earlyTermination({ ...request, ...(fromFile ? loaded : {}) });
    return { working: result, sum: result.total, figures: [[label("精算額", "To settle"), result.total, "yen"]] };
  },
};
