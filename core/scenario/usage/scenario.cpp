#include "scenario/usage/scenario.hpp"

#include "rating/measure/period.hpp"
#include "scenario/usage/fit.hpp"

namespace denkidai {

std::optional<PrintedUnit> Scenario::printedFor(const Plan& plan, const BillInput& last) const {
  for (const GivenUnit& given : units) {
    if (given.plan != &plan) continue;
    const Month usual =
        last.prices.asOf ? last.prices.asOf->month() : billingMonthOf(last.period, versionFor(plan, last).billing);
    return PrintedUnit{given.month.value_or(appliedOn ? appliedOn->month() : usual), given.unit, given.firstBlock};
  }
  return std::nullopt;
}

}  // namespace denkidai
