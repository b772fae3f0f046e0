#include "scenario/usage/estimate.hpp"

#include <algorithm>

#include "scenario/month/inverse.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

constexpr int kEstimatedMonths = 12;
/// A bill of fewer or more days is not one of the year's twelve.
constexpr int kShortestMonth = 25;
constexpr int kLongestMonth = 35;

/// The `n`th month counted from `start`, which may be negative.
Span monthFrom(Date start, int n) { return {start.plusMonths(n), start.plusMonths(n + 1) - 1}; }

/// Whether the middles of the two lie within half a month of each other, in whatever years.
bool sameTimeOfYear(Span a, Span b) {
  constexpr int kQuarterDays = 1461;
  const int apart = (2 * ((a.from - b.from) + (a.to - b.to)) % kQuarterDays + kQuarterDays) % kQuarterDays;
  return std::min(apart, kQuarterDays - apart) <= kQuarterDays / (2 * kEstimatedMonths);
}

/// The known month with these very days, or else those of the same time of year.
std::vector<const KnownMonth*> monthsLike(Span days, std::span<const KnownMonth> months) {
  std::vector<const KnownMonth*> like;
  for (const KnownMonth& month : months) {
    if (month.period == days) return {&month};
    if (sameTimeOfYear(month.period, days)) like.push_back(&month);
  }
  return like;
}

/// From the months that are like these days, or else from all of them.
Kwh usageOver(Span days, std::span<const KnownMonth> months, const Profile& profile) {
  Kwh kwh;
  Rational share;
  const auto add = [&](const KnownMonth& month) {
    kwh += month.kwh;
    share += seasonalShare(profile, days, month.period);
  };
  for (const KnownMonth* month : monthsLike(days, months)) add(*month);
  if (!share.isZero()) return kwh / share;
  kwh = {};
  for (const KnownMonth& month : months) add(month);
  return share.isZero() ? kwh * seasonalShare(profile, months[0].period, days) : kwh / share;
}

Kwh usageOfHousehold(int people, Span days, const HomeFigures& figures, Scenario& scenario) {
  const HomeRecord* record = figures.upTo(HomeRecord::Kind::Household, people);
  if (record == nullptr) {
    fail(ErrorCode::MissingPrice, "/estimate/household",
         "世帯人数ごとの平均使用量がありません。使用量を入力するか、そのファイルを読み込んでください。",
         "No figures for households are loaded. Give the usage, or load a price file that has them.");
  }
  Profile& profile = *scenario.profile;
  profile.spread.below = std::min<Rational>(1, profile.spread.below * 2);
  profile.spread.above = profile.spread.above * 2;
  scenario.assumptions.add(
      AssumptionCode::YearFromHousehold,
      "使用量は、{0}人世帯に最も近い全国平均（年{1} kWh）を、想定の使い方「{2}」で各月に分けた推定です。"
      "−{3}% から +{4}% の幅をみていますが、それ以上に違うご家庭もあります。",
      "The usage is the national mean nearest to a household of {0}, {1} kWh a year, shared out by the "
      "assumed profile \"{2}\", from {3}% less to {4}% more. Some homes lie further off.",
      {people, record->figure.toGrouped(), profile.name, (profile.spread.below * 100).toString(),
       (profile.spread.above * 100).toString()});
  if (isWeak(record->basis)) {
    scenario.assumptions.add(AssumptionCode::WeakSource, [&] {
      return weakBasisMessage(record->basis, say("世帯の平均使用量", "the mean usage"));
    });
  }
  return {record->figure * seasonalShare(profile, {days.from, days.from.plusMonths(kEstimatedMonths) - 1}, days)};
}

void estimateSold(BillInput& input, const KnownMonth& month, Scenario& scenario) {
  const Span days = input.period.days;
  const std::optional<Sun>& sun = scenario.sunshine;
  input.usage.exportKwh = (*month.sold * (sun ? Rational(sun->expected(days), sun->expected(month.period))
                                              : Rational(days.days(), month.period.days())))
                              .rounded();
  scenario.assumptions.add(AssumptionCode::ExportFromOneMonth,
                           sun ? "ほかの月の売電量は、その地域の平年の日射量に比例するものとしました。"
                               : "ほかの月の売電量は、日数に比例するものとしました。",
                           sun ? "The energy sold in the other months is taken to follow the area's normal sunshine."
                               : "The energy sold in the other months is taken to be the same each day.");
}

