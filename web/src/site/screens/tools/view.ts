// The operations around the bill, each offered where the plan has its rule.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { App, View } from "../../view.js";
import { only, select } from "../../../shared/fields.js";
import { placeOf, readForm, type Field, type FormValues } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { label, type Translate } from "../../../shared/language.js";
import { notice } from "../../../shared/notices.js";
import { attempt, type Problem } from "../../../shared/outcome.js";
import { button } from "../../../shared/widgets.js";
import { construction } from "./construction.js";
import { afterEdit, examplePaths, openingValues, withMarks, withoutExamples } from "./examples.js";
import { agreedUsage, meterUsage, missedReading } from "./metering.js";
import { advancePayment, certificateFee, deposit, payment, penalty } from "./payment.js";
import { contractPeriod } from "./period.js";
import { explanation, headline } from "./result.js";
import { capacitor, contractSize, eligibility } from "./sizing.js";
import { earlyTermination } from "./termination.js";
import { contextOf, FORM_ONLY, type Context, type Tool } from "./tool.js";
import "./view.css";

const PICKER = "tools";
const TOOLS: readonly Tool[] = [
  payment,
  meterUsage,
  missedReading,
  agreedUsage,
  contractSize,
  capacitor,
  eligibility,
  contractPeriod,
  earlyTermination,
  construction,
  deposit,
  advancePayment,
  penalty,
  certificateFee,
];

function withoutFormOnly(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutFormOnly);
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).filter(([key]) => key !== FORM_ONLY);
  return Object.fromEntries(entries.map(([key, member]) => [key, withoutFormOnly(member)]));
}

/** A contract type without prices cannot be billed again, so it has no settlement. */
const isOffered = (tool: Tool, { has, plan }: Context) =>
  (tool.rules.length === 0 || tool.rules.some((rule) => has(rule))) && (plan.priced || tool !== earlyTermination);

/** Chooses the tool and, where the tariff has contract types that the plan picker lacks, one of those. */
function pick(app: App): { context: Context; tool: Tool; picker: TemplateResult } {
  const values = app.values(PICKER);
  const types = [app.plan, ...app.tariff.plans.filter(({ priced }) => !priced)];
  const context = contextOf(app, types.find(({ id }) => id === values["/type"]) ?? app.plan);
  const tools = TOOLS.filter((each) => isOffered(each, context));
  const choices = (items: readonly Pick<Tool, "id" | "name">[]) =>
    items.map(({ id, name }) => ({ value: id, label: name }));
  const fields = [
    select("/tool", label("計算すること", "What to work out"), choices(tools)),
    ...only(types.length > 1, select("/type", label("契約種別", "Contract type"), choices(types))),
  ];
  const onChange = (next: FormValues) => {
    app.setValues(PICKER, next);
  };
  const tool = tools.find(({ id }) => id === values["/tool"]) ?? tools[0] ?? eligibility;
  return { context, tool, picker: form(app.t, { id: PICKER, fields, values, onChange }) };
}

/** For a plan whose terms are not held: the way to the tariffs whose terms are. */
function elsewhere(app: App): TemplateResult | typeof nothing {
  const { t } = app;
  const ruled = app.listings
    .filter(({ plan }) => plan.terms.length > 0)
    .filter(({ tariff }, index, all) => all.findIndex((each) => each.tariff.id === tariff.id) === index);
  if (app.plan.terms.length > 0 || ruled.length === 0) return nothing;
  const way = ({ tariff, plan }: (typeof ruled)[number]) =>
    button(t(tariff.name), () => app.selectPlan({ tariff: tariff.id, plan: plan.id }));
  return html`<section class="card no-print">
    <h2>${t("支払期日・工事費などの計算", "Due dates, works and more")}</h2>
    <p class="hint">
      ${t(
        "このプランは料金だけを収録しています。支払期日、延滞利息、解約の精算、工事費などは、約款を収録している次の料金表で計算できます。",
        "Only the prices of this plan are held. Due dates, interest, settlements and works can be worked out on these tariffs, whose terms are.",
      )}
    </p>
    <div class="actions">${ruled.map(way)}</div>
  </section>`;
}

/** Opens a section that holds a fault, and leaves it as it is once the fault is mended. */
const openWhen = (faulty: boolean | undefined) =>
  ref((details) => {
    if (faulty) details?.setAttribute("open", "");
  });

function exampleNotice(t: Translate, clear: () => void): TemplateResult {
  const text = t(
    "【入力例】の欄は見本の数字で、お客さまのものではありません。ご自身の数字に書き換えてください。",
    "Fields marked [example] hold made-up figures, not yours. Replace them with your own.",
  );
  return notice("warning", html`${text} ${button(t("入力例を消す", "Clear the examples"), clear, { kind: "quiet" })}`);
}

function render(app: App): TemplateResult {
  const { t } = app;
  const { context, tool, picker } = pick(app);
  const name = `${PICKER}-${tool.id}-${app.tariff.id}`;
  const values = openingValues(tool, context, app.values(name));
  const fields = withMarks(t, tool.fields(context));
  const further = withMarks(t, tool.further?.(context) ?? []);
  const madeUp = examplePaths([...fields, ...further], values);
  const request = { ...context.id, ...(withoutFormOnly(readForm([...fields, ...further], values)) as object) };
  const { value: result, problem } = attempt(() => tool.run(context, request as never, values));

  const placed = (list: readonly Field[]) => problem && placeOf(problem.path, list, values) !== undefined;
  const inFurther = placed(further) && !placed(fields);
  const part = (list: readonly Field[], shown: Problem | undefined) =>
    form(t, {
      id: "tool",
      fields: list,
      values,
      problem: shown,
      onChange: (next) => {
        app.setValues(name, afterEdit(values, next));
      },
    });
  return html`<div class="columns">
    <div class="stack">
      <section class="card tool-picker">
        ${picker}
        <p class="hint">${t(tool.intro)}</p>
      </section>
      ${headline(t, tool, result, madeUp.length > 0)}
      ${madeUp.length > 0 ? exampleNotice(t, () => app.setValues(name, withoutExamples(madeUp, values))) : nothing}
      <section class="card">
        ${part(fields, inFurther ? undefined : problem)}
        <details class="more" ?hidden=${further.length === 0} ${openWhen(inFurther)}>
          <summary>${t("そのほかの条件", "Further options")}</summary>
          ${part(further, inFurther ? problem : undefined)}
        </details>
      </section>
    </div>
    <div class="stack">${result ? explanation(t, result) : nothing} ${elsewhere(app)}</div>
  </div>`;
}

export default function createView(app: App): View {
  return { render: () => render(app) };
}
