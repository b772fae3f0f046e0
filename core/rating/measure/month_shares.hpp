// A period's kWh by the month whose adjustment units and levy they take.
#pragma once

#include "rating/worksheet.hpp"

namespace denkidai {

/// The kWh that take one month's units.
struct MonthShare {
  Month month;
  Span days;
  const PlanVersion* version;
  Kwh kwh;
};

using MonthShares = std::vector<MonthShare>;

MonthShares monthShares(const Worksheet& sheet);

/// The part of a month's first block that these days bear.
Rational firstBlockShare(const Worksheet& sheet, const MonthShare& share);

Kwh coveredKwh(const Worksheet& sheet, const MonthShare& share);

}  // namespace denkidai
