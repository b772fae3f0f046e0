// What the core makes of the typed plan before it is used: figures that look wrong, and bills to hold against the leaflet.
import { SIZE_UNITS, type PriceList, type TariffWarning } from "denkidai/core";
import { html, nothing } from "lit";
import { month, quantity, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";
import { notice } from "../../../shared/notices.js";
import { action } from "../../../shared/widgets.js";
import { CHARGES, rowsOf, textAt } from "./answers.js";
import type { Draft } from "./draft.js";
import { answersIn, PLAN_ID } from "./tariff-file.js";

/** The answer that holds the figure of a warning. */
function fieldOf(file: Draft["file"], { field = "", figure }: TariffWarning): string | undefined {
  const [rule = ""] = field.split(".");
  const plan = (file.plans as Record<string, Record<string, unknown> | undefined>)[PLAN_ID];
  const found = answersIn(plan?.[rule]).filter((each) => !/\/(upTo|coversKwh|name)$/.test(each.path));
  return found.find(({ text }) => text && Number(text) === Number(figure))?.path;
}

export function warnings(draft: Draft, goTo: (path: string) => void, confirm: () => void): unknown[] {
  const { t, values, start, untouched, review, file } = draft;
  const item = (warning: TariffWarning) => {
    const place = fieldOf(file, warning);
    const typed = place && textAt(values, place);
    // The core's own words name keys of the file, which this form does not show.
    const text = typed
      ? t(
          `「${typed}」は、通常の範囲を外れています。単位と小数点の位置をお確かめください。`,
          `“${typed}” is outside the usual range. Check its unit and its decimal point.`,
        )
      : warning.message;
    const show = place ? action(t("入力欄へ", "Go to the field"), () => goTo(place)) : nothing;
    const tone = warning.level === "implausible" ? "error" : "warning";
    return notice(tone, html`<span data-warning=${warning.code}>${text}</span>${show}`);
  };
  const old = t(
    `旧単価のままの欄が${untouched}件あります。最新の料金表と見比べてください。`,
    `${untouched} of the prices are still the old ones. Hold them against the latest price list.`,
  );
  const all = review?.warnings ?? [];
  // An unlikely bill only follows from an unlikely price.
  const placed = all.filter((warning) => fieldOf(file, warning));
  const same = action(t("見比べたが、変わっていない", "I did, and they are the same"), confirm);
  // A charge that the starting plan has no price for may stay empty, but then the bill lacks it.
  const unpriced = rowsOf(values, CHARGES)
    .filter((row) => textAt(values, `${row}/id`) && !textAt(values, `${row}/price`))
    .map((row) => {
      const name = textAt(values, `${row}/name`);
      const text = t(
        `「${name}」は単価が未入力のため、料金に含まれません。`,
        `“${name}” has no price, so bills leave it out.`,
      );
      return notice("warning", html`${text}${action(t("入力欄へ", "Go to the field"), () => goTo(`${row}/price`))}`);
    });
  return [
    ...(placed.length > 0 ? placed : all).map(item),
    ...unpriced,
    start?.stale && untouched > 0 ? notice("warning", html`${old}${same}`) : nothing,
  ];
}

export function exampleBills(t: Translate, list: PriceList | undefined, headed = true): unknown {
  if (!list?.bills[0]) return nothing;
  const sizes = Object.entries(list.contract).map(([key, size]) => quantity(t, size, SIZE_UNITS[key] ?? "V"));
  const terms = [month(t, list.billingMonth) + t("分", ""), ...sizes].join(t("・", ", "));
  return html`<div class="examples">
    ${headed ? html`<h2>${t("この単価での計算例", "Example bills at these prices")}</h2>` : nothing}
    <p class="hint">${t(`${terms}。使用量は例です。`, `${terms}. The usages are examples.`)}</p>
    ${facts(list.bills.map(({ kwh, total }) => [quantity(t, kwh, "kWh"), yen(t, total)]))}
  </div>`;
}
