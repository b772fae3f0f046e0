// How far the months of an estimated year may be off, given the times of year for which the usage is known.
#pragma once

#include "rating/prices/uncertainty.hpp"
#include "scenario/usage/profile.hpp"

namespace denkidai {

class KnownSeasons {
 public:
  explicit KnownSeasons(std::span<const Span> known);

  /// How much of the profile's spread these days bear. A day of a known time of year bears none. The month beside one
  /// bears a third, the next two thirds, and all further ones the whole.
  [[nodiscard]] Rational shareOfSpread(Span days) const;

 private:
  static std::size_t indexOf(Date day);

  std::array<int, kDaysInYear> distance_{};  ///< In days, to the nearest known time of year.
};

/// The further bill that would narrow the range of an estimated year most.
struct NextBill {
  Span period;
  int narrowsPercent = 0;  ///< Of the part of the range that comes from the usage.
};

/// Chooses among the twelve monthly bills that end by `latest` and are read on the same day as the last known one.
/// Empty if none would narrow the range by a tenth.
std::optional<NextBill> mostTellingBill(std::vector<Span> known, Date latest);

}  // namespace denkidai
