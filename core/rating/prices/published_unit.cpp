#include "rating/prices/published_unit.hpp"

#include <algorithm>

namespace denkidai {
namespace {

/// Whether a cap that only one of the two plans has can have told their units apart.
bool capMayBite(const PlanVersion& version, const FoundUnit& found) {
  if (!version.fuel || !found.covers.fuel || found.source->cap == version.fuel->cap) return false;
  if (found.covers.market) return true;
  const std::optional<Yen>& own = version.fuel->cap;
  const std::optional<Yen>& lent = found.source->cap;
  const Yen lower = own && lent ? std::min(*own, *lent) : (own ? *own : *lent);
  // The island part is not known, but it is no lower than with fuel for nothing.
  const YenPerKwh island = found.covers.island ? unitAt(*version.island, {}) : YenPerKwh{};
  return found.unit - island >= unitAt(*version.fuel, lower);
}

bool standsAtLowerCap(const PlanVersion& version, const FoundUnit& found) {
  const std::optional<Yen>& cap = found.source->cap;
  return cap && (!version.fuel->cap || *version.fuel->cap > *cap) && !found.covers.market;
}

std::optional<FoundUnit> read(const UnitSeries::value_type& entry, const UnitSource& source, const PlanVersion& version,
                              Area area, const PriceBook& book) {
  if (!version.adjustment.sameFormula.contains(entry.first.first())) return std::nullopt;
  const PublishedUnit& record = entry.second;
  FoundUnit found{entry.first, &record, &source, nullptr, record.covers, record.unit, {}};
  found.covers.island &= source.has.island;
  found.covers.market &= source.has.market;
  if ((found.covers.island && !source.shared.island) || (found.covers.market && !source.shared.market))
    return std::nullopt;
  const Kwh& covered = version.basic.coversKwh;
  if (source.sameFirstBlock && !covered.isZero()) found.firstBlock = record.firstBlock;
  if (record.includesRelief) {
    const YenPerKwh relief = storedRelief(book, version.supply.voltageClass, area, found.month);
    found.unit += relief;
    if (found.firstBlock) *found.firstBlock += relief * covered;
  }
  return found;
}

}  // namespace

PublishedSearch findPublished(const PlanVersion& version, Area area, Month month, const PriceBook& book) {
  PublishedSearch search;
  for (const UnitSource& source : version.adjustment.sources) {
    const auto stored = book.units.find(source.key);
    for (const UnitSeries* series : {stored != book.units.end() ? &stored->second : nullptr, source.listed.get()}) {
      if (series == nullptr) continue;
      search.exists |= !series->empty();
      for (auto entry = std::make_reverse_iterator(series->upper_bound(month)); entry != series->rend(); ++entry) {
        if (search.latest && entry->first <= search.latest->month) break;
        std::optional<FoundUnit> found = read(*entry, source, version, area, book);
        if (!found) continue;
        found->series = series;
        if (!capMayBite(version, *found)) {
          search.latest = found;
        } else if (standsAtLowerCap(version, *found) && (!search.atLeast || search.atLeast->month < found->month)) {
          search.atLeast = found;
        }
      }
    }
  }
  return search;
}

YenPerKwh unitSwing(const PlanVersion& version, const FoundUnit& found, int months, const PriceLookup& lookup) {
  const auto swingOf = [&](const FuelRule& rule) {
    return unitAt(rule, rule.basePrice + lookup.fuelSwing(rule, months));
  };
  YenPerKwh swing;
  if (version.fuel && found.covers.fuel) swing += swingOf(*version.fuel);
  if (version.island && found.covers.island) swing += swingOf(*version.island);
  if (version.fuel && !found.covers.market) return swing;

  // Without a formula: the series' own moves, and no less than those of a supply made wholly from LNG.
  PriceHistory history;
  for (const auto& [month, record] : *found.series) history[month] = (record.unit.value * 100).toInteger();
  const YenPerKwh own{Rational(usualMove(history, found.month, months, false).value_or(0), 100)};
  const FuelRule gasFired{.weights = {0, 1, 0}, .basePrice = {80'000}, .unit = {Rational(15, 100)}};
  return std::max({swing, own, swingOf(gasFired)});
}

}  // namespace denkidai
