// Splits the difference between two bills for the same kWh and contract, by their lines.
#pragma once

#include "scenario/month/change.hpp"

namespace denkidai {

/// Adds exactly `to`'s total less `from`'s to `change`. With `owner`, that cause takes all that is not the adjustment,
/// relief or levy.
void splitPriceChange(const BilledMonth& from, const BilledMonth& to, std::optional<Cause> owner,
                      const PriceBook& prices, BillChange& change);

}  // namespace denkidai
