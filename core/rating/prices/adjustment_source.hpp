// Chooses between a published unit price and the formulas, for a month that the request gives no unit price for.
//
// "Published" is the latest unit price up to that month that holds for the plan. The first row that fits decides.
//
//   Published                       Plan has a formula   Request moves its prices   The month uses
//   ------------------------------  -------------------  -------------------------  ---------------------------------
//   none                            no                   -                          nothing; an error if one is due
//   none                            yes                  -                          the formula
//   any month                       no                   -                          the published one
//   older than the formula's prices yes                  -                          the formula
//   as new as those prices          yes                  yes                        the formula
//   newer than those prices         yes                  yes, by a percentage       the formula, from the fuel prices
//                                                                                   that the published one implies
//   as new as those prices or newer yes                  no                         the published one
//
// Whatever is used for a later month than its own is carried forward, and has bounds. A unit price that includes a
// relief which is not on file serves only its own month's real bill, unless the plan has no other.
#pragma once

#include "rating/prices/adjustment.hpp"

namespace denkidai {

struct SourcedAdjustment {
  /// Its uncertainty is only that of prices which are not out yet.
  FoundAdjustment found;
  /// How far the plan's real rule may lie from the one that was applied, where the tariff is not sure of it.
  std::optional<Bounds<UnitPrice>> ruleBounds;
  Assumptions ruleNotes;
};

SourcedAdjustment sourceAdjustment(const AdjustmentRules& rules, Month month, const PriceLookup& lookup);

/// Whether the request asks what other fuel or market prices would give.
bool movesFuel(const PriceOverrides& overrides);
bool movesMarket(const PriceOverrides& overrides);
/// Whether the bill takes another relief than the month's real one.
inline bool takesOtherRelief(const PriceOverrides& overrides) { return overrides.relief || overrides.asOf; }

void noteFirstBlockAssumed(Assumptions& notes);
void noteReliefCarried(Assumptions& notes, Month month);

}  // namespace denkidai
