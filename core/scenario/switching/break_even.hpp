// At which usage two plans change places.
#pragma once

#include "scenario/usage/fit.hpp"

namespace denkidai {

struct Crossing {
  std::int64_t kwh;
  int cheaper;  ///< Which of the two plans costs less from `kwh` on.
};

/// A stretch of usage over which one plan is cheaper whatever the uncertain prices turn out to be.
struct SureStretch {
  std::int64_t fromKwh;
  std::int64_t toKwh;
  int cheaper;
};

struct BreakEven {
  std::optional<int> cheaperAtFirst;
  std::vector<Crossing> crossings;  ///< At the expected prices.
  std::vector<SureStretch> sure;
};

/// Between 0 and `maxKwh`. It finds nothing where a plan lacks the price of a charge.
BreakEven findBreakEven(MonthPricer& first, MonthPricer& second, std::int64_t maxKwh);

}  // namespace denkidai
