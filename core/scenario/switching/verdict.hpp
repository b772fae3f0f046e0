// What can honestly be said of the difference between two plans.
#pragma once

#include "scenario/switching/compare.hpp"

namespace denkidai {

/// How far a difference can move with the prices in doubt. What is not known of either plan alone need not go together.
Range priceDoubt(const Margin& plan, const Margin& base);

/// How far `year.net()` less `base.net()` can move. Fuel prices and usage move both plans at once.
Range differenceRange(const Year& year, const Year& base);

struct Verdict {
  enum class Kind : std::uint8_t { Saving, Check, Level };
  Kind kind = Kind::Level;
  std::optional<std::int64_t> index;  ///< In the ranking.
  Yen atLeast;
  std::string_view check;  ///< What would settle it.
};

/// Of switching from `comparison.own`, which is set, over a run of `months` bills.
Verdict verdictOn(const Comparison& comparison, std::size_t months);

}  // namespace denkidai
