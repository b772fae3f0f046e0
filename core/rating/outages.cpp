// Discounts on basic charges for curtailment (制限・中止) and after a disaster.
#include <algorithm>

#include "rating/period.hpp"
#include "rating/worksheet.hpp"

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
void discount(Worksheet& sheet, const Part& part, const Supply& supply, const Discount& terms, Yen& left) {
  const Yen each = (part.*supply.charge).monthly * terms.shareEach;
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

/// A limit on demand or on energy counts for the share that it took away; both together, for the larger.
Rational countedMinutes(const Curtailment& event, const Rational& contractKw) {
  if (!event.demand && !event.kwh) return event.minutes;
  Rational share;
  if (event.demand && !contractKw.isZero()) share = std::max(share, 1 - event.demand->value / contractKw);
  if (event.kwh) share = std::max(share, 1 - *event.kwh / *event.usualKwh);
  return event.minutes * share;
}

/// The month's hours are rounded once, so a part has those that its events add to the earlier parts'.
Rational curtailedHours(const Worksheet& sheet, const Part& part, bool reserve) {
  // Each event's own fraction is kept far finer than the minute, so that many of them can be added.
  constexpr int kMinutePlaces = 12;
  const CurtailmentRule& rule = *part.version->curtailment;
  Rational earlier;
  Rational own;
  int excused = 0;
  for (const Curtailment& event : sheet.input.events.curtailments) {
    if (!(reserve ? event.onReserve : event.onMain)) continue;
    if (event.plannedNotice && excused++ < rule.excusedPlanned) continue;
    if (event.date <= part.span.to && event.minutes >= rule.shortestMinutes) {
      const Part& then = sheet.partOn(event.date);
      (&then == &part ? own : earlier) += countedMinutes(event, then.size).rounded(kMinutePlaces, Rounding::Up);
    }
  }
  return ((earlier + own) / 60).rounded() - (earlier / 60).rounded();
}

void discountCurtailment(Worksheet& sheet, const Part& part, const Supply& supply, Yen& left) {
  const std::optional<CurtailmentRule>& rule = part.version->curtailment;
  if (!rule || rule->sharePerHour.isZero()) {
    return noteNoReduction(sheet.bill.assumptions, "使用の制限・中止", "curtailment", rule ? &rule->citation : nullptr);
  }
  const Rational hours = curtailedHours(sheet, part, supply.charge == &Part::reserve);
  discount(sheet, part, supply,
           {"curtailment", "制限・中止割引", "Curtailment discount", rule->citation, hours, "hour", rule->sharePerHour},
           left);
}

void discountDisaster(Worksheet& sheet, const Supply& supply, Yen& left) {
  const Events& events = sheet.input.events;
  const Part& part = sheet.parts.back();
  const std::optional<FactorRule>& rule = part.version->disaster;
  if (!rule) return noteNoReduction(sheet.bill.assumptions, "災害", "a disaster", nullptr);
  discount(
      sheet, part, supply,
      {"disaster", "災害特別措置の割引", "Disaster discount", rule->citation, events.disasterDays, "day", rule->factor},
      left);
  if (!events.unusableKw || part.size.isZero()) return;
  const Rational shareEach = sheet.monthsIn(sheet.bill.period.days()) / part.size;
  discount(sheet, part, supply,
           {"disaster-equipment", "使用不能設備の割引", "Discount for unusable equipment", rule->citation,
            std::min(events.unusableKw->value.rounded(), part.size), "kW", shareEach},
           left);
}

}  // namespace

void discountOutages(Worksheet& sheet) {
  const Events& events = sheet.input.events;
  const bool disaster = events.disasterDays > 0 || events.unusableKw;
  if (events.curtailments.empty() && !disaster) return;
  for (const Supply& supply : kSupplies) {
    Yen left;
    for (const Part& part : sheet.parts) left += (part.*supply.charge).billed;
    for (const Part& part : sheet.parts) {
      if (!events.curtailments.empty()) discountCurtailment(sheet, part, supply, left);
    }
    if (disaster) discountDisaster(sheet, supply, left);
  }
}

}  // namespace denkidai
