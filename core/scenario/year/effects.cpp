#include "scenario/year/effects.hpp"

namespace denkidai {
namespace {

constexpr std::size_t kMonthsFollowed = 12;

Run runOf(const Plan& plan, const Scenario& scenario, const PriceBook& prices) {
  Assumptions unused(Detail::Totals);
  return YearCalculator(scenario, prices).runFor(plan, unused);
}

/// The bills from period `first` on. Past the run's end, the periods of a year before come round again.
std::vector<Bill> yearFrom(std::size_t first, const Plan& plan, Run run, const PriceBook& prices) {
  const std::size_t given = run.periods.size();
  while (given >= kMonthsFollowed && run.periods.size() < first + kMonthsFollowed) {
    BillInput again = run.periods[run.periods.size() - kMonthsFollowed];
    again.usage.pastDemand.clear();
    run.periods.push_back(again);
  }
  std::vector<Bill> all = computeRun(plan, run, prices, Detail::Totals);
  std::vector<Bill> bills;
  for (std::size_t i = first; i < std::min(all.size(), first + kMonthsFollowed); ++i) {
    if (i >= given) all[i].billingMonth = all[i].billingMonth + static_cast<int>(kMonthsFollowed);
    bills.push_back(std::move(all[i]));
  }
  return bills;
}

}  // namespace

Yen savedByFuelCap(const Plan& plan, const Scenario& scenario, const Yen& total, const PriceBook& prices) {
  Run run = runOf(plan, scenario, prices);
  for (BillInput& input : run.periods) input.prices.withoutFuelCap = true;
  return totalOf(computeRun(plan, run, prices, Detail::Totals)) - total;
}

std::optional<PeakEffect> peakEffect(const Plan& plan, const Scenario& scenario, const PriceBook& prices) {
  Scenario unshaved = scenario;
  unshaved.whatIf.peak.reset();
  const Run before = runOf(plan, unshaved, prices);
  const Run after = runOf(plan, scenario, prices);
  std::optional<std::size_t> first;
  Kw highest;
  for (std::size_t i = 0; i < before.periods.size(); ++i) {
    const Kw demand = demandOf(before.periods[i]).value_or(Kw{});
    if (demand <= highest || demandOf(after.periods[i]).value_or(Kw{}) >= demand) continue;
    first = i;
    highest = demand;
  }
  if (!first) return std::nullopt;
  return PeakEffect{yearFrom(*first, plan, before, prices), yearFrom(*first, plan, after, prices),
                    before.periods.size() - *first};
}

}  // namespace denkidai
