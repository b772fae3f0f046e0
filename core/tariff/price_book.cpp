#include "tariff/price_book.hpp"

namespace denkidai {

std::optional<MarketAverage> PriceBook::marketAverage(Area area, Span window, int fromSlot, int toSlot) const {
  for (const MarketAverage& stored : marketAverages) {
    if (stored.area == area && stored.window == window && stored.fromSlot == fromSlot && stored.toSlot == toSlot) {
      return stored;
    }
  }
  const std::map<Date, SpotDay>& days = spot.at(static_cast<std::size_t>(area));
  std::int64_t sen = 0;
  for (Date date = window.from; date <= window.to; ++date) {
    const auto day = days.find(date);
    if (day == days.end()) return std::nullopt;
    for (int slot = fromSlot; slot < toSlot; ++slot) sen += day->second.at(static_cast<std::size_t>(slot));
  }
  const Rational mean(sen, std::int64_t{100} * window.days() * (toSlot - fromSlot));
  return MarketAverage{area, window, fromSlot, toSlot, {mean.rounded(kSen)}, Basis::Computed};
}

}  // namespace denkidai
