// A year from one month.
#pragma once

#include "scenario/year.hpp"

namespace denkidai {

/// One month that the customer knows, by its kWh, its bands or its yen.
struct KnownMonth {
  Span period;
  Kwh kwh;
  std::vector<BandUsage> bands;
  std::vector<Kw> demand;  ///< Of up to twelve months, the last being this one.
};

/// The kWh that `total` paid for on `plan`, at the prices of the period itself where the tariff reaches back to it.
Kwh usageFromTotal(const Yen& total, std::string_view path, const Plan& plan, BillInput month, Scenario& scenario,
                   const PriceBook& prices);

/// Fills the scenario with twelve periods by its profile: from `from`, or else a year that ends with the known month
/// (that starts with it, when looking ahead).
void estimateYear(Scenario& scenario, const BillInput& shared, const KnownMonth& month, std::optional<Date> from);

}  // namespace denkidai
