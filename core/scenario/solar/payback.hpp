// How panels and a battery make good their price, year by year.
#pragma once

#include "scenario/year/year.hpp"

namespace denkidai {

struct PaybackYear {
  std::optional<YenPerKwh> exportPrice;  ///< In its first month.
  Yen saving;
  Yen balance;
  Range balanceRange;
};

/// The calculator's scenario against itself without its panels and battery, for the years of `whatIf.payback`. From one
/// year to the next, only the price of energy sold changes.
std::vector<PaybackYear> paybackOf(const Plan& plan, YearCalculator& calculator);

}  // namespace denkidai
