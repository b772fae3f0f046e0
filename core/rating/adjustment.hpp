// A month's adjustment units: fuel, market, island and government relief.
#pragma once

#include "rating/input.hpp"
#include "tariff/price_book.hpp"

namespace denkidai {

struct FuelAdjustment {
  FuelWeights prices;  ///< As weighted: rounded to the yen, and zero for a fuel that the formula leaves out.
  Yen average;         ///< Before the cap.
  bool capped = false;
  YenPerKwh unit;
  Yen firstBlock;
};

struct Adjustment {
  FuelAdjustment fuel;
  FuelAdjustment island;
  std::optional<YenPerKwh> marketAverage;
  YenPerKwh market;
  YenPerKwh relief;    ///< Positive; it is subtracted.
  YenPerKwh unit;      ///< The net.
  Yen firstBlock;      ///< The net for the kWh that a minimum charge covers.
  bool given = false;  ///< The net came with the request, so the parts are not known.
};

Adjustment computeAdjustment(const PlanVersion& version, Area area, Month month, const PriceOverrides& overrides,
                             const PriceBook& prices, Assumptions& assumptions);

/// A billing month's units by themselves, outside any bill.
struct MonthAdjustment {
  Month billingMonth;
  Month pricedAs;  ///< Another month when the prices are those of one day.
  const PlanVersion* version = nullptr;
  Adjustment units;
  Assumptions assumptions;
};

/// Throws `not-in-force` at `path`.
MonthAdjustment adjustmentOfMonth(const Plan& plan, Month billingMonth, const PriceOverrides& overrides,
                                  const PriceBook& prices, std::string_view path);

YenPerKwh levyUnit(Month month, const PriceOverrides& overrides, const PriceBook& prices, Assumptions& assumptions);

}  // namespace denkidai
