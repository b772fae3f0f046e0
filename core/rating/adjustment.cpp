#include "rating/adjustment.hpp"

#include <algorithm>

#include "rating/period.hpp"
#include "rating/shared_prices.hpp"

namespace denkidai {
namespace {

FuelAdjustment fuelAdjustment(const FuelRule& rule, const Kwh& covered, Month month, const PriceLookup& lookup) {
  FuelAdjustment result;
  result.prices = lookup.fuel(rule, month);
  const FuelWeights& weights = rule.weights;
  const Rational weighted =
      result.prices.crude * weights.crude + result.prices.lng * weights.lng + result.prices.coal * weights.coal;
  result.average = {weighted.rounded(-2)};
  result.capped = rule.cap && !lookup.overrides.withoutFuelCap && result.average > *rule.cap;
  if (result.capped && isWeak(rule.capBasis)) {
    lookup.assumptions.add("weak-source", [&] {
      return weakBasisMessage(rule.capBasis,
                              say("平均燃料価格の上限（{0}円）", "the cap of {0} yen on the average fuel price",
                                  {rule.cap->value.toGrouped()}));
    });
  }
  const Rational thousands = ((result.capped ? *rule.cap : result.average) - rule.basePrice).value * Rational(1, 1000);
  result.unit = (rule.unit * thousands).rounded(kSen);
  if (!covered.isZero())
    result.firstBlock = rule.firstBlockUnit ? (*rule.firstBlockUnit * thousands).rounded(kSen) : result.unit * covered;
  return result;
}

/// Only the distance outside the dead band counts.
YenPerKwh marketUnit(const MarketRule& rule, const YenPerKwh& average) {
  return ((average - std::clamp(average, rule.lower, rule.upper)) * rule.unit).rounded(kSen);
}

Adjustment givenAdjustment(const Kwh& covered, const PriceOverrides& overrides, Assumptions& assumptions) {
  Adjustment result;
  result.given = true;
  result.unit = *overrides.adjustmentUnit;
  if (covered.isZero()) return result;
  result.firstBlock = overrides.adjustmentFirstBlock.value_or(result.unit * covered);
  if (!overrides.adjustmentFirstBlock) {
    assumptions.add("first-block-adjustment-assumed",
                    "最低料金分の調整額が未入力のため、入力された単価に最低料金分のkWhを掛けています。1円ほどずれること"
                    "があります。",
                    "The adjustment for the minimum charge was not given, so the unit × its kWh is used. The bill may "
                    "be off by a yen.");
  }
  return result;
}

/// The version whose formulas give a billing month its units.
const PlanVersion& versionForMonth(const Plan& plan, Month month, std::string_view path) {
  const bool byMonthOfUse = !plan.versions.empty() && plan.versions.back().billing.byMonthOfUse;
  for (const Date day : {month.first(), byMonthOfUse ? month.first() : month.first() - 1}) {
    if (const PlanVersion* version = plan.versionOn(day)) return *version;
  }
  return versionInForce(plan, month.last(), path);
}

}  // namespace

Adjustment computeAdjustment(const PlanVersion& version, Area area, Month month, const PriceOverrides& overrides,
                             const PriceBook& prices, Assumptions& assumptions) {
  const Kwh& covered = version.basic.coversKwh;
  if (overrides.adjustmentUnit) return givenAdjustment(covered, overrides, assumptions);
  const PriceLookup lookup{overrides, prices, assumptions};
  Adjustment result;
  if (version.fuel) {
    result.fuel = fuelAdjustment(*version.fuel, covered, month, lookup);
    version.fuel->citation.disclose(assumptions, "燃料費調整の算定式", "the fuel adjustment's formula");
  }
  if (version.island) {
    result.island = fuelAdjustment(*version.island, covered, month, lookup);
    version.island->citation.disclose(assumptions, "離島ユニバーサルサービス調整の算定式",
                                      "the island adjustment's formula");
  }
  if (version.market) {
    result.marketAverage = lookup.marketAverage(*version.market, area, month);
    result.market = marketUnit(*version.market, *result.marketAverage);
    version.market->citation.disclose(assumptions, "市場価格調整の算定式", "the market adjustment's formula");
  }
  result.relief = lookup.relief(version.supply.voltageClass, area, month);
  result.unit = result.fuel.unit + result.island.unit + result.market - result.relief;
  if (!covered.isZero()) {
    result.firstBlock = overrides.adjustmentFirstBlock.value_or(result.fuel.firstBlock + result.island.firstBlock +
                                                                (result.market - result.relief) * covered);
  }
  return result;
}

MonthAdjustment adjustmentOfMonth(const Plan& plan, Month billingMonth, const PriceOverrides& overrides,
                                  const PriceBook& prices, std::string_view path) {
  const Month month = overrides.asOf ? overrides.asOf->month() : billingMonth;
  const PlanVersion& version = versionForMonth(plan, month, path);
  Assumptions assumptions;
  vouchForPrices(plan, version, month.first() - 1, overrides.strict, assumptions);
  const Adjustment units = computeAdjustment(version, plan.tariff->area, month, overrides, prices, assumptions);
  return {billingMonth, month, &version, units, std::move(assumptions)};
}

YenPerKwh levyUnit(Month month, const PriceOverrides& overrides, const PriceBook& prices, Assumptions& assumptions) {
  return PriceLookup{overrides, prices, assumptions}.levy(month);
}

}  // namespace denkidai
