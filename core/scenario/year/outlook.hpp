// What is known of a plan's prices over the twelve months from a day.
#pragma once

#include "rating/bill.hpp"

namespace denkidai {

struct PriceOutlook {
  bool holdsForMonth = true;  ///< The prices are known to hold for a month from the day.
  bool holdsForYear = true;   ///< And the tariff sets them no end inside the year without naming later ones.
  /// The version in force on the day, and the last one that follows it without a gap inside the year.
  const PlanVersion* first = nullptr;
  const PlanVersion* last = nullptr;
  std::vector<Date> changes;  ///< The days in the year from which other prices are known to apply, in order.
};

/// With `followChanges` false, later prices count as unknown. Throws `not-in-force` for a day without prices.
PriceOutlook outlookOf(const Plan& plan, Date day, bool followChanges = true);

/// Names a change or an end of the prices inside the year. `included` says whether the totals take a change in.
void discloseOutlook(const Plan& plan, const PriceOutlook& outlook, Date day, bool included, Assumptions& assumptions);

}  // namespace denkidai
