// The coming year from measured periods: each day repeats the same weekday of an earlier year.
#pragma once

#include "scenario/usage/estimate.hpp"

namespace denkidai {

/// Replaces the scenario's periods with the twelve months from `shared.prices.asOf`. A month keeps the measured
/// half-hours where every one of its days has them, and is otherwise estimated from the periods' totals.
void repeatAsComingYear(Scenario& scenario, const BillInput& shared, const PriceBook& prices);

}  // namespace denkidai
