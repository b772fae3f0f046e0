// What the year rests on, in one line that opens to the inputs.
import { html, nothing, type TemplateResult } from "lit";
import { unlistedMonths } from "../../customer/record.js";
import { reveal } from "../bill/cautions.js";
import { choice, DAYS_OF_MONTH, radios, select } from "../../../shared/fields.js";
import type { Field } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { notice, type Tone } from "../../../shared/notices.js";
import type { Problem } from "../../../shared/outcome.js";
import { action, fold } from "../../../shared/widgets.js";
import { earlierDemandFields, otherSizeFields, pastDemandFields, priceFields, YEAR, type Basis } from "./basis.js";
import {
  HOUSEHOLD,
  householdOf,
  isHousehold,
  knownInWords,
  knownUsageForm,
  recordedList,
  restsOnExample,
} from "./known-usage.js";
import { type Page } from "./page.js";
import { chosenProfile, profileEdited, profileEditor } from "./profile.js";

export const WHEN = radios("/when", label("これから・これまで", "At today's prices, or at those of the time"), [
  choice("ahead", "今の単価で予測", "Look ahead"),
  choice("past", "当時の単価で再現", "Replay the past"),
]);

const READING_DAY = select("/readingDay", label("検針日", "Meter reading day"), DAYS_OF_MONTH, {
  hint: label("毎月のご使用期間が始まる日", "The day on which each month's bill starts"),
});

const AGAINST = radios("/against", label("比べる相手", "Compare with"), [
  choice("paid", "支払った額", "What I paid"),
  choice("plan", "一覧のプラン", "A listed plan"),
]);

function sourceField({ fileMonths, ahead }: Basis): Field {
  const long = fileMonths > YEAR && !ahead;
  const choices = [
    {
      value: "file",
      label: long ? label("ファイル（直近1年）", "My files' last year") : label("ファイル", "My files"),
    },
    ...(long ? [choice("all", "ファイル（全期間）", "All of my files")] : []),
    choice("month", "検針票から推定", "My bills"),
  ];
  return radios("/source", label("もとにする使用量", "Start from"), choices);
}

function summary(page: Page, { fromFile, ahead }: Basis): string {
  const { t, store } = page;
  const profile = t(chosenProfile(page)?.name ?? "") + (profileEdited(page) ? t("（編集済み）", ", edited") : "");
  const start = fromFile
    ? [store.usageData?.name, ...(store.usageData?.filled ? [t("欠測を補完", "gaps filled")] : [])]
    : [knownInWords(page), profile];
  return [...start, ahead ? t("今の単価", "today's prices") : t("当時の単価", "past prices")].join(t("・", " · "));
}

/** The core names a place in its own request; the field is the bill form's. */
export function atField(problem: Problem | undefined): Problem | undefined {
  const path = (problem?.path ?? "").replace(/^\/estimate\/demandKw.*/, "/usage/pastDemandKw");
  return problem && { ...problem, path: path.replace(/^\/estimate\/(?=kwh|bands|exportKwh)/, "/usage/") };
}

/** The simple fields of the bill form, so that nobody has to go back for them. */
function billFields(page: Page, { fromFile }: Basis): Field[] {
  const measured = fromFile && page.store.usageData?.intervals;
  const all = [...page.store.calculation().form.simple, ...pastDemandFields(page), ...priceFields(page)];
  const unused = measured
    ? /^\/(total|usage\/(?!powerFactor))/
    : fromFile || householdOf(page)
      ? /^\/(total|usage\/(kwh|bands))/
      : /^$/;
  return all.filter(({ path }, index) => !unused.test(path) && all.findIndex((each) => each.path === path) === index);
}

const strip = ({ t }: Page, text: string, content: unknown) =>
  html`<details class="plan-strip conditions">
    <summary><span>${text}</span><span class="change no-print">${t("条件", "Edit")}</span></summary>
    <div class="stack">${content}</div>
  </details>`;

function paidConditions(page: Page, months: NonNullable<Basis["paid"]>, problem: Problem | undefined): TemplateResult {
  const { t } = page;
  const name = months.at(-1)?.retailer ?? t("今の電力会社", "your retailer");
  const text = t(
    `${name}に支払った${months.length}回分と比較・当時の単価`,
    `Against ${months.length} paid to ${name} · past prices`,
  );
  const fields = page.form("scenarios", [AGAINST, ...otherSizeFields(page)], problem);
  return strip(page, text, [recordedList(page, months), fields, profileEditor(page, problem)]);
}

