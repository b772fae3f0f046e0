#include "scenario/usage/profile.hpp"

#include <algorithm>
#include <numeric>

#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// Meters are read on all days of the month. On average, use from this day on is on the next month's bill.
constexpr int kMeanReadingDay = 13;
constexpr int kDaysInMonth = 30;

std::int64_t dayWeight(const Profile& profile, Date date) {
  const Civil civil = date.civil();
  const int ahead = profile.byBillingMonth && civil.day >= kMeanReadingDay ? 1 : 0;
  return profile.months.at(static_cast<std::size_t>(civil.month - 1 + ahead) % kMonthsInYear);
}

[[noreturn]] void refuseIdleProfile(Span days) {
  fail(ErrorCode::InvalidRequest, "/profile",
       "使い方のパターンが {0} から {1} の間で0のため、使用量を割り振れません。0より大きい値を入れてください。",
       "The profile is zero where there is usage between {0} and {1}. Give those months and hours a weight.",
       {days.from.toString(), days.to.toString()});
}

void addShares(std::vector<Ticks>& halfHours, const Weights& weights, const Kwh& kwh, Span days) {
  const Ticks total = ticksOf(kwh);
  const std::int64_t whole = std::accumulate(weights.begin(), weights.end(), std::int64_t{0});
  if (total == 0) return;
  if (whole == 0) refuseIdleProfile(days);
  std::int64_t part = 0;
  Ticks given = 0;
  for (std::size_t slot = 0; slot < weights.size(); ++slot) {
    part += weights[slot];
    const Ticks due = shareOf(total, part, whole);
    halfHours[slot] += due - given;
    given = due;
  }
}

}  // namespace

std::vector<std::string_view> profileIds(const PriceBook& prices) {
  std::vector<std::string_view> ids(kBuiltInProfiles.begin(), kBuiltInProfiles.end());
  for (const auto& [id, record] : prices.usage.profiles) {
    if (!contains(ids, id)) ids.emplace_back(id);
  }
  return ids;
}

Profile profileOf(const PriceBook& prices, std::string_view id) {
  if (const auto found = prices.usage.profiles.find(id); found != prices.usage.profiles.end())
    return found->second.figures;
  const auto place = std::find(kBuiltInProfiles.begin(), kBuiltInProfiles.end(), id) - kBuiltInProfiles.begin();
  return builtInProfile(static_cast<std::size_t>(place));
}

const MeasuredSeasons* fitSeasons(Profile& profile, std::optional<Area> area, const PriceBook& prices) {
  const MeasuredSeasons* seasons = profile.monthsEdited ? nullptr : prices.usage.seasonsFor(profile.id, area);
  if (seasons == nullptr) return nullptr;
  profile.byBillingMonth = seasons->byBillingMonth;
  const auto stated = profile.months;
  for (std::size_t month = 0; month < kMonthsInYear; ++month) {
    // The months of one season keep the proportions that the profile gives them.
    std::int64_t sum = 0;
    std::int64_t count = 0;
    for (std::size_t other = 0; other < kMonthsInYear; ++other) {
      if (seasons->season[other] != seasons->season[month]) continue;
      sum += stated[other];
      ++count;
    }
    Rational weight = Rational(seasons->level[month], 100) * (sum > 0 ? Rational(count * stated[month], sum) : 1);
    // A bill is as long as the month in which it starts.
    const Month length = Month::of(2001, static_cast<int>(month) + 1) - (seasons->byBillingMonth ? 1 : 0);
    weight = seasons->monthlyTotals ? weight * Rational(kDaysInMonth, length.days()) : weight.rounded();
    profile.months[month] = static_cast<std::int32_t>((weight * kWeightSteps).rounded().toInteger());
  }
  return seasons;
}

std::int64_t weightOf(const Profile& profile, Span days) {
  std::int64_t sum = 0;
  for (Date date = days.from; date <= days.to; ++date) sum += dayWeight(profile, date);
  return sum;
}

Rational seasonalShare(const Profile& profile, Span known, Span days) {
  const std::int64_t knownWeight = weightOf(profile, known);
  if (knownWeight == 0) refuseIdleProfile(known);
  return {weightOf(profile, days), knownWeight};
}

Weights slotWeights(const Profile& profile, Span days, int lateSlots) {
  Weights weights;
  for (Date date = days.from; date <= days.to; ++date) {
    const DayFacts facts = DayFacts::of(date);
    const bool off = facts.nationalHoliday || facts.weekday == Weekday::Saturday || facts.weekday == Weekday::Sunday;
    const Profile::Day& day = off ? profile.dayOff : profile.workday;
    const std::int64_t season = dayWeight(profile, date);
    for (int slot = 0; slot < kSlotsPerDay; ++slot) {
      weights.push_back(season * day[static_cast<std::size_t>((slot + kSlotsPerDay - lateSlots) % kSlotsPerDay)]);
    }
  }
  return weights;
}

std::vector<Ticks> spreadTotal(const Profile& profile, Span days, const Kwh& kwh, int lateSlots) {
  return spreadByWeights(slotWeights(profile, days, lateSlots), days, kwh);
}

std::vector<Ticks> spreadByWeights(const Weights& weights, Span days, const Kwh& kwh) {
  std::vector<Ticks> halfHours(weights.size());
  addShares(halfHours, weights, kwh, days);
  return halfHours;
}

std::vector<Ticks> spreadBands(const Weights& weights, Span days, std::span<const BandUsage> bands,
                               const PlanVersion& version) {
  const EnergyRule& energy = *version.energy;
  std::vector<Ticks> halfHours(weights.size());
  for (const BandUsage& band : bands) {
    Weights own(weights.size());
    bool occurs = false;
    std::size_t midnight = 0;
    for (Date date = days.from; date <= days.to; ++date, midnight += kSlotsPerDay) {
      const DayFacts facts = DayFacts::of(date);
      const auto& season = energy.schedule.at(version.seasons.ofDay.at(facts.monthDay));
      for (const BandRun& run : season[energy.daysOff.contains(facts) ? 1 : 0]) {
        if (energy.bands[run.band].id != band.band) continue;
        occurs = true;
        for (std::size_t slot = midnight + run.from; slot < midnight + run.to; ++slot) own[slot] = weights[slot];
      }
    }
    // An estimated month may lack a band, such as a summer peak. Its kWh then go where the profile puts any.
    addShares(halfHours, occurs ? own : weights, band.kwh.rounded(), days);
  }
  return halfHours;
}

std::shared_ptr<const Series> seriesOf(Date from, std::span<Ticks> halfHours, int minutes) {
  if (minutes == 60) {
    for (std::size_t hour = 0; hour < halfHours.size() / 2; ++hour) {
      halfHours[hour] = halfHours[2 * hour] + halfHours[2 * hour + 1];
    }
    halfHours = halfHours.first(halfHours.size() / 2);
  }
  auto series = std::make_shared<const Series>(Time{from}, minutes, halfHours);
  if (!series->inRange()) {
    fail(ErrorCode::LimitExceeded, "", "30分あたりの使用量が上限を超えます。桁と単位を確かめてください。",
         "The usage of a half-hour would be beyond the limit. Check its digits and its unit.");
  }
  return series;
}

void discloseHalfHours(const Profile& profile, Assumptions& assumptions) {
  assumptions.add(AssumptionCode::HalfHoursFromProfile,
                  "時間帯ごとの使用量は、想定の使い方「{0}」から割り振った推定です。30分値があれば正確に計算できます。",
                  "Use by time of day is assumed from the profile \"{0}\". Half-hourly data would make it exact.",
                  {profile.name});
}

}  // namespace denkidai
