// Assumed patterns of use, which turn one month into a year and a total into half-hours.
#pragma once

#include <bit>

#include "tariff/plan.hpp"
#include "usage/usage.hpp"

namespace denkidai {

/// Weights are relative, and held in hundredths.
inline constexpr int kWeightSteps = 100;
inline constexpr int kMaxWeight = 10'000;

struct Profile {
  using Day = std::array<std::int32_t, kSlotsPerDay>;

  Text name;
  std::array<std::int32_t, 12> months{};  ///< A day's use in January to December.
  Day workday{};
  Day dayOff{};              ///< Weekends and national holidays, on the scale of `workday`.
  Rational spread;           ///< The share by which an estimated month may be off.
  bool followsArea = false;  ///< Its months give way to the seasons that a price file has for the area.
};

inline constexpr std::array<std::string_view, 4> kProfileIds{"home", "all-electric-home", "office", "factory"};

/// By position in `kProfileIds`.
Profile statedProfile(std::size_t index);
Text describeProfile(std::size_t index);

/// The use that the profile expects over `days`, as a multiple of that over `known`.
Rational seasonalShare(const Profile& profile, Span known, Span days);

/// Half-hours that add up to exactly `kwh`, with the profile's day moved `lateSlots` later.
std::vector<Ticks> spreadTotal(const Profile& profile, Span days, const Kwh& kwh, int lateSlots = 0);

/// The profile's weight for each half-hour of `days`.
using Weights = std::vector<std::int64_t>;
Weights slotWeights(const Profile& profile, Span days, int lateSlots);

std::vector<Ticks> spreadByWeights(const Weights& weights, Span days, const Kwh& kwh);

/// The same for totals by time band, each over the hours that `version` gives it.
std::vector<Ticks> spreadBands(const Weights& weights, Span days, std::span<const BandUsage> bands,
                               const PlanVersion& version);

/// Half-hours from midnight of `from`, ready to bill. With 60 `minutes` they are joined in pairs, in place.
std::shared_ptr<const Series> seriesOf(Date from, std::span<Ticks> halfHours, int minutes);
inline std::shared_ptr<const Series> seriesOf(Date from, std::vector<Ticks> halfHours) {
  return seriesOf(from, halfHours, 30);
}

void discloseHalfHours(const Profile& profile, Assumptions& assumptions);

/// `total` × `part` ÷ `whole`, cut. Taken on running sums, it shares a total out with nothing lost.
inline Ticks shareOf(Ticks total, std::int64_t part, std::int64_t whole) {
  const bool fits =
      std::countl_zero(static_cast<std::uint64_t>(total)) + std::countl_zero(static_cast<std::uint64_t>(part)) > 64;
  return fits ? total * part / whole : static_cast<Ticks>(Wide{total} * part / whole);
}

}  // namespace denkidai
