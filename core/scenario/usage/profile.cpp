#include "scenario/usage/profile.hpp"

#include <numeric>

#include "text/error.hpp"

namespace denkidai {
namespace {

std::int64_t dayWeight(const Profile& profile, Date date) {
  return profile.months.at(static_cast<std::size_t>(date.month().number() - 1));
}

std::int64_t weightOf(const Profile& profile, Span days) {
  std::int64_t sum = 0;
  for (Date date = days.from; date <= days.to; ++date) sum += dayWeight(profile, date);
  return sum;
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
  assumptions.add(AssumptionCode::HalfHoursFromProfile, [&] {
    return say("時間帯ごとの使用量は、想定の使い方「{0}」から割り振った推定です。30分値があれば正確に計算できます。",
               "Use by time of day is assumed from the profile \"{0}\". Half-hourly data would make it exact.",
               {profile.name});
  });
}

}  // namespace denkidai
