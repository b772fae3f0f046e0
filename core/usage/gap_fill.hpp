// The ways a user can choose to fill gaps in interval data.
#pragma once

#include "usage/series.hpp"

namespace denkidai {

/// A gap stays one only where the method has nothing to go on, as when no slot has a value.
std::vector<Ticks> withGapsFilled(std::span<const Ticks> values, std::size_t perDay, GapFill method);

}  // namespace denkidai
