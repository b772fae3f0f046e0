// Why a bill differs from last month's or last year's: one sentence, and the causes as a waterfall.
import type { BillChange } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { foldedCaveats } from "../../../shared/caveats.js";
import { addMonths } from "../../../shared/dates.js";
import { radios, select } from "../../../shared/fields.js";
import { chosen } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { month, quantity, signedYen, yen } from "../../../shared/format.js";
import { total } from "../../../shared/lines.js";
import { attempt } from "../../../shared/outcome.js";
import { action } from "../../../shared/widgets.js";
import { askForMonth } from "../../customer/record.js";
import type { Store } from "../../store.js";
import { amountOf, kwhOf, type Row } from "./months.js";

const FORM = "change";

const nameOf = ({ t }: Store, row: Row) => month(t, row.month.billingMonth) + t("分", "");

/** The bill to explain, and the earlier ones to compare it with: last year's, and the one before it. */
function pairOf(store: Store, rows: readonly Row[]) {
  const { t } = store;
  // A choice lasts until a newer bill is added.
  const newest = rows.at(-1)?.month.billingMonth ?? "";
  const values = store.values(FORM)["/newest"] === newest ? store.values(FORM) : {};
  const choiceOf = (row: Row) => ({ value: row.month.billingMonth, label: nameOf(store, row) });
  const which = select("/month", t("調べる月", "The bill to explain"), rows.slice(1).toReversed().map(choiceOf));
  const rowOf = (billingMonth: string) => rows.find((row) => row.month.billingMonth === billingMonth);
  const after = rowOf(chosen(which, values[which.path])) ?? rows.at(-1);
  const previous = after && rows[rows.indexOf(after) - 1];
  const lastYear = after && rowOf(addMonths(after.month.billingMonth, -12));
  const against = radios("/against", t("比べる月", "Compare with"), [
    { value: "previous", label: t("前回", "The bill before") },
    { value: "year", label: t("前年の同じ月", "A year before") },
  ]);
  const hasBoth = lastYear && lastYear !== previous;
  const before = hasBoth && values[against.path] === "year" ? lastYear : previous;
  const fields = [...(rows.length > 2 ? [which] : []), ...(hasBoth ? [against] : [])];
  const onChange = (next: typeof values) => store.setValues(FORM, { ...next, "/newest": newest });
  return {
    before,
    after,
    lastYear,
    picker: fields.length > 0 ? form(t, { id: FORM, fields, values, onChange }) : nothing,
  };
}

function sentence({ t }: Store, { causes, mainCause, amount }: BillChange): string {
  const main = causes.find(({ cause }) => cause === mainCause);
  if (!main) return "";
  const [name, share] = [t(main.label), Math.abs(main.amount)];
  return share <= amount
    ? t(`うち${yen(t, share)}は「${name}」によるものです。`, `${yen(t, share)} of it comes from: ${name}.`)
    : t(
        `いちばんの理由は「${name}」（${signedYen(t, main.amount)}）です。`,
        `The main cause is: ${name} (${signedYen(t, main.amount)}).`,
      );
}

/** Each cause's bar starts where the last one ended. The sums here only place the bars. */
function waterfall(store: Store, { causes, change }: BillChange): TemplateResult {
  const { t } = store;
  const moved = causes.filter(({ amount }) => amount !== 0);
  const ends = moved.reduce((sums, { amount }) => [...sums, (sums.at(-1) ?? 0) + amount], [0]);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const percent = (length: number) => `${(100 * length) / (high - low || 1)}%`;
  const step = (id: string, name: string, from: number, amount: number) => {
    const place = `margin-left: ${percent(Math.min(from, from + amount) - low)}; width: ${percent(Math.abs(amount))}`;
    return html`<li data-cause=${id} data-amount=${amount} class=${amount > 0 ? "up" : "down"}>
      <span>${name}</span>
      <span class="track" aria-hidden="true"><span .style=${place}></span></span>
      <span>${signedYen(t, amount)}</span>
    </li>`;
  };
  return html`<ul class="waterfall">
    ${moved.map(({ cause, label, amount }, index) => step(cause, t(label), ends[index] ?? 0, amount))}
    ${step("total", t("合計", "In all"), 0, change)}
  </ul>`;
}

