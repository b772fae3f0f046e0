// The first screen: three inputs and the total, with everything else one step deeper.
import { AREAS } from "denkidai/core";
import { html, noChange, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import type { View } from "../../view.js";
import { dayCount, isAboutAMonth } from "../../../shared/dates.js";
import type { FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { month, quantity, span, yenRange } from "../../../shared/format.js";
import { total } from "../../../shared/lines.js";
import { typedBandTotal } from "../../customer/bill-edits.js";
import { PENDING } from "../../bill-form/calculation.js";
import { cautions } from "./cautions.js";
import { modeField } from "../../../shared/plan-fields.js";
import type { BillReader } from "../read-bill/control.js";
import type { FileLoader } from "./file-loader.js";
import { folds, loadFolds } from "./later.js";
import { fields, inUse, section } from "./parts.js";
import { planSearch } from "./plan-search.js";
import { statement } from "./statement.js";

/** Switching between kWh and yen starts from the bill on the screen. */
function modePicker(store: Store): unknown {
  const field = modeField(store.plan, store.usageData);
  const bill = store.bill().value;
  const onChange = (values: FormValues) => {
    const fromYen = bill && store.calculation().form.mode === "yen" && { "/usage/kwh": String(bill.kwh) };
    const toYen = bill && values["/by"] === "yen" && { "/total": String(bill.total) };
    const bands = store.calculation().form.mode === "bands" && typedBandTotal(values, store.plan);
    store.setValues("bill", { ...values, ...fromYen, ...toYen, ...(bands && { "/usage/kwh": bands }) });
  };
  if (field.choices.length === 0) return nothing;
  return html`<div class="mode">
    ${form(store.t, { id: "bill", fields: [field], values: store.values("bill"), onChange })}
  </div>`;
}

function headline(store: Store): TemplateResult {
  const { t, plan } = store;
  const { value: bill, problem } = store.bill();
  if (!bill) {
    const detail =
      problem.code === PENDING ? problem.message : t("入力内容をお確かめください", "Please check the inputs");
    return total(t, { label: t("電気料金（試算・税込）", "Estimated bill, with tax"), detail });
  }
  const billed = month(t, bill.billingMonth);
  const untouched = !store.session.forms.bill;
  const example = untouched ? t("入力例", "Example") : store.usageIsExample && t("使用量は入力例", "example usage");
  const old = !bill.pricesCurrent && t("単価は未確認", "prices not confirmed");
  const area = t(AREAS[plan.area]) + t("エリア", "");
  const count = dayCount(bill.period);
  const days = !isAboutAMonth(count) && t(`${count}日分`, `${count} days`);
  const range = bill.range && bill.range.low < bill.range.high ? yenRange(t, bill.range) : "";
  const partial = bill.assumptions.some(({ code }) => code === "charge-price-unknown");
  const reach = partial
    ? t("単価の分からない料金を除く", "Less a charge of unknown price")
    : range && t(`${range}の見込み`, `Likely ${range}`);
  const likely = reach && html`<span class="total-range">${reach}</span>`;
  return total(t, {
    label: t(`${billed}分の電気料金（${reach ? "概算" : "試算"}・税込）`, `Estimated bill for ${billed}, with tax`),
    yen: bill.total,
    about: reach !== "",
    detail: [
      likely,
      [example, old, days, quantity(t, bill.kwh, "kWh"), area, t(plan.name)].filter(Boolean).join(t("・", " · ")),
    ],
  });
}

function deeper(store: Store, typing: boolean, loader: () => FileLoader | undefined): TemplateResult {
  const { t } = store;
  const { form: parts, bill } = store.calculation();
  const closed = (id: string, title: string, note: unknown, content: (later: NonNullable<typeof folds>) => unknown) => {
    if (!folds) return section(id, title, note, html`<p class="hint">${t("読み込み中…", "Loading…")}</p>`);
    // A keystroke above leaves a closed fold as it is. Opening one draws it again.
    const idle = typing && bill.value && document.querySelector(`#section-${id}:not([open])`);
    return section(id, title, note, idle ? noChange : content(folds));
  };
  const furtherFields = parts.further.flatMap((each) => each.fields);
  const current = [t(store.plan.name), bill.value && span(t, bill.value.period)].filter(Boolean).join(t("・", " · "));
  const unit = parts.printedUnit.some(({ path }) => path.startsWith("/prices/charges/"))
    ? t("検針票の調整単価などを入力", "Type the unit prices on your bill")
    : t("検針票の燃料費調整単価を入力", "Type the adjustment unit price on your bill");
  return html`<div class="sections" @toggle=${{ capture: true, handleEvent: () => store.refresh() }}>
    ${closed("guide", t("検針票のどこを見ればいい？", "Where is this on my bill?"), nothing, ({ guide }) => guide(t))}
    ${closed("plan", t("プラン・期間・割引・法人契約", "Plan, period, discounts, business"), html`<small>${current}</small>`, ({ planFold }) => planFold(store))}
    ${parts.printedUnit.length > 0 ? section("unit", unit, inUse(store, parts.printedUnit), fields(store, parts.printedUnit)) : nothing}
    ${closed("further", t("売電・日割・その他の条件", "Solar, moving, further options"), inUse(store, furtherFields), ({ furtherFold }) => furtherFold(store))}
    ${closed("files", t("料金表・価格ファイルを読み込む", "Load a tariff or price file"), nothing, () => loader()?.render())}
  </div>`;
}

/** The cautions change with each keystroke; a field under them must not jump up while someone types in it. */
function steadyHeight(): string {
  const typing = document.activeElement?.matches(".sections input[type=text]");
  const height = typing && document.querySelector(".cautions")?.clientHeight;
  return height ? `display: flex; min-height: ${height}px` : "";
}

export function billView(store: Store): View {
  let made: FileLoader | undefined;
  const loader = () => (made ??= folds && new folds.FileLoader(store));
  let madeReader: BillReader | undefined;
  const reader = () => (madeReader ??= folds && new folds.BillReader(store));
  const dropAnywhere = (event: DragEvent) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (event.defaultPrevented || files.length === 0 || reader()?.takeDropped(files)) return;
    const box = document.querySelector("#section-files");
    box?.setAttribute("open", "");
    box?.scrollIntoView({ block: "center" });
    void store.fetching(loadFolds).then(() => loader()?.load(files));
  };
  let typed = false;
  const noteTyping = { capture: true, handleEvent: () => (typed = true) };
  const render = () => {
    const read = reader()?.results();
    if (read) return read;
    const typing = typed;
    typed = false;
    const { form: parts, bill } = store.calculation();
    const filled = store.usageData?.filled ? store.t("（欠測を補完）", " (gaps filled)") : "";
    const source = parts.mode === "file" ? html`<p class="hint">${store.usageData?.name}${filled}</p>` : nothing;
    return html`<div class="bill" @drop=${dropAnywhere}>
      <section class="card inputs" aria-label=${store.t("試算の条件", "Inputs")}>
        ${reader()?.control() ?? html`<div class="read-room"></div>`} ${planSearch(store)} ${modePicker(store)}
        <div class="simple" @input=${noteTyping}>${fields(store, parts.simple)}${source}</div>
        <div class="stack cautions" .style=${steadyHeight()}>
          ${cautions(store)}${folds?.movingQuestion(store)}${folds?.nextSteps(store)}
        </div>
        ${deeper(store, typing, loader)}
      </section>
      <div class="result">
        ${headline(store)}${bill.value ? statement(store, bill.value, { leadShown: true }) : nothing}
      </div>
    </div>`;
  };
  return { render };
}