/// `share` is the period's usage over that of `month`.
void estimateDemand(BillInput& input, const KnownMonth& month, const Rational& share, Assumptions& assumptions) {
  const Span days = input.period.days;
  const auto back = static_cast<std::size_t>(
      ((month.period.from.month() - days.from.month()) % kEstimatedMonths + kEstimatedMonths) % kEstimatedMonths);
  if (back < month.demand.size()) {
    input.usage.maxDemand = month.demand[month.demand.size() - 1 - back];
    return;
  }
  input.usage.maxDemand = (month.demand.back() * share * Rational(month.period.days(), days.days())).rounded();
  assumptions.add(AssumptionCode::DemandFromOneMonth,
                  "入力のない月の最大需要電力は、1日あたりの使用量に比例するものとしました。",
                  "Where a month's maximum demand was not given, it is taken to follow that month's daily use.");
}

/// The split by bands, the energy sold and the demand follow a known month of the same time of year, or else `month`.
void estimateUsage(BillInput& input, const KnownMonth& month, std::span<const KnownMonth> all, Scenario& scenario) {
  Usage& usage = input.usage;
  const Span days = input.period.days;
  const std::vector<const KnownMonth*> like = monthsLike(days, all);
  const KnownMonth* same = like.empty() ? nullptr : like.back();
  Rational share = seasonalShare(*scenario.profile, month.period, days);
  const bool idle = share.isZero() && (same == nullptr || same->period != days);
  const Kwh kwh = all.empty() || idle ? month.kwh * share : usageOver(days, all, *scenario.profile);
  if (!month.kwh.isZero()) share = kwh / month.kwh;

  const KnownMonth& banded = same != nullptr && !same->bands.empty() ? *same : month;
  if (!banded.kwh.isZero() || kwh.isZero()) usage.bands = banded.bands;
  for (BandUsage& band : usage.bands) band.kwh = kwh.isZero() ? kwh : (band.kwh * (kwh / banded.kwh)).rounded();
  if (usage.bands.empty()) usage.kwh = kwh.rounded();

  if (const KnownMonth& selling = same != nullptr && same->sold ? *same : month; selling.sold)
    estimateSold(input, selling, scenario);
  if (same != nullptr && same->period != month.period && !same->demand.empty()) {
    usage.maxDemand = same->demand.back();
  } else if (!month.demand.empty()) {
    estimateDemand(input, month, share, scenario.assumptions);
  }
}

/// The `n`th of the year's twelve periods.
Span periodOfYear(int n, Span known, std::optional<Date> from, bool looksAhead) {
  if (!from && (known.days() < kShortestMonth || known.days() > kLongestMonth))
    from = (known.to + 1).plusMonths(looksAhead ? -1 : -kEstimatedMonths);
  if (from) return monthFrom(*from, n);
  if (looksAhead) return n > 0 ? monthFrom(known.to + 1, n - 1) : known;
  return n < kEstimatedMonths - 1 ? monthFrom(known.from, n + 1 - kEstimatedMonths) : known;
}

/// Sets how far each period may be off. `known` is empty for a year that rests on the size of the household.
void spreadUsage(Scenario& scenario, const std::vector<Span>& known, std::span<const KnownMonth> several) {
  const UsageSpread& spread = scenario.profile->spread;
  const KnownSeasons seasons(known);
  for (const BillInput& input : scenario.run.periods) {
    const Span days = input.period.days;
    const bool given = contains(known, days) || !monthsLike(days, several).empty();
    const Rational share = spread.growsWithDistance ? seasons.shareOfSpread(days) : Rational(given ? 0 : 1);
    scenario.usageFactors.push_back({1 - spread.below * share, 1 + spread.above * share});
  }
}