/** Without a tariff there are no causes, and the two bills speak for themselves. */
function unexplained(store: Store, before: Row, after: Row, message: string | undefined): TemplateResult {
  const { t } = store;
  const figures = (row: Row) => {
    const [amount, kwh] = [amountOf(row), kwhOf(row)];
    const parts = [amount !== undefined && yen(t, amount), kwh !== undefined && quantity(t, kwh, "kWh")];
    return html`<li>${nameOf(store, row)} ${parts.filter(Boolean).join(t("・", " · "))}</li>`;
  };
  const unlisted = html`${t("一覧にない会社は単価が分からないため、理由を分けられません。", "The causes cannot be told apart without the retailer's prices.")}
  ${action(t("単価を登録する", "Enter its prices"), () => store.navigate("own-plan"))}`;
  return html`<ul>
      ${[before, after].map(figures)}
    </ul>
    <p class="hint">${message ?? unlisted}</p>`;
}

export function changeCard(store: Store, rows: readonly Row[]): unknown {
  const { t } = store;
  const { before, after, lastYear, picker } = pairOf(store, rows);
  if (!after) return nothing;
  const computed = (...some: Row[]) =>
    some.some(({ month }) => month.paid === undefined) ? t("（試算）", ", as worked out") : "";
  const offer = (back: number, text: string) =>
    action(text, () => askForMonth(store, addMonths(after.month.billingMonth, -back)));
  const itself = (detail?: string) =>
    total(t, {
      label: t(
        `${nameOf(store, after)}の電気代${computed(after)}`,
        `Your bill for ${nameOf(store, after)}${computed(after)}`,
      ),
      yen: amountOf(after),
      detail,
    });
  if (!before)
    return itself(t("もう1か月分を記録すると、変わった理由が分かります。", "Add one more bill to see why it changes."));
  const [earlier, later] = [before, after].map(
    ({ billed, month: { paid } }) => billed?.value && { ...billed.value.request, paid },
  );
  const outcome = earlier && later && attempt(() => store.engine.explainChange({ before: earlier, after: later }));
  const card = (content: unknown) =>
    html`<section class="card" aria-labelledby="record-change">
      <h2 id="record-change">${t("変わった理由", "Why it changed")}</h2>
      ${content}
      <div class="no-print">${picker}</div>
      ${lastYear ? nothing : html`<p class="hint no-print">${offer(12, t("前年の同じ月を追加して比べる", "Add the same month of last year"))}</p>`}
    </section>`;
  if (!outcome?.value) {
    const problem = outcome?.problem ?? before.billed?.problem ?? after.billed?.problem;
    return [itself(), card(unexplained(store, before, after, problem?.message))];
  }
  const change = outcome.value;
  const [first, second] = [nameOf(store, before), nameOf(store, after)];
  const amount = yen(t, change.amount);
  const text = {
    dearer: t(`${amount}高い`, `${amount} more`),
    cheaper: t(`${amount}安い`, `${amount} less`),
    same: t("同じ金額", "The same"),
  };
  const estimated = t(
    "時間帯別の使用量や、請求額から求めた使用量は推定のため、内訳は目安です。",
    "The usage is partly estimated, from the yen or over the hours of the day, so the causes are only a guide.",
  );
  const notes = [...change.assumptions, ...change.before.assumptions, ...change.after.assumptions];
  const [from, to] = [change.before, change.after].map(({ kwh }) => quantity(t, kwh, "kWh"));
  return [
    total(t, {
      label: t(
        `${second}は、${first}より${computed(before, after)}`,
        `${second}, against ${first}${computed(before, after)}`,
      ),
      text: text[change.direction],
      detail: sentence(store, change),
    }),
    card(
      html`${waterfall(store, change)}
        <p class="hint">${t("ご使用量", "Usage")} ${from} → ${to}</p>
        ${[before, after].some(({ billed }) => billed?.value?.estimated) ? html`<p class="hint">${estimated}</p>` : nothing}
        ${foldedCaveats(t, notes)}`,
    ),
  ];
}
