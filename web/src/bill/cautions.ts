// What a customer must know before trusting the total, in one sentence each, with the way to do better.
import { html, type TemplateResult } from "lit";
import type { Store } from "../app/store.js";
import { date, month, quantity, yen } from "../shared/format.js";
import { notice } from "../shared/notices.js";
import { placeOf } from "../shared/form-model.js";
import { allFields } from "./sections.js";

/** Opens the sections around a field and puts the cursor in it. */
export function reveal(path: string, selector = `[data-path="${CSS.escape(path)}"]`): void {
  const control = document.querySelector<HTMLElement>(selector);
  for (let box = control?.closest("details"); box; box = box.parentElement?.closest("details")) box.open = true;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}

export const action = (text: string, act: () => void) =>
  html` <button type="button" class="inline no-print" @click=${act}>${text}</button>`;

const revealFiles = () => reveal("", "input[type=file]");

function refusal(store: Store): TemplateResult[] {
  const { form, bill } = store.calculation();
  const values = store.values("bill");
  if (!bill.problem || placeOf(bill.problem.path, form.simple, values)) return [];
  const { path, message, code } = bill.problem;
  const place = placeOf(path, allFields(form), values) ?? (code === "incomplete-usage" ? "/period/from" : undefined);
  const show = place && action(store.t("入力欄へ", "Go to the field"), () => reveal(place));
  const load = action(store.t("価格ファイルを読み込む", "Load a price file"), revealFiles);
  return [notice("error", html`${message}${show}${code === "missing-price" ? load : ""}`)];
}

function oldPrices({ t, plan }: Store, own: () => void): TemplateResult {
  const until = plan.pricesKnownUntil && date(t, plan.pricesKnownUntil);
  const known = until ? t(`（${until}まで確認済み）`, ` (they are known up to ${until})`) : "";
  const text = t(
    `この期間の料金単価は未確認です${known}。実際の単価と異なる場合があります。`,
    `This plan's prices are not known for this period${known}. The real ones may differ.`,
  );
  return notice("warning", html`${text}${action(t("単価を登録する", "Enter my plan's prices"), own)}`);
}

function carriedForward({ t, engine }: Store, canType: boolean): TemplateResult {
  const until = month(t, engine.priceStatus().fuel?.to ?? "");
  const text = t(
    `この月の燃料価格は未収録のため、${until}分の価格で計算しています。`,
    `This month's fuel prices are not in yet, so those of ${until} are used.`,
  );
  const type = action(t("検針票の単価を入力する", "Type the unit on your bill"), () =>
    reveal("/prices/adjustmentUnit"),
  );
  return notice("warning", html`${text}${canType ? type : ""}`);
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
  const { form, request, bill: outcome } = store.calculation();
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
  list.push(...loadedFiles(store));
  if (store.tariff.example) list.push(notice("warning", t("架空の単価による見本です。", "These prices are made up.")));
  if (!bill.pricesCurrent) list.push(oldPrices(store, () => store.navigate("own-plan")));
  if (request.prices?.adjustmentUnit !== undefined) {
    const unit = quantity(t, bill.adjustmentUnit, "yen/kWh", 2);
    const text = t(
      `入力された燃料費調整単価（${unit}）で計算しています。`,
      `Using the adjustment unit you typed, ${unit}.`,
    );
    list.push(
      notice("info", html`${text}${action(t("変更する", "Change it"), () => reveal("/prices/adjustmentUnit"))}`),
    );
  } else if (bill.assumptions.some(({ code }) => code === "fuel-prices-carried-forward")) {
    list.push(carriedForward(store, form.printedUnit.length > 0));
  }
  return list;
}
