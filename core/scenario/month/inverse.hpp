// From a bill's yen back to its kWh.
#pragma once

#include "scenario/usage/fit.hpp"

namespace denkidai {

inline constexpr std::int64_t kMaxMonthKwh = 4'000'000'000;

/// The largest whole kWh whose bill is at most `total`. Where there is none, it refuses the total at `path`.
std::int64_t usageForTotal(MonthPricer& pricer, const Yen& total, std::string_view path);

/// How far down from `kwh` the bill stays the same, as it does under a minimum charge.
std::int64_t leastUsageAtSameTotal(MonthPricer& pricer, std::int64_t kwh);

struct Crossing {
  std::int64_t kwh;  ///< From here on,
  int cheaper;       ///< this one of the two plans costs less.
};

struct BreakEven {
  std::optional<int> cheaperAtFirst;
  std::vector<Crossing> crossings;
};

/// Where two plans change places between 0 and `maxKwh`.
BreakEven findBreakEven(MonthPricer& first, MonthPricer& second, std::int64_t maxKwh);

}  // namespace denkidai
