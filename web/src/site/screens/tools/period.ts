// The tool for the day on which a contract ends, and whether it then goes on.
import { dayOf } from "../../../shared/dates.js";
import { day, only } from "../../../shared/fields.js";
import { label } from "../../../shared/language.js";
import { type Context, type Tool } from "./tool.js";

const RULE = "contractPeriod";

const endsWithUse = ({ has }: Context) =>
  has(RULE, "endsWithUse") || !(has(RULE, "months") || has(RULE, "yearStartsInMonth"));

export const contractPeriod: Tool = {
  id: "period",
  name: label("契約期間の満了日", "Day the contract ends"),
  intro: label(
    "契約期間がいつまでか、その後も自動で継続されるかがわかります。",
    "When the contract period ends, and whether it then renews.",
  ),
  rules: [RULE],
  fields: (context) => [
    day("/startDate", label("料金適用開始の日", "Day charges began"), {
      hint: label("ふつうは供給開始日", "Usually the first day of supply"),
    }),
    ...only(endsWithUse(context), day("/useEndsOn", label("契約使用期間の最終日", "Agreed last day of use"))),
    day("/on", label("いつの時点の契約期間か", "The period that holds this day"), {
      hint: label("空欄なら最初の契約期間", "Empty for the first period"),
    }),
  ],
  example: ({ app }) => ({ "/startDate": dayOf(app.today, -3, 1), "/useEndsOn": dayOf(app.today, 3, 0) }),
  own: ({ app }) => ({ "/on": app.today }),
  run: ({ app }, request) => {
    const result = app.engine.contractPeriod(request);
    const after = result.renews
      ? app.t("申し出がなければ継続されます", "It renews unless notice is given")
      : app.t("継続されません", "It does not renew");
    return {
      working: result,
      figures: [
        [label("契約期間の満了日", "Last day of the period"), result.endsOn, "date"],
        [label("その後", "After that"), after, "text"],
      ],
    };
  },
};
