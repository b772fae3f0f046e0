#include "usage/gap_fill.hpp"

#include <algorithm>

namespace denkidai {
namespace {

/// Past either end of the data, the nearest value carries on.
void interpolate(std::vector<Ticks>& values) {
  for (std::size_t first = 0; first < values.size(); ++first) {
    if (values[first] != kGap) continue;
    std::size_t end = first;
    while (end < values.size() && values[end] == kGap) ++end;
    if (first == 0 && end == values.size()) return;
    const Ticks before = first > 0 ? values[first - 1] : values[end];
    const Ticks after = end < values.size() ? values[end] : before;
    const auto steps = static_cast<Ticks>(end - first + 1);
    for (Ticks step = 1; first < end; ++first, ++step) {
      values[first] = (before * (steps - step) + after * step + steps / 2) / steps;
    }
  }
}

void copySameTime(std::span<const Ticks> measured, std::size_t perDay, std::vector<Ticks>& values) {
  const std::size_t week = 7 * perDay;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (values[i] == kGap && i >= week) values[i] = measured[i - week];
    if (values[i] == kGap && i + week < values.size()) values[i] = measured[i + week];
  }
  for (std::size_t i = perDay; i < values.size(); ++i) {
    if (values[i] == kGap) values[i] = values[i - perDay];
  }
  for (std::size_t i = values.size(); i > perDay; --i) {
    if (values[i - 1 - perDay] == kGap) values[i - 1 - perDay] = values[i - 1];
  }
}

}  // namespace

std::vector<Ticks> withGapsFilled(std::span<const Ticks> values, std::size_t perDay, GapFill method) {
  std::vector<Ticks> filled(values.begin(), values.end());
  if (method == GapFill::Zero) std::replace(filled.begin(), filled.end(), kGap, Ticks{0});
  if (method == GapFill::Interpolate) interpolate(filled);
  if (method == GapFill::SameTime) copySameTime(values, perDay, filled);
  return filled;
}

FilledShare FilledShare::of(const Series& series, Span days) {
  FilledShare share{days.days() * kMinutesPerDay / series.minutes(), series.filledSlots(days),
                    series.marks(days.to)[kSlotsPerDay] - series.marks(days.from)[0]};
  for (Date date = days.from; date <= days.to; ++date) share.filledEnergy += series.day(date).invented;
  return share;
}

void FilledShare::warnIfLarge(Assumptions& assumptions) const {
  if (filledSlots * 20 <= slots && filledEnergy * 20 <= energy) return;
  assumptions.add(
      AssumptionCode::MuchUsageFilled,
      "使用量の約{0}%は実測ではなく補った値のため、金額が大きく違うことがあります。データを確かめてください。",
      "About {0}% of the usage was filled in, not measured, so the amount may be far off. Check the data.",
      {std::max<Ticks>(filledSlots * 100 / slots, filledEnergy * 100 / std::max<Ticks>(energy, 1))});
}

}  // namespace denkidai
