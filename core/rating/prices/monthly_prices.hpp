// Finds a month's fuel prices, market average, relief and levy, and says what had to be carried forward.
#pragma once

#include "rating/input.hpp"
#include "tariff/price_book.hpp"

namespace denkidai {

/// 「2026年12月分」.
Text monthName(Month month);

struct PriceLookup {
  const PriceOverrides& overrides;
  const PriceBook& book;
  Assumptions& assumptions;
  Doubts& doubts;  ///< Marked when a figure is given out that `lean` would move.
  Lean lean;

  /// The billing month whose stored prices stand for `month`: itself, or the last for a later one.
  [[nodiscard]] std::optional<Month> fuelMonth(const FuelRule& rule, Month month) const;
  [[nodiscard]] std::optional<Month> marketMonth(const MarketRule& rule, Area area, Month month) const;
  /// Whether the request leaves some fuel that the rule weighs to the stored prices.
  [[nodiscard]] bool needsStoredFuel(const FuelRule& rule) const;

  /// The prices of the fuels that the rule weighs, each rounded to the yen. `used` becomes their `fuelMonth`, if any
  /// is a stored one.
  [[nodiscard]] FuelWeights fuel(const FuelRule& rule, Month month, Month& used) const;
  /// How far the rule's average fuel price may move from the latest stored one in some months.
  [[nodiscard]] Yen fuelSwing(const FuelRule& rule, int months) const;
  [[nodiscard]] YenPerKwh marketAverage(const MarketRule& rule, Area area, Month month) const;
  [[nodiscard]] YenPerKwh relief(VoltageClass voltage, Area area, Month month) const;
  [[nodiscard]] YenPerKwh levy(Month month) const;

  void noteWeak(Basis basis, std::string_view ja, std::string_view en, Month month) const;
  void noteCarried(AssumptionCode code, std::string_view ja, std::string_view en, Month month, Month used) const;
};

/// The relief that the stored prices give, whatever a request says; none where it is not known.
YenPerKwh storedRelief(const PriceBook& book, VoltageClass voltage, Area area, Month month);

[[noreturn]] void refuseMissingPrice(std::string_view path, std::string_view ja, std::string_view en, Month month);

}  // namespace denkidai
