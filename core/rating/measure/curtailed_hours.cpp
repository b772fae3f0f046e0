#include "rating/measure/curtailed_hours.hpp"

#include <algorithm>

#include "rating/measure/reserve.hpp"

namespace denkidai {
namespace {

/// The contract power of the main supply, or of the reserve of that kind; 0 while there is no such reserve.
Rational contractKw(const Part& part, const ReserveContract* kind) {
  if (kind == nullptr) return part.size;
  for (const ReserveContract& reserve : part.contract->reserve) {
    if (reserve.separateSource == kind->separateSource) return reserveKw(part, reserve);
  }
  return 0;
}

/// A limit on demand or on energy counts for the share that it took away; both together, for the larger.
Rational countedShare(const Curtailment& event, const Rational& kw) {
  if (!event.demand && !event.kwh) return 1;
  Rational share;
  if (event.demand && !kw.isZero()) share = std::max(share, 1 - event.demand->value / kw);
  if (event.kwh) share = std::max(share, 1 - *event.kwh / *event.usualKwh);
  return share;
}

void noteDays(Worksheet& sheet, const Curtailment& event, Date after) {
  if (after > event.date + 1 && !event.start) {
    sheet.bill.assumptions.add(AssumptionCode::CurtailmentFromMidnight,
                               "開始時刻のない、日をまたぐ制限・中止は、0時に始まったものとしています。",
                               "A curtailment of more than a day without a start time is taken to begin at midnight.");
  }
  if (after > sheet.bill.period.to + 1) {
    sheet.bill.assumptions.add(AssumptionCode::CurtailmentPastPeriod,
                               "期間の後まで続く制限・中止も、入力された時間の全部をこの請求で数えています。",
                               "A curtailment runs past the period's end. All the minutes given count in this bill.");
  }
}

}  // namespace

Rational curtailedHours(Worksheet& sheet, const Part& part, const ReserveContract* reserve) {
  // Each day's own fraction is kept far finer than the minute, so that many of them can be added.
  constexpr int kMinutePlaces = 12;
  const CurtailmentRule& rule = *part.version->curtailment;
  Rational earlier;
  Rational own;
  int excused = 0;
  for (const Curtailment& event : sheet.input.events.curtailments) {
    if (!(reserve != nullptr ? event.onReserve : event.onMain)) continue;
    Date day = event.date;
    Rational room = kMinutesPerDay - event.start.value_or(0);
    for (Rational left = event.minutes; left > 0; left -= room, room = kMinutesPerDay, ++day) {
      if (event.plannedNotice && excused++ < rule.excusedPlanned) continue;
      if (day > part.span.to && &part != &sheet.parts.back()) continue;
      const Part& then = day >= part.span.from ? part : sheet.partOn(day);
      const Rational kw = contractKw(then, reserve);
      if (event.minutes < rule.shortestMinutes || (reserve != nullptr && kw.isZero())) continue;
      (&then == &part ? own : earlier) +=
          (std::min(left, room) * countedShare(event, kw)).rounded(kMinutePlaces, Rounding::Up);
    }
    noteDays(sheet, event, day);
  }
  return ((earlier + own) / 60).rounded() - (earlier / 60).rounded();
}

}  // namespace denkidai
