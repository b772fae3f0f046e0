#include "contract/period.hpp"

#include <algorithm>

namespace denkidai::contract {
namespace {

Date agreedEnd(const EligibilityRule& limits, const PeriodInput& input, Working& working) {
  if (!input.useEndsOn) {
    refuse("/useEndsOn", {"契約使用期間の最終日を入力してください。", "Give the agreed last day of use."});
  }
  const Date after = *input.useEndsOn + 1;
  if ((limits.monthsBelow > 0 && after >= afterFullMonths(input.startDate, limits.monthsBelow)) ||
      (limits.monthsUpTo > 0 && after > afterFullMonths(input.startDate, limits.monthsUpTo))) {
    working.assume(AssumptionCode::OutsidePlanScope,
                   {"このプランで認められる使用期間を超えています。", "That is longer than the plan may be used."});
  }
  return *input.useEndsOn;
}

Date firstEnd(const ContractPeriodRule& rule, Date start) {
  if (rule.yearStartsInMonth > 0) {
    const int shift = rule.yearStartsInMonth - 1;
    return (Month::of((start.month() - shift).year(), 12) + shift).last();
  }
  if (rule.months == 0) return kDistantFuture;
  return rule.throughAnniversary ? start.plusMonths(rule.months) : afterFullMonths(start, rule.months) - 1;
}

}  // namespace

Date afterFullMonths(Date start, int months) {
  const Date same = start.plusMonths(months);
  return same.civil().day < start.civil().day ? same + 1 : same;
}

PeriodEnd periodEnd(const ContractTerms& terms, const PeriodInput& input, Working& working) {
  const ContractPeriodRule& rule = terms.contractPeriod;
  working.under(rule);
  if (input.useEndsOn && !rule.endsWithUse) working.unused("useEndsOn");
  const Date limit = rule.endsWithUse ? agreedEnd(terms.eligibility, input, working) : kDistantFuture;
  const Date first = working.dateStep("first-period", {"最初の契約期間の最終日", "Last day of the first period"},
                                      input.startDate, {}, std::min(firstEnd(rule, input.startDate), limit));
  Date last = first;
  for (int months = rule.renewsMonths; months > 0 && last < std::min(input.on, limit); months += rule.renewsMonths)
    last = std::min(afterFullMonths(first + 1, months) - 1, limit);
  if (last != first)
    working.dateStep("renewed", {"継続後の契約期間の最終日", "Last day of the renewed period"}, first, {}, last);
  if (last < input.on)
    working.assume(AssumptionCode::ContractEnded,
                   {"その日より前に契約は終わっています。", "The contract has ended before that day."});
  return {last, rule.renewsMonths > 0 && last < limit};
}

}  // namespace denkidai::contract
