// A plan's price for a sign-up flow: one month, and the year ahead, at the prices of one day.
#pragma once

#include "scenario/year/year.hpp"

namespace denkidai {

struct QuotedPlan {
  const Plan* plan = nullptr;
  const PlanVersion* version = nullptr;
  Bill month;
  Year year;
  Date knownUntil;
  bool pricesCurrent = false;     ///< Known to hold for the month from the quote's day.
  bool endsWithinYear = false;    ///< The tariff's prices have a last day before the year is out, and none after it.
  std::optional<Date> changesOn;  ///< The first known change of prices inside the year.
  bool plausible = true;
};

/// `month` holds the known month's period and contract, and the quote's day as `prices.asOf`.
QuotedPlan quotePlan(const Plan& plan, const BillInput& month, const Kwh& kwh, const Scenario& scenario,
                     const PriceBook& prices, Assumptions& assumptions);

}  // namespace denkidai
