#include "scenario/usage/estimate.hpp"

#include <algorithm>

#include "scenario/month/inverse.hpp"
#include "text/error.hpp"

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

/// From the known month with these very days, or else those of the same time of year, or else all of them.
Kwh usageOver(Span days, std::span<const KnownMonth> months, Scenario& scenario) {
  for (int reach = 0;; ++reach) {
    Kwh kwh;
    Rational share;
    for (const KnownMonth& month : months) {
      if (reach == 0 ? month.period != days : reach == 1 && !sameTimeOfYear(month.period, days)) continue;
      kwh += month.kwh;
      share += seasonalShare(*scenario.profile, days, month.period);
    }
    if (share.isZero() && reach < 2) continue;
    if (reach < 2) scenario.alsoKnown.push_back(days);
    return share.isZero() ? kwh * seasonalShare(*scenario.profile, months[0].period, days) : kwh / share;
  }
}

Kwh usageOfHousehold(int people, Span days, const HomeFigures& figures, Scenario& scenario) {
  const HomeRecord* record = figures.upTo(HomeRecord::Kind::Household, people);
  if (record == nullptr) {
    fail(ErrorCode::MissingPrice, "/estimate/household",
         "世帯人数ごとの平均使用量がありません。使用量を入力するか、そのファイルを読み込んでください。",
         "No figures for households are loaded. Give the usage, or load a price file that has them.");
  }
  Profile& profile = *scenario.profile;
  profile.spread = std::min<Rational>(1, profile.spread * 2);
  scenario.assumptions.add(AssumptionCode::YearFromHousehold, [&] {
    return say(
        "使用量は、{0}人世帯に最も近い全国平均（年{1} kWh）を、想定の使い方「{2}」で各月に分けた推定です。"
        "±{3}% の幅をみていますが、それ以上に違うご家庭もあります。",
        "The usage is the national mean nearest to a household of {0}, {1} kWh a year, shared out by the "
        "assumed profile \"{2}\", give or take {3}%. Some homes lie further off.",
        {people, record->figure.toGrouped(), profile.name, (profile.spread * 100).toString()});
  });
  if (isWeak(record->basis)) {
    scenario.assumptions.add(AssumptionCode::WeakSource, [&] {
      return weakBasisMessage(record->basis, say("世帯の平均使用量", "the mean usage"));
    });
  }
  return {record->figure * seasonalShare(profile, {days.from, days.from.plusMonths(kEstimatedMonths) - 1}, days)};
}

void estimateUsage(BillInput& input, const KnownMonth& month, std::span<const KnownMonth> all, Scenario& scenario) {
  Usage& usage = input.usage;
  const Span days = input.period.days;
  Assumptions& assumptions = scenario.assumptions;
  Rational share = seasonalShare(*scenario.profile, month.period, days);
  const auto isGiven = [&](const KnownMonth& known) { return known.period == days; };
  const bool idle = share.isZero() && std::none_of(all.begin(), all.end(), isGiven);
  const Kwh kwh = all.empty() || idle ? month.kwh * share : usageOver(days, all, scenario);
  if (!month.kwh.isZero()) share = kwh / month.kwh;
  if (!month.kwh.isZero() || kwh.isZero()) usage.bands = month.bands;
  for (BandUsage& band : usage.bands) band.kwh = (band.kwh * share).rounded();
  if (usage.bands.empty()) usage.kwh = kwh.rounded();
  if (const std::optional<Sun>& sun = scenario.sunshine; month.sold) {
    usage.exportKwh = (*month.sold * (sun ? Rational(sun->expected(days), sun->expected(month.period))
                                          : Rational(days.days(), month.period.days())))
                          .rounded();
    assumptions.add(AssumptionCode::ExportFromOneMonth,
                    sun ? "ほかの月の売電量は、その地域の平年の日射量に比例するものとしました。"
                        : "ほかの月の売電量は、日数に比例するものとしました。",
                    sun ? "The energy sold in the other months is taken to follow the area's normal sunshine."
                        : "The energy sold in the other months is taken to be the same each day.");
  }
  if (month.demand.empty()) return;
  const auto back = static_cast<std::size_t>(
      ((month.period.from.month() - days.from.month()) % kEstimatedMonths + kEstimatedMonths) % kEstimatedMonths);
  if (back < month.demand.size()) {
    usage.maxDemand = month.demand[month.demand.size() - 1 - back];
    return;
  }
  usage.maxDemand = (month.demand.back() * share * Rational(month.period.days(), days.days())).rounded();
  assumptions.add(AssumptionCode::DemandFromOneMonth,
                  "入力のない月の最大需要電力は、1日あたりの使用量に比例するものとしました。",
                  "Where a month's maximum demand was not given, it is taken to follow that month's daily use.");
}

