#include "scenario/switching/saving.hpp"

#include <algorithm>

namespace denkidai {
namespace {

void include(Range& range, const Range& other) {
  range = {std::min(range.low, other.low), std::max(range.high, other.high)};
}

Range ownPart(const Uncertainty<Yen>& uncertainty) { return Uncertainty<Yen>{{}, uncertainty.own}.around({}); }

Range around(const Yen& expected, const Uncertainty<Yen>& plan, const Uncertainty<Yen>& base) {
  Range range{expected, expected};
  if (plan.any() || base.any()) range += priceEffect(plan, base);
  return range;
}

UsageCase caseOf(const Year& year, std::size_t index) {
  return year.usageCases.empty() ? UsageCase{} : year.usageCases[index];
}

/// Uncertain prices are prices for each kWh, so their effect grows with the usage.
Uncertainty<Yen> uncertaintyIn(const Year& year, const UsageCase& usage) {
  return year.uncertainty.through([&](const Yen& offset) { return (offset * usage.kwhFactor).rounded(); });
}

}  // namespace

CostDifference::Direction CostDifference::direction() const {
  if (looksCheaper() && range.high < Yen{}) return Direction::Cheaper;
  if (expected > rounding && range.low > Yen{}) return Direction::Dearer;
  return range.low >= -rounding && range.high <= rounding ? Direction::Level : Direction::Unsure;
}

Range priceEffect(const Uncertainty<Yen>& plan, const Uncertainty<Yen>& base) {
  Range effect;
  for (const PriceCase each : {PriceCase::CommonLow, PriceCase::CommonHigh}) {
    const Yen gap = plan.offsetIn(each) - base.offsetIn(each);
    include(effect, {gap, gap});
  }
  effect += ownPart(plan);
  return effect += {-ownPart(base).high, -ownPart(base).low};
}

CostDifference differenceOf(const Bill& bill, const Bill& base) {
  const Yen expected = bill.total - base.total;
  return {expected, around(expected, bill.uncertainty, base.uncertainty), {1}};
}

CostDifference differenceOf(const Year& year, const Year& base) {
  const Yen expected = year.net() - base.net();
  CostDifference difference{expected, around(expected, year.uncertainty, base.uncertainty), {year.months}};
  for (std::size_t i = 0; i < std::max(year.usageCases.size(), base.usageCases.size()); ++i) {
    const UsageCase ofYear = caseOf(year, i);
    const UsageCase ofBase = caseOf(base, i);
    include(difference.range, around(expected + ofYear.netMove - ofBase.netMove, uncertaintyIn(year, ofYear),
                                     uncertaintyIn(base, ofBase)));
  }
  return difference;
}

}  // namespace denkidai
