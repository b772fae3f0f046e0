#include "rating/needs.hpp"

namespace denkidai {
namespace {

constexpr std::string_view kRequired = "required";
constexpr std::string_view kUsual = "usual";
constexpr std::string_view kFurther = "further";

using Needs = std::vector<Need>;
using Choices = std::vector<Need::Choice>;

void need(Needs& needs, std::string_view field, std::string_view level, Choices choices = {}) {
  needs.push_back({field, level, std::move(choices)});
}

void further(Needs& needs, bool applies, std::initializer_list<std::string_view> fields) {
  if (!applies) return;
  for (const std::string_view field : fields) need(needs, field, kFurther);
}

void addSizeNeeds(Needs& needs, const PlanVersion& version) {
  const SizeUnit unit = version.contract.unit;
  Choices choices;
  if (unit == SizeUnit::Amperes) {
    for (const Rational& size : version.contract.amperes) {
      choices.push_back({size.toString(), say("{0}A", "{0} A", {size.toString()})});
    }
    need(needs, "contract.amperes", kRequired, choices);
    further(needs, version.basic.pricePerKva.has_value(), {"contract.kva"});
  }
  if (unit == SizeUnit::Kva) need(needs, "contract.kva", kRequired);
  const bool optional = version.contract.sizeOptional;
  if (unit == SizeUnit::Kilowatts || (unit == SizeUnit::None && optional))
    need(needs, "contract.kw", optional || version.contract.monthsOfDemand(false) > 0 ? kUsual : kRequired);
}

void addContractNeeds(Needs& needs, const PlanVersion& version) {
  Choices voltages;
  for (const SupplyRule::Voltage& voltage : version.supply.voltages) {
    voltages.push_back({std::to_string(voltage.volts), say("{0}V", "{0} V", {Rational(voltage.volts).toGrouped()})});
  }
  if (version.supply.voltageSetsPrice) need(needs, "contract.voltage", kRequired, voltages);
  Choices equipment;
  for (const EquipmentKind& kind : version.basic.equipment) equipment.push_back({kind.id, kind.name});
  if (!equipment.empty()) need(needs, "contract.equipment", kRequired, equipment);
  Choices options;
  for (const Option& option : version.options()) options.push_back({std::string(option.id), *option.name});
  if (!options.empty()) need(needs, "contract.options", kUsual, options);
  further(needs, version.reserve.has_value(), {"contract.reserve"});
  further(needs, version.standby.has_value(), {"contract.standby"});
  further(needs, true, {"contract.levyExemption"});
  further(needs, version.meteringLoss.has_value(), {"contract.meteredAtOtherVoltage"});
}

void addUsageNeeds(Needs& needs, const PlanVersion& version) {
  if (version.energy) {
    Choices bands;
    for (const Band& band : version.energy->bands) bands.push_back({band.id, band.name});
    const std::string_view total = bands.empty() ? "usage.kwh" : "usage.bands";
    need(needs, version.energy->spot ? "usage.intervals" : total, kRequired, bands);
  }
  const bool byDemand = version.contract.monthsOfDemand(false) > 0;
  if (byDemand || version.excess) need(needs, "usage.maxDemandKw", kUsual);
  if (byDemand) need(needs, "usage.pastDemandKw", kUsual);
  if (version.powerFactor) need(needs, "usage.powerFactor", kUsual);
  further(needs, version.powerFactor && version.powerFactorTable, {"usage.powerFactorMeter"});
  further(needs, version.reserve.has_value(), {"usage.reserveKwh"});
  further(needs, version.reserve && version.reserve->excessCharged, {"usage.reserveDemandKw"});
  further(needs, version.standby.has_value(),
          {"usage.standbyUsed", "usage.standbyDemandKw", "usage.demandOutsideStandbyKw"});
  further(needs, version.standby || version.basic.runOnCountsAsLastMonth, {"usage.standbyRunOn"});
}

}  // namespace

std::vector<Need> needsOf(const PlanVersion& version) {
  Needs needs;
  addSizeNeeds(needs, version);
  addContractNeeds(needs, version);
  addUsageNeeds(needs, version);
  further(needs, version.energy.has_value(), {"usage.exportKwh", "contract.exportPrice"});
  further(needs, true, {"events.changes"});
  further(needs, version.suspension && !version.suspension->factor.isZero(), {"events.suspensions"});
  further(needs, version.curtailment && !version.curtailment->sharePerHour.isZero(), {"events.curtailments"});
  further(needs, version.curtailment && version.curtailment->passesOnDamages, {"events.curtailmentDiscount"});
  further(needs, version.disaster.has_value(), {"events.disaster", "events.disasterDays", "events.unusableKw"});
  further(needs, true, {"prices.adjustmentUnit"});
  further(needs, !version.basic.coversKwh.isZero(), {"prices.adjustmentFirstBlock"});
  further(needs, version.fuel || version.island, {"prices.fuel"});
  further(needs, version.market || (version.energy && version.energy->spot), {"prices.marketAverage"});
  Choices charges;
  for (const FurtherCharge& charge : version.charges) charges.push_back({charge.id, charge.name});
  if (!charges.empty()) need(needs, "prices.charges", kFurther, charges);
  further(needs, true, {"prices.relief", "prices.levy"});
  return needs;
}

}  // namespace denkidai
