// The fields in which a reading is corrected or completed.
import { AREAS, type Area, type BillReading } from "denkidai/core";
import { choice, choicesOf, day, number, select, yearMonth, YEN } from "../../../shared/fields.js";
import type { Choice, Field } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { sizeFields } from "../../../shared/plan-fields.js";
import { planOf } from "../../customer/record.js";
import type { Store } from "../../store.js";

export const UNLISTED = "unlisted";

function planChoices({ t, tariffs }: Store, reading: BillReading, area: Area): Choice[] {
  const listed = tariffs.flatMap((tariff) =>
    tariff.plans.filter(({ priced }) => priced).map((plan) => ({ tariff, plan })),
  );
  const fitting = listed.filter(({ tariff, plan }) =>
    reading.choices.some((choice) => choice.tariff === tariff.id && choice.plan === plan.id),
  );
  const others = listed.filter((each) => each.plan.area === area && !fitting.includes(each));
  const choice = ({ tariff, plan }: (typeof listed)[number]) => ({
    value: `${tariff.id}/${plan.id}`,
    label: t(plan.name) + (plan.area === area ? "" : t(`（${t(AREAS[plan.area])}）`, ` (${t(AREAS[plan.area])})`)),
    group: t(tariff.name),
  });
  const named = others.filter(({ tariff }) => tariff.id === reading.tariff);
  return [
    ...(fitting.length > 0 ? [{ value: "", label: label("選んでください", "Choose one") }] : []),
    { value: UNLISTED, label: label("一覧にない会社・プラン", "A company or plan that is not listed") },
    ...[...new Set([...fitting, ...named, ...others])].map(choice),
  ];
}

export function fieldsFor(store: Store, reading: BillReading, area: Area): Field[] {
  const { tariff = "", plan: planId = "" } = reading;
  const plan = planOf(store, { tariff, plan: planId });
  const blank = choice("", "選んでください", "Choose one");
  const sizes = (plan ? sizeFields(plan) : []).map((field) =>
    field.kind === "select" ? { ...field, choices: [blank, ...field.choices] } : field,
  );
  return [
    ...(plan ? [] : [select("/area", label("エリア", "Area"), choicesOf(AREAS))]),
    select("/plan", label("プラン", "Plan"), planChoices(store, reading, area)),
    ...sizes,
    yearMonth("/billingMonth", label("何月分", "Billing month")),
    day("/period/from", label("ご使用期間の初日", "First day of use")),
    day("/period/to", label("ご使用期間の最終日", "Last day of use")),
    number("/kwh", label("ご使用量", "Usage"), "kWh"),
    number("/total", label("ご請求金額", "Amount billed"), YEN),
  ];
}

/** The beginnings of the paths of the fields to ask for. */
export function missingPaths({ fields, area, plan, tariff, choices, computed }: BillReading): string[] {
  const figures = (["contract", "billingMonth", "kwh", "total"] as const).filter((key) => fields[key] === "missing");
  const wanted = {
    area: !area && choices.length === 0,
    plan: !plan && (tariff !== undefined || choices.length > 0),
    // The dates matter only where the plan's prices change within them.
    period: fields.period === "missing" && computed !== undefined,
  };
  return [...figures, ...Object.entries(wanted).flatMap(([key, asked]) => (asked ? key : []))].map((key) => `/${key}`);
}
