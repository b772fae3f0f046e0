// The monthly update, for someone holding the utility's notice: type its figures, see what they change, confirm.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { tick } from "../fields.js";
import { keyOf } from "../quote-request.js";
import type { Field, FormValues } from "../form-model.js";
import { form } from "../form.js";
import { notice } from "../notices.js";
import { problemOf, type Problem } from "../outcome.js";
import { button } from "../widgets.js";
import type { FormContext } from "./context.js";
import { entryOf, fieldsOf, NATIONAL, subjectOf, type Subject } from "./fields.js";
import { preview, summaryOf } from "./preview.js";
import { tryEntry, type Trial } from "./trial.js";
import type { Warning } from "./warnings.js";
import "./form.css";

const ID = "update";

/** A refusal names a place in the price file, such as `/fuel/0/lng`. */
function atField(problem: Problem): Problem {
  const [, series, , key] = problem.path.split("/");
  return { ...problem, path: series === "levy" ? "/levy" : `/${key ?? ""}` };
}

/** Takes the focus when it appears, so that it is read out and scrolled to. */
const focusOnce = (element?: Element) => queueMicrotask(() => (element as HTMLElement | undefined)?.focus());

export class UpdateForm {
  values: FormValues = {};
  private problem?: Problem;
  private trial?: Trial;
  private acknowledged = false;
  private busy = false;

  get previewing(): boolean {
    return this.trial !== undefined;
  }

  change(context: FormContext, values: FormValues): void {
    this.values = values;
    this.problem = this.trial = undefined;
    context.redraw();
  }

  async check(context: FormContext): Promise<void> {
    const subject = subjectOf(context, this.values);
    if (this.busy || !subject) return;
    const { values } = this;
    const { value: entry, problem } = entryOf(context, subject, values);
    this.problem = problem;
    this.trial = entry && this.trial;
    this.acknowledged = false;
    await this.working(context, async () => {
      try {
        const trial = entry && (await tryEntry(context, entry));
        if (values === this.values) this.trial = trial;
      } catch (error) {
        this.problem = atField(problemOf(error));
      }
    });
    document.querySelector<HTMLElement>('.update-form [aria-invalid="true"]')?.focus();
  }

  /** `keys` stands in for the button that leads on, where a pad has that button. */
  render(context: FormContext, keys?: unknown): TemplateResult {
    const subject = subjectOf(context, this.values);
    const none = context.t("調整単価のあるプランがありません。", "No plan here has an adjustment.");
    if (!subject) return notice("info", none);
    return html`<div class="update-form" aria-busy=${this.busy}>
      ${this.trial ? this.review(context, this.trial) : this.questions(context, subject, keys)}
    </div>`;
  }

  private async working(context: FormContext, work: () => Promise<void>): Promise<void> {
    this.busy = true;
    context.redraw();
    await work().finally(() => (this.busy = false));
    context.redraw();
  }

  private questions(context: FormContext, subject: Subject, keys: unknown): TemplateResult {
    const { t } = context;
    const { listed, month } = subject;
    const shown = { ...this.values, "/month": month, "/area": listed.plan.area, "/plan": keyOf(listed) };
    const onChange = (next: FormValues) => {
      // Until a figure is typed or a month chosen, the month follows the plan.
      const follows = !this.values["/month"] && (next["/plan"] !== shown["/plan"] || next["/area"] !== shown["/area"]);
      this.change(
        context,
        follows ? Object.fromEntries(Object.entries(next).filter(([path]) => path !== "/month")) : next,
      );
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Enter" && !event.isComposing && event.target instanceof HTMLInputElement)
        void this.check(context);
    };
    const fields = fieldsOf(context, subject, this.values);
    const part = (national: boolean) => {
      const isHere = ({ path }: { path: string }) => NATIONAL.includes(path) === national;
      const problem = this.problem && isHere(this.problem) ? this.problem : undefined;
      return form(t, { id: ID, fields: fields.filter(isHere), values: shown, problem, onChange });
    };
    return html`<div class="card" @keydown=${onKey}>
        ${part(false)}
        <fieldset class="national">
          <legend>
            ${t("すべての会社に共通の単価（変わるときだけ）", "For every company, and only when they change")}
          </legend>
          ${part(true)}
        </fieldset>
        ${keys ? nothing : this.command(t("変更内容を確認する", "Preview the change"), () => this.check(context), "primary")}
      </div>
      ${keys}`;
  }

  private command(text: string, act: () => unknown, kind = "", enabled = true): TemplateResult {
    return button(text, act, { kind, disabled: this.busy || !enabled });
  }

  private again(context: FormContext, changes: FormValues): Promise<void> {
    this.values = { ...this.values, ...changes };
    return this.check(context);
  }

  private warning(context: FormContext, { code, message, fix }: Warning): TemplateResult {
    return html`<div class="notice warning" data-warning=${code}>
      <p>${message}</p>
      ${fix ? this.command(fix.text, () => this.again(context, fix.values)) : nothing}
    </div>`;
  }

  private ticks(context: FormContext, { entry, others, warnings }: Trial): TemplateResult {
    const { t } = context;
    const alone = this.values["/planOnly"] ?? "";
    const shared = !entry.planOnly && others.some(({ tariff }) => tariff.id === entry.listed.tariff.id);
    const fields: Field[] = [
      tick(
        "/planOnly",
        t("この会社のほかのプランは、単価が別にある", "The company's other plans have unit prices of their own"),
        { when: () => entry.unit !== undefined && (shared || alone !== "") },
      ),
      tick(
        "/acknowledged",
        t("お知らせと見比べました。入力のとおりです", "I have checked the notice, and my figures are right"),
        { when: () => warnings.length > 0 },
      ),
    ];
    const onChange = ({ "/planOnly": planOnly = "", "/acknowledged": acknowledged }: FormValues) => {
      this.acknowledged = acknowledged === "true";
      if (planOnly === alone) context.redraw();
      else void this.again(context, { "/planOnly": planOnly });
    };
    return form(t, {
      id: ID,
      fields,
      values: { "/planOnly": alone, "/acknowledged": String(this.acknowledged) },
      onChange,
    });
  }

  private review(context: FormContext, trial: Trial): TemplateResult {
    const { t } = context;
    const summary = summaryOf(t, trial.entry);
    const confirm = () =>
      this.working(context, async () => {
        if (!(await context.confirm(trial.file, summary))) return;
        this.values = { "/area": trial.entry.listed.plan.area, "/plan": keyOf(trial.entry.listed) };
        this.trial = undefined;
      });
    return html`<div class="card update-preview">
      <h2 tabindex="-1" ${ref(focusOnce)}>${summary}</h2>
      ${trial.warnings.map((each) => this.warning(context, each))}
      <div class="stack">${preview(t, trial)}</div>
      <div class="stack">
        ${this.ticks(context, trial)}
        <div class="actions">
          ${this.command(context.confirmText, confirm, "primary", trial.warnings.length === 0 || this.acknowledged)}
          ${this.command(t("入力に戻る", "Change the figures"), () => this.change(context, this.values))}
        </div>
      </div>
    </div>`;
  }
}
