#include "scenario/solar/sun.hpp"

#include <algorithm>

#include "scenario/usage/profile.hpp"

namespace denkidai {
namespace {

/// The days of every month: 14 clear, 11 cloudy and 6 wet, in spells, by their relative yield.
constexpr std::array<std::uint8_t, 31> kWeather{145, 145, 75,  145, 25,  25,  75, 145, 145, 145, 75,
                                                75,  25,  145, 75,  145, 145, 75, 25,  75,  145, 145,
                                                75,  145, 25,  75,  145, 145, 75, 25,  75};
/// A roof sees the sun for this many minutes either side of the time at which it faces it.
constexpr std::int64_t kRoofMinutes = 450;
/// How long after noon each `Facing` faces the sun.
constexpr std::array<int, kFacingNames.size()> kFacesSunAfter{0, -120, 120};

/// A parabola that is zero at `from` and `to`.
std::int64_t arch(std::int64_t minute, std::int64_t from, std::int64_t to) {
  return std::max<std::int64_t>(0, (minute - from) * (to - minute));
}

}  // namespace

Sun::Sun(const Sunshine& sunshine, Facing facing, const Rational& kw) {
  const auto side = static_cast<std::size_t>(facing);
  for (std::size_t month = 0; month < kMonthsInYear; ++month) {
    monthly_[month] = ticksOf({kw * Rational(sunshine.wattHours[side][month], 1'000)});
    const int facesSun = (sunshine.sunrise[month] + sunshine.sunset[month]) / 2 + kFacesSunAfter[side];
    std::array<std::int64_t, kSlotsPerDay + 1> running{};
    for (std::size_t slot = 0; slot < kSlotsPerDay; ++slot) {
      const auto minute = static_cast<std::int64_t>(slot * 30 + 15);
      running[slot + 1] = running[slot] + arch(minute, sunshine.sunrise[month], sunshine.sunset[month]) *
                                              arch(minute, facesSun - kRoofMinutes, facesSun + kRoofMinutes);
    }
    std::int64_t given = 0;
    for (std::size_t slot = 0; slot < kSlotsPerDay; ++slot) {
      const std::int64_t due = (running[slot + 1] << kShareBits) / running.back();
      shape_[month][slot] = static_cast<std::int32_t>(due - given);
      given = due;
    }
  }
}

Ticks Sun::shine(Span days, Ticks* halfHours) const {
  Ticks sum = 0;
  for (Month month = days.from.month(); month <= days.to.month(); ++month) {
    const auto index = static_cast<std::size_t>(month.number() - 1);
    const Span whole{month.first(), month.last()};
    Ticks weather = 0;
    for (int day = 0; day < whole.days(); ++day) weather += kWeather[static_cast<std::size_t>(day)];
    const Span part = whole.overlap(days);
    const int last = part.to - whole.from;
    for (int day = part.from - whole.from; day <= last; ++day) {
      const Ticks total = monthly_[index] * kWeather[static_cast<std::size_t>(day)] / weather;
      for (const std::int32_t share : shape_[index]) {
        *halfHours = (total * share + kWholeShare / 2) >> kShareBits;
        sum += *halfHours++;
      }
    }
  }
  return sum;
}

std::vector<Ticks> Sun::over(Span days) const {
  std::vector<Ticks> halfHours(static_cast<std::size_t>(days.days()) * kSlotsPerDay);
  shine(days, halfHours.data());
  return halfHours;
}

Ticks Sun::expected(Span days) const {
  Ticks sum = 0;
  for (Date date = days.from; date <= days.to; ++date) {
    sum += monthly_[static_cast<std::size_t>(date.month().number() - 1)] / date.month().days();
  }
  return sum;
}

std::vector<std::int64_t> splitAroundSun(std::vector<std::int64_t>& use, const Sun& sun, Span days, const Kwh& bought,
                                         const Kwh& sold) {
  constexpr int kStrengthBits = 8;
  // Some is bought in every half-hour, so that each time band has a place for its kWh.
  constexpr int kLeastBought = 200;
  use = spreadByWeights(use, days, {10 * days.days()});
  std::vector<std::int64_t> surplus = sun.over(days);
  const auto left = [&](std::size_t slot, std::int64_t strength) {
    return use[slot] - ((surplus[slot] * strength) >> kStrengthBits);
  };
  std::int64_t weak = 0;
  std::int64_t strong = 1 << 18;
  while (strong - weak > 1) {
    const std::int64_t strength = (weak + strong) / 2;
    Ticks lacking = 0;
    Ticks spare = 0;
    for (std::size_t slot = 0; slot < use.size(); ++slot) {
      const Ticks rest = left(slot, strength);
      (rest > 0 ? lacking : spare) += rest;
    }
    (spare < 0 && bought * -spare >= sold * lacking ? strong : weak) = strength;
  }
  for (std::size_t slot = 0; slot < use.size(); ++slot) {
    const Ticks rest = left(slot, strong);
    surplus[slot] = std::max<Ticks>(0, -rest);
    use[slot] = std::max(rest, use[slot] / kLeastBought);
  }
  return surplus;
}

}  // namespace denkidai
