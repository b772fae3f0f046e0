// The assumed pattern of use: which one, its figures, and the way to change them.
import type { PlanInfo, Profile, ProfileId, ProfileInfo } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import { isBusiness, needOf } from "../../../shared/examples.js";
import { chart } from "../../../shared/chart.js";
import { downloadCsv } from "../../../shared/csv.js";
import { dayOf } from "../../../shared/dates.js";
import { number, select } from "../../../shared/fields.js";
import { type Field, readForm, without } from "../../../shared/form-model.js";
import { clock, month } from "../../../shared/format.js";
import { label, type Translate } from "../../../shared/language.js";
import type { Problem } from "../../../shared/outcome.js";
import { button, fold } from "../../../shared/widgets.js";
import { type Page } from "./page.js";

const LISTS = {
  months: label("月ごとの1日あたり使用量", "A day's use in each month"),
  workday: label("平日の時間ごとの使用量", "Use by the hour, on a workday"),
  dayOff: label("休日の時間ごとの使用量", "Use by the hour, on a day off"),
};
type List = keyof typeof LISTS;
const LIST_IDS = Object.keys(LISTS) as List[];
const SPREAD = number("/profile/spreadPercent", label("各月の使用量の幅（±）", "How far a month may stray (±)"), "%", {
  hint: label("試算額の幅のもとになります", "It sets the range of the estimate"),
});

function usualProfile(plan: PlanInfo): ProfileId {
  if (plan.use === "power") return "factory";
  if (isBusiness(plan)) return "office";
  return needOf(plan, "usage.bands") ? "all-electric-home" : "home";
}

const profiles = (page: Page) =>
  page.ask("profiles", { area: page.area }, (each) => page.store.engine.profiles(each)).value?.profiles ?? [];

export function chosenProfile(page: Page): ProfileInfo | undefined {
  const named = (wanted: string | undefined) => profiles(page).find(({ id }) => id === wanted);
  return named(page.store.values("scenarios")["/profile/base"]) ?? named(usualProfile(page.store.plan));
}

const EDITS = /^\/profile\/(?!base$)/;

export const profileEdited = ({ store }: Page): boolean =>
  Object.entries(store.values("scenarios")).some(([path, text]) => EDITS.test(path) && text.trim() !== "");

/** The stated profiles change by the hour, even where they are written by the half-hour. */
const weightsOf = (profile: ProfileInfo, list: List) =>
  profile[list].filter((_, index, all) => all.length < 48 || index % 2 === 0).map(String);

function nameOf(t: Translate, list: List, index: number): string {
  if (list !== "months") return clock(2 * index);
  return t(`${index + 1}月`, month(t, dayOf("2000-01", index, 1)).slice(0, 3));
}

function weightFields(t: Translate, profile: ProfileInfo, list: List): Field[] {
  return weightsOf(profile, list).map((placeholder, index) =>
    number(`/profile/${list}/${index}`, nameOf(t, list, index), "", { placeholder }),
  );
}

/** A box that is left empty keeps the stated figure. */
function editedWeights(page: Page, profile: ProfileInfo, list: List): string[] {
  const typed = readForm(weightFields(page.t, profile, list), page.store.values("scenarios"));
  const edits = (typed as { profile?: Record<List, Record<number, string>> }).profile?.[list];
  return weightsOf(profile, list).map((weight, index) => edits?.[index] ?? weight);
}

export function readProfile(page: Page): Profile | undefined {
  const profile = chosenProfile(page);
  if (!profile || !profileEdited(page)) return profile?.id;
  const spread = readForm([SPREAD], page.store.values("scenarios")).profile as object | undefined;
  // A list that is left alone stays the core's, which knows where the area's seasons come from.
  const edited = LIST_IDS.filter(
    (list) => editedWeights(page, profile, list).join() !== weightsOf(profile, list).join(),
  );
  const lists = edited.map((list) => [list, editedWeights(page, profile, list)] as const);
  return { base: profile.id, ...spread, ...Object.fromEntries(lists) };
}

const forgetEdits = ({ store }: Page) => store.setValues("scenarios", without(store.values("scenarios"), EDITS));

function shapeCharts(page: Page, profile: ProfileInfo): TemplateResult[] {
  const { t } = page;
  const unit = t("相対値", "relative");
  const names = (list: List) => weightsOf(profile, list).map((_, index) => nameOf(t, list, index));
  const values = (list: List) => editedWeights(page, profile, list).map((text) => (Number(text) >= 0 ? text : null));
  return [
    chart(t, {
      title: t(LISTS.months),
      xLabel: t("月", "Month"),
      x: names("months"),
      unit,
      series: [{ label: t(profile.name), values: values("months") }],
    }),
    chart(t, {
      title: t("1日の使い方", "The shape of a day"),
      xLabel: t("時刻", "Hour"),
      x: names("workday"),
      unit,
      series: [
        { label: t("平日", "Workday"), values: values("workday"), kind: "line" },
        { label: t("休日", "Day off"), values: values("dayOff"), kind: "dashed" },
      ],
    }),
  ];
}

/** The bill form's month, spread over its half-hours. */
function saveHalfHours(page: Page): void {
  const { t, store } = page;
  const bill = store.bill().value;
  if (!bill) return;
  const { intervals } = store.engine.halfHours({ period: bill.period, kwh: bill.kwh, profile: readProfile(page) });
  const start = Date.parse(`${intervals.start}Z`);
  const rows = intervals.kwh.map((kwh, slot) => {
    const time = new Date(start + slot * intervals.minutes * 60_000).toISOString();
    return [`${time.slice(0, 10)} ${time.slice(11, 16)}`, kwh];
  });
  const heading = [t("開始日時", "Start"), t("想定の使用量 (kWh)", "Assumed usage (kWh)")];
  downloadCsv("denkidai-half-hours.csv", [heading, ...rows]);
}

export function profileEditor(page: Page, problem: Problem | undefined): unknown {
  const { t } = page;
  const profile = chosenProfile(page);
  if (!profile) return "";
  const choice = select(
    "/profile/base",
    label("電気の使い方（想定）", "Assumed pattern of use"),
    profiles(page).map(({ id, name }) => ({ value: id, label: name })),
    { hint: profile.description },
  );
  const weights = (list: List) =>
    html`<fieldset class="field weights">
      <legend>${t(LISTS[list])}</legend>
      ${page.form("scenarios", weightFields(t, profile, list), problem)}
    </fieldset>`;
  const editor = html`${shapeCharts(page, profile)}
    <p class="hint">
      ${t(
        "実測ではなく、目安の比率です。ご自身の使い方に合わせて書き換えられます。",
        "These are plausible ratios, not measurements. Type over any of them.",
      )}
    </p>
    ${page.form("scenarios", [{ ...SPREAD, placeholder: String(profile.spreadPercent) } as Field], problem)}
    ${LIST_IDS.map(weights)}
    <div class="actions">
      ${button(t("元に戻す", "Undo my edits"), () => forgetEdits(page))}
      <button
        type="button"
        class="button"
        data-csv="half-hours"
        ?disabled=${problem !== undefined}
        @click=${() => saveHalfHours(page)}
      >
        ${t("想定の30分値をCSVで保存", "Save its half-hours as CSV")}
      </button>
    </div>`;
  return html`${page.form("scenarios", [choice], undefined, { [choice.path]: profile.id })}
  ${fold(t("使い方の想定を見る・編集する", "See or edit the pattern"), editor, "profile")}`;
}
