// Finds a month's fuel prices, market average, relief and levy, and says what had to be carried forward.
#pragma once

#include "rating/input.hpp"
#include "tariff/price_book.hpp"

namespace denkidai {

struct PriceLookup {
  const PriceOverrides& overrides;
  const PriceBook& book;
  Assumptions& assumptions;

  /// The prices of the fuels that the rule weighs, each rounded to the yen.
  [[nodiscard]] FuelWeights fuel(const FuelRule& rule, Month month) const;
  [[nodiscard]] YenPerKwh marketAverage(const MarketRule& rule, Area area, Month month) const;
  [[nodiscard]] YenPerKwh relief(VoltageClass voltage, Area area, Month month) const;
  [[nodiscard]] YenPerKwh levy(Month month) const;
};

}  // namespace denkidai
