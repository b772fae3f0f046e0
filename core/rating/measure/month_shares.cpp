#include "rating/measure/month_shares.hpp"

#include "rating/measure/kwh_shares.hpp"

namespace denkidai {

MonthShares monthShares(const Worksheet& sheet) {
  const Bill& bill = sheet.bill;
  const std::optional<Date>& asOf = sheet.input.prices.asOf;
  const bool byMonthOfUse = !asOf && sheet.latest().billing.byMonthOfUse;
  if (!byMonthOfUse || sheet.input.period.billingMonth) {
    const PlanVersion* version = byMonthOfUse ? sheet.parts.back().plan->versionOn(bill.billingMonth.first()) : nullptr;
    if (version == nullptr) version = &sheet.latest();
    return {{asOf ? asOf->month() : bill.billingMonth, bill.period, version, bill.kwh}};
  }
  MonthShares shares;
  for (Month month = bill.period.from.month(); month.first() <= bill.period.to; ++month) {
    const Span days = bill.period.overlap({month.first(), month.last()});
    shares.push_back({month, days, sheet.partOn(days.to).version, bill.kwh});
  }
  if (shares.size() == 1) return shares;
  const bool measured = sheet.series() != nullptr && !sheet.series()->sum(bill.period).isZero();
  std::vector<Rational> weights;
  weights.reserve(shares.size());
  for (const MonthShare& share : shares)
    weights.push_back(measured ? sheet.series()->sum(share.days).value : share.days.days());
  const std::vector<Share> split = shareOut({bill.kwh, sheet.exactKwh}, weights, measured);
  for (std::size_t i = 0; i < shares.size(); ++i) shares[i].kwh = split[i].whole;
  return shares;
}

Rational firstBlockShare(const Worksheet& sheet, const MonthShare& share) {
  if (share.version->proration.scalesLimits) return {share.days.days(), sheet.bill.period.days()};
  return sheet.monthsIn(share.days.days());
}

Kwh coveredKwh(const Worksheet& sheet, const MonthShare& share) {
  const Kwh& covered = share.version->basic.coversKwh;
  return covered.isZero() ? covered : (covered * firstBlockShare(sheet, share)).rounded();
}

}  // namespace denkidai