void discloseEstimate(Scenario& scenario, const KnownMonth& month, std::size_t months) {
  const Profile& profile = *scenario.profile;
  scenario.assumptions.add(months > 0 ? AssumptionCode::YearFromMonths : AssumptionCode::YearFromOneMonth, [&] {
    Bounds<Rational> sums;
    for (const Bounds<Rational>& factors : scenario.usageFactors) sums += {1 - factors.low, factors.high - 1};
    const auto inPercent = [](const Rational& sum) { return (sum * 100 / kEstimatedMonths).rounded().toString(); };
    const Text range = say("年間の使用量に −{0}% から +{1}% の幅をみています。",
                           "The range allows the year's usage to be from {0}% lower to {1}% higher.",
                           {inPercent(sums.low), inPercent(sums.high)});
    return say(months > 0 ? "入力された{5}か月分のほかは、想定の使い方「{3}」からの推定です。{4}"
                          : "1年分の使用量は、{0} から {1} の {2} kWhと想定の使い方「{3}」からの推定です。{4}",
               months > 0
                   ? "Beyond the {5} given, months are estimated from the assumed profile \"{3}\". {4}"
                   : "The year is estimated from {2} kWh between {0} and {1} and the assumed profile \"{3}\". {4}",
               {month.period.from.toString(), month.period.to.toString(), month.kwh.value.toGrouped(), profile.name,
                range, static_cast<std::int64_t>(months)});
  });
}

void discloseSeasons(const MeasuredSeasons& seasons, Assumptions& assumptions) {
  assumptions.add(AssumptionCode::SeasonsByArea, [&] {
    const Text place = say("{0}の季節ごとの増減", "the seasons of {0}", {seasons.place});
    return say("月ごとの増減は、{0}の資料に合わせています{1}。{2}", "The seasons follow figures for {0}{1}. {2}",
               {seasons.place, seasons.credit.empty() ? Text{} : say("（{0}）", " ({0})", {seasons.credit}),
                isWeak(seasons.basis) ? weakBasisMessage(seasons.basis, place) : Text{}});
  });
}

}  // namespace

Kwh usageFromTotal(const Yen& total, std::string_view path, const Plan& plan, BillInput month, Scenario& scenario,
                   const PriceBook& prices) {
  const Span days = month.period.days;
  if (plan.versionOn(days.from) != nullptr) month.prices.asOf.reset();
  month.prices.takesKnownChanges = false;
  MonthPricer pricer(plan, month, scenario.profile, prices);
  const std::int64_t kwh = usageForTotal(pricer, total, path);
  scenario.assumptions.add(AssumptionCode::UsageFromTotal,
                           "{0}円を、「{1}」の {2} から {3} の料金として {4} kWhと読みました。",
                           "{0} yen on \"{1}\" from {2} to {3} is read as {4} kWh.",
                           {total.value.toGrouped(), plan.name, days.from.toString(), days.to.toString(), kwh});
  return {kwh};
}

void estimateYear(Scenario& scenario, const BillInput& shared, KnownMonth month, std::optional<Date> from,
                  const PriceBook& prices, const FurtherUse& further) {
  const MeasuredSeasons* seasons = fitSeasons(*scenario.profile, scenario.area, prices);
  std::vector<Span> known;
  for (const KnownMonth& each : further.months) known.push_back(each.period);
  if (further.people > 0) {
    month.kwh = usageOfHousehold(further.people, month.period, prices.home, scenario);
  } else if (known.empty()) {
    known.push_back(month.period);
  } else if (month.bands.empty()) {
    month.kwh = usageOver(month.period, further.months, *scenario.profile);
  }
  for (int n = 0; n < kEstimatedMonths; ++n) {
    BillInput& input = scenario.run.periods.emplace_back(shared);
    input.period.days = periodOfYear(n, month.period, from, shared.prices.asOf.has_value());
    estimateUsage(input, month, further.months, scenario);
  }
  spreadUsage(scenario, known, further.months);
  if (!known.empty()) {
    const Date lastKnown = std::max_element(known.begin(), known.end(), [](Span a, Span b) { return a.to < b.to; })->to;
    scenario.nextBill = mostTellingBill(known, std::max(lastKnown, shared.prices.asOf.value_or(lastKnown) - 1));
    discloseEstimate(scenario, month, further.months.size());
  }
  if (seasons != nullptr) discloseSeasons(*seasons, scenario.assumptions);
}

}  // namespace denkidai
