// Half-hourly usage, prepared in one pass so that any number of plans can be billed on it cheaply.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "calendar/holidays.hpp"
#include "numbers/units.hpp"

namespace denkidai {

/// Energy in steps of 0.0001 kWh.
using Ticks = std::int64_t;
inline constexpr Ticks kTicksPerKwh = 10'000;
inline constexpr Ticks kGap = -1;
inline constexpr Ticks kMaxTicksPerSlot = 10'000'000 * kTicksPerKwh;
/// A little over twenty years of half-hours.
inline constexpr std::size_t kMaxSlots = 360'000;

inline Kwh kwhOf(Ticks ticks) { return {Rational(ticks, kTicksPerKwh)}; }
inline Ticks ticksOf(const Kwh& energy) { return (energy.value * kTicksPerKwh).rounded().toInteger(); }

/// The index of the first value that is neither `kGap` nor 0 to `kMaxTicksPerSlot`; the size if there is none.
std::size_t firstOutOfRange(std::span<const Ticks> values);

enum class GapFill : std::uint8_t {
  Zero,
  Interpolate,  ///< A straight line between the values on both sides.
  SameTime,     ///< The same time a week before or after, else on the day before or after.
};
inline constexpr std::array<std::string_view, 3> kGapFillNames{"zero", "interpolate", "same-time"};

class Series {
 public:
  struct Day {
    DayFacts facts;
    Ticks peakPerHour = 0;  ///< The largest slot as a rate: kW in steps of 0.0001.
    int firstGap = -1;      ///< A half-hour of the day, or -1. Time before the start or after the end is a gap.
    int filled = 0;         ///< Slots that were gaps and were filled,
    Ticks invented = 0;     ///< and the energy that they were given.
  };

  /// `minutes` is 30 or 60, and `start` lies on such a boundary. An hour counts as two equal half-hours.
  Series(Time start, int minutes, std::span<const Ticks> values, std::optional<GapFill> fill = std::nullopt);

  [[nodiscard]] int minutes() const { return minutes_; }
  /// Whether every value was `kGap`, or 0 to `kMaxTicksPerSlot`. Other series are for refusing, not for billing.
  [[nodiscard]] bool inRange() const { return inRange_; }
  [[nodiscard]] std::optional<GapFill> fill() const { return fill_; }
  /// The days it touches, and those it spans from 00:00 to 24:00.
  [[nodiscard]] Span span() const { return span_; }
  [[nodiscard]] Span wholeDays() const { return wholeDays_; }
  /// The first half-hour of these days that has no value.
  [[nodiscard]] std::optional<Time> firstGap(Span days) const;
  /// Write and add up the half-hours of any days. One without a value counts as 0.
  void copy(Span days, Ticks* halfHours) const;
  [[nodiscard]] Kwh knownSum(Span days) const {
    const Span known = days.overlap(span_);
    return known.days() > 0 ? sum(known) : Kwh{};
  }

  // The rest take days inside `span()`.
  [[nodiscard]] const Day& day(Date date) const { return days_[indexOf(date)]; }
  /// Running totals at the day's 49 half-hour marks: half-hours `a` up to `b` hold `marks[b] - marks[a]`.
  [[nodiscard]] const Ticks* marks(Date date) const { return &running_[indexOf(date) * kSlotsPerDay]; }
  [[nodiscard]] Kwh sum(Span days) const { return kwhOf(marks(days.to)[kSlotsPerDay] - marks(days.from)[0]); }
  [[nodiscard]] Kw maxDemand(Span days) const;
  [[nodiscard]] int filledSlots(Span days) const;

 private:
  [[nodiscard]] std::size_t indexOf(Date date) const { return static_cast<std::size_t>(date - span_.from); }
  void accumulate(std::size_t lead, std::span<const Ticks> values);

  int minutes_;
  std::optional<GapFill> fill_;
  bool hasGaps_ = false;
  bool inRange_ = true;
  Span span_;
  Span wholeDays_;
  std::unique_ptr<Ticks[]> running_;  ///< A vector would first fill it with zeros.
  std::vector<Day> days_;
};

}  // namespace denkidai
