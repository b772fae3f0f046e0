#include "scenario/estimate.hpp"

#include "scenario/inverse.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

constexpr int kMonths = 12;

/// The `n`th month counted from `start`, which may be negative.
Span monthFrom(Date start, int n) { return {start.plusMonths(n), start.plusMonths(n + 1) - 1}; }

}  // namespace

Kwh kwhOfKnownMonth(const KnownMonth& month, const Plan* plan, const BillInput& shared, Scenario& scenario,
                    const PriceBook& prices) {
  if (month.kwh) return *month.kwh;
  if (plan == nullptr) {
    fail(ErrorCode::InvalidRequest, "/current", "金額から使用量を求めるには、今のプラン（current）を選んでください。",
         "To work the usage out from yen, give the current plan.");
  }
  BillInput input = shared;
  input.period.days = month.period;
  if (plan->versionOn(month.period.from) != nullptr) input.prices.asOf.reset();
  MonthPricer pricer(*plan, input, scenario.profile, prices);
  const std::int64_t kwh = usageForTotal(pricer, month.total, month.totalPath);
  scenario.assumptions.add("usage-from-total", [&] {
    return say(
        "{0}円を、「{1}」の {2} から {3} の料金として {4} kWhと読みました。",
        "{0} yen on \"{1}\" from {2} to {3} is read as {4} kWh.",
        {month.total.value.toGrouped(), plan->name, month.period.from.toString(), month.period.to.toString(), kwh});
  });
  return {kwh};
}

void estimateYear(Scenario& scenario, const BillInput& shared, Span known, const Kwh& kwh, std::optional<Date> from) {
  const Profile& profile = *scenario.profile;
  scenario.known = known;
  for (int n = 0; n < kMonths; ++n) {
    Span days = known;
    if (from) {
      days = monthFrom(*from, n);
    } else if (shared.prices.asOf) {
      if (n > 0) days = monthFrom(known.to + 1, n - 1);
    } else if (n < kMonths - 1) {
      days = monthFrom(known.from, n + 1 - kMonths);
    }
    BillInput& input = scenario.run.periods.emplace_back(shared);
    input.period.days = days;
    input.usage.kwh = estimateKwh(profile, known, kwh, days);
  }
  scenario.assumptions.add("year-from-one-month", [&] {
    return say(
        "1年分の使用量は、{0} から {1} の {2} kWhと想定の使い方「{3}」からの推定です。各月に ±{4}% の幅をみています。",
        "The year is estimated from {2} kWh between {0} and {1} and the assumed profile \"{3}\", "
        "give or take {4}% in each month.",
        {known.from.toString(), known.to.toString(), kwh.value.toGrouped(), profile.name,
         (profile.spread * 100).toString()});
  });
}

}  // namespace denkidai
