// The readers of a tariff file's parts. Each refuses what is wrong at its JSON path.
#pragma once

#include "tariff/inheritance.hpp"
#include "tariff/plan.hpp"

namespace denkidai {

/// Checks a whole file.
std::shared_ptr<Tariff> readTariff(const json::Node& root, const FindTariff& find);

/// The names of the rules that `readPlanVersion` reads.
std::span<const std::string_view> billingRuleNames();
PlanVersion readPlanVersion(Inheritance& rules);
Scope readScope(const Rule& rule);

// `version` has its supply and seasons already.
BasicRule readBasic(const Rule& rule, const PlanVersion& version, Inheritance& rules);
EnergyRule readEnergy(const Rule& rule, const PlanVersion& version, Inheritance& rules);

Seasons readSeasons(const Rule& rule);
std::size_t seasonIndex(const Seasons& seasons, const json::Node& id);
/// Fills `bands` (without prices), `daysOff` and `schedule`.
void readTimeBands(const Rule& rule, const Seasons& seasons, EnergyRule& energy);
/// `HH:MM` on a half-hour, as a count of half-hours.
int readSlot(const json::Node& node);

FuelRule readFuel(const Rule& rule);
MarketRule readMarket(const Rule& rule);

/// Letters, digits, `-`, `_` and `.`; a fault is reported at `place`.
std::string checkedId(std::string_view id, const json::Node& place);
/// Whether a figure is written as `"unknown"`.
bool isUnknown(const json::Node& node);

}  // namespace denkidai
