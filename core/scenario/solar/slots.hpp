// The loops that a home's year runs over every half-hour. They stand apart so that they alone are compiled for speed.
#pragma once

#include "usage/series.hpp"

namespace denkidai {

/// Shares of a whole, such as a half-hour's of a day's sun, are in steps of 2^-20.
inline constexpr int kShareBits = 20;
inline constexpr std::int64_t kWholeShare = std::int64_t{1} << kShareBits;

/// Half-hours that are written before they are read. A vector would first fill them with zeros.
class Slots {
 public:
  Slots() = default;
  explicit Slots(std::size_t count) : values_(new Ticks[count]) {}

  /// Null for one that was made without a count.
  [[nodiscard]] Ticks* from(std::size_t slot) const { return values_ ? values_.get() + slot : nullptr; }
  Ticks& operator[](std::size_t slot) const { return values_[slot]; }

 private:
  std::unique_ptr<Ticks[]> values_;
};

/// Writes a day's half-hours, each its share of `total`, and returns their sum.
Ticks shareOut(Ticks total, const std::array<std::int32_t, kSlotsPerDay>& shares, Ticks* day);

/// `net` becomes `use` less this `share` of `sun`.
void subtractSun(const Ticks* use, const Ticks* sun, std::int64_t share, std::span<Ticks> net);

/// Writes the part of the sun that meets use within a half-hour, but misses it by minutes.
void missedSun(const Ticks* use, const Ticks* net, int oneInBits, std::span<Ticks> missed);

/// Writes what is bought, and returns the sum of what is sold. `both`, if given, goes both ways besides.
Ticks splitNet(const Ticks* net, const Ticks* both, std::span<Ticks> bought);

}  // namespace denkidai
