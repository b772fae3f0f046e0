#include "rating/measure/power_factor.hpp"

#include <algorithm>

#include "text/error.hpp"

namespace denkidai {
namespace {

int fromMeter(const PowerFactorMeter& meter, const PlanVersion& version, Assumptions& assumptions) {
  if (!version.powerFactorTable) {
    fail(ErrorCode::InvalidRequest, "/usage/powerFactorMeter",
         "この料金表には力率の換算表がありません。力率をパーセントで入力してください。",
         "This tariff has no power factor table. Give the power factor in percent.");
  }
  if (meter.kwh.isZero()) return version.powerFactor->base;
  const PowerFactorTable& table = *version.powerFactorTable;
  table.citation.disclose(assumptions, "力率の換算表", "the power factor table");
  const Rational ratio = (meter.kvarh / meter.kwh.value).rounded(table.ratioPlaces);
  const auto row = std::lower_bound(table.upperRatios.begin(), table.upperRatios.end(), ratio);
  return 100 - static_cast<int>(row - table.upperRatios.begin());
}

int powerFactorOf(Worksheet& sheet, const Part& part) {
  const PowerFactorRule& rule = *part.version->powerFactor;
  if (sheet.noUse) return rule.base;
  const Usage& usage = sheet.input.usage;
  const Rational* given = usage.powerFactor ? &*usage.powerFactor : nullptr;
  for (const Change& change : sheet.input.events.changes) {
    if (change.powerFactor && (change.powerFactorByAgreement || change.date <= part.span.from))
      given = &*change.powerFactor;
  }
  if (given != nullptr) return static_cast<int>(given->rounded().toInteger());
  if (usage.powerFactorMeter) return fromMeter(*usage.powerFactorMeter, *part.version, sheet.bill.assumptions);
  sheet.bill.assumptions.add(
      AssumptionCode::PowerFactorAssumed, "力率が未入力のため、割引も割増もない{0}%としています。",
      "No power factor was given, so {0}% is used: neither discount nor surcharge.", {rule.base});
  return rule.base;
}

}  // namespace

Rational powerFactorMultiplier(const PlanVersion& version, int powerFactor) {
  if (!version.powerFactor) return 1;
  const PowerFactorRule& rule = *version.powerFactor;
  const int below = rule.base - powerFactor;
  return 1 + (rule.flatStep ? *rule.flatStep * std::clamp(below, -1, 1) : rule.perPoint * below);
}

void explainPowerFactor(Entry& line, const PlanVersion& version, int powerFactor) {
  if (!version.powerFactor) return;
  const bool discount = powerFactor > version.powerFactor->base;
  const Text label = say(discount ? "力率割引（力率{0}%） {1}" : "力率割増（力率{0}%） {1}",
                         discount ? "Power factor discount (at {0}%) {1}" : "Power factor surcharge (at {0}%) {1}",
                         {powerFactor, version.powerFactor->citation.clause});
  line.times(powerFactorMultiplier(version, powerFactor), label.ja, label.en);
}

void settlePowerFactor(Worksheet& sheet) {
  for (const Change& change : sheet.input.events.changes) {
    if (change.powerFactorByAgreement && !change.powerFactor)
      sheet.noteUnused("協議による力率の変更（力率が未入力）", "an agreement without a power factor");
  }
  for (Part& part : sheet.parts) {
    if (!part.version->powerFactor) continue;
    part.version->powerFactor->citation.disclose(sheet.bill.assumptions, "力率割引・割増", "the power factor rule");
    part.powerFactor = powerFactorOf(sheet, part);
    sheet.bill.powerFactor = part.powerFactor;
  }
}

}  // namespace denkidai
