#include "rating/prices/published_unit.hpp"

#include <algorithm>

#include "rating/prices/adjustment_formulas.hpp"

namespace denkidai {
namespace {

/// Whether a cap that only one of the two plans has can have made their unit prices differ.
bool capMayApply(const AdjustmentRules& rules, const FoundUnit& found) {
  if (!rules.fuel || !found.covers.fuel || found.source->cap == rules.fuel->cap) return false;
  if (found.covers.market) return true;
  const std::optional<Yen>& own = rules.fuel->cap;
  const std::optional<Yen>& theirs = found.source->cap;
  const Yen lower = own && theirs ? std::min(*own, *theirs) : (own ? *own : *theirs);
  // The island part is not known, but it is no lower than it would be if fuel cost nothing.
  const YenPerKwh island = found.covers.island ? unitPriceAt(*rules.island, {}).unit : YenPerKwh{};
  return found.unit - island >= unitPriceAt(*rules.fuel, lower).unit;
}

bool standsAtLowerCap(const AdjustmentRules& rules, const FoundUnit& found) {
  const std::optional<Yen>& cap = found.source->cap;
  return cap && (!rules.fuel->cap || *rules.fuel->cap > *cap) && !found.covers.market;
}

/// Empty if the entry does not hold for this plan.
std::optional<FoundUnit> readEntry(const UnitSeries::value_type& entry, const UnitSource& source,
                                   const AdjustmentRules& rules, const PriceBook& book) {
  if (!rules.adjustment.sameFormula.contains(entry.first.first())) return std::nullopt;
  const PublishedUnit& record = entry.second;
  FoundUnit found{entry.first, &record, &source, nullptr, record.covers, record.unit, {}};
  found.covers.island &= source.has.island;
  found.covers.market &= source.has.market;
  if ((found.covers.island && !source.shared.island) || (found.covers.market && !source.shared.market))
    return std::nullopt;
  if (source.sameFirstBlock && !rules.coveredKwh.isZero()) found.firstBlock = record.firstBlock;
  if (!record.includesRelief) return found;
  const std::optional<YenPerKwh> relief = reliefOnFile(book, rules.voltage, rules.area, found.month);
  found.reliefUnknown = !relief;
  if (relief) found.unit += *relief;
  if (relief && found.firstBlock) *found.firstBlock += *relief * rules.coveredKwh;
  return found;
}

void keepLater(std::optional<FoundUnit>& kept, const FoundUnit& found) {
  if (!kept || kept->month < found.month) kept = found;
}

YenPerKwh swingOf(const FuelRule& rule, int months, const PriceLookup& lookup) {
  return unitPriceAt(rule, rule.basePrice + lookup.fuelSwing(rule, months)).unit;
}

}  // namespace

PublishedSearch findPublished(const AdjustmentRules& rules, Month month, const PriceBook& book, bool otherRelief) {
  PublishedSearch search;
  for (const UnitSource& source : rules.adjustment.sources) {
    const auto stored = book.units.find(source.key);
    for (const UnitSeries* series : {stored != book.units.end() ? &stored->second : nullptr, source.listed.get()}) {
      if (series == nullptr) continue;
      search.exists |= !series->empty();
      for (auto entry = std::make_reverse_iterator(series->upper_bound(month)); entry != series->rend(); ++entry) {
        if (search.latest && entry->first <= search.latest->month) break;
        std::optional<FoundUnit> found = readEntry(*entry, source, rules, book);
        if (!found) continue;
        found->series = series;
        if (found->reliefUnknown && (found->month != month || otherRelief)) {
          keepLater(search.withUnknownRelief, *found);
        } else if (!capMayApply(rules, *found)) {
          search.latest = found;
        } else if (standsAtLowerCap(rules, *found)) {
          keepLater(search.atLeast, *found);
        }
      }
    }
  }
  return search;
}

std::optional<Adjustment> formulaFor(const AdjustmentRules& rules, const FoundUnit& found, const PriceBook& book) {
  const PriceOverrides none;
  const PriceLookup stored{none, book};
  if (formulaMonth(rules, found.month, found.covers, stored) != found.month) return std::nullopt;
  if (found.covers.fuel && !rules.fuel && rules.adjustment.published) return std::nullopt;
  FoundAdjustment result(Detail::Totals);
  applyFormulas(rules, found.month, found.covers, stored, result);
  result.value.addUp(rules.coveredKwh);
  return result.value;
}

YenPerKwh swingWithoutFormula(int months, const PriceLookup& lookup) {
  FuelRule gasFired;
  gasFired.weights = {0, 1, 0};
  gasFired.basePrice = {80'000};
  gasFired.unit = {Rational(15, 100)};
  return swingOf(gasFired, months, lookup);
}

YenPerKwh unitSwing(const AdjustmentRules& rules, const FoundUnit& found, int months, const PriceLookup& lookup) {
  YenPerKwh swing;
  if (rules.fuel && found.covers.fuel) swing += swingOf(*rules.fuel, months, lookup);
  if (rules.island && found.covers.island) swing += swingOf(*rules.island, months, lookup);
  if (rules.fuel && !found.covers.market) return swing;

  PriceHistory history;
  for (const auto& [month, record] : *found.series) history[month] = (record.unit.value * 100).toInteger();
  const YenPerKwh ownMoves{Rational(usualMove(history, found.month, months, false).value_or(0), 100)};
  return std::max({swing, ownMoves, swingWithoutFormula(months, lookup)});
}

}  // namespace denkidai
