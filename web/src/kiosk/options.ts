// The discounts and options, such as a gas bundle, of the plan that is chosen and of the present one.
import { html, nothing } from "lit";
import { keyOf, optionChoices, type ListedPlan } from "../shared/quote-request.js";
import type { Kiosk } from "./kiosk.js";
import { tile } from "./parts.js";

export function optionTiles(kiosk: Kiosk, offered: ListedPlan, present: ListedPlan): unknown {
  const { t, visit } = kiosk;
  const choices = optionChoices(t, offered, present);
  if (choices.length === 0) return nothing;
  const choice = ({ value, label }: (typeof choices)[number]) => {
    const chosen = visit.options.includes(value);
    const options = chosen ? visit.options.filter((each) => each !== value) : [...visit.options, value];
    // The plan stays chosen, even if the option changes the order of the plans.
    return tile(label, chosen, () => kiosk.change({ options, offered: keyOf(offered) }));
  };
  return html`<div class="options" role="group" aria-labelledby="options">
    <h2 id="options">${t("あてはまる割引・オプション", "Discounts and options that apply to you")}</h2>
    <div class="actions">${choices.map(choice)}</div>
  </div>`;
}
