#include "scenario/solar/totals.hpp"

#include <algorithm>

namespace denkidai {
namespace {

void include(std::optional<Range>& range, const Yen& middle, const Yen& other) {
  const Range old = range.value_or(Range{middle, middle});
  range = {std::min(old.low, other), std::max(old.high, other)};
}

void stretch(std::optional<Range>& range, const Yen& middle, const Range& by) {
  const Range old = range.value_or(Range{middle, middle});
  range = {old.low + by.low, old.high + by.high};
}

template <class Amount>
void add(std::optional<Amount>& sum, const Amount& more) {
  sum = sum.value_or(Amount{}) + more;
}

}  // namespace

void addSolarTotals(Year& year, const Run& run, const std::optional<Home>& home) {
  SolarTotals& solar = year.solar;
  for (std::size_t i = 0; i < year.bills.size(); ++i) {
    const Usage& usage = run.periods[i].usage;
    const Bill& bill = year.bills[i];
    if (const std::optional<Kwh> sold = usage.soldOver(bill.period)) add(solar.soldKwh, sold->rounded());
    if (bill.sold) add(solar.paid, bill.sold->amount);
    if (!usage.generatedIntervals) continue;
    add(solar.generated, usage.generatedIntervals->knownSum(bill.period));
    if (!usage.generatedIntervals->firstGap(bill.period)) continue;
    year.assumptions.add(AssumptionCode::GenerationGaps,
                         "発電量が欠けている時間があります。その分は発電量に入っていません。",
                         "The generation is missing at some times, which are left out of its sum.");
  }
  // What older panels of unknown output sold did not come from the new ones.
  const Kwh older = home && !solar.generated ? home->meter().soldBefore() : Kwh{};
  if (home && !home->meter().generated().isZero()) add(solar.generated, home->meter().generated());
  if (!solar.generated) return;
  solar.generated = solar.generated->rounded();
  if (!solar.soldKwh) return;
  const Kwh sold = *solar.soldKwh - older.rounded();
  // Each period's sales are rounded alone, which can take their sum past the generation by up to a kWh a period.
  if (sold - *solar.generated <= Kwh{std::ssize(year.bills)}) solar.generated = std::max(*solar.generated, sold);
  solar.selfUse = std::clamp(*solar.generated - sold, Kwh{}, *solar.generated);
}

void widenRanges(Year& year, std::span<const Bill> bills) {
  include(year.range, year.total, totalOf(bills));
  if (year.solar.paid) include(year.netRange, year.net(), netOf(bills));
}

std::optional<Range> tryWeather(Year& year, Home& home) {
  std::optional<Range> ofTotal;
  for (const Weather weather : {Weather::Poor, Weather::Good}) {
    const std::vector<Bill> bills = home.billsIn(weather);
    include(ofTotal, {}, totalOf(bills) - year.total);
    include(year.weather, {}, netOf(bills) - year.net());
  }
  return ofTotal;
}

void addPriceUncertainty(Year& year) {
  const Range around = rangeAround(year.total, year.uncertainty);
  const Range by{around.low - year.total, around.high - year.total};
  stretch(year.range, year.total, by);
  if (year.solar.paid) stretch(year.netRange, year.net(), by);
}

void addWeather(Year& year, const Range& ofTotal) {
  stretch(year.range, year.total, ofTotal);
  if (year.solar.paid) stretch(year.netRange, year.net(), *year.weather);
}

}  // namespace denkidai
