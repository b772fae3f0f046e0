// The bill of a period that is still running, from its first days.
#pragma once

#include "rating/bill.hpp"
#include "scenario/usage/profile.hpp"

namespace denkidai {

struct PeriodForecast {
  Bill bill;  ///< Of the whole period, at the expected usage.
  Range range;
  Bounds<Kwh> kwhRange;
  Span known;  ///< The whole days that were measured.
  Kwh knownKwh;
};

/// The usage of `input` is that of the days up to `through`. Half-hours need no `through`: they show where they stop.
/// `profile` is by default a home's on a low-voltage plan; on other plans every day is then taken to be alike.
PeriodForecast forecastPeriod(const Plan& plan, const BillInput& input, std::optional<Date> through,
                              std::optional<Profile> profile, const PriceBook& prices);

}  // namespace denkidai
