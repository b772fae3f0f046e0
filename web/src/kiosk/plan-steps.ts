// Finding the present plan: by area and then from its list, or by name from either step.
import { AREAS, type Area } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { keyOf, type ListedPlan } from "../shared/quote-request.js";
import { notice } from "../shared/notices.js";
import { searchPlans } from "../shared/search.js";
import { button } from "../shared/widgets.js";
import type { Kiosk } from "./kiosk.js";
import { letterPad, type Letters } from "./letter-pad.js";
import type { Library } from "./library.js";
import { heading, tile } from "./parts.js";
import { isOutdated, isStandard, sizeNeed } from "./pricing.js";
import { help } from "./questions.js";

const MAX_FOUND = 30;

/** The incumbent's standard plan first, as most homes are on it; then its others, and then company by company. */
function inOrder({ today }: Kiosk, plans: readonly ListedPlan[]): ListedPlan[] {
  const rank = (each: ListedPlan) =>
    isStandard(each) ? 0 : (each.tariff.incumbent ? 1 : 3) + Number(isOutdated(each, today));
  return plans.toSorted((first, second) => rank(first) - rank(second));
}

function choose(kiosk: Kiosk, listed: ListedPlan): void {
  const present = keyOf(listed);
  const changes = present === kiosk.visit.present ? {} : { present, size: "", units: {}, options: [] };
  kiosk.go(sizeNeed(listed) ? "size" : "usage", { ...changes, area: listed.plan.area });
}

function face({ t, today }: Kiosk, listed: ListedPlan, withArea: boolean): TemplateResult {
  const old = html`<span class="badge warning">${t("旧単価", "Old prices")}</span>`;
  const area = withArea ? t("・", " · ") + t(AREAS[listed.plan.area]) : "";
  return html`<small>${t(listed.tariff.company)}${area}</small>
    <span>${t(listed.plan.name)} ${isOutdated(listed, today) ? old : nothing}</span>`;
}

function searchBox(kiosk: Kiosk, found: readonly ListedPlan[], hint: string): TemplateResult {
  const { t, visit } = kiosk;
  const { search } = visit;
  const type = (query: string) => kiosk.change({ search: { ...search, query, active: 0 } });
  const onKey = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    const active = found[search.active];
    if (event.isComposing) return;
    if (event.key === "Escape") type("");
    else if (event.key === "Enter" && active) choose(kiosk, active);
    else if (step !== undefined && active) {
      event.preventDefault();
      kiosk.change({ search: { ...search, active: (search.active + step) % found.length } });
      document.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
    }
  };
  const show = (letters: Letters | undefined) => kiosk.change({ search: { ...search, letters } });
  return html`<div class="search">
      <div class="box">
        <input
          type="text"
          role="combobox"
          inputmode=${search.letters ? "none" : "search"}
          autocomplete="off"
          spellcheck="false"
          maxlength="60"
          aria-label=${t("名前で探す", "Search by name")}
          aria-autocomplete="list"
          aria-controls="found"
          aria-expanded=${found.length > 0}
          aria-activedescendant=${found.length > 0 ? `found-${search.active}` : nothing}
          placeholder=${hint}
          .value=${live(search.query)}
          @input=${(event: Event) => type((event.target as HTMLInputElement).value)}
          @keydown=${onKey}
          @click=${() => show(search.letters ?? (t.language === "ja" ? "kana" : "latin"))}
        />
      </div>
      ${search.letters ? button(t("文字キーを閉じる", "Hide the keys"), () => show(undefined)) : nothing}
    </div>
    ${search.letters ? letterPad(t, { letters: search.letters, purpose: "search", onSwitch: show, onEdit: (edit) => type(edit(search.query)) }) : nothing}`;
}

/** With nothing typed, `otherwise` stands in place of the matches. */
function finder(kiosk: Kiosk, plans: readonly ListedPlan[], otherwise: TemplateResult): TemplateResult {
  const { t, visit, settings } = kiosk;
  const { query, active } = visit.search;
  const isHere = ({ plan }: ListedPlan) => visit.step === "plan" && plan.area === visit.area;
  const served = plans.filter(({ plan }) => plan.area === (settings.area || plan.area));
  const matches = query.trim() ? searchPlans(query, inOrder(kiosk, served)) : [];
  const found = [...matches.filter(isHere), ...matches.filter((each) => !isHere(each))].slice(0, MAX_FOUND);
  const option = (listed: ListedPlan, index: number) =>
    html`<div
      class="tile"
      role="option"
      id="found-${index}"
      aria-selected=${index === active}
      @click=${() => choose(kiosk, listed)}
    >
      ${face(kiosk, listed, !settings.area)}
    </div>`;
  const hint = t("会社・プラン・地域の名前で探す（例：とうでん）", "Search by company, plan or area (TEPCO)");
  const none = t(
    "見つかりませんでした。文字を減らすか、下から選んでください。",
    "Nothing matches. Type fewer letters, or choose below.",
  );
  const more = t(
    `${matches.length}件のうち${MAX_FOUND}件です。続けて入力すると絞れます。`,
    `${MAX_FOUND} of ${matches.length}. Type more to narrow them.`,
  );
  return html`${searchBox(kiosk, found, hint)}
    <div role="status" ?hidden=${!query.trim() || (found.length > 0 && found.length === matches.length)}>
      ${query.trim() ? notice("info", found.length > 0 ? more : none) : nothing}
    </div>
    <div
      class="tiles wide"
      id="found"
      role="listbox"
      aria-label=${t("見つかったプラン", "Plans found")}
      ?hidden=${found.length === 0}
    >
      ${found.map(option)}
    </div>
    ${found.length > 0 ? nothing : otherwise}`;
}

export function areaStep(kiosk: Kiosk, { plans }: Library): TemplateResult {
  const { t, visit } = kiosk;
  const areas = (Object.keys(AREAS) as Area[]).filter((area) => plans.some(({ plan }) => plan.area === area));
  const choice = (area: Area) =>
    tile(t(AREAS[area]), area === visit.area, () => kiosk.go("plan", { area, search: { query: "", active: 0 } }));
  return html`${heading(t("お住まいのエリアを選んでください", "Where do you live?"))}
  ${finder(kiosk, plans, html`<div class="tiles">${areas.map(choice)}</div>`)}`;
}

export function planStep(kiosk: Kiosk, { plans }: Library): TemplateResult {
  const { t, visit } = kiosk;
  const listed = inOrder(kiosk, plans).filter(({ plan }) => plan.area === visit.area);
  const choice = (each: ListedPlan) =>
    tile(face(kiosk, each, false), keyOf(each) === visit.present, () => choose(kiosk, each));
  return html`${heading(
    t("現在のご契約プランを選んでください", "Which plan are you on now?"),
    t(
      "検針票の「ご契約種別」に書かれています。見当たらないときは、最初のプランを目安にできます。",
      "It is the ご契約種別 on your bill. If yours is not here, the first serves as a guide.",
    ),
  )}
  ${finder(kiosk, plans, html`<div class="tiles wide">${listed.map(choice)}</div>`)} ${help(kiosk)}`;
}
