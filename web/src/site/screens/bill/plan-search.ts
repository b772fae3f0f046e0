// One box that finds a plan by its area, company or name: an ARIA combobox with a list.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Store } from "../../store.js";
import type { Listing } from "../../../shared/search.js";

const ID = "plan-search";

/** A page has one box. While its list is open, it shows what is typed in place of the current plan. */
let list: { typed?: string; active: number } | undefined;

let finder: typeof import("./plan-results.js") | undefined;

/** The list's contents are not part of the first download. */
export async function loadPlanResults(): Promise<void> {
  finder ??= await import("./plan-results.js");
}

const isTouched = () => matchMedia("(pointer: coarse)").matches;

function show(store: Store, next: typeof list): void {
  list = next;
  store.refresh();
}

/** Opens the list, on the results for `typed` if that is given. */
export function openSearch(store: Store, typed?: string): void {
  const box = document.getElementById(ID);
  box?.focus();
  // A phone's keyboard would cover the list.
  if (isTouched()) box?.parentElement?.scrollIntoView({ block: "start" });
  show(store, { typed, active: typed ? 0 : -1 });
  void store.loadIndex();
}

function choose(store: Store, { tariff, plan }: Listing): void {
  show(store, undefined);
  store.selectPlan({ tariff: tariff.id, plan: plan.id });
}

function press(store: Store, event: KeyboardEvent, results: readonly Listing[]): void {
  // Safari ends a composition before the Enter that ended it, and marks that key with 229.
  if (event.isComposing || event.keyCode === 229) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const active = list && results[list.active];
  if (step && !list) openSearch(store);
  else if (step && list) {
    const index = (Math.max(list.active + step, -1) + results.length) % Math.max(results.length, 1);
    show(store, { ...list, active: index });
    document.getElementById(`${ID}-${index}`)?.scrollIntoView({ block: "nearest" });
  } else if (event.key === "Enter" && active) choose(store, active);
  else if (event.key === "Escape" && list) show(store, undefined);
  else return;
  event.preventDefault();
}

function option(store: Store, listing: Listing, index: number): TemplateResult {
  return html`<li
    id="${ID}-${index}"
    role="option"
    aria-selected=${index === list?.active}
    data-tariff=${listing.tariff.id}
    data-plan=${listing.plan.id}
    @click=${() => {
      choose(store, listing);
      if (isTouched()) document.getElementById(ID)?.blur();
    }}
  >
    ${finder?.planOption(store, listing)}
  </li>`;
}

function summary(store: Store, count: number): string {
  const { t } = store;
  if (!list) return "";
  if (!finder || (store.busy && !store.library.hasIndex)) return t("読み込み中…", "Loading…");
  if (!list.typed?.trim()) return t("会社名・プラン名・市区町村で探せます", "Type to search every plan");
  return count > 0 ? t(`${count}件`, `${count} found`) : t("見つかりませんでした", "Nothing found");
}

export function planSearch(store: Store): TemplateResult {
  const { t, tariff, plan } = store;
  const results = list && finder ? finder.foundPlans(store, list.typed) : [];
  const current = `${t(plan.name)}${t(`（${t(tariff.company)}）`, ` (${t(tariff.company)})`)}`;
  const type = (event: Event) => {
    if (!list) void store.loadIndex();
    show(store, { typed: (event.target as HTMLInputElement).value, active: 0 });
  };
  const replaceName = (event: Event) => list ?? (event.target as HTMLInputElement).select();
  const leave = (event: FocusEvent) => {
    if (list && !(event.currentTarget as Node).contains(event.relatedTarget as Node)) show(store, undefined);
  };
  const register = () => {
    list = undefined;
    store.navigate("own-plan");
  };
  const unlisted = () => {
    list = undefined;
    store.setValues("record", { "/plan": "unlisted" });
    store.navigate("record");
  };
  return html`<div class="field search" @focusout=${leave}>
    <label id="${ID}-label" for=${ID}>${t("エリア・電力会社・プラン", "Area, company or plan")}</label>
    <div class="box">
      <input
        id=${ID}
        data-path="/tariff"
        role="combobox"
        autocomplete="off"
        autocapitalize="none"
        spellcheck="false"
        aria-autocomplete="list"
        aria-controls="${ID}-list"
        aria-expanded=${results.length > 0}
        aria-activedescendant=${list && results[list.active] ? `${ID}-${list.active}` : nothing}
        placeholder=${t("例：東電、ENEOS、大阪", "Such as TEPCO, ENEOS or Osaka")}
        .value=${live(list ? (list.typed ?? "") : current)}
        @click=${() => list ?? openSearch(store)}
        @beforeinput=${replaceName}
        @compositionstart=${replaceName}
        @input=${type}
        @keydown=${(event: KeyboardEvent) => press(store, event, results)}
      />
      <svg viewBox="0 0 20 20" aria-hidden="true" @click=${() => openSearch(store)}>
        <path d="M13 13l5 5M14.5 8.5a6 6 0 1 1-12 0 6 6 0 0 1 12 0z" />
      </svg>
    </div>
    <p class="visually-hidden" aria-live="polite">${summary(store, results.length)}</p>
    <div class="found" ?hidden=${!list} @mousedown=${(event: Event) => event.preventDefault()}>
      <p class="hint" aria-hidden="true">${summary(store, results.length)}</p>
      <ul id="${ID}-list" role="listbox" tabindex="-1" aria-labelledby="${ID}-label" ?hidden=${results.length === 0}>
        ${results.map((each, index) => option(store, each, index))}
      </ul>
      <button type="button" class="inline" ?hidden=${!store.shows("record")} @click=${unlisted}>
        ${t("一覧にない会社は、使用量と請求額で比べる", "Not listed? Compare from your kWh and yen")}
      </button>
      <button type="button" class="inline" @click=${register}>
        ${t("見つからないときは、単価を登録して計算", "Not listed? Enter its prices")}
      </button>
    </div>
  </div>`;
}
