// All that a month's adjustment is computed from, and its result: fuel, market, island and government relief.
#pragma once

#include "rating/prices/monthly_prices.hpp"

namespace denkidai {

/// All that the adjustment reads of a plan. Plans with equal rules have equal adjustments, so this is also the key
/// under which `SharedWork` keeps one.
struct AdjustmentRules {
  AdjustmentRules(const PlanVersion& version, Area planArea, const PriceBook& book);

  std::optional<FuelRule> fuel;
  std::optional<FuelRule> island;
  std::optional<MarketRule> market;
  AdjustmentRule adjustment;  ///< With only those sources that have published a unit price.
  Kwh coveredKwh;             ///< By the minimum charge.
  VoltageClass voltage;
  Area area;

  friend bool operator==(const AdjustmentRules&, const AdjustmentRules&) = default;
};

/// A price for each kWh, and the amount that takes its place on the kWh that a minimum charge covers.
struct UnitPrice {
  YenPerKwh unit;
  Yen firstBlock;

  static UnitPrice even(const YenPerKwh& unit, const Kwh& covered) { return {unit, unit * covered}; }
  UnitPrice& operator+=(const UnitPrice& other) { return *this = {unit + other.unit, firstBlock + other.firstBlock}; }
  UnitPrice operator-(const UnitPrice& other) const { return {unit - other.unit, firstBlock - other.firstBlock}; }
};

/// What a unit price rests on, from the most trusted.
enum class UnitOrigin : std::uint8_t { Request, Published, Formula, CarriedForward, None };
inline constexpr std::array<std::string_view, 5> kUnitOriginNames{"request", "published", "formula", "carried-forward",
                                                                  "none"};

struct FuelAdjustment : UnitPrice {
  FuelWeights prices;  ///< As weighted: rounded to the yen, and zero for a fuel that the formula leaves out.
  Yen average;         ///< Before the cap.
  bool capped = false;
};

/// Its own `unit` and `firstBlock` are the net of the parts.
struct Adjustment : UnitPrice {
  FuelAdjustment fuel;
  FuelAdjustment island;
  std::optional<YenPerKwh> marketAverage;
  YenPerKwh market;
  YenPerKwh relief;    ///< Positive; it is subtracted.
  bool given = false;  ///< The net came with the request, so the parts are not known.

  UnitOrigin origin = UnitOrigin::None;
  std::optional<Month> carriedFrom;
  const PublishedUnit* published = nullptr;
  Month publishedFor;
  /// The parts that a published unit price stands in for, where the formulas cannot show them. All of it is in `fuel`.
  AdjustmentParts merged{false, false, false};
  bool assumed = false;

  [[nodiscard]] bool isMerged() const { return merged.fuel || merged.island || merged.market; }
  /// Sets the net from the parts.
  void addUp(const Kwh& covered);
};

using FoundAdjustment = Found<Adjustment, UnitPrice>;

}  // namespace denkidai
