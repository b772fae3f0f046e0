// Whether the special measures after a disaster are open to a customer.
#pragma once

#include "contract/working.hpp"

namespace denkidai::contract {

struct Disaster {
  Date date;
  std::optional<Date> declaredOn;  ///< When relief was declared for the area; the disaster's day by default.
  std::optional<Date> appliedOn;   ///< When the customer asked for the measures.
};

/// When they are not open, an assumption says why.
bool reliefApplies(const DisasterReliefRule& rule, const Disaster& disaster, Working& working);

}  // namespace denkidai::contract
