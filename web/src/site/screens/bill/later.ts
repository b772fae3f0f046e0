// The part of the bill page that is fetched after the first bill: what stands inside its folds and its search list.
import { loadFurtherSections } from "../../bill-form/sections.js";
import { loadPlanResults } from "./plan-search.js";

export let folds: typeof import("./folds.js") | undefined;

export async function loadFolds(): Promise<void> {
  [folds] = await Promise.all([import("./folds.js"), loadFurtherSections(), loadPlanResults()]);
}
