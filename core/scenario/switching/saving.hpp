// The one definition of a saving, which rankings, quotes and break-even points all use.
#pragma once

#include "scenario/year/year.hpp"

namespace denkidai {

/// What one plan costs more than another on the same usage. A saving is negative.
struct CostDifference {
  Yen expected;
  Range range;   ///< It holds `expected`.
  Yen rounding;  ///< Cutting to the yen alone can set two plans a yen apart on each bill.

  enum class Direction : std::uint8_t { Cheaper, Dearer, Level, Unsure };
  /// `Cheaper` and `Dearer` hold over the whole range. `Level` is within rounding over the whole range.
  [[nodiscard]] Direction direction() const;
  [[nodiscard]] bool looksCheaper() const { return expected < -rounding; }
  [[nodiscard]] bool couldBeCheaper() const { return range.low < -rounding; }
};

inline constexpr std::array<std::string_view, 4> kDirectionNames{"cheaper", "dearer", "level", "unsure"};

/// How far uncertain prices can move a difference. Fuel prices move both plans at once, so only their gap counts; what
/// is unknown about each plan alone may go either way.
Range priceEffect(const Uncertainty<Yen>& plan, const Uncertainty<Yen>& base);

CostDifference differenceOf(const Bill& bill, const Bill& base);
/// Both plans take the same usage at each end of its range, so a difference is much surer than either total.
CostDifference differenceOf(const Year& year, const Year& base);

}  // namespace denkidai
