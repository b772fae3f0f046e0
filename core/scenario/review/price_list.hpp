// A plan's prices as a leaflet lists them.
#pragma once

#include "tariff/plan.hpp"

namespace denkidai {

struct PriceListRow {
  std::string_view kind;
  Text label;
  std::optional<Rational> price;  ///< Empty where it is not known.
  Text per;
};

std::vector<PriceListRow> priceListOf(const PlanVersion& version);

}  // namespace denkidai
