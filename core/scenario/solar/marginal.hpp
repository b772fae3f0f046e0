// What a kWh more or less costs in each half-hour, found by billing it.
#pragma once

#include "rating/bill.hpp"
#include "scenario/solar/battery.hpp"

namespace denkidai {

/// In tenths of a sen, from 0 to 100,000 yen.
std::int32_t priceSteps(const Rational& yenPerKwh);

/// Appends the prices of the half-hours of `input`, which has them all. Where blocks make the price depend on the
/// amount, it is the mean over the last `reach` kWh. Returns whether prices differ within the period.
bool marginalPrices(const Plan& plan, const BillInput& input, const Kwh& reach, const PriceBook& prices,
                    std::vector<PriceRun>& runs);

}  // namespace denkidai
