#include "rating/prices/adjustment_unit.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "rating/measure/period.hpp"
#include "rating/prices/adjustment_source.hpp"
#include "rating/prices/published_unit.hpp"

namespace denkidai {
namespace {

FoundAdjustment givenAdjustment(const AdjustmentRules& rules, const YenPerKwh& unit,
                                const std::optional<Yen>& firstBlock, Detail detail) {
  FoundAdjustment result(detail);
  result.value.given = true;
  result.value.origin = UnitOrigin::Request;
  result.value.unit = unit;
  if (rules.coveredKwh.isZero()) return result;
  result.value.firstBlock = firstBlock.value_or(unit * rules.coveredKwh);
  if (!firstBlock) noteFirstBlockAssumed(result.notes);
  return result;
}

FoundAdjustment plansOwnAdjustment(const AdjustmentRules& rules, Month month, const PriceLookup& lookup) {
  SourcedAdjustment sourced = sourceAdjustment(rules, month, lookup);
  sourced.found.uncertainty += {{}, sourced.ruleBounds};
  sourced.found.notes.merge(sourced.ruleNotes);
  return std::move(sourced.found);
}

/// The move from the printed month's net unit price to this month's, where only the relief is known to differ.
Found<YenPerKwh, UnitPrice> moveOfRelief(const AdjustmentRules& rules, Month month, const PriceLookup& lookup) {
  const Month printed = lookup.overrides.printed->month;
  Found<YenPerKwh, UnitPrice> move(lookup.detail);
  if (month == printed && !takesOtherRelief(lookup.overrides)) return move;
  const Found<YenPerKwh> relief = lookup.relief(rules.voltage, rules.area, month);
  move.value = reliefOnFile(lookup.book, rules.voltage, rules.area, printed).value_or(YenPerKwh{}) - relief.value;
  move.notes = relief.notes;
  if (month == printed) return move;
  const YenPerKwh swing = swingWithoutFormula(std::abs(month - printed), lookup);
  move.uncertainty.own = {UnitPrice::even(-swing, rules.coveredKwh), UnitPrice::even(swing, rules.coveredKwh)};
  return move;
}

/// The same move by the plan's formulas. The printed figure settles the plan's level, but not how its prices move.
Found<YenPerKwh, UnitPrice> moveByFormulas(const AdjustmentRules& rules, const SourcedAdjustment& then,
                                           const SourcedAdjustment& now, bool sameMonth) {
  const Adjustment& before = then.found.value;
  const Adjustment& after = now.found.value;
  Found<YenPerKwh, UnitPrice> move(now.found.notes.detail(), after.unit - before.unit);
  if (sameMonth) return move;
  move.notes = now.found.notes;
  // An error in the printed month's estimate moves this month the other way.
  move.uncertainty = now.found.uncertainty;
  if (!move.uncertainty.any()) {
    move.uncertainty = then.found.uncertainty.through([](const UnitPrice& offset) { return UnitPrice{} - offset; });
    for (auto* bounds : {&move.uncertainty.common, &move.uncertainty.own}) {
      if (*bounds) std::swap((*bounds)->low, (*bounds)->high);
    }
  }
  if (const std::optional<Bounds<UnitPrice>>& rule = now.ruleBounds) {
    const YenPerKwh byFormula = move.value + after.relief - before.relief;
    const YenPerKwh doubt = std::min(std::max(byFormula, -byFormula), std::max(-rule->low.unit, rule->high.unit));
    move.uncertainty += {{}, {{UnitPrice::even(-doubt, rules.coveredKwh), UnitPrice::even(doubt, rules.coveredKwh)}}};
  }
  return move;
}

FoundAdjustment movedFromPrinted(const AdjustmentRules& rules, Month month, const PriceLookup& lookup,
                                 const Found<YenPerKwh, UnitPrice>& move) {
  const PrintedUnit& printed = *lookup.overrides.printed;
  std::optional<Yen> firstBlock = printed.firstBlock;
  if (firstBlock) *firstBlock += move.value * rules.coveredKwh;
  FoundAdjustment result = givenAdjustment(rules, printed.unit + move.value, firstBlock, lookup.detail);
  result.uncertainty = move.uncertainty;
  if (month != printed.month) {
    result.notes.add(AssumptionCode::UnitFromPrinted, [&] {
      return say("入力された{0}の単価をもとに、ほかの月の単価を見積もっています。",
                 "The unit prices of other months are estimated from the one given for {0}.",
                 {monthName(printed.month)});
    });
  }
  result.notes.merge(move.notes);
  if ((month != printed.month || takesOtherRelief(lookup.overrides)) &&
      !reliefOnFile(lookup.book, rules.voltage, rules.area, printed.month)) {
    noteReliefCarried(result.notes, printed.month);
  }
  return result;
}

FoundAdjustment fromPrinted(const AdjustmentRules& rules, Month month, const PriceLookup& lookup) {
  const Month printed = lookup.overrides.printed->month;
  const bool asPrinted = month == printed && !movesFuel(lookup.overrides) && !movesMarket(lookup.overrides);
  if (asPrinted || (!rules.fuel && !rules.market))
    return movedFromPrinted(rules, month, lookup, moveOfRelief(rules, month, lookup));

  const PriceOverrides none;
  const SourcedAdjustment then = sourceAdjustment(rules, printed, {none, lookup.book});
  const SourcedAdjustment now = sourceAdjustment(rules, month, lookup);
  if (!then.found.uncertainty.any() || now.found.uncertainty.any() || now.ruleBounds || month == printed)
    return movedFromPrinted(rules, month, lookup, moveByFormulas(rules, then, now, month == printed));

  FoundAdjustment known = plansOwnAdjustment(rules, month, lookup);
  known.notes.add(AssumptionCode::UnitNotUsed, [&] {
    return say("入力された{0}の単価は、単価が確定しているほかの月には使っていません。",
               "The unit price given for {0} is not used for other months whose own is known.", {monthName(printed)});
  });
  return known;
}

Bounds<YenPerKwh> unitRangeOf(const FoundAdjustment& found) {
  return found.uncertainty.through([](const UnitPrice& offset) { return offset.unit; }).around(found.value.unit);
}

}  // namespace

FoundAdjustment computeAdjustment(const AdjustmentRules& rules, Month month, const PriceLookup& lookup) {
  const PriceOverrides& overrides = lookup.overrides;
  if (overrides.printed) return fromPrinted(rules, month, lookup);
  if (!overrides.adjustmentUnit) return plansOwnAdjustment(rules, month, lookup);
  return givenAdjustment(rules, *overrides.adjustmentUnit, overrides.adjustmentFirstBlock, lookup.detail);
}

const PlanVersion* versionForMonth(const Plan& plan, Month month) {
  const bool byMonthOfUse = !plan.versions.empty() && plan.versions.back().billing.byMonthOfUse;
  for (const Date day : {month.first(), byMonthOfUse ? month.first() : month.first() - 1, month.last()}) {
    if (const PlanVersion* version = plan.versionOn(day)) return version;
  }
  return nullptr;
}

MonthAdjustment adjustmentOfMonth(const Plan& plan, Month billingMonth, const PriceOverrides& overrides,
                                  const PriceBook& prices, std::string_view path) {
  const Month month = overrides.asOf ? overrides.asOf->month() : billingMonth;
  const PlanVersion* inForce = versionForMonth(plan, month);
  const PlanVersion& version = inForce != nullptr ? *inForce : versionInForce(plan, month.last(), path);
  MonthAdjustment result{billingMonth, month, &version, {}, Assumptions(), {}};
  vouchForPrices(plan, version, month.first() - 1, overrides.strict, result.assumptions);
  AdjustmentRules rules(version, plan.area, prices);
  const FoundAdjustment found = computeAdjustment(rules, month, {overrides, prices, Detail::Lines});
  result.units = found.value;
  result.assumptions.merge(found.notes);
  if (!found.uncertainty.any()) return result;
  result.range = unitRangeOf(found);
  // Lower fuel prices and a possible cap do not add up, since the cap matters only while prices are above it.
  if (rules.adjustment.possibleCap && found.value.fuel.average > *rules.adjustment.possibleCap) {
    rules.fuel->cap = std::exchange(rules.adjustment.possibleCap, std::nullopt);
    rules.adjustment.sources.clear();
    result.range->low = unitRangeOf(computeAdjustment(rules, month, {overrides, prices})).low;
  }
  return result;
}

}  // namespace denkidai
