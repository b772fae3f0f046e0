#include "rating/prices/adjustment_formulas.hpp"

#include <algorithm>

namespace denkidai {
namespace {

void recordCarry(Month used, Month month, Adjustment& result) {
  if (used != month) result.carriedFrom = std::min(used, result.carriedFrom.value_or(used));
}

FuelAdjustment applyFuelRule(const FuelRule& rule, const Kwh& covered, Month month, const PriceLookup& lookup,
                             FoundAdjustment& whole) {
  const Found<FuelAverage, Yen> found = lookup.fuelAverage(rule, month);
  const Yen& average = found.value.average;
  const std::optional<Yen> cap = lookup.overrides.withoutFuelCap ? std::nullopt : rule.cap;
  const FuelAdjustment result{unitPriceAt(rule, average, cap, covered), found.value.prices, average,
                              cap && average > *cap};
  recordCarry(found.value.month, month, whole.value);
  whole.uncertainty += found.uncertainty.through(
      [&](const Yen& offset) { return unitPriceAt(rule, average + offset, cap, covered) - result; });
  whole.notes.merge(found.notes);
  if (result.capped && isWeak(rule.capBasis)) {
    whole.notes.add(AssumptionCode::WeakSource, [&] {
      return weakBasisMessage(
          rule.capBasis,
          say("平均燃料価格の上限（{0}円）", "the cap of {0} yen on the average fuel price", {cap->value.toGrouped()}));
    });
  }
  return result;
}

/// Only the distance outside the dead band counts.
YenPerKwh marketUnit(const MarketRule& rule, const YenPerKwh& average, Month month) {
  const YenPerKwh held = std::min(average, rule.cap.value_or(average));
  return ((held - std::clamp(held, rule.lower, rule.upper)) * rule.unitIn(month) * rule.taxFactor).rounded(kSen);
}

void applyMarketRule(const AdjustmentRules& rules, Month month, const PriceLookup& lookup, FoundAdjustment& whole) {
  const MarketRule& rule = *rules.market;
  const Found<MarketMean, YenPerKwh> found = lookup.marketAverage(rule, rules.area, month);
  const YenPerKwh& average = found.value.price;
  whole.value.marketAverage = average;
  whole.value.market = marketUnit(rule, average, month);
  recordCarry(found.value.month, month, whole.value);
  whole.uncertainty += found.uncertainty.through([&](const YenPerKwh& offset) {
    return UnitPrice::even(marketUnit(rule, average + offset, month) - whole.value.market, rules.coveredKwh);
  });
  whole.notes.merge(found.notes);
  rule.citation.disclose(whole.notes, "市場価格調整の算定式", "the market adjustment's formula");
}

}  // namespace

UnitPrice unitPriceAt(const FuelRule& rule, const Yen& average, const std::optional<Yen>& cap, const Kwh& covered) {
  const Rational thousands = (std::min(average, cap.value_or(average)) - rule.basePrice).value * Rational(1, 1000);
  UnitPrice price{(rule.unit * thousands).rounded(kSen), {}};
  if (!covered.isZero())
    price.firstBlock = rule.firstBlockUnit ? (*rule.firstBlockUnit * thousands).rounded(kSen) : price.unit * covered;
  return price;
}

void applyFormulas(const AdjustmentRules& rules, Month month, AdjustmentParts parts, const PriceLookup& lookup,
                   FoundAdjustment& result) {
  if (parts.fuel && rules.fuel) {
    result.value.fuel = applyFuelRule(*rules.fuel, rules.coveredKwh, month, lookup, result);
    rules.fuel->citation.disclose(result.notes, "燃料費調整の算定式", "the fuel adjustment's formula");
  }
  if (parts.island && rules.island) {
    result.value.island = applyFuelRule(*rules.island, rules.coveredKwh, month, lookup, result);
    rules.island->citation.disclose(result.notes, "離島ユニバーサルサービス調整の算定式",
                                    "the island adjustment's formula");
  }
  if (parts.market && rules.market) applyMarketRule(rules, month, lookup, result);
}

std::optional<Month> formulaMonth(const AdjustmentRules& rules, Month month, AdjustmentParts parts,
                                  const PriceLookup& lookup) {
  bool any = false;
  std::optional<Month> latest = month;
  const auto narrow = [&](std::optional<Month> known) {
    any = true;
    latest = std::min(latest, known);
  };
  if (parts.fuel && rules.fuel) narrow(lookup.fuelMonth(*rules.fuel, month));
  if (parts.island && rules.island) narrow(lookup.fuelMonth(*rules.island, month));
  if (parts.market && rules.market) narrow(lookup.marketMonth(*rules.market, rules.area, month));
  return any ? latest : std::nullopt;
}

}  // namespace denkidai
