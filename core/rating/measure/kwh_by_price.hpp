// Cuts the period's kWh into slices that each have one price, or one set of blocks.
#pragma once

#include "rating/worksheet.hpp"

namespace denkidai {

/// Neighbouring parts whose energy prices are the same.
struct Stretch {
  const Part* part;  ///< The first.
  Span span;
};

struct Slice {
  Stretch stretch;
  std::size_t band = 0;
  std::optional<std::size_t> season;  ///< Empty where prices do not depend on it.
  Kwh kwh;
};

using Slices = std::vector<Slice>;

Slices sliceUsage(Worksheet& sheet);

}  // namespace denkidai
