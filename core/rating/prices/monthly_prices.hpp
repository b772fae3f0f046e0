// Finds a month's fuel prices, market average, relief and levy, and carries the latest forward where they are not out.
#pragma once

#include "rating/input.hpp"
#include "rating/prices/uncertainty.hpp"
#include "tariff/price_book.hpp"

namespace denkidai {

/// 「2026年12月分」.
Text monthName(Month month);

struct FuelAverage {
  FuelWeights prices;  ///< Each rounded to the yen, and zero for a fuel that the formula leaves out.
  Yen average;         ///< Rounded to 100 yen.
  Month month;         ///< The billing month whose prices these are.
};

struct MarketMean {
  YenPerKwh price;
  Month month;  ///< The billing month whose average this is.
};

/// The stored prices, with those of a request in their place.
struct PriceLookup {
  const PriceOverrides& overrides;
  const PriceBook& book;
  Detail detail = Detail::Totals;

  /// The billing month whose stored prices stand for `month`: itself, or the last one for a later month.
  [[nodiscard]] std::optional<Month> fuelMonth(const FuelRule& rule, Month month) const;
  [[nodiscard]] std::optional<Month> marketMonth(const MarketRule& rule, Area area, Month month) const;
  /// How far the rule's average fuel price may move from the latest stored one in some months.
  [[nodiscard]] Yen fuelSwing(const FuelRule& rule, int months) const;

  [[nodiscard]] Found<FuelAverage, Yen> fuelAverage(const FuelRule& rule, Month month) const;
  [[nodiscard]] Found<MarketMean, YenPerKwh> marketAverage(const MarketRule& rule, Area area, Month month) const;
  /// One price for all half-hours of days that have no spot prices: the request's, or else the last month's on
  /// file. Measured half-hours get that only when looking ahead, because a past bill of them should be exact.
  [[nodiscard]] Found<YenPerKwh> flatSpotPrice(Area area, Span days, bool measured) const;
  [[nodiscard]] Found<YenPerKwh> relief(VoltageClass voltage, Area area, Month month) const;
  [[nodiscard]] Found<YenPerKwh> levy(Month month) const;
};

/// The relief that the stored prices give, whatever a request says. Empty where it is not known.
std::optional<YenPerKwh> reliefOnFile(const PriceBook& book, VoltageClass voltage, Area area, Month month);

// In these three, `ja` and `en` name the price.
void noteWeak(Assumptions& notes, Basis basis, std::string_view ja, std::string_view en, Month month);
void noteCarried(Assumptions& notes, AssumptionCode code, std::string_view ja, std::string_view en, Month month,
                 Month used);
[[noreturn]] void refuseMissingPrice(std::string_view path, std::string_view ja, std::string_view en, Month month);

}  // namespace denkidai
