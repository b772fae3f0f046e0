// The adjustment unit price as printed, which makes an estimate exact.
import type { PrintedUnit } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { FormValues, TextField } from "../shared/form-model.js";
import { decimal, month, yen } from "../shared/format.js";
import { notice } from "../shared/notices.js";
import { printedUnitFields, printedUnitForm, readPrintedUnit } from "../shared/printed-unit.js";
import { idOf, keyOf, nameOf, type ListedPlan } from "../shared/quote-request.js";
import { button } from "../shared/widgets.js";
import type { Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";
import { display, heading, numberPad } from "./parts.js";

/** Opens the step, on the unit price that was typed before if there is one. */
export function unitButton(kiosk: Kiosk, listed: ListedPlan, billingMonth: string, text: string): TemplateResult {
  const { t } = kiosk;
  const typed = kiosk.visit.units[keyOf(listed)];
  const values = {
    "/adjustmentUnit": String(typed?.adjustmentUnit ?? ""),
    "/adjustmentFirstBlock": String(typed?.adjustmentFirstBlock ?? ""),
  };
  const entry = { plan: keyOf(listed), billingMonth: typed?.billingMonth ?? billingMonth, values, field: 0 };
  const unit = yen(t, values["/adjustmentUnit"], 2);
  const change = t(`入力した調整単価（${unit}）を直す`, `Change the unit price (${unit})`);
  return button(typed ? change : text, () => kiosk.go("unit", { entry }));
}

function keep(kiosk: Kiosk, key: string, printed: PrintedUnit | undefined): void {
  const others = Object.entries(kiosk.visit.units).filter(([each]) => each !== key);
  kiosk.visit.units = Object.fromEntries(printed ? [...others, [key, printed]] : others);
  kiosk.back();
}

export function unitStep(kiosk: Kiosk, library: Library): TemplateResult {
  const { t, visit } = kiosk;
  const { entry } = visit;
  const listed = library.plans.find((each) => keyOf(each) === entry?.plan);
  if (!entry || !listed) return heading(t("お見積りできませんでした", "No quote could be made"));
  const { billingMonth, values, field } = entry;
  const question = { id: idOf(listed), plan: listed.plan, billingMonth, base: "" };
  const fields = printedUnitFields(listed.plan, "");
  const path = fields[field]?.path ?? "";
  const typed = readPrintedUnit(question, values);
  const prices = { adjustmentUnit: typed?.adjustmentUnit, adjustmentFirstBlock: typed?.adjustmentFirstBlock };
  const { problem } = kiosk.ask(library, (engine) => engine.adjustment({ ...question.id, billingMonth, prices }));
  const isLast = field === fields.length - 1;
  const done = () =>
    isLast ? keep(kiosk, entry.plan, typed) : kiosk.change({ entry: { ...entry, field: field + 1 } });
  const onChange = (next: FormValues) => kiosk.change({ entry: { ...entry, values: next } });
  const draw = (all: TextField[]) =>
    all.slice(0, field + 1).map((each) => display(t(each.label), decimal(values[each.path] ?? ""), t(each.unit ?? "")));
  const hasFigure = /\d/.test(values["/adjustmentUnit"] ?? "");
  return html`${heading(
      t(
        `${month(t, billingMonth)}分の燃料費調整単価を入力してください`,
        `Enter the adjustment unit price for ${month(t, billingMonth)}`,
      ),
      t(`${nameOf(t, listed)}の検針票やお知らせにあります。`, `It is on the bill or notice of ${nameOf(t, listed)}. `) +
        t(fields[field]?.hint ?? ""),
    )}
    <div class="entry">
      <div class="stack">
        ${printedUnitForm(t, { ...question, engine: () => library.engine, values, onChange, draw })}
        <div role="alert">${hasFigure && problem ? notice("error", problem.message) : nothing}</div>
        ${visit.units[entry.plan] ? button(t("入力した単価を使わない", "Do without it"), () => keep(kiosk, entry.plan, undefined)) : nothing}
      </div>
      ${numberPad(t, {
        maxLength: 8,
        kind: "signed",
        onEdit: (edit) => onChange({ ...values, [path]: edit(values[path] ?? "") }),
        done: {
          text: isLast ? t("この単価で計算する", "Use this unit price") : t("次へ", "Next"),
          act: hasFigure && !problem ? done : undefined,
        },
      })}
    </div>`;
}
