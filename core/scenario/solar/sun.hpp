// What panels give in each half-hour, on clear, cloudy and wet days.
#pragma once

#include "tariff/price_home.hpp"
#include "usage/series.hpp"

namespace denkidai {

/// Shares of a whole, such as a half-hour's of a day's sun, are in steps of 2^-20.
inline constexpr int kShareBits = 20;
inline constexpr std::int64_t kWholeShare = std::int64_t{1} << kShareBits;

class Sun {
 public:
  /// Panels of `kw`. Each calendar month gives exactly its normal yield.
  Sun(const Sunshine& sunshine, Facing facing, const Rational& kw);

  /// Writes the half-hours of `days`, and returns their sum.
  Ticks shine(Span days, Ticks* halfHours) const;
  [[nodiscard]] std::vector<Ticks> over(Span days) const;
  /// The yield of `days` in even weather, in steps of no meaning but their ratios.
  [[nodiscard]] Ticks expected(Span days) const;

 private:
  std::array<Ticks, kMonthsInYear> monthly_{};
  std::array<std::array<std::int32_t, kSlotsPerDay>, kMonthsInYear> shape_{};  ///< Each adds up to 2^20.
};

/// For a home that bought and sold these totals. `use` has the weights of its half-hours, and becomes those of what it
/// bought; the result has those of what it sold. The sun is made as strong as gives the totals' ratio.
std::vector<std::int64_t> splitAroundSun(std::vector<std::int64_t>& use, const Sun& sun, Span days, const Kwh& bought,
                                         const Kwh& sold);

}  // namespace denkidai
