// "Enter my plan's prices": a form that yields a tariff file to bill on, compare and save.
import { html, nothing, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import type { View, ViewId } from "../../view.js";
import { reveal } from "../bill/cautions.js";
import { download } from "../../../shared/files.js";
import { placeOf, type FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { notice, problemNotice } from "../../../shared/notices.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import { action, fold } from "../../../shared/widgets.js";
import { tidied } from "./answers.js";
import { areaOf, CHECKED, draftOf, FORM, toKeep, type Draft } from "./draft.js";
import type { Section } from "./fields.js";
import { ANNOUNCED, NO_ADJUSTMENT } from "./followed-plans.js";
import { usualTerms, voltageOf } from "./high-voltage.js";
import { NO_LEAFLET_TOTAL } from "./leaflet.js";
import { offerNames } from "./offers.js";
import { RetailerPart, type PlanForm } from "./retailer.js";
import { exampleBills, warnings } from "./review.js";
import { savedPlans } from "./saved-plans.js";
import { DEFAULTS } from "./start.js";
import { PLAN_ID } from "./tariff-file.js";
import "./view.css";

const fieldsOf = ({ parts }: Draft) => parts.flatMap((part) => part.fields);

class OwnPlanView implements View, PlanForm {
  /** An empty field is no fault until the plan is asked for. */
  private asked = false;
  private saved = false;
  private refusal: Problem | undefined;
  /** What had been typed when another plan to start from took its place. */
  private replaced: FormValues | undefined;
  private readonly fetches = new Map<string, "running" | "over">();

  private readonly retailer: RetailerPart;

  constructor(private readonly app: Store) {
    this.retailer = new RetailerPart(app, this);
  }

  render(): TemplateResult {
    const { t } = this.app;
    const waiting = this.fetchWhatItNeeds();
    const draft = draftOf(this.app);
    const [plan, ...parts] = draft.parts;
    return html`<section class="card own-plan" aria-busy=${waiting}>
      <p>
        ${t(
          "一覧にないプランも、料金表や検針票の単価（税込）を入力すれば試算できます。再エネ賦課金と国の支援は自動で加えます。",
          "For a plan that is not listed, type its prices (with tax) from the price list or your bill. The levy and government relief are added for you.",
        )}
      </p>
      ${savedPlans(this.app, (answers) => this.start(answers))} ${plan && this.section(draft, plan)} ${this.undo()}
      ${
        waiting
          ? html`<p class="hint">${t("読み込み中…", "Loading…")}</p>`
          : [parts.map((part) => this.section(draft, part)), this.ending(draft), this.retailer.render(draft)]
      }
    </section>`;
  }

  /** Another area's plans, and a company elsewhere that saved answers follow. True while any is on its way. */
  private fetchWhatItNeeds(): boolean {
    const { app } = this;
    const area = areaOf(app);
    const [followed = "", plan] = (app.values(FORM)["/follows"] ?? "").split("/");
    const once = (key: string, load: () => Promise<boolean>) => {
      if (this.fetches.has(key)) return;
      this.fetches.set(key, "running");
      void load().finally(() => {
        this.fetches.set(key, "over");
        app.refresh();
      });
    };
    if (!app.hasArea(area)) once(`area ${area}`, () => app.loadArea(area));
    if (plan && attempt(() => app.engine.tariffs({ tariff: followed })).problem)
      once(`tariff ${followed}`, () => app.loadTariff(followed));
    return [...this.fetches.values()].includes("running");
  }

  private ending(draft: Draft): TemplateResult {
    const { t } = this.app;
    const { problem, values } = draft;
    const hidden = problem && (this.asked || !draft.unfinished) && !placeOf(problem.path, fieldsOf(draft), values);
    const unplaced = hidden ? problem : this.refusal;
    const button = (name: string, action: string, then: () => void, style = "") =>
      html`<button type="button" class="button ${style}" data-action=${action} @click=${() => this.ask(draft, then)}>
        ${name}
      </button>`;
    return html`<div class="stack" aria-live="polite">
        ${warnings(draft, reveal, () => this.change(draft, { ...values, [CHECKED]: "true" }))}
      </div>
      <div class="actions">
        ${button(t("この単価で試算する", "Estimate my bill"), "bill", () => this.use(draft, "bill"), "primary")}
        ${button(t("ほかのプランと比べる", "Compare plans"), "compare", () => this.use(draft, "scenarios"))}
        ${button(t("ファイルに保存", "Save as a file"), "save", () => this.save(draft))}
      </div>
      <div aria-live="polite">
        ${unplaced ? problemNotice(t, unplaced) : nothing}
        ${this.saved ? notice("good", t("料金表ファイルを保存しました。", "The tariff file was saved.")) : nothing}
      </div>
      ${exampleBills(t, draft.review?.priceLists[0])}
      <p class="hint">
        ${t(
          "入力したプランは、この端末に残ります。同じ名前なら上書き、別の名前なら追加になります。",
          "The plan stays on this device. The same name replaces it; another name adds a plan.",
        )}
      </p>`;
  }

  private undo(): unknown {
    const { app, replaced } = this;
    if (!replaced) return nothing;
    const restore = () => {
      this.replaced = undefined;
      app.setValues(FORM, replaced);
    };
    const text = app.t("入力していた単価を置き換えました。", "The prices that you had typed were replaced.");
    return notice("info", html`${text}${action(app.t("元に戻す", "Undo"), restore)}`);
  }

  start(answers: FormValues): void {
    const typed = this.app.values(FORM);
    if (typed !== answers && Object.keys(typed).some((path) => /price|rest|amount|table/.test(path)))
      this.replaced = typed;
    this.asked = false;
    this.app.setValues(FORM, answers);
  }

  change(draft: Draft, next: FormValues): void {
    const { app } = this;
    const { values, start } = draft;
    const moved = next["/area"] !== values["/area"];
    this.saved = false;
    this.refusal = undefined;
    for (const [key, state] of this.fetches) if (moved && state === "over") this.fetches.delete(key);
    if (next["/base"] !== values["/base"] || (moved && start)) {
      this.start({ "/area": next["/area"] ?? "", "/base": moved ? "" : (next["/base"] ?? "") });
      return;
    }
    const voltage = voltageOf(next) === voltageOf(values) ? undefined : voltageOf(next);
    // The plan that was started from has the rules of its own voltage.
    if (voltage && start) {
      this.start({
        ...DEFAULTS,
        "/area": next["/area"] ?? "",
        "/base": "",
        "/voltage": next["/voltage"] ?? "",
        ...usualTerms(voltage, DEFAULTS),
      });
      return;
    }
    // Another area has another incumbent.
    const follows =
      moved && ![NO_ADJUSTMENT, ANNOUNCED].includes(next["/follows"] ?? "") ? { "/follows": "" } : undefined;
    const terms = voltage && usualTerms(voltage, values);
    app.setValues(
      FORM,
      toKeep(
        draft,
        tidied(
          { ...next, ...follows, ...terms, ...(moved && values["/leaflet/total"] && NO_LEAFLET_TOTAL) },
          app.t.language === "en",
        ),
      ),
    );
  }

  private section(draft: Draft, { id, title, fields }: Section): TemplateResult {
    const { values, problem, unfinished } = draft;
    const shown = problem && (this.asked || !unfinished) && placeOf(problem.path, fields, values);
    const onChange = (next: FormValues) => this.change(draft, next);
    const controls = form(this.app.t, { id: FORM, fields, values, problem: shown ? problem : undefined, onChange });
    if (id !== "further")
      return html`<div class="stack" data-section=${id}>
        <h2>${title}</h2>
        ${controls}
      </div>`;
    // What the fold holds goes into the next plan too, so it must not be out of sight.
    const badges = offerNames(values).map((name) => html`<span class="badge">${name}</span>`);
    return fold(html`<span>${title} ${badges}</span>`, controls);
  }

  /** Runs `action` on a sound plan, or else leads to the field at fault. */
  ask(draft: Draft, action: () => void): void {
    const { problem } = draft;
    this.asked = problem !== undefined;
    if (problem) reveal(placeOf(problem.path, fieldsOf(draft), draft.values) ?? "/layout");
    else this.refusal = attempt(action).problem;
    this.app.refresh();
  }

  private use(draft: Draft, view: ViewId): void {
    // The form keeps its area and its starting plan, which until now may have followed the current plan.
    const answers = toKeep(draft, draft.values);
    this.app.setValues(FORM, answers);
    this.app.addTariff(JSON.stringify(draft.file), answers);
    this.app.selectPlan({ tariff: draft.file.id, plan: PLAN_ID });
    this.app.navigate(view);
  }

  private save({ file }: Draft): void {
    download(`${file.id}.json`, `${JSON.stringify(file, null, 2)}\n`);
    this.saved = true;
  }
}

export default (app: Store): View => new OwnPlanView(app);
