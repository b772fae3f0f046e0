#include "scenario/usage/measured_year.hpp"

#include <algorithm>
#include <utility>

#include "usage/gap_fill.hpp"

namespace denkidai {
namespace {

constexpr int kWholeWeeksOfYear = 364;
/// Older periods are left out once this many days are known.
constexpr int kDaysKept = 360;

KnownMonth knownMonthOf(const BillInput& input) {
  const Usage& usage = input.usage;
  KnownMonth month{input.period.days, usage.kwh.value_or(Kwh{}), usage.bands, {}, usage.soldOver(input.period.days)};
  for (const BandUsage& band : usage.bands) month.kwh += band.kwh;
  if (usage.intervals) month.kwh = usage.intervals->sum(month.period);
  if (const std::optional<Kw> demand = demandOf(input)) month.demand.push_back(*demand);
  return month;
}

struct SourceDay {
  const Usage* usage;
  Date day;
};

/// For each of `days`, the latest measured day that is whole weeks and nearly whole years from it. Empty if one lacks.
std::vector<SourceDay> sourceDays(Span days, std::span<const BillInput> measured) {
  std::vector<SourceDay> sources;
  for (Date day = days.from; day <= days.to; ++day) {
    const auto sameDayIn = [&](const BillInput& input) {
      const Date last = input.period.days.to;
      return last - ((last - day) % kWholeWeeksOfYear + kWholeWeeksOfYear) % kWholeWeeksOfYear;
    };
    const auto found = std::find_if(measured.rbegin(), measured.rend(), [&](const BillInput& input) {
      return input.usage.intervals && input.period.days.contains(sameDayIn(input));
    });
    if (found == measured.rend()) return {};
    sources.push_back({&found->usage, sameDayIn(*found)});
  }
  return sources;
}

/// Null unless every source has this series.
std::shared_ptr<const Series> joinDays(Date from, std::span<const SourceDay> sources,
                                       std::shared_ptr<const Series> Usage::*member) {
  std::vector<Ticks> halfHours(sources.size() * kSlotsPerDay);
  int minutes = 60;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    const std::shared_ptr<const Series>& series = sources[i].usage->*member;
    if (!series) return nullptr;
    series->copy({sources[i].day, sources[i].day}, &halfHours[i * kSlotsPerDay]);
    minutes = std::min(minutes, series->minutes());
  }
  return seriesOf(from, halfHours, minutes);
}

void repeatHalfHours(BillInput& input, std::span<const BillInput> measured) {
  const Span days = input.period.days;
  const std::vector<SourceDay> sources = sourceDays(days, measured);
  if (sources.empty()) return;
  Usage& usage = input.usage;
  usage.kwh.reset();
  usage.bands.clear();
  if (!sources[sources.size() / 2].usage->maxDemand) usage.maxDemand.reset();
  usage.intervals = joinDays(days.from, sources, &Usage::intervals);
  usage.generatedIntervals = joinDays(days.from, sources, &Usage::generatedIntervals);
  usage.soldIntervals = joinDays(days.from, sources, &Usage::soldIntervals);
  if (usage.soldIntervals) usage.exportKwh.reset();
}

}  // namespace

void repeatAsComingYear(Scenario& scenario, const BillInput& shared, const PriceBook& prices) {
  const Run given = std::exchange(scenario.run, {});
  requireUsage(given);
  std::size_t first = given.periods.size();
  for (int days = 0; first > 0 && days < kDaysKept;) days += given.periods[--first].period.days.days();
  const std::span<const BillInput> measured = std::span(given.periods).subspan(first);

  FurtherUse further;
  for (const BillInput& input : measured) further.months.push_back(knownMonthOf(input));
  BillInput month = shared;
  month.usage = {};
  month.usage.powerFactor = measured.back().usage.powerFactor;
  month.usage.powerFactorMeter = measured.back().usage.powerFactorMeter;
  estimateYear(scenario, month, further.months.back(), shared.prices.asOf, prices, further);
  for (BillInput& input : scenario.run.periods) repeatHalfHours(input, measured);

  scenario.run.pastDemand = given.pastDemand;
  for (const BillInput& input : given.periods) {
    if (const std::optional<Kw> demand = demandOf(input)) scenario.run.pastDemand.push_back(*demand);
  }
  for (const BillInput& input : measured) {
    if (!input.usage.intervals || !input.usage.intervals->fill() ||
        input.usage.intervals->filledSlots(input.period.days) == 0)
      continue;
    FilledShare::of(*input.usage.intervals, input.period.days).warnIfLarge(scenario.assumptions);
    scenario.assumptions.add(AssumptionCode::GapsFilled, "使用量の欠測は、選ばれた方法で補いました。",
                             "Gaps in the usage were filled by the chosen method.");
  }
  scenario.assumptions.add(AssumptionCode::UsageRepeats,
                           "{0} から {1} の使い方が、これからの1年の同じ時期にも続くものとしました。",
                           "The usage from {0} to {1} is taken to repeat at the same times of the coming year.",
                           {measured.front().period.days.from.toString(), measured.back().period.days.to.toString()});
}

}  // namespace denkidai
