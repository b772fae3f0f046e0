// The ways a user can choose to fill gaps in interval data.
#pragma once

#include "text/assumptions.hpp"
#include "usage/series.hpp"

namespace denkidai {

/// A gap stays one only where the method has nothing to go on, as when no slot has a value.
std::vector<Ticks> withGapsFilled(std::span<const Ticks> values, std::size_t perDay, GapFill method);

/// How much of a period's usage was filled in.
struct FilledShare {
  int slots = 0;
  int filledSlots = 0;
  Ticks energy = 0;
  Ticks filledEnergy = 0;

  static FilledShare of(const Series& series, Span days);
  /// Warns if it is over 5%, of the energy or of the slots. A fill with zeros shows only in the slots.
  void warnIfLarge(Assumptions& assumptions) const;
};

}  // namespace denkidai
