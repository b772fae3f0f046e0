#include "rating/prices/adjustment_formulas.hpp"

#include <algorithm>

namespace denkidai {
namespace {

void noteCarriedFrom(Month used, Month month, Adjustment& result) {
  if (used != month) result.carriedFrom = std::min(used, result.carriedFrom.value_or(used));
}

FuelAdjustment fuelAdjustment(const FuelRule& rule, const std::optional<Yen>& cap, const Kwh& covered, Month month,
                              const PriceLookup& lookup, Adjustment& whole) {
  FuelAdjustment result;
  Month used = month;
  result.prices = lookup.fuel(rule, month, used);
  const FuelWeights& weights = rule.weights;
  Rational weighted =
      result.prices.crude * weights.crude + result.prices.lng * weights.lng + result.prices.coal * weights.coal;
  if (used != month) {
    noteCarriedFrom(used, month, whole);
    lookup.doubts.shared = true;
    if (lookup.lean.shared != 0)
      weighted = std::max<Rational>(weighted + lookup.fuelSwing(rule, month - used).value * lookup.lean.shared, 0);
  }
  result.average = {weighted.rounded(-2)};
  result.capped = cap && !lookup.overrides.withoutFuelCap && result.average > *cap;
  if (result.capped && isWeak(rule.capBasis)) {
    lookup.assumptions.add(AssumptionCode::WeakSource, [&] {
      return weakBasisMessage(
          rule.capBasis,
          say("平均燃料価格の上限（{0}円）", "the cap of {0} yen on the average fuel price", {cap->value.toGrouped()}));
    });
  }
  const Rational thousands = ((result.capped ? *cap : result.average) - rule.basePrice).value * Rational(1, 1000);
  result.unit = (rule.unit * thousands).rounded(kSen);
  if (!covered.isZero())
    result.firstBlock = rule.firstBlockUnit ? (*rule.firstBlockUnit * thousands).rounded(kSen) : result.unit * covered;
  return result;
}

void applyFuel(const PlanVersion& version, Month month, const PriceLookup& lookup, Adjustment& result) {
  const std::optional<Yen>& possible = version.adjustment.possibleCap;
  const std::optional<Yen>& cap = possible && lookup.lean.own < 0 ? possible : version.fuel->cap;
  result.fuel = fuelAdjustment(*version.fuel, cap, version.basic.coversKwh, month, lookup, result);
  version.fuel->citation.disclose(lookup.assumptions, "燃料費調整の算定式", "the fuel adjustment's formula");
  if (!possible || result.fuel.average <= *possible) return;
  lookup.doubts.own = true;
  lookup.assumptions.add(AssumptionCode::FuelCapUnknown,
                         "燃料費調整に上限があるかは未確認のため、上限なしで計算しています。",
                         "Whether the fuel adjustment has a cap is not known, so it is billed without one.");
}

/// Only the distance outside the dead band counts.
YenPerKwh marketUnit(const MarketRule& rule, const YenPerKwh& average, Month month) {
  const YenPerKwh held = std::min(average, rule.cap.value_or(average));
  return ((held - std::clamp(held, rule.lower, rule.upper)) * rule.unitIn(month) * rule.taxFactor).rounded(kSen);
}

}  // namespace

void applyFormulas(const PlanVersion& version, Area area, Month month, AdjustmentParts parts, const PriceLookup& lookup,
                   Adjustment& result) {
  if (parts.fuel && version.fuel) applyFuel(version, month, lookup, result);
  if (parts.island && version.island) {
    result.island =
        fuelAdjustment(*version.island, version.island->cap, version.basic.coversKwh, month, lookup, result);
    version.island->citation.disclose(lookup.assumptions, "離島ユニバーサルサービス調整の算定式",
                                      "the island adjustment's formula");
  }
  if (parts.market && version.market) {
    result.marketAverage = lookup.marketAverage(*version.market, area, month);
    if (!lookup.overrides.marketAverage)
      noteCarriedFrom(lookup.marketMonth(*version.market, area, month).value_or(month), month, result);
    result.market = marketUnit(*version.market, *result.marketAverage, month);
    version.market->citation.disclose(lookup.assumptions, "市場価格調整の算定式", "the market adjustment's formula");
  }
}

std::optional<Month> formulaMonth(const PlanVersion& version, Area area, Month month, AdjustmentParts parts,
                                  const PriceLookup& lookup) {
  bool any = false;
  std::optional<Month> latest = month;
  const auto narrow = [&](std::optional<Month> known) {
    any = true;
    latest = std::min(latest, known);
  };
  if (parts.fuel && version.fuel) narrow(lookup.fuelMonth(*version.fuel, month));
  if (parts.island && version.island) narrow(lookup.fuelMonth(*version.island, month));
  if (parts.market && version.market) narrow(lookup.marketMonth(*version.market, area, month));
  return any ? latest : std::nullopt;
}

}  // namespace denkidai
