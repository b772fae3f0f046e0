// "Enter my plan's prices": a short form that yields a tariff file to bill on, compare and save.
import { html, nothing, type TemplateResult } from "lit";
import type { App, View, ViewId } from "../app/view.js";
import { download } from "../shared/files.js";
import { placeOf } from "../shared/form-model.js";
import { controlId, form, readForm, type FormValues } from "../shared/form.js";
import { notice, problemNotice } from "../shared/notices.js";
import { attempt, type Problem } from "../shared/outcome.js";
import "./view.css";
import { DEFAULTS, NO_ADJUSTMENT, sections, type Section } from "./fields.js";
import { lendersFor } from "./lenders.js";
import { fieldPath, PLAN_ID, tariffFile, type Answers } from "./tariff-file.js";

const FORM = "own-plan";

interface Draft {
  values: FormValues;
  parts: Section[];
  id: string;
  text: string;
  problem?: Problem;
  /** The problem is a field that is still empty. */
  unfinished?: boolean;
}

function draftOf(app: App): Draft {
  const { t } = app;
  const typed = app.values(FORM);
  // Once the form is edited it holds the defaults itself, and a removed row must not come back.
  const values: FormValues = { ...("/kind" in typed ? {} : DEFAULTS), "/area": app.tariff.area, ...typed };
  const lenders = lendersFor(app, values["/area"] ?? "");
  const parts = sections(t, values, lenders);
  const fields = parts.flatMap((part) => part.fields);
  const answers = readForm(fields, values) as unknown as Answers;
  const lender = lenders.find(({ reference }) => reference === answers.follows);
  const file = tariffFile(answers, lender, app.today);
  const draft = { values, parts, id: file.id, text: `${JSON.stringify(file, null, 2)}\n` };
  const { problem } = attempt(() => app.engine.checkTariff(draft.text));
  if (!problem) return draft;

  const path = fieldPath(problem.path, answers);
  const inList = path.endsWith("/to") || path === "/follows";
  const unfinished = placeOf(path, fields, values) === path && !inList && !values[path]?.trim();
  // The core speaks of keys and shares, which this form does not show.
  let message = unfinished ? t("入力してください。", "Fill this in.") : problem.message;
  if (path.endsWith("/share")) message = t("0〜100の数を入力してください。", "Type a number from 0 to 100.");
  return { ...draft, problem: { ...problem, path, message }, unfinished };
}

class OwnPlanView implements View {
  /** An empty field is no fault until the plan is asked for. */
  private asked = false;
  private saved = false;
  private refusal: Problem | undefined;

  constructor(private readonly app: App) {}

  render(): TemplateResult {
    const { t } = this.app;
    const draft = draftOf(this.app);
    const fields = draft.parts.flatMap((part) => part.fields);
    const unplaced = draft.problem && !placeOf(draft.problem.path, fields, draft.values) ? draft.problem : this.refusal;
    const button = (name: string, action: string, then: () => void, style = "") =>
      html`<button type="button" class="button ${style}" data-action=${action} @click=${() => this.ask(draft, then)}>
        ${name}
      </button>`;
    return html`<section class="card own-plan">
      <p>
        ${t(
          "一覧にないプランも、料金表や検針票の単価（税込）を入力すれば試算できます。再エネ賦課金と国の支援は自動で加えます。",
          "For a plan that is not listed, type its prices (with tax) from the price list or your bill. The levy and government relief are added for you.",
        )}
      </p>
      ${draft.parts.map((part) => this.section(draft, part))}
      <div class="actions">
        ${button(t("この単価で試算する", "Estimate my bill"), "bill", () => this.use(draft, "bill"), "primary")}
        ${button(t("ほかのプランと比べる", "Compare plans"), "compare", () => this.use(draft, "scenarios"))}
        ${button(t("ファイルに保存", "Save as a file"), "save", () => this.save(draft))}
      </div>
      <div aria-live="polite">
        ${unplaced ? problemNotice(t, unplaced) : nothing}
        ${this.saved ? notice("good", t("料金表ファイルを保存しました。", "The tariff file was saved.")) : nothing}
      </div>
      <p class="hint">
        ${t(
          "入力したプランは、この端末に残ります。同じ名前なら上書き、別の名前なら追加になります。",
          "The plan stays on this device. The same name replaces it; another name adds a plan.",
        )}
      </p>
    </section>`;
  }

  private section({ values, problem, unfinished }: Draft, { id, title, fields }: Section): TemplateResult {
    const shown = problem && (this.asked || !unfinished) && placeOf(problem.path, fields, values);
    const onChange = (next: FormValues) => {
      // Another area has another incumbent.
      const moved = next["/area"] !== values["/area"] && next["/follows"] !== NO_ADJUSTMENT;
      this.saved = false;
      this.refusal = undefined;
      this.app.setValues(FORM, moved ? { ...next, "/follows": "" } : next);
    };
    const controls = form(this.app.t, { id: FORM, fields, values, problem: shown ? problem : undefined, onChange });
    if (id !== "further")
      return html`<div class="stack">
        <h2>${title}</h2>
        ${controls}
      </div>`;
    return html`<details class="more">
      <summary>${title}</summary>
      <div class="stack">${controls}</div>
    </details>`;
  }

  /** Runs `action` on a sound plan, or else leads to the field at fault. */
  private ask({ problem, parts, values }: Draft, action: () => void): void {
    this.asked = problem !== undefined;
    if (problem) {
      const fields = parts.flatMap((part) => part.fields);
      const control = document.getElementById(controlId(FORM, placeOf(problem.path, fields, values) ?? ""));
      control?.closest("details")?.setAttribute("open", "");
      control?.focus({ preventScroll: true });
      control?.scrollIntoView({ block: "center" });
    } else this.refusal = attempt(action).problem;
    this.app.refresh();
  }

  private use({ id, text }: Draft, view: ViewId): void {
    this.app.addTariff(text);
    this.app.selectPlan({ tariff: id, plan: PLAN_ID });
    this.app.navigate(view);
  }

  private save({ id, text }: Draft): void {
    download(`${id}.json`, text);
    this.saved = true;
  }
}

export default (app: App): View => new OwnPlanView(app);
