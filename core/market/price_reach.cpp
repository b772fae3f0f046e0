#include "market/price_reach.hpp"

#include <algorithm>

#include "text/lists.hpp"

namespace denkidai {

Reach reachOf(const std::vector<Month>& months) {
  Reach reach{months.front(), months.back(), {}};
  for (std::size_t i = 1; i < months.size(); ++i) {
    for (Month month = months[i - 1] + 1; month < months[i]; ++month) reach.missing.push_back(month);
  }
  return reach;
}

std::optional<Month> completeUntil(const PriceBook& prices) {
  if (prices.fuel.empty() || prices.levy.empty() || !prices.reliefKnownUntil) return std::nullopt;
  const auto unbroken = [](const Reach& reach) { return reach.missing.empty() ? reach.to : reach.missing.front() - 1; };
  return std::min(
      {unbroken(reachOf(prices.fuel, kUsualFuelLag)), unbroken(reachOf(prices.levy, 0)), *prices.reliefKnownUntil});
}

std::vector<const Plan*> marketPlans(const Tariff& tariff) {
  std::vector<const Plan*> plans;
  std::bitset<kAreaNames.size()> seen;
  for (const Plan& plan : tariff.plans) {
    const bool adjusted = anyOf(plan.versions, [](const PlanVersion& version) { return version.market.has_value(); });
    if (!adjusted || seen[static_cast<std::size_t>(plan.area)]) continue;
    seen.set(static_cast<std::size_t>(plan.area));
    plans.push_back(&plan);
  }
  return plans;
}

std::vector<MonthAverage> marketMonths(const Plan* plan, const PriceBook& prices, bool fromSpotAlone) {
  std::vector<MonthAverage> found;
  const std::map<Date, SpotDay>& spot = prices.spot.at(static_cast<std::size_t>(plan->area));
  Date lastDay = spot.empty() ? kDistantPast : spot.rbegin()->first;
  for (const MarketAverage& stored : prices.marketAverages) lastDay = std::max(lastDay, stored.window.to);
  const Month firstMonth = std::max(plan->versions.front().span.from, Date{}).month();
  const auto add = [&](Month month, const PlanVersion* version) {
    if (version == nullptr || !version->market) return;
    const MarketRule& rule = *version->market;
    const std::optional<MarketAverage> average =
        fromSpotAlone ? prices.spotAverage(plan->area, rule.window(month), rule.fromSlot, rule.toSlot)
                      : prices.marketAverage(plan->area, rule.window(month), rule.fromSlot, rule.toSlot);
    if (average) found.push_back({month, *average});
  };
  for (Month month = firstMonth; month <= lastDay.month() + 24; ++month) add(month, plan->versionOn(month.last()));
  if (fromSpotAlone || !found.empty()) return found;
  for (Month month = firstMonth - kMarketMonthsKept; month < firstMonth; ++month) add(month, &plan->versions.front());
  return found;
}

}  // namespace denkidai
