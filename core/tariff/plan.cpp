#include "tariff/plan.hpp"

#include <algorithm>

#include "text/lists.hpp"

namespace denkidai {

const Rational* PriceTable::find(const PriceKey& key) const {
  for (const Row& row : rows) {
    if ((!row.voltage || *row.voltage == key.voltage) && (!row.season || *row.season == key.season) &&
        (!row.sizeBelow || key.size < *row.sizeBelow) && (!row.size || key.size == *row.size)) {
      return &row.yen;
    }
  }
  return nullptr;
}

bool PriceTable::bySeason() const {
  return anyOf(rows, [](const Row& row) { return row.season.has_value(); });
}

bool PriceTable::bySize() const {
  return anyOf(rows, [](const Row& row) { return row.sizeBelow.has_value(); });
}

std::vector<Option> PlanVersion::options() const {
  std::vector<Option> found;
  const auto add = [&](std::string_view id, const Text& name) {
    if (!anyOf(found, [&](const Option& option) { return option.id == id; })) found.push_back({id, &name});
  };
  for (const std::vector<Extra>* extras : {&discounts, &fees, &rewards}) {
    for (const Extra& extra : *extras) {
      if (extra.optional) add(extra.id, extra.name);
    }
  }
  if (!scope.requiredOption.empty()) add(scope.requiredOption, scope.condition);
  return found;
}

FuelCap PlanVersion::fuelCap() const {
  if (!fuel) return adjustment.published ? FuelCap::Unknown : FuelCap::None;
  if (adjustment.possibleCap) return FuelCap::Unknown;
  return fuel->cap ? FuelCap::Capped : FuelCap::Uncapped;
}

int SupplyRule::billedAs(int volts) const {
  for (const Voltage& voltage : voltages) {
    if (voltage.volts == volts) return voltage.billedAs;
  }
  return volts;
}

const PlanVersion* Plan::versionOn(Date day) const {
  for (const PlanVersion& version : versions) {
    if (version.span.contains(day)) return &version;
  }
  return !versions.empty() && day > versions.back().span.to ? &versions.back() : nullptr;
}

Date Plan::pricesKnownUntil() const {
  if (versions.empty()) return kDistantPast;
  const PlanVersion& last = versions.back();
  return last.span.to != kDistantFuture ? last.span.to : std::max(last.confirmed, last.span.from).plusMonths(12);
}

const Plan* Tariff::findPlan(std::string_view planId) const {
  const auto found = planIndex.find(planId);
  return found != planIndex.end() ? &plans[found->second] : nullptr;
}

}  // namespace denkidai
