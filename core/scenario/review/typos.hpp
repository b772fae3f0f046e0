// Decides whether the figures that someone copied from a bill or a notice hold a typo.
#pragma once

#include "rating/prices/adjustment_unit.hpp"

namespace denkidai {

/// One month's figures as typed. Those that are absent are not checked.
struct TypedPrices {
  std::optional<YenPerKwh> unit;
  std::optional<Yen> firstBlock;
  /// Stated for a unit price that is to be filed. Without it, the unit price is the net one that a bill prints.
  std::optional<bool> includesRelief;
  AdjustmentParts covers;
  std::optional<FuelPrices> fuel;
  std::optional<YenPerKwh> levy;
  std::optional<YenPerKwh> relief;
};

struct Typo {
  std::string_view code;
  std::string_view path;  ///< The request's field.
  bool likely = false;    ///< No real price has been so far off. Otherwise the figure is only unusual.
  Text message;
  std::optional<TypedPrices> suggestion;  ///< Holds only the figures to change.
};

struct TypoReport {
  std::optional<YenPerKwh> expectedUnit;  ///< Net of relief.
  std::vector<Typo> typos;
};

/// Without a `plan`, a unit price is checked only for its size.
TypoReport findTypos(const Plan* plan, Month billingMonth, const TypedPrices& typed, const PriceBook& prices);

}  // namespace denkidai
