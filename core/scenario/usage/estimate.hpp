// A year from the months that a customer knows, or from the size of the household.
#pragma once

#include "scenario/usage/scenario.hpp"

namespace denkidai {

/// One month that the customer knows, by its kWh, its bands or its yen.
struct KnownMonth {
  Span period;
  Kwh kwh;
  std::vector<BandUsage> bands;
  std::vector<Kw> demand;  ///< Of up to twelve months, the last being this one.
  std::optional<Kwh> sold;
};

/// What is known beyond one month. With either member, the month that places the year need not have any usage.
struct FurtherUse {
  std::vector<KnownMonth> months;  ///< All that have usage, the placing one included.
  int people = 0;
};

/// The kWh that `total` paid for on `plan`, at the prices of the period itself where the tariff reaches back to it.
Kwh usageFromTotal(const Yen& total, std::string_view path, const Plan& plan, BillInput month, Scenario& scenario,
                   const PriceBook& prices);

/// Fills the scenario with twelve periods by its profile: from `from`, or else a year that ends with the known month
/// (that starts with it, when looking ahead).
void estimateYear(Scenario& scenario, const BillInput& shared, KnownMonth month, std::optional<Date> from,
                  const PriceBook& prices, const FurtherUse& further = {});

}  // namespace denkidai
