// The one form for an adjustment unit price (燃料費調整単価) as a bill prints it, with the core's question about a likely typo.
import type { Engine, IsoMonth, PlanId, PlanInfo, PrintedUnit } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { number, PER_KWH, YEN } from "./fields.js";
import { readForm, type FormValues, type TextField } from "./form-model.js";
import { decimal } from "./format.js";
import { label, type Translate } from "./language.js";
import { notice } from "./notices.js";
import { attempt } from "./outcome.js";
import { button } from "./widgets.js";

/** Whose unit price is asked for, and where its text is kept in a form's values. */
export interface UnitQuestion {
  id: PlanId;
  plan: Pick<PlanInfo, "coversKwh">;
  billingMonth: IsoMonth;
  /** The fields' paths start with this. */
  base: string;
}

export function printedUnitFields({ coversKwh }: UnitQuestion["plan"], base: string): TextField[] {
  const unit: TextField = number(`${base}/adjustmentUnit`, label("燃料費調整単価", "Adjustment unit price"), PER_KWH, {
    hint: label(
      "▲はマイナスです。国の値引きや離島調整が別に書かれていれば、合算してください。",
      "▲ means minus. Where government relief or the island adjustment is printed apart, give their net.",
    ),
    signed: true,
  });
  const firstBlock: TextField = number(
    `${base}/adjustmentFirstBlock`,
    label(`最初の${coversKwh}kWhまでの調整額`, `Adjustment on the first ${coversKwh} kWh`),
    YEN,
    {
      hint: label(
        "1契約あたりの額。記載がなければ空欄にします。",
        "For the contract as a whole. Leave it empty if it is not printed.",
      ),
      signed: true,
    },
  );
  return coversKwh === undefined ? [unit] : [unit, firstBlock];
}

/** Undefined while nothing is typed. */
export function readPrintedUnit(question: UnitQuestion, values: FormValues): PrintedUnit | undefined {
  const { id, plan, billingMonth, base } = question;
  const typed = readForm(printedUnitFields(plan, ""), values, base);
  return Object.keys(typed).length > 0 ? ({ ...id, billingMonth, ...typed } as PrintedUnit) : undefined;
}

/** A warning for each likely typo, with a button that types what was probably meant. */
export function typoWarnings(
  t: Translate,
  engine: () => Pick<Engine, "findTypos">,
  question: UnitQuestion,
  values: FormValues,
  onChange: (values: FormValues) => void,
): TemplateResult[] {
  const typed = readPrintedUnit(question, values);
  const { billingMonth, base } = question;
  // A figure that cannot be read is refused by the calculation itself, at its field.
  const { typos = [] } = (typed && attempt(() => engine().findTypos({ ...typed, billingMonth })).value) ?? {};
  return typos.map(({ code, message, suggestion }) => {
    const figures = Object.entries(suggestion ?? {}).filter(([key]) => key.startsWith("adjustment"));
    const fixed = Object.fromEntries(figures.map(([key, figure]) => [`${base}/${key}`, String(figure)]));
    const shown = Object.values(fixed).map((figure) => decimal(figure));
    const fix = button(t(`${shown.join("、")} に直す`, `Change it to ${shown.join(", ")}`), () =>
      onChange({ ...values, ...fixed }),
    );
    return notice(
      "warning",
      html`<p data-typo=${code}>${message}</p>
        ${shown.length > 0 ? fix : nothing}`,
    );
  });
}

export interface UnitForm extends UnitQuestion {
  engine: () => Pick<Engine, "findTypos">;
  values: FormValues;
  onChange: (values: FormValues) => void;
  /** Draws the fields with the page's own controls: text boxes, or the kiosk's displays. */
  draw: (fields: TextField[]) => unknown;
}

export function printedUnitForm(t: Translate, form: UnitForm): TemplateResult {
  return html`${form.draw(printedUnitFields(form.plan, form.base))}
    <div class="stack" aria-live="polite">${typoWarnings(t, form.engine, form, form.values, form.onChange)}</div>`;
}
