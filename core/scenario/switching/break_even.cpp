#include "scenario/switching/break_even.hpp"

#include <algorithm>

#include "scenario/month/inverse.hpp"
#include "scenario/switching/saving.hpp"

namespace denkidai {
namespace {

constexpr std::int64_t kCrossingSamples = 500;
constexpr std::int64_t kSureSamples = 50;

/// Each band is rounded to the kWh alone, which moves a total by up to half a kWh at each band's price.
std::int64_t roundingNoise(const PlanVersion& version) {
  if (!hasBands(version)) return 0;
  Rational prices;
  for (const Band& band : version.energy->bands) prices += band.price.rows.front().yen;
  return (prices / 2).toInteger();
}

std::vector<SureStretch> sureStretches(MonthPricer& first, MonthPricer& second, std::int64_t maxKwh,
                                       std::int64_t noise) {
  using Direction = CostDifference::Direction;
  std::vector<SureStretch> stretches;
  Direction before = Direction::Unsure;
  const std::int64_t samples = std::min(kSureSamples, maxKwh);
  for (std::int64_t sample = 0; sample <= samples; ++sample) {
    const std::int64_t kwh = maxKwh * sample / samples;
    CostDifference difference = differenceOf(first.bill({kwh}, Detail::Totals, Ranges::Always),
                                             second.bill({kwh}, Detail::Totals, Ranges::Always));
    difference.rounding = {noise};
    const Direction direction = difference.direction();
    if (direction == Direction::Cheaper || direction == Direction::Dearer) {
      if (direction != before) stretches.push_back({kwh, kwh, direction == Direction::Cheaper ? 0 : 1});
      stretches.back().toKwh = kwh;
    }
    before = direction;
  }
  return stretches;
}

}  // namespace

BreakEven findBreakEven(MonthPricer& first, MonthPricer& second, std::int64_t maxKwh) {
  const auto gapAt = [&](std::int64_t kwh) { return (first.total(kwh) - second.total(kwh)).value.toInteger(); };
  const std::int64_t noise = roundingNoise(first.version()) + roundingNoise(second.version()) + 1;
  BreakEven result;
  for (MonthPricer* pricer : {&first, &second}) {
    if (pricer->bill({maxKwh}, Detail::Totals).incomplete) return result;
  }
  int cheaper = -1;
  std::int64_t lastAhead = 0;
  const std::int64_t step = (maxKwh + kCrossingSamples - 1) / kCrossingSamples;
  for (std::int64_t sample = 0; sample < maxKwh + step; sample += sample == 0 ? 1 : step) {
    const std::int64_t kwh = std::min(sample, maxKwh);
    const std::int64_t gap = gapAt(kwh);
    if (gap >= -noise && gap <= noise) continue;
    const int now = gap < 0 ? 0 : 1;
    if (cheaper < 0) {
      result.cheaperAtFirst = now;
    } else if (now != cheaper) {
      const auto overtaken = [&](std::int64_t at) { return now == 0 ? gapAt(at) < 0 : gapAt(at) > 0; };
      result.crossings.push_back({firstPassing(lastAhead, kwh, overtaken), now});
    }
    cheaper = now;
    lastAhead = kwh;
  }
  result.sure = sureStretches(first, second, maxKwh, noise);
  return result;
}

}  // namespace denkidai
