// The steps before the quote: the welcome, the contract's size, and one month's use.
import type { Bill } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { guide } from "../shared/guide.js";
import { keyOf, nameOf, recentMonths, type ListedPlan } from "../shared/quote-request.js";
import { leadCaveat } from "../shared/caveats.js";
import { decimal, month, quantity, yenRange } from "../shared/format.js";
import { itemisedLines, total } from "../shared/lines.js";
import { assumptionList, disclaimer, notice } from "../shared/notices.js";
import type { Outcome } from "../shared/outcome.js";
import { button, fold } from "../shared/widgets.js";
import type { Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";
import { brandName } from "./operator.js";
import { display, forCustomer, heading, leftOut, numberPad, tile } from "./parts.js";
import { answersOf, presentBill, sizeNeed, sizeUnitOf } from "./pricing.js";
import { unitButton } from "./unit-step.js";

const USUAL_AMPERES = ["10", "15", "20", "30", "40", "50", "60"];

export const help = ({ t }: Kiosk) => fold(t("検針票のどこを見ればいい？", "Where is this on my bill?"), guide(t));

export function startStep(kiosk: Kiosk): TemplateResult {
  const { t, settings } = kiosk;
  const begin = () => (settings.area ? kiosk.go("plan", { area: settings.area }) : kiosk.go("area"));
  return html`<div class="welcome">
    ${heading(
      t("電気代、いくらになる？", "What would your electricity cost?"),
      t(
        "検針票や請求書の数字を入れるだけで、1か月と1年の料金をお見積りします。",
        "A few figures from your bill give a quote for a month and a year.",
      ),
    )}
    ${button(t("見積りをはじめる", "Start a quote"), begin, { kind: "primary begin" })}
    <p class="hint">
      ${t(
        "お名前やご住所は伺いません。入力した内容は、終了するとすべて消去されます。",
        "We ask for no name or address. All that you enter is erased when you finish.",
      )}
      <br />${settings.offer || brandName ? nothing : disclaimer(t)}
    </p>
  </div>`;
}

export function sizeStep(kiosk: Kiosk, _: Library, present: ListedPlan): TemplateResult {
  const { t, visit } = kiosk;
  const need = sizeNeed(present);
  const unit = sizeUnitOf(need) ?? "";
  if (unit === "A") {
    const sizes = need?.choices?.length ? need.choices.map(({ value }) => value) : USUAL_AMPERES;
    const choice = (size: string) =>
      tile(quantity(t, size, "A"), size === visit.size, () => kiosk.go("usage", { size }));
    return html`${heading(
        t("ご契約アンペアを選んでください", "How many amperes is your contract?"),
        t(
          "検針票の「ご契約」や、分電盤のブレーカーに書かれています。",
          "It is on your bill, and on your main breaker.",
        ),
      )}
      <div class="tiles">${sizes.map(choice)}</div>
      ${help(kiosk)}`;
  }
  const name = unit === "kVA" ? t("契約容量", "Contract capacity") : t("契約電力", "Contract power");
  return html`${heading(t(`${name}を入力してください`, `Enter your ${name.toLowerCase()}`), nameOf(t, present))}
    <div class="entry">
      <div class="stack">${display(name, visit.size, unit)}</div>
      ${numberPad(t, {
        maxLength: 4,
        kind: "decimal",
        onEdit: (edit) => kiosk.change({ size: edit(visit.size) }),
        done: { text: t("次へ", "Next"), act: Number(visit.size) > 0 ? () => kiosk.go("usage") : undefined },
      })}
      <div class="aside">${help(kiosk)}</div>
    </div>`;
}

function monthStepper(kiosk: Kiosk, present: ListedPlan, billed: string): TemplateResult {
  const { t } = kiosk;
  const months = recentMonths(kiosk.today, present);
  const step = (text: string, by: number) => {
    const next = months[months.indexOf(billed) + by];
    const move = () => kiosk.change({ month: next, units: {} });
    return button(text, move, { disabled: !next });
  };
  return html`<div class="stepper">
    ${step(t("前の月", "Earlier"), 1)}<strong role="status">${month(t, billed)}${t("分", "")}</strong>
    ${step(t("次の月", "Later"), -1)}
  </div>`;
}

const lacksUnit = (outcome: Outcome<unknown> | undefined) =>
  outcome?.problem?.code === "missing-price" && outcome.problem.path === "/prices/adjustmentUnit";

/** The bill that the figure stands for, so that a slip shows before the quote. */
function billSoFar(kiosk: Kiosk, present: ListedPlan, outcome: Outcome<Bill | undefined> | undefined): unknown {
  const { t, visit } = kiosk;
  const bill = outcome?.value;
  if (lacksUnit(outcome)) {
    const needed = t(
      "このプランの計算には、検針票の調整単価が必要です。",
      "This plan needs the unit price printed on your bill.",
    );
    const enter = t("調整単価を入力する", "Enter the unit price");
    return [notice("info", needed), unitButton(kiosk, present, answersOf(kiosk, present).month, enter)];
  }
  if (outcome?.problem) return html`<div role="alert">${notice("warning", forCustomer(t, outcome.problem))}</div>`;
  if (!bill) return nothing;
  const name = nameOf(t, present) + (bill.pricesCurrent ? "" : t("（単価は未確認）", " (prices not confirmed)"));
  const headline =
    visit.by === "kwh"
      ? { label: t("現在のプランの料金（試算・税込）", "Estimated bill on your plan"), yen: bill.total }
      : { label: t("ご請求額から求めた使用量", "The usage that this stands for"), text: quantity(t, bill.kwh, "kWh") };
  const { range } = bill;
  const width =
    range && visit.by === "kwh" && html`<p class="range">${t("概算の幅：", "Likely range: ")}${yenRange(t, range)}</p>`;
  const exact = t("検針票の調整単価で正確にする", "Make it exact with the printed unit price");
  const caveat = leadCaveat(t, bill.assumptions);
  return html`${total(t, {
    ...headline,
    about: range !== undefined,
    detail: html`${width || nothing}
      <p>${name}</p>`,
  })}
  ${leftOut(t, bill)}
  ${caveat && caveat.code !== "charge-price-unknown" ? html`<p class="hint">${caveat.text}</p>` : nothing}
  ${(range ?? visit.units[keyOf(present)]) ? unitButton(kiosk, present, bill.billingMonth, exact) : nothing}
  ${fold(t("内訳と前提", "Lines and assumptions"), [
    itemisedLines(t, bill.lines, bill.total),
    assumptionList(t, bill.assumptions),
  ])}`;
}

export function usageStep(kiosk: Kiosk, library: Library, present: ListedPlan): TemplateResult {
  const { t, visit } = kiosk;
  const answers = answersOf(kiosk, present);
  const inKwh = visit.by === "kwh";
  const bill = visit.amount ? kiosk.ask(library, (engine) => presentBill(kiosk, engine, present)) : undefined;
  // A plan that is newer than the customer's bill can still be quoted from kWh.
  const ready = bill && (!bill.problem || (inKwh && bill.problem.code !== "invalid-request" && !lacksUnit(bill)));
  const mode = (by: "kwh" | "total", text: string) =>
    tile(text, visit.by === by, () => kiosk.change(visit.by === by ? {} : { by, amount: "" }));
  return html`${heading(t("1か月の使用量か請求額を入力してください", "Enter one month's usage, or its amount"))}
    <div class="entry">
      <div class="stack">
        <div class="modes">
          ${mode("kwh", t("使用量（kWh）", "Usage (kWh)"))}${mode("total", t("請求額（円）", "Amount (yen)"))}
        </div>
        ${monthStepper(kiosk, present, answers.month)}
        ${display(
          inKwh ? t("ご使用量", "Usage") : t("ご請求額", "Amount billed"),
          decimal(visit.amount),
          inKwh ? "kWh" : t("円", "yen"),
        )}
      </div>
      ${numberPad(t, {
        maxLength: inKwh ? 5 : 7,
        kind: "whole",
        onEdit: (edit) => kiosk.change({ amount: edit(visit.amount) }),
        done: {
          text: t("見積りを見る", "See the quote"),
          act: ready ? () => kiosk.go("result", { offered: undefined }) : undefined,
        },
      })}
      <div class="aside">${billSoFar(kiosk, present, bill)}${help(kiosk)}</div>
    </div>`;
}
