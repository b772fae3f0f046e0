// Which figures of a tool's form are made up. The mark is kept beside each figure, so it lasts through saving and
// links and moves with its row, and it goes when the user changes that figure.
import { examplePaths as billExamples } from "../../customer/bill-edits.js";
import type { App } from "../../view.js";
import { examples } from "../../../shared/examples.js";
import { rowCount, rowFields, shownFields, type Field, type FormValues } from "../../../shared/form-model.js";
import type { Translate } from "../../../shared/language.js";
import { FORM_ONLY, type Context, type Tool } from "./tool.js";

const MARK = "/example";
/** Absent from forms that were saved before there were marks. */
const MARKED = `/${FORM_ONLY}/marked`;

const isTyped = ({ kind }: Field) => ["number", "numbers", "date", "month"].includes(kind);
const marks = (paths: string[]) => ({ ...Object.fromEntries(paths.map((path) => [path + MARK, "1"])), [MARKED]: "1" });

/** What the user has entered in the bill form, without what is left there of its example. */
export function ownBillValues(app: App): FormValues {
  const [example, marked] = [examples(app.plan, app.today), billExamples(app.values("bill"))];
  const isOwn = ([path, text]: [string, string]) =>
    path.startsWith("/period/") ? text !== example[path] : !marked.includes(path);
  return Object.fromEntries(Object.entries(app.values("bill")).filter(isOwn));
}

/** Whether the bill's amount rests on neither the example's usage nor its contract. */
export function isOwnBill(app: App): boolean {
  const [all, own] = [app.values("bill"), ownBillValues(app)];
  const sizes = Object.keys(examples(app.plan, app.today)).filter((path) => path.startsWith("/contract/"));
  return !app.usageIsExample && sizes.every((path) => path === "/contract/equipment" || path in own || !all[path]);
}

/** Notes which bill a tool's figures came from. */
const BILL = `/${FORM_ONLY}/bill`;

/** What a tool takes from the bill follows the bill: when that changes, the tool's figures for it start again. */
export function openingValues(tool: Tool, context: Context, saved: FormValues): FormValues {
  const [example, own] = [tool.example(context), tool.own?.(context) ?? {}];
  const bill = tool.ofBill ? JSON.stringify(tool.ofBill(context)) : "";
  const isCurrent = (saved[BILL] ?? bill) === bill;
  if (saved[MARKED] && isCurrent) return { ...saved, [BILL]: bill };
  const kept = Object.entries(saved).filter(([path]) => isCurrent || !path.startsWith(`/${FORM_ONLY}/`));
  const followed = Object.fromEntries(kept.filter(([path]) => isCurrent || !(path.replace(MARK, "") in example)));
  const values = isCurrent && kept.length > 0 ? saved : { ...followed, ...example, ...own };
  return {
    ...values,
    ...marks(Object.keys(example).filter((path) => values[path] === example[path] && !(path in own))),
    [BILL]: bill,
  };
}

/** An edit changes one figure. Removing a row moves several, and their marks with them. */
export function afterEdit(before: FormValues, after: FormValues): FormValues {
  const isRemoval = Object.keys(before).some((path) => !(path in after));
  const stays = (key: string) => {
    const path = key.slice(0, -MARK.length);
    return isRemoval || !key.endsWith(MARK) || before[path] === after[path];
  };
  return Object.fromEntries(Object.entries(after).filter(([key]) => stays(key)));
}

/** The paths of the made-up figures that the result rests on. */
export function examplePaths(fields: readonly Field[], values: FormValues): string[] {
  const within = (field: Field): string[] => {
    if (field.kind !== "rows") return isTyped(field) && values[field.path + MARK] ? [field.path] : [];
    return Array.from({ length: rowCount(field, values) }, (_, row) => rowFields(field, values, row))
      .flat()
      .flatMap(within);
  };
  return shownFields(fields, values).flatMap(within);
}

export function withoutExamples(paths: readonly string[], values: FormValues): FormValues {
  return afterEdit(values, { ...values, ...Object.fromEntries(paths.map((path) => [path, ""])) });
}

/** Each figure's field, and its twin that is shown in its place while the figure is made up. */
export function withMarks(t: Translate, fields: readonly Field[]): Field[] {
  return fields.flatMap((field): Field[] => {
    if (field.kind === "rows") return [{ ...field, fields: withMarks(t, field.fields) }];
    if (!isTyped(field)) return [field];
    const twin = (marked: boolean): Field => ({
      ...field,
      label: t(field.label) + (marked ? t("【入力例】", " [example]") : ""),
      when: (get) => (get(field.path + MARK) !== "") === marked && (field.when?.(get) ?? true),
    });
    return [twin(false), twin(true)];
  });
}
