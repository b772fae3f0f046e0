// The readers of a tariff file's parts. Each refuses what is wrong at its JSON path.
#pragma once

#include "tariff/inheritance.hpp"
#include "tariff/plan.hpp"

namespace denkidai {

/// Checks a whole file.
std::shared_ptr<Tariff> readTariff(const json::Node& root, const FindTariff& find);

/// The names of the rules that `readPlanVersion` reads.
std::span<const std::string_view> billingRuleNames();
PlanVersion readPlanVersion(Inheritance& rules, Area area);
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
/// Fills `fuel`, `island`, `market` and `adjustment`; `version` has its basic charge already.
void readAdjustments(Inheritance& rules, Area area, PlanVersion& version);
/// Looks up what the plan's adjustment takes from others, so that their dates bind it.
void consultFollowedPlans(Inheritance& rules, Area area);
/// Sets each version's `adjustment.sameFormula`.
void dateFormulas(std::vector<PlanVersion>& versions);
/// One record of a price file's `units`, whose `tariff` and `plan` are among `alsoKnown`, or of `publishedUnits`.
void readPublishedUnit(const json::Node& record, std::span<const std::string_view> alsoKnown, UnitSeries& series);
/// The `publishedUnits` of a plan or a file; null without that key.
std::shared_ptr<const UnitSeries> listedUnits(const json::Node& owner, Lookups& lookups);

enum class ExtraKind : std::uint8_t { Discount, Fee, Reward };
std::vector<Extra> readExtras(const Rule& rule, ExtraKind kind);
std::vector<FurtherCharge> readFurtherCharges(const Rule& rule);
std::vector<Campaign> readCampaigns(const Rule& rule);
SignUpTerms readSignUpTerms(const Rule& rule);

/// Letters, digits, `-`, `_` and `.`; a fault is reported at `place`.
std::string checkedId(std::string_view id, const json::Node& place);
/// A positive limit above the one before it.
Rational readLimit(const json::Node& node, const Rational& previous);
/// Whether a figure is written as `"unknown"`.
bool isUnknown(const json::Node& node);
/// The list of adjustments that a unit price is made of; all three when it is absent.
AdjustmentParts readCovers(const json::Node& covers);

}  // namespace denkidai
