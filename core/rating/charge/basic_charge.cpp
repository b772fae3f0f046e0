#include "rating/charge/basic_charge.hpp"

#include "rating/measure/equipment.hpp"
#include "rating/measure/power_factor.hpp"

namespace denkidai {
namespace {

Text labelOf(const Part& part, const BasicRule& rule) {
  if (!rule.coversKwh.isZero()) {
    return say("最低料金（最初の{0}kWhまで）", "Minimum charge (first {0} kWh)", {rule.coversKwh.value.toString()});
  }
  if (part.unit == SizeUnit::Amperes) return say("基本料金（{0}A）", "Basic charge ({0} A)", {part.size.toString()});
  return rule.equipment.empty() ? say("基本料金", "Basic charge") : say("需要家料金", "Customer charge");
}

/// Bills supplied days as they were used, and suspended days as days of no use.
template <class Label>
void chargeMain(Worksheet& sheet, Part& part, TimedCharge charge, std::string_view id, const Label& label) {
  const PlanVersion& version = *part.version;
  charge.idle = sheet.noUse || ranOnFromLastMonth(sheet, charge.rule);
  if (!charge.idle) charge.powerFactor = part.powerFactor;
  if (Entry line = chargeForDays(sheet, part, charge, part.span.days() - part.suspendedDays, part.main)) {
    line.named(id, label(), charge.rule.citation.clause);
  }
  if (part.suspendedDays == 0) return;
  charge.idle = true;
  charge.powerFactor.reset();
  BasicCharge suspended;
  if (Entry line = chargeForDays(sheet, part, charge, part.suspendedDays, suspended)) {
    line.named("suspension", say("{0}・供給停止期間", "{0}, while suspended", {label()}),
               version.suspension->citation.clause);
  }
  part.main.billed += suspended.billed;
  part.whileSuspended += suspended.billed;
}

void chargeBySize(Worksheet& sheet, Part& part) {
  static constexpr std::array<std::string_view, 4> kUnits{"", "10A", "kVA", "kW"};
  const BasicRule& rule = part.version->basic;
  const bool fromTable = part.unit == SizeUnit::Amperes && rule.per == BasicUnit::Amperes;
  const std::string_view unit = fromTable ? "" : kUnits[static_cast<std::size_t>(part.unit)];
  if (!rule.flatPrice.isZero()) {
    const bool smaller = !rule.smallerFlatUpTo.isZero() && part.size <= rule.smallerFlatUpTo;
    const Yen& flatPrice = smaller ? rule.smallerFlatPrice : rule.flatPrice;
    chargeMain(sheet, part, {rule, 1, "", sheet.uplifted(flatPrice.value * rule.factor)}, "basic-flat", [&] {
      if (rule.flatUpTo.isZero()) return say("基本料金（1契約につき）", "Basic charge (per contract)");
      return say(
          "基本料金（最初の{0}{1}まで）", "Basic charge (first {0} {1})",
          {(smaller ? rule.smallerFlatUpTo : rule.flatUpTo).toString(), part.unit == SizeUnit::Amperes ? "A" : unit});
    });
  }
  Rational quantity = part.unit == SizeUnit::None ? 1 : part.size - rule.flatUpTo;
  if (part.unit == SizeUnit::Amperes) quantity = fromTable ? 1 : quantity * Rational(1, 10);
  const Rational price = basicRate(sheet, part, rule, part.size);
  if (quantity <= 0 || price.isZero()) return;
  const bool toSen = part.unit == SizeUnit::Amperes && !rule.daily && !quantity.isWhole() && !sheet.input.prices.uplift;
  chargeMain(sheet, part, {rule, quantity, unit, price, false, {}, toSen},
             rule.coversKwh.isZero() ? "basic" : "minimum-charge", [&] { return labelOf(part, rule); });
}

}  // namespace

Rational basicRate(const Worksheet& sheet, const Part& part, const BasicRule& rule, const Rational& size) {
  const bool perKva = part.unit == SizeUnit::Kva && rule.pricePerKva;
  return sheet.uplifted((perKva ? *rule.pricePerKva : part.price(rule.price, size)) * rule.factor);
}

bool ranOnFromLastMonth(const Worksheet& sheet, const BasicRule& rule) {
  const StandbyUsage& usage = sheet.input.usage.standby;
  return rule.runOnCountsAsLastMonth && usage.runOnHours && *usage.runOnHours <= usage.idleHoursLastMonth;
}

Entry chargeForDays(Worksheet& sheet, const Part& part, const TimedCharge& charge, int days, BasicCharge& total) {
  const BasicRule& rule = charge.rule;
  const Rational listed = charge.quantity * charge.unitPrice;
  Yen price{charge.toSen ? listed.rounded(kSen) : listed};
  if (charge.idle) price = price * rule.noUseShare;
  if (charge.powerFactor) price = price * powerFactorMultiplier(*part.version, *charge.powerFactor);
  const bool toSen = part.version->proration.roundsToSen && !rule.daily && days != sheet.divisor;
  Yen amount = price;
  if (rule.daily || days != sheet.divisor) amount = price * (rule.daily ? Rational(days) : sheet.monthsIn(days));
  if (toSen) amount = amount.rounded(kSen);
  if (rule.daily) price = price * sheet.divisor;
  total.monthly += price;
  total.billed += amount;

  Entry line = sheet.ledger.add(Group::Basic, amount);
  if (!line) return line;
  // A size whose price had to be rounded is shown as the price list prints it: one contract at that price.
  if (charge.toSen && listed.rounded(kSen) != listed) {
    line.priced(1, "", listed.rounded(kSen));
  } else {
    line.priced(charge.quantity, charge.unit, charge.unitPrice);
  }
  if (charge.idle) line.times(rule.noUseShare, "ご使用がない場合の割合", "Share due without use");
  if (charge.powerFactor) explainPowerFactor(line, *part.version, *charge.powerFactor);
  if (rule.daily) line.times(days, "日数", "Days");
  if (!rule.daily) line.prorated(days, sheet.divisor);
  return line.rounded(toSen ? LineRounding::NearestSen : LineRounding::None).over(part.span, sheet.bill.period);
}

void chargeBasic(Worksheet& sheet) {
  for (Part& part : sheet.parts) {
    const BasicRule& rule = part.version->basic;
    rule.citation.disclose(sheet.bill.assumptions, "基本料金", "the basic charge");
    chargeBySize(sheet, part);
    if (rule.equipment.empty()) continue;
    for (const PricedEquipment& item : priceEquipment(part)) {
      chargeMain(sheet, part, {rule, item.count, "item", sheet.uplifted(item.price.value * rule.factor)}, "equipment",
                 [&] {
                   return say("{0}（{1}）", "{0} ({1})", {item.kind->name, item.watts.toString() + " W/VA"});
                 });
    }
  }
}

}  // namespace denkidai
