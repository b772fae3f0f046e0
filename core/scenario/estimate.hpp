// A year from one month.
#pragma once

#include "scenario/year.hpp"

namespace denkidai {

/// One month that the customer knows, by its kWh or else by its yen.
struct KnownMonth {
  Span period;
  std::optional<Kwh> kwh;
  Yen total;
  std::string totalPath;  ///< Where a total that no usage gives is refused.
};

/// The month's kWh. Yen are read on `plan`, at the prices of the month itself where the tariff reaches back to it.
Kwh kwhOfKnownMonth(const KnownMonth& month, const Plan* plan, const BillInput& shared, Scenario& scenario,
                    const PriceBook& prices);

/// Fills the scenario with twelve periods by its profile: from `from`, or else a year that ends with the known month
/// (that starts with it, when looking ahead).
void estimateYear(Scenario& scenario, const BillInput& shared, Span known, const Kwh& kwh, std::optional<Date> from);

}  // namespace denkidai
