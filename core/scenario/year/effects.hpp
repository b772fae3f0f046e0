// What a what-if does beyond its totals: where a fuel cap bites, and how long a shaved peak pays.
#pragma once

#include "scenario/year/year.hpp"

namespace denkidai {

/// How much more the run would cost without the plan's cap on the fuel price.
Yen savedByFuelCap(const Plan& plan, const Scenario& scenario, const Yen& total, const PriceBook& prices);

/// The month of the highest peak that was shaved and up to eleven after it, without and with the shaving.
struct PeakEffect {
  std::vector<Bill> before;
  std::vector<Bill> after;
  std::size_t given = 0;  ///< The bills after this many repeat the usage and prices of a year before.
};

/// Empty when the shaving lowers no month's demand.
std::optional<PeakEffect> peakEffect(const Plan& plan, const Scenario& scenario, const PriceBook& prices);

}  // namespace denkidai
