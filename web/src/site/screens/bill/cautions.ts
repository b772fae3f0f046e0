// What a customer must know before trusting the total, in one sentence each, with the way to do better.
import type { AssumptionCode, Bill } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import { leadCaveat } from "../../../shared/caveats.js";
import { date, quantity, withDates, yen } from "../../../shared/format.js";
import { notice } from "../../../shared/notices.js";
import { pathKey, placeOf, typedDate } from "../../../shared/form-model.js";
import { typoWarnings } from "../../../shared/printed-unit.js";
import { PENDING } from "../../bill-form/calculation.js";
import { needOf } from "../../../shared/examples.js";
import { action, button } from "../../../shared/widgets.js";
import { allFields } from "../../bill-form/sections.js";

/** Assumptions which say that something typed has no effect. Folded away, the form would seem to ignore it. */
const UNUSED: readonly AssumptionCode[] = ["input-not-used", "disaster-relief-not-applied", "disaster-days-limited"];

const UNIT_GUESSED: readonly AssumptionCode[] = [
  "unit-carried-forward",
  "fuel-prices-carried-forward",
  "market-average-carried-forward",
  "adjustment-assumed",
  "fuel-cap-unknown",
];

/** Opens the sections around a field and puts the cursor in it. */
export function reveal(path: string, selector = `[data-path="${CSS.escape(path)}"]`): void {
  const control = document.querySelector<HTMLElement>(selector);
  for (let box = control?.closest("details"); box; box = box.parentElement?.closest("details")) box.open = true;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}

const revealFiles = () => reveal("", "input[type=file]");

function refusal(store: Store): TemplateResult[] {
  const { form, bill } = store.calculation();
  const values = store.values("bill");
  if (!bill.problem || bill.problem.code === PENDING || placeOf(bill.problem.path, form.simple, values)) return [];
  const { path, message, code } = bill.problem;
  const place = placeOf(path, allFields(form), values) ?? (code === "incomplete-usage" ? "/period/from" : undefined);
  if (code === "missing-price" && place === "/prices/adjustmentUnit") {
    const text = store.t(
      "このプランの燃料費調整単価は収録していません。検針票や請求書の単価を入力すると計算できます。",
      "We do not have this plan's fuel adjustment. Type the unit price on your bill to get the amount.",
    );
    return [
      notice(
        "warning",
        html`<p>${text}</p>
          ${typeButton(store, place)}`,
      ),
    ];
  }
  const show = place && action(store.t("入力欄へ", "Go to the field"), () => reveal(place));
  const load = action(store.t("価格ファイルを読み込む", "Load a price file"), revealFiles);
  return [notice("error", html`${message}${show}${code === "missing-price" ? load : ""}`)];
}

/** The field whose printed figure would take the guess out of the bill. */
function printedFigure(store: Store, { assumptions, omittedCharge, carriedCharge }: Bill): string | undefined {
  const charges = needOf(store.plan, "prices.charges")?.choices ?? [];
  const fieldOf = (id = "") =>
    charges.some(({ value }) => value === id) ? `/prices/charges/${pathKey(id)}` : undefined;
  const untyped = store.request().prices?.adjustmentUnit === undefined;
  const unit =
    untyped && assumptions.some(({ code }) => UNIT_GUESSED.includes(code)) ? "/prices/adjustmentUnit" : undefined;
  return fieldOf(omittedCharge) ?? unit ?? fieldOf(carriedCharge);
}

const typeButton = (
  { t }: Store,
  path: string,
  text = t("検針票の単価を入力する", "Type the unit price on your bill"),
) => button(text, () => reveal(path), { id: "type-unit" });

/** The one caveat that can move the total most, and the step that settles it. */
function leading(store: Store, bill: Bill): TemplateResult[] {
  const { t } = store;
  const lead = leadCaveat(t, bill.assumptions);
  if (!lead) return [];
  const own = () => store.navigate("own-plan");
  const register = bill.pricesCurrent ? "" : action(t("単価を登録する", "Enter my plan's prices"), own);
  const path = printedFigure(store, bill);
  const aside = lead.code === "tariff-prices-outdated" && path === "/prices/adjustmentUnit";
  const name = aside ? t("燃料費調整単価を入力する", "Type the adjustment unit price") : undefined;
  return [
    notice(
      "warning",
      html`<p data-caveat=${lead.code}>${lead.text}${register}</p>
        ${path && typeButton(store, path, name)}`,
    ),
  ];
}

/** Prices that are not the site's own, above all those that came in someone's link. */
function loadedFiles({ t, library }: Store): TemplateResult[] {
  const names = library.own.filter(({ linked, tariff }) => linked || !tariff).map(({ name }) => name);
  if (names.length === 0) return [];
  const text = t(
    `リンクやファイルから読み込んだ価格（${names.join("、")}）を使っています。`,
    `Prices loaded from a link or a file are in use (${names.join(", ")}).`,
  );
  return [notice("info", html`${text}${action(t("確認する", "Review them"), revealFiles)}`)];
}

export function cautions(store: Store): TemplateResult[] {
  const { t } = store;
  const { request, bill: outcome } = store.calculation();
  const bill = outcome.value;
  if (!bill) return refusal(store);
  const list: TemplateResult[] = [];
  if (bill.exact === false) {
    const [kwh, total] = [quantity(t, bill.kwh, "kWh"), yen(t, bill.total)];
    const text = t(
      `ご請求額を超えない最大の使用量は ${kwh}（${total}）です。`,
      `The most usage that costs no more than that is ${kwh} (${total}).`,
    );
    list.push(notice("info", text));
  }
  const typedEnd = typedDate(store.values("bill")["/period/to"] ?? "");
  if (typedEnd && typedEnd !== bill.period.to) {
    const day = date(t, bill.period.to);
    list.push(
      notice(
        "info",
        t(`検針日の前日（${day}）までで計算しています。`, `Billed to ${day}, the day before the reading.`),
      ),
    );
  }
  list.push(...loadedFiles(store));
  list.push(...leading(store, bill));
  const unused = bill.assumptions.filter(({ code }) => UNUSED.includes(code));
  list.push(...unused.map(({ code, message }) => notice("info", withDates(t, message ?? code))));
  if (request.prices?.adjustmentUnit !== undefined) {
    const unit = quantity(t, bill.adjustmentUnit, "yen/kWh", 2);
    const text = t(
      `入力された燃料費調整単価（${unit}）で計算しています。`,
      `Using the adjustment unit price you typed, ${unit}.`,
    );
    list.push(
      notice("info", html`${text}${action(t("変更する", "Change it"), () => reveal("/prices/adjustmentUnit"))}`),
    );
    const id = { tariff: store.tariff.id, plan: store.plan.id };
    const question = { id, plan: store.plan, billingMonth: bill.billingMonth, base: "/prices" };
    list.push(
      ...typoWarnings(
        t,
        () => store.engine,
        question,
        store.values("bill"),
        (next) => store.setValues("bill", next),
      ),
    );
  }
  return list;
}
