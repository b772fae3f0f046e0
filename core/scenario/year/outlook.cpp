#include "scenario/year/outlook.hpp"

#include <algorithm>

#include "rating/measure/period.hpp"

namespace denkidai {
namespace {

Date endOfYearFrom(Date day) { return day.plusMonths(12) - 1; }

Date lastKnownDay(const Plan& plan, const PriceOutlook& outlook) {
  return std::min(plan.pricesKnownUntil(), outlook.last->span.to);
}

/// The version in force on `end`, or the plan's last; but `version` itself where days between them have no prices.
const PlanVersion* lastWithoutGap(const Plan& plan, const PlanVersion* version, Date end) {
  const PlanVersion* last = version;
  for (; last->span.to < end && last != &plan.versions.back(); ++last) {
    if (last[1].span.from != last->span.to + 1) return version;
  }
  return last;
}

}  // namespace

PriceOutlook outlookOf(const Plan& plan, Date day, bool followChanges) {
  const Date end = endOfYearFrom(day);
  PriceOutlook outlook;
  outlook.first = &versionInForce(plan, day, "/prices/asOf");
  outlook.last = followChanges ? lastWithoutGap(plan, outlook.first, end) : outlook.first;
  outlook.holdsForMonth = lastKnownDay(plan, outlook) >= day.plusMonths(1) - 1;
  outlook.holdsForYear = outlook.holdsForMonth && outlook.last->span.to >= end;
  if (!followChanges) return outlook;
  for (const PlanVersion* version = outlook.first; version <= outlook.last; ++version) {
    if (version != outlook.first) outlook.changes.push_back(version->span.from);
    const Span days = version->span.overlap({day + 1, end});
    for (const FurtherCharge& charge : version->charges) {
      for (const FurtherCharge::Dated& dated : charge.prices) {
        if (days.contains(dated.from.first())) outlook.changes.push_back(dated.from.first());
      }
    }
  }
  std::sort(outlook.changes.begin(), outlook.changes.end());
  return outlook;
}

void discloseOutlook(const Plan& plan, const PriceOutlook& outlook, Date day, bool included, Assumptions& assumptions) {
  if (!outlook.changes.empty()) {
    assumptions.add(included ? AssumptionCode::PriceChangeIncluded : AssumptionCode::PriceChangeAhead, [&] {
      return say(included ? "{0}は {1} に料金が変わります。年額は、その後を新しい単価で計算しています。"
                          : "{0}は {1} に料金が変わります。この合計は、変わる前の単価で計算しています。",
                 included ? "The prices of {0} change on {1}. The year takes the new ones from then."
                          : "The prices of {0} change on {1}. This total is at the prices before the change.",
                 {plan.name, outlook.changes.front().toString()});
    });
  }
  const Date known = lastKnownDay(plan, outlook);
  if (known < day || known >= endOfYearFrom(day)) return;
  assumptions.add(AssumptionCode::PricesMayChange, [&] {
    const Text until = outlook.last == &plan.versions.back()
                           ? whyOutdated(plan)
                           : say("{0}のこの単価は、{1} までのものです。", "These prices of {0} end on {1}.",
                                 {plan.name, outlook.last->span.to.toString()});
    return say("{0}その後も同じ単価として計算しました。", "{0} They are used for the months after it too.", {until});
  });
}

}  // namespace denkidai