void discloseEstimate(Scenario& scenario, const KnownMonth& month, std::size_t months) {
  const Profile& profile = *scenario.profile;
  scenario.assumptions.add(months > 0 ? AssumptionCode::YearFromMonths : AssumptionCode::YearFromOneMonth, [&] {
    return say(
        months > 0
            ? "入力された{5}か月分のほかは、想定の使い方「{3}」からの推定です。推定の月に ±{4}% の幅をみています。"
            : "1年分の使用量は、{0} から {1} の {2} kWhと想定の使い方「{3}」からの推定です。各月に ±{4}% "
              "の幅をみています。",
        months > 0 ? "Beyond the {5} given, months are estimated from the assumed profile \"{3}\", give or take {4}%."
                   : "The year is estimated from {2} kWh between {0} and {1} and the assumed profile \"{3}\", "
                     "give or take {4}% in each month.",
        {month.period.from.toString(), month.period.to.toString(), month.kwh.value.toGrouped(), profile.name,
         (profile.spread * 100).toString(), static_cast<std::int64_t>(months)});
  });
}

}  // namespace

Kwh usageFromTotal(const Yen& total, std::string_view path, const Plan& plan, BillInput month, Scenario& scenario,
                   const PriceBook& prices) {
  const Span days = month.period.days;
  if (plan.versionOn(days.from) != nullptr) month.prices.asOf.reset();
  MonthPricer pricer(plan, month, scenario.profile, prices);
  const std::int64_t kwh = usageForTotal(pricer, total, path);
  scenario.assumptions.add(AssumptionCode::UsageFromTotal, [&] {
    return say("{0}円を、「{1}」の {2} から {3} の料金として {4} kWhと読みました。",
               "{0} yen on \"{1}\" from {2} to {3} is read as {4} kWh.",
               {total.value.toGrouped(), plan.name, days.from.toString(), days.to.toString(), kwh});
  });
  return {kwh};
}

const HomeRecord* fitSeasons(Profile& profile, std::optional<Area> area, const HomeFigures& figures) {
  const HomeRecord* record = profile.followsArea ? figures.of(HomeRecord::Kind::Seasons, area) : nullptr;
  if (record == nullptr) return nullptr;
  const AreaSeasons& seasons = record->seasons;
  const auto stated = profile.months;
  for (std::size_t month = 0; month < kMonthsInYear; ++month) {
    std::int64_t sum = 0;
    std::int64_t count = 0;
    for (std::size_t other = 0; other < kMonthsInYear; ++other) {
      if (seasons.season[other] != seasons.season[month]) continue;
      sum += stated[other];
      ++count;
    }
    const Rational weight(count * stated[month] * seasons.level[month], sum * 100);
    profile.months[month] = static_cast<std::int32_t>(weight.rounded().toInteger() * kWeightSteps);
  }
  return record;
}

void estimateYear(Scenario& scenario, const BillInput& shared, KnownMonth month, std::optional<Date> from,
                  const HomeFigures& figures, FurtherUse further) {
  const Span known = month.period;
  const HomeRecord* seasons = fitSeasons(*scenario.profile, scenario.area, figures);
  const bool byOneMonth = further.people == 0 && further.months.empty();
  scenario.known = byOneMonth ? known : Span{};
  if (further.people > 0) month.kwh = usageOfHousehold(further.people, known, figures, scenario);
  if (!further.months.empty()) month.kwh = usageOver(known, further.months, scenario);
  if (!from && (known.days() < kShortestMonth || known.days() > kLongestMonth)) {
    from = (known.to + 1).plusMonths(shared.prices.asOf ? -1 : -kEstimatedMonths);
  }
  for (int n = 0; n < kEstimatedMonths; ++n) {
    Span days = known;
    if (from) {
      days = monthFrom(*from, n);
    } else if (shared.prices.asOf) {
      if (n > 0) days = monthFrom(known.to + 1, n - 1);
    } else if (n < kEstimatedMonths - 1) {
      days = monthFrom(known.from, n + 1 - kEstimatedMonths);
    }
    BillInput& input = scenario.run.periods.emplace_back(shared);
    input.period.days = days;
    estimateUsage(input, month, further.months, scenario);
  }
  if (further.people == 0) discloseEstimate(scenario, month, further.months.size());
  if (seasons == nullptr) return;
  scenario.assumptions.add(AssumptionCode::SeasonsByArea, [&] {
    const Text place = say("{0}の季節ごとの増減", "the seasons of {0}", {seasons->seasons.place});
    return say(
        "季節ごとの増減は、{0}の家庭の資料に合わせています。同じ季節の中での増減と時間帯は、実測ではなく想定です。{1}",
        "The seasons follow figures for homes in {0}. The months within a season and the hours are assumed, "
        "not measured. {1}",
        {seasons->seasons.place, isWeak(seasons->basis) ? weakBasisMessage(seasons->basis, place) : Text{}});
  });
}

}  // namespace denkidai
