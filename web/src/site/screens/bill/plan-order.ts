// Which plan a customer most likely means.
import { AREAS, pricesAreOutdated } from "denkidai/core";
import type { Store } from "../../store.js";
import type { Listing } from "../../../shared/search.js";
import { isBusiness } from "../../../shared/examples.js";

export const isStandard = ({ tariff, plan }: Listing): boolean => tariff.incumbent === plan.id;

export const isOutdated = (store: Store, plan: Listing["plan"]): boolean =>
  pricesAreOutdated(plan, store.bill().value?.period.to ?? store.today);

export const isCurrent = (store: Store, { tariff, plan }: Listing): boolean =>
  tariff.id === store.tariff.id && plan.id === store.plan.id;

/** A plan whose prices are out of date is offered only for a bill of its own time, or to someone who searches for it. */
export const isEveryday = (store: Store, listing: Listing): boolean =>
  !isOutdated(store, listing.plan) || isCurrent(store, listing) || store.library.isOwn(listing.tariff.id);

/** Plans like the current one first; among those the standard plan, then the incumbent's, then others at current prices. */
export function inUsualOrder(store: Store, listings: readonly Listing[]): Listing[] {
  const rank = (listing: Listing) => {
    const { tariff, plan } = listing;
    const drawbacks = [
      isBusiness(plan) !== isBusiness(store.plan),
      plan.area !== store.plan.area,
      !isStandard(listing),
      plan.purpose !== "general",
      !tariff.incumbent,
      isOutdated(store, plan),
    ];
    return drawbacks.reduce((sum, each) => 2 * sum + Number(each), 0) * 100 + Object.keys(AREAS).indexOf(plan.area);
  };
  const ranks = new Map(listings.map((each) => [each, rank(each)]));
  return listings.toSorted((first, second) => (ranks.get(first) ?? 0) - (ranks.get(second) ?? 0));
}
