#include "rating/prices/adjustment.hpp"

namespace denkidai {

AdjustmentRules::AdjustmentRules(const PlanVersion& version, Area planArea, const PriceBook& book)
    : fuel(version.fuel),
      island(version.island),
      market(version.market),
      adjustment(version.adjustment),
      coveredKwh(version.basic.coversKwh),
      voltage(version.supply.voltageClass),
      area(planArea) {
  // Each plan is a source under its own name, and most have published nothing.
  std::erase_if(adjustment.sources,
                [&](const UnitSource& source) { return !source.listed && !book.units.contains(source.key); });
}

void Adjustment::addUp(const Kwh& covered) {
  unit = fuel.unit + island.unit + market - relief;
  if (!covered.isZero()) firstBlock = fuel.firstBlock + island.firstBlock + (market - relief) * covered;
}

}  // namespace denkidai
