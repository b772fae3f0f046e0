#include "usage/series.hpp"

#include <algorithm>

#include "usage/gap_fill.hpp"

namespace denkidai {

namespace {

/// Far past the limit, and low enough that no running total overflows.
constexpr Ticks kMaxSummed = 100 * kMaxTicksPerSlot;

/// The usual day, in a loop without branches. Negative for one with a gap, or with a value out of range.
Ticks accumulateWholeDay(const Ticks* values, Ticks* marks) {
  auto total = static_cast<std::uint64_t>(marks[0]);
  std::uint64_t peak = 0;  // Unsigned, so that a gap is the highest of all.
  for (int slot = 0; slot < kSlotsPerDay; ++slot) {
    const auto value = static_cast<std::uint64_t>(values[slot]);
    marks[slot + 1] = static_cast<Ticks>(total += value);
    peak = std::max(peak, value);
  }
  return peak > kMaxTicksPerSlot ? kGap : static_cast<Ticks>(peak);
}

bool isOutOfRange(Ticks value) { return value < kGap || value > kMaxTicksPerSlot; }

}  // namespace

std::size_t firstOutOfRange(std::span<const Ticks> values) {
  return static_cast<std::size_t>(std::find_if(values.begin(), values.end(), isOutOfRange) - values.begin());
}

Series::Series(Time start, int minutes, std::span<const Ticks> values, std::optional<GapFill> fill)
    : minutes_(minutes), fill_(fill) {
  const auto perDay = static_cast<std::size_t>(kMinutesPerDay / minutes);
  const auto lead = static_cast<std::size_t>(start.minute / minutes);
  const std::size_t end = lead + values.size();
  span_ = {start.date, start.date + (static_cast<int>((end + perDay - 1) / perDay) - 1)};
  wholeDays_ = {start.date + (lead > 0 ? 1 : 0), start.date + (static_cast<int>(end / perDay) - 1)};
  days_.resize(static_cast<std::size_t>(span_.days()));
  DayWalk calendar(span_.from);
  for (Day& day : days_) day.facts = calendar.next();
  if (!fill || firstOutOfRange(values) < values.size()) {
    accumulate(lead, values);
    return;
  }
  // The unmeasured ends of the first and last day are gaps like any other.
  std::vector<Ticks> padded(days_.size() * perDay, kGap);
  std::copy(values.begin(), values.end(), padded.begin() + static_cast<std::ptrdiff_t>(lead));
  const std::vector<Ticks> filled = withGapsFilled(padded, perDay, *fill);
  for (std::size_t i = 0; i < padded.size(); ++i) {
    if (padded[i] != kGap) continue;
    ++days_[i / perDay].filled;
    days_[i / perDay].invented += filled[i];
  }
  accumulate(0, filled);
}

void Series::accumulate(std::size_t lead, std::span<const Ticks> values) {
  const std::size_t halves = minutes_ == 60 ? 2 : 1;
  const std::size_t perDay = kSlotsPerDay / halves;
  running_.reset(new Ticks[days_.size() * kSlotsPerDay + 1]);
  Ticks* mark = running_.get();
  *mark = 0;
  Ticks total = 0;
  std::size_t index = 0 - lead;  // Wraps, so that one comparison finds both unmeasured ends.
  for (Day& day : days_) {
    const bool inside = halves == 1 && index < values.size() && values.size() - index >= perDay;
    if (const Ticks peak = inside ? accumulateWholeDay(&values[index], mark) : kGap; peak >= 0) {
      day.peakPerHour = peak * 2;
      index += perDay;
      mark += perDay;
      total = *mark;
      continue;
    }
    Ticks peak = 0;
    for (std::size_t slot = 0; slot < perDay; ++slot, ++index) {
      Ticks value = index < values.size() ? values[index] : kGap;
      inRange_ = inRange_ && !isOutOfRange(value);
      value = std::min(value, kMaxSummed);
      if (value < 0) {
        if (day.firstGap < 0) day.firstGap = static_cast<int>(slot * halves);
        hasGaps_ = true;
        value = 0;
      }
      if (halves == 2) *++mark = total + value / 2;
      total += value;
      *++mark = total;
      peak = std::max(peak, value);
    }
    day.peakPerHour = halves == 2 ? peak : peak * 2;
  }
}

std::optional<Time> Series::firstGap(Span days) const {
  if (!hasGaps_ && span_.contains(days)) return std::nullopt;
  for (Date date = days.from; date <= days.to; ++date) {
    const int slot = span_.contains(date) ? day(date).firstGap : 0;
    if (slot >= 0) return Time{date, slot * 30};
  }
  return std::nullopt;
}

void Series::copy(Span days, Ticks* halfHours) const {
  const Span known = days.overlap(span_);
  if (known != days) std::fill_n(halfHours, days.days() * kSlotsPerDay, 0);
  const int slots = known.days() * kSlotsPerDay;
  if (slots == 0) return;
  halfHours += static_cast<std::ptrdiff_t>(known.from - days.from) * kSlotsPerDay;
  const Ticks* mark = marks(known.from);
  for (int slot = 0; slot < slots; ++slot) halfHours[slot] = mark[slot + 1] - mark[slot];
}

Kw Series::maxDemand(Span days) const {
  Ticks peak = 0;
  for (Date date = days.from; date <= days.to; ++date) peak = std::max(peak, day(date).peakPerHour);
  return {Rational(peak, kTicksPerKwh)};
}

int Series::filledSlots(Span days) const {
  int count = 0;
  for (Date date = days.from; date <= days.to; ++date) count += day(date).filled;
  return count;
}

}  // namespace denkidai
