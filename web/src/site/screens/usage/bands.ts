// Which of the plan's time bands each band of the files is.
import type { UsageReading } from "denkidai/core";
import { nothing } from "lit";
import type { Store } from "../../store.js";
import { needOf } from "../../../shared/examples.js";
import { choice, select } from "../../../shared/fields.js";
import type { Field } from "../../../shared/form-model.js";
import { form } from "../../../shared/form.js";
import { label } from "../../../shared/language.js";
import type { Loader } from "./loader.js";

const BY_BAND = select("/bands", label("時間帯別の使用量", "Usage by time band"), [
  choice("", "ファイルの値を使う", "As in the file"),
  choice("false", "合計から推定する", "Estimated from the total"),
]);

export function bandForm({ t, plan }: Store, loader: Loader, { bands = [] }: UsageReading): unknown {
  const offered = needOf(plan, "usage.bands")?.choices ?? [];
  if (bands.length === 0 || offered.length === 0) return nothing;
  const fields = bands.map(({ id, heading }, index): Field => {
    const unmatched = offered.some(({ value }) => value === id)
      ? []
      : [{ value: id, label: t("選んでください", "Choose…") }];
    return select(
      `/bands/${index}`,
      t(`「${heading || id}」の時間帯`, `The band of “${heading || id}”`),
      [...unmatched, ...offered],
      { when: (get) => get(BY_BAND.path) === "" },
    );
  });
  const ids = Object.fromEntries(bands.map(({ id }, index) => [`/bands/${index}`, id]));
  return form(t, {
    id: "usage-bands",
    fields: [BY_BAND, ...fields],
    values: { ...ids, ...loader.draft },
    onChange: (answers) => void loader.read(loader.batches, answers),
  });
}
