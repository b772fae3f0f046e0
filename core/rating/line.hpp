// One explained amount. Bills, construction charges and settlements are all lists of these.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "calendar/date.hpp"
#include "numbers/units.hpp"
#include "text/text.hpp"

namespace denkidai {

enum class Group : std::uint8_t { Basic, Energy, Adjustment, Discount, Rounding, Levy, Excess, Fee };
inline constexpr std::array<std::string_view, 8> kGroupNames{"basic",    "energy", "adjustment", "discount",
                                                             "rounding", "levy",   "excess",     "fee"};

/// What was done to quantity × unit price × factors to give the amount.
enum class LineRounding : std::uint8_t { None, CutToYen, NearestSen };
inline constexpr std::array<std::string_view, 3> kLineRoundingNames{"none", "cut-to-yen", "nearest-sen"};

struct Factor {
  Text label;
  std::string value;  ///< A decimal, or a fraction such as `15/30`.
};

struct Line {
  std::string id;
  Group group = Group::Fee;
  Text label;
  Rational quantity = 1;
  std::string_view unit;  ///< Of the quantity, such as `kWh`; empty for a lump sum. Points at a string literal.
  Rational unitPrice;
  std::vector<Factor> factors;
  Yen amount;
  LineRounding rounding = LineRounding::None;
  std::string clause;
  std::optional<Span> days;  ///< Set when the line is for part of the period.
};

}  // namespace denkidai