/** Only the ranking can do without the customer's plan. */
function standInNotice(page: Page): unknown {
  const { t, store } = page;
  if (unlistedMonths(store).length === 0) return nothing;
  const name = page.nameOf(page.current).full;
  const text = t(
    `ご契約の会社は一覧にないため、${name}で試算しています。`,
    `Your retailer is not listed, so this is worked out on ${name}.`,
  );
  const paid = () => page.set("scenarios", { [AGAINST.path]: "paid", "/screen": "plans" });
  const back = store.view === "scenarios" ? action(t("支払った額と比べる", "Compare with what I paid"), paid) : nothing;
  return notice("info", html`${text}${back}`);
}

/** Fields that stand `elsewhere` on the screen are left out. */
export function conditions(
  page: Page,
  basis: Basis,
  refusal: Problem | undefined,
  elsewhere: Field[] = [],
): TemplateResult {
  const { t, store } = page;
  const problem = atField(refusal);
  if (basis.paid) return paidConditions(page, basis.paid, problem);
  const day = { "/readingDay": String(basis.readingDay) };
  const files = store.usageData
    ? page.form("scenarios", [sourceField(basis)], undefined, { "/source": basis.fromFile ? "file" : "month" })
    : html`<p class="hint">
        ${t("実際の使用量データがあれば、より正確になります。", "Your real usage gives a surer answer.")}
        ${action(t("データを読み込む", "Load usage files"), () => store.navigate("usage"))}
      </p>`;
  const own = [
    ...otherSizeFields(page),
    ...(basis.fromFile ? earlierDemandFields(page) : []),
    WHEN,
    ...(basis.readingDay ? [READING_DAY] : []),
  ];
  const simple = billFields(page, basis).filter(({ path }) => elsewhere.every((field) => field.path !== path));
  const period = page.form("bill", store.calculation().form.withPlan, problem);
  const content = html`${files} ${page.form("bill", simple, problem)} ${basis.fromFile ? nothing : knownUsageForm(page)}
  ${page.form("scenarios", own, problem, day)} ${profileEditor(page, problem)}
  ${basis.fromFile ? nothing : fold(t("入力した月のご使用期間・割引", "The dates and discounts of your month"), period)}`;
  return html`${strip(page, summary(page, basis), content)} ${standInNotice(page)}
  ${!basis.fromFile && restsOnExample(page) ? exampleNotice(page) : nothing}`;
}

function exampleNotice(page: Page): TemplateResult {
  const { t, store } = page;
  const usage = store.calculation().form.simple.find(({ path }) => /^\/(total|usage)/.test(path));
  const type = action(t("使用量を入力", "Type your usage"), () => reveal(usage?.path ?? ""));
  const count = action(t("世帯人数で試算", "Go by household size"), () => reveal(HOUSEHOLD.path));
  const text = t("使用量は入力例です。", "The usage is an example.");
  return notice("info", html`<span data-example>${text}</span>${type}${isHousehold(page) ? count : nothing}`);
}

/** A refusal, with the way to put it right. */
export function refusalNotice(page: Page, basis: Basis, problem: Problem, tone: Tone = "error"): TemplateResult {
  const { t, store } = page;
  const edit = () => {
    document.querySelector(".conditions")?.setAttribute("open", "");
    reveal(atField(problem)?.path ?? "");
  };
  let remedy = action(t("条件を確かめる", "Check the inputs"), edit);
  if (basis.paid ?? problem.path.startsWith("/estimate/months")) {
    remedy = action(t("記録を確かめる", "Check my bills"), () => store.navigate("record"));
  } else if (!basis.ahead && problem.code === "not-in-force" && !basis.problem) {
    const ahead = () => page.set("scenarios", { "/when": "ahead" });
    remedy = action(t("今の単価で試算する", "Use today's prices"), ahead);
  } else if (basis.fromFile && problem.code === "incomplete-usage") {
    remedy = action(t("使用量データを確かめる", "Check the usage files"), () => store.navigate("usage"));
  }
  return html`<div role="status">${notice(tone, html`${problem.message}${remedy}`)}</div>`;
}
