// The formulas of the fuel, island and market adjustments, on a month's prices.
#pragma once

#include "rating/prices/adjustment.hpp"

namespace denkidai {

/// What the rule gives at an average fuel price, which is held to `cap`.
UnitPrice unitPriceAt(const FuelRule& rule, const Yen& average, const std::optional<Yen>& cap = {},
                      const Kwh& covered = {});

/// Adds to `result` those of `parts` that the plan has a formula for, with their uncertainty and their notes.
void applyFormulas(const AdjustmentRules& rules, Month month, AdjustmentParts parts, const PriceLookup& lookup,
                   FoundAdjustment& result);

/// The latest month, up to `month`, whose stored prices serve every formula of `parts`. Empty if there is no such
/// formula, or no such month.
std::optional<Month> formulaMonth(const AdjustmentRules& rules, Month month, AdjustmentParts parts,
                                  const PriceLookup& lookup);

}  // namespace denkidai
