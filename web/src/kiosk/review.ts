// The core's test of whether a plan's figures could be real. Customers see no figure from a plan that fails it.
import type { TariffWarning } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import { idOf, keyOf, nameOf, type ListedPlan } from "../shared/quote-request.js";
import type { Translate } from "../shared/language.js";
import { notice } from "../shared/notices.js";
import { attemptTwice, remembered, type Library } from "./library.js";

function warningsOf(library: Library, listed: ListedPlan): TariffWarning[] {
  const { engine } = library;
  return remembered(library, ["review", keyOf(listed)], () => engine.reviewTariff(idOf(listed)).warnings);
}

export function isPlausible(library: Library, listed: ListedPlan): boolean {
  return warningsOf(library, listed).every(({ level }) => level !== "implausible");
}

/** For staff: each plan that is withheld, with the likely typo, and any warnings about the tariffs that they loaded. */
export function findings(t: Translate, library: Library): TemplateResult[] {
  return library.plans.flatMap((listed) => {
    const warnings = attemptTwice(() => warningsOf(library, listed)).value ?? [];
    const withheld = warnings.some(({ level }) => level === "implausible");
    if (!withheld && (warnings.length === 0 || !library.own.has(listed.tariff.id))) return [];
    const name = nameOf(t, listed);
    const title = withheld
      ? t(
          `「${name}」は単価に誤りがあるようです。直すまで、お客さまには金額を表示しません。`,
          `“${name}” seems to have a wrong price. Customers see no figure from it until that is mended.`,
        )
      : t(`「${name}」の単価を確かめてください。`, `Check the prices of “${name}”.`);
    const item = ({ message, path }: TariffWarning) => html`<li>${message} <code>${path}</code></li>`;
    return notice(
      withheld ? "error" : "warning",
      html`<strong>${title}</strong>
        <ul>
          ${warnings.map(item)}
        </ul>`,
    );
  });
}
