// From a bill's yen back to its kWh.
#pragma once

#include "scenario/usage/fit.hpp"

namespace denkidai {

inline constexpr std::int64_t kMaxMonthKwh = 4'000'000'000;

/// The largest whole kWh whose bill is at most `total`. Where there is none, it refuses the total at `path`.
std::int64_t usageForTotal(MonthPricer& pricer, const Yen& total, std::string_view path);

/// How far down from `kwh` the bill stays the same, as it does under a minimum charge.
std::int64_t leastUsageAtSameTotal(MonthPricer& pricer, std::int64_t kwh);

/// The first kWh above `low` that passes, given that `low` does not and `high` does.
template <class Test>
std::int64_t firstPassing(std::int64_t low, std::int64_t high, const Test& passes) {
  while (high - low > 1) {
    const std::int64_t middle = low + (high - low) / 2;
    (passes(middle) ? high : low) = middle;
  }
  return high;
}

}  // namespace denkidai
