// Discounts on basic charges for curtailment (制限・中止) and after a disaster.
#include <algorithm>

#include "rating/measure/curtailed_hours.hpp"
#include "rating/measure/disaster_relief.hpp"
#include "rating/measure/period.hpp"
#include "tariff/contract_terms.hpp"

namespace denkidai {
namespace {

struct Supply {
  BasicCharge Part::*charge;
  std::string_view ja;
  std::string_view en;
};
constexpr std::array<Supply, 3> kSupplies{{{&Part::main, "", ""},
                                           {&Part::reserve, "・予備電力", ", reserve supply"},
                                           {&Part::standby, "・自家発補給電力", ", standby supply"}}};

struct Discount {
  std::string_view id;
  std::string_view ja;
  std::string_view en;
  const Citation& citation;
  Rational quantity;
  std::string_view unit;
  Rational shareEach;  ///< Of the monthly basic charge, for each unit of the quantity.
};

/// No discount exceeds what is left of the supply's basic charge as billed.
void discount(Worksheet& sheet, const Yen& monthly, const Supply& supply, const Discount& terms, Yen& left) {
  const Yen each = monthly * terms.shareEach;
  const Yen full = each * terms.quantity;
  const Yen amount = std::min(full, left);
  if (amount.isZero()) return;
  left -= amount;
  terms.citation.disclose(sheet.bill.assumptions, terms.ja, terms.en);
  Entry line = sheet.ledger.add(Group::Discount, -amount);
  if (!line) return;
  const Text capped = amount == full ? Text{} : say("（基本料金が上限）", " (at most the basic charge)");
  line.named(terms.id, say("{0}{1}{2}", "{0}{1}{2}", {say(terms.ja, terms.en), say(supply.ja, supply.en), capped}),
             terms.citation.clause);
  if (amount == full) line.priced(terms.quantity, terms.unit, -each.value);
}

void discountCurtailment(Worksheet& sheet, const Part& part, const Supply& supply, Yen& left) {
  const std::optional<CurtailmentRule>& rule = part.version->curtailment;
  if (!rule || rule->sharePerHour.isZero()) {
    if (rule && rule->passesOnDamages && sheet.input.events.curtailmentDiscount) return;
    return noteNoReduction(sheet.bill.assumptions, "使用の制限・中止", "curtailment", rule ? &rule->citation : nullptr);
  }
  const auto give = [&](const Yen& monthly, const Rational& hours) {
    discount(
        sheet, monthly, supply,
        {"curtailment", "制限・中止割引", "Curtailment discount", rule->citation, hours, "hour", rule->sharePerHour},
        left);
  };
  if (supply.charge != &Part::reserve) return give((part.*supply.charge).monthly, curtailedHours(sheet, part, nullptr));
  // Each reserve is measured against its own contract power, so a line and a source may differ in their hours.
  std::array<Rational, 2> hours;
  for (const ReserveContract& reserve : part.contract->reserve)
    hours.at(reserve.separateSource ? 1 : 0) = curtailedHours(sheet, part, &reserve);
  if (hours[0] == hours[1]) return give(part.reserve.monthly, hours[0]);
  give(part.reserve.monthly - part.reserveSource, hours[0]);
  give(part.reserveSource, hours[1]);
}

void passOnDamages(Worksheet& sheet, const Yen& given) {
  const std::optional<CurtailmentRule>& rule = sheet.latest().curtailment;
  if (!rule || !rule->passesOnDamages)
    return sheet.noteUnused("制限・中止割引の額", "an amount of curtailment discount");
  const Yen amount = std::min(given, std::max(sheet.ledger.sum(), Yen{}));
  if (Entry line = sheet.ledger.add(Group::Discount, -amount)) {
    line.named("curtailment",
               amount == given ? say("制限・中止割引（入力された額）", "Curtailment discount (as given)")
                               : say("制限・中止割引（料金が上限）", "Curtailment discount (at most the charge)"),
               rule->citation.clause);
  }
}

/// The days of the period on which the measures after the disaster hold.
Span relievedDays(Worksheet& sheet) {
  const Span period = sheet.bill.period;
  const Events& events = sheet.input.events;
  const contract::DisasterReliefRule& rule = sheet.latest().terms->disasterRelief;
  Assumptions& assumptions = sheet.bill.assumptions;
  if (!events.disaster) {
    assumptions.add(AssumptionCode::DisasterDateMissing, "災害の発生日が未入力のため、特別措置の期間内としています。",
                    "The disaster's date was not given, so the period is taken to lie within the measures.");
    return period;
  }
  if (rule && !reliefIsOpen(rule, *events.disaster, assumptions)) return {period.to + 1, period.to};
  const Date from = events.disaster->date;
  const Span measures{
      from, rule.discountMonths > 0 ? (from.month() + rule.discountMonths).last() : std::max(from, period.to)};
  const Span days = measures.overlap(period);
  if (days.days() < events.disasterDays || (events.unusableKw && days != period)) {
    assumptions.add(AssumptionCode::DisasterDaysLimited, [&] {
      return say("災害の割引は {0} から {1} までの日に限られ、この期間では{2}日です。",
                 "The disaster discounts hold from {0} to {1}, which is {2} days of this period.",
                 {from.toString(), measures.to.toString(), days.days()});
    });
  }
  return days;
}

/// The days without use run on from the disaster, each on its own contract. Undated, they take the last contract.
/// Unusable equipment is discounted on each contract for that contract's own days.
void discountDisaster(Worksheet& sheet, Span days, const Supply& supply, Yen& left) {
  const Events& events = sheet.input.events;
  const Span idle = days.overlap({days.from, days.from + events.disasterDays - 1});
  for (const Part& part : sheet.parts) {
    const std::optional<FactorRule>& rule = part.version->disaster;
    if (!rule) continue;
    const Yen& monthly = (part.*supply.charge).monthly;
    if (events.disaster || &part == &sheet.parts.back()) {
      discount(sheet, monthly, supply,
               {"disaster", "災害特別措置の割引", "Disaster discount", rule->citation,
                (events.disaster ? idle.overlap(part.span) : idle).days(), "day", rule->factor},
               left);
    }
    if (!events.unusableKw || part.size.isZero()) continue;
    discount(sheet, monthly, supply,
             {"disaster-equipment", "使用不能設備の割引", "Discount for unusable equipment", rule->citation,
              std::min(events.unusableKw->value.rounded(), part.size), "kW",
              sheet.monthsIn(days.overlap(part.span).days()) / part.size},
             left);
  }
}

}  // namespace

void discountOutages(Worksheet& sheet) {
  const Events& events = sheet.input.events;
  std::optional<Span> relieved;
  if (events.disasterDays == 0 && !events.unusableKw) {
    if (events.disaster)
      sheet.noteUnused("災害の発生日（使用しなかった日数も使用不能の設備も未入力）",
                       "a disaster without days of no use or unusable equipment");
  } else if (sheet.latest().disaster) {
    relieved = relievedDays(sheet);
  } else {
    noteNoReduction(sheet.bill.assumptions, "災害", "a disaster", nullptr);
  }
  for (const Curtailment& event : events.curtailments) {
    if (!event.onMain && sheet.partOn(event.date).contract->reserve.empty())
      sheet.noteUnused("予備電力の制限・中止", "a curtailment of reserve supply");
  }
  for (const Supply& supply : kSupplies) {
    if (events.curtailments.empty() && !relieved) break;
    Yen left;
    for (const Part& part : sheet.parts) left += (part.*supply.charge).billed;
    for (const Part& part : sheet.parts) {
      if (!events.curtailments.empty()) discountCurtailment(sheet, part, supply, left);
    }
    if (relieved) discountDisaster(sheet, *relieved, supply, left);
  }
  if (events.curtailmentDiscount) passOnDamages(sheet, *events.curtailmentDiscount);
}

}  // namespace denkidai
