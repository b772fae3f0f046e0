// The excess charge (契約超過金), on demand above the contract power.
#include <algorithm>

#include "rating/basic.hpp"
#include "rating/power_factor.hpp"
#include "rating/supplements.hpp"

namespace denkidai {
namespace {

struct Excess {
  std::string_view id;
  std::string_view ja;
  std::string_view en;
  Rational kw;
  Rational rate;
  Rational factor;
  bool atPowerFactor;
};

void charge(Worksheet& sheet, const Part& part, const Excess& excess) {
  if (excess.kw <= 0) return;
  const PlanVersion& version = *part.version;
  version.excess->citation.disclose(sheet.bill.assumptions, "契約超過金", "the excess charge");
  const Rational multiplier = excess.atPowerFactor ? powerFactorMultiplier(version, part.powerFactor) : 1;
  if (Entry line = sheet.ledger.add(Group::Excess, {excess.kw * excess.rate * multiplier * excess.factor})) {
    line.named(excess.id, say(excess.ja, excess.en), version.excess->citation.clause)
        .priced(excess.kw, "kW", excess.rate);
    if (excess.atPowerFactor) explainPowerFactor(line, version, part.powerFactor);
    line.times(excess.factor, "超過の倍率", "Excess multiple");
  }
}

void chargeMain(Worksheet& sheet) {
  // After a change of contract power, demand is measured against the higher figure.
  const Part& part = *std::max_element(sheet.parts.rbegin(), sheet.parts.rend(),
                                       [](const Part& a, const Part& b) { return a.size < b.size; });
  const std::optional<ExcessRule>& rule = part.version->excess;
  if (!rule || !sheet.bill.maxDemand || part.followsDemand || (rule->fromKw && part.size < rule->fromKw->value)) return;
  charge(sheet, part,
         {"excess", "契約超過金", "Excess demand charge", sheet.bill.maxDemand->value - part.size,
          basicRate(sheet, part, part.version->basic, part.size), rule->factor, true});
}

void chargeStandby(Worksheet& sheet, const Part& part) {
  if (!sheet.standbyDemand || !part.contract->standby) return;
  const StandbyRule& rule = *part.version->standby;
  const Rational kw = part.contract->standby->value.rounded();
  charge(sheet, part,
         {"standby-excess", "契約超過金（自家発補給電力）", "Excess demand charge, standby supply",
          sheet.standbyDemand->value - kw, basicRate(sheet, part, rule.basic, kw), rule.excessFactor, true});
}

/// With a line and a source, the demand is taken to have come through the larger.
void chargeReserve(Worksheet& sheet, const Part& part) {
  const std::optional<Kw>& demand = sheet.input.usage.reserveDemand;
  const std::vector<ReserveContract>& reserves = part.contract->reserve;
  if (!demand || reserves.empty() || !part.version->reserve->excessCharged) return;
  const auto kwOf = [&](const ReserveContract& reserve) {
    return reserve.kw ? reserve.kw->value.rounded() : part.size;
  };
  const ReserveContract& reserve = kwOf(reserves.back()) > kwOf(reserves.front()) ? reserves.back() : reserves.front();
  if (kwOf(reserve) == part.size) return;
  charge(sheet, part,
         {"reserve-excess", "契約超過金（予備電力）", "Excess demand charge, reserve supply",
          demand->value.rounded() - kwOf(reserve), reserveRate(sheet, part, reserve), part.version->excess->factor,
          false});
}

}  // namespace

void chargeExcess(Worksheet& sheet) {
  const Part& last = sheet.parts.back();
  chargeMain(sheet);
  if (last.version->excess) {
    chargeStandby(sheet, last);
    chargeReserve(sheet, last);
  }
}

}  // namespace denkidai
