// index.html holds the first three fields, so that they can be typed into while the engine loads. What was typed there
// moves to the real form when that is first drawn, and so does the cursor.
import { needOf } from "../shared/examples.js";
import { openSearch } from "./screens/bill/plan-search.js";
import type { Store } from "./store.js";

const control = (path: string) => document.querySelector<HTMLInputElement>(`#early [name="${path}"]`);

/** Call it just before the first drawing, and its result just after. */
export function takeEarlyInput(store: Store): () => void {
  const [search, amperes, kwh] = ["/tariff", "/contract/amperes", "/usage/kwh"].map(control);
  const sized = needOf(store.plan, "contract.amperes")?.choices?.some(({ value }) => value === amperes?.value);
  const type = (path: string, text: string, more = {}) =>
    store.setValues("bill", { ...store.values("bill"), ...more, [path]: text }, path);
  if (amperes && sized) type(amperes.name, amperes.value);
  if (kwh?.value) type(kwh.name, kwh.value, { "/by": "kwh" });
  const focused = [search, amperes, kwh].find((each) => each === document.activeElement);
  const { selectionStart = null, selectionEnd = null } = focused ?? {};
  return () => {
    if (search?.value) openSearch(store, search.value);
    const next = focused && document.querySelector<HTMLInputElement>(`[data-path="${focused.name}"]`);
    next?.focus({ preventScroll: true });
    // The next key must replace an example or a plan's name, as it would have filled the empty box.
    if (focused?.value === "") next?.select?.();
    else if (selectionStart !== null) queueMicrotask(() => next?.setSelectionRange(selectionStart, selectionEnd));
  };
}
