// `denkidai tariffs`.
import type { Need, PlanInfo, TariffInfo } from "../types/catalog.js";
import type { Command, Say } from "./command.js";
import { table } from "./terminal.js";

function needText({ field, level, choices }: Need): string {
  const text = field + (choices ? `=${choices.map(({ value }) => value).join("|")}` : "");
  return level === "required" ? text : `[${text}]`;
}

function planRow(plan: PlanInfo, say: Say): string[] {
  const needs = plan.needs.filter(({ level }) => level !== "further").map(needText);
  const inputs = plan.priced ? needs.join(" ") : say({ ja: "(料金表が必要です)", en: "(needs a price sheet)" });
  return [`  ${plan.id}`, say(plan.name), inputs];
}

export function tariffLines(tariff: TariffInfo, say: Say): string[] {
  const rows = tariff.plans.map((plan) => planRow(plan, say));
  const [company, name] = [say(tariff.company), say(tariff.name)];
  return [
    `${tariff.id}  ${name.includes(company) ? name : `${company}  ${name}`} (${tariff.areas.join(" ")})`,
    ...table(rows, "lll"),
  ];
}

export const tariffs: Command = {
  fields: { area: ["text", "area"], tariff: ["text", "tariff"] },
  run(engine, args) {
    const result = engine.tariffs(args.request(this.fields));
    const credit = ({ credit: text }: TariffInfo, say: Say): string[] =>
      text && args.has("tariff") ? [say(text)] : [];
    return {
      result,
      lines: (say) => result.tariffs.flatMap((each) => [...tariffLines(each, say), ...credit(each, say), ""]),
    };
  },
};
