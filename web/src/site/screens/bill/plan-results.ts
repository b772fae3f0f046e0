// What the search box lists.
import { AREAS } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import { searchPlans, type Listing } from "../../../shared/search.js";
import { isBusiness } from "../../../shared/examples.js";
import { areasOfPlace } from "./places.js";
import { inUsualOrder, isCurrent, isEveryday, isOutdated, isStandard } from "./plan-order.js";

/** A city or town narrows the search to its area. Part of its name does so only if nothing else has that name. */
function search(typed: string, listings: readonly Listing[]): Listing[] {
  const words = typed.trim().split(/\s+/);
  const byPlace = (whole: boolean) => {
    const places = words.map((word) => areasOfPlace(word, whole));
    if (places.every((areas) => areas.length === 0)) return [];
    const inArea = listings.filter(({ plan }) =>
      places.every((areas) => areas.length === 0 || areas.includes(plan.area)),
    );
    const found = searchPlans(words.filter((_, index) => places[index]?.length === 0).join(" "), inArea);
    // Where two areas fit, each one's standard plan comes before the rest of either.
    return [...new Set([...found.filter(isStandard), ...found])];
  };
  const tries = [() => byPlace(true), () => searchPlans(typed, listings), () => byPlace(false)];
  return tries.reduce<Listing[]>((found, next) => (found.length > 0 ? found : next()), []);
}

export function foundPlans(store: Store, typed = ""): Listing[] {
  const all = inUsualOrder(store, store.listings);
  const ordered = all.filter((each) => isEveryday(store, each));
  if (typed.trim()) {
    const found = search(typed, all);
    return [...new Set([...found.filter((each) => ordered.includes(each)), ...found])];
  }
  // Before a word is typed: one's own plans, each area's standard plan, and the rest of this area.
  const first = store.listings.filter((each) => store.library.isOwn(each.tariff.id));
  const areas = Object.keys(AREAS).flatMap((area) => ordered.find(({ plan }) => plan.area === area) ?? []);
  return [...new Set([...first, ...areas, ...ordered.filter(({ plan }) => plan.area === store.plan.area)])];
}

export function planOption(store: Store, listing: Listing): TemplateResult {
  const { t } = store;
  const { tariff, plan } = listing;
  const marks = [
    t(`${t(AREAS[plan.area])}エリア`, t(AREAS[plan.area])),
    isCurrent(store, listing) && t("選択中", "selected"),
    store.library.isOwn(tariff.id) && t("登録した料金表", "your own tariff"),
    isStandard(listing) && t("標準的なプラン", "the standard plan"),
    isBusiness(plan) && t("法人（高圧以上）", "business"),
    plan.closed && t("新規受付終了", "closed to new customers"),
    isOutdated(store, plan) && t("旧単価", "old prices"),
  ];
  return html`${t(tariff.company)} <strong>${t(plan.name)}</strong>
    <small>${marks.filter(Boolean).join(t("・", " · "))}</small>`;
}
