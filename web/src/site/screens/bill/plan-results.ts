// What the search box lists.
import { html, type TemplateResult } from "lit";
import type { Store } from "../../store.js";
import { AREAS } from "../../../shared/areas.js";
import { searchPlans, type Listing } from "../../../shared/search.js";
import { isBusiness } from "../../../shared/examples.js";
import { inUsualOrder, isOutdated, isStandard } from "./plan-order.js";

const isCurrent = (store: Store, { tariff, plan }: Listing) =>
  tariff.id === store.tariff.id && plan.id === store.plan.id;

export function foundPlans(store: Store, typed = ""): Listing[] {
  const ordered = inUsualOrder(store, store.listings);
  if (typed.trim()) return searchPlans(typed, ordered);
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
