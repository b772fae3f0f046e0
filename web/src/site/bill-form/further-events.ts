// Fields for what can happen inside a period: changes of contract, suspension, curtailment and disaster.
import type { PlanInfo, TariffInfo } from "denkidai/core";
import { checks, choice, day, list, number, select, tick, timeOfDay, YEN } from "../../shared/fields.js";
import type { Field } from "../../shared/form-model.js";
import { label } from "../../shared/language.js";
import { needOf } from "../../shared/examples.js";
import { SIZE_FIELDS } from "../../shared/plan-fields.js";
import { RESERVE_ROWS, STANDBY_KW } from "./further-backup.js";
import type { FieldTable } from "./field-table.js";

const UNCHANGED = choice("", "変更なし", "No change");
const withTransformers = (field: Field): Field => ({ ...field, when: (get) => get("/transformers") !== "" });

const TRANSFORMER_FIELDS: Field[] = [
  select("/transformers", label("受電設備（変圧器）", "Transformers"), [
    UNCHANGED,
    choice("added", "増設した", "Added"),
    choice("removed", "減らした", "Removed"),
  ]),
  withTransformers(number("/maxDemandBeforeKw", label("変更前の最大需要電力", "Maximum demand before"), "kW")),
  withTransformers(number("/maxDemandAfterKw", label("変更後の最大需要電力", "Maximum demand after"), "kW")),
];

const POWER_FACTOR_FIELDS: Field[] = [
  number("/powerFactor", label("変更後の力率", "New power factor"), "%"),
  tick(
    "/powerFactorByAgreement",
    label("設備の変更ではなく、協議による力率の変更", "Changed by agreement, without new equipment"),
    { when: (get) => get("/powerFactor") !== "" },
  ),
];

const EXEMPTION = number(
  "/contract/levyExemption",
  label("変更後の再エネ賦課金の減免率", "New share of the levy waived"),
  "",
  { hint: label("8割なら 0.8、減免が終わるなら 0", "0.8 for 80%, or 0 where the exemption ends") },
);

const METERING = select("/contract/meteredAtOtherVoltage", label("変更後の計量電圧", "New metering voltage"), [
  UNCHANGED,
  { value: "other", sent: true, label: label("供給電圧と異なる", "Other than the supply's") },
  { value: "same", sent: false, label: label("供給電圧と同じ", "The same as the supply's") },
]);

/** The options that hold from the change on, on whichever plan the row names. None ticked ends them all. */
function changedOptions(plans: readonly PlanInfo[], plan: PlanInfo): Field[] {
  return plans.flatMap((each): Field[] => {
    const choices = needOf(each, "contract.options")?.choices;
    if (!choices) return [];
    const onPlan: Field["when"] = (get) => (get("/plan") || plan.id) === each.id;
    return [
      tick("/newOptions", label("割引・手数料が変わった", "Discounts or fees changed"), { unsent: true, when: onPlan }),
      checks("/contract/options", label("変更後の割引・手数料", "Discounts and fees from then on"), choices, {
        sendsNone: true,
        when: (get) => onPlan(get) && get("/newOptions") === "true",
      }),
    ];
  });
}

/** The sizes of this plan, and those of another plan of the tariff once the row names it. */
function changedSizes(plans: readonly PlanInfo[], plan: PlanInfo): Field[] {
  return plans.flatMap((each) =>
    each.needs.flatMap((need) => {
      const field = SIZE_FIELDS[need.field]?.({ ...need, level: "required" });
      if (!field) return [];
      const optional = field.kind === "select" ? { ...field, choices: [UNCHANGED, ...field.choices] } : field;
      return { ...optional, when: (get: (path: string) => string) => (get("/plan") || plan.id) === each.id };
    }),
  );
}

