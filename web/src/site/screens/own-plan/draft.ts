// The plan as it stands in the form: its questions, its file, and what the core makes of that file.
import { AREAS, pricesAreOutdated, type Area, type TariffReview } from "denkidai/core";
import type { App } from "../../view.js";
import type { FormValues } from "../../../shared/form-model.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import { BANDS, groupsOf, migrated, SEASONS, tidied } from "./answers.js";
import { WEEKDAYS_OFF } from "./energy-fields.js";
import { sections, type Section, type Setting } from "./fields.js";
import { highVoltageAdjustments, plansToFollow } from "./followed-plans.js";
import { voltageOf } from "./high-voltage.js";
import { DEFAULTS, listedIn, startFrom } from "./start.js";
import { answerAt, tariffFile, untouchedPrices } from "./tariff-file.js";

export const FORM = "own-plan";
/** The user has held the old prices that are left against today's list. */
export const CHECKED = "/checked";

export interface Draft extends Setting {
  parts: Section[];
  file: { id: string; plans: object };
  /** Of the prices that it started with. */
  untouched: number;
  review?: TariffReview;
  problem?: Problem;
  /** The problem is a field that is still empty. */
  unfinished?: boolean;
}

export function areaOf(app: App): Area {
  const typed = app.values(FORM)["/area"] ?? "";
  return Object.hasOwn(AREAS, typed) ? (typed as Area) : app.plan.area;
}

function settingOf(app: App): Setting {
  const { t, today } = app;
  const english = t.language === "en";
  const typed = migrated(app.values(FORM), english);
  const area = areaOf(app);
  const listed = listedIn(app, area);
  // Someone whose plan has old prices comes here to renew them.
  const renewed = !("/kind" in typed) && pricesAreOutdated(app.plan, today) ? `${app.tariff.id}/${app.plan.id}` : "";
  const base = listed.find(({ reference }) => reference === (typed["/base"] ?? renewed));
  const copied = base && startFrom(app, base);
  const start = copied && typed[CHECKED] ? { ...copied, stale: false } : copied;
  // Once a form from nothing is edited it holds the defaults itself, and a removed row must not come back.
  const first = start?.values ?? ("/kind" in typed ? {} : DEFAULTS);
  const all = { "/weekdaysOff": WEEKDAYS_OFF, ...first, ...typed, "/area": area, "/base": base?.reference ?? "" };
  const values = tidied(all, english);
  const voltage = voltageOf(values);
  const followable =
    voltage === "low" ? plansToFollow(app, area, values["/follows"] ?? "") : highVoltageAdjustments(app, area, voltage);
  return { t, today, values, listed, start, followable };
}

/** What is saved and linked: only what differs from the plan that the form started from. */
export function toKeep({ start }: Setting, next: FormValues): FormValues {
  const first: FormValues = { "/weekdaysOff": WEEKDAYS_OFF, ...start?.values };
  const paths = new Set([...Object.keys(first), ...Object.keys(next)]);
  const changed = [...paths].filter((path) => !path.endsWith("/later") && (next[path] ?? "") !== (first[path] ?? ""));
  return Object.fromEntries(changed.map((path) => [path, next[path] ?? ""]));
}

/** The core speaks of keys, ids and shares, which this form does not show. */
function inPlainWords({ t, values }: Setting, path: string, message: string): string {
  if (path.endsWith("/share")) return t("0〜100の数を入力してください。", "Type a number from 0 to 100.");
  if (path === "/datesOff")
    return t("1/2 12/31 のように、月/日を入力してください。", "Type month/day, like 1/2 12/31.");
  const named = [...groupsOf(values, BANDS), ...groupsOf(values, SEASONS)].filter(({ name }) => name);
  return message.replace(/(「|")([\w.-]+)(」|")/g, (_, open: string, id: string, close: string) => {
    return open + (named.find((group) => group.id === id)?.name ?? id) + close;
  });
}

export function draftOf(app: App): Draft {
  const setting = settingOf(app);
  const file = tariffFile(setting);
  const draft = { ...setting, parts: sections(setting), file, untouched: untouchedPrices(setting, file).left };
  const { value: review, problem } = attempt(() => app.engine.checkTariff(JSON.stringify(file)));
  if (review) return { ...draft, review };
  const answer = answerAt(file, problem.path);
  const path = answer?.path ?? "";
  const unfinished = answer?.text === "";
  const message = unfinished
    ? app.t("入力してください。", "Fill this in.")
    : inPlainWords(setting, path, problem.message);
  return { ...draft, problem: { ...problem, path, message }, unfinished };
}
