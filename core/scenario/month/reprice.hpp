// A period billed at another day's tariff, with its own month's fuel prices, relief and levy.
#pragma once

#include "rating/bill.hpp"

namespace denkidai {

/// The plan as it stands on `day`, in force on all days. Bills of it point into it.
Plan planAsOn(const Plan& plan, Date day);

}  // namespace denkidai
