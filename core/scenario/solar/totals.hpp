// What panels and energy sold add to a year: their sums, and their part in its ranges.
#pragma once

#include "scenario/year/year.hpp"

namespace denkidai {

/// `run` is what the year's bills were worked from.
void addSolarTotals(Year& year, const Run& run, const std::optional<Home>& home);

/// Takes another outcome into the ranges of the year's total and of its net.
void widenRanges(Year& year, std::span<const Bill> bills);

/// Bills a poor and a good year for the panels. Sets `year.weather`, and returns how far the total moves.
std::optional<Range> tryWeather(Year& year, Home& home);
/// Widens the ranges by those moves.
void addWeather(Year& year, const Range& ofTotal);
/// Widens them by `year.uncertainty`.
void addPriceUncertainty(Year& year);

}  // namespace denkidai
