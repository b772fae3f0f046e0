// Assumed patterns of use, which turn one month into a year and a total into half-hours.
#pragma once

#include <bit>

#include "tariff/plan.hpp"
#include "tariff/price_book.hpp"
#include "usage/usage.hpp"

namespace denkidai {

/// The profiles that an engine has without any price file.
inline constexpr std::array<std::string_view, 4> kBuiltInProfiles{"home", "all-electric-home", "office", "factory"};
Profile builtInProfile(std::size_t index);

/// The built-in ones, then those that price files add.
std::vector<std::string_view> profileIds(const PriceBook& prices);
/// A price file's, or else the built-in one. `id` is among `profileIds`.
Profile profileOf(const PriceBook& prices, std::string_view id = "home");

/// Gives the profile the seasons on file for it in the area. Returns them, or null.
const MeasuredSeasons* fitSeasons(Profile& profile, std::optional<Area> area, const PriceBook& prices);

/// The sum of the days' weights.
std::int64_t weightOf(const Profile& profile, Span days);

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