function changes(tariff: TariffInfo, plan: PlanInfo): Field {
  const plans = tariff.plans.filter(({ priced }) => priced);
  const others = plans.filter(({ id }) => id !== plan.id).map(({ id, name }) => ({ value: id, label: name }));
  const planField = select("/plan", label("変更後のプラン", "New plan"), [UNCHANGED, ...others]);
  return list(
    "/events/changes",
    label("期間中の契約変更", "Change of contract"),
    [
      day("/date", label("変更日", "In force from")),
      ...(others.length > 0 ? [planField] : []),
      ...changedSizes(plans, plan),
      ...changedOptions(plans, plan),
      EXEMPTION,
      ...(needOf(plan, "contract.meteredAtOtherVoltage") ? [METERING] : []),
      ...(needOf(plan, "usage.powerFactor") ? POWER_FACTOR_FIELDS : []),
      ...(needOf(plan, "usage.pastDemandKw") ? TRANSFORMER_FIELDS : []),
      ...(needOf(plan, "contract.standby") ? [STANDBY_KW] : []),
      ...(needOf(plan, "contract.reserve") ? [RESERVE_ROWS] : []),
      number("/kwhBefore", label("変更日の前日までの使用量", "Usage before the change"), "kWh", {
        hint: label("変更日に検針した場合", "If the meter was read on that date"),
      }),
    ],
    { hint: label("変更日と、変わった項目だけを入力します。", "Give the date and only what changed.") },
  );
}

const SUSPENSIONS = list("/events/suspensions", label("供給停止の期間", "Suspension of supply"), [
  day("/from", label("停止した日", "First day suspended")),
  day("/to", label("再開した日の前日", "Last day suspended")),
]);

const CURTAILMENTS = list(
  "/events/curtailments",
  label("使用の制限・中止", "Curtailment or outage"),
  [
    day("/date", label("日付", "Date")),
    timeOfDay("/start", label("開始時刻", "Starting at"), {
      hint: label("日をまたぐ場合に入力します", "Needed where it runs past midnight"),
    }),
    number("/minutes", label("時間", "Length"), label("分", "min")),
    number("/demandKw", label("制限中の最大需要電力", "Demand while limited"), "kW"),
    number("/kwh", label("制限中の使用量", "Usage while limited"), "kWh"),
    number("/usualKwh", label("制限がない場合の使用量", "Usual usage in that time"), "kWh"),
    select("/supply", label("対象", "Supply that was cut"), [
      choice("", "すべて", "All"),
      choice("main", "常時供給分のみ", "Main only"),
      choice("reserve", "予備電力のみ", "Reserve only"),
    ]),
    tick("/plannedNotice", label("保守・工事のため、事前にお知らせがあった", "Planned work, with notice given")),
  ],
  { hint: label("電力会社の都合による停電や使用制限です。", "Supply that the utility limited or cut.") },
);

const DISASTER: Field[] = [
  day("/events/disaster/date", label("災害の発生日", "Day of the disaster")),
  day("/events/disaster/declaredOn", label("災害救助法の適用日など", "Day on which relief was declared"), {
    hint: label("空欄なら発生日と同じ", "Blank: the day of the disaster"),
  }),
  day("/events/disaster/appliedOn", label("特別措置のお申出日", "Day on which you applied")),
];

export const eventFields = (tariff: TariffInfo, plan: PlanInfo): FieldTable => ({
  "events.changes": () => changes(tariff, plan),
  "events.suspensions": () => SUSPENSIONS,
  "events.curtailments": () => CURTAILMENTS,
  "events.curtailmentDiscount": () =>
    number(
      "/events/curtailmentDiscount",
      label("使用の制限・中止による割引額", "Discount for a curtailment or outage"),
      YEN,
      { hint: label("電力会社から通知された額", "As the company has told you") },
    ),
  "events.disaster": () => DISASTER,
  "events.disasterDays": () =>
    number(
      "/events/disasterDays",
      label("被災して使用しなかった日数", "Days without use after a disaster"),
      label("日", "days"),
    ),
  "events.unusableKw": () =>
    number("/events/unusableKw", label("被災して使用できない設備", "Equipment put out of use by a disaster"), "kW"),
});
