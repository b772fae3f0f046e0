// The adjustment unit as printed, which makes an estimate exact.
import { tidyNumber, type PrintedUnit } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { idOf, keyOf, nameOf, type ListedPlan } from "../shared/quote-request.js";
import { decimal, month, yen } from "../shared/format.js";
import { notice } from "../shared/notices.js";
import type { Kiosk, UnitEntry } from "./kiosk.js";
import type { Library } from "./library.js";
import { button, display, heading, numberPad } from "./parts.js";

/** In yen per kWh. No month's unit has moved so far from the last, so a sign or a point is likelier. */
const FAR_OFF = 4;

/** Opens the step, on the unit that was typed before if there is one. */
export function unitButton(kiosk: Kiosk, listed: ListedPlan, billingMonth: string, text: string): TemplateResult {
  const typed = kiosk.visit.units[keyOf(listed)];
  const [unit, firstBlock] = [String(typed?.adjustmentUnit ?? ""), String(typed?.adjustmentFirstBlock ?? "")];
  const entry: UnitEntry = {
    plan: keyOf(listed),
    billingMonth: typed?.billingMonth ?? billingMonth,
    unit,
    firstBlock,
    at: "unit",
  };
  const change = kiosk.t(
    `入力した調整単価（${yen(kiosk.t, unit, 2)}）を直す`,
    `Change the unit (${yen(kiosk.t, unit, 2)})`,
  );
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
  const { billingMonth, at } = entry;
  const { coversKwh } = listed.plan;
  const [adjustmentUnit, adjustmentFirstBlock] = [tidyNumber(entry.unit), tidyNumber(entry.firstBlock)];
  const request = { ...idOf(listed), billingMonth };
  const prices = { adjustmentUnit, adjustmentFirstBlock };
  const { problem } = kiosk.ask(library, (engine) => adjustmentUnit && engine.adjustment({ ...request, prices }));
  const expected = kiosk.ask(library, (engine) => engine.adjustment(request).unit).value ?? "";
  const odd = t(
    `見込みの${yen(t, expected, 2)}と大きく違います。マイナス（▲）と小数点を確かめてください。`,
    `That is far from the ${yen(t, expected, 2)} expected. Check the minus sign (▲) and the point.`,
  );
  const isOdd = expected && Math.abs(Number(adjustmentUnit) - Number(expected)) > FAR_OFF;
  const isLast = at === "firstBlock" || coversKwh === undefined;
  const done = (unit: string) =>
    isLast
      ? keep(kiosk, entry.plan, { ...request, ...prices, adjustmentUnit: unit })
      : kiosk.change({ entry: { ...entry, at: "firstBlock" } });
  const block = t(`最初の${coversKwh}kWhまで（なければ空欄）`, `First ${coversKwh} kWh, if printed`);
  return html`${heading(
      t(
        `${month(t, billingMonth)}分の燃料費調整単価を入力してください`,
        `Enter the adjustment unit for ${month(t, billingMonth)}`,
      ),
      t(
        `${nameOf(t, listed)}の検針票やお知らせにある、国の値引き後の単価です。▲はマイナスです。`,
        `It is on the bill or notice of ${nameOf(t, listed)}, after any government relief. ▲ means minus.`,
      ),
    )}
    <div class="entry">
      <div class="stack">
        ${display(t("調整単価", "Unit"), decimal(entry.unit), t("円/kWh", "yen/kWh"))}
        ${at === "firstBlock" ? display(block, decimal(entry.firstBlock), t("円", "yen")) : nothing}
        <div role="alert">${problem ? notice("error", problem.message) : isOdd ? notice("warning", odd) : nothing}</div>
        ${visit.units[entry.plan] ? button(t("入力した単価を使わない", "Do without it"), () => keep(kiosk, entry.plan, undefined)) : nothing}
      </div>
      ${numberPad(t, {
        maxLength: 8,
        kind: "signed",
        onEdit: (edit) => kiosk.change({ entry: { ...entry, [at]: edit(entry[at]) } }),
        done: {
          text: isLast ? t("この単価で計算する", "Use this unit") : t("次へ", "Next"),
          act: adjustmentUnit && !problem ? () => done(adjustmentUnit) : undefined,
        },
      })}
    </div>`;
}
