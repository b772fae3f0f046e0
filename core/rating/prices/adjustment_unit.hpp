// A month's net adjustment unit price. The first row that fits decides what it rests on.
//
//   The request gives                        The month uses                          Its bounds
//   ---------------------------------------  --------------------------------------  --------------------------------
//   a printed unit price of this month       that figure                             none
//   a printed one of a month whose prices    its own, as in the last row, provided   none
//     are not out, while this month's are      that the plan's rule is known
//   a printed one of another month           that figure, moved by as much as the    those of prices that are not out,
//                                              plan's own moves between the months     and that move if the rule is
//                                                                                      assumed
//   `adjustmentUnit`                         that figure                             none
//   neither                                  see adjustment_source.hpp               those of prices that are not out,
//                                                                                      and of a rule that is assumed
#pragma once

#include "rating/prices/adjustment.hpp"

namespace denkidai {

FoundAdjustment computeAdjustment(const AdjustmentRules& rules, Month month, const PriceLookup& lookup);

/// A billing month's unit prices by themselves, outside any bill.
struct MonthAdjustment {
  Month billingMonth;
  Month pricedAs;  ///< Another month when the prices are those of one day.
  const PlanVersion* version = nullptr;
  Adjustment units;
  Assumptions assumptions;
  std::optional<Bounds<YenPerKwh>> range;  ///< Of the net unit price, where it is an estimate.
};

/// The version whose formulas give a billing month its unit prices; null where the plan has none.
const PlanVersion* versionForMonth(const Plan& plan, Month month);

/// Throws `not-in-force` at `path`.
MonthAdjustment adjustmentOfMonth(const Plan& plan, Month billingMonth, const PriceOverrides& overrides,
                                  const PriceBook& prices, std::string_view path);

}  // namespace denkidai
