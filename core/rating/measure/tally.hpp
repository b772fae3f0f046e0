// Adds up half-hours by season and time band.
#pragma once

#include <forward_list>

#include "tariff/plan.hpp"
#include "usage/series.hpp"

namespace denkidai {

/// Energy by season and band. A plan without bands has everything in band 0.
using Tally = std::array<std::array<Ticks, kMaxBands>, kMaxSeasons>;

Tally tally(const Series& series, Span days, const PlanVersion& version);

/// The working days, or the days off, of one season, added into one day.
struct SummedDay {
  std::size_t season = 0;
  bool off = false;
  std::array<Ticks, kSlotsPerDay + 1> marks{};  ///< Running totals, as `Series::marks`.
};
using LikeDays = std::forward_list<SummedDay>;

/// All that tells one kind of day from another on a plan.
struct DayCalendar {
  explicit DayCalendar(const PlanVersion& version)
      : seasonOfDay(version.seasons.ofDay), daysOff(version.energy->daysOff) {}

  decltype(Seasons::ofDay) seasonOfDay;
  DaysOff daysOff;
  friend bool operator==(const DayCalendar&, const DayCalendar&) = default;
};

/// They serve every plan with this calendar, whatever its hours.
LikeDays sumLikeDays(const Series& series, Span days, const DayCalendar& calendar);
Tally tally(const LikeDays& days, const EnergyRule& rule);

}  // namespace denkidai
