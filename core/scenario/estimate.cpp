#include "scenario/estimate.hpp"

#include "scenario/inverse.hpp"

namespace denkidai {
namespace {

constexpr int kMonths = 12;

/// The `n`th month counted from `start`, which may be negative.
Span monthFrom(Date start, int n) { return {start.plusMonths(n), start.plusMonths(n + 1) - 1}; }

void estimateUsage(BillInput& input, const KnownMonth& month, const Profile& profile, Assumptions& assumptions) {
  Usage& usage = input.usage;
  const Span days = input.period.days;
  const Rational share = seasonalShare(profile, month.period, days);
  usage.bands = month.bands;
  for (BandUsage& band : usage.bands) band.kwh = (band.kwh * share).rounded();
  if (month.bands.empty()) usage.kwh = (month.kwh * share).rounded();
  if (month.demand.empty()) return;
  const auto back =
      static_cast<std::size_t>(((month.period.from.month() - days.from.month()) % kMonths + kMonths) % kMonths);
  if (back < month.demand.size()) {
    usage.maxDemand = month.demand[month.demand.size() - 1 - back];
    return;
  }
  usage.maxDemand = (month.demand.back() * share * Rational(month.period.days(), days.days())).rounded();
  assumptions.add("demand-from-one-month", "入力のない月の最大需要電力は、1日あたりの使用量に比例するものとしました。",
                  "Where a month's maximum demand was not given, it is taken to follow that month's daily use.");
}

}  // namespace

Kwh usageFromTotal(const Yen& total, std::string_view path, const Plan& plan, BillInput month, Scenario& scenario,
                   const PriceBook& prices) {
  const Span days = month.period.days;
  if (plan.versionOn(days.from) != nullptr) month.prices.asOf.reset();
  MonthPricer pricer(plan, month, scenario.profile, prices);
  const std::int64_t kwh = usageForTotal(pricer, total, path);
  scenario.assumptions.add("usage-from-total", [&] {
    return say("{0}円を、「{1}」の {2} から {3} の料金として {4} kWhと読みました。",
               "{0} yen on \"{1}\" from {2} to {3} is read as {4} kWh.",
               {total.value.toGrouped(), plan.name, days.from.toString(), days.to.toString(), kwh});
  });
  return {kwh};
}

void estimateYear(Scenario& scenario, const BillInput& shared, const KnownMonth& month, std::optional<Date> from) {
  const Span known = month.period;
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
    estimateUsage(input, month, profile, scenario.assumptions);
  }
  scenario.assumptions.add("year-from-one-month", [&] {
    return say(
        "1年分の使用量は、{0} から {1} の {2} kWhと想定の使い方「{3}」からの推定です。各月に ±{4}% の幅をみています。",
        "The year is estimated from {2} kWh between {0} and {1} and the assumed profile \"{3}\", "
        "give or take {4}% in each month.",
        {known.from.toString(), known.to.toString(), month.kwh.value.toGrouped(), profile.name,
         (profile.spread * 100).toString()});
  });
}

}  // namespace denkidai
