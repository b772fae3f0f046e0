#include "rating/measure/reserve.hpp"

#include "rating/measure/demand.hpp"

namespace denkidai {

const ReserveRule& reserveRuleOf(const Part& part) {
  if (part.version->reserve) return *part.version->reserve;
  part.refuse("reserve", "{0}では予備電力を契約できません。この項目を外してください。",
              "{0} has no reserve supply. Leave this out.", {part.plan->name});
}

Rational voltageScale(const Part& part, const ReserveContract& reserve) {
  const ReserveRule& rule = reserveRuleOf(part);
  if (!reserve.voltage || !part.contract->voltage) return 1;
  const int own = part.version->supply.billedAs(*reserve.voltage);
  const int main = part.version->supply.billedAs(*part.contract->voltage);
  if (own == main) return 1;
  if (rule.lineAtMainVoltage && !reserve.separateSource) {
    part.refuse("reserve",
                "予備線は常時供給と同じ電圧に限られます。異なる電圧で受ける場合は、予備電源を選んでください。",
                "A reserve line is at the main supply's voltage. At another voltage, choose a reserve source.");
  }
  if (!rule.voltageLoss) return 1;
  return own < main ? 1 + *rule.voltageLoss : 1 / (1 + *rule.voltageLoss);
}

Rational reserveKw(const Part& part, const ReserveContract& reserve) {
  return reserve.kw ? wholeSize(part.version->contract, reserve.kw->value) : part.size;
}

Kwh correctedReserveKwh(Worksheet& sheet) {
  const Kwh& used = sheet.input.usage.reserveKwh;
  if (used.isZero()) return used;
  for (auto part = sheet.parts.rbegin(); part != sheet.parts.rend(); ++part) {
    const std::vector<ReserveContract>& reserves = part->contract->reserve;
    if (reserves.empty()) continue;
    const Rational first = voltageScale(*part, reserves.front());
    const Rational last = voltageScale(*part, reserves.back());
    if (first != last) {
      sheet.bill.assumptions.add(AssumptionCode::ReserveVoltageAssumed,
                                 "予備電力の使用量は、電圧の異なる予備電源で使用したものとして修正しています。",
                                 "The reserve's kWh are taken to have come through the supply at the other voltage.");
    }
    return (used * (first != 1 ? first : last)).rounded();
  }
  sheet.parts.front().refuse(
      "reserve", "予備電力の使用量が入力されていますが、予備電力の契約がありません。契約を入力してください。",
      "Reserve kWh were given, but the contract has no reserve supply. Add it.");
}

}  // namespace denkidai
